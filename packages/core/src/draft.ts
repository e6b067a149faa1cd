import { type Draft, decode, encode, FORMAT, parse } from './draft-format.js'
import type { Model } from './model.js'
import { fail } from './schema/problems.js'
import { isKindOf } from './schema/schema.js'
import { lookalikes, matchRows } from './sync/adopt-ids.js'
import { addConflict } from './sync/conflicts.js'
import { copy } from './tree/copy.js'
import { byId, type List, type Node, nodeOf, Topic } from './tree/node.js'
import { autobuilt } from './tree/rejection.js'
import { mergeRows, sameRows } from './tree/row-order.js'
import { allowRemoval, arrange, isEdited, positionField, setValue } from './tree/rows.js'
import { isSame, plainValue } from './tree/values.js'
import { batch } from './tree/write.js'
import { readShape } from './wire/read-shape.js'

/**
 * The model's unsaved work, with the baseline that it was made on. Files and `sensitive` fields are left out.
 * @example localStorage.setItem('post', JSON.stringify(serializeDraft(post)))
 */
export function serializeDraft(model: Model): Draft {
  const node = nodeOf(model)
  const { name } = node.schema.options
  node.observe(Topic.Tree)
  return { nestform: FORMAT, ...(name && { name }), record: encode(node, true) }
}

/**
 * Puts a draft's edits back on a model of the same record, in one step. Where the server has changed a value since,
 * the draft's stays and `conflicts` lists it. A draft that cannot be read throws, and changes nothing.
 * @example restoreDraft(post, localStorage.getItem('post'))
 */
export function restoreDraft(model: Model, draft: unknown): void {
  const node = nodeOf(model)
  const { nestform, name, record } = parse(draft)
  if (nestform > FORMAT)
    fail(`this draft has format ${nestform}, from a newer nestform. This one reads up to ${FORMAT}.`)
  const stored = decode(record, node.schema, 0)
  if ((name ?? node.schema.options.name) !== node.schema.options.name || String(stored.id) !== String(node.id)) {
    fail(
      `this draft is of another record (${name ?? 'id'} ${stored.id ?? 'new'}), not of ${node.label} ${node.id ?? 'new'}.`,
    )
  }
  batch(() => restoreNode(node, stored))
}

function restoreNode(node: Node, stored: Node): void {
  const position = positionField(node)?.name
  for (const name in stored.values) {
    // A new record's first values are nowhere else. What has been typed on this page is newer than the draft.
    const isWork = stored.isChanged(name) || (node.isNew && node.root.isNew && !node.schema.members.get(name)?.kind)
    if (!isWork || node.isChanged(name) || name === position) continue
    const { type } = node.field(name)
    const [base, mine, theirs] = [stored.baseline[name], stored.values[name], node.baseline[name]]
    if (isSame(type, mine, theirs)) continue
    setValue(node, name, mine)
    if (!node.isNew && base !== undefined && theirs !== undefined && !isSame(type, base, theirs))
      addConflict(node, name, plainValue(base))
  }
  for (const from of stored.lists) if (from.isKnown) restoreList(node.list(from.relation), from)
}

/** Pairs each of `theirs` that has all that one of `mine` has, at any depth, with that one. */
function copiesOf(mine: readonly Node[], theirs: readonly Node[]): [Node, Node][] {
  for (const row of mine) row.sent = row.values
  const hasRowsOf = ([other, row]: [Node, Node]): boolean =>
    row.lists.every(({ relation, rows }) => {
      const held = other.lists[relation.index]?.rows ?? []
      const ids = byId(held)
      const unsaved = rows.filter((each) => !ids.has(String(each.id)))
      return unsaved.every((each) => each.isNew) && copiesOf(unsaved, held).length === unsaved.length
    })
  return [...matchRows(mine, theirs, () => false)].filter(hasRowsOf)
}

/** The row joins the list and leaves it again, like any other removed row. */
function removeUnloaded(list: List, row: Node): void {
  const rows = [...list.rows]
  arrange(list, [...rows, row])
  allowRemoval(list, [row])
  arrange(list, rows)
}

function restoreList(list: List, from: List): void {
  const { node, relation } = list
  const known = byId(list.saved, list.rows)
  const live = new Map<Node, Node>()
  for (const row of [...from.order, ...from.rows]) {
    const same = row.isNew ? undefined : known.get(String(row.id))
    if (same && isKindOf(same.schema, row.schema)) live.set(row, same)
  }
  const unmatched = (rows: Iterable<Node>): Node[] => [...rows].filter((row) => row.isNew && !live.has(row))
  const free = (rows: readonly Node[]): Node[] => {
    const taken = new Set(live.values())
    return rows.filter((row) => !taken.has(row))
  }
  const take = (pairs: Iterable<[theirs: Node, mine: Node]>): void => {
    for (const [other, row] of pairs) live.set(row, other)
  }
  // Rows that were there without an id: a new parent's first ones, and inline ones.
  const unsaved = list.order.filter((row) => row.isNew)
  take(matchRows(unmatched(from.order), free(unsaved), () => !relation.many || node.isNew))
  // The page may have closed while a save was creating these rows.
  const sent = new Set(from.rows.filter((row) => row.sent))
  take(matchRows(unmatched(sent), free(list.rows), () => false))
  const suspects = lookalikes(unmatched(sent), free(list.rows))
  // The draft may have been restored before, or be older than a save.
  take(copiesOf(unmatched(from.rows), free(list.rows)))

  const wasThere = new Set(from.order)
  const rows = from.rows.flatMap((row) => {
    const same = live.get(row)
    if (same) {
      if (same.owner === list && (wasThere.has(row) || sent.has(row) || !row.isNew)) restoreNode(same, row)
      return same
    }
    const isDeleted = wasThere.has(row) && !row.isNew && list.isKnown
    if (wasThere.has(row) && !isEdited(row) && (isDeleted || !row.isNew || !node.isNew)) return []
    const made = copy(row, !relation.links && (isDeleted || row.isNew))
    autobuilt.delete(made)
    if (isDeleted && relation.many) addConflict(made, null, readShape(row, 'baseline'))
    else if (suspects.has(row) && relation.many) addConflict(made, null, null)
    return made
  })
  // A removed row keeps its edits, for when it is restored.
  for (const row of from.removed) {
    if (live.get(row)?.owner === list) restoreNode(live.get(row) as Node, row)
    else if (!list.isKnown && relation.many && !relation.links) removeUnloaded(list, copy(row, false))
  }
  const base = from.order.flatMap((row) => live.get(row) ?? [])
  if (sameRows(rows, base) && (rows.length || from.order.length || list.isKnown)) return
  const next = relation.many ? mergeRows(rows, base, list.rows) : list.changed ? list.rows : rows
  if (!relation.many && !sameRows(base, list.order) && from.order.length + list.saved.length)
    addConflict(node, relation.name, null)
  arrange(list, next)
  if (!relation.many || (relation.links && !list.isKnown && !from.order.length)) setValue(node, relation.name, true)
}
