import type { List, Node, Spot } from './node.js'
import { placeIn } from './row-index.js'
import { dropAssignedPositions } from './rows.js'
import { write } from './write.js'

/** Moves the row at `from` so that it ends up at `to`. */
export function moveRow(list: List, from: number, to: number): void {
  if (from === to) return
  const { rows } = list
  const row = rows[from] as Node
  reorder(list, [spotAt(list, from)], [{ row, index: to, after: rows[to < from ? to - 1 : to] }])
}

export function swapRows(list: List, a: number, b: number): void {
  if (a === b) return
  const [first, second] = [spotAt(list, Math.min(a, b)), spotAt(list, Math.max(a, b))]
  const after = second.after === first.row ? second.row : second.after
  reorder(
    list,
    [first, second],
    [
      { ...first, row: second.row },
      { ...second, row: first.row, after },
    ],
  )
}

/** Takes the rows to their spots as nearly as it can, in a list that the server may have changed since. */
export function returnToSpots(list: List, spots: readonly Spot[]): void {
  const [first, second] = spots.filter(({ row }) => list.has(row))
  if (!first) return
  const from = placeIn(list.rows, first.row)
  if (second) {
    const other = placeIn(list.rows, second.row)
    if (other < from) swapRows(list, from, other)
  } else if (first.after && list.has(first.after)) {
    const before = placeIn(list.rows, first.after)
    moveRow(list, from, before < from ? before + 1 : before)
  } else moveRow(list, from, Math.min(Math.max(first.index - 1, 0), list.rows.length - 1))
}

function spotAt({ rows }: List, index: number): Spot {
  return { row: rows[index] as Node, index, after: rows[index - 1] }
}

function reorder(list: List, from: Spot[], to: Spot[]): void {
  dropAssignedPositions(list)
  write({ node: list.node, list, name: list.relation.name, isOrder: true, from, to })
}
