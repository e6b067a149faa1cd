import type { Json } from 'nestform'
import { ownValues } from './attributes.js'
import { listOf } from './has-many.js'
import { only, type SerializeOptions } from './options.js'
import { atPlace, keptRows, type Relation, relationsOf, removedRows } from './relations.js'
import { type Row, stateOf } from './state.js'

/**
 * Writes a model through the `toJSON` of its collections and rows, which old model files override.
 * Kept rows come first and removed ones last, which is the order that a submission reads error indexes against.
 */
export function serialize(model: Row, options: SerializeOptions): Json {
  const json = ownValues(model)
  for (const relation of relationsOf(model)) {
    const { key, many } = relation
    const write = (row: Row): Json => whitelist(row.toJSON(options), relation)
    const writeRemoved = (row: Row): Json =>
      atPlace(row, { parent: model, relation, isRemoved: true }, () => write(row))
    const removed = options.nested || options.withDeleted ? removedRows(model, relation).map(writeRemoved) : []
    const name = options.nested ? `${key}_attributes` : key
    if (many) {
      const kept = listOf(model, relation)
        .toJSON(options)
        .map((row) => whitelist(row, relation))
      if (stateOf(model).unset.has(key) && !kept.length && !removed.length) continue
      json[name] = options.nested ? [...kept, ...removed] : kept
      if (options.withDeleted) json[`deleted_${key}`] = removed
    } else {
      const row = keptRows(model, relation).map(write)[0] ?? removed[0]
      if (row) json[name] = row
    }
  }
  return json
}

/** A row's relation passes under its key or as `<key>_attributes`, whichever of the two is listed. */
function whitelist(json: Json, { only: keys, flag, rowClass }: Relation): Json {
  if (!keys) return json
  const listed = new Set([flag, ...keys])
  for (const { key } of relationsOf(rowClass().prototype)) {
    const forms = [key, `${key}_attributes`]
    if (forms.some((form) => listed.has(form))) for (const form of [...forms, `deleted_${key}`]) listed.add(form)
  }
  return only(json, [...listed])
}
