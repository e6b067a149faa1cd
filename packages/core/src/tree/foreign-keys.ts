import type { Relation } from '../schema/schema.js'
import { keyIn } from '../schema/spelling.js'
import { type List, Node } from './node.js'
import type { Rows } from './row-order.js'
import { namedSchema } from './row-types.js'
import { plainValue, type Values } from './values.js'
import { attach, detach } from './write.js'

// Data may give a `belongsTo` as its foreign key alone, as the stock scaffold does. The relation then reads as null.

/** The foreign key of a `belongsTo`, in any spelling, or `undefined` if the values have none. */
export function keyAmong(values: Values, { links, many, pairedWith, idsKey }: Relation): unknown {
  const stored = links && !many ? values[pairedWith ?? keyIn(values, idsKey as string)] : undefined
  return stored === undefined ? stored : plainValue(stored)
}

/** What the foreign key among `values` says that a link holds, or `undefined` if there is no such key. */
export function rowsForKey(list: List, values: Values): Rows | undefined {
  const { targets } = list.relation
  const id = keyAmong(values, list.relation)
  if (id === undefined) return undefined
  const schema = (targets.length > 1 && namedSchema(list, {}, values)) || list.saved[0]?.schema || targets[0]
  return id === null || !schema ? [] : [Object.assign(new Node(schema), { id })]
}

/**
 * Before the first edit of such a link, a row with only that id joins the baseline and the screen. Undo, merges and
 * drafts then know what the link was. Nothing shows a stand-in, so this is no change, and needs no rollback.
 */
export function addStandIn(list: List): void {
  const { node, baselineRows, standIn: old } = list
  if (list.isKnown || list.changed || baselineRows.some((row) => row !== old)) return
  const rows = rowsForKey(list, node.baseline)
  // A declared key may have been saved by itself since the last one was made.
  if (!rows || rows[0]?.id === baselineRows[0]?.id) return
  if (old) detach(list, old)
  list.rows = list.baselineRows = list.saved = rows
  list.standIn = rows[0]
  if (list.standIn) attach(list, list.standIn)
}

/** Once the server has shown the link, the row is one like any other. */
export function isStandIn({ node, relation, standIn }: List, row: Node): boolean {
  return row === standIn && !node.baseline[relation.name]
}
