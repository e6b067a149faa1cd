import type { Id } from '../../schema/options.js'
import { hasNoId } from '../../tree/ids.js'
import { prefilled } from '../../tree/load.js'
import { movableLists } from '../../tree/moves.js'
import { byId, type List, type Node } from '../../tree/node.js'
import { positionField, positionIn } from '../../tree/positions.js'
import { among, byPosition, type Rows, sameRows, weave, without } from '../../tree/row-order.js'
import { mayBe } from '../../tree/row-types.js'
import { isTidiedForm } from '../../tree/tidied.js'
import { plainValue } from '../../tree/values.js'
import type { SentList, SentRow } from '../../wire/sent-rows.js'
import { withAllValues } from '../outbox/attempt.js'
import { type Entry, entriesOf, isEmpty, judgeEntry } from './answer-values.js'
import { copyAsSent } from './as-sent.js'
import { pairByContent, servedRows } from './pair-rows.js'
import type { Delivery } from './sources.js'
import { type Verdict, verdictOn } from './verdict.js'

/** What the gem says of a new row, so that it need not be found by its values. */
export type RowReport =
  | { id: Id }
  /** `reject_if` has dropped it. */
  | 'rejected'
  /** A callback has put rows of its own in its place. */
  | 'replaced'
  /** Another of our rows has its id: a draft was restored before the gem could be asked, and the person has been told. */
  | 'doubled'

export type RowReports = ReadonlyMap<Node, RowReport>

export interface AnswerVerdict extends Verdict {
  /** Whether the record differs from before in something that the save was to change. */
  hasEffect: boolean
  /** Their row for each of ours that was looked at. */
  found: Map<Node, Node>
}

/**
 * Judges a save that the server has accepted, by the record that came with or after that: which new row got which id,
 * and what was not stored after all. A value or a list that the record leaves out counts as stored.
 */
export function judgeAnswer(
  sent: SentRow,
  theirs: Node | undefined,
  from: Delivery,
  reports: RowReports = new Map(),
): AnswerVerdict {
  const check = new AnswerCheck(sent, theirs, from, reports)
  check.row(sent, theirs, !sent.isNew)
  return check.verdict
}

class AnswerCheck {
  readonly verdict: AnswerVerdict
  private readonly movable = new Map<Node, Map<string, Node>>()

  constructor(
    top: SentRow,
    private readonly record: Node | undefined,
    private readonly from: Delivery,
    private readonly reports: RowReports,
  ) {
    this.verdict = { ...verdictOn(top), hasEffect: false, found: new Map() }
  }

  /** A row `isStored` if the server had it before this save. A has-one may have been written `over` an old one. */
  row(sent: SentRow, theirs: Node | undefined, isStored: boolean, over?: Node): void {
    const { node, changes, lists = [] } = sent
    if (theirs) this.verdict.found.set(node, theirs)
    // A form object stores none of its own values.
    if (theirs && (changes || !isStored) && !hasNoId(node.schema)) this.values(sent, theirs, isStored, over)
    for (const each of lists) {
      const { name, options } = each.list.relation
      const hasNewRows = !options.inline && each.rows.some((row) => row.isNew)
      if (isStored && !each.isDirty && !changes?.[name] && !hasNewRows) continue
      this.list(each, theirs && servedRows(each.list, theirs), isStored)
    }
  }

  private values(row: SentRow, theirs: Node, isStored: boolean, over: Node | undefined): void {
    const { node } = row
    for (const { field, sent, before } of entriesOf(row, isStored)) {
      const { name } = field
      const stored = theirs.values[name]
      // An inline value comes whole, so a key that it lacks is not stored.
      const isStripped = !!node.owner?.relation.options.inline && stored === undefined
      const entry = { field, sent, before: over ? over.baseline[name] : before }
      const outcome = judgeEntry(node, entry, isStripped ? null : stored, isStored && !isStripped)
      if (outcome === 'applied') this.verdict.hasEffect = true
      if (outcome === 'missing') this.verdict.missing.push({ kind: 'value', node, name, sent, stored })
    }
  }

