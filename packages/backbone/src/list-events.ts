import type { EditOptions, RowOptions } from './options.js'
import { placeOf } from './relations.js'
import { difference } from './row-order.js'
import { type List, type Row, stateOf } from './state.js'

/** One call that changed a collection, as its events tell it. */
export interface Step {
  /** The rows afterwards. */
  rows: Row[]
  options: RowOptions
  /** The rows that the call named. Their events fire in this order. */
  named?: Row[]
  /** The rows that were there, and took new values. */
  merged?: Row[]
  isSorted?: boolean
}

/** Fires `remove`, `add`, `sort` and `update`. Each row that came or went is then `told` to the ancestors. */
export function announceStep(list: List, before: Row[], step: Step, tell?: (row: Row) => void): void {
  const { rows, options, named = [], merged = [], isSorted } = step
  const asNamed = (some: Row[]): Row[] => {
    const wanted = new Set(some)
    return [...new Set([...named.filter((row) => wanted.has(row)), ...some])]
  }
  const { left, joined } = difference(before, rows)
  const [removed, added] = [asNamed(left), asNamed(joined)]
  const remaining = removed.length ? [...before] : before
  for (const row of removed) {
    const index = remaining.indexOf(row)
    remaining.splice(index, 1)
    if (!options.silent) row.trigger('remove', row, list, { ...options, index })
    if (stateOf(row).collection === list) row.collection = undefined
  }
  if (options.silent) return
  const start = options.at == null ? undefined : rows.indexOf(added[0] as Row)
  for (const [offset, row] of added.entries()) {
    row.trigger('add', row, list, start === undefined ? options : { ...options, index: start + offset })
  }
  if (isSorted) list.trigger('sort', list, options)
  if (added.length || removed.length || merged.length) {
    list.trigger('update', list, { ...options, changes: { added, removed, merged } })
  }
  if (tell) for (const row of [...removed, ...added]) tell(row)
}

/** Tells `parent` that something happened to `concerned`, in or below its relation. It tells its own parent. */
export function bubble(parent: Row, key: string, concerned: Row, options: EditOptions): void {
  parent.trigger('nested:change', concerned, options)
  parent.trigger(`change:${key}`, concerned, parent.get(key), options)
}

export function bubbleAbove(row: Row, concerned: Row, options: EditOptions): void {
  const place = placeOf(row)
  if (place && !place.isRemoved) bubble(place.parent, place.relation.key, concerned, options)
}
