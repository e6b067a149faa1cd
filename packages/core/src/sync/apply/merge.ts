import type { FormDescription } from '../../schema/description.js'
import { isEqual, isFile, listOf } from '../../schema/json.js'
import { warnOnce } from '../../schema/problems.js'
import { setBaseline, setBaselineRows, setId, takeValue } from '../../tree/baseline.js'
import { rowsWithin } from '../../tree/find-row.js'
import { isStandIn } from '../../tree/foreign-keys.js'
import { type List, type Node, Topic } from '../../tree/node.js'
import { positionField } from '../../tree/positions.js'
import type { Rows } from '../../tree/row-order.js'
import { untyped } from '../../tree/row-types.js'
import { arrange } from '../../tree/rows.js'
import { isTidiedForm } from '../../tree/tidied.js'
import { isInexact, isSame, plainValue } from '../../tree/values.js'
import { afterBatch, detach } from '../../tree/write.js'
import { peekFeedback } from '../../validation/feedback.js'
import { readShape } from '../../wire/read-shape.js'
import { readServerData } from '../../wire/server-data.js'
import { listedRows, pairRows, servedRows } from '../judge/pair-rows.js'
import type { Source } from '../judge/sources.js'
import { outboxOf } from '../outbox/outbox.js'
import { addConflict } from './conflicts.js'
import type { Merging } from './merging.js'
import { isEchoOfRemoval, takeRows } from './take-rows.js'

/** A three-way merge of the server's record into ours, with the baseline as their common ancestor. */
export function mergeNode(node: Node, theirs: Node, at: Merging): void {
  if (at.source.compare(theirs, node) < 0 || at.except?.has(node)) return
  at.pairs?.set(theirs, node)
  if (theirs.description) takeDescription(node, { ...node.description, ...theirs.description })
  if (node.isNew && !theirs.isNew) setId(node, theirs.id)
  // An inline value comes whole, so a key that it lacks is gone.
  const isInline = node.owner?.relation.options.inline
  for (const name in isInline ? { ...node.values, ...theirs.values } : theirs.values) {
    if (node.baseline[name] !== theirs.values[name]) mergeValue(node, name, theirs.values[name], at)
  }
  const unshown = node.unshown?.filter((name) => !isInline && !(name in theirs.values))
  node.unshown = unshown?.length ? unshown : undefined
  for (const list of node.lists) {
    const listed = listedRows(list, theirs)
    if (listed) mergeList(list, listed, theirs.list(list.relation), at)
    else followForeignKey(list, theirs, at)
  }
}

/** The locale or the zone may be another, so each input reads its text again, and each rule words its errors anew. */
function takeDescription(node: Node, description: FormDescription): void {
  if (isEqual(description, node.description)) return
  node.description = description
  node.notify(Topic.Description)
  afterBatch(() => {
    for (const row of rowsWithin(node)) {
      row.notify(Topic.Feedback)
      peekFeedback(row)?.recheck((check) => !check.isAsync)
    }
  })
}

function mergeValue(node: Node, name: string, value: unknown, { source, unclear }: Merging): void {
  const member = node.schema.members.get(name)
  const base = node.baseline[name]
  const { type } = node.field(name)
  if (member?.kind || member?.options.virtual) return
  if (isSame(type, base, value)) {
    // A time that reads the same may have gained or lost a fraction that we cannot see.
    if (isInexact(base) || isInexact(value)) setBaseline(node, name, value)
    return
  }
  // A foreign key and its relation are one choice, and so one edit and one conflict.
  const link = member?.pairedWith ? node.lists.find((list) => list.relation.name === member.pairedWith) : undefined
  const isEdited = node.isChanged(name) || !!link?.changed
  const isOurOwnWork = isEdited && isFormOfOurSave(node, name, value, source)
  const mayBeOurs = unclear.get(node)?.has(name) && !isRestated(node, name, value)
  // What the server has worked out for itself, such as a counter, is changed by our save too.
  if (base !== undefined) outboxOf(node).past.noteValue(node, name, base, source.isAnswer ? 'save' : 'merge')
  // A value that was unset, as by an undo, is sent as null or, for a foreign key, as its link has it.
  const isUnsetToo = node.values[name] === undefined && (plainValue(value) === null || !!member?.pairedWith)
  if ((!isEdited && !mayBeOurs) || isUnsetToo || name === positionField(node)?.name) takeValue(node, name, value)
  setBaseline(node, name, value)
  if (isOurOwnWork || base === undefined || !node.isChanged(name)) return
  const isLinksConflict = link?.changed && link.saved.some((row) => !isStandIn(link, row))
  if (!isLinksConflict) addConflict(node, 'changed', name, plainValue(base))
}

