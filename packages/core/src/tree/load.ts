import type { FormDescription } from '../schema/description.js'
import { checkDepth, isEqual, isPlain, isRecord, type Json } from '../schema/json.js'
import { fail, kindOf } from '../schema/problems.js'
import { type Field, linkOf, memberOf, type Relation, type Schema, undeclared } from '../schema/schema.js'
import { camelCase, keyIn } from '../schema/spelling.js'
import { store } from './casting.js'
import { idIn, idKeyOf, isIdKey } from './ids.js'
import { findNode, type List, NO_ROWS, Node } from './node.js'
import { positionAt, positionField, positionIn } from './positions.js'
import { failAt, failVisiblyAt, type Reading } from './reading.js'
import { warnOfRenamedDescription, warnOfUnread } from './reading-warnings.js'
import { autobuilt } from './rejection.js'
import { byPosition } from './row-order.js'
import { isTypeKey, likeliestSchema, namedSchema, typeKeysOf, untyped } from './row-types.js'
import { arrange } from './rows.js'
import { Inexact, newValues, plainValue, Raw, type Values, wireValue } from './values.js'
import { attach, batch, refresh } from './write.js'

/** What a new record was given, without its defaults. */
export const firstValues = /* @__PURE__ */ new WeakMap<Node, Values>()

/** The new records that the server has built for the form, as `3.times { post.links.build }` does. */
export const prefilled = /* @__PURE__ */ new WeakSet<Node>()

export function expectRecord(data: unknown, at: Reading): Json {
  return isRecord(data) && !findNode(data) ? data : failVisiblyAt(at, `must be a plain object, but is ${kindOf(data)}.`)
}

export function isFlagged(relation: Relation, data: unknown): boolean {
  const flag = (data as Json | null)?.[relation.destroyKey]
  return !!flag && !/^(0|f|false|off)$/i.test(String(flag))
}

/** Keys that steer the reading of a row and are not its values. */
export function isControlKey(node: Node, key: string): boolean {
  return (
    key === '__proto__' ||
    key === node.owner?.relation.destroyKey ||
    (node.schema.typeNames.length > 0 && typeKeysOf(node).includes(key))
  )
}

/** An inline row goes back whole, so it keeps a type that is not the one that its class would write. */
function isOwnType(node: Node, key: string, value: unknown): boolean {
  return !!node.owner?.relation.options.inline && typeKeysOf(node).includes(key) && value !== node.schema.typeNames[0]
}

export function failUndeclared(node: Node, key: string, at: Reading): never {
  return failAt(at, `has no field ${key}. Declare it on ${node.schema.label}, or set dynamic: true.`)
}

/** Fills a fresh node from data. What it reads is the node's baseline. */
export function load(node: Node, input: unknown, at: Reading): Node {
  const data = expectRecord(input, at)
  const { schema, values, owner } = node
  checkDepth(at.depth++)
  node.id = idIn(schema, data, at)
  const isSaved =
    !node.isNew ||
    at.source === 'server' ||
    (at.source === 'data' && !!owner?.relation.options.inline && isStored(owner))
  const source = isSaved ? 'server' : at.source === 'input' ? 'input' : 'payload'

  // The values are read in its locale and zone, so it comes first.
  const description = data._form as FormDescription | undefined
  if (description?.forms && description.messages) node.description = description
  if (process.env.NODE_ENV !== 'production' && !owner) warnOfRenamedDescription(node, data)

  for (const key in data) {
    const value = data[key]
    if (value === undefined || value === node.description) continue
    const member = source === 'input' ? memberOf(schema, key) : schema.keys.get(key)
    if (member?.kind) loadRelation(node.list(member), key, data, at)
    else if (member) {
      const stored = store(member, value, source, node)
      const isAltered = isSaved && !!owner?.relation.options.inline && isRewritten(member, key, value, stored, at)
      values[member.name] = isAltered ? new Inexact(stored, value) : stored
    } else if (!isIdKey(schema, key, at) && (!isControlKey(node, key) || (isSaved && isOwnType(node, key, value)))) {
      const link = !isSaved && linkOf(schema, key)
      if (link) loadRelation(node.list(link), key, data, at)
      else if (isSaved || schema.dynamic || at.source === 'data' || isTypeKey(schema, key)) {
        values[key] = store(undeclared(key), value, source)
      } else failUndeclared(node, key, at)
    }
  }

  if (process.env.NODE_ENV !== 'production' && isSaved) warnOfUnread(node, data)
  if (!isSaved) {
    if (!owner) firstValues.set(node, newValues(values))
    // Rails renders them with a null id.
    if (at.source === 'data' && (idKeyOf(schema, at.server) in data || owner?.node.isNew === false)) prefilled.add(node)
    for (const field of schema.fields) {
      const initial = field.options.default
      if (initial === undefined || values[field.name] !== undefined) continue
      values[field.name] = plainValue(
        store(field, typeof initial === 'function' ? initial() : initial, 'payload', node),
      )
    }
  }
  for (const list of node.lists) {
    // Asking for the targets checks the declaration. Rails' as_json leaves out a nil has-one, so absent means none.
    if (list.relation.targets && list.relation.options.autobuild && !list.rows.length) {
      if (!list.isInverse && !list.changed) autobuild(list, at)
    }
  }
  at.depth--
  return node
}

