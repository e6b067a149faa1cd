import type { Json, RequestOptions } from 'nestform'

/** A value that old model files use freely: an attribute, an event's argument, a method's result. */
// biome-ignore lint/suspicious/noExplicitAny: attributes are free-form, and `unknown` would need a cast at each read.
export type Loose = any

/** Attributes by name. */
export type Attributes = Record<string, Loose>

/** The options of an edit. They reach its listeners, with any of your own. */
export interface EditOptions {
  /** Fires no event. React still renders the change. */
  silent?: boolean
  /** Asks `validate` first, and changes nothing if it objects. */
  validate?: boolean
  /** Passes the data through `parse` first. */
  parse?: boolean
  [own: string]: unknown
}

/** The options of a collection's `add` and `set`. */
export interface RowOptions extends EditOptions {
  /** Where new rows go. By default, at the end. */
  at?: number
  /** `false` skips rows that are not there yet. */
  add?: boolean
  /** `false` keeps the rows that were left out. */
  remove?: boolean
  /** Whether a row that is there takes the new values: true for `set`, and false for `add`. */
  merge?: boolean
  /** `false` leaves the `comparator` out of it. */
  sort?: boolean
}

/** What a collection is sorted by: an attribute, a function that gives a row's key, or one that compares two rows. */
export type Comparator<Row> = string | ((this: Loose, a: Row, b: Row) => unknown)

/** The options of `toJSON`. */
export interface SerializeOptions {
  /** Writes relations as `<key>_attributes`, with the removed rows flagged after the kept ones. */
  nested?: boolean
  /** Adds a `deleted_<key>` list for each has-many, which `set` and the constructor read back. */
  withDeleted?: boolean
}

/** What `sync` is asked to do. */
export type SyncMethod = 'create' | 'read' | 'update' | 'patch' | 'delete'

/** A failed request, under the names that a jqXHR has. */
export interface FailedRequest {
  /** 0 when there was no response. */
  status: number
  /** The status in words, `'abort'`, `'redirect'` for one that was not followed, or `'not_saved'`. */
  statusText?: string
  /** The body as it came. */
  responseText?: string
  /** The body, if it is JSON. */
  responseJSON?: Loose
  /** What was thrown, if anything was. */
  cause?: unknown
}

/** What a request may be given besides its callbacks. */
export interface TransportOptions extends EditOptions, SerializeOptions, RequestOptions {
  /** Used in place of `url`. */
  url?: string
  /** Added to the request, and used in place of the defaults of the same name. */
  headers?: HeadersInit
  /** As for `fetch`. */
  credentials?: RequestCredentials
  /** `'follow'` lets a PUT, PATCH or DELETE follow a redirect, which repeats it unless the status is 303. */
  redirect?: RequestRedirect
  /** The query of a `fetch`. */
  data?: string | Json
  /** The body, in place of `toJSON(options)`. */
  attrs?: Json
}

/** The options of `save`, `fetch` and `destroy`. */
export interface CallOptions<Target> extends TransportOptions {
  /** Sends only the attributes given to `save`, with PATCH. */
  patch?: boolean
  /** Leaves the model and its collection as they are until the server has agreed. */
  wait?: boolean
  /** Called once the response has been applied, before the `sync` event. */
  success?(target: Target, response: Loose, options: CallOptions<Target>): void
  /** Called when the request fails, before the `error` event. */
  error?(target: Target, failure: FailedRequest, options: CallOptions<Target>): void
}

/** What `sync` is given. It must call one of the two callbacks. */
export interface SyncOptions extends TransportOptions {
  /** Takes the response's JSON and, as from jQuery, `'nocontent'` for a 204. */
  success?(response?: unknown, textStatus?: string): void
  /** Takes a jqXHR, an XMLHttpRequest or an exception. */
  error?(failure?: unknown): void
}

/** A model or a collection, as a request sees it. */
export interface Syncing {
  on(name: string, listener: () => unknown): unknown
  off(name: string, listener: () => unknown): unknown
  trigger(name: string, ...args: unknown[]): unknown
  parse(response: Loose, options?: EditOptions): Loose
  sync(method: SyncMethod, target: Loose, options: SyncOptions): unknown
}

export function without(attributes: Attributes, ...keys: (string | undefined)[]): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([key]) => !keys.includes(key)))
}

/** Those of the attributes that have these keys. */
export function only(attributes: Attributes, keys: readonly string[]): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([key]) => keys.includes(key)))
}

/** Compares arrays, plain objects and dates by content. */
export function isEqual(a: Loose, b: Loose): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b
  const isData = (value: Loose): boolean => Array.isArray(value) || value?.constructor === Object
  if (!isData(a) || a.constructor !== b?.constructor) return Object.is(a, b)
  return Object.keys({ ...a, ...b }).every((key) => isEqual(a[key], b[key]))
}

/** Reads a property that may be given as a value or as a method, such as `url` and `defaults`. */
export function resultOf<T>(target: object, name: string): T | undefined {
  const value = Reflect.get(target, name)
  return typeof value === 'function' ? value.call(target) : value
}

/** Reads arguments of the form `(key, value, options)` or `(attributes, options)`. */
export function readArguments<T>(first: unknown, second: unknown, third: unknown): [Attributes | undefined, T] {
  const isKey = typeof first === 'string' || typeof first === 'number'
  const [attributes, options] = isKey ? [{ [first]: second }, third] : [first, second]
  return [(attributes ?? undefined) as Attributes | undefined, (options ?? {}) as T]
}
