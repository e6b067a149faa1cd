import { isBlank } from '../schema/json.js'
import { isRequired, isShown } from './conditions.js'
import type { List, Node } from './node.js'
import { positionField } from './positions.js'
import { plainValue, Raw } from './values.js'

/** The rows that `autobuild` made, as opposed to those that came with the data. */
export const autobuilt = new WeakSet<Node>()

/** Whether `row` is a new one that is neither validated nor sent. */
export function isRejected(row: Node, list = row.owner): boolean {
  if (!list || !row.isNew || row.awaitingId) return false
  const { rejectIf, autobuild, allowDestroy, inline } = list.relation.options
  // Sent blank over a has-one that was merely not loaded, the row would replace it.
  const isNeeded = autobuild && isRequired(list.node, list.relation) && (list.isKnown || list.node.isNew)
  if (autobuild && !isNeeded && !row.dirty && autobuilt.has(row) && !list.hasSaved(row)) return true
  if (!(rejectIf === 'allBlank' ? isAllBlank(row, list) : rejectIf?.(row.model as never))) return false
  // Leaving it out must not delete an inline row that is stored, nor a has-one that may only be replaced.
  return inline ? !list.hasSaved(row) : !(allowDestroy === false && !list.relation.many && list.saved.length)
}

/** Positions are filled in by the list and an unticked box says nothing, so neither makes a row worth saving. */
function isAllBlank(row: Node, owner: List): boolean {
  const position = positionField(row, owner)?.name
  for (const name in row.values) {
    const stored = row.values[name]
    const value = stored instanceof Raw && stored.problem ? stored.input : plainValue(stored)
    const member = row.schema.members.get(name)
    const isSent = name !== position && !member?.kind && !member?.options.virtual
    if (isSent && value !== false && !isBlank(value) && isShown(row, member)) return false
  }
  return row.lists.every(
    (list) =>
      !isShown(row, list.relation) ||
      list.rows.every((child) => child.owner === list && child.isNew && isAllBlank(child, list)),
  )
}