/** Whether the server's value is what it has made of the one that we sent. */
function isFormOfOurSave(node: Node, name: string, value: unknown, source: Source): boolean {
  // With no lock, the answer to our save may also hold what a colleague has saved before it.
  if (node.detectsConflicts && !node.unshown?.includes(name)) return false
  return source.isAnswer || ((source.isOverDraft || wasSent(node, name)) && isRestated(node, name, value))
}

/** Whether the baseline may be the value as we sent it, as it is after a 204. */
function wasSent(node: Node, name: string): boolean {
  if (node.previous || node.unshown?.includes(name)) return true
  return outboxOf(node).past.hadValue(node, name, node.baseline[name]) === 'save'
}

/** Whether the server's value is the baseline's in another form: tidied text, or a stored file for an upload. */
function isRestated(node: Node, name: string, value: unknown): boolean {
  const base = node.baseline[name]
  return isTidiedForm(node, name, base, value) || listOf(plainValue(base)).some(isFile)
}

/** The data gives only the id of the record that a link points at. */
function followForeignKey(list: List, theirs: Node, at: Merging): void {
  const { node, relation } = list
  const [row] = list.saved
  const isChosen = list.changed || node.isChanged(relation.name)
  const isKnownEmpty = list.isKnown && !list.baselineRows.length && !at.source.isOverDraft
  const served = (row || isChosen || isKnownEmpty) && servedRows(list, theirs)
  if (!served) return
  const [linked] = served
  if (row?.awaitingId && linked) setId(row, linked.id)
  if (row?.isNew) return
  const ours = linked && pairRows(list, served, false).get(linked)
  const hasChosenAnother = isChosen && !row && !!linked && !ours
  if (hasChosenAnother && !mayBeColleaguesChoice(list, at.source)) return
  const isAsBefore = linked ? !!row && ours === row : !row
  if (isAsBefore) {
    if (isChosen && !list.changed) takeValue(node, relation.name, true)
  } else if (list.isDirty) mergeList(list, served, theirs.list(relation), { ...at, save: undefined })
  else {
    arrange(list, [])
    setBaselineRows(list, [], [])
    takeValue(node, relation.name, undefined)
  }
}

/**
 * The person has picked an author where we knew of none, and the data has another's id. That is a conflict only if the
 * id may be a colleague's choice. A declared key has a conflict of its own.
 */
function mayBeColleaguesChoice({ changed, relation }: List, { isAnswer, isOverDraft }: Source): boolean {
  return changed && !relation.pairedWith && !isAnswer && !isOverDraft
}

function mergeList(list: List, arrived: Rows, incoming: List, at: Merging): void {
  if (isEchoOfRemoval(list, arrived[0], at)) {
    at.isEchoed = true
    return
  }
  const pairs = pairRows(list, arrived, at.source.isAnswer)
  for (const [row, mine] of pairs) {
    at.save?.removed.delete(mine)
    // A shared record that has a place of its own is merged there.
    if (list.relation.links && mine.owner && mine.owner !== list) continue
    const reportChange = mine.kept ? undefined : mine.server?.['~protocol']?.watchRemoval(mine)
    // A row that was added as an instance of a subclass may declare more than the relation's class could read.
    mergeNode(mine, mine.schema === row.schema ? row : readServerData(mine, readShape(row)), at)
    reportChange?.()
  }
  const unmatched = pairs.size < arrived.length ? arrived.filter((row) => !pairs.has(row)) : []
  for (const row of unmatched) {
    detach(incoming, row)
    row.owner = undefined
  }
  if (process.env.NODE_ENV !== 'production' && unmatched.some((row) => untyped.has(row)))
    warnOnce(
      list.relation,
      'A row has the wrong class',
      `the server gives the rows of ${list.label} no type that is declared, so their classes are a guess. Render them with methods: :type, and give each type a class.`,
    )
  if (unmatched.length) at.unmatched.set(list, unmatched)
  const served = (incoming.saved.length < arrived.length ? arrived : incoming.saved).map((row) => pairs.get(row) ?? row)
  takeRows(list, served, at)
}
