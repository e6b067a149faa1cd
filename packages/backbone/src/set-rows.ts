import { Model } from 'nestform'
import { follow, idAttributeOf, isBackboneModel, makeStandIn, modelsIn, standInOf, valuesFor } from './backbone.js'
import { bubble } from './list-events.js'
import { type Attributes, type EditOptions, type Loose, type RowOptions, without } from './options.js'
import { fail } from './problems.js'
import { coreList, isFlagged } from './relations.js'
import { difference, isSameOrder, sorted } from './row-order.js'
import { sourceOf } from './row-sources.js'
import { comparatorOf, isModel, type List, type Row, type RowClass, stateOf } from './state.js'

/** The rows in an array, in a collection, or given alone. */
export function itemsOf(input: unknown, parent?: Row): Attributes[] {
  const models = modelsIn(input)
  const given: Attributes[] = models ?? (Array.isArray(input) ? input : input == null ? [] : [input])
  const items = given.map(standInOf)
  if (!parent || !models) return items
  // Taking the new rows of a collection would empty another parent's list.
  return items.map((item) => (isModel(item) && item.parentModel && item.parentModel !== parent ? item.clone() : item))
}

export function idOf(item: Attributes | null | undefined, Class: RowClass): unknown {
  return isModel(item) ? item.id : item && valuesFor(item, Class)[idAttributeOf(Class)]
}

/** The model for an item that is to join `parent`. A saved record has one parent, so a second gets a copy. */
export function toRow(item: unknown, Class: RowClass, options: EditOptions, parent?: Row, flag?: string): Row {
  if (isModel(item)) {
    const holder = parent && item.id !== undefined ? item.parentModel : undefined
    return holder && holder !== parent ? item.clone() : item
  }
  const isPlain =
    typeof item === 'object' && item && !Array.isArray(item) && !(item instanceof Model) && !modelsIn(item)
  // The row's `parse` may make attributes of anything.
  if (!isPlain && !options.parse)
    fail("a row must be a plain object, a NestedAttributesModel or one of Backbone's models.")
  const row = isBackboneModel(item)
    ? makeStandIn(item, Class, options)
    : makeRow(Class, isPlain && flag ? without(item, flag) : item, options)
  return isModel(row) ? row : fail("a collection's model must be a class that extends NestedAttributesModel.")
}

/** A collection's `model` may be a function that picks the class, and `new` refuses an arrow or a method. */
function makeRow(Class: Loose, attributes: unknown, options: EditOptions): unknown {
  return Class.prototype ? new Class(attributes, options) : Class.call(options.collection, attributes, options)
}

/** Fires `invalid` on the collection if `validate` objected to a row that was just made for it. */
export function isRefused(list: List, { validationError }: Row, options: RowOptions): boolean {
  if (validationError) list.trigger('invalid', list, validationError, { ...options, validationError })
  return !!validationError
}

/** What the items of a `set` come to. */
interface Matches {
  /** The row of each item, or false where `validate` refused to make one. */
  results: (Row | false)[]
  /** The rows that were there, if any item could be one of them. */
  present: Set<Row>
  /** The rows that are to be on screen, and those that came with their destroy flag. */
  named: Set<Row>
  doomed: Set<Row>
  updates: [row: Row, values: Attributes, item: Attributes][]
}

function match(list: List, items: Attributes[], before: Row[], options: RowOptions): Matches {
  const { add = true, merge = true, parse } = options
  const { parent, relation } = sourceOf(list).owner ?? {}
  // Plain values without an id can match no row, so adding them needs no index.
  const mayMatch = parse || items.some((item) => isModel(item) || idOf(item, list.model) != null)
  const present = new Set(mayMatch ? before : [])
  const removed = new Set(mayMatch && parent && relation ? coreList(parent, relation).removed : [])
  const byId = new Map([...removed, ...present].flatMap((row) => (row.id === undefined ? [] : [[String(row.id), row]])))
  const withId = (id: unknown): Row | undefined => (id == null ? undefined : byId.get(String(id)))

  const matches: Matches = { results: [], present, named: new Set(), doomed: new Set(), updates: [] }
  for (const item of items) {
    let row = present.has(item as Row) ? (item as Row) : withId(idOf(item, list.model))
    let isFresh = false
    if (!row) {
      if (!add) continue
      const made = toRow(item, list.model, { ...rowOptions(options), parse, collection: list }, parent, relation?.flag)
      if (made !== item && isRefused(list, made, options)) {
        matches.results.push(false)
        continue
      }
      // With `parse`, the id may show only now.
      row = withId(made.id) ?? made
      isFresh = row === made
      if (row.id !== undefined) byId.set(String(row.id), row)
    }
    if (!isFresh && row !== item && (merge || removed.has(row))) {
      const values = valuesFor(item, list.model)
      matches.updates.push([row, parse && !isModel(item) ? row.parse(values, options) : values, item])
    }
    matches.results.push(row)
    if (!relation || !isFlagged(item, relation.flag)) matches.named.add(row)
    else if (row.id !== undefined) matches.doomed.add(row)
  }
  return matches
}

