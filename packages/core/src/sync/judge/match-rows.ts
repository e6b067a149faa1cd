import { groupBy } from '../../schema/json.js'
import { type Member, undeclared } from '../../schema/schema.js'
import { keyAmong } from '../../tree/foreign-keys.js'
import type { Node } from '../../tree/node.js'
import { mayBe, untyped } from '../../tree/row-types.js'
import { tidyJson } from '../../tree/tidied.js'
import { comparableValue, plainValue } from '../../tree/values.js'
import { isFileField } from '../../wire/members.js'

/** Pairs each of their rows with the row of ours that it is. */
export type Pairs = Map<Node, Node>

/**
 * Finds our new rows among the rows that the server has and that we have not seen. A response says nothing of
 * which is which, may be in any order, and may hold other people's rows. So rows are matched by their baselines,
 * which hold what was sent:
 *
 * 1. Rows with the same values, give or take the trimming and case that servers tidy.
 * 2. Of the rest, rows that share values or words that no other row has.
 * 3. If as many are left on both sides, in the order of their ids, since the server inserts in payload order.
 *
 * The last two are only for rows that are `isCertain` to be among theirs.
 */
export function matchRows(mine: readonly Node[], theirs: readonly Node[], isCertain: (row: Node) => boolean): Pairs {
  const pairs: Pairs = new Map()
  if (!mine.length || !theirs.length) return pairs
  const candidates = inInsertionOrder(theirs)
  // As a rule the server has just our rows, unaltered and in the order that they were sent.
  if (mine.length === candidates.length && mine.every((row, index) => isCopy(candidates[index] as Node, row))) {
    for (const [index, row] of mine.entries()) pairs.set(candidates[index] as Node, row)
    return pairs
  }
  const free = (): Node[] => candidates.filter((row) => !pairs.has(row))

  const areTyped = !theirs.some((row) => untyped.has(row))
  // Rows differ in which fields they sent, and the server fills in the others.
  const sharedNames = namesSharedWith(theirs)
  const groups = [...groupBy(mine, (row) => sharedNames(row).join()).values()].map((group) => ({
    group,
    names: sharedNames(group[0] as Node),
  }))
  // A row that sent less would also match the copy of one that sent more.
  for (const { group, names } of groups.sort((a, b) => b.names.length - a.names.length)) {
    if (!names.length) continue
    const signature = (row: Node): string =>
      (areTyped ? row.schema.typeNames : '') + tidyJson(JSON.stringify(names.map((name) => sentValue(row, name) ?? '')))
    const alike = groupBy(free(), signature)
    for (const [key, rows] of groupBy(group, signature)) pairUp(rows, alike.get(key) ?? [], pairs, true)
  }
  if (pairs.size === mine.length) return pairs

  const matched = new Set(pairs.values())
  const left = mine.filter((row) => !matched.has(row) && isCertain(row))
  if (left.length) pairUp(left, free(), pairs, false)
  return pairs
}

/** Whether theirs has exactly what ours sent. Rows with rows or links of their own need a closer look. */
function isCopy(theirs: Node, mine: Node): boolean {
  if (
    theirs.schema !== mine.schema ||
    mine.lists.some(({ saved, baselineRows }) => saved.length || baselineRows.length)
  )
    return false
  const names = namesOf(mine)
  return names.length > 0 && names.every((name) => sentValue(mine, name) === sentValue(theirs, name))
}

function namesSharedWith(theirs: readonly Node[]): (row: Node) => string[] {
  const known = new Set<string>()
  for (const row of theirs) for (const name of [...Object.keys(row.values), ...linksOf(row)]) known.add(name)
  return (row) => {
    const shared = namesOf(row).filter((name) => known.has(name))
    const links = linksOf(row)
    if (!shared.length || shared.some((name) => !links.includes(name))) return shared
    // Many rows share an author. Links prove a match only between rows that hold nothing else.
    const { fields } = row.schema
    if (fields.some(({ name }) => plainValue(row.baseline[name]) !== null)) return []
    return [...shared, ...fields.filter(isShownAsSent).map(({ name }) => name)]
  }
}

function wordsOf(row: Node, name: string): string[] {
  const value = sentValue(row, name) ?? ''
  const words = typeof value === 'string' ? value.toLowerCase().match(/[\p{L}\p{N}]+/gu) : [JSON.stringify(value)]
  return words?.map((word) => `${name} ${word}`) ?? []
}

