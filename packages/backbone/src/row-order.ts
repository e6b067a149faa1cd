import type { Loose } from './options.js'
import { comparatorOf, type List, type Row } from './state.js'

/** Sorts by a key of each item, as Underscore does: equal items keep their order, and `undefined` goes last. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item, index: number) => Loose): Item[] {
  const compare = (a: Loose, b: Loose): number => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
    return a < b ? -1 : Number(a > b)
  }
  return items
    .map((item, index) => ({ item, key: keyOf(item, index) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item)
}

/** The rows in the order of the list's `comparator`, if it has one. */
export function sorted(list: List, rows: Row[]): Row[] {
  const comparator = comparatorOf(list)
  if (!comparator) return rows
  if (typeof comparator === 'string') return sortedBy(rows, (row) => row.get(comparator))
  const ask = comparator.bind(list) as (...rows: Row[]) => number
  return comparator.length === 1 ? sortedBy(rows, (row) => ask(row)) : [...rows].sort(ask)
}

export function isSameOrder(a: readonly Row[], b: readonly Row[]): boolean {
  return a.length === b.length && sharedStart(a, b) === a.length
}

/** How many rows two lists begin with in common. Skipping them keeps an append cheap. */
export function sharedStart(before: readonly Row[], after: readonly Row[]): number {
  const index = before.findIndex((row, place) => row !== after[place])
  return index < 0 ? before.length : index
}

/** The rows that only one of two lists has. */
export function difference(before: Row[], after: Row[]): { left: Row[]; joined: Row[] } {
  const start = sharedStart(before, after)
  const [was, is] = [new Set(before.slice(start)), new Set(after.slice(start))]
  return { left: [...was].filter((row) => !is.has(row)), joined: [...is].filter((row) => !was.has(row)) }
}
