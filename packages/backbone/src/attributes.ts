import { type Json, syncAdapterOf } from 'nestform'
import { announceIds } from './announce.js'
import { follow, standInOf, valuesFor, valuesOf } from './backbone.js'
import { listOf } from './has-many.js'
import { type Attributes, type EditOptions, only, resultOf, without } from './options.js'
import { fail } from './problems.js'
import { coreList, isFlagged, isSet, keptRows, placeOf, type Relation, relationOf, relationsOf } from './relations.js'
import { difference, sorted } from './row-order.js'
import { looseRows, setSource, sourceOf } from './row-sources.js'
import { passes } from './rules.js'
import { idOf, itemsOf, setRows, toRow } from './set-rows.js'
import { core, type Row, stateOf } from './state.js'
import { afterTransaction, note } from './transaction.js'

export function readAttribute(model: Row, key: string): unknown {
  const relation = relationOf(model, key)
  if (relation) return relation.many ? listOf(model, relation) : keptRows(model, relation)[0]
  const parent = model.parentModel
  if (parent && relationsOf(parent).some(({ flag }) => flag === key)) {
    const place = placeOf(model)
    if (place?.relation.flag === key) return place.isRemoved || undefined
  }
  const { defaults, overlay } = stateOf(model)
  const value = overlay && Object.hasOwn(overlay, key) ? overlay[key] : core.get.call(model, key)
  return value === undefined && defaults && Object.hasOwn(defaults, key) ? defaults[key] : value
}

/** The attributes that are not relations. */
export function ownValues(model: Row): Json {
  const place = placeOf(model)
  const { defaults, overlay } = stateOf(model)
  const stored = { ...defaults, ...core.toJSON.call(model), ...overlay }
  const values = without(stored, place?.relation.flag, ...relationsOf(model).map(({ key }) => key))
  return place?.isRemoved ? { ...values, [place.relation.flag]: true } : values
}

export function readAttributes(model: Row): Attributes {
  const related = relationsOf(model).map(({ key }) => [key, readAttribute(model, key)])
  return { ...ownValues(model), ...Object.fromEntries(related.filter(([, value]) => value)) }
}

/** The items under `deleted_<key>`, each with its flag. */
function deletedItems(attributes: Attributes, { key, flag, rowClass }: Relation): Attributes[] {
  return itemsOf(attributes[`deleted_${key}`]).map((item) => ({
    ...valuesFor(item, rowClass()),
    [flag]: true,
  }))
}

/**
 * A constructor's attributes as the core loads them. Rows are made here, so that their `initialize` gets their data.
 * Returns too what removes the flagged ones, once they are loaded.
 */
export function firstData(model: Row, given: Attributes | undefined, options: EditOptions): [Json, () => void] {
  let data: Attributes = { ...(options.parse && given ? model.parse(given, options) : given) }
  for (const [key, value] of Object.entries(resultOf<Attributes>(model, 'defaults') ?? {})) {
    if (!Object.hasOwn(data, key) || data[key] === undefined) data[key] = value
  }
  if (options.validate && !passes(model, data, options)) data = {}
  const removals: (() => void)[] = []
  for (const relation of relationsOf(model)) {
    const { key, many, flag } = relation
    const collection = many ? listOf(model, relation) : undefined
    const rows = new Map<unknown, Row>()
    for (const item of [...itemsOf(data[key], model), ...(many ? deletedItems(data, relation) : [])]) {
      const made = toRow(item, relation.rowClass(), { collection }, model, flag)
      const identity = made.id === undefined ? made : String(made.id)
      const row = rows.get(identity) ?? made
      if (!isFlagged(item, flag)) rows.set(identity, row)
      else if (row.id !== undefined) {
        rows.set(identity, row)
        removals.push(() => (many ? coreList(model, relation).remove(row) : destroyOne(model, relation, row, {})))
      }
    }
    if (many) delete data[`deleted_${key}`]
    const loaded = [...rows.values()]
    if (data[key] !== undefined || rows.size) data[key] = collection ? sorted(collection, loaded) : (loaded[0] ?? null)
  }
  return [data, () => removals.forEach((remove) => void remove())]
}

