import { groupBy } from '../../schema/json.js'
import { memberOf } from '../../schema/schema.js'
import { keyIn } from '../../schema/spelling.js'
import { setBaselineRows, takeValue } from '../../tree/baseline.js'
import { store } from '../../tree/casting.js'
import { findMovable, hasMovableRows, movableLists, moveInOrder, moveKeyOf } from '../../tree/moves.js'
import type { List, Node } from '../../tree/node.js'
import { positionIn } from '../../tree/positions.js'
import { placeIn } from '../../tree/row-index.js'
import { among, byPosition, type Rows, weave, withInserted, without } from '../../tree/row-order.js'
import { arrange, restoreRow, takeOut } from '../../tree/rows.js'
import { plainValue } from '../../tree/values.js'
import type { Attempt } from '../outbox/attempt.js'
import { outboxOf } from '../outbox/outbox.js'
import type { Merging } from './merging.js'

/** A row of ours that the server has under another parent now. */
interface Move {
  row: Node
  /** The row in their data, and each list that has it there. */
  copy: Node
  places: [List, Node][]
  /** The key of the list that it is in there. */
  to: string
  index: number
  isOurs: boolean
}

function listsByKey(node: Node): Map<string, List> {
  return new Map(movableLists(node).map((list) => [moveKeyOf(list, list.node.id), list]))
}

/**
 * Takes in the moves that the server's record shows, ours or anyone's. This is the only way that a move becomes the
 * baseline. Each such row is first put back in their data where we have it, so that the merge finds all in place.
 * The function that is returned makes the moves, once the merge has brought any new parents.
 */
export function prepareMoves(node: Node, theirs: Node, at: Merging): () => void {
  if (!hasMovableRows(node)) return () => {}
  const outbox = outboxOf(node)
  const theirLists = listsByKey(theirs)
  const copies = copiesOf(node.root, [...theirLists.values()])
  const shown = [...copies].flatMap(([row, places]) => moveOf(row, places, at) ?? [])
  const putBack = putBackIn(theirLists, shown)
  // Their data lacks the old parents of the rest, so the merge must find those under their new ones.
  const rest = shown.filter((move) => !putBack.has(move))
  makeMoves(rest, node.root)
  const isCurrent = ({ row, copy }: Move): boolean => !(at.source.compare(copy, row) < 0)
  const moves = [...putBack].filter((move) => !at.except?.has(move.row) && isCurrent(move))

  // A card is missing from its lane. It may have moved to a lane that this data leaves out, so keep it.
  const hasBothParents = (saved: Node): boolean => !at.source.isAnswer && saved.isWithin(node)
  const unseen = outbox.debtsOf('move').flatMap(([row, saved]) => (copies.has(row) || hasBothParents(saved) ? [] : row))
  if (unseen.length) at.except = new Set([...(at.except ?? []), ...unseen])
  // A row that the person has put back comes with its position in the other list, by which the merge would sort it.
  const returnedTo = moves.flatMap(({ row, isOurs }) => (isOurs && row.kept && !row.home ? (row.owner as List) : []))
  const orders = new Map(returnedTo.map((list) => [list, [...list.rows]]))
  return () => {
    makeMoves(moves, node.root)
    for (const [list, rows] of orders) arrange(list, weave(among(rows, list.rows), list.rows))
    for (const [row, saved] of at.source.isComplete ? outbox.debtsOf('move') : [])
      if (hasBothParents(saved)) outbox.clearDebt(row, 'move')
  }
}

/** Where their data has each of our rows. The answer to a save may have a moved one in two lists. */
function copiesOf(root: Node, theirs: List[]): Map<Node, [List, Node][]> {
  const copies = new Map<Node, [List, Node][]>()
  for (const list of theirs) {
    for (const copy of list.saved) {
      const row = copy.isNew ? undefined : findMovable(list, copy.id, root)
      if (row) copies.set(row, [...(copies.get(row) ?? []), [list, copy]])
    }
  }
  return copies
}

function homeKeyOf({ storedIn }: Node): string {
  return moveKeyOf(storedIn as List, storedIn?.node.id)
}

