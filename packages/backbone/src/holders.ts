import { listOf } from './has-many.js'
import { placeOf } from './relations.js'
import { isList } from './row-sources.js'
import { type List, type Row, stateOf } from './state.js'

/** The collection that a row is in. That of a has-many counts also while the row waits to be destroyed. */
export function holderOf(row: Row): List | undefined {
  const place = placeOf(row)
  return place?.relation.many ? listOf(place.parent, place.relation) : [...stateOf(row).holders][0]
}

/** The `collection` that a model was given. It is a property of the model's own, which Backbone will `delete`. */
export const givenCollection = {
  configurable: true,
  get(this: Row): List | undefined {
    return holderOf(this) ?? stateOf(this).collection
  },
  set(this: Row, list: List | undefined): void {
    stateOf(this).collection = list
    Object.defineProperty(this, 'collection', givenCollection)
  },
}

/** An `add` or a `remove` is about one collection. Any other event goes to all that hold the row. */
export function listsToTell(row: Row, name: string, args: unknown[]): List[] {
  if (name === 'add' || name === 'remove') return isList(args[1]) ? [args[1]] : []
  const place = placeOf(row)
  const owner = place?.relation.many && !place.isRemoved ? [listOf(place.parent, place.relation)] : []
  return [...owner, ...stateOf(row).holders]
}
