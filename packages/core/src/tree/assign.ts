import { checkDepth, isPlain, type Json } from '../schema/json.js'
import { fail, kindOf, warn } from '../schema/problems.js'
import { type Field, isKindOf, linkOf, type Member, memberOf, type Schema, undeclared } from '../schema/schema.js'
import { anyValue } from '../schema/value-type.js'
import { type Source, store } from './casting.js'
import { type KeyFinder, keyFinderAmong, removedFinder, rowWithId } from './find-row.js'
import { addStandIn, isStandIn } from './foreign-keys.js'
import { idIn, isIdKey, readId } from './ids.js'
import {
  expectDistinct,
  expectRecord,
  failUndeclared,
  failUnknownId,
  isControlKey,
  isFlagged,
  isNestedKey,
  itemsOf,
  loadRow,
  rowData,
} from './load.js'
import { expectLoadedForMove, findMovable } from './moves.js'
import { arrangeNested } from './nested-rows.js'
import { findNode, type List, type Node } from './node.js'
import { currentValue, positionField } from './positions.js'
import { failAt, type Reading } from './reading.js'
import { isRejected } from './rejection.js'
import { without } from './row-order.js'
import { isTypeKey, namedSchema } from './row-types.js'
import { allowRemoval, arrange, dropAssignedPositions, setValue, splice } from './rows.js'
import { AssignedPosition, castProblem, Inexact, isSame, plainValue, Raw, UNTICKED } from './values.js'

/** Has the member that an input is assigning right now. That goes through the app's setters, which pass on only a value. */
export const typing = /* @__PURE__ */ new Set<Member>()

/** Applies `model.set(values)`. Call inside a batch, which undoes it all if a later key throws. */
export function assign(node: Node, input: unknown, at: Reading): void {
  const data = expectRecord(input, at)
  checkDepth(at.depth++)
  // As in Rails, nested attributes come last: `author_attributes` may be about the new `author_id`.
  const isNested = (key: string): number => Number(/(_a|A)ttributes$/.test(key))
  const keys = Object.keys(data).sort((a, b) => isNested(a) - isNested(b))
  for (const key of keys) if (data[key] !== undefined) assignKey(node, key, data[key], at, data)
  at.depth--
}

export function assignKey(node: Node, key: string, value: unknown, at: Reading, siblings?: Json): void {
  const { schema } = node
  const source = at.source === 'input' ? 'input' : 'payload'
  const member = (source === 'input' ? memberOf(schema, key) : schema.keys.get(key)) ?? linkOf(schema, key)
  if (member?.kind) {
    const list = node.list(member)
    at.path.push(key)
    if (list.isInverse) {
      if (findNode(value) !== node.parent) failAt(at, 'follows the list that the row is in. Move the row instead.')
    } else if (isNestedKey(member, key)) {
      assignNested(list, value, { ...at, source: 'payload' }, siblings)
    } else assignRows(list, value, at, siblings)
    at.path.pop()
  } else if (member) {
    if (member !== schema.lock) assignField(node, member, value, source)
  } else if (isIdKey(schema, key, at)) {
    if (String(readId(value, at) ?? node.id) !== String(node.id))
      failAt(at, 'gets its id from the server. Use merge().')
  } else if (isControlKey(node, key)) {
    if (process.env.NODE_ENV !== 'production' && key.endsWith('type') && !schema.typeNames.includes(value as string)) {
      warn(
        'A row has the wrong class',
        `${node.label} cannot change its class. Replace the row with one of that class, which may have the same id.`,
      )
    }
  } else {
    const field = undeclared(key)
    if (schema.dynamic || (source === 'payload' && node.owner?.relation.options.inline)) {
      if (value === undefined) setValue(node, key, value)
      else assignField(node, field, value, source)
    } else if (!isTypeKey(schema, key) && !(siblings && isSame(field.type, node.values[key], value))) {
      failUndeclared(node, key, at)
    }
  }
}

