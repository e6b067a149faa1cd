import { byKeys, keyOf, removedWithKey, withKey } from './keys.js'
import type { List, Node } from './node.js'
import { withId } from './row-index.js'
import type { Rows } from './row-order.js'

/** A node and all the rows below it, on screen or removed. */
export function rowsWithin(node: Node, found: Node[] = []): Node[] {
  found.push(node)
  for (const list of node.lists) {
    const rows = list.changed ? new Set([...list.rows, ...list.saved, ...list.removedUnlisted]) : list.rows
    for (const row of rows) if (row.owner === list) rowsWithin(row, found)
  }
  return found
}

/** Whether the subtree has fewer rows than this, roughly. It looks at no more than that many. */
export function hasFewerRows(top: Node, limit: number): boolean {
  let left = limit
  const fits = (node: Node): boolean =>
    node.lists.every((list) => {
      left -= Math.max(list.rows.length, list.saved.length)
      return left > 0 && list.ownRows.every(fits)
    })
  return fits(top)
}

/** The row that has this id, on screen or removed. */
export function rowWithId(list: List, id: unknown): Node | undefined {
  return withId(list.rows, id) ?? withId(list.removedUnlisted, id) ?? withId(list.saved, id)
}

/** Gives the row that has the key and the class of another. */
export type KeyFinder = (row: Node) => Node | undefined

/** A finder that gives no row twice. */
function keyFinder(list: List, lookUp: (key: string) => Node | undefined): KeyFinder {
  const taken = new Set<Node>()
  return (row) => {
    const key = keyOf(row, list, 'values')
    const found = key ? lookUp(key) : undefined
    if (found?.schema !== row.schema || taken.has(found)) return undefined
    taken.add(found)
    return found
  }
}

export function removedFinder(list: List): KeyFinder {
  return keyFinder(list, (key) => removedWithKey(list, key))
}

/** For one operation, which may look for many rows. `spare` gives the rows to look among. */
export function keyFinderAmong(list: List, spare: () => Rows): KeyFinder {
  let lookups = 0
  let keys: Map<string | undefined, Node> | undefined
  return keyFinder(list, (key) => {
    if (lookups++) keys ??= byKeys(spare(), list)
    return keys ? keys.get(key) : withKey(spare(), list, key)
  })
}