function moveOf(row: Node, places: [List, Node][], at: Merging): Move | undefined {
  const [list, copy] = places.find((place) => placeOf(...place, at) !== homeKeyOf(row)) ?? []
  if (!list || !copy) return undefined
  const to = placeOf(list, copy, at)
  const outbox = outboxOf(row)
  const wasSentThere = ({ moved }: Attempt): boolean => moved.has(row) && moveKeyOf(list, moved.get(row)?.id) === to
  const isOurs = !!outbox.owed.get(row)?.move || outbox.lookedFor.some(wasSentThere)
  return { row, copy, places, to, index: placeIn(list.saved, copy), isOurs }
}

/** Takes the moves back in their data, where it has the old parent. Returns those. */
function putBackIn(theirLists: Map<string, List>, moves: Move[]): Set<Move> {
  const returns = moves.flatMap((move) => {
    const list = theirLists.get(homeKeyOf(move.row))
    return list?.isKnown ? { row: move.copy, list, move } : []
  })
  const putBack = new Set<Move>()
  const rowsOf = new Map<List, Set<Node>>()
  const edited = (list: List): Set<Node> => {
    if (!rowsOf.has(list)) rowsOf.set(list, new Set(list.saved))
    return rowsOf.get(list) as Set<Node>
  }
  moveInOrder(returns, ({ row, list: home, move }) => {
    for (const [list, copy] of move.places) edited(list).delete(copy)
    edited(home).add(row)
    home.own(row)
    // It is stored there now, though the lists say so only at the end.
    row.home = undefined
    putBack.add(move)
  })
  for (const [list, rows] of rowsOf) list.rows = list.baselineRows = list.saved = [...rows]
  return putBack
}

/** Rails answers a save with the lists that it had loaded, so there only the foreign key tells of a move. */
function placeOf(list: List, copy: Node, { source }: Merging): string {
  const parentId = source.isAnswer ? plainValue(copy.values[foreignKeyIn(copy, list)]) : null
  return moveKeyOf(list, parentId ?? list.node.id)
}

function foreignKeyIn({ schema, values }: Node, { relation }: List): string {
  const key = relation.options.foreignKey as string
  return memberOf(schema, key)?.name ?? keyIn(values, key)
}

function makeMoves(moves: Move[], root: Node): void {
  if (!moves.length) return
  const lists = listsByKey(root)
  const possible = moves
    .sort((a, b) => a.index - b.index)
    .flatMap((move) => {
      const [from, list] = [move.row.storedIn, lists.get(move.to)]
      return from && list && !move.row.isNew ? { ...move, from, list } : []
    })
  // Where the person has put it, or put it back, it stays. Nor does it follow into a parent that they have removed.
  const following = possible.filter(({ row, list, isOurs }) => {
    const wouldVanish = row.isAttached && !list.node.isAttached
    return !isOurs && !row.home && !wouldVanish
  })
  for (const { row, from, list, isOurs } of possible) {
    const outbox = outboxOf(row)
    outbox.past.noteRows(from, [], [row], isOurs ? 'save' : 'merge')
    outbox.past.noteRows(list, [row], [], isOurs ? 'save' : 'merge')
    outbox.clearDebt(row, 'move')
    // A declared key goes with the whole row, and an old one would move it back.
    const key = foreignKeyIn(row, list)
    if (row.values[key] !== undefined) takeValue(row, key, store(row.field(key), list.node.id, 'server'))
  }
  for (const [from, leaving] of groupBy(possible, (move) => move.from)) {
    const rows = leaving.map(({ row }) => row)
    setBaselineRows(from, without(from.saved, rows), without(from.baselineRows, rows))
  }
  for (const [list, arriving] of groupBy(possible, (move) => move.list)) {
    const saved = withInserted(list.saved, arriving)
    const shown = [...list.baselineRows, ...arriving.map(({ row }) => row)]
    setBaselineRows(list, saved, orderWith(list, among(saved, shown), shown))
  }
  // One that would end up inside itself stays where it is, as a move of the person's.
  moveInOrder(following, ({ row, list }) => {
    const isRemoved = !row.kept
    restoreRow(list, row)
    if (isRemoved) takeOut(list, row)
  })
}

function orderWith(list: List, saved: Rows, shown: Rows): Rows {
  if (list.relation.options.position)
    return weave(
      byPosition(saved, (each) => positionIn(each.baseline, each, list)),
      list.baselineRows,
    )
  // Without positions, any order is as good as the screen's.
  return weave(weave(list.baselineRows, among(list.rows, shown)), saved)
}