export function writeAttributes(model: Row, attributes: Attributes, options: EditOptions): void {
  const { idAttribute } = model
  const relations = relationsOf(model)
  const place = placeOf(model)
  const takeServerKeys = serverKeys(model, attributes, options)
  const write = (): void => {
    for (const [key, value] of Object.entries(attributes)) {
      const relation = relations.find((each) => each.key === key || (each.many && `deleted_${each.key}` === key))
      // The core reads nested attributes, but would not mark a has-one as flagged.
      const doomed = relations.find(
        (each) => !each.many && key === `${each.key}_attributes` && isFlagged(value, each.flag),
      )
      if (doomed) writeOne(model, doomed, value, options)
      else if (relation?.key === key && !relation.many) writeOne(model, relation, value, options)
      else if (relation?.key === key) {
        stateOf(model).unset[options.unset ? 'add' : 'delete'](key)
        if (options.unset) cutLoose(model, relation)
        else if (value !== undefined)
          listOf(model, relation).set([...itemsOf(value, model), ...deletedItems(attributes, relation)], options)
      } else if (relation) {
        if (!(relation.key in attributes))
          setRows(listOf(model, relation), deletedItems(attributes, relation), { ...options, remove: false })
      } else if (key === place?.relation.flag) {
        if (isSet(value) !== place.isRemoved) toggleRemoval(model, place.parent, place.relation, isSet(value), options)
      } else if (key !== idAttribute) writeValue(model, key, value, options)
    }
  }
  // One plain value stays outside a transaction, so that a history can join a run of typing into one step.
  const [first, ...others] = Object.keys(attributes)
  if (first && !others.length && !relationOf(model, first) && first !== place?.relation.flag) write()
  else model.transaction(write)
  takeServerKeys()
}

/** The id and `lock_version` are the server's to give, so the core takes them as server data and not as edits. */
function serverKeys(model: Row, attributes: Attributes, options: EditOptions): () => void {
  const { id, idAttribute } = model
  const given = attributes[idAttribute]
  if (id !== undefined && idAttribute in attributes && String(given) !== String(id)) {
    fail(`a saved model keeps its id (${id}). Use duplicate() for a new record, or make a model for the other one.`)
  }
  const keys = [idAttribute, 'lock_version'].filter(
    (key) => attributes[key] != null && String(attributes[key]) !== String(core.get.call(model, key)),
  )
  return () => {
    if (!keys.length) return
    if (keys.includes(idAttribute)) note(model, idAttribute, { options })
    afterTransaction(() => {
      syncAdapterOf(model).confirmValues(only(attributes, keys))
      announceIds(model)
    })
  }
}

const setOne = core.set as (this: Row, name: string, value: unknown) => void

function writeValue(model: Row, key: string, value: unknown, options: EditOptions): void {
  const { defaults } = stateOf(model)
  const before = core.get.call(model, key)
  if (defaults && value === undefined) delete defaults[key]
  else if (before === undefined && value === defaults?.[key]) return
  // The core reports a lone edit before it returns, so the options must be there first.
  const withdraw = note(model, key, { options, from: readAttribute(model, key) })
  try {
    setOne.call(model, key, value)
  } finally {
    if (Object.is(before, core.get.call(model, key))) withdraw()
  }
}

function writeOne(model: Row, relation: Relation, given: unknown, options: EditOptions): void {
  const value = standInOf(given as Attributes | null | undefined)
  const [current] = keptRows(model, relation)
  const Class = relation.rowClass()
  const id = idOf(value, Class)
  const isCurrent = current && (value === current || (id != null && String(id) === String(current.id)))
  if (isCurrent && value && value !== current) {
    current.set(without(valuesOf(value), relation.flag), options)
    follow(value, current)
  }
  const row = isCurrent ? current : value == null ? undefined : toRow(value, Class, {}, model, relation.flag)
  if (row && isFlagged(value, relation.flag)) destroyOne(model, relation, row, options)
  else putOne(model, relation, row, options)
}

function putOne(model: Row, relation: Relation, row: Row | undefined, options: EditOptions): void {
  const before = keptRows(model, relation)
  if (before[0] === row) return
  setOne.call(model, relation.name, row ?? null)
  const { left, joined } = difference(before, keptRows(model, relation))
  for (const each of [...left, ...joined]) note(model, each, { options })
}

function destroyOne(model: Row, relation: Relation, row: Row, options: EditOptions): void {
  putOne(model, relation, row, { silent: true })
  // The core may have put in the row that it already had under this id.
  const [held = row] = keptRows(model, relation)
  putOne(model, relation, undefined, options)
  stateOf(model).flagged.set(relation.key, held)
}

function toggleRemoval(row: Row, parent: Row, relation: Relation, isRemoved: boolean, options: EditOptions): void {
  if (relation.many) listOf(parent, relation)[isRemoved ? 'remove' : 'add'](row, options)
  else if (isRemoved) destroyOne(parent, relation, row, options)
  else putOne(parent, relation, row, options)
}

/** Unsets a has-many. Its collection keeps the rows and loses its parent, and none of them is destroyed. */
function cutLoose(model: Row, relation: Relation): void {
  const list = listOf(model, relation)
  const rows = list.models
  const held = coreList(model, relation)
  held.clear()
  for (const row of held.removed) stateOf(row).isDropped = true
  stateOf(model).lists.delete(relation.key)
  setSource(list, looseRows())
  sourceOf(list).arrange(list, { rows, options: { silent: true } })
}
