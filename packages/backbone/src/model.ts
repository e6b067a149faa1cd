import { type Json, Model, type RequestOptions, type SaveOptions } from 'nestform'
import { forgetChanged, startAnnouncing } from './announce.js'
import { firstData, readAttribute, readAttributes, writeAttributes } from './attributes.js'
import { expectConnected, valuesOf } from './backbone.js'
import { confirmByHand } from './baseline.js'
import { RowList } from './collection.js'
import { declare, expectDeclared, type ModelProps, serverFor } from './declare.js'
import { destroy } from './destroy.js'
import { type Events, emit, splitNames, withEvents } from './events.js'
import { addMembers, type Extended, makeCallable, subclass, takeSelf } from './extend.js'
import { fetchRecord, reload } from './fetch.js'
import { listOf } from './has-many.js'
import { givenCollection, holderOf, listsToTell } from './holders.js'
import { recordUrl, sync } from './http.js'
import { bubbleAbove } from './list-events.js'
import { copyMarks } from './marks.js'
import {
  type Attributes,
  type CallOptions,
  type EditOptions,
  isEqual,
  type Loose,
  only,
  readArguments,
  resultOf,
  type SerializeOptions,
  type SyncMethod,
  type SyncOptions,
  without,
} from './options.js'
import { declared, keptRows, placeOf, relationsOf } from './relations.js'
import { passes, recordRule } from './rules.js'
import { isFormSave, save, saveForm } from './save.js'
import { serialize } from './serialize.js'
import { core, type Row, stateOf } from './state.js'
import { discardNotes, transact } from './transaction.js'

/** The core's members that have another form here. */
type Replaced =
  'get' | 'set' | 'isNew' | 'save' | 'destroy' | 'toJSON' | 'clone' | 'validate' | 'transaction' | 'reload'

/** Declared again, because `Omit` turns a method into a property and loses its `this` type. */
interface Redeclared {
  /** Returns the subtree to the last `saveState()`, or else the last load or save. */
  undo(): void
  /** Sets the checkpoint that `undo()` returns to. */
  saveState(): void
  /** A deep copy as a new record: no ids and no removed rows. */
  duplicate(): this
}

interface BaseClass {
  new (
    load: (model: NestedAttributesModel) => Json,
  ): Omit<Model<Record<string, unknown>>, Replaced | keyof Redeclared> & Redeclared & Events
}

type Keys = (string | string[])[] | [test: (value: Loose, key: string) => unknown, context?: unknown]

const ENTITIES: Attributes = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#x27;', '`': '&#x60;' }

let lastCid = 0

/** The first step of a constructor. The `cid` is the model's own property, by which `_.isEqual` tells two apart. */
function prepare(model: NestedAttributesModel, ...args: unknown[]): void {
  model.preinitialize(...args)
  // Backbone counts from c1, and its collections take two models with one cid for the same. So ours has a zero.
  Object.assign(model, { cid: `${model.cidPrefix}0${++lastCid}` })
}

const Base = withEvents(
  Model.define({}, { dynamic: true, server: serverFor({}), validate: recordRule as never }),
) as BaseClass

/**
 * A nestform model that speaks the API of Backbone.NestedAttributesModel. The React hooks take it as it is.
 * @example
 * const Post = NestedAttributesModel.extend({
 *   urlRoot: '/posts',
 *   relations: [{ key: 'comments', relatedModel: () => Comment }],
 * })
 */
export class NestedAttributesModel extends Base {
  /** The attribute that holds the id. */
  declare idAttribute: string
  /** What `validate` last objected to, or `null`. */
  declare validationError: Loose
  /** Whether the server has yet to give it an id. Call it: the other half of the type only lets it pass for a `Model`. */
  declare isNew: (() => boolean) & boolean
  /** The class's own hook, if it has one. Otherwise the core's method. */
  declare validate: (...args: Loose[]) => Loose
  /** What its `cid` begins with. */
  declare cidPrefix: string

