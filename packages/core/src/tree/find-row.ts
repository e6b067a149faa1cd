import { isEqual, listOf } from '../schema/json.js'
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

function keyPart(row: Node, name: string): unknown {
  const member = memberOf(row.schema, name) ?? undeclared(name)
  return member.kind ? linkedId(row.list(member))?.toString() : plainValue(row.values[member.name])
}

/** Looks rows up: first by a scan, and then through maps. `spare` gives the rows that may be revived, each once. */
export function finder(list: List, spare: () => readonly Node[]): Finder {
  const names = listOf(list.relation.options.uniqueBy)
  const keyOf = (row: Node): unknown[] => names.map((name) => keyPart(row, name))
  const textOf = (row: Node): string => JSON.stringify([row.schema.typeNames, keyOf(row)])
  let lookups = 0
  let ids: Map<string, Node> | undefined
  let spares: readonly Node[] | undefined
  let keys: Map<string, Node> | undefined
  let found: Node | undefined
  return {
    byId(id) {
      if (!lookups++) return withId(list.rows, id) ?? withId(list.strays, id) ?? withId(list.saved, id)
      ids ??= byId(list.saved, list.strays, list.rows)
      return ids.get(id)
    },
    byKey(row) {
      const key = keyOf(row)
      if (!key.length || key.some((part) => part == null)) return undefined
      if (spares) {
        keys ??= new Map(spares.flatMap((each) => (each === found ? [] : [[textOf(each), each]])))
        found = keys.get(textOf(row))
        keys.delete(textOf(row))
      } else {
        spares = spare()
        found = spares.findLast(
          (each) => each.schema === row.schema && names.every((name, at) => isEqual(keyPart(each, name), key[at])),
        )
      }
      return found?.schema === row.schema ? found : undefined
    },
  }
}
