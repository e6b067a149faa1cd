import { failVisibly } from '../schema/problems.js'
import { declares } from '../schema/reach.js'
import type { Member } from '../schema/schema.js'
import type { List, Node } from './node.js'
import { versions } from './row-index.js'

// A move is not a flag either. A moved row is in the baseline of its `home`, and on screen in its `owner`.

const isMovable = (member: Member): boolean => !!member.kind && !!member.moveKey

/** Whether any row of the tree could move. Other trees pay nothing for moves. */
export function hasMovableRows({ root }: Node): boolean {
  return declares(root.schema, isMovable)
}

/** Names a record among all the lists that rows can move to from this one. */
export function moveKeyOf({ relation }: List, id: unknown): string {
  return `${relation.moveKey} ${id}`
}

/** Whether a saved row may go to `list`. */
export function canMove(row: Node, list: List): boolean {
  const { moveKey } = list.relation
  return !!moveKey && row.owner?.relation.moveKey === moveKey && row.root === list.node.root
}

/** Whether the row is on screen in this list, and stored in another. */
export function isMovedInto(list: List, row: Node): boolean {
  return !!row.home && row.home !== list
}

/** Whether the row is stored in this list, and on screen in another. */
export function isMovedOutOf(list: List, row: Node): boolean {
  return row.home === list && row.isAttached
}

/** The rows that the server has below `node`, at any depth, and that have gone to another list. */
export function movedRows(node: Node): Node[] {
  return node.lists.flatMap((list) => {
    if (list.relation.links || !list.isDirty) return []
    const rows = list.changed ? list.saved : [...(list.dirtyRows ?? [])]
    return rows.flatMap((row) => (row.home ? [row, ...movedRows(row)] : movedRows(row)))
  })
}

/** Those of the rows, and of the rows below them, that are on screen in another list than the server has them in. */
export function movedAmong(rows: readonly Node[]): Node[] {
  const below = (list: List): Node[] => {
    if (list.relation.links) return []
    return movedAmong(list.changed ? list.rows : [...(list.dirtyRows ?? [])])
  }
  return rows.flatMap((row) => [
    ...(row.home && row.isAttached ? [row] : []),
    ...(row.dirty ? row.lists.flatMap(below) : []),
  ])
}

/** Whether destroying the row would take with it one that is on screen elsewhere. */
export function holdsMovedRows(row: Node): boolean {
  return row.dirty && movedRows(row).some((moved) => moved.isAttached)
}

/** The rows on screen below `top` that the server has outside it. */
export function rowsMovedInto(top: Node): Node[] {
  const below = (node: Node): Node[] =>
    node.lists.flatMap(({ ownRows }) => ownRows.flatMap((row) => (isFromOutside(row) ? row : below(row))))
  const isFromOutside = ({ home }: Node): boolean => !!home && !home.node.isWithin(top)
  return below(top)
}

/** Only the server's data can show that a move is saved, and it may never show a list that it has not so far. */
export function expectLoadedForMove(list: List, row: Node): void {
  const { node, relation } = list
  if (!row.isNew && row.storedIn !== list && canMove(row, list) && !node.isNew && !node.baseline[relation.name])
    failVisibly(`${list.label} was not loaded, so a row cannot move to it. Load it with merge() or reload().`)
}

/** The lists of a subtree between which rows can move, as the server has them. */
export function movableLists(node: Node, found: List[] = []): List[] {
  for (const list of node.lists) {
    if (list.relation.links) continue
    if (list.relation.moveKey) found.push(list)
    for (const row of list.saved) movableLists(row, found)
  }
  return found
}

/** By the tree's root. */
const movableRows = /* @__PURE__ */ new WeakMap<Node, { version: number; byKey: Map<string, Node> }>()

/** The saved row with this id that could move to `list`, wherever it is in the tree. */
export function findMovable(list: List, id: unknown, root = list.node.root): Node | undefined {
  if (!list.relation.moveKey) return undefined
  const version = versions.ids + versions.savedRows
  let known = movableRows.get(root)
  if (known?.version !== version) {
    const keyed = movableLists(root).flatMap((each) => each.saved.map((row) => [moveKeyOf(each, row.id), row] as const))
    known = { version, byKey: new Map(keyed.reverse()) }
    movableRows.set(root, known)
  }
  return known.byKey.get(moveKeyOf(list, id))
}

/** A part of a tree cannot be dealt with alone while a move leads into it or out of it. */
export function expectNoMoveAcross(node: Node, action: string): void {
  if (!node.owner || !hasMovableRows(node)) return
  const isInside = (list: List | undefined): boolean => !!list?.node.isWithin(node)
  const isCrossing = (row: Node): boolean => isInside(row.home) !== isInside(row.owner)
  const crossing = node.home ? node : declares(node.schema, isMovable) && movedRows(node.root).find(isCrossing)
  if (!crossing) return
  failVisibly(
    `a row of ${crossing.label} has been moved, so ${node.label} cannot be ${action} by itself. Save the whole record first.`,
  )
}

/** Makes moves in an order in which no row goes into itself. Returns those for which there is none. */
export function moveInOrder<Move extends { row: Node; list: List }>(moves: Move[], make: (move: Move) => void): Move[] {
  const left: Move[] = []
  for (const move of moves) {
    if (move.list.node.isWithin(move.row)) left.push(move)
    else make(move)
  }
  return left.length && left.length < moves.length ? moveInOrder(left, make) : left
}