  static {
    // The core has these two in other forms, which a class body could not override.
    const members: Attributes & ThisType<NestedAttributesModel> = {
      isNew() {
        return this.id === undefined
      },
      get id() {
        return stateOf(this).overlay?.[this.idAttribute] ?? Reflect.get(core, 'id', this)
      },
    }
    addMembers(NestedAttributesModel.prototype, members)
    addMembers(NestedAttributesModel.prototype, { idAttribute: 'id', cid: '', cidPrefix: 'c', validationError: null })
    declared.set(NestedAttributesModel.prototype, [])
    makeCallable(NestedAttributesModel)
  }

  /**
   * Returns a subclass with these members.
   * @example const Comment = NestedAttributesModel.extend({ defaults: { body: '' } })
   */
  static extend<
    Parent extends new (
      ...args: never[]
    ) => NestedAttributesModel,
    Proto extends ModelProps,
    Statics extends object,
  >(
    this: Parent,
    protoProps?: Proto & ThisType<InstanceType<Parent> & Proto & Attributes>,
    staticProps?: Statics,
  ): Extended<Parent, Proto, Statics> {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that is being extended.
    const Child = subclass(this, protoProps, staticProps)
    declare(Child, Collection)
    return Child as never
  }

  /** Takes a record from the server, or the first values of a new one. */
  constructor(attributes?: Attributes | null, options?: EditOptions) {
    declare(new.target, Collection)
    expectConnected(options?.collection)
    let removeFlagged: (() => void) | undefined
    // The core does not call this for a row that it makes itself, from a response, a draft or a copy.
    const load = (model: NestedAttributesModel): Json => {
      stateOf(model)
      prepare(model, attributes, options)
      if (options?.collection) model.collection = options.collection as Collection
      const [data, remove] = firstData(model, attributes ?? undefined, options ?? {})
      removeFlagged = remove
      return data
    }
    super(Object.assign(load, { '~self': takeSelf(new.target) }))
    const state = stateOf(this)
    const relations = relationsOf(this)
    if (!removeFlagged) prepare(this, this.attributes, {})
    expectDeclared(this)
    if (removeFlagged) removeFlagged()
    else state.defaults = without(resultOf(this, 'defaults') ?? {}, ...relations.map(({ key }) => key))
    discardNotes(this)
    // The core makes a row's object on first use, but its `initialize` must not wait for that.
    for (const relation of relations) {
      keptRows(this, relation)
      if (relation.many) listOf(this, relation)
    }
    startAnnouncing(this)
    this.initialize(removeFlagged ? attributes : this.attributes, options ?? (removeFlagged ? undefined : {}))
    state.syncedEdits = state.edits
  }

  /** Called by the constructor, with its arguments, before anything else. */
  preinitialize(..._args: Loose[]): void {}

  /** Called by the constructor, with its arguments, once the attributes are set. */
  initialize(..._args: Loose[]): void {}

  /** The attributes as they are now, in a frozen object. Write through `set`. */
  get attributes(): Attributes {
    return Object.freeze(readAttributes(this))
  }

  /** The collection that holds it. */
  get collection(): RowList<NestedAttributesModel> | undefined {
    return holderOf(this) as Collection | undefined
  }

  set collection(list: RowList<NestedAttributesModel> | undefined) {
    givenCollection.set.call(this, list)
  }

  /** The attributes that the last `set` changed, with their new values. */
  get changed(): Attributes {
    return stateOf(this).changed
  }

  set changed(attributes: Attributes) {
    stateOf(this).changed = attributes
  }

  /** Whether the last `set` changed this attribute, or any. */
  hasChanged(key?: string): boolean {
    const { changed } = stateOf(this)
    return key == null ? Object.keys(changed).length > 0 : Object.hasOwn(changed, key)
  }

