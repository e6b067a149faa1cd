import { hasNoId } from '../tree/ids.js'
import { holdsMovedRows, isMovedInto, isMovedOutOf } from '../tree/moves.js'
import type { List, Node } from '../tree/node.js'
import { type Rows, without } from '../tree/row-order.js'

/** How a row of a list goes into the payload of that list. */
export type Placement =
  | 'kept'
  | 'removed'
  /** It goes under its old parent, with the id of its new one. */
  | 'moving'
  /** Its new parent has no id yet, so it stays where it is until the next request. */
  | 'waiting'
  /** It is removed, and must outlive this request, which moves rows out of it. */
  | 'emptying'
  /** It is below such a row or in a hidden list, and goes without its edits. */
  | 'routeOnly'

export function placementOf(list: List, row: Node, top: Node): Placement {
  if (isMovedOutOf(list, row)) return isStored(row.parent as Node, top) ? 'moving' : 'waiting'
  if (list.has(row)) return 'kept'
  return holdsMovedRows(row) ? 'emptying' : 'removed'
}

/** Its ancestors count too: a move below one that waits could put a row inside itself on the server. */
function isStored(node: Node, top: Node): boolean {
  const { parent } = node
  if (node.isNew || node === top || !parent) return !node.isNew
  // A form object is never stored, and its rows are.
  return !!node.storedIn?.hasSaved(node) && (hasNoId(parent.schema) || isStored(parent, top))
}

/** The rows of a list as a save leaves them. A move counts only once the server has shown it. */
export function orderBeforeMoves(list: List, staying: Rows): Node[] {
  const own = list.relation.moveKey ? list.rows.filter((row) => !isMovedInto(list, row)) : list.rows
  return [...own, ...without(staying, own)]
}
