import { byId, type List, type Node } from './node.js'
import { currentValues, positionIn } from './positions.js'
import { placeIn, withId } from './row-index.js'
import { byPosition, type Rows } from './row-order.js'
import { allowRemoval, arrange, splice, takeOut } from './rows.js'

/** Changes a `hasMany` as its nested attributes ask. The other rows are visited only if positions were given. */
export function arrangeNested(list: List, named: ReadonlySet<Node>, doomed: ReadonlySet<Node>): void {
  const arriving = [...named].filter((row) => !list.has(row) && !doomed.has(row))
  const successors = byId(arriving)
  const leaving = [...doomed].filter((row) => list.has(row) && !successors.has(String(row.id)))
  const positions = positionsToSortBy(list, arriving)
  allowRemoval(list, leaving)
  for (const row of leaving) takeOut(list, row)
  for (const row of arriving) putIn(list, row)
  if (!positions) return
  const sorted = byPosition(list.rows, (row) => positions.get(row))
  arrange(list, sorted)
}

/** They must be read before the list changes, since a position then follows from the row's place. */
function positionsToSortBy(list: List, arriving: Rows): Map<Node, unknown> | undefined {
  const positionOf = (row: Node): unknown => positionIn(currentValues(row), row, list)
  const isGiven = !!list.relation.options.position && (arriving.length > 0 || list.hasAssignedPositions)
  if (!isGiven || arriving.some((row) => positionOf(row) === null)) return undefined
  return new Map([...list.rows, ...arriving].map((row) => [row, positionOf(row)]))
}

/** A row that is given another type is a new object, which takes the place of the one that has its id. */
function putIn(list: List, row: Node): void {
  const old = row.isNew ? undefined : withId(list.rows, row.id)
  if (old) allowRemoval(list, [old])
  splice(list, old ? placeIn(list.rows, old) : list.rows.length, old ? 1 : 0, [row])
}
