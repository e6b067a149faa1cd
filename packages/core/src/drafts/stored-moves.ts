import { groupBy } from '../schema/json.js'
import { outboxOf } from '../sync/outbox/outbox.js'
import { findMovable, moveInOrder } from '../tree/moves.js'
import type { List, Node } from '../tree/node.js'
import { withInserted, without } from '../tree/row-order.js'
import { arrange, bringBack, splice } from '../tree/rows.js'
import { afterBatch } from '../tree/write.js'

/** A saved row that a draft has in another list than the server had. */
export interface StoredMove {
  list: List
  id: unknown
  index: number
  /** The id of the parent that a save was taking it from, if one was. */
  sentFrom?: unknown
}

/** Puts each row where the draft has it, unless the server has lost the row or its new parent. */
export function redoMoves(top: Node, stored: StoredMove[]): void {
  const moves = stored.flatMap((move) => {
    const row = findMovable(move.list, move.id, top.root)
    return row ? { ...move, row } : []
  })
  const made = new Set<(typeof moves)[number]>()
  const possible = moves.filter(({ list }) => list.node.root === top.root)
  moveInOrder(possible, (move) => {
    const { list, row, sentFrom } = move
    if (!list.has(row)) splice(list, list.rows.length, 0, [row])
    made.add(move)
    const isUnseen = sentFrom !== undefined && String(sentFrom) === String(row.storedIn?.node.id)
    if (isUnseen) afterBatch(() => outboxOf(top).owe(row, 'move', top))
  })
  // The draft may have removed the old parent, with the row safely out of it.
  for (const move of moves) if (!made.has(move)) bringBack(move.row)
  // The indexes hold only once every row has come and gone.
  const arrived = moves.filter((move) => made.has(move))
  for (const [list, arrivals] of groupBy(arrived, (move) => move.list)) {
    const rows = arrivals.map(({ row }) => row)
    arrange(list, withInserted(without(list.rows, rows), arrivals))
  }
}
