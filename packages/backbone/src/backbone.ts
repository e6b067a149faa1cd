import type { Attributes, Loose } from './options.js'
import { isModel, type Row, type RowClass, stateOf } from './state.js'

// What this layer knows of the app's own Backbone, and of its models and collections.

/** The parts of Backbone that `connectBackbone` uses. */
export interface BackboneModule {
  Model: abstract new (...args: never[]) => object
  Collection: abstract new (...args: never[]) => object
  sync(method: Loose, target: Loose, options?: Loose): unknown
  $?: Loose
}

export const connection: { Backbone?: BackboneModule; hasWarned?: boolean } = {}

/** Warns once if there is a sign of a Backbone that was not connected: the global, or a `collection` of its own. */
export function expectConnected(collection?: unknown): void {
  if (connection.Backbone || connection.hasWarned) return
  if (!Reflect.get(globalThis, 'Backbone')?.Collection && !Object.hasOwn(Object(collection), '_byId')) return
  connection.hasWarned = true
  console.warn(
    "nestform: Backbone is loaded and not connected, so requests bypass Backbone.sync, and Backbone's collections " +
      'remove the wrong models. Call connectBackbone(Backbone) before you make a model.',
  )
}

/** One of Backbone's own models. */
interface BackboneModel {
  id?: unknown
  idAttribute: string
  attributes: Attributes
  changed: Attributes
  set(attributes: Attributes): unknown
  on(name: string, listener: () => unknown): unknown
}

export function isBackboneModel(value: Loose): value is BackboneModel {
  return typeof value?.set === 'function' && 'cid' in value && 'attributes' in value && !isModel(value)
}

/** The models of a collection, ours or Backbone's. Anything else has none. */
export function modelsIn(value: Loose): Loose[] | undefined {
  return typeof value?.reset === 'function' ? value.models : undefined
}

const standIns = new WeakMap<object, Row>()

/** The row that stands for one of Backbone's models, if one was made. Anything else stands for itself. */
export function standInOf<T>(value: T): T | Row {
  return standIns.get(value as object) ?? value
}

/** The attributes of a model, ours or Backbone's. Anything else stands for itself. */
export function valuesOf(item: Attributes): Attributes {
  return isModel(item) || isBackboneModel(item) ? item.attributes : item
}

/** A collection's `model` may be a function that picks the class, and has no `idAttribute`. */
export function idAttributeOf(Class: RowClass): string {
  return Class.prototype?.idAttribute ?? 'id'
}

/** An item's values for a row of this class. One of Backbone's models may keep its id under another name. */
export function valuesFor(item: Attributes, Class: RowClass): Attributes {
  const [values, name] = [valuesOf(item), idAttributeOf(Class)]
  return name && isBackboneModel(item) && item.id != null ? { ...values, [name]: values[name] ?? item.id } : values
}

/** Only a nestform model can be a row. */
export function makeStandIn(original: BackboneModel, Class: RowClass, options: Attributes): Row {
  const row = new Class(valuesFor(original, Class), { ...options, parse: false })
  if (!row.validationError) follow(original, row)
  return row
}

/** The app may go on using a Backbone model that it gave for a row, so each follows the other's changes. */
export function follow(original: unknown, row: Row): void {
  if (!isBackboneModel(original) || standIns.has(original)) return
  standIns.set(original, row)
  const withId = (changed: Attributes, { id }: { id?: unknown }, to: BackboneModel | Row): Attributes =>
    to.idAttribute && to.id == null && id != null ? { [to.idAttribute]: id, ...changed } : changed
  original.on('change', () => row.set(withId(original.changed, original, row)))
  original.on('destroy', () => {
    row.trigger('destroy', row, row.collection, {})
    // It has made its own request, so the parent has no removal to send.
    stateOf(row).isDropped = true
  })
  row.on('change', () => original.set(withId(stateOf(row).changed, row, original)))
}
