import { isEqual } from '../schema/json.js'
import { addConflict } from '../sync/apply/conflicts.js'
import type { List, Node } from '../tree/node.js'
import { readShape } from '../wire/read-shape.js'
import { ownBaseline } from './starting-values.js'

type HasChanged = () => boolean

/** Call it before a removed row is merged, and the result after. The person must hear if someone has changed the row. */
export function watchRemoval(row: Node): (() => void) | undefined {
  const { owner } = row
  if (!row.detectsConflicts || !owner?.hasRemoved(row) || owner.relation.links) return undefined
  const base = readShape(row, 'baseline')
  const hasChanged = watchRow(row)
  return () => {
    if (hasChanged()) addConflict(row, 'changed', null, base)
  }
}

/** As the server judges it: a value or a link differs, or a row has been added, at any depth. */
function watchRow(node: Node): HasChanged {
  const before = ownBaseline(node)
  const lists = node.lists.filter(isWritten).map((list) => (list.relation.links ? watchLinks(list) : watchRows(list)))
  return () => {
    const now = ownBaseline(node)
    return Object.keys(before).some((key) => !isEqual(before[key], now[key])) || lists.some((each) => each())
  }
}

function isWritten({ isInverse, relation: { links, options } }: List): boolean {
  return !isInverse && !options.inline && (links || options.only?.length !== 0)
}

function watchLinks(list: List): HasChanged {
  const ids = (): string[] => list.saved.map(({ id }) => String(id)).sort()
  const before = ids()
  return () => !isEqual(before, ids())
}

function watchRows(list: List): HasChanged {
  const rows = new Map(list.saved.map((row) => [row, watchRow(row)]))
  return () => list.saved.some((row) => rows.get(row)?.() ?? true)
}
