import type { List, Node } from '../../tree/node.js'
import { positionIn } from '../../tree/positions.js'
import { isIn } from '../../tree/row-index.js'
import { among, byPosition, mergeRows, type Rows, weave, without } from '../../tree/row-order.js'
import type { Values } from '../../tree/values.js'
import { type SentList, type SentRow, sentRowOf } from '../../wire/sent-rows.js'

// A comment can be saved by itself and then be seen in a reload of its post, or the other way round. So what a request
// has sent must be readable from any record above or below its own.

/** What a request says about `node`, which is its model, or lies above or below that. */
export function partAbout(node: Node, top: SentRow): SentRow | undefined {
  const whole = sentBy(node, top)
  if (whole.node === node) return whole
  const { storedIn } = node
  const above = storedIn && partAbout(storedIn.node, top)
  return above?.lists?.find(({ list }) => list === storedIn)?.rows.find((row) => row.node === node)
}

/** A request about a row, as if `ancestor` had made it and changed nothing else. */
export function sentBy(ancestor: Node, row: SentRow): SentRow {
  const { node, isNew, isRemoved, isChanged, hasLinks } = row
  const list = node.storedIn
  if (!list || node === ancestor) return row
  const base = list.baselineRows
  const order = isRemoved ? without(base, [node]) : orderAfter(node, isNew, row.changes)
  return sentBy(
    ancestor,
    sentRowOf(list.node, {
      isChanged,
      hasLinks,
      lists: [{ list, rows: [row], screenRows: order, baselineRows: base, isDirty: true }],
    }),
  )
}

/** The baseline's order once a row has been saved by itself. Its siblings keep the positions that they had. */
export function orderAfter(row: Node, isNew: boolean, changes?: Values): Rows {
  const list = row.storedIn as List
  const { links, many, options } = list.relation
  // The parent must still send the foreign key of a record that it points at.
  if (links) return list.baselineRows
  if (!many) return isNew ? [row] : list.baselineRows
  if (!options.position && isIn(list.baselineRows, row)) return list.baselineRows
  if (!options.position) return weave(weave(list.baselineRows, among(list.rows, [...list.baselineRows, row])), [row])
  // Of two rows with one position, the older usually comes first.
  const byAge = weave(list.baselineRows, [row]).sort((a, b) => Number(a.id ?? Infinity) - Number(b.id ?? Infinity) || 0)
  const valuesOf = (each: Node): Values => (each === row ? { ...row.baseline, ...changes } : each.baseline)
  const hasPositions = byAge.every((each) => positionIn(valuesOf(each), each, list) !== null)
  return hasPositions
    ? byPosition(byAge, (each) => positionIn(valuesOf(each), each, list))
    : weave(list.baselineRows, [row])
}

/** The part of a request that creates these rows, if there are any. */
export function onlyRows(row: SentRow, wanted: ReadonlySet<Node>): SentRow | undefined {
  if (wanted.has(row.node)) return row
  const lists = row.lists?.flatMap((sent) => {
    const rows = sent.rows.flatMap((each) => onlyRows(each, wanted) ?? [])
    if (!rows.length) return []
    // An inline list is written whole.
    if (sent.list.relation.options.inline) return sent
    return { ...sent, rows, baselineRows: sent.screenRows.filter((each) => !wanted.has(each)), isDirty: true }
  })
  return lists?.length ? sentRowOf(row.node, { isChanged: true, lists }) : undefined
}

/** Such a part, or an attempt from a draft, lacks the rows that it changed nothing in. To be confirmed, it needs them all. */
export function withSavedRows(row: SentRow): SentRow {
  const complete = (sent: SentList): SentList => {
    const { list } = sent
    const sentRows = new Map(sent.rows.map((each) => [each.node, withSavedRows(each)]))
    if (list.relation.links || list.relation.options.inline) return { ...sent, rows: [...sentRows.values()] }
    const created = sent.rows.filter(({ isNew }) => isNew).map(({ node }) => node)
    const rows = [...new Set([...list.saved, ...created])].map((node) => sentRows.get(node) ?? sentRowOf(node))
    return {
      ...sent,
      rows,
      screenRows: mergeRows(sent.screenRows, without(sent.baselineRows, created), without(list.baselineRows, created)),
    }
  }
  return { ...row, lists: row.lists?.map(complete) }
}