/** Nothing casts the keys of a JSON column, so there `"5"` and `5` differ, as do two spellings of a name. */
function isRewritten(field: Field, key: string, json: unknown, stored: unknown, at: Reading): boolean {
  if (stored instanceof Raw) return false
  return (key !== field.wire && at.server?.wireNames !== 'declared') || !isEqual(wireValue(field.type, stored), json)
}

function loadRelation(list: List, key: string, data: Json, at: Reading): void {
  const { relation } = list
  const saysMore = (other: string): boolean =>
    data[other] !== undefined && list.node.schema.keys.get(other) === relation && !relation.idsKeys.includes(other)
  // `tags` says more than `tag_ids`.
  if (relation.idsKeys.includes(key) && Object.keys(data).some(saysMore)) return
  at.path.push(key)
  loadList(list, withUnlisted(list, data, key, at), data, at)
  // As in Rails, the nested attributes of a row that is being made cannot be about saved rows.
  const isAssigned = isNestedKey(relation, key) && (at.source === 'input' || at.source === 'payload')
  if (isAssigned && !relation.links && list.node.isNew && list.saved[0]) failUnknownId(list, list.saved[0].id)
  at.path.pop()
}

/** A serializer may render every id and only some of the records. The next save must not unlink the others. */
function withUnlisted(list: List, data: Json, key: string, at: Reading): unknown {
  const { node, relation } = list
  const [records, ids] = [data[key], data[keyIn(data, relation.idsKey ?? '')]]
  if (node.isNew || !Array.isArray(records) || !Array.isArray(ids) || records === ids) return records
  const idOf = (item: unknown): string =>
    String(findNode(item)?.id ?? idIn(relation.targets[0] as Schema, rowData(list, item, at), at))
  const listed = new Set(itemsOf(list, records, at).map(idOf))
  return [...records, ...itemsOf(list, ids, at).filter((id) => !listed.has(idOf(id)))]
}

export function isNestedKey({ name, wire }: Relation, key: string): boolean {
  return /(_a|A)ttributes$/.test(key) && ![name, wire, camelCase(wire)].includes(key)
}

export function failUnknownId(list: List, id: unknown): never {
  return fail(`${list.label} has no row with id ${id}. Load it with merge(), or leave the id out to create a row.`)
}

/** Whether an inline list lies inside a record that the server has. */
function isStored({ node }: List): boolean {
  return !node.isNew || (!!node.owner?.relation.options.inline && isStored(node.owner))
}

function autobuild(list: List, at: Reading): void {
  const row = loadRow(list, {}, undefined, { ...at, source: 'input' })
  autobuilt.add(row)
  list.rows = list.baselineRows = [row]
  attach(list, row)
}

/** A relation's data as a list. Rails' forms send a hash with indexes for keys. */
export function itemsOf({ relation }: List, data: unknown, at: Reading): readonly unknown[] {
  if (data == null || (data === '' && relation.links)) return NO_ROWS
  if (!relation.many) return [data]
  if (isPlain(data) && Object.keys(data).every((key) => /^\d+$/.test(key))) return Object.values(data)
  if (typeof data !== 'object' || !(Symbol.iterator in data))
    failVisiblyAt(at, `must be a list, but is ${kindOf(data)}.`)
  const items = Array.isArray(data) ? data : [...(data as Iterable<unknown>)]
  // A multi-select in a Rails form sends one blank id.
  return relation.links ? items.filter((item) => item !== '') : items
}