export function assignField(node: Node, field: Field, input: unknown, source: Source): void {
  const { name, type, options } = field
  const [current, baseline] = [currentValue(node, name), node.baseline[name]]
  // A listener that copies the value to other rows is a program again.
  const isTyped = typing.delete(field)
  // A value is itself whatever the locale: in German, typing 1.234 means something else.
  const isItself = input === (current instanceof Inexact ? current.value : current) && input !== undefined
  // The JSON text 12 is not the string '12'.
  if (isItself && !(isTyped && type.kind === 'json')) return
  let stored = store(field, input, isTyped ? 'typed' : source, node)
  // Erasing what was typed into an empty field is no change, though '' is not null.
  const isErased =
    input === '' && (baseline === null || (baseline === undefined && (current !== undefined || node.isNew)))
  if (isErased && source === 'input' && type !== anyValue) stored = baseline
  const isSameValue = isSame(type, stored, current)
  const isReadonly = options.readonly || (options.createOnly && !node.isNew)
  if (isReadonly && !isSameValue) fail(`${node.label}.${name} is read-only${options.readonly ? '' : ' once saved'}.`)
  // `1.050` after `1.05` is the same value, and its text must still be kept.
  const textOf = (each: unknown): unknown => (each instanceof Raw ? each.input : typeof each === 'string' && each)
  const isSameInput = textOf(stored) === textOf(current) && current !== UNTICKED
  if (isSameValue && (isReadonly || isSameInput)) return
  const isPosition = node.kept && name === positionField(node)?.name
  setValue(node, name, isPosition ? new AssignedPosition(plainValue(stored), input, castProblem(stored)) : stored)
}

/** The row that `item` stands for: the model itself, the row that has its id or natural key, or a new one. */
function resolveRow(list: List, item: unknown, at: Reading, find: KeyFinder, siblings?: Json): Node {
  const given = findNode(item)
  const { options, targets, links } = list.relation
  if (given) {
    const loaded = given.isNew ? undefined : loadedRow(list, given.id)
    if (
      !loaded ||
      loaded === given ||
      !(isKindOf(loaded.schema, given.schema) || isKindOf(given.schema, loaded.schema))
    )
      return revive(list, given, find) ?? given
    // Two objects for one record would be sent as two rows.
    if (!links) copyValues(given, loaded)
    return loaded
  }
  const data = rowData(list, item, at)
  const named = namedSchema(list, data, siblings)
  const id = idIn(named ?? (targets[0] as Schema), data, at)
  const inPlace = !list.relation.many && (options.updateOnly || options.inline) ? list.shownRows[0] : undefined
  const existing = id === undefined ? inPlace : (loadedRow(list, id) ?? findMovable(list, id))
  if (!existing || (named && !isKindOf(existing.schema, named))) {
    const row = loadRow(list, data, siblings, at)
    return revive(list, row, find) ?? row
  }
  // Pointing at a shared record again must not turn an older copy of it into edits.
  if (!links || (existing.owner === list && existing.kept)) assign(existing, data, at)
  return existing
}

function loadedRow(list: List, id: unknown): Node | undefined {
  const row = rowWithId(list, id)
  return row && !isStandIn(list, row) ? row : undefined
}

function copyValues(from: Node, to: Node): void {
  for (const name in from.values) {
    const isOwn =
      !from.schema.members.get(name)?.kind && name !== from.schema.lock.name && name !== positionField(to)?.name
    if (isOwn && from.values[name] !== undefined) setValue(to, name, from.values[name])
  }
}

/** Brings back the removed row with the natural key of `row`: the server would refuse a second one. */
function revive(list: List, row: Node, find: KeyFinder): Node | undefined {
  // A row that is dragged from another list stays itself, and becomes that record at the save.
  if (!row.isNew || row.kept || list.has(row)) return undefined
  const removed = find(row)
  if (!removed) return undefined
  copyValues(row, removed)
  for (const from of row.lists) if (from.isKnown) replaceRows(removed.list(from.relation), [...from.rows])
  return removed
}

