import { listOf } from '../schema/json.js'
import { memberOf, undeclared } from '../schema/schema.js'
import { keyIn } from '../schema/spelling.js'
import { byId, type List, type Node, withId } from './node.js'
import { plainValue } from './values.js'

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

/** Data may give the foreign key without the record. */
function linkedId({ node: { values }, relation, rows, isKnown }: List): unknown {
  return (
    rows[0]?.id ?? (isKnown ? undefined : plainValue(values[relation.twin ?? keyIn(values, relation.idsKey ?? '')]))
  )
}

/** Looks rows up through maps that are built when they pay. `spare` gives the rows that may be revived. */
export function finder(list: List, spare: () => readonly Node[]): Finder {
  const names = listOf(list.relation.options.uniqueBy)
  const keyOf = (row: Node): string | undefined => {
    const key = names.map((name) => {
      const member = memberOf(row.schema, name) ?? undeclared(name)
      return member.kind ? linkedId(row.list(member))?.toString() : plainValue(row.values[member.name])
    })
    return key.some((part) => part == null) ? undefined : JSON.stringify([row.schema.typeNames, key])
  }
  let lookups = 0
  let ids: Map<string, Node> | undefined
  let keys: Map<string | undefined, Node> | undefined
  return {
    byId(id) {
      if (!lookups++) return withId(list.rows, id) ?? withId(list.strays, id) ?? withId(list.saved, id)
      ids ??= byId(list.saved, list.strays, list.rows)
      return ids.get(id)
    },
    byKey(row) {
      const key = names.length ? keyOf(row) : undefined
      if (!key) return undefined
      keys ??= new Map(spare().map((each) => [keyOf(each), each]))
      const found = keys.get(key)
      keys.delete(key)
      return found?.schema === row.schema ? found : undefined
    },
  }
}
