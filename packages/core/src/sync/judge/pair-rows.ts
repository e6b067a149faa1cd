import { keyFinderAmong, rowWithId } from '../../tree/find-row.js'
import { rowsForKey } from '../../tree/foreign-keys.js'
import type { List, Node } from '../../tree/node.js'
import { autobuilt } from '../../tree/rejection.js'
import type { Rows } from '../../tree/row-order.js'
import { mayBe } from '../../tree/row-types.js'
import { matchRows, type Pairs } from './match-rows.js'

/** The rows that their record lists for our `list`, or `undefined` if it says nothing of them. */
export function listedRows({ relation }: List, theirs: Node): Rows | undefined {
  const incoming = theirs.list(relation)
  const rows = incoming.baselineRows.filter((row) => !row.isNew || !autobuilt.has(row))
  // Rows without ids cannot be told apart, unless they never have any.
  const areNamed = relation.options.inline || relation.options.updateOnly || rows.every((row) => !row.isNew)
  return incoming.isKnown && areNamed ? rows : undefined
}

/** Like `listedRows`. Where the data has only a foreign key, a row with that id stands for the linked record. */
export function servedRows(list: List, theirs: Node): Rows | undefined {
  return listedRows(list, theirs) ?? rowsForKey(list, theirs.values)
}

/** Pairs their rows with ours: by id, and those that the server has and we have no id for, by content. */
export function pairRows(list: List, rows: Rows, isAnswer: boolean): Pairs {
  const { many, options } = list.relation
  const pairs: Pairs = new Map()
  for (const [index, row] of rows.entries()) {
    if (row.isNew) continue
    // Most rows come where they came last time, and need no lookup.
    const inPlace = list.saved[index]
    const isInPlace = inPlace?.id === row.id
    const mine = isInPlace && !list.changed ? inPlace : rowWithId(list, row.id)
    if (mine && mayBe(mine, row)) pairs.set(row, mine)
    // A polymorphic link may have been pointed at a record of another class that has the same id.
    else if (inPlace && isInPlace && mayBe(inPlace, row)) pairs.set(row, inPlace)
  }
  if (pairs.size === rows.length) return pairs

  const stored = !many && (options.inline || options.updateOnly) ? list.baselineRows : list.saved
  const idless = stored.filter((row) => row.isNew && row.storedIn === list)
  // Someone else may have replaced any row of an inline list, unless this is the first that we see of it
  // since our own save.
  const isIntact = !many || !options.inline || isAnswer
  const isCertain = (row: Node): boolean => (isIntact || !!row.unshown) && (row.awaitingId ?? 'unlisted') === 'unlisted'
  const unpaired = rows.filter((row) => !pairs.has(row))
  for (const [row, mine] of pairByContent(list, idless, unpaired, isCertain)) pairs.set(row, mine)
  return pairs
}

/** Pairs rows that have no id on our side: by the list's `uniqueBy`, and the rest as `matchRows` does. */
export function pairByContent(list: List, mine: Rows, theirs: Rows, isCertain: (row: Node) => boolean): Pairs {
  const pairs: Pairs = new Map()
  const left = new Set(mine)
  const findByKey = keyFinderAmong(list, () => [...left])
  for (const row of theirs) {
    const same = findByKey(row)
    if (same && left.delete(same)) pairs.set(row, same)
  }
  const unpaired = theirs.filter((row) => !pairs.has(row))
  for (const [row, same] of matchRows([...left], unpaired, isCertain)) pairs.set(row, same)
  return pairs
}
