import { type Events, withEvents } from './events.js'
import { takeSelf } from './extend.js'
import { type Attributes, isEqual, type Loose } from './options.js'
import { sortedBy } from './row-order.js'
import type { Row } from './state.js'

type Visitor<R, T> = (this: Loose, row: R, index: number, rows: R[]) => T

/** A function of a row, the name of an attribute, or the attributes that a row must have. */
type Query<R, T = unknown> = Visitor<R, T> | string | Attributes

function visitorOf<R extends Row>(query: Query<R> | undefined, context?: unknown): Visitor<R, Loose> {
  if (typeof query === 'function') return query.bind(context)
  if (typeof query === 'string') return (row) => row.get(query)
  return (row) => Object.entries(query ?? {}).every(([key, value]) => isEqual(row.get(key), value))
}

/** The row whose key `pick` picks. With no such row, what that gives for no numbers. */
function extreme<R>(rows: R[], keyOf: Visitor<R, unknown>, pick: (...keys: number[]) => number): R | number {
  const keys = rows.map(keyOf).map(Number)
  const best = keys.reduce((soFar, key) => (Number.isNaN(key) ? soFar : pick(soFar, key)), pick())
  return rows[keys.indexOf(best)] ?? best
}

const Base = /* @__PURE__ */ withEvents(
  class {
    constructor() {
      // biome-ignore lint/correctness/noConstructorReturn: it becomes `this` in the constructor of each subclass.
      return takeSelf(new.target) ?? this
    }
  },
) as new () => Events

/** The methods of a collection that only read its rows. Most are Underscore's. */
export abstract class Queries<R extends Row> extends Base implements Iterable<R> {
  /** The rows, in a new array. */
  abstract get models(): R[]

  static {
    const aliases = {
      collect: 'map',
      inject: 'reduce',
      foldl: 'reduce',
      detect: 'find',
      select: 'filter',
      all: 'every',
      any: 'some',
    }
    for (const [alias, name] of Object.entries({ ...aliases, contains: 'includes', include: 'includes' })) {
      const method = Object.getOwnPropertyDescriptor(Queries.prototype, name) as PropertyDescriptor
      Object.defineProperty(Queries.prototype, alias, method)
    }
  }

  /** How many rows are on screen. */
  get length(): number {
    return this.models.length
  }

  size(): number {
    return this.length
  }

  isEmpty(): boolean {
    return !this.length
  }

  /** The row at `index`, which counts from the end when negative. */
  at(index: number): R | undefined {
    return this.models.at(index)
  }

  /** The first row, or the first `count` rows. */
  first(): R | undefined
  first(count: number): R[]
  first(count?: number): unknown {
    return count === undefined ? this.at(0) : this.models.slice(0, count)
  }

  /** The last row, or the last `count` rows. */
  last(): R | undefined
  last(count: number): R[]
  last(count?: number): unknown {
    return count === undefined ? this.at(-1) : this.models.slice(Math.max(this.length - count, 0))
  }

  /** All but the first `count` rows. */
  rest(count = 1): R[] {
    return this.slice(count)
  }

  /** All but the last `count` rows. */
  initial(count = 1): R[] {
    return this.slice(0, Math.max(this.length - count, 0))
  }

  slice(start?: number, end?: number): R[] {
    return this.models.slice(start, end)
  }

  without(...rows: R[]): R[] {
    return this.models.filter((row) => !rows.includes(row))
  }

  /** Calls `visit` for each row, which it may remove. */
  each(visit: Visitor<R, unknown>, context?: unknown): void {
    this.models.forEach(visit, context)
  }

  /** The same as `each`. */
  forEach(visit: Visitor<R, unknown>, context?: unknown): void {
    this.each(visit, context)
  }

  /** As on an array. Given a name, it is `pluck`. */
  map<T = Loose>(visit: Visitor<R, T> | string, context?: unknown): T[] {
    return this.models.map(visitorOf(visit, context))
  }

  /** One attribute of each row. */
  pluck(key: string): Loose[] {
    return this.models.map((row) => row.get(key))
  }