/** The options of a collection's call that mean something to a row. */
function rowOptions(options: RowOptions): EditOptions {
  return without(options, 'add', 'remove', 'merge', 'at', 'parse', '~take')
}

/** Gives rows their new values. Returns whether that may have changed the order of the list's `comparator`. */
function update(list: List, updates: Matches['updates'], options: RowOptions): boolean {
  const comparator = comparatorOf(list)
  // A fetch passes this, to give the values as server data and not as edits.
  const take = options['~take'] as ((row: Row, values: Attributes) => void) | undefined
  let mayHaveMoved = false
  for (const [row, values, item] of updates) {
    const keys = typeof comparator === 'string' ? [comparator] : comparator ? Object.keys(values ?? {}) : []
    const before = keys.map((key) => row.get(key))
    if (take) take(row, values)
    else row.set(without(values, sourceOf(list).owner?.relation.flag), rowOptions(options))
    follow(item, row)
    mayHaveMoved ||= keys.some((key, index) => row.get(key) !== before[index])
  }
  return mayHaveMoved
}

/** Applies a collection's `set`, and returns the row that each item came to be. */
export function setRows(list: List, input: unknown, options: RowOptions): (Row | false)[] {
  const { add = true, remove = true, at } = options
  const source = sourceOf(list)
  const parent = source.owner?.parent
  const before = source.rows()
  const { results, present, named, doomed, updates } = match(list, itemsOf(input, parent), before, options)
  const wanted = [...named].filter((row) => !doomed.has(row))
  const staying = before.filter((row) => !doomed.has(row) && (!remove || named.has(row)))
  const joining = wanted.filter((row) => !present.has(row))
  const sorts = !!comparatorOf(list) && at == null && options.sort !== false
  const takesGivenOrder = add && remove && !sorts && at == null
  const index = at == null ? staying.length : at < 0 ? Math.max(at + before.length + 1, 0) : at
  const placed = takesGivenOrder ? wanted : [...staying.slice(0, index), ...joining, ...staying.slice(index)]

  const apply = (): void => {
    const mayHaveMoved = update(list, updates, options)
    const mustSort = sorts && (mayHaveMoved || joining.length > 0)
    const step = {
      rows: mustSort ? sorted(list, placed) : placed,
      options: without(options, 'parse', '~take'),
      named: joining,
      merged: updates.map(([row]) => row).filter((row) => present.has(row) && !doomed.has(row)),
      isSorted: mustSort || (takesGivenOrder && !isSameOrder(staying, placed)),
    }
    source.arrange(list, step, [...doomed])
  }
  if (parent) parent.transaction(apply)
  else apply()
  return results
}

/** Applies a collection's `reset` through `replace`, which fires no events of its own. */
export function asReset<T>(list: List, options: RowOptions, replace: () => T): T {
  const { owner } = sourceOf(list)
  const previousModels = list.models
  const result = replace()
  if (options.silent) return result
  const { left, joined } = difference(previousModels, list.models)
  list.trigger('reset', list, { ...without(options, '~take'), previousModels })
  if (owner) for (const row of [...left, ...joined]) bubble(owner.parent, owner.relation.key, row, options)
  return result
}

/** Like `setRows`, and the rows that leave are not destroyed. */
export function resetRows(list: List, input: unknown, options: RowOptions): (Row | false)[] {
  return asReset(list, options, () => {
    const before = list.models
    const results = setRows(list, input, { ...options, add: true, remove: true, silent: true, sort: false })
    const named = new Set(results)
    const source = sourceOf(list)
    if (source.owner) for (const row of before) stateOf(row).isDropped = !named.has(row)
    if (options.sort !== false) source.arrange(list, { rows: sorted(list, list.models), options: { silent: true } })
    return results
  })
}
