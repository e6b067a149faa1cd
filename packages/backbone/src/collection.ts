import type { Id, Json } from 'nestform'
import { mergeResponse } from './baseline.js'
import { type Events, withEvents } from './events.js'
import { droppable, exchange, reportFailure } from './exchange.js'
import { type Extended, subclass } from './extend.js'
import { sendRequest } from './http.js'
import type { NestedAttributesModel } from './model.js'
import type {
  Attributes,
  CallOptions,
  EditOptions,
  FailedRequest,
  Loose,
  RowOptions,
  SerializeOptions,
  SyncMethod,
  SyncOptions,
} from './options.js'
import type { RowClass } from './relations.js'
import { during, Fetch, withoutFlagged } from './responses.js'
import { deletedRows, isList, looseRows, type RowSource, setSource, sourceOf } from './row-sources.js'
import { type RowInput, type RowsInput, resetRows, setRows, without } from './set-rows.js'
import { isModel } from './state.js'

type Row = NestedAttributesModel
type Visitor<T> = (this: Loose, row: Row, index: number, rows: Row[]) => T

/** A function of a row, or the attributes that it must have. */
type Test = Visitor<unknown> | Attributes

/** The members that `Collection.extend` gives a meaning to. */
export interface CollectionProps {
  /** The class of its rows. */
  model?: Loose
  /** What `fetch` loads, and what a row without a `urlRoot` adds its id to. */
  url?: string | (() => string)
  [own: string]: unknown
}

const Base = /* @__PURE__ */ withEvents(class {}) as new () => Events
const deleted = new WeakMap<RowList, RowList>()

/** All of `Collection` but its default `model`, which cannot be imported here without a cycle. */
export class RowList extends Base implements Iterable<Row> {
  /** The class of its rows. */
  declare model: RowClass

  /**
   * Returns a subclass with these members.
   * @example const Comments = Collection.extend({ model: Comment })
   */
  static extend<Parent extends typeof RowList, Proto extends CollectionProps, Statics extends object>(
    this: Parent,
    protoProps?: Proto & ThisType<InstanceType<Parent> & Proto & Attributes>,
    staticProps?: Statics,
  ): Extended<Parent, Proto, Statics> {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that is being extended.
    return subclass(this, this, protoProps, staticProps) as never
  }

  /** Makes a collection without a parent. That of a has-many is made by its model. */
  constructor(rows?: RowsInput, options: RowOptions & { model?: RowClass } = {}) {
    super()
    if (options.model) this.model = options.model
    setSource(this, (options.source as RowSource | undefined) ?? looseRows(this))
    const own = without(options, 'source')
    this.initialize(rows, own)
    if (rows) this.reset(rows, { silent: true, ...own })
  }

  /** Called by the constructor, with its arguments, before the rows are added. */
  initialize(..._args: Loose[]): void {}

  /** The rows, in a new array. */
  get models(): Row[] {
    return sourceOf(this).rows()
  }

  /** How many rows are on screen. */
  get length(): number {
    return this.models.length
  }

  /** The saved rows that the next nested save will destroy. Each answers `get('_destroy')` with true. */
  get deletedModels(): RowList {
    let list = deleted.get(this)
    if (!list) {
      // The class that `Collection` is, and not the app's, whose `initialize` expects a has-many.
      let Plain = this.constructor as typeof RowList
      while (Object.getPrototypeOf(Plain) !== RowList) Plain = Object.getPrototypeOf(Plain)
      list = new Plain(undefined, { model: this.model, source: deletedRows(this) })
      deleted.set(this, list)
    }
    return list
  }

  /** The row at `index`, which counts from the end when negative. */
  at(index: number): Row | undefined {
    return this.models.at(index)
  }

  /** The row that has this id or `cid`, or the id of this model or these attributes. */
  get(wanted: Id | RowInput | null | undefined): Row | undefined {
    if (wanted == null) return undefined
    const id = isModel(wanted)
      ? wanted.id
      : typeof wanted === 'object'
        ? wanted[this.model.prototype.idAttribute]
        : wanted
    return this.models.find(
      (row) => row === wanted || row.cid === wanted || (row.id !== undefined && String(row.id) === String(id)),
    )
  }

  /** Makes these the rows. They are matched by id and updated in place, and rows left out are removed. */
  set(rows: readonly RowInput[] | RowList, options?: RowOptions): Row[]
  set(row: RowsInput, options?: RowOptions): Row | undefined
  set(input: RowsInput, options: RowOptions = {}): unknown {
    if (input == null) return undefined
    const rows = options.parse && !isModel(input) ? this.parse(input, options) : input
    return asGiven(rows, setRows(this, rows, options))
  }

  /** Appends rows. A removed row comes back without its flag, and one that is there stays put. */
  add(rows: readonly RowInput[] | RowList, options?: RowOptions): Row[]
  add(row: RowInput, options?: RowOptions): Row
  add(input: RowsInput, options: RowOptions = {}): unknown {
    return this.set(input, { merge: false, ...options, add: true, remove: false })
  }

