import { type Json, listOf } from '../schema/json.js'
import { failVisibly } from '../schema/problems.js'
import { hasNoId } from '../tree/ids.js'
import { movedRows } from '../tree/moves.js'
import { byId, type List, type Node } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { plainValue } from '../tree/values.js'
import { isListed } from './members.js'
import { orderBeforeMoves, placementOf } from './moved-rows.js'
import { rowKeyOf, wireName } from './rails.js'
import { readShape } from './read-shape.js'
import { payloadOrder, type SentList, type SentRow } from './sent-rows.js'
import { expectLoaded, needsSending, nest, type Writing, withhold } from './writing.js'

/** The rows that the server has not listed. A record that it does not have has no stored rows, unless it is a form object. */
function unlistedRows(list: List, at: Writing): readonly Node[] {
  const { node, rows, changed, isKnown } = list
  if (at.unstored.has(node) || (node.isNew && !node.awaitingId && !hasNoId(node.schema))) return rows
  // A draft puts its edited rows into a list that was not loaded, and those are stored.
  return changed ? rows.filter((row) => !list.hasSaved(row) && (isKnown || !row.dirty)) : []
}

export function writeOwned(sent: SentList, parent: SentRow, at: Writing): void {
  const { list, rows } = sent
  const changed = writeEachRow(sent, at)
  if (omitsRemoved(list, at)) {
    // Where leaving a row out destroys it, every row that stays must be named.
    for (const row of rows) row.isSent = !row.isRemoved && (changed.length > 0 || !at.changedOnly)
  } else if (at.changedOnly) for (const row of rows) row.isSent = needsSending(row)
  if (at.changedOnly && !changed.length) return
  const json = list.relation.many ? jsonOfMany(sent, at) : jsonOfOne(sent, at)
  if (json) nest(parent, list.relation, json, changed, at)
}

/** pretty-api cannot find a row by the string ids of form data, so it never misses the rows below one. */
function omitsRemoved(list: List, at: Writing): boolean {
  return at.server.removedRows === 'omitted' && !(at.multipart && list.node !== at.top)
}

/** Returns the rows that need sending. */
function writeEachRow(sent: SentList, at: Writing): SentRow[] {
  const { list, rows } = sent
  const unlisted = unlistedRows(list, at).filter((row) => !row.isNew && !row.home)
  for (const row of unlisted) at.unstored.add(row)
  const taken = byId(unlisted)
  const staying: Node[] = []
  const changed: SentRow[] = []
  for (const row of payloadOrder(list, at.server)) {
    // Rails deletes a row whose id comes twice, once with the flag.
    const isSent = row.kept ? !isRejected(row) : !(taken.size && taken.has(String(row.id)))
    const placement = placementOf(list, row, at.top)
    const written = isSent && at.writeRow(row, list, placement, at)
    if (written) rows.push(written)
    if (written && needsSending(written)) changed.push(written)
    if (placement !== 'kept' && placement !== 'removed') staying.push(row)
  }
  if (staying.length && !list.relation.many && list.rows.length)
    failVisibly(`${list.label} cannot be replaced while rows are moved out of it. Save the move first.`)
  if (list.changed && (list.relation.moveKey || staying.length)) sent.screenRows = orderBeforeMoves(list, staying)
  return changed
}

function jsonOfMany({ list, rows }: SentList, at: Writing): Json[] | undefined {
  if (!rows.length && !list.isKnown) return undefined
  // Assigning a list is not enough here: the rows that were never seen would be destroyed.
  if (omitsRemoved(list, at)) expectLoaded(list, !!list.node.baseline[list.relation.name])
  const json: Json[] = []
  for (const row of rows) if (row.isSent) json.push(row.json)
  return json
}

function jsonOfOne({ list, rows }: SentList, at: Writing): Json | undefined {
  const { server } = at
  const removed = rows.find((row) => row.isRemoved)
  const kept = rows.find((row) => !row.isRemoved)
  const sent = kept ?? removed
  if (!sent) return undefined
  const isWrittenOver = server.newHasOne === 'updates' || list.relation.options.updateOnly
  if (removed && kept?.isNew && isWrittenOver) blankOut(removed, kept, at)
  // pretty-api ignores null, and destroys a has-one that comes without its id while creating none in its place.
  if (removed && omitsRemoved(list, at))
    sent.json = {
      ...kept?.json,
      [rowKeyOf(removed.node.schema, server)]: kept ? (kept.node.id ?? removed.node.id) : null,
    }
  return sent.json
}

/** The server will write the new has-one over the old, so what only the old one had must be cleared. */
function blankOut(old: SentRow, next: SentRow, at: Writing): void {
  const { node } = old
  for (const field of node.schema.fields) {
    const { virtual, readonly, createOnly } = field.options
    const isSent =
      !virtual && !readonly && !createOnly && field !== node.schema.lock && isListed(field, node.owner?.relation)
    if (isSent && plainValue(node.baseline[field.name]) !== null) next.json[wireName(field, at.server)] ??= null
  }
  for (const list of node.lists) {
    const { relation } = list
    if (relation.links || relation.options.inline || !list.saved.length) continue
    const key = wireName(relation, at.server) + at.server.nestedSuffix
    if (at.server.removedRows === 'omitted') {
      next.json[key] ??= relation.many ? [] : { id: null }
      continue
    }
    const flagged = list.saved.map((row) => at.writeRow(row, list, 'removed', { ...at, changedOnly: true }).json)
    // They go last, so that the indexes of the new rows hold.
    next.json[key] = relation.many ? [...listOf(next.json[key]), ...flagged] : (next.json[key] ?? flagged[0])
  }
}

/** A list whose edits are not sent: it is hidden, or its record is removed. Rows that have left it must still go. */
export function writeMovesOnly(list: List, parent: SentRow, at: Writing, isInsideInline: boolean): void {
  const { node, relation, baselineRows, saved } = list
  const key = wireName(relation, at.server)
  if (isInsideInline && list.isKnown) parent.json[key] = readShape(node, 'baseline')[key]
  else if (node.isNew && !saved.some((row) => row.home)) withhold(parent, relation)
  // One that was then removed from its new list is destroyed here.
  const hasLeft = (row: Node): boolean => row.home === list
  if (relation.links || !saved.some((row) => hasLeft(row) || movedRows(row).length)) return
  const rows = saved.map((row) =>
    at.writeRow(row, list, hasLeft(row) ? placementOf(list, row, at.top) : 'routeOnly', at),
  )
  parent.lists ??= []
  parent.lists.push({ list, rows, screenRows: baselineRows, baselineRows, isDirty: true })
  const json = rows.map((row) => row.json)
  nest(parent, relation, relation.many ? json : json[0], rows, at)
}