/** A row's data as an object: a link may be given as a bare id. */
export function rowData({ relation }: List, item: unknown, at: Reading): Json {
  const isId =
    relation.links && (typeof item === 'string' || typeof item === 'number' || (isPlain(item) && '$oid' in item))
  return isId ? { [idKeyOf(relation.targets[0] as Schema, at.server)]: item } : expectRecord(item, at)
}

/** Makes a row for `list` from data, without putting it in. */
export function loadRow(list: List, item: unknown, parentData: Json | undefined, at: Reading): Node {
  const { targets } = list.relation
  const data = rowData(list, item, at)
  const known =
    (targets.length === 1 ? targets[0] : namedSchema(list, data, parentData)) ??
    targets.find((each) => !each.typeNames.length)
  // A response is no place to stop: the rows in it that are ours have a class already.
  if (!known && at.source !== 'server')
    failVisiblyAt(at, `needs a type, one of: ${targets.flatMap((each) => each.typeNames).join(', ')}.`)
  const row = new Node(known ?? likeliestSchema(list, data))
  if (!known) untyped.add(row)
  // The row needs its parent while it loads, and joins the list afterwards like any other.
  row.owner = list
  load(row, data, at)
  row.owner = undefined
  return row
}

/** Throws when two rows are one record. Ids in rising order, as they mostly come, need no set. */
export function expectDistinct(rows: readonly Node[], at: Reading): void {
  if (rows.every((row, index) => typeof row.id === 'number' && (!index || row.id > (rows[index - 1]?.id as number))))
    return
  const seen = new Set<unknown>()
  for (const row of rows) {
    const key = row.isNew ? row : String(row.id)
    if (seen.has(key)) failVisiblyAt(at, row.isNew ? 'has the same row twice.' : `has two rows with id ${key}.`)
    seen.add(key)
  }
}

function loadList(list: List, data: unknown, parentData: Json, at: Reading): void {
  const { node, relation } = list
  if (list.isInverse) return
  if (list.isKnown) failVisiblyAt(at, 'is given twice, under two names.')
  const flagged = new Set<Node>()
  let hasModels = false
  const rows: Node[] = []
  itemsOf(list, data, at).forEach((item, index) => {
    if (relation.many) at.path.push(index)
    const given = at.source === 'server' ? undefined : findNode(item)
    const row = given ?? loadRow(list, item, parentData, at)
    if (given) hasModels = true
    else if (relation.idsOnly && row.isNew) failVisiblyAt(at, 'has no id, and this relation links to saved records.')
    const isRemoved = !given && isFlagged(relation, item)
    if (isRemoved && !row.isNew) flagged.add(row)
    if (!isRemoved || !row.isNew) rows.push(row)
    if (relation.many) at.path.pop()
  })
  expectDistinct(rows, at)
  node.values[relation.name] = true
  if (!rows.length) return

  // A model may be in another list, which only the write path can take it from.
  if (hasModels) batch(() => arrange(list, rows))
  else for (const row of rows) attach(list, row)
  const isInlineStored = relation.options.inline && (at.source === 'server' || isStored(list))
  list.saved = isInlineStored || rows.every((row) => !row.isNew) ? rows : rows.filter((row) => !row.isNew)
  list.rows = list.baselineRows = relation.options.position ? positioned(list, rows, at) : rows
  if (!hasModels && !flagged.size && !list.dirtyRows) return
  const kept = list.baselineRows.filter((row) => !flagged.has(row))
  refresh(node, list)
  batch(() => arrange(list, kept))
}

function positioned(list: List, rows: readonly Node[], at: Reading): readonly Node[] {
  const sorted = byPosition(rows, (row) => positionIn(row.baseline, row, list))
  sorted.forEach((row, index) => {
    const field = positionField(row, list) as Field
    if (row.isNew && at.source !== 'server') row.baseline[field.name] = positionAt(list, field, index)
  })
  return sorted
}