  /** Appends one row. */
  push(row: RowInput, options?: RowOptions): Row {
    return this.add(row, options)
  }

  /** Takes rows off the screen. A saved row of a has-many waits in `deletedModels`. */
  remove(rows: readonly (Id | RowInput)[], options?: EditOptions): Row[]
  remove(row: Id | RowInput | undefined, options?: EditOptions): Row | undefined
  remove(input: Loose, options: EditOptions = {}): unknown {
    const leaving = new Set([input].flat().flatMap((each) => this.get(each) ?? []))
    sourceOf(this).arrange(
      this.models.filter((row) => !leaving.has(row)),
      [],
      options,
    )
    return asGiven(input, [...leaving])
  }

  /** Like `set`, with one `reset` event. The rows that leave are not destroyed. */
  reset(rows?: RowsInput, options: RowOptions = {}): Row[] {
    return resetRows(this, options.parse && rows ? this.parse(rows, options) : rows, options)
  }

  /** The first row, or the first `count` rows. */
  first(): Row | undefined
  first(count: number): Row[]
  first(count?: number): unknown {
    return count === undefined ? this.at(0) : this.models.slice(0, count)
  }

  /** The last row, or the last `count` rows. */
  last(): Row | undefined
  last(count: number): Row[]
  last(count?: number): unknown {
    return count === undefined ? this.at(-1) : this.models.slice(Math.max(this.length - count, 0))
  }

  /** Calls `visit` for each row, which it may remove. */
  each(visit: Visitor<unknown>, context?: unknown): void {
    this.models.forEach(visit, context)
  }

  /** The same as `each`. */
  forEach(visit: Visitor<unknown>, context?: unknown): void {
    this.each(visit, context)
  }

  /** As on an array. Given a name, it is `pluck`. */
  map<T = Loose>(visit: Visitor<T> | string, context?: unknown): T[] {
    return typeof visit === 'string' ? this.pluck(visit) : this.models.map(visit, context)
  }

  /** The rows that pass a test, or have these attributes. */
  filter(test: Test, context?: unknown): Row[] {
    return this.models.filter(visitorOf(test), context)
  }

  /** The first row that passes a test, or has these attributes. */
  find(test: Test, context?: unknown): Row | undefined {
    return this.models.find(visitorOf(test), context)
  }

  /** One attribute of each row. */
  pluck(key: string): Loose[] {
    return this.models.map((row) => row.get(key))
  }

  /** The rows that have these attributes. */
  where(attributes: Attributes): Row[] {
    return this.filter(attributes)
  }

  /** The first row that has these attributes. */
  findWhere(attributes: Attributes): Row | undefined {
    return this.find(attributes)
  }

  /** The row's place on screen, or -1. */
  indexOf(row: Row | undefined): number {
    return this.models.indexOf(row as Row)
  }

  /** The rows in a new array. `useRows` and `<Rows>` read this. */
  toArray(): Row[] {
    return this.models
  }

  [Symbol.iterator](): Iterator<Row> {
    return this.models.values()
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
  sync(method: SyncMethod, list: RowList, options: SyncOptions = {}): unknown {
    return sendRequest(method, list, options)
  }

  /** Loads the rows from `url`, and keeps what is typed into them meanwhile. */
  fetch(options: CallOptions<this> = {}): Promise<boolean> {
    const { owner } = sourceOf(this)
    const fetches = new Map((owner ? [owner.parent] : this.models).map((model) => [model, new Fetch(model)]))
    const succeed = (response: unknown): true => {
      const items: Json[] = this.parse(response, options) ?? []
      const records = items.map((item) => this.model.prototype.parse(item, options))
      if (owner) fetches.get(owner.parent)?.take(withoutFlagged(owner.parent, { [owner.relation.key]: records }))
      else {
        const rows = records.map((record) => {
          const row = this.get(record)
          if (row && fetches.has(row)) fetches.get(row)?.take(withoutFlagged(row, record))
          else if (row) mergeResponse(row, withoutFlagged(row, record))
          return row ?? record
        })
        this[options.reset ? 'reset' : 'set'](rows, { ...options, parse: false } as RowOptions)
      }
      options.success?.call(options.context, this, response, options)
      this.trigger('sync', this, response, options)
      return true
    }
    const fail = (failure: FailedRequest): false => reportFailure(this, failure, options)
    return droppable(during([...fetches.values()], () => exchange<boolean>(this, 'read', options, { succeed, fail })))
  }
}

/** One row for one, and a list for a list. */
function asGiven(input: unknown, rows: Row[]): Row | Row[] | undefined {
  return Array.isArray(input) || isList(input) ? rows : rows[0]
}

function visitorOf(test: Test): Visitor<unknown> {
  if (typeof test === 'function') return test as Visitor<unknown>
  return (row) => Object.entries(test).every(([key, value]) => row.get(key) === value)
}
