import { runInAction, when } from 'mobx'
import type { Model } from './model.js'
import { dropConflicts } from './sync/apply/conflicts.js'
import { askGem, canAskGem } from './sync/ask-gem.js'
import { hasDebts } from './sync/debts.js'
import { isNeverShown, reloadable } from './sync/get.js'
import { outboxOf } from './sync/outbox/outbox.js'
import { SaveError } from './sync/outbox/save-error.js'
import { Turn } from './sync/outbox/turn.js'
import { type Node, nodeOf } from './tree/node.js'
import { watch } from './tree/write.js'

type Reload = (model: Model) => Promise<unknown>

/**
 * Like `model.undo()`, and after a failed save it ends on what the server has: it reloads, and undoes again unless the
 * person has typed meanwhile. It rejects if that reload fails. A save that is still waiting sends nothing, and resolves
 * `false`. A form's `reset` calls it.
 * @example await discardEdits(post)
 */
export async function discardEdits(model: Model, reload: Reload = (each) => each.reload()): Promise<void> {
  const node = nodeOf(model)
  for (const turn of outboxOf(node).saves) {
    if (turn.node.isWithin(node)) turn.discarded = new SaveError('aborted', 'the edits were discarded.')
  }
  model.undo()
  if (!model.isSaving && !mayDifferFromServer(node)) return
  let isEdited = false
  const stop = watch(node, {
    changed(_, origin) {
      isEdited ||= origin !== 'server'
    },
  })
  try {
    if (model.isSaving) await when(() => !model.isSaving)
    if (!mayDifferFromServer(node)) return
    await findOut(node, reload)
  } finally {
    stop()
  }
  if (isEdited || model.isSaving) return
  // A lost save that has arrived is the baseline now, and the values that we went back to are edits of it.
  runInAction(() => {
    outboxOf(node).dropLostSaves(node)
    dropConflicts(node)
    model.undo()
  })
}

function mayDifferFromServer(node: Node): boolean {
  const outbox = outboxOf(node)
  return outbox.isBehind || outbox.unknownAround(node).length > 0 || hasDebts(node)
}

async function findOut(node: Node, reload: Reload): Promise<void> {
  if (canAskGem(node)) {
    const turn = new Turn(node).join()
    await askGem(turn, node, {}).finally(() => turn.leave())
  }
  // A record with no URL may still know how to load itself, as a Backbone model does.
  const record = reloadable(node) ?? node
  if (record.isNew) return
  try {
    await reload(record.model as Model)
  } catch (error) {
    // Where there is nothing to ask, what we last knew of the record has to do.
    if (error instanceof SaveError && error.kind !== 'notFound' && !isNeverShown(record, error)) throw error
  }
}
