import type { Field } from '../../schema/schema.js'
import { keyIn } from '../../schema/spelling.js'
import { disown, forget, setBaseline, setBaselineRows, takeValue } from '../../tree/baseline.js'
import { hasNoId } from '../../tree/ids.js'
import { type List, NO_ROWS, type Node } from '../../tree/node.js'
import { currentValue, positionField, positionIn } from '../../tree/positions.js'
import { autobuilt } from '../../tree/rejection.js'
import { byPosition, sameRows, without } from '../../tree/row-order.js'
import { takeOut, undoMovesInto } from '../../tree/rows.js'
import { noteDetached } from '../../tree/stored-files.js'
import { AssignedPosition, plainValue, type Values } from '../../tree/values.js'
import type { SentList, SentRow } from '../../wire/sent-rows.js'
import { needsId } from '../outbox/attempt.js'
import { outboxOf } from '../outbox/outbox.js'
import { orderAfter } from '../outbox/parts.js'

/** What a save leaves for the server's record to decide. */
export interface Confirmed {
  /** The rows that it asked to destroy. They stay in the baseline for the merge, which takes out any that the server has kept. */
  removed: Set<Node>
  /** The lists that the server had in the order of their positions, which it may have changed. */
  reordered: List[]
}

/** Makes what was sent the baseline. The screen is left alone, so edits made since stay and stay dirty. */
export function confirm(sent: SentRow): Confirmed {
  const save: Confirmed = { removed: new Set(), reordered: [] }
  confirmRow(sent, save)
  return save
}

export function isInPositionOrder(list: List): boolean {
  const sorted = byPosition(list.saved, (row) => positionIn(row.baseline, row, list))
  return sameRows(list.saved, sorted)
}

function confirmRow({ node, changes, withheld, isNew, isSent, lists }: SentRow, save: Confirmed): void {
  if (isNew && withheld && !hasNoId(node.schema)) keepWithheld(node, withheld)
  if (changes || isSent) node.previous = changes && {}
  confirmValues(node, isNew, changes)
  if (isNew && node.isNew && needsId(node) && !node.awaitingId) outboxOf(node).owe(node, 'id', 'unlisted')
  for (const sent of lists ?? []) {
    if (isNew || sent.list.node.baseline[sent.list.relation.name]) takeValue(node, sent.list.relation.name, true)
    const { links, many, pairedWith, name } = sent.list.relation
    const idsKey = keyIn(node.values, sent.list.relation.idsKey ?? '')
    const isRelinked =
      links && !many && !pairedWith && (!sameRows(sent.screenRows, sent.list.baselineRows) || changes?.[name])
    // The server's own copy of the foreign key is out of date now, and a response may not replace it.
    if (isRelinked && node.values[idsKey] !== undefined)
      takeValue(node, idsKey, sent.screenRows[0] ? sent.screenRows[0].id : null)
    confirmList(sent, save)
  }
}

/** A new row's first values are its baseline, but the server has not had the hidden ones. */
function keepWithheld(node: Node, names: readonly string[]): void {
  for (const name of names) {
    const member = node.schema.members.get(name)
    const list = member?.kind && node.list(member)
    // An autobuilt row and a null say nothing, and must not replace what the server fills in.
    if (list)
      setBaselineRows(
        list,
        NO_ROWS,
        list.baselineRows.filter((row) => autobuilt.has(row)),
      )
    else if (node.values[name] === null && !node.isChanged(name)) takeValue(node, name, undefined)
    else setBaseline(node, name, undefined)
  }
}

