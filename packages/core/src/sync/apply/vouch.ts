import { disown, setBaseline, setBaselineRows, setId, takeValue } from '../../tree/baseline.js'
import type { List, Node } from '../../tree/node.js'
import { among, type Rows, weave, without } from '../../tree/row-order.js'
import { arrange } from '../../tree/rows.js'
import { compareLocks } from '../judge/versions.js'
import { outboxOf } from '../outbox/outbox.js'
import { joinParent } from './confirm.js'
import { conflictsOf } from './conflicts.js'

// The app vouches for what the server holds, with no response to show for it. So nothing is judged, and no conflict
// opens. Call these in a batch of the server's. They are for owned rows that have no position and cannot move.

/** The server has the id and the values of `theirs`. A field that has an edit keeps it, and any other shows them. */
export function confirmValues(node: Node, theirs: Node): void {
  const isLockOlder = compareLocks(theirs, node) < 0
  for (const name in theirs.values) {
    if (isLockOlder && name === node.schema.lock.name) continue
    confirmValue(node, name, theirs.values[name])
  }
  if (!node.isNew || theirs.isNew) return
  setId(node, theirs.id)
  joinParent(node)
}

function confirmValue(node: Node, name: string, stored: unknown): void {
  const before = node.baseline[name]
  if (before !== undefined && before !== stored) outboxOf(node).past.noteValue(node, name, before, 'merge')
  for (const conflict of conflictsOf(node)) {
    if (conflict.model === node.model && conflict.field === name) conflict.resolve('mine')
  }
  if (node.isChanged(name)) setBaseline(node, name, stored)
  else takeValue(node, name, stored)
}

/**
 * Of the rows that have ids, the server has these and no others, in this order. A list whose rows the person has not
 * changed shows them so. A row that awaits its id goes on waiting, or the next save would create it again.
 */
export function confirmRows(list: List, rows: Rows): void {
  const wasChanged = list.changed
  const isReplaced = !list.relation.many && rows.length > 0
  const others = without([...list.saved, ...list.removedUnlisted], rows)
  forgetRows(list, isReplaced ? others : others.filter((row) => !row.awaitingId))
  const order = isReplaced ? rows : weave(rows, list.baselineRows)
  setBaselineRows(list, [...rows, ...without(list.saved, rows)], order)
  if (!wasChanged) arrange(list, order)
}

/** No removal is to be sent for these removed rows. They lose their ids, as rows that the server has destroyed do. */
export function forgetRemoved(list: List, rows: Rows = list.removed): void {
  forgetRows(list, among(list.removed, rows))
}

function forgetRows(list: List, rows: Rows): void {
  outboxOf(list.node).past.noteRows(list, [], rows, 'merge')
  disown(rows)
  // Assigning a relation that was never loaded is an edit of its own.
  takeValue(list.node, list.relation.name, true)
}

/** The server has what is on screen, at every depth, but for the rows that have no id. Those stay new. */
export function confirmScreen(node: Node): void {
  confirmSubtree(node)
  const outbox = outboxOf(node)
  for (const [attempt] of outbox.unknown) {
    const { sent, created } = attempt
    // Only the server can say whether a lost request has created or destroyed a record.
    if (!sent.node.isWithin(node) || created.size || sent.isRemoved) continue
    outbox.supersede(attempt)
  }
}

function confirmSubtree(node: Node): void {
  if (!node.dirty) return
  for (const name in node.values) if (node.isChanged(name)) confirmValue(node, name, node.values[name])
  for (const list of node.lists) {
    const stored = list.rows.filter((row) => !row.isNew)
    if (list.changed) confirmRows(list, stored)
    list.rows.forEach(confirmSubtree)
  }
}
