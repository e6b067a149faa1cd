import { checkDepth, isFile, isPlain, listOf } from './schema/json.js'
import type { Id } from './schema/options.js'
import { fail } from './schema/problems.js'
import type { Field, Schema } from './schema/schema.js'
import { byId, type List, Node } from './tree/node.js'
import { castProblem, isSame, newValues, Raw, store, wireValue } from './tree/values.js'
import { attach, refresh } from './tree/write.js'

export const FORMAT = 1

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
  /** Whether a save was creating it. `base` then holds what was sent. */
  sent?: true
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

export function encode(node: Node, isOwn: boolean): DraftRecord {
  const { schema } = node
  const record: DraftRecord = { base: {} }
  if (!node.isNew) record.id = node.id
  if (node.sent) record.sent = true
  if (schema.typeNames.length) record.type = schema.typeNames[0]
  for (const name in node.values) {
    const field = node.field(name)
    const isDeclared = schema.members.has(name)
    if (schema.members.get(name)?.kind || field.options.sensitive) continue
    if (!isDeclared && !schema.dynamic && !node.owner?.relation.options.inline) continue
    const [base, stored] = [node.sent?.[name] ?? node.baseline[name], node.values[name]]
    const isStorable = (value: unknown): boolean => !listOf(value instanceof Raw ? value.input : value).some(isFile)
    if (wireValue(field.type, base) !== undefined && isStorable(base)) record.base[name] = wireValue(field.type, base)
    if (!isOwn || (isSame(field.type, base, stored) && !castProblem(stored)) || !isStorable(stored)) continue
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

export function parse(draft: unknown): Draft {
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
export function decode(data: unknown, schema: Schema, depth: number): Node {
  checkDepth(depth)
  const { id, sent, base, edits = {}, lists = {} } = isPlain(data) ? data : damaged()
  if (!isPlain(base) || !isPlain(edits) || !isPlain(lists)) damaged()
  if (id !== undefined && typeof id !== 'string' && typeof id !== 'number') damaged()
  const node = new Node(schema)
  node.id = id
  if (sent) node.sent = newValues()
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
  // The records that a polymorphic link has pointed at may share an id.
  if (many && byId(nodes).size !== nodes.filter((row) => !row.isNew).length) damaged()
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
