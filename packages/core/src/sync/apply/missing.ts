import { setBaseline, setBaselineRows } from '../../tree/baseline.js'
import type { Node } from '../../tree/node.js'
import { weave } from '../../tree/row-order.js'
import { isSame } from '../../tree/values.js'
import { afterBatch } from '../../tree/write.js'
import { BASE } from '../../validation/checks.js'
import { feedbackOf } from '../../validation/feedback.js'
import { messageFor } from '../../validation/messages.js'
import type { Missing } from '../judge/verdict.js'

/**
 * Gives the baseline what the server really has, so that what is on screen is an edit again, and gives that the error
 * `not_saved`. A dropped row is a new one already, and a row that was not removed comes back with the merge.
 */
export function keepUnsaved(missing: Missing): void {
  if (missing.kind === 'row') report(missing.node, BASE)
  else if (missing.kind === 'value') {
    const { node, name, sent, stored } = missing
    setBaseline(node, name, stored)
    // As after a 422, an error about a value that has been corrected since is not shown.
    if (isSame(node.field(name).type, node.values[name] ?? null, sent ?? null)) report(node, name)
  } else {
    const { list } = missing
    if (missing.kind === 'links') setBaselineRows(list, missing.stored, missing.stored)
    if (missing.kind === 'order') setBaselineRows(list, list.saved, weave(missing.stored, list.order))
    report(list.node, list.relation.name)
  }
}

function report(node: Node, name: string): void {
  afterBatch(() => {
    const feedback = feedbackOf(node)
    const message = messageFor(node, 'not_saved', 'was not saved')
    // A link and its declared foreign key are one input.
    const names = [name, node.schema.members.get(name)?.twin]
    const isShown = feedback.errors.some((error) => error.message === message && names.includes(error.name))
    if (!isShown) feedback.add({ node, name, message, source: 'server' })
  })
}