  /** Calls a method of each row, or a function as one, and returns the results. */
  invoke(method: string | ((this: R, ...args: Loose[]) => unknown), ...args: unknown[]): Loose[] {
    return this.models.map((row) =>
      (typeof method === 'string' ? (row as Attributes)[method] : method)?.apply(row, args),
    )
  }

  reduce<T = Loose>(add: (sum: T, row: R, index: number) => T, ...rest: [first?: T, context?: unknown]): T {
    const [rows, step]: Loose[] = [this.models, add.bind(rest[1])]
    return rest.length || !rows.length ? rows.reduce(step, rest[0]) : rows.reduce(step)
  }

  /** The rows that pass a test, or have these attributes. */
  filter(test: Query<R>, context?: unknown): R[] {
    return this.models.filter(visitorOf(test, context))
  }

  reject(test: Query<R>, context?: unknown): R[] {
    return this.partition(test, context)[1]
  }

  /** The rows that pass a test, and those that do not. */
  partition(test: Query<R>, context?: unknown): [R[], R[]] {
    const passed = new Set(this.models.filter(visitorOf(test, context)))
    return [[...passed], this.models.filter((row) => !passed.has(row))]
  }

  /** The first row that passes a test, or has these attributes. */
  find(test: Query<R>, context?: unknown): R | undefined {
    return this.models.find(visitorOf(test, context))
  }

  findIndex(test: Query<R>, context?: unknown): number {
    return this.models.findIndex(visitorOf(test, context))
  }

  /** The rows that have these attributes, or the first of them. */
  where(attributes: Attributes): R[]
  where(attributes: Attributes, first: true): R | undefined
  where(attributes: Attributes, first?: boolean): unknown {
    return first ? this.find(attributes) : this.filter(attributes)
  }

  /** The first row that has these attributes. */
  findWhere(attributes: Attributes): R | undefined {
    return this.find(attributes)
  }

  every(test?: Query<R>, context?: unknown): boolean {
    return this.models.every(visitorOf(test, context))
  }

  some(test?: Query<R>, context?: unknown): boolean {
    return this.models.some(visitorOf(test, context))
  }

  includes(row: R | undefined): boolean {
    return this.indexOf(row) >= 0
  }

  /** The row's place on screen, or -1. */
  indexOf(row: R | undefined): number {
    return this.models.indexOf(row as R)
  }

  /** The rows in the order of a key. The collection stays as it is. */
  sortBy(key: Query<R>, context?: unknown): R[] {
    const keys = this.models.map(visitorOf(key, context))
    return sortedBy(this.models, (_, index) => keys[index])
  }

  /** The first row with the greatest key, or `-Infinity` if there is none. */
  max(key: Query<R>, context?: unknown): R | number {
    return extreme(this.models, visitorOf(key, context), Math.max)
  }

  /** The first row with the least key, or `Infinity` if there is none. */
  min(key: Query<R>, context?: unknown): R | number {
    return extreme(this.models, visitorOf(key, context), Math.min)
  }

  groupBy(key: Query<R>, context?: unknown): Record<string, R[]> {
    const rows = this.models
    const groups = new Map<string, R[]>()
    for (const [index, name] of rows.map(visitorOf(key, context)).map(String).entries()) {
      if (!groups.has(name)) groups.set(name, [])
      groups.get(name)?.push(rows[index] as R)
    }
    return Object.fromEntries(groups)
  }

  countBy(key: Query<R>, context?: unknown): Record<string, number> {
    return Object.fromEntries(Object.entries(this.groupBy(key, context)).map(([name, rows]) => [name, rows.length]))
  }

  /** The last row that has each key. */
  indexBy(key: Query<R>, context?: unknown): Record<string, R | undefined> {
    return Object.fromEntries(Object.entries(this.groupBy(key, context)).map(([name, rows]) => [name, rows.at(-1)]))
  }

  /** The rows in a new array. `useRows` and `<Rows>` read this. */
  toArray(): R[] {
    return this.models
  }

  [Symbol.iterator](): Iterator<R> {
    return this.models.values()
  }
}