  private list(sent: SentList, served: Rows | undefined, isParentStored: boolean): void {
    const { list, rows, base } = sent
    const { many, links, options } = list.relation
    const servedById = byId(served ?? [])
    const found = new Map<Node, Node>()
    const sought: SentRow[] = []
    const wasThere = new Set(isParentStored ? base : [])
    // The client may make a row's id, and the server may not have listed every row that it has.
    const hasOwnId = ({ node, isNew, isChanged }: SentRow): boolean =>
      !isNew && isChanged && !links && !wasThere.has(node) && list.has(node)
    const droppedBefore = this.verdict.dropped.length
    for (const row of rows) {
      const { node } = row
      const report = this.reports.get(node)
      if (row.isRemoved || this.from.except?.has(node)) continue
      if (report === 'rejected') this.drop(row, sent)
      else if (report === 'doubled') this.verdict.dropped.push(node)
      else if (report === 'replaced') this.verdict.replaced.push(node)
      else if (report) this.verdict.ids.set(node, report.id)
      else if (node.isNew) sought.push(row)
      const id = this.verdict.ids.get(node) ?? node.id
      const theirs = servedById.get(String(id)) ?? (row.isMoved ? this.movableRow(this.record, list, id) : undefined)
      if (theirs && mayBe(node, theirs)) found.set(node, theirs)
      else if (served && hasOwnId(row) && isFilledIn(row)) this.verdict.missing.push({ kind: 'row', node })
    }
    if (served) {
      if (options.inline && isParentStored && isAsBefore(sent, served)) this.takeAsBefore(sent, served, found)
      else if (sought.length) this.findByValues(sent, sought, served, found)
      if (links) this.links(sent, served, isParentStored)
      else if (!options.inline) this.removals(sent, servedById)
      if (many && !links) this.order(sent, served, found)
    }

    const dropped = new Set(this.verdict.dropped.slice(droppedBefore))
    const removed = many ? undefined : rows.find((row) => row.isRemoved)
    for (const row of rows) {
      const theirs = found.get(row.node)
      // The gem reports on the rows below a row even where its answer does not list that one.
      if (row.isRemoved || (!theirs && !this.reports.size) || dropped.has(row.node)) continue
      const over = removed && String(removed.id) === String(theirs?.id) ? removed.node : undefined
      this.row(row, theirs, !row.isNew || (!!options.inline && wasThere.has(row.node)), over)
    }
  }

  /** Adds the rows that have no id to those that are `found`. If the server has no row left over, the rest are dropped. */
  private findByValues(sent: SentList, sought: SentRow[], served: Rows, found: Map<Node, Node>): void {
    const copies = new Map(sought.map((row) => [copyAsSent(withAllValues(row)), row]))
    const unknown = sent.list.relation.many
      ? this.unknownAmong(served, sent)
      : served.filter((theirs) => !isOldRecord(theirs, sent, sought[0] as SentRow))
    const pairs = pairByContent(sent.list, [...copies.keys()], unknown, () => true)
    for (const [theirs, copy] of pairs) {
      const { node } = copies.get(copy) as SentRow
      copies.delete(copy)
      found.set(node, theirs)
      this.verdict.ids.set(node, theirs.id)
      this.verdict.hasEffect ||= !theirs.isNew
    }
    if (pairs.size === unknown.length) for (const row of copies.values()) this.drop(row, sent)
  }

  /** By its values, an inline row that was removed and is back would pass for one that was added. */
  private takeAsBefore(sent: SentList, served: Rows, found: Map<Node, Node>): void {
    const { list, rows, order, base } = sent
    for (const [index, row] of base.entries()) found.set(row, served[index] as Node)
    for (const row of rows) if (!found.has(row.node)) this.drop(row, sent)
    if (without(base, order).length) this.verdict.missing.push({ kind: 'removal', list, id: undefined })
  }

  /** Their rows whose ids we have not seen. */
  private unknownAmong(served: Rows, { list, rows, base }: SentList): Rows {
    const known = new Set([...byId(list.saved, list.rows, base).keys(), ...rows.map(({ id }) => String(id))])
    const unknown = served.filter((row) => row.isNew || !known.has(String(row.id)))
    return list.relation.moveKey ? unknown.filter(({ id }) => !this.movableRow(list.node.root, list, id)) : unknown
  }

  /** The row with this id in any list of a tree, ours or theirs, that rows can move to from `list`. */
  private movableRow(root: Node | undefined, { relation }: List, id: unknown): Node | undefined {
    if (!root) return undefined
    if (!this.movable.has(root)) {
      const keyed = ({ relation, saved }: List): [string, Node][] =>
        saved.map((row) => [`${relation.moveKey} ${row.id}`, row])
      this.movable.set(root, new Map(movableLists(root).flatMap(keyed)))
    }
    return this.movable.get(root)?.get(`${relation.moveKey} ${id}`)
  }

  private drop(row: SentRow, { list, base }: SentList): void {
    const { node } = row
    this.verdict.dropped.push(node)
    if (!isFilledIn(row)) return
    const stored = base.filter(({ isNew }) => !isNew)
    this.verdict.missing.push(list.relation.links ? { kind: 'links', list, stored, node } : { kind: 'row', node })
  }

  private removals({ list, rows }: SentList, served: Map<string, Node>): void {
    const { many } = list.relation
    // Rails still renders a has-one that it has just destroyed. And one that was replaced is judged by its values.
    if (!many && (this.from.source.isAnswer || rows.length > 1)) return
    for (const { id, isRemoved } of rows) {
      if (isRemoved && served.has(String(id))) this.verdict.missing.push({ kind: 'removal', list, id })
      else if (isRemoved) this.verdict.hasEffect = true
    }
  }

