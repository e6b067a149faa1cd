import type { Id, Json } from 'nestform'
import { expectConnected, modelsIn, standInOf } from './backbone.js'
import { type Constructor, type Extended, subclass } from './extend.js'
import { fetchRows } from './fetch.js'
import { sync } from './http.js'
import {
  type Attributes,
  type CallOptions,
  type Comparator,
  type EditOptions,
  type Loose,
  type RowOptions,
  type SerializeOptions,
  type SyncMethod,
  type SyncOptions,
  without,
} from './options.js'
import { fail } from './problems.js'
import { Queries } from './queries.js'
import { sorted } from './row-order.js'
import { deletedRows, looseRows, type RowSource, setSource, sourceOf } from './row-sources.js'
import { idOf, isRefused, resetRows, setRows, toRow } from './set-rows.js'
import { comparatorOf, isModel, type Row, type RowClass } from './state.js'

/** A row as a collection takes it: a model, ours or Backbone's, or its attributes. */
type RowInput = Attributes

/** Several rows: an array, or a collection, ours or Backbone's. */
type Rows = readonly RowInput[] | { readonly models: readonly RowInput[] }

type RowsInput = RowInput | Rows | null | undefined

/** The members that `Collection.extend` gives a meaning to. */
export interface CollectionProps {
  /** The class of its rows. Without a parent, it may be a function that makes one. */
  model?: Loose
  /** What `fetch` loads, and what a row without a `urlRoot` adds its id to. */
  url?: string | (() => string)
  /** Keeps the rows sorted: by an attribute, by a function of one row, or by one that compares two. */
  comparator?: Comparator<Loose> | false | null
  [own: string]: unknown
}

const deleted = new WeakMap<object, unknown>()

/** All of `Collection` but the class of its rows, which is declared above this file. */
export class RowList<R extends Row> extends Queries<R> implements Iterable<R> {
  /** The class of its rows. */
  declare model: RowClass<R>
  /** The rows, in a new array. */
  declare readonly models: R[]

  /**
   * Returns a subclass with these members.
   * @example const Comments = Collection.extend({ model: Comment })
   */
  static extend<Parent extends Constructor, Proto extends CollectionProps, Statics extends object>(
    this: Parent,
    protoProps?: Proto & ThisType<InstanceType<Parent> & Proto & Attributes>,
    staticProps?: Statics,
  ): Extended<Parent, Proto, Statics> {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that is being extended.
    return subclass(this, protoProps, staticProps) as never
  }

  /** Makes a collection without a parent. That of a has-many is made by its model. */
  constructor(rows?: RowsInput, given?: (RowOptions & Pick<CollectionProps, 'model' | 'comparator'>) | null) {
    super()
    const options = given ?? {}
    const { model, comparator, '~source': source } = options
    const own = source ? without(options, '~source') : options
    expectConnected()
    setSource(this, (source as RowSource | undefined) ?? looseRows())
    // `_.isEqual` reads only own properties, and would take any two collections for the same.
    Object.defineProperty(this, 'models', { get: () => sourceOf(this).rows(), enumerable: true, configurable: true })
    this.preinitialize(rows, own)
    if (model) this.model = model
    if (comparator !== undefined) Object.assign(this, { comparator })
    this.initialize(rows, own)
    if (rows) this.reset(rows, { silent: true, ...own })
  }

  /** Called by the constructor, with its arguments, before anything else. */
  preinitialize(..._args: Loose[]): void {}

  /** Called by the constructor, with its arguments, before the rows are added. */
  initialize(..._args: Loose[]): void {}

  /** How many rows are on screen. */
  get length(): number {
    return this.models.length
  }

  [Symbol.iterator](): Iterator<R> {
    return this.models.values()
  }

  /** The saved rows that the next nested save will destroy. Each answers `get('_destroy')` with true. */
  get deletedModels(): RowList<R> {
    if (!deleted.has(this)) {
      // The class that `Collection` is, and not the app's, whose `initialize` expects a has-many.
      let plain = Object.getPrototypeOf(this)
      while (Object.getPrototypeOf(plain) !== RowList.prototype) plain = Object.getPrototypeOf(plain)
      deleted.set(this, new plain.constructor(undefined, { model: this.model, '~source': deletedRows(this) }))
    }
    return deleted.get(this) as RowList<R>
  }

  /** The row that has this id or `cid`, or the id of this model or these attributes. */
  get(wanted: Id | RowInput | null | undefined): R | undefined {
    if (wanted == null) return undefined
    const model = standInOf(wanted)
    const id = typeof wanted === 'object' ? idOf(wanted, this.model) : wanted
    return this.models.find(
      (row) => row === model || row.cid === wanted || (row.id !== undefined && String(row.id) === String(id)),
    )
  }

  /** Whether `get` finds a row. */
  has(wanted: Id | RowInput | null | undefined): boolean {
    return !!this.get(wanted)
  }

