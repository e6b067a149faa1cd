import { untracked } from 'mobx'
import { nodeOf } from '../tree/node.js'
import { writePayload } from '../wire/payload.js'
import { readServerData } from '../wire/server-data.js'
import { provesSave } from './judge/proof.js'
import { type Attempt, attemptOf } from './outbox/attempt.js'
import { outboxOf } from './outbox/outbox.js'
import { takeAppData, takeReload } from './reload.js'

/**
 * Not API. What the Backbone and Inertia entries may do with a model's outbox, besides making its requests through a
 * `Transport`. A method that changes the model does so at once, so it is for code that has the turn.
 */
export interface SyncAdapter {
  /**
   * Asks the judge whether a record that was read after a redirect proves the save that is being sent, or else the one
   * that would be sent now. It changes nothing. After a 303, a value may have been rewritten: pass `isSeeOther`.
   */
  provesSave(record: unknown, isSeeOther?: boolean): boolean
  /** Takes in a response that is the `whole` record, as a reload does, or only a `part` of it. */
  receive(record: unknown, extent: 'whole' | 'part'): void
}

/** Not API. */
export function syncAdapterOf(model: object): SyncAdapter {
  const node = nodeOf(model)
  const attempt = (): Attempt =>
    outboxOf(node)
      .inState('sending')
      .find(({ sent }) => sent.node === node) ?? attemptOf(writePayload(node, {}).root)
  return {
    provesSave: (record, isSeeOther) =>
      untracked(() => provesSave(attempt(), readServerData(node, record), isSeeOther)),
    receive(record, extent) {
      const theirs = untracked(() => readServerData(node, record))
      outboxOf(node).past.noteData(record as object)
      if (extent === 'whole') takeReload(node, theirs)
      else takeAppData(node, theirs)
    },
  }
}
