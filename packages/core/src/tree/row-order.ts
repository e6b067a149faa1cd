import type { Node } from './node.js'

export type Rows = readonly Node[]

export function sameRows(a: Rows, b: Rows): boolean {
  return a === b || (a.length === b.length && a.every((row, index) => row === b[index]))
}

/** The rows that are not among `others`. The usual cases need no set. */
export function without(rows: Rows, others: Rows): Rows {
  if (!rows.length || !others.length) return rows
  if (sameRows(rows, others)) return []
  const [only] = rows
  if (only && rows.length === 1) return others.includes(only) ? [] : rows
  const excluded = new Set(others)
  return rows.filter((row) => !excluded.has(row))
}

/** The rows that are among `others`. */
export function among(rows: Rows, others: Iterable<Node>): Rows {
  const included = new Set(others)
  return rows.filter((row) => included.has(row))
}

/** Puts each row in at its index, as one `splice` after another would. It is linear where the indexes rise. */
export function withInserted(rows: Rows, arrivals: readonly { row: Node; index: number }[]): Node[] {
  const result: Node[] = []
  let next = 0
  for (const { row, index } of arrivals) {
    while (result.length < index && next < rows.length) result.push(rows[next++] as Node)
    result.splice(index, 0, row)
  }
  return result.concat(rows.slice(next))
}

/** Adds the rows that only `secondary` has to `primary`, each before the row that follows it there. */
export function weave(primary: Rows, secondary: Rows): Node[] {
  if (sameRows(primary, secondary)) return [...primary]
  const present = new Set(primary)
  const before = new Map<Node, Node[]>()
  let run: Node[] = []
  for (const row of secondary) {
    if (!present.has(row)) run.push(row)
    else if (run.length) {
      before.set(row, run)
      run = []
    }
  }
  return (before.size ? primary.flatMap((row) => before.get(row)?.concat(row) ?? row) : primary).concat(run)
}

/**
 * Merges two descendants of the list `base`. A row that either side added is in, and one that either dropped is out.
 * My order holds if I moved a row, and theirs otherwise.
 */
export function mergeRows(mine: Rows, base: Rows, theirs: Rows): Rows {
  if (sameRows(mine, base)) return theirs
  if (sameRows(theirs, base)) return mine
  // An inline row that the server has rewritten is another row, and must keep its place among those that I added.
  const successors = replacements(base, theirs, new Set(mine))
  if (successors.size) {
    const renamed = (rows: Rows): Rows => rows.map((row) => successors.get(row) ?? row)
    return mergeRows(renamed(mine), renamed(base), theirs)
  }
  const [inMine, inBase, inTheirs] = [new Set(mine), new Set(base), new Set(theirs)]
  const stays = (row: Node): boolean => !inBase.has(row) || (inMine.has(row) && inTheirs.has(row))
  const moved = !sameRows(
    mine.filter((row) => inBase.has(row)),
    base.filter((row) => inMine.has(row)),
  )
  return moved ? weave(mine.filter(stays), theirs.filter(stays)) : weave(theirs.filter(stays), mine.filter(stays))
}

/** For each row of `mine` with no id that they have dropped, the row that only they have, and that stands in its place. */
function replacements(base: Rows, theirs: Rows, mine: Set<Node>): Map<Node, Node> {
  const [inBase, inTheirs] = [new Set(base), new Set(theirs)]
  const successors = new Map<Node, Node>()
  let [at, theirAt] = [0, 0]
  while (at < base.length && theirAt < theirs.length) {
    const [row, other] = [base[at] as Node, theirs[theirAt] as Node]
    const [isDropped, isAdded] = [!inTheirs.has(row), !inBase.has(other)]
    const isReplaced = isDropped && isAdded && row.isNew && other.isNew
    if (isReplaced && mine.has(row) && !mine.has(other)) successors.set(row, other)
    if (isDropped || !isAdded) at++
    if (isAdded || !isDropped) theirAt++
  }
  return successors
}

/** Sorts by position, when every row has one. */
export function byPosition(rows: Rows, positionOf: (row: Node) => unknown): Rows {
  const place = (row: Node): number => Number(positionOf(row) ?? Number.NaN)
  return rows.some((row) => Number.isNaN(place(row))) ? rows : [...rows].sort((a, b) => place(a) - place(b))
}