  private links({ list, order, base }: SentList, served: Rows, isParentStored: boolean): void {
    const before = isParentStored ? base : []
    const [sentIds, idsBefore, servedIds] = [byId(order), byId(before), byId(served)]
    const notLinked = [...sentIds.values()].filter((row) => !holds(idsBefore, row) && !holds(servedIds, row))
    const notUnlinked = [...idsBefore.values()].filter((row) => !holds(sentIds, row) && holds(servedIds, row))
    // A belongs-to that points at a third record has been overridden, and a new record is judged as a row.
    const isUnchanged = list.relation.many || (!order[0]?.isNew && (!served.length || notUnlinked.length > 0))
    if (isUnchanged && notLinked.length + notUnlinked.length)
      this.verdict.missing.push({ kind: 'links', list, stored: weave(without(order, notLinked), notUnlinked) })
    else this.verdict.hasEffect ||= !sameRows(order, before)
  }

  private order({ list, rows, order, base }: SentList, served: Rows, found: Map<Node, Node>): void {
    const { position, inline } = list.relation.options
    // A row that waits for another request keeps its old position among the new ones.
    if ((!position && !inline) || rows.some((row) => row.isPostponed)) return
    const staying = rows.filter((row) => found.has(row.node) && !row.isMoved)
    // If every position that we sent is stored, any other order is a colleague's work.
    if (position && !staying.some((row) => hasOtherPosition(row, found.get(row.node) as Node, list))) return
    const ours = new Map(staying.map(({ node }) => [found.get(node), node]))
    const sorted = position ? byPosition(served, (row) => positionIn(row.values, row, list)) : served
    const stored = sorted.flatMap((row) => ours.get(row) ?? [])
    // A server may keep an inline list sorted. That drops an edit only if the person has moved a row.
    const isOurs = position || !sameRows(among(order, base), among(base, order))
    if (isOurs && !sameRows(stored, among(order, stored))) this.verdict.missing.push({ kind: 'order', list, stored })
  }
}

/**
 * Whether a has-one or a linked record is the one that `next` was to replace, untouched. Some servers write the new one
 * over the old, under the same id.
 */
function isOldRecord(theirs: Node, { list, rows, base }: SentList, next: SentRow): boolean {
  const removed = rows.find(({ isRemoved }) => isRemoved)
  const [old, id] = removed ? [removed.node, removed.id] : list.relation.links ? [base[0], base[0]?.id] : []
  if (!old || id === undefined || String(id) !== String(theirs.id)) return false
  const entries = entriesOf(next, false)
  const isWritten = ({ field: { name }, sent }: Entry): boolean => {
    const [before, now] = [old.baseline[name], theirs.values[name]]
    const hasChanged = before !== undefined && !isTidiedForm(old, name, before, now)
    return now !== undefined && (hasChanged || isTidiedForm(old, name, sent, now))
  }
  return entries.length ? !entries.some(isWritten) : list.relation.links
}

/** A polymorphic link may point at a video and at a photo that have the same id. */
function holds(rows: Map<string, Node>, row: Node): boolean {
  const same = rows.get(String(row.id))
  return !!same && (mayBe(row, same) || mayBe(same, row))
}

/** Whether an inline list has come back with just the rows, the values and the order that the save was to replace. */
function isAsBefore({ rows, base }: SentList, served: Rows): boolean {
  const edits = new Map(rows.map(({ node, before }) => [node, before]))
  const isSameRow = (row: Node, theirs: Node): boolean => {
    const before = { ...row.baseline, ...edits.get(row) }
    const names = Object.keys({ ...before, ...theirs.values }).filter((name) => !row.schema.members.get(name)?.kind)
    return row.isNew && names.every((name) => isTidiedForm(row, name, before[name], theirs.values[name]))
  }
  return base.length === served.length && base.every((row, index) => isSameRow(row, served[index] as Node))
}

function hasOtherPosition({ node, isNew, changes }: SentRow, theirs: Node, list: List): boolean {
  const name = positionField(node, list)?.name as string
  const sent = changes?.[name] ?? (isNew ? node.baseline[name] : undefined)
  const stored = theirs.values[name]
  return sent !== undefined && stored !== undefined && String(plainValue(sent)) !== String(plainValue(stored))
}

/** Whether a new row has more in it than defaults and its position, at any depth. */
function isFilledIn(row: SentRow): boolean {
  const hasLink = ({ list, order, isDirty }: SentList): boolean =>
    list.relation.links && (isDirty || !prefilled.has(row.node)) && order.some(({ isNew }) => !isNew)
  return (
    entriesOf(row, false).some(({ sent }) => !isEmpty(sent)) ||
    !!row.lists?.some((list) => hasLink(list) || list.rows.some(isFilledIn))
  )
}
