import { standInOf } from './backbone.js'
import { type Events, withEvents } from './events.js'
import { addMembers, takeSelf } from './extend.js'
import { type Attributes, isEqual, type Loose } from './options.js'
import { sortedBy } from './row-order.js'
import type { Row } from './state.js'

type Visitor<R, T> = (this: Loose, row: R, index: number, rows: R[]) => T

/** A function of a row, the name of an attribute, or the attributes that a row must have. */
type Query<R> = Visitor<R, unknown> | string | Attributes

/** Underscore's methods that put a query to each row. */
interface Searches<R> {
  /** Calls `visit` for each row, which it may remove. */
  each(visit: Visitor<R, unknown>, context?: unknown): void
  forEach(visit: Visitor<R, unknown>, context?: unknown): void
  /** As on an array. Given a name, it is `pluck`. */
  map<T = Loose>(visit: Visitor<R, T> | string, context?: unknown): T[]
  /** The rows that pass a test, or have these attributes. */
  filter(test: Query<R>, context?: unknown): R[]
  reject(test: Query<R>, context?: unknown): R[]
  /** The rows that pass a test, and those that do not. */
  partition(test: Query<R>, context?: unknown): [R[], R[]]
  /** The first row that passes a test, or has these attributes. */
  find(test: Query<R>, context?: unknown): R | undefined
  findWhere(attributes: Attributes): R | undefined
  findIndex(test: Query<R>, context?: unknown): number
  findLastIndex(test: Query<R>, context?: unknown): number
  every(test?: Query<R>, context?: unknown): boolean
  some(test?: Query<R>, context?: unknown): boolean
  /** The rows in the order of a key. The collection stays as it is. */
  sortBy(key: Query<R>, context?: unknown): R[]
  /** The first row with the greatest key, or `-Infinity` if there is none. */
  max(key: Query<R>, context?: unknown): R | number
  /** The first row with the least key, or `Infinity` if there is none. */
  min(key: Query<R>, context?: unknown): R | number
  groupBy(key: Query<R>, context?: unknown): Record<string, R[]>
  countBy(key: Query<R>, context?: unknown): Record<string, number>
  /** The last row that has each key. */
  indexBy(key: Query<R>, context?: unknown): Record<string, R | undefined>
}

/** The other methods that only read the rows. */
interface Readers<R> {
  size(): number
  isEmpty(): boolean
  /** The row at `index`, which counts from the end when negative. */
  at(index: number): R | undefined
  /** The first row, or the first `count` rows. */
  first(): R | undefined
  first(count: number): R[]
  /** The last row, or the last `count` rows. */
  last(): R | undefined
  last(count: number): R[]
  /** All but the first `count` rows. */
  rest(count?: number): R[]
  /** All but the last `count` rows. */
  initial(count?: number): R[]
  slice(start?: number, end?: number): R[]
  without(...rows: R[]): R[]
  includes(row: R | undefined): boolean
  /** The row's place on screen, or -1. */
  indexOf(row: R | undefined): number
  /** One attribute of each row. */
  pluck(key: string): Loose[]
  /** The rows that have these attributes, or the first of them. */
  where(attributes: Attributes): R[]
  where(attributes: Attributes, first: true): R | undefined
  /** Calls a method of each row, or a function as one, and returns the results. */
  invoke(method: string | ((this: R, ...args: Loose[]) => unknown), ...args: unknown[]): Loose[]
  reduce<T = Loose>(add: (sum: T, row: R, index: number) => T, first?: T, context?: unknown): T
  /** The rows in a new array. `useRows` and `<Rows>` read this. */
  toArray(): R[]
}

type Ask = Visitor<Row, Loose>

const searches: Record<keyof Searches<Row>, (rows: Row[], ask: Ask) => unknown> = {
  each: (rows, ask) => rows.forEach(ask),
  forEach: (rows, ask) => rows.forEach(ask),
  map: (rows, ask) => rows.map(ask),
  filter: (rows, ask) => rows.filter(ask),
  reject: (rows, ask) => partition(rows, ask)[1],
  partition,
  find: (rows, ask) => rows.find(ask),
  findWhere: (rows, ask) => rows.find(ask),
  findIndex: (rows, ask) => rows.findIndex(ask),
  findLastIndex: (rows, ask) => rows.findLastIndex(ask),
  every: (rows, ask) => rows.every(ask),
  some: (rows, ask) => rows.some(ask),
  sortBy: (rows, ask) => sortedBy(rows, (row, index) => ask(row, index, rows)),
  max: (rows, ask) => extreme(rows, ask, Math.max),
  min: (rows, ask) => extreme(rows, ask, Math.min),
  groupBy: (rows, ask) => summarise(rows, ask, (group) => group),
  countBy: (rows, ask) => summarise(rows, ask, (group) => group.length),
  indexBy: (rows, ask) => summarise(rows, ask, (group) => group.at(-1)),
}

