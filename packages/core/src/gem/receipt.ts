import { markListsLoaded } from '../sync/apply/confirm.js'
import { receive } from '../sync/apply/receive.js'
import { reloadable } from '../sync/get.js'
import { readRecord } from '../sync/http.js'
import { SOURCES } from '../sync/judge/sources.js'
import { compareLocks } from '../sync/judge/versions.js'
import { outboxOf } from '../sync/outbox/outbox.js'
import { byId, type Node } from '../tree/node.js'
import { eachSent, type SentRow } from '../wire/sent-rows.js'
import { detectsConflicts } from './starting-values.js'

/** The gem's word that a save has arrived. */
export interface Receipt {
  body: object
  record: Node
  /** Whether the record may hold a write that came after the save. */
  isLater: boolean
  /** After a repeated create, the values must be loaded through the app's own `show`. */
  hasOnlyIds: boolean
}

export function readReceipt(sent: SentRow, { status, headers }: Response, body: object): Receipt {
  const { node } = sent
  const record = readRecord(node, { isInvalid: false, status, body }, false)
  return {
    body,
    record,
    isLater: mayHoldLaterWrite(sent, record, headers?.get('Nestform-Answer')),
    hasOnlyIds: node.schema.members.size > 0 && Object.keys(body).every((key) => key === 'id' || key === '_keys'),
  }
}

/** `confirm` applies the save, and is given the record if that is the save's own work. */
export function arrive(sent: SentRow, receipt: Receipt, confirm: (own: Node | undefined) => void): void {
  const { node } = sent
  const { record, isLater, hasOnlyIds } = receipt
  confirm(isLater ? undefined : record)
  if (hasOnlyIds) eachSent(sent, markListsLoaded)
  // Taken as the answer to our save, it would hand us the lock on a change that the person has not seen.
  if (isLater) receive(node, record, { source: SOURCES.reload })
  if (!hasOnlyIds) outboxOf(node).clearDebt(node, 'values')
  else if (reloadable(node) === node) outboxOf(node).owe(node, 'values', true)
}

/** The header is missing from an older gem, and on another origin that does not expose it. */
function mayHoldLaterWrite(sent: SentRow, record: Node, header: string | null | undefined): boolean {
  if (header) return header !== 'own'
  return detectsConflicts(sent) || hasRaisedLock(sent, record)
}

/** Whether a `lock_version` has risen by more than this save explains. */
function hasRaisedLock({ node, isChanged, lists = [] }: SentRow, theirs: Node): boolean {
  if (compareLocks(theirs, node) > (isChanged ? 1 : 0)) return true
  return lists.some(({ list, rows }) => {
    const served = byId(theirs.list(list.relation).saved)
    return rows.some((row) => {
      const same = served.get(String(row.node.id))
      return !!same && hasRaisedLock(row, same)
    })
  })
}