  /** Makes these the rows. They are matched by id and updated in place, and rows left out are removed. */
  set(rows: Rows, options?: RowOptions): R[]
  set(row: RowsInput, options?: RowOptions): R | undefined
  set(input: RowsInput, options: RowOptions = {}): unknown {
    if (input == null) return undefined
    const rows = options.parse && !isModel(input) ? this.parse(input, options) : input
    return asGiven(rows, setRows(this, rows, options))
  }

  /** Appends rows. A removed row comes back without its flag, and one that is there stays put. */
  add(rows: Rows, options?: RowOptions): R[]
  add(row: RowInput, options?: RowOptions): R
  add(input: RowsInput, options: RowOptions = {}): unknown {
    return this.set(input, { merge: false, ...options, add: true, remove: false })
  }

  /** Adds one row at the end, whatever the `comparator` says. */
  push(row: RowInput, options?: RowOptions): R {
    return this.add(row, { at: this.length, ...options })
  }

  /** Adds one row at the start. */
  unshift(row: RowInput, options?: RowOptions): R {
    return this.add(row, { at: 0, ...options })
  }

  /** Takes rows off the screen. A saved row of a has-many waits in `deletedModels`. */
  remove(rows: readonly (Id | RowInput)[], options?: EditOptions): R[]
  remove(row: Id | RowInput | undefined, options?: EditOptions): R | undefined
  remove(input: Loose, options: EditOptions = {}): unknown {
    // `get` is a scan, so many rows are looked up in an index first.
    const index = new Map<unknown, R>()
    for (const row of Array.isArray(input) ? this.models : []) index.set(row, row).set(row.id ?? row.cid, row)
    const leaving = new Set([input].flat().flatMap((each) => index.get(each) ?? this.get(each) ?? []))
    const rows = this.models.filter((row) => !leaving.has(row))
    sourceOf(this).arrange(this, { rows, named: [...leaving], options })
    return asGiven(input, [...leaving])
  }

  /** Removes the last row. */
  pop(options?: EditOptions): R | undefined {
    return this.remove(this.at(-1), options)
  }

  /** Removes the first row. */
  shift(options?: EditOptions): R | undefined {
    return this.remove(this.at(0), options)
  }

  /** Like `set`, with one `reset` event. The rows that leave are not destroyed. */
  reset(rows?: RowsInput, options: RowOptions = {}): R[] {
    return resetRows(this, options.parse && rows ? this.parse(rows, options) : rows, options) as R[]
  }

  /** Sorts the rows by the `comparator` again, as after an edit of what it reads. */
  sort(options: EditOptions = {}): this {
    if (!comparatorOf(this)) fail('sort() needs a comparator. Give the collection one.')
    sourceOf(this).arrange(this, { rows: sorted(this, this.models), isSorted: true, options })
    return this
  }

  /** Adds a row and saves it by itself. With `wait`, it is added once it has been saved. */
  create(attributes?: RowInput | null, options: CallOptions<R> & RowOptions = {}): R | false {
    const made = toRow(attributes ?? {}, this.model, { ...options, collection: this }) as R
    if (made !== attributes && isRefused(this, made, options)) return false
    const row = options.wait ? made : this.add(made, options)
    if (options.wait) row.collection ??= this
    const success: typeof options.success = (saved, response, answered) => {
      if (options.wait) this.add(saved, answered)
      options.success?.call(options.context, saved, response, answered)
    }
    const error: typeof options.error = (...args) => {
      options.error?.apply(options.context, args)
      // It hears only the events of its own rows.
      if (options.wait && !this.has(row)) this.trigger('error', ...args)
    }
    row.save(null, { ...options, success, error })
    return row
  }

  /** A collection without a parent, of the same class and with the same rows. */
  clone(): this {
    const Class = this.constructor as new (rows: R[], options: Attributes) => this
    return new Class(this.models, { model: this.model, comparator: comparatorOf(this) })
  }

  /** The `toJSON` of each row on screen. */
  toJSON(options?: SerializeOptions): Json[] {
    return this.models.map((row) => row.toJSON(options))
  }

  /** Turns a response into a list of attributes. Override it for a server that wraps its lists. */
  parse(response: Loose, _options?: EditOptions): Loose {
    return response
  }

  /** Makes the request of `fetch`. See the model's method of the same name. */
  sync(method: SyncMethod, list: RowList<R>, options: SyncOptions = {}): unknown {
    return sync.call(this, method, list, options)
  }

  /** Loads the rows from `url`, and keeps what is typed into them meanwhile. It takes the options of `set`, or `reset`. */
  fetch(options: CallOptions<this> & RowOptions = {}): Promise<boolean> {
    return fetchRows(this, options)
  }
}

/** One row for one, and a list for a list. */
function asGiven(input: unknown, rows: unknown[]): unknown {
  return Array.isArray(input) || modelsIn(input) ? rows : rows[0]
}