const readers: Record<keyof Readers<Row>, (rows: Row[], ...args: Loose[]) => unknown> = {
  size: (rows) => rows.length,
  isEmpty: (rows) => !rows.length,
  at: (rows, index) => rows.at(index),
  first: (rows, count) => (count === undefined ? rows[0] : rows.slice(0, count)),
  last: (rows, count) => (count === undefined ? rows.at(-1) : rows.slice(Math.max(rows.length - count, 0))),
  rest: (rows, count = 1) => rows.slice(count),
  initial: (rows, count = 1) => rows.slice(0, Math.max(rows.length - count, 0)),
  slice: (rows, start, end) => rows.slice(start, end),
  without: (rows, ...unwanted) => rows.filter((row) => !unwanted.some((each) => standInOf(each) === row)),
  includes: (rows, row) => rows.includes(standInOf(row)),
  indexOf: (rows, row) => rows.indexOf(standInOf(row)),
  pluck: (rows, key) => rows.map((row) => row.get(key)),
  where: (rows, attributes, first) => searches[first ? 'find' : 'filter'](rows, toAsk(attributes)),
  invoke: (rows, method, ...args) =>
    rows.map((row) => (typeof method === 'string' ? (row as Attributes)[method] : method)?.apply(row, args)),
  reduce: (rows, add, ...rest) =>
    rest.length || !rows.length ? rows.reduce(add.bind(rest[1]), rest[0]) : rows.reduce(add),
  toArray: (rows) => rows,
}

const ALIASES: Record<string, string[]> = {
  map: ['collect'],
  reduce: ['inject', 'foldl'],
  find: ['detect'],
  filter: ['select'],
  every: ['all'],
  some: ['any'],
  includes: ['contains', 'include'],
}

function toAsk(query: Query<Row> | undefined, context?: unknown): Ask {
  if (typeof query === 'function') return query.bind(context)
  if (typeof query === 'string') return (row) => row.get(query)
  return (row) => Object.entries(query ?? {}).every(([key, value]) => isEqual(row.get(key), value))
}

function partition(rows: Row[], ask: Ask): [Row[], Row[]] {
  const passed = new Set(rows.filter(ask))
  return [[...passed], rows.filter((row) => !passed.has(row))]
}

/** The row whose key `pick` picks. With no such row, what that gives for no numbers. */
function extreme(rows: Row[], ask: Ask, pick: (...keys: number[]) => number): Row | number {
  const keys = rows.map(ask).map(Number)
  const best = keys.reduce((soFar, key) => (Number.isNaN(key) ? soFar : pick(soFar, key)), pick())
  return rows[keys.indexOf(best)] ?? best
}

/** Groups the rows by their keys, and gives the `summary` of each group. */
function summarise(rows: Row[], ask: Ask, summary: (group: Row[]) => unknown): Attributes {
  const groups = new Map<string, Row[]>()
  for (const [index, key] of rows.map(ask).map(String).entries()) {
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(rows[index] as Row)
  }
  return Object.fromEntries([...groups].map(([key, group]) => [key, summary(group)]))
}

class Base {
  constructor() {
    // biome-ignore lint/correctness/noConstructorReturn: it becomes `this` in the constructor of each subclass.
    return takeSelf(new.target) ?? this
  }

  static {
    for (const [name, read] of Object.entries<Loose>({ ...searches, ...readers })) {
      function method(this: { models: Row[] }, ...args: Loose[]): unknown {
        return name in searches ? read(this.models, toAsk(args[0], args[1])) : read(this.models, ...args)
      }
      for (const each of [name, ...(ALIASES[name] ?? [])]) addMembers(Base.prototype, { [each]: method })
    }
  }
}

/** A class with events, and with the methods that only read the `models` of its subclass. */
export const Queries = withEvents(Base) as new <R>() => Events & Searches<R> & Readers<R>
