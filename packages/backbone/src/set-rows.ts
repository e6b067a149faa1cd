import { Model } from 'nestform'
import { bubble } from './announce.js'
import type { RowList } from './collection.js'
import type { NestedAttributesModel } from './model.js'
import type { Attributes, EditOptions, RowOptions } from './options.js'
import { fail } from './problems.js'
import { isFlagged, type RowClass } from './relations.js'
import { difference, isList, sourceOf } from './row-sources.js'
import { isModel, stateOf } from './state.js'

type Row = NestedAttributesModel

/** A row as a collection takes it: a model, or its attributes. */
export type RowInput = Row | Attributes

/** One row, several, or another collection. */
export type RowsInput = RowInput | readonly RowInput[] | RowList | null | undefined

export function itemsOf(input: unknown, parent?: Row): RowInput[] {
  if (!isList(input)) return input == null ? [] : Array.isArray(input) ? input : [input as RowInput]
  const owner = sourceOf(input).owner?.parent
  // Taking its new rows would empty another parent's list.
  return input.models.map((row) => (parent && owner && owner !== parent ? row.clone() : row))
}

export function without(attributes: Attributes, ...keys: (string | undefined)[]): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([key]) => !keys.includes(key)))
}

/** The model for an item that is to join `parent`. A saved record has one parent, so a second gets a copy. */
export function toRow(item: unknown, Class: RowClass, options: EditOptions, parent?: Row, flag?: string): Row {
  if (isModel(item)) {
    const holder = parent && item.id !== undefined ? item.parentModel : undefined
    return holder && holder !== parent ? item.clone() : item
  }
  if (
    typeof item !== 'object' ||
    !item ||
    Array.isArray(item) ||
    item instanceof Model ||
    ('cid' in item && 'attributes' in item)
  ) {
    fail('a row must be a plain object or a NestedAttributesModel.')
  }
  return new Class(without(item, flag), options)
}

/** Applies a collection's `set`, and returns the row that each item came to be. */
export function setRows(list: RowList, input: unknown, options: RowOptions): Row[] {
  const { add = true, remove = true, merge = true, at, parse, ...passed } = options
  const source = sourceOf(list)
  const { parent, relation } = source.owner ?? {}
  const { idAttribute } = list.model.prototype as Row
  const before = source.rows()
  const items = itemsOf(input, parent)
  const idOf = (item: RowInput): unknown => (isModel(item) ? item.id : item?.[idAttribute])
  // Plain values without an id can match no row, so adding them needs no index.
  const mayMatch = parse || items.some((item) => isModel(item) || idOf(item) != null)
  const present = new Set(mayMatch ? before : [])
  const byId = new Map<string, Row>()
  for (const row of mayMatch ? [...source.spare(), ...before] : []) {
    if (row.id !== undefined) byId.set(String(row.id), row)
  }

  const [named, doomed] = [new Set<Row>(), new Set<Row>()]
  const updates: [Row, Attributes][] = []
  for (const item of items) {
    const id = idOf(item)
    let row = present.has(item as Row) ? (item as Row) : id == null ? undefined : byId.get(String(id))
    if (!row) {
      if (!add) continue
      row = toRow(item, list.model, { ...passed, parse, collection: list }, parent, relation?.flag)
      // With `parse`, the id may show only now.
      const twin = row.id === undefined ? undefined : byId.get(String(row.id))
      if (twin && merge) updates.push([twin, row.attributes])
      row = twin ?? row
      if (row.id !== undefined) byId.set(String(row.id), row)
    } else if (row !== item && (merge || !present.has(row))) {
      updates.push([row, isModel(item) ? item.attributes : parse ? row.parse(item, options) : item])
    }
    if (!relation || !isFlagged(item, relation.flag)) named.add(row)
    else if (row.id !== undefined) doomed.add(row)
  }

  const joining = [...named].filter((row) => !present.has(row))
  const staying = before.filter((row) => !remove || named.has(row))
  const index = at === undefined ? staying.length : at < 0 ? Math.max(at + staying.length + 1, 0) : at
  const rows =
    add && remove && at === undefined ? [...named] : [...staying.slice(0, index), ...joining, ...staying.slice(index)]
  const apply = (): void => {
    for (const [row, values] of updates) row.set(without(values, relation?.flag), passed)
    source.arrange(
      rows.filter((row) => !doomed.has(row)),
      [...doomed],
      without(options, 'parse'),
    )
  }
  if (parent) parent.transaction(apply)
  else apply()
  return [...named, ...doomed]
}

/** Applies a collection's `reset`. The rows that leave are not destroyed. */
export function resetRows(list: RowList, input: unknown, options: RowOptions): Row[] {
  const { owner } = sourceOf(list)
  const previousModels = list.models
  const rows = setRows(list, input, { ...options, silent: true })
  const { left, joined } = difference(previousModels, list.models)
  if (owner) for (const row of left) stateOf(row).isDropped = !rows.includes(row)
  if (options.silent) return rows
  list.trigger('reset', list, { ...options, previousModels })
  if (owner) for (const row of [...left, ...joined]) bubble(owner.parent, owner.relation, row, options)
  return rows
}
