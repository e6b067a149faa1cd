import { listOf } from '../schema/json.js'
import { memberOf, undeclared } from '../schema/schema.js'
import { keyAmong } from './foreign-keys.js'
import type { List, Node } from './node.js'
import { placeIn, versions } from './row-index.js'
import type { Rows } from './row-order.js'
import { comparableValue } from './values.js'

// A row's key is its class and the members that its list's `uniqueBy` names.

/** Which of a row's keys is meant: the one on screen, or the one that the server has. */
type Side = 'values' | 'baseline'

function keyPart(row: Node, name: string, side: Side): unknown {
  const values = row[side]
  const member = memberOf(row.schema, name) ?? undeclared(name)
  if (!member.kind) return comparableValue(member.type, values[member.name])
  const [linked] = row.list(member)[side === 'values' ? 'rows' : 'baselineRows']
  // Data may give the foreign key without the record.
  const foreignKey = values[member.name] ? null : keyAmong(values, member)
  return (linked?.id ?? foreignKey)?.toString()
}

export function keyOf(row: Node, { relation }: List, side: Side): string | undefined {
  const names = listOf(relation.options.uniqueBy)
  let key = String(row.schema.typeNames[0])
  for (const name of names) {
    const part = keyPart(row, name, side)
    if (part == null) return undefined
    key += `\0${typeof part === 'object' ? JSON.stringify(part) : part}`
  }
  return names.length ? key : undefined
}

/** An edited row is found by either key. The saved one wins, since that is what the server would object to. */
export function withKey(rows: Rows, list: List, key: string): Node | undefined {
  const saved = rows.find((row) => keyOf(row, list, 'baseline') === key)
  return saved ?? rows.find((row) => row.dirty && keyOf(row, list, 'values') === key)
}

/** Like `withKey`, for many lookups. */
export function byKeys(rows: Rows, list: List): Map<string | undefined, Node> {
  const keys = new Map<string | undefined, Node>()
  for (const row of rows) if (row.dirty) keys.set(keyOf(row, list, 'values'), row)
  for (const row of rows) keys.set(keyOf(row, list, 'baseline'), row)
  return keys
}

/** Each save outdates an index, so the few additions that a person makes between two saves go without one. */
const SCANS_BEFORE_INDEX = 4

/** As `withKey(list.removed, …)`. */
export function removedWithKey(list: List, key: string): Node | undefined {
  // A shared record does not tell the lists that point at it of its edits.
  const index = list.changed && !list.relation.links && keyIndexOf(list)
  const isIndexed = index && ++index.lookups > SCANS_BEFORE_INDEX
  return withKey(isIndexed ? index.removedRowsUnder(key) : list.removed, list, key)
}

function keyIndexOf(list: List): KeyIndex {
  if (!(list.keyIndex as KeyIndex | undefined)?.isCurrent) list.keyIndex = new KeyIndex(list)
  return list.keyIndex as KeyIndex
}

/** The rows that a list has stored, under each key that they have had. So a search must check what it finds. */
class KeyIndex {
  lookups = 0
  readonly stale = new Set<Node>()
  private readonly indexed = new Set<Node>()
  private readonly rows = new Map<string | undefined, Set<Node>>()
  /** A key may hold the id of a linked record. */
  private readonly idsVersion = versions.ids
  private readonly saved: Rows
  private removedUnlisted: Rows | undefined

  constructor(private readonly list: List) {
    this.saved = list.saved
  }

  get isCurrent(): boolean {
    return this.saved === this.list.saved && this.idsVersion === versions.ids
  }

  /** In the order of `list.removed`. */
  removedRowsUnder(key: string): Node[] {
    const { list, saved } = this
    this.catchUp()
    const placeOf = (row: Node): number =>
      list.hasSaved(row) ? placeIn(saved, row) : saved.length + placeIn(list.removedUnlisted, row)
    return [...(this.rows.get(key) ?? [])].filter((row) => list.isRemoved(row)).sort((a, b) => placeOf(a) - placeOf(b))
  }

  private catchUp(): void {
    const { list, rows, indexed, stale } = this
    if (!this.removedUnlisted) for (const row of list.saved) stale.add(row)
    if (this.removedUnlisted !== list.removedUnlisted) {
      this.removedUnlisted = list.removedUnlisted
      for (const row of list.removedUnlisted) if (!indexed.has(row)) stale.add(row)
    }
    for (const row of stale) {
      indexed.add(row)
      for (const key of [keyOf(row, list, 'baseline'), keyOf(row, list, 'values')])
        rows.set(key, (rows.get(key) ?? new Set()).add(row))
    }
    stale.clear()
  }
}
