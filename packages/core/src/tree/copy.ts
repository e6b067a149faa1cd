import { isFileType, uploadOf } from '../schema/files.js'
import { type List, Node } from './node.js'
import { currentValue, positionField } from './positions.js'
import { autobuilt } from './rejection.js'
import { filesIn } from './stored-files.js'
import { isForbiddenWhenNew, listAround } from './surroundings.js'
import { newValues, plainValue } from './values.js'
import { attach, refresh } from './write.js'

/**
 * Copies a subtree. A clone keeps ids, baselines and removals. A duplicate (`asNew`) is a new record with the values
 * on screen, which still points at the same shared records.
 */
export function copy(node: Node, asNew: boolean, copies = new Map<Node, Node>()): Node {
  const made = copyNode(node, asNew, copies)
  made.copiedFrom = listAround(node)
  made.description = node.description
  // Only now has each moved row both of its lists.
  const listLike = (list: List | undefined): List | undefined => list && copies.get(list.node)?.list(list.relation)
  for (const [row, copied] of copies) {
    if (asNew || !row.home) continue
    copied.owner = listLike(row.owner) ?? copied.owner
    copied.home = copied.owner === listLike(row.home) ? undefined : listLike(row.home)
  }
  return made
}

function copyNode(node: Node, asNew: boolean, copies: Map<Node, Node>): Node {
  const { schema } = node
  const made = new Node(schema)
  copies.set(node, made)
  // A copy that leaves its list, or starts a new baseline, must take its position along.
  const position = asNew || copies.size === 1 ? positionField(node)?.name : undefined
  const place = position && currentValue(node, position)
  made.values = newValues(node.values)
  if (position && place !== undefined) made.values[position] = plainValue(place)
  if (autobuilt.has(node) && !(asNew && (node.dirty || !node.isNew))) autobuilt.add(made)
  if (asNew) {
    made.values[schema.lock.name] = undefined
    // The person could neither save these nor take them out.
    for (const member of schema.members.values()) if (isForbiddenWhenNew(node, member)) delete made.values[member.name]
    if (!node.owner?.relation.options.inline) dropUnsendableFiles(made)
  } else {
    made.id = node.id
    made.unshown = node.unshown
    made.base = node.base || position ? newValues(node.baseline) : undefined
  }
  for (const from of node.lists) {
    if (asNew && isForbiddenWhenNew(node, from.relation)) continue
    const list = made.list(from.relation)
    const { links } = from.relation
    const copyRow = (row: Node): Node =>
      copies.get(row) ?? (row.owner === from || !links ? copyNode(row, asNew && (!links || row.isNew), copies) : row)
    list.rows = from.rows.map(copyRow)
    list.standIn = from.standIn && copyRow(from.standIn)
    for (const row of list.rows) if (!links || from.rows[0]?.owner === from) attach(list, row)
    if (asNew) {
      list.baselineRows = list.rows
      if (links) list.saved = list.rows.filter((row) => !row.isNew)
    } else {
      list.hasAssignedPositions = from.hasAssignedPositions
      list.baselineRows = from.baselineRows.map(copyRow)
      list.saved = from.saved.map(copyRow)
      list.removedUnlisted = from.removedUnlisted.map(copyRow)
      if (!links)
        for (const row of [...list.baselineRows, ...list.saved, ...list.removedUnlisted]) if (!row.owner) list.own(row)
    }
    refresh(made, list)
  }
  refresh(made)
  return made
}

/** A stored file can go to a new record only as its signed id. A duplicate must not show one that it cannot save. */
function dropUnsendableFiles({ schema, values }: Node): void {
  for (const { name, type, options } of schema.fields) {
    const files = isFileType(type) && !options.readonly && !options.virtual ? filesIn(values[name]) : []
    const sendable = files.filter((file) => uploadOf(file) !== undefined)
    if (sendable.length < files.length) values[name] = type.item ? Object.freeze(sendable) : undefined
  }
}