/** Applies `collection.insert`. A row that is already in the list stays where it is. */
export function insertRow(list: List, index: number, item: unknown, at: Reading): Node {
  const row = resolveRow(list, item, at, removedFinder(list))
  expectLoadedForMove(list, row)
  if (!list.has(row)) splice(list, index, 0, [row])
  return row
}

function replaceRows(list: List, rows: readonly Node[]): void {
  const { node, relation } = list
  addStandIn(list)
  // Replacing a has-one is not destroying it, so Rails allows it either way.
  if (relation.many || !rows.length) allowRemoval(list, without(list.rows, rows))
  arrange(list, rows)
  if (relation.pairedWith && !relation.many) {
    assignField(node, node.field(relation.pairedWith), rows[0]?.id ?? null, 'payload')
  }
}

function eachItem(list: List, data: unknown, at: Reading, visit: (item: unknown) => void): void {
  itemsOf(list, data, at).forEach((item, index) => {
    if (list.relation.many) at.path.push(index)
    visit(item)
    if (list.relation.many) at.path.pop()
  })
}

/** Applies `set({ comments: [...] })`: rows are matched by id, and those left out are removed. */
export function assignRows(list: List, data: unknown, at: Reading, siblings?: Json): void {
  const { node, relation } = list
  // Either is more likely a slip than a wish to destroy every row.
  if (data === undefined || (relation.many && isPlain(data) && !Object.keys(data).length))
    failAt(at, `cannot be ${kindOf(data)}. To clear it, assign ${relation.many ? '[]' : 'null'}.`)
  const rows: Node[] = []
  const flagged: Node[] = []
  const find = keyFinderAmong(list, () => {
    const idOf = (item: unknown): unknown =>
      findNode(item) ? findNode(item)?.id : idIn(relation.targets[0] as Schema, rowData(list, item, at), at)
    const named = new Set(itemsOf(list, data, at).map((item) => String(idOf(item))))
    return list.saved.filter((row) => !named.has(String(row.id)))
  })
  eachItem(list, data, at, (item) => {
    const row = resolveRow(list, item, at, find, siblings)
    expectLoadedForMove(list, row)
    if (findNode(item) || !isFlagged(relation, item)) rows.push(row)
    else if (!row.isNew) flagged.push(row)
  })
  expectDistinct([...rows, ...flagged], at)
  // A row that arrives flagged joins the list and leaves it again, like any other removed row.
  const arriving = flagged.filter((row) => !row.owner)
  if (arriving.length) splice(list, list.rows.length, 0, arriving)
  replaceRows(list, rows)
  dropAssignedPositions(list)
  if (!node.isNew || rows.length || relation.many || list.saved.length) setValue(node, relation.name, true)
}

/** Applies `set({ comments_attributes: [...] })` by Rails' rules, which leave other rows alone. */
function assignNested(list: List, data: unknown, at: Reading, siblings?: Json): void {
  const { relation } = list
  const { many, options } = relation
  if (data === null) failAt(at, `must be ${many ? 'a list' : 'an object'}, but is null.`)
  addStandIn(list)
  const [named, doomed] = [new Set<Node>(), new Set<Node>()]
  const [findRemoved, findDoomed] = [removedFinder(list), keyFinderAmong(list, () => [...doomed])]
  const find: KeyFinder = (row) => findRemoved(row) ?? findDoomed(row)
  eachItem(list, data, at, (item) => {
    const values = expectRecord(item, at)
    const id = idIn(relation.targets[0] as Schema, values, at)
    if (id !== undefined && !loadedRow(list, id)) failUnknownId(list, id)
    const row = resolveRow(list, values, at, find, siblings)
    if (isFlagged(relation, values) && (row.isNew || options.allowDestroy !== false)) doomed.add(row)
    else if (list.has(row) || !isRejected(row, list)) {
      named.add(row)
      if (id === undefined) doomed.delete(row)
    }
  })
  if (many) arrangeNested(list, named, doomed)
  else replaceRows(list, without(named.size ? [...named] : list.rows, [...doomed]))
  dropAssignedPositions(list)
}
