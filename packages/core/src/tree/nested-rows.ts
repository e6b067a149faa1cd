import { byId, type List, type Node } from './node.js'
import { currentValues, positionIn } from './positions.js'
import { placeIn, withId } from './row-index.js'
import { byPosition, without } from './row-order.js'
import { allowRemoval, arrange, splice, takeOut } from './rows.js'

/** Changes a `hasMany` as its nested attributes ask. The other rows are visited only if positions were given. */
export function arrangeNested(list: List, named: ReadonlySet<Node>, doomed: ReadonlySet<Node>): void {
  const arriving = [...named].filter((row) => !list.has(row) && !doomed.has(row))
  // A row that is given another type is a new object, which takes the place of the one that has its id.
  const successors = byId(arriving)
  const successorOf = (row: Node): Node | undefined => (row.isNew ? undefined : successors.get(String(row.id)))
  const positionOf = (row: Node): unknown => positionIn(currentValues(row), row, list)
  const mayReorder = !!list.relation.options.position && (arriving.length > 0 || list.hasAssignedPositions)
  if (mayReorder && arriving.every((row) => positionOf(row) !== null)) {
    const all = new Set([...list.rows.map((row) => successorOf(row) ?? row), ...arriving])
    const kept = without([...all], [...doomed])
    allowRemoval(list, without(list.rows, kept))
    arrange(list, byPosition(kept, positionOf))
  } else {
    const leaving = [...doomed].filter((row) => list.has(row) && !successorOf(row))
    leaving.sort((a, b) => placeIn(list.rows, a) - placeIn(list.rows, b))
    allowRemoval(list, leaving)
    for (const row of leaving) takeOut(list, row)
    for (const row of arriving) putIn(list, row)
  }
}

/** At the end, or in place of the row that has its id. */
function putIn(list: List, row: Node): void {
  const old = row.isNew ? undefined : withId(list.rows, row.id)
  if (old) allowRemoval(list, [old])
  splice(list, old ? placeIn(list.rows, old) : list.rows.length, old ? 1 : 0, [row])
}