  /** A copy of `changed` or, given attributes, those of them that differ from the model's. False if there are none. */
  changedAttributes(attributes?: Attributes): Attributes | false {
    const current = stateOf(this).isChanging ? this.previousAttributes() : this.attributes
    const differing = Object.entries(attributes ?? {}).filter(([key, value]) => !isEqual(value, current[key]))
    const changed = attributes ? Object.fromEntries(differing) : { ...stateOf(this).changed }
    return Object.keys(changed).length > 0 && changed
  }

  /** An attribute as it was before the last `set`. */
  previous<T = Loose>(key: string): T {
    return this.previousAttributes()[key]
  }

  /** The attributes as they were before the last `set`. */
  previousAttributes(): Attributes {
    const { before } = stateOf(this)
    const entries = before ? Object.entries({ ...this.attributes, ...before }) : []
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  }

  /** Reads an attribute. A has-many is always a collection, and an absent has-one is `undefined`. */
  get<T = Loose>(key: string): T {
    return readAttribute(this, key) as T
  }

  /** Whether an attribute is neither `null` nor `undefined`. */
  has(key: string): boolean {
    return this.get(key) != null
  }

  /** An attribute as text for HTML. */
  escape(key: string): string {
    return String(this.get(key) ?? '').replace(/[&<>"'`]/g, (character) => ENTITIES[character] as string)
  }

  /** Whether it has these attributes, or its attributes pass this test. */
  matches(attributes: Attributes | ((attributes: Attributes) => unknown)): boolean {
    if (typeof attributes === 'function') return !!attributes(this.attributes)
    return Object.entries(attributes).every(([key, value]) => isEqual(this.get(key), value))
  }

  /** The names of its attributes. */
  keys(): string[] {
    return Object.keys(this.attributes)
  }

  /** These of its attributes, or those that pass a test. */
  pick(...keys: Keys): Attributes {
    const { attributes } = this
    const [test, context] = keys
    if (typeof test !== 'function') return only(attributes, keys.flat() as string[])
    return Object.fromEntries(Object.entries(attributes).filter(([key, value]) => test.call(context, value, key)))
  }

  /** Its attributes but these. */
  omit(...keys: Keys): Attributes {
    return without(this.attributes, ...Object.keys(NestedAttributesModel.prototype.pick.apply(this, keys)))
  }

  /**
   * Writes one attribute, or several in one step. Returns false if it was told to `validate`, and that objected.
   * @example post.set({ comments: [{ id: 5, body: 'Edited' }] }, { silent: true })
   */
  set(key: string, value: unknown, options?: EditOptions): this | false
  set(attributes: Attributes | null | undefined, options?: EditOptions): this | false
  set(first: unknown, second?: unknown, third?: unknown): this | false {
    const [given, options] = readArguments<EditOptions>(first, second, third)
    if (!given) return this
    const source = valuesOf(given)
    const attributes = options.unset ? Object.fromEntries(Object.keys(source).map((key) => [key, undefined])) : source
    if (options.validate && !passes(this, attributes, options)) return false
    forgetChanged(this)
    writeAttributes(this, attributes, options)
    return this
  }

  /** Removes an attribute. The rows of a relation leave the model, and are not destroyed. */
  unset(key: string, options?: EditOptions): this | false {
    return this.set(key, undefined, { ...options, unset: true })
  }

  /** Unsets every attribute but the id. Its former rows and collections no longer fire events on it. */
  clear(options?: EditOptions): this | false {
    const attributes = without(this.attributes, this.idAttribute, placeOf(this)?.relation.flag)
    return this.set(attributes, { ...options, unset: true, clear: true })
  }

  /** A deep copy with the same ids, edits and removed rows, and no listeners. */
  clone(): this {
    const copy = core.clone.call(this) as this
    copyMarks(this, copy)
    return copy
  }

  /** Runs `run` as one step, with its events at the end. If it throws, its edits are rolled back. */
  transaction<T>(run: () => T): T {
    return transact(this, run)
  }

  /**
   * The attributes, with relations as plain data.
   * @example post.toJSON({ nested: true }) // { id: 1, comments_attributes: [{ id: 5, _destroy: true }] }
   */
  toJSON(options?: SerializeOptions): Attributes {
    // JSON.stringify passes a key here.
    return serialize(this, typeof options === 'object' && options ? options : {})
  }

  /**
   * Fires events, here and on its collections, and `nested:change` on its ancestors too.
   * A `sync` tells it that the server has what is on screen.
   */
  override trigger(names: string, ...args: unknown[]): this {
    const state = stateOf(this)
    // An attribute's name may have a space in it.
    for (const name of names.startsWith('change:') && this.has(names.slice(7)) ? [names] : splitNames(names)) {
      if (name === 'sync') {
        const { isAnswering } = state
        state.isAnswering = false
        if (!isAnswering) confirmByHand(this)
        state.onSync?.()
      }
      const lists = listsToTell(this, name, args)
      emit(this, name, args)
      for (const list of lists) {
        if (name === 'destroy') list.remove(this, args[2] as EditOptions | undefined)
        emit(list, name, args)
      }
      if (name === 'nested:change') bubbleAbove(this, (args[0] ?? this) as Row, (args[1] ?? {}) as EditOptions)
    }
    return this
  }

  /** Turns a response into attributes. Override it for a server that wraps its records. */
  parse(response: Loose, _options?: EditOptions): Loose {
    return response
  }

  /** `urlRoot`, or else the collection's `url`, and then the id. */
  url(): string {
    return recordUrl(this)
  }

  /**
   * Makes each request, with `fetch` or the connected Backbone's `sync`.
   * An override must call `options.success(json)` or `options.error(xhr)`, or
   * return a promise of the JSON or the `Response`.
   */
  sync(method: SyncMethod, model: NestedAttributesModel, options: SyncOptions = {}): unknown {
    return sync.call(this, method, model, options)
  }

  /**
   * Sets the attributes and sends the record. Returns false if `validate` objects. Otherwise it resolves true, or
   * false for a 422, or rejects with a `SaveError`.
   * @example post.save({ title: 'Hello' }, { nested: true, success: close })
   */
  save(attributes: Attributes | null | undefined, options: CallOptions<this>): Promise<boolean> | false
  save(key: string, value: unknown, options?: CallOptions<this>): Promise<boolean> | false
  save(formOptions: SaveOptions<Model> & { send: unknown }): Promise<boolean>
  save(attributes?: Attributes | null): Promise<boolean> | false
  save(formOptions?: SaveOptions<Model>): Promise<boolean>
  save(first?: unknown, second?: unknown, third?: unknown): Promise<boolean> | false {
    const [attributes, options] = readArguments<CallOptions<NestedAttributesModel>>(first, second, third)
    if (isFormSave(first)) return saveForm(this, first, options)
    const filled = { validate: true, ...options }
    if (filled.validate !== false && !passes(this, attributes ?? {}, filled)) return false
    return save(this, attributes, filled)
  }

  /** Shows the server's record. New rows stay, and so does what is edited while it loads. */
  fetch(options: CallOptions<this> = {}): Promise<boolean> {
    return fetchRecord(this, options)
  }

  /** Loads the server's record and keeps every edit. Where both sides changed a value, see `conflicts`. */
  reload(options: RequestOptions = {}): Promise<void> {
    return reload(this, options)
  }

  /** Deletes the record on the server now, and takes it out of its collections. */
  destroy(options?: CallOptions<this>): Promise<boolean>
  destroy(options?: { signal?: AbortSignal | undefined }): Promise<boolean>
  destroy(options: object = {}): Promise<boolean> {
    return destroy(this, options as CallOptions<this>)
  }
}

/**
 * A list of models: the value of a has-many, or one that stands alone.
 * @example const Comments = Collection.extend({ model: Comment })
 */
export class Collection extends RowList<NestedAttributesModel> {
  static {
    Collection.prototype.model = NestedAttributesModel
    makeCallable(Collection)
  }
}
