import type { List, Node, Placing } from './node.js'
import { placeIn } from './row-index.js'
import { dropAssignedPositions } from './rows.js'
import { write } from './write.js'

/** Gives the row that will be at an index. */
type Order = (index: number) => Node | undefined

/** Moves the row at `from` so that it ends up at `to`. */
export function moveRow(list: List, from: number, to: number): void {
  const { rows } = list
  const other = (index: number): Node | undefined => rows[index < from ? index : index + 1]
  if (from !== to)
    reorder(list, [from], [to], (index) => (index === to ? rows[from] : other(index > to ? index - 1 : index)))
}

export function swapRows(list: List, a: number, b: number): void {
  const indexes = a < b ? [a, b] : [b, a]
  if (a !== b) reorder(list, indexes, indexes, (index) => list.rows[index === a ? b : index === b ? a : index])
}

function reorder(list: List, from: number[], to: number[], newOrder: Order): void {
  dropAssignedPositions(list)
  write({
    node: list.node,
    list,
    name: list.relation.name,
    isOrder: true,
    from: from.map((index) => placingAt(index, (each) => list.rows[each])),
    to: to.map((index) => placingAt(index, newOrder)),
  })
}

function placingAt(index: number, order: Order): Placing {
  return { row: order(index) as Node, index, previous: order(index - 1), next: order(index + 1) }
}

/** Puts the rows there as nearly as it can, in a list that the server may have changed since. */
export function replayOrder(list: List, placings: readonly Placing[]): void {
  const [first, second] = placings.filter(({ row }) => list.has(row))
  if (!first) return
  const from = placeIn(list.rows, first.row)
  if (second) {
    const other = placeIn(list.rows, second.row)
    if (other < from) swapRows(list, from, other)
  } else {
    const target = targetOf(list, first)
    moveRow(list, from, target > from ? target - 1 : target)
  }
}

/** The index before which the row belongs. */
function targetOf(list: List, { index, previous, next }: Placing): number {
  const { rows } = list
  if (!previous) return 0
  if (list.has(previous)) return placeIn(rows, previous) + 1
  if (!next) return rows.length
  return list.has(next) ? placeIn(rows, next) : Math.min(index - 1, rows.length)
}
