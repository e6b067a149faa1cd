import { setBaseline, setBaselineRows } from '../../tree/baseline.js'
import type { List, Node } from '../../tree/node.js'
import { weave, without } from '../../tree/row-order.js'
import { isSame } from '../../tree/values.js'
import { afterBatch } from '../../tree/write.js'
import { BASE } from '../../validation/checks.js'
import { feedbackOf } from '../../validation/feedback.js'
import { messageFor } from '../../validation/messages.js'
import type { Missing } from '../judge/verdict.js'

/**
 * Gives the baseline what the server really has, so that what is on screen is an edit again. A record that was not
 * removed needs nothing: it comes back with the merge.
 */
export function keepUnsaved(missing: Missing): void {
  if (missing.kind === 'value') setBaseline(missing.node, missing.name, missing.stored)
  else if (missing.kind === 'links' || missing.kind === 'inline')
    setBaselineRows(missing.list, missing.stored, missing.stored)
  else if (missing.kind === 'order')
    setBaselineRows(missing.list, missing.list.saved, weave(missing.stored, missing.list.baselineRows))
  // Any other dropped row is a new one already. This one keeps the id that the client has made.
  else if (missing.kind === 'row' && !missing.node.isNew) {
    const list = missing.node.storedIn as List
    setBaselineRows(list, without(list.saved, [missing.node]), without(list.baselineRows, [missing.node]))
  }
}

/** Gives each the error `not_saved`. */
export function reportMissing(missing: readonly Missing[]): void {
  afterBatch(() => {
    for (const each of missing) {
      if (each.kind === 'row') report(each.node, BASE)
      else if (each.kind !== 'value') report(each.list.node, each.list.relation.name)
      else if (isStillOnScreen(each.node, each.name, each.sent)) report(each.node, each.name)
    }
  })
}

/** As after a 422, an error about a value that has been corrected since is not shown. */
function isStillOnScreen(node: Node, name: string, sent: unknown): boolean {
  return isSame(node.field(name).type, node.values[name] ?? null, sent ?? null)
}

function report(node: Node, name: string): void {
  const feedback = feedbackOf(node)
  const message = messageFor(node, 'not_saved', 'was not saved')
  // A link and its declared foreign key are one input.
  const names = [name, node.schema.members.get(name)?.pairedWith]
  const isShown = feedback.errors.some((error) => error.message === message && names.includes(error.name))
  if (!isShown) feedback.add({ node, name, message, source: 'server' })
}
