import type { List, Node, OrderChange, Placing } from './node.js'
import { exchangeRows, placeIn, spliceRows } from './row-index.js'
import type { Rows } from './row-order.js'

// What a change does to the array of a list's rows. A change of one row is made in place, which keeps a loop linear.

export function applyRows(list: List, index: number, from: Rows, to: Rows): void {
  const { rows } = list
  const end = index + from.length
  noteChanged(list, index, end)
  narrowGap(list, from, to)
  if (to.length < 2 && from !== rows && !isShared(list)) spliceRows(rows, index, from.length, to[0])
  else list.rows = rows.slice(0, index).concat(to, rows.slice(end))
}

export function applyOrder({ list, from, to }: OrderChange): void {
  const [{ row, index }, other] = from as [Placing, Placing?]
  const target = (other ?? (to[0] as Placing)).index
  noteChanged(list, Math.min(index, target), Math.max(index, target) + 1)
  if (isShared(list)) list.rows = [...list.rows]
  const { rows } = list
  if (other || Math.abs(index - target) === 1) exchangeRows(rows, index, target)
  else {
    spliceRows(rows, index, 1)
    spliceRows(rows, target, 0, row)
  }
}

function isShared({ rows, baselineRows, saved }: List): boolean {
  return rows === baselineRows || rows === saved || !rows.length
}

function noteChanged(list: List, start: number, end: number): void {
  list.sameAtStart = Math.min(list.sameAtStart, start)
  list.sameAtEnd = Math.min(list.sameAtEnd, list.rows.length - end)
}

/** Brings `list.changed` up to date. */
export function compareWithBaseline(list: List): void {
  list.changed = !hasBaselineRows(list) || list.removedUnlisted.some((row) => list.hasRemoved(row))
}

function hasBaselineRows(list: List): boolean {
  const { rows, baselineRows } = list
  if (rows.length !== baselineRows.length) return false
  const end = rows === baselineRows ? 0 : rows.length - list.sameAtEnd
  for (; list.sameAtStart < end; list.sameAtStart++) {
    if (rows[list.sameAtStart] !== baselineRows[list.sameAtStart]) return false
  }
  list.sameAtStart = list.sameAtEnd = rows.length
  return true
}

/** The last place before this one at which the baseline has a row that is on screen, or -1. */
export function shownBefore(list: List, place: number): number {
  const { baselineRows, gap } = list
  // Restoring rows from the last to the first would go through the same gap each time.
  if (gap?.baselineRows === baselineRows && gap.before < place && place <= gap.end) return gap.before
  let before = place - 1
  while (before >= 0 && !list.has(baselineRows[before] as Node)) before--
  list.gap = { baselineRows, before, end: place }
  return before
}

function narrowGap(list: List, from: Rows, to: Rows): void {
  const { gap } = list
  if (!gap) return
  const place = to[0] ? placeIn(gap.baselineRows, to[0]) : -1
  if (place > gap.before) gap.end = Math.min(gap.end, place)
  if (to.length > 1 || from.includes(gap.baselineRows[gap.before] as Node)) list.gap = undefined
}
