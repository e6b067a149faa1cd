import { type Collection, Model } from 'nestform'
import { isBackboneModel } from './backbone.js'
import type { Attributes, Loose } from './options.js'
import { core, isModel, type List, type Row, type RowClass, stateOf } from './state.js'

export type ListClass = new (rows?: undefined, options?: Attributes) => List

/**
 * One entry of `relations`.
 * @example { key: 'comments', relatedModel: () => Comment }
 */
export interface RelationOptions {
  /** The attribute that holds it. */
  key: string
  /** `'one'` for a has-one. Anything else is a has-many. */
  type?: string
  /** Returns the class of its rows. By default, the `model` of the collection's class. */
  relatedModel?: () => Loose
  /** Returns the class of its collection. */
  collectionType?: () => Loose
  /** The only keys of a row that are written, besides the destroy flag. List `id` too, or saved rows are doubled. */
  serialize_keys?: readonly string[]
  /** The flag on a removed row: `'_destroy'` by default. */
  destroy_action?: string
}

export interface Relation {
  key: string
  /** Its name in the core, which is the key unless models have a member of that name. */
  name: string
  many: boolean
  flag: string
  only: readonly string[] | undefined
  rowClass(): RowClass
  listClass(): ListClass
}

/** Where a row is in its parent. */
export interface Place {
  parent: Row
  relation: Relation
  isRemoved: boolean
}

/** The relations of each class, inherited ones included, by its prototype. */
export const declared = new WeakMap<object, readonly Relation[]>()

export function relationsOf(target: object | null): readonly Relation[] {
  return target ? (declared.get(target) ?? relationsOf(Object.getPrototypeOf(target))) : []
}

export function relationOf(model: object, key: string): Relation | undefined {
  return relationsOf(model).find((relation) => relation.key === key)
}

/** The core's list behind a has-many. */
export function coreList(model: Row, { name }: Relation): Collection<Row> {
  return core.get.call(model, name) as Collection<Row>
}

/** The rows on screen. A has-one has at most one. */
export function keptRows(model: Row, relation: Relation): Row[] {
  if (relation.many) return coreList(model, relation).toArray()
  const row = core.get.call(model, relation.name) as Row | null
  return row ? [row] : []
}

/** The rows that the next save will destroy. */
export function removedRows(model: Row, relation: Relation): Row[] {
  if (relation.many) return coreList(model, relation).removed.filter((row) => !stateOf(row).isDropped)
  const row = stateOf(model).flagged.get(relation.key)
  return row?.parentModel === (model as Model) && !keptRows(model, relation).length ? [row] : []
}

/** The model and every row on screen below it, parents first. */
export function treeOf(model: Row): Row[] {
  return [model, ...relationsOf(model).flatMap((relation) => keptRows(model, relation).flatMap(treeOf))]
}

export function rootOf(model: Model): Model {
  return model.parentModel ? rootOf(model.parentModel) : model
}

const knownPlaces = new WeakMap<Row, Place>()

/** Runs `read` with the row's place given, because finding that of a removed row takes a pass over the whole list. */
export function atPlace<T>(row: Row, place: Place, read: () => T): T {
  knownPlaces.set(row, place)
  try {
    return read()
  } finally {
    knownPlaces.delete(row)
  }
}

export function placeOf(row: Row): Place | undefined {
  if (knownPlaces.has(row)) return knownPlaces.get(row)
  const parent = row.parentModel
  if (!isModel(parent)) return undefined
  const relations = relationsOf(parent)
  const kept = relations.find((each) =>
    each.many ? coreList(parent, each).indexOf(row) >= 0 : keptRows(parent, each)[0] === row,
  )
  const relation = kept ?? relations.find((each) => removedRows(parent, each).includes(row))
  return relation && { parent, relation, isRemoved: !kept }
}

/** Whether a destroy flag is set, by Rails' reading of it. */
export function isSet(flag: unknown): boolean {
  return !!flag && !/^(0|f|false|off)$/i.test(String(flag))
}

/** Whether a row arrives with its destroy flag. One that has a parent only shows the flag while it is removed. */
export function isFlagged(item: unknown, flag: string): boolean {
  if (!(item instanceof Model))
    return isSet((isBackboneModel(item) ? item.attributes : (item as Attributes | null))?.[flag])
  return !item.parentModel && isSet(core.get.call(item, flag))
}
