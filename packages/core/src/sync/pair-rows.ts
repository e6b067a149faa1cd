import { isKindOf } from '../schema/schema.js'
import { finder } from '../tree/find-row.js'
import { type List, Node } from '../tree/node.js'
import { matchRows, type Pairs } from './adopt-ids.js'
import { doubtOf, unrecognised } from './doubts.js'

/** Pairs their rows with ours: by id, and those that we have no id for yet, by content. */
export function pairRows(list: List, rows: readonly Node[], isAfterSave: boolean): Pairs {
  const { many, options } = list.relation
  const find = finder(list, () => [])
  const pairs: Pairs = new Map()
  const unknown = rows.filter((row, index) => {
    // Most rows come where they came last time, and need no lookup.
    const inPlace = list.saved[index]
    const mine = row.isNew ? undefined : inPlace?.id === row.id && !list.changed ? inPlace : find.byId(String(row.id))
    return !(mine && isKindOf(mine.schema, row.schema) && pairs.set(row, mine))
  })
  if (!unknown.length) return pairs
  const isKeyless = !!(options.inline || options.updateOnly)
  const saved = new Set(isKeyless && !many ? list.order : list.saved)
  const doubt = doubtOf(list.node)
  const added = [...(doubt?.added.get(list) ?? [])]
  const waiting = new Set(
    [...saved, ...added, ...list.rows].filter((row) => row.isNew && row.owner === list && (row.sent || saved.has(row))),
  )
  if (options.inline && !isAfterSave) {
    // An inline row is known only by its values, so it is looked for first as a lost save sent it.
    const asSent = new Map(
      added.map((row) => [Object.assign(new Node(row.schema), row, { sent: doubt?.values.get(row) }), row]),
    )
    for (const [row, sent] of matchRows([...asSent.keys()], unknown, () => false)) {
      const mine = asSent.get(sent) as Node
      pairs.set(row, mine)
      waiting.delete(mine)
    }
  }
  const keyed = finder(list, () => [...waiting])
  const others = unknown.filter((row) => {
    if (pairs.has(row)) return false
    const mine = keyed.byKey(row)
    return !(mine && waiting.delete(mine) && pairs.set(row, mine))
  })
  // Someone else may have replaced any row of an inline list, unless this is the answer to our own save.
  const isSettled = !many || !options.inline || isAfterSave
  const isCertain = (row: Node): boolean => saved.has(row) && isSettled && !unrecognised.has(row)
  for (const [row, mine] of matchRows([...waiting], others, isCertain)) pairs.set(row, mine)
  return pairs
}
