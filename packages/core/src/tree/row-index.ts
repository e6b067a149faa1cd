import { groupBy } from '../schema/json.js'

// An index belongs to an array of rows, so a list that is given another array needs no telling. Only `spliceRows` and
// `exchangeRows` may change an array that has been searched.

/** What an index needs of a node. */
interface Row {
  readonly id: unknown
  readonly isNew: boolean
}

type Rows = readonly Row[]
type NormalId = string | number

/** A scan is many times cheaper than a map, so an array gets one only if it is long and has often been scanned. */
const SHORTEST_INDEXED = 32
const SCANS_BEFORE_INDEX = 32
/** The least distance between two ranks, relative to their size. Much below this, two would round to one number. */
const FINEST_STEP = 2 ** -46

/**
 * How often any row has been given another id, and any list other saved rows. An index that was built at an earlier
 * count is dropped. The counts are global, because a linked record does not know which lists hold it.
 */
export const versions = { ids: 0, savedRows: 0 }

class RowIndex {
  /** A list has an id twice between adding a row of another class and removing the old one. */
  byId: Map<NormalId, Row[]> | undefined
  idScans = 0
  idsVersion = versions.ids
  /** Numbers that rise along the array. They start as the places, and still rise once rows have come and gone. */
  ranks: Map<Row, number> | undefined
  placeScans = 0
}

const indexes = /* @__PURE__ */ new WeakMap<Rows, RowIndex>()

function indexFor(rows: Rows): RowIndex | undefined {
  if (rows.length < SHORTEST_INDEXED) return undefined
  let index = indexes.get(rows)
  if (!index) {
    index = new RowIndex()
    indexes.set(rows, index)
  }
  return index
}

/** `5` and `'5'` are one id. A map finds a number much faster than its text. */
function normalId(id: unknown): NormalId {
  if (typeof id === 'number') return id
  const text = String(id)
  return String(Number(text)) === text ? Number(text) : text
}

const hasId = (row: Row): boolean => !row.isNew
const idOf = (row: Row): NormalId => normalId(row.id)

/** The first row with this id. */
export function withId<Each extends Row>(rows: readonly Each[], id: unknown): Each | undefined {
  const normal = normalId(id)
  const index = indexFor(rows)
  if (index && index.idsVersion !== versions.ids) {
    Object.assign(index, { byId: undefined, idScans: 0, idsVersion: versions.ids })
  }
  if (index && ++index.idScans > SCANS_BEFORE_INDEX) {
    index.byId ??= groupBy(rows.filter(hasId), idOf)
    return firstIn(rows, index.byId.get(normal) ?? []) as Each | undefined
  }
  const text = String(id)
  return rows.find(
    (row) => row.id === normal || row.id === text || (typeof row.id === 'object' && String(row.id) === text),
  )
}

function firstIn(rows: Rows, some: Row[]): Row | undefined {
  return some.length > 1 ? some.sort((a, b) => placeIn(rows, a) - placeIn(rows, b))[0] : some[0]
}

/** As `rows.indexOf(row)`. */
export function placeIn(rows: Rows, row: Row): number {
  const index = indexFor(rows)
  if (!index || ++index.placeScans <= SCANS_BEFORE_INDEX) return rows.indexOf(row)
  index.ranks ??= ranksOf(rows)
  const { ranks } = index
  const rank = ranks.get(row)
  if (rank === undefined) return -1
  if (rows[rank | 0] === row) return rank | 0
  let [low, high] = [0, rows.length - 1]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((ranks.get(rows[middle] as Row) as number) < rank) low = middle + 1
    else high = middle
  }
  return low
}

function ranksOf(rows: Rows): Map<Row, number> {
  const ranks = new Map<Row, number>()
  for (const row of rows) ranks.set(row, ranks.size)
  return ranks
}

export function isIn(rows: Rows, row: Row): boolean {
  return placeIn(rows, row) >= 0
}

/** Takes `count` rows out of the array at `place`, and puts `row` there if one is given. */
export function spliceRows(rows: Rows, place: number, count: number, row?: Row): void {
  const gone = spliced(rows as Row[], place, count, row)
  const index = indexes.get(rows)
  if (!index) return
  const { byId, ranks } = index
  for (const each of gone) {
    ranks?.delete(each)
    const others = hasId(each) && byId?.get(idOf(each))?.filter((other) => other !== each)
    if (others) byId?.set(idOf(each), others)
  }
  if (!row) return
  if (hasId(row)) byId?.set(idOf(row), [...(byId.get(idOf(row)) ?? []), row])
  if (ranks) rankAround(rows, ranks, place)
}

function spliced(rows: Row[], place: number, count: number, row: Row | undefined): Row[] {
  if (row) return rows.splice(place, count, row)
  // V8 takes the first item off without moving the others, but only in `shift`.
  return place === 0 && count === 1 ? [rows.shift() as Row] : rows.splice(place, count)
}

/** Ranks a new row between its neighbours. Once that leaves too few digits, it spreads out the rows around it too. */
function rankAround(rows: Rows, ranks: Map<Row, number>, place: number, reach = 0): void {
  const [start, end] = [Math.max(place - reach, 0), Math.min(place + reach + 1, rows.length)]
  const steps = end - start + 1
  const after = ranks.get(rows[end] as Row)
  const before = start > 0 ? (ranks.get(rows[start - 1] as Row) as number) : (after ?? steps - 1) - steps
  const step = after === undefined ? 1 : (after - before) / steps
  if (step < (Math.abs(before) + 1) * steps * FINEST_STEP) rankAround(rows, ranks, place, 2 * reach + 1)
  else for (let at = start; at < end; at++) ranks.set(rows[at] as Row, before + step * (at - start + 1))
}

export function exchangeRows(rows: Rows, a: number, b: number): void {
  const [first, second] = [rows[a] as Row, rows[b] as Row]
  ;(rows as Row[])[a] = second
  ;(rows as Row[])[b] = first
  const ranks = indexes.get(rows)?.ranks
  const rank = ranks?.get(first) as number
  ranks?.set(first, ranks.get(second) as number).set(second, rank)
}
