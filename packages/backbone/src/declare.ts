import { hasMany, hasOne, Model, rails, type Server } from 'nestform'
import { type Attributes, type EditOptions, type Loose, resultOf } from './options.js'
import { fail } from './problems.js'
import { declared, type ListClass, type Relation, type RelationOptions, relationOf, relationsOf } from './relations.js'
import type { Row, RowClass } from './state.js'

/** The members that `extend` gives a meaning to. Any others become methods and properties of the class. */
export interface ModelProps {
  /** The models that this one owns. A subclass adds to its parent's. */
  relations?: readonly RelationOptions[] | (() => readonly RelationOptions[])
  /** The values of attributes that the data leaves out. */
  defaults?: Attributes | (() => Attributes)
  /** `'id'` by default. `false` is for a form that never gets an id, such as a login. */
  idAttribute?: string | false
  /** The URL that the id is added to. */
  urlRoot?: string | (() => string)
  /** The whole URL. */
  url?: string | (() => string)
  /** Returns something when the attributes are invalid: a message, a list of them, or messages by attribute. */
  validate?(attributes: Attributes, options: EditOptions): unknown
  /** What `i` counts in this root's error keys such as `comments[i].body`. Rails 7.1 and earlier need `'changed'`. */
  errorIndex?: 'payload' | 'changed'
  /** Whether the controller loads the rows before it assigns them, so that Rails numbers errors in load order. */
  preloaded?: boolean
  /** `'accept'` lets this root's form count as saved although the response lacks an edit, as `save()` always does. */
  unapplied?: 'report' | 'accept'
  [own: string]: unknown
}

/** The members of a prototype that the core must be told of. */
const SETTINGS = ['relations', 'idAttribute', 'errorIndex', 'preloaded', 'unapplied']

/** Members that give way to a relation of the same name, whose drafts and errors are kept under that name. */
const OPTIONAL_MEMBERS = [
  ...['bind', 'unbind', 'changed', 'previous', 'escape', 'matches'],
  ...['keys', 'values', 'pairs', 'invert', 'pick', 'omit', 'chain', 'isEmpty'],
]

/** This layer writes its own payload, so the core's order of rows only decides what an error's index counts. */
export function serverFor({ errorIndex, preloaded, unapplied }: Attributes): Server {
  const removedRows = preloaded ? 'inPlace' : 'last'
  return { ...rails({ wireNames: 'declared', errorIndex, unapplied }), rootKey: false, removedRows }
}

/**
 * Tells the core of a class, by putting a `Model.define` between it and its parent. Only `extend` can do so at once:
 * any other class is still being written when it is made, and is declared on first use. `Plain` is `Collection`.
 */
export function declare(Class: Loose, Plain: ListClass): void {
  const { prototype } = Class
  if (declared.has(prototype)) return
  const above = Object.getPrototypeOf(prototype)
  declare(above.constructor, Plain)
  const isTaken = (key: string): boolean => {
    const before = relationOf(above, key)
    if (before) return before.name !== key
    if (OPTIONAL_MEMBERS.includes(key)) return Object.hasOwn(prototype, key)
    return key in prototype || key === 'then'
  }
  const given = Object.hasOwn(prototype, 'relations') ? resultOf<RelationOptions[]>(prototype, 'relations') : []
  const own = (given ?? []).map((options) => readRelation(options, isTaken, Plain))
  // The core finds a definition through the class's static parents, which CoffeeScript does not set.
  Object.setPrototypeOf(Class, above.constructor)
  if (SETTINGS.some((name) => Object.hasOwn(prototype, name))) {
    const options = { idAttribute: prototype.idAttribute, server: serverFor(prototype) }
    const Defined: Loose = Model.define.call(above.constructor, shapeOf(own), options)
    Object.setPrototypeOf(Class, Defined)
    Object.setPrototypeOf(prototype, Defined.prototype)
  }
  const inherited = relationsOf(above).filter(({ key }) => !own.some((each) => each.key === key))
  declared.set(prototype, [...inherited, ...own])
}

/** A relation that the core was not told of would be kept as plain data, and never sent as nested attributes. */
export function expectDeclared(model: Row): void {
  const late = resultOf<RelationOptions[]>(model, 'relations')?.find(({ key }) => !relationOf(model, key))
  if (late) fail(`the relation ${late.key} was added after its class was made. Give it to extend().`)
  if (model.idAttribute !== Object.getPrototypeOf(model).idAttribute) {
    fail('idAttribute was set on a model, where it has no effect. Give it to extend(), or make it a getter.')
  }
}

function readRelation(options: RelationOptions, isTaken: (name: string) => boolean, Plain: ListClass): Relation {
  const { key, type, relatedModel, collectionType, serialize_keys: only, destroy_action: flag = '_destroy' } = options
  if (typeof key !== 'string' || !key) fail("a relation needs a key, such as { key: 'comments' }.")
  const resolve = (given: Loose, Kind: Loose, option: string, base: string): Loose => {
    const isClass = (value: Loose): boolean => value === Kind || value?.prototype instanceof Kind
    const found = typeof given === 'function' && !isClass(given) ? given.call(options) : given
    return isClass(found) ? found : fail(`the ${option} of ${key} must give a class that extends ${base}.`)
  }
  const listClass = (): ListClass => resolve(collectionType ?? Plain, Plain, 'collectionType', 'Collection')
  const rowClass = (): RowClass => {
    const given = relatedModel ?? (() => listClass().prototype.model)
    const Class = resolve(given, Plain.prototype.model, 'model', 'NestedAttributesModel')
    declare(Class, Plain)
    return Class
  }
  return { key, name: isTaken(key) ? `${key}Relation` : key, many: type !== 'one', flag, only, rowClass, listClass }
}

/** The same relations, as `Model.define` takes them. */
function shapeOf(relations: readonly Relation[]): object {
  return Object.fromEntries(
    relations.map(({ key, name, many, flag, only, rowClass }) => {
      const options = { wireName: key, destroyKey: flag, only: only?.flatMap(withPlainKey) }
      return [name, many ? hasMany(rowClass, options) : hasOne(rowClass, options)]
    }),
  )
}

/** A whitelist names a row's relation as it is written, which may be `replies_attributes`. */
function withPlainKey(key: string): string[] {
  return [key, key.replace(/_attributes$/, '')]
}
