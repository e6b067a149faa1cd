import { untracked } from 'mobx'
import type { Json } from '../schema/json.js'
import { fail } from '../schema/problems.js'
import { type List, type Node, nodeOf } from '../tree/node.js'
import { newValues } from '../tree/values.js'
import { batch } from '../tree/write.js'
import { writePayload } from '../wire/payload.js'
import { readServerData } from '../wire/server-data.js'
import { confirmRows, confirmScreen, confirmValues, forgetRemoved } from './apply/vouch.js'
import { sendFollowing } from './http.js'
import { provesSave } from './judge/proof.js'
import { takeAppData } from './merge-in-turn.js'
import { type Attempt, attemptOf } from './outbox/attempt.js'
import { outboxOf } from './outbox/outbox.js'
import { takeReload } from './reload.js'
import { writeValues } from './transport.js'

/**
 * Not API. What the Backbone and Inertia entries may do with a model's outbox, besides making its requests through a
 * `Transport`. A method that changes the model does so at once, so it is for code that has the turn.
 */
export interface SyncAdapter {
  /**
   * Asks the judge whether a record that was read after a redirect proves the save that is being sent, or else the one
   * that would be sent now. It changes nothing. After a 303, a value may have been rewritten: pass `isSeeOther`.
   * `offScreen` are values that the request has in place of the model's.
   */
  provesSave(record: unknown, isSeeOther?: boolean, offScreen?: Json): boolean
  /**
   * Takes in a response that is the `whole` record, as a reload does, or only a `part` of it. One that does not fit
   * the model throws, and changes nothing. So `prepare` runs after that check, and before the merge.
   */
  receive(record: unknown, extent: 'whole' | 'part', prepare?: () => void): void
  /** The server has these values, which may include a first id. What has been typed over them stays an edit. */
  confirmValues(values: Json): void
  /** Of a relation's rows that have ids, the server has these and no others, in this order. */
  confirmRows(relation: string, rows: readonly object[]): void
  /** The server has what is on screen, at every depth, but for the rows that have no id. */
  confirmScreen(): void
  /** No removal is to be sent for these removed rows of a relation, or for any of them. */
  forgetRemoved(relation: string, rows?: readonly object[]): void
  /** The global `fetch`, which here follows a 307 or a 308 even when it is told to follow no redirect. */
  fetch(url: string, init: RequestInit): Promise<Response>
}

/** Not API. */
export function syncAdapterOf(model: object): SyncAdapter {
  const node = nodeOf(model)
  const read = (record: unknown): Node => untracked(() => readServerData(node, record))
  const listNamed = (name: string): List =>
    node.lists.find(({ relation }) => relation.name === name) ?? fail(`${node.label} has no relation ${name}.`)
  const apply = (change: () => void): void => batch(change, 'server')
  return {
    provesSave: (record, isSeeOther, offScreen = {}) =>
      untracked(() => provesSave(withValues(currentAttempt(node), offScreen), read(record), isSeeOther)),
    receive(record, extent, prepare) {
      const theirs = read(record)
      prepare?.()
      outboxOf(node).past.noteData(record as object)
      if (extent === 'whole') takeReload(node, theirs)
      else takeAppData(node, theirs)
    },
    confirmValues: (values) => apply(() => confirmValues(node, read(values))),
    confirmRows: (name, rows) => apply(() => confirmRows(listNamed(name), rows.map(nodeOf))),
    confirmScreen: () => apply(() => confirmScreen(node)),
    forgetRemoved: (name, rows) => apply(() => forgetRemoved(listNamed(name), rows?.map(nodeOf))),
    fetch: (url, init) => sendFollowing(fetch, url, init),
  }
}

function currentAttempt(node: Node): Attempt {
  const sending = outboxOf(node).inState('sending')
  return sending.find(({ sent }) => sent.node === node) ?? attemptOf(writePayload(node, {}).root)
}

/** The attempt as it would be if these values had been on screen. */
function withValues(attempt: Attempt, values: Json): Attempt {
  if (!Object.keys(values).length) return attempt
  const { sent } = attempt
  const { node } = sent
  const changes = Object.assign(newValues(sent.changes), writeValues(node, values).root.changes)
  const before = newValues()
  for (const name in changes) before[name] = node.baseline[name]
  return { ...attempt, sent: { ...sent, json: { ...sent.json, ...values }, changes, before } }
}
