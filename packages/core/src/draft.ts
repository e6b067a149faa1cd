import type { Model } from './model.js'
import { checkDepth, isFile, isPlain, listOf } from './schema/json.js'
import type { Id } from './schema/options.js'
import { fail } from './schema/problems.js'
import { type Field, isKindOf, type Schema } from './schema/schema.js'
import { matchRows } from './sync/adopt-ids.js'
import { addConflict } from './sync/conflicts.js'
import { copy } from './tree/copy.js'
import { byId, type List, Node, nodeOf, Topic } from './tree/node.js'
import { autobuilt } from './tree/rejection.js'
import { mergeRows, sameRows } from './tree/row-order.js'
import { arrange, isEdited, positionField, setValue } from './tree/rows.js'
import { castProblem, isSame, newValues, plainValue, Raw, store, wireValue } from './tree/values.js'
import { attach, batch, refresh } from './tree/write.js'
import { readShape } from './wire/read-shape.js'

const FORMAT = 1

/** Unsaved work as plain JSON. Store it as it is: every later release opens it. */
export interface Draft {
  /** The version of the format. */
  nestform: number
  /** The `name` of the model's class. */
  name?: string
  record: unknown
}

/** A record in format 1. Fields go by their declared names, with values as the server would get them. */
interface DraftRecord {
  id?: Id
  /** The class's `typeName`. */
  type?: string
  /** The baseline. */
  base: Record<string, unknown>
  /** What differs from it: a value, input that could not be cast, or `{}` for an attribute that was unset. */
  edits?: Record<string, { value?: unknown; input?: unknown }>
  lists?: Record<string, DraftList>
}

interface DraftList {
  records: DraftRecord[]
  /** The baseline's rows, as indexes into `records`. */
  base: number[]
  /** The rows on screen, likewise. */
  rows: number[]
}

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

function encode(node: Node, isOwn: boolean): DraftRecord {
  const { schema } = node
  const record: DraftRecord = { base: {} }
  if (!node.isNew) record.id = node.id
  if (schema.typeNames.length) record.type = schema.typeNames[0]
  for (const name in node.values) {
    const field = node.field(name)
    const isDeclared = schema.members.has(name)
    if (schema.members.get(name)?.kind || field.options.sensitive) continue
    if (!isDeclared && !schema.dynamic && !node.owner?.relation.options.inline) continue
    const [base, stored] = [node.baseline[name], node.values[name]]
    const isStorable = (value: unknown): boolean => !listOf(value instanceof Raw ? value.input : value).some(isFile)
    if (wireValue(field.type, base) !== undefined && isStorable(base)) record.base[name] = wireValue(field.type, base)
    if (!isOwn || !(node.isChanged(name) || castProblem(stored)) || !isStorable(stored)) continue
    const edit = castProblem(stored)
      ? { input: (stored as Raw).input ?? null }
      : { value: wireValue(field.type, stored) }
    record.edits = { ...record.edits, [name]: edit }
  }
  for (const list of isOwn ? node.lists : []) {
    if (!list.order.length && !list.changed && !node.isChanged(list.relation.name)) continue
    // A stray is stored as a row of the baseline, which it is as far as its removal goes.
    const base = [...new Set([...list.order, ...list.removed])]
    const all = new Map([...new Set([...base, ...list.rows])].map((row, index) => [row, index]))
    const indexes = (rows: readonly Node[]): number[] => rows.map((row) => all.get(row) as number)
    const records = [...all.keys()].map((row) => encode(row, !list.relation.links || row.owner === list))
    record.lists = { ...record.lists, [list.relation.name]: { records, base: indexes(base), rows: indexes(list.rows) } }
  }
  return record
}

function damaged(): never {
  return fail('this draft is damaged, and cannot be restored.')
}

function parse(draft: unknown): Draft {
  let parsed = draft
  try {
    if (typeof draft === 'string') parsed = JSON.parse(draft.trim())
  } catch {
    damaged()
  }
  const isDraft = isPlain(parsed) && Number.isInteger(parsed.nestform) && (parsed.nestform as number) >= 1
  return isDraft ? (parsed as unknown as Draft) : damaged()
}

/** Rebuilds the stored tree on its own, with its baseline and edits, so that damage shows before anything changes. */
function decode(data: unknown, schema: Schema, depth: number): Node {
  checkDepth(depth)
  const { id, base, edits = {}, lists = {} } = isPlain(data) ? data : damaged()
  if (!isPlain(base) || !isPlain(edits) || !isPlain(lists)) damaged()
  if (id !== undefined && typeof id !== 'string' && typeof id !== 'number') damaged()
  const node = new Node(schema)
  node.id = id
  const fieldOf = (name: string): Field =>
    name === '__proto__' || schema.members.get(name)?.kind ? damaged() : node.field(name)
  for (const [name, json] of Object.entries(base)) node.values[name] = store(fieldOf(name), json, 'server')
  node.base = newValues(node.values)
  for (const [name, edit] of Object.entries(edits)) {
    const { value, input } = isPlain(edit) ? edit : damaged()
    const field = fieldOf(name)
    if (!schema.members.has(name) && !schema.dynamic) lostMember(schema, name)
    node.values[name] =
      input !== undefined ? store(field, input, 'input') : value === undefined ? value : store(field, value, 'payload')
  }
  for (const [name, stored] of Object.entries(lists)) {
    const relation = schema.members.get(name)
    decodeList(relation?.kind ? node.list(relation) : lostMember(schema, name), stored, depth)
  }
  refresh(node)
  return node
}