function confirmValues(node: Node, isNew: boolean, changes: Values | undefined): void {
  const { members, fields } = node.schema
  noteUnshown(node, isNew, changes)
  for (const name in changes) {
    const member = members.get(name)
    if (node.previous && !member?.kind && !member?.options.writeOnly)
      node.previous[name] = [plainValue(node.baseline[name]), plainValue(changes[name])]
    if (!isNew) noteDetached(node, name, changes[name])
    if (name === positionField(node)?.name) confirmPosition(node, name, changes[name])
    else setBaseline(node, name, changes[name])
  }
  for (const { name, options } of isNew || changes ? fields : []) {
    if (!options.writeOnly || node.baseline[name] === undefined) continue
    // What has been typed since stays, as an edit.
    if (node.isChanged(name)) setBaseline(node, name, undefined)
    else takeValue(node, name, undefined)
  }
}

/** A row stores the position that the server has, unless another has been assigned since this one was sent. */
function confirmPosition(node: Node, name: string, sent: unknown): void {
  const now = node.values[name]
  if (now instanceof AssignedPosition && now !== sent) setBaseline(node, name, plainValue(sent))
  else takeValue(node, name, plainValue(sent))
}

/**
 * Until the server shows a value, it may be an `attr_accessor`, which does its work again each time that it is sent.
 * Under `detectConflicts` every change counts, so that a merge can tell the server's form of it from someone else's.
 */
function noteUnshown(node: Node, isNew: boolean, changes: Values | undefined): void {
  if (!isNew && !changes) return
  const { baseline, schema, unshown } = node
  const names = isNew ? schema.fields.map(({ name }) => name).filter((name) => baseline[name] !== undefined) : []
  for (const name in changes)
    if ((baseline[name] === undefined || node.detectsConflicts) && !schema.members.get(name)?.kind) names.push(name)
  if (names.length) node.unshown = unshown ? [...new Set([...unshown, ...names])] : names
}

function confirmList({ list, rows, screenRows }: SentList, save: Confirmed): void {
  const { links, many, options } = list.relation
  if (options.position && !options.inline && isInPositionOrder(list)) save.reordered.push(list)
  const isReplaced = !many && rows.some((row) => !row.isRemoved)
  const saved: Node[] = []
  for (const row of rows) {
    if (!row.isRemoved) confirmRow(row, save)
    // A new has-one may come back under the id of the one that it replaced.
    else if (isReplaced) forget([row.node])
    else save.removed.add(row.node)
    if (!row.isRemoved || !isReplaced) saved.push(row.node)
  }
  // A row that was removed before its id was known must wait for that id.
  const awaiting = without(list.saved, saved).filter((row) => row.awaitingId && row.awaitingId !== 'ambiguous')
  // A rejected row stays on screen, and so must its number.
  for (const row of options.position ? without(screenRows, saved) : []) {
    const { name } = positionField(row, list) as Field
    takeValue(row, name, plainValue(currentValue(row, name)))
  }
  setBaselineRows(
    list,
    links ? screenRows.filter((row) => !row.isNew || row.awaitingId) : saved.concat(awaiting),
    screenRows.concat(many ? without(awaiting, screenRows) : []),
  )
}

/** A row was saved on its own, so its parent's baseline has it now, at the place that it was given. */
export function joinParent(row: Node): void {
  const list = row.storedIn
  if (!list || list.relation.links) return
  const isNew = !list.hasSaved(row)
  if (isNew && !list.relation.many) forget(list.saved)
  const saved = !isNew ? list.saved : list.relation.many ? [...list.saved, row] : [row]
  setBaselineRows(list, saved, orderAfter(row, isNew))
}

/** Applies a successful `destroy()`: the record leaves its parent with no removal left to send. */
export function confirmDestroy(node: Node): void {
  const { owner, storedIn } = node
  const outbox = outboxOf(node)
  if (storedIn && !node.isNew) outbox.past.noteRows(storedIn, [], [node], 'save')
  outbox.destroy(node)
  undoMovesInto(node)
  disown([node])
  if (owner) takeOut(owner, node)
}

/** A created row has the rows that it was sent with. Until the load shows any more, the person can go on editing those. */
export function markListsLoaded({ node, isNew }: SentRow): void {
  for (const { relation, isKnown } of isNew ? node.lists : [])
    if (relation.many && !isKnown) takeValue(node, relation.name, true)
}
