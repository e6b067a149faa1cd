import { checkDepth } from '../schema/json.js'
import { fail, failVisibly } from '../schema/problems.js'
import { isKindOf } from '../schema/schema.js'
import { canMove, expectNoMoveAcross, hasMovableRows, rowsMovedInto } from './moves.js'
import type { List, Node } from './node.js'
import { positionField } from './positions.js'
import { placeIn } from './row-index.js'
import { without } from './row-order.js'
import { shownBefore } from './screen-rows.js'
import { detach, refresh, write } from './write.js'

/** Stores a value that is already cast. */
export function setValue(node: Node, name: string, to: unknown): void {
  const from = node.values[name]
  if (from !== to) write({ node, name, from, to })
}

/** Replaces `count` rows at `index` with `to`. */
export function splice(list: List, index: number, count: number, to: readonly Node[]): void {
  if (!count && !to.length) return
  for (const row of to) if (row.owner !== list) claim(list, row)
  const isShifting = !list.changed || index < list.rows.length
  if (isShifting) dropAssignedPositions(list)
  write({ node: list.node, list, name: list.relation.name, index, from: list.rows.slice(index, index + count), to })
}

/** Makes `rows` the list's rows, in one change that spans only what differs. */
export function arrange(list: List, rows: readonly Node[]): void {
  const old = list.rows
  let start = 0
  let end = 0
  const shorter = Math.min(old.length, rows.length)
  while (start < shorter && old[start] === rows[start]) start++
  while (start + end < shorter && old[old.length - 1 - end] === rows[rows.length - 1 - end]) end++
  splice(list, start, old.length - start - end, rows.slice(start, rows.length - end))
}

/** Puts a removed row back, after the nearest row that came before it in the baseline. */
export function restoreRow(list: List, row: Node): void {
  const { rows, baselineRows } = list
  const place = placeIn(baselineRows, row)
  const before = place < 0 ? -1 : shownBefore(list, place)
  const index = place < 0 ? rows.length : before < 0 ? 0 : placeIn(rows, baselineRows[before] as Node) + 1
  splice(list, index, 0, [row])
}

/** Takes a row off the screen, if it is there. */
export function takeOut(list: List, row: Node): void {
  if (list.has(row)) splice(list, placeIn(list.rows, row), 1, [])
}

export function setRemovedUnlisted(list: List, to: readonly Node[]): void {
  if (to.length || list.removedUnlisted.length)
    write({ node: list.node, list, name: list.relation.name, from: list.removedUnlisted, to })
}

/** Prepares for a person's removal of `rows`: checks that it is allowed, and that a saved one will be destroyed. */
export function allowRemoval(list: List, rows: readonly Node[]): void {
  const { links, options } = list.relation
  if (links || options.inline) return
  const movedIn = hasMovableRows(list.node) ? rows.flatMap(rowsMovedInto) : []
  const savedIn = [...(rows.some((row) => !row.isNew) ? [list] : []), ...movedIn.map(({ home }) => home)]
  const guard = savedIn.find((each) => each?.relation.options.allowDestroy === false)
  if (guard) fail(`${guard.label} has allowDestroy: false, so a saved row must stay.`)
  const unlisted = rows.length === 1 ? rows.filter((row) => !list.hasSaved(row)) : without(rows, list.saved)
  const removedUnlisted = unlisted.filter((row) => !row.isNew)
  if (removedUnlisted.length) setRemovedUnlisted(list, list.removedUnlisted.concat(removedUnlisted))
}

/** Lets the positions follow from the order again. */
export function dropAssignedPositions(list: List): void {
  if (!list.hasAssignedPositions) return
  list.hasAssignedPositions = false
  for (const row of list.rows) {
    const name = positionField(row)?.name
    if (name) setValue(row, name, row.baseline[name])
  }
}

/** Puts a row back on screen, with the removed rows that it is in. */
export function bringBack(row: Node): void {
  const { owner } = row
  if (!owner) return
  bringBack(owner.node)
  if (!row.kept) restoreRow(owner, row)
}

/** `node` is going for a reason of its own, and must not take along the rows that were moved into it. */
export function undoMovesInto(node: Node): void {
  const movedIn = rowsMovedInto(node)
  for (const row of movedIn) {
    const home = row.home as List
    bringBack(home.node)
    restoreRow(home, row)
  }
  // One that has gone may be the home of another.
  if (movedIn.length) undoMovesInto(node)
}

/** Whether the server has this row, or is about to, under a parent that it cannot leave. */
function isTied(row: Node): boolean {
  const { owner } = row
  if (!owner) return false
  if (row.isNew) return !!row.root.outbox?.isCreating(row)
  return !owner.relation.options.inline && (row.kept || !!row.home || owner.isRemoved(row))
}

/** Whether `list` can take the row itself, and not just a copy of it. */
export function isFreeFor(list: List, row: Node): boolean {
  return row.owner === list || list.relation.links || !isTied(row) || canMove(row, list)
}

/** Checks that `row` may join `list`, and takes it from the list that it is in. */
function claim(list: List, row: Node): void {
  const { links, idsOnly, targets } = list.relation
  const { owner } = row
  if (!targets.some((target) => isKindOf(row.schema, target))) {
    fail(`${list.label} holds ${targets.map((schema) => schema.label).join(' or ')}, not ${row.schema.label}.`)
  }
  if (links && row.isNew && (idsOnly || (row.kept && !list.node.isWithin(row)))) {
    failVisibly(`${list.label} links to saved records. Save this ${row.schema.label} first.`)
  }
  if (links) return
  if (!isFreeFor(list, row)) fail(moveProblem(list))
  if (list.relation.moveKey && row.root.outbox?.isCreatingAlone(row))
    failVisibly(`${list.label} cannot take a row that is being created by itself. Wait for its save, or reload().`)
  if (row.root !== list.node.root) expectNoMoveAcross(row, 'taken out of its tree')
  if (list.node.isWithin(row)) openCycle(list, row)
  let depth = heightOf(row)
  for (let node = list.node; node.parent; node = node.parent) depth++
  checkDepth(depth)
  if (owner) takeOut(owner, row)
}

function moveProblem({ label, relation }: List): string {
  const wayOut = relation.moveKey
    ? 'Its foreignKey lets a row move only between lists of this relation in one tree.'
    : 'To let rows move, give the hasMany its foreignKey. To copy one, add row.duplicate().'
  return `${label} cannot take a saved row from another parent. ${wayOut}`
}

/** After `comment.post = post`, `post.comments.add(comment)` turns that link into a mere pointer. */
function openCycle(list: List, row: Node): void {
  for (let node = list.node; node !== row && node.owner; node = node.owner.node) {
    const { owner } = node
    if (!owner.relation.links) continue
    detach(owner, node)
    refresh(owner.node)
    return
  }
  failVisibly(`${list.label} cannot hold a row that contains it.`)
}

function heightOf(node: Node): number {
  let height = 0
  for (const list of node.lists) for (const row of list.ownRows) height = Math.max(height, heightOf(row))
  return height + 1
}
