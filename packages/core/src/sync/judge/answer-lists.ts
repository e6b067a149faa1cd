import { byId, type List, type Node } from '../../tree/node.js'
import { positionField, positionIn } from '../../tree/positions.js'
import { among, byPosition, type Rows, sameRows, weave, without } from '../../tree/row-order.js'
import { mayBe } from '../../tree/row-types.js'
import { isTidiedForm } from '../../tree/tidied.js'
import { plainValue, type Values } from '../../tree/values.js'
import type { SentList, SentRow } from '../../wire/sent-rows.js'
import { type Entry, entriesOf } from './answer-values.js'
import type { Source } from './sources.js'
import type { Missing } from './verdict.js'

// What an accepted save has made of one relation. `served` are the rows that the server's record has for it.

interface Finding {
  missing: Missing[]
  hasEffect: boolean
}

export function judgeRemovals({ list, rows }: SentList, served: Rows, source: Source): Finding {
  // Rails still renders a has-one that it has just destroyed. And one that was replaced is judged by the new one.
  const canTell = list.relation.many || (!source.isAnswer && rows.length === 1)
  const removed = canTell ? rows.filter(({ isRemoved }) => isRemoved) : []
  const servedIds = byId(removed.length ? served : [])
  const kept = removed.filter(({ id }) => servedIds.has(String(id)))
  return { missing: kept.map(({ id }) => ({ kind: 'removal', list, id })), hasEffect: kept.length < removed.length }
}

export function judgeLinks(
  { list, screenRows, baselineRows }: SentList,
  served: Rows,
  isParentStored: boolean,
): Finding {
  const before = isParentStored ? baselineRows : []
  const [sentIds, idsBefore, servedIds] = [byId(screenRows), byId(before), byId(served)]
  const notLinked = [...sentIds.values()].filter((row) => !holds(idsBefore, row) && !holds(servedIds, row))
  const notUnlinked = [...idsBefore.values()].filter((row) => !holds(sentIds, row) && holds(servedIds, row))
  const isOverridden = !list.relation.many && served.length > 0 && !notUnlinked.length
  // A link to a new record is judged as that row.
  if (isOverridden || screenRows[0]?.isNew || !(notLinked.length + notUnlinked.length))
    return { missing: [], hasEffect: !screenRows[0]?.isNew && !sameRows(screenRows, before) }
  const stored = weave(without(screenRows, notLinked), notUnlinked)
  return { missing: [{ kind: 'links', list, stored }], hasEffect: false }
}

/** A polymorphic link may point at a video and at a photo that have the same id. */
function holds(rows: Map<string, Node>, row: Node): boolean {
  const same = rows.get(String(row.id))
  return !!same && (mayBe(row, same) || mayBe(same, row))
}

/** `found` has their row for each of ours. */
export function judgeOrder(sent: SentList, served: Rows, found: Map<Node, Node>): Missing[] {
  const { list, rows, screenRows, baselineRows } = sent
  const { position, inline } = list.relation.options
  // A row that waits for another request keeps its old position among the new ones.
  if ((!position && !inline) || rows.some((row) => row.isPostponed)) return []
  const staying = rows.filter((row) => found.has(row.node) && !row.isMoved)
  const mayBeDropped = position
    ? // If every position that we sent is stored, any other order is a colleague's work.
      staying.some((row) => hasOtherPosition(row, found.get(row.node) as Node, list))
    : // A server may keep an inline list sorted. That drops an edit only if the person has moved a row.
      !sameRows(among(screenRows, baselineRows), among(baselineRows, screenRows))
  if (!mayBeDropped) return []
  const ours = new Map(staying.map(({ node }) => [found.get(node), node]))
  const sorted = position ? byPosition(served, (row) => positionIn(row.values, row, list)) : served
  const stored = sorted.flatMap((row) => ours.get(row) ?? [])
  return sameRows(stored, among(screenRows, stored)) ? [] : [{ kind: 'order', list, stored }]
}

function hasOtherPosition({ node, isNew, changes }: SentRow, theirs: Node, list: List): boolean {
  const name = positionField(node, list)?.name as string
  const sent = changes?.[name] ?? (isNew ? node.baseline[name] : undefined)
  const stored = theirs.values[name]
  return sent !== undefined && stored !== undefined && String(plainValue(sent)) !== String(plainValue(stored))
}

/**
 * Whether a has-one or a linked record is the one that `next` was to replace, untouched. Some servers write the new one
 * over the old, under the same id.
 */
export function isOldRecord(theirs: Node, { list, rows, baselineRows }: SentList, next: SentRow): boolean {
  const { links } = list.relation
  const removed = rows.find(({ isRemoved }) => isRemoved)
  const old = links ? baselineRows[0] : removed?.node
  if (!old || String(links ? old.id : removed?.id) !== String(theirs.id)) return false
  const entries = entriesOf(next, false)
  const isWritten = ({ field: { name }, sent }: Entry): boolean => {
    const [before, now] = [old.baseline[name], theirs.values[name]]
    const hasChanged = before !== undefined && !isTidiedForm(old, name, before, now)
    return now !== undefined && (hasChanged || isTidiedForm(old, name, sent, now))
  }
  return entries.length ? !entries.some(isWritten) : links
}

/** Whether an inline list has come back as it was before the save, and that is not also how it was sent. */
export function isAsBefore({ rows, baselineRows }: SentList, served: Rows): boolean {
  const sent = new Map(rows.map((row) => [row.node, row]))
  const isServed = (ours: Rows, side: 'before' | 'changes'): boolean =>
    ours.length === served.length &&
    ours.every((row, index) => hasValues(served[index] as Node, { ...row.baseline, ...sent.get(row)?.[side] }))
  return isServed(baselineRows, 'before') && !isServed([...sent.keys()], 'changes')
}

function hasValues(theirs: Node, values: Values): boolean {
  const names = Object.keys({ ...values, ...theirs.values }).filter((name) => !theirs.schema.members.get(name)?.kind)
  return theirs.isNew && names.every((name) => isTidiedForm(theirs, name, values[name], theirs.values[name]))
}