function lostMember(schema: Schema, name: string): never {
  return fail(`this draft holds ${name}, which ${schema.label} does not declare. Restoring it would lose that.`)
}

function decodeList(list: List, data: unknown, depth: number): void {
  const { targets, many } = list.relation
  const { records, base, rows } = isPlain(data) ? data : damaged()
  const nodes = (Array.isArray(records) ? records : damaged()).map((record) => {
    const named = targets.find((schema) => schema.typeNames.includes(record?.type))
    const schema = named ?? (targets.length > 1 ? targets.find((each) => !each.typeNames.length) : targets[0])
    return decode(record, schema ?? damaged(), depth + 1)
  })
  if (byId(nodes).size !== nodes.filter((row) => !row.isNew).length) damaged()
  const pick = (indexes: unknown): Node[] =>
    Array.isArray(indexes) && new Set(indexes).size === indexes.length
      ? indexes.map((index) => (Number.isInteger(index) && nodes[index]) || damaged())
      : damaged()
  list.saved = list.order = pick(base)
  list.rows = pick(rows)
  if (!many && list.rows.length > 1) damaged()
  for (const row of list.rows) attach(list, row)
  list.node.values[list.relation.name] = (list.node.base as Node['values'])[list.relation.name] = true
  refresh(list.node, list)
}

function restoreNode(node: Node, stored: Node): void {
  const position = positionField(node)?.name
  for (const name in stored.values) {
    // What has been typed on this page is newer than the draft.
    if (!stored.isChanged(name) || node.isChanged(name) || name === position) continue
    const { type } = node.field(name)
    const [base, mine, theirs] = [stored.baseline[name], stored.values[name], node.baseline[name]]
    if (isSame(type, mine, theirs)) continue
    setValue(node, name, mine)
    if (!node.isNew && base !== undefined && theirs !== undefined && !isSame(type, base, theirs))
      addConflict(node, name, plainValue(base))
  }
  for (const from of stored.lists) if (from.isKnown) restoreList(node.list(from.relation), from)
}

function restoreList(list: List, from: List): void {
  const { node, relation } = list
  const known = byId(list.saved, list.rows)
  const live = new Map<Node, Node>()
  for (const row of [...from.order, ...from.rows]) {
    const same = row.isNew ? undefined : known.get(String(row.id))
    if (same && isKindOf(same.schema, row.schema)) live.set(row, same)
  }
  const match = (mine: readonly Node[], theirs: readonly Node[], isCertain: boolean): void => {
    const taken = new Set(live.values())
    const unmatched = mine.filter((row) => row.isNew && !live.has(row))
    for (const [other, row] of matchRows(
      unmatched,
      theirs.filter((each) => !taken.has(each)),
      () => isCertain,
    ))
      live.set(row, other)
  }
  // Rows that were there without an id: a new parent's first ones, and inline ones.
  match(
    from.order,
    list.order.filter((row) => row.isNew),
    true,
  )
  // The page may have closed while a save was creating these rows, or the draft may have been restored before.
  const added = from.rows.filter((row) => !live.has(row))
  for (const row of added) row.sent = row.values
  match(added, list.rows, false)

  const wasThere = new Set(from.order)
  const rows = from.rows.flatMap((row) => {
    const same = live.get(row)
    if (same) {
      if (same.owner === list && (wasThere.has(row) || !row.isNew)) restoreNode(same, row)
      return same
    }
    const isDeleted = wasThere.has(row) && !row.isNew && list.isKnown
    if (wasThere.has(row) && !isEdited(row) && (isDeleted || !row.isNew || !node.isNew)) return []
    const made = copy(row, !relation.links && (isDeleted || row.isNew))
    autobuilt.delete(made)
    if (isDeleted && relation.many) addConflict(made, null, readShape(row, 'baseline'))
    return made
  })
  // A removed row keeps its edits, for when it is restored.
  for (const row of from.removed) if (live.get(row)?.owner === list) restoreNode(live.get(row) as Node, row)
  const base = from.order.flatMap((row) => live.get(row) ?? [])
  if (sameRows(rows, base) && (rows.length || from.order.length || list.isKnown)) return
  const next = relation.many ? mergeRows(rows, base, list.rows) : list.changed ? list.rows : rows
  if (!relation.many && !sameRows(base, list.order) && from.order.length + list.saved.length)
    addConflict(node, relation.name, null)
  arrange(list, next)
  if (!relation.many || (relation.links && !list.isKnown && !from.order.length)) setValue(node, relation.name, true)
}
