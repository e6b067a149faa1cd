import { listOf } from '../schema/json.js'
import { memberOf, undeclared } from '../schema/schema.js'
import { keyAmong } from './foreign-keys.js'
import { byId, type List, type Node, withId } from './node.js'
import { comparableValue } from './values.js'

/** The first row in the subtree, on screen or removed, for which `test` holds. */
export function findRow(node: Node, test: (row: Node) => boolean): Node | undefined {
  if (test(node)) return node
  for (const list of node.lists) {
    for (const row of list.changed ? [...list.rows, ...list.saved] : list.rows) {
      const found = row.owner === list && findRow(row, test)
      if (found) return found
    }
  }
  return undefined
}

export interface Finder {
  byId(id: string): Node | undefined
  byKey(row: Node): Node | undefined
}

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

function keyOf(row: Node, names: readonly string[], side: Side): string | undefined {
  let key = String(row.schema.typeNames[0])
  for (const name of names) {
    const part = keyPart(row, name, side)
    if (part == null) return undefined
    key += `\0${typeof part === 'object' ? JSON.stringify(part) : part}`
  }
  return key
}

/** Looks rows up through maps that are built when they pay. `spare` gives the rows that may be revived, each once. */
export function finder(list: List, spare: () => readonly Node[]): Finder {
  const names = listOf(list.relation.options.uniqueBy)
  let lookups = 0
  let keyLookups = 0
  let ids: Map<string, Node> | undefined
  let keys: Map<string | undefined, Node> | undefined
  const taken = new Set<Node>()
  return {
    byId(id) {
      if (!lookups++) return withId(list.rows, id) ?? withId(list.removedUnlisted, id) ?? withId(list.saved, id)
      ids ??= byId(list.saved, list.removedUnlisted, list.rows)
      return ids.get(id)
    },
    byKey(row) {
      const key = names.length ? keyOf(row, names, 'values') : undefined
      if (!key) return undefined
      if (keyLookups++) keys ??= byKeys(spare(), names)
      const found = keys ? keys.get(key) : withKey(spare(), names, key)
      if (found?.schema !== row.schema || taken.has(found)) return undefined
      taken.add(found)
      return found
    },
  }
}

/** An edited row is found by either key. The saved one wins, since that is what the server would object to. */
function withKey(rows: readonly Node[], names: readonly string[], key: string): Node | undefined {
  const saved = rows.find((row) => keyOf(row, names, 'baseline') === key)
  return saved ?? rows.find((row) => row.dirty && keyOf(row, names, 'values') === key)
}

/** Like `withKey`, for many lookups. */
function byKeys(rows: readonly Node[], names: readonly string[]): Map<string | undefined, Node> {
  const keys = new Map<string | undefined, Node>()
  for (const row of rows) if (row.dirty) keys.set(keyOf(row, names, 'values'), row)
  for (const row of rows) keys.set(keyOf(row, names, 'baseline'), row)
  return keys
}