function pairUp(mine: Node[], theirs: Node[], pairs: Pairs, areAlike: boolean): void {
  const matched = mine.length > 1 || theirs.length > 1 ? pairByVotes(mine, theirs, pairs) : undefined
  const left = matched ? mine.filter((row) => !matched.has(row)) : mine
  const free = theirs.filter((row) => !pairs.has(row))
  if (!areAlike && left.length !== free.length) return
  free.forEach((row, index) => {
    if (left[index] && mayBe(left[index], row)) pairs.set(row, left[index])
  })
}

/** Each value that just one row has on each side is a vote for that pair. */
function pairByVotes(mine: readonly Node[], theirs: readonly Node[], pairs: Pairs): Set<Node> {
  const [ours, others] = [soleHolders(mine), soleHolders(theirs)]
  const votes = new Map<Node, Map<Node, number>>()
  for (const [trait, row] of ours) {
    const other = others.get(trait)
    if (!row || !other || !mayBe(row, other)) continue
    const tally = votes.get(row) ?? new Map<Node, number>()
    votes.set(row, tally.set(other, (tally.get(other) ?? 0) + 1))
  }
  const best = [...votes].flatMap(([row, tally]) => {
    const [first, second] = [...tally].sort((a, b) => b[1] - a[1]) as [[Node, number], [Node, number]?]
    return first[1] === second?.[1] ? [] : { row, other: first[0], score: first[1] }
  })
  const matched = new Set<Node>()
  for (const { row, other } of best.sort((a, b) => b.score - a.score)) {
    if (pairs.has(other)) continue
    pairs.set(other, row)
    matched.add(row)
  }
  return matched
}

/** Maps each value in the rows, at any depth, to the row that has it, or to null if several do. */
function soleHolders(rows: readonly Node[]): Map<string, Node | null> {
  const holders = new Map<string, Node | null>()
  const visit = (holder: Node, row: Node, path: string): void => {
    for (const name of namesOf(row)) {
      const exact = JSON.stringify(sentValue(row, name) ?? '')
      if (exact === '""') continue
      for (const each of [`${name}=${exact}`, `${name}~${tidyJson(exact)}`, ...wordsOf(row, name)]) {
        const trait = path + each
        holders.set(trait, holders.has(trait) && holders.get(trait) !== holder ? null : holder)
      }
    }
    for (const list of row.lists) {
      // A record that is linked in one place may have been created with the row.
      const own = list.relation.links ? list.saved.filter((child) => child.owner === list) : list.saved
      for (const child of own) visit(holder, child, `${path}${list.relation.name}.`)
    }
  }
  for (const row of rows) visit(row, row, '')
  return holders
}

/** For a link, the id that it points at, whether the row has the record or only its foreign key. */
function sentValue(row: Node, name: string): unknown {
  const { baseline } = row
  const member = row.schema.members.get(name) ?? undeclared(name)
  if (!member.kind) return comparableValue(member.type, baseline[name])
  return (row.list(member).baselineRows[0]?.id ?? keyAmong(baseline, member))?.toString()
}

/** The fields and links of a row that it and the server's copy of it should agree on. A join row has only links. */
function namesOf(row: Node): string[] {
  const fields = Object.keys(row.values).filter((name) => {
    const member = row.schema.members.get(name)
    return (!member || isShownAsSent(member)) && name !== row.schema.lock.name && sentValue(row, name) !== undefined
  })
  return row.lists.length ? [...fields, ...linksOf(row)] : fields
}

function isShownAsSent(member: Member): boolean {
  if (member.kind) return false
  const { virtual, readonly, writeOnly } = member.options
  return !virtual && !readonly && !writeOnly && !isFileField(member)
}

function linksOf(row: Node): string[] {
  const links = row.schema.relations.filter(({ links, many }) => links && !many)
  return links.map(({ name }) => name).filter((name) => sentValue(row, name) !== undefined)
}

/** Integers and Mongo's ObjectIds rise with time. For any other ids, the response's order is all there is. */
function inInsertionOrder(rows: readonly Node[]): readonly Node[] {
  if (rows.every((row) => typeof row.id === 'number')) return [...rows].sort((a, b) => Number(a.id) - Number(b.id))
  if (!rows.every((row) => /^(\d+|[\da-f]{24})$/.test(String(row.id)))) return rows
  return [...rows].sort((a, b) => {
    const [left, right] = [String(a.id), String(b.id)]
    return left.length - right.length || (left < right ? -1 : 1)
  })
}
