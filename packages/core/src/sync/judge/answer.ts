import type { Id } from '../../schema/options.js'
import { hasNoId } from '../../tree/ids.js'
import { prefilled } from '../../tree/load.js'
import { movableLists, moveKeyOf } from '../../tree/moves.js'
import { byId, type List, type Node } from '../../tree/node.js'
import { type Rows, without } from '../../tree/row-order.js'
import { mayBe } from '../../tree/row-types.js'
import type { SentList, SentRow } from '../../wire/sent-rows.js'
import { withAllValues } from '../outbox/attempt.js'
import { isAsBefore, isOldRecord, judgeLinks, judgeOrder, judgeRemovals } from './answer-lists.js'
import { entriesOf, isEmpty, judgeEntry } from './answer-values.js'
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

/** One walk over what was sent, which pairs our rows with theirs. `answer-values.ts` and `answer-lists.ts` have the rules. */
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
    const { list, rows, baselineRows } = sent
    const { many, links, options } = list.relation
    const servedById = byId(served ?? [])
    const found = new Map<Node, Node>()
    const sought: SentRow[] = []
    const wasThere = new Set(isParentStored ? baselineRows : [])
    const isAddedWithId = ({ node, isNew, isChanged }: SentRow): boolean =>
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
      else if (served && isAddedWithId(row) && isFilledIn(row)) this.verdict.missing.push({ kind: 'row', node })
    }
    if (served) {
      if (options.inline && isParentStored && isAsBefore(sent, served)) this.takeAsBefore(sent, served, found)
      else if (sought.length) this.findByValues(sent, sought, served, found)
      const { missing, hasEffect } = links
        ? judgeLinks(sent, served, isParentStored)
        : judgeRemovals(sent, served, this.from.source)
      for (const each of [...missing, ...judgeOrder(sent, served, found)]) this.verdict.missing.push(each)
      this.verdict.hasEffect ||= hasEffect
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
    const { list, rows, screenRows, baselineRows } = sent
    for (const [index, row] of baselineRows.entries()) found.set(row, served[index] as Node)
    for (const row of rows) if (!found.has(row.node)) this.drop(row, sent)
    if (without(baselineRows, screenRows).length)
      this.verdict.missing.push({ kind: 'inline', list, stored: baselineRows })
  }

  /** Their rows whose ids we have not seen. */
  private unknownAmong(served: Rows, { list, rows, baselineRows }: SentList): Rows {
    const known = new Set([...byId(list.saved, list.rows, baselineRows).keys(), ...rows.map(({ id }) => String(id))])
    const unknown = served.filter((row) => row.isNew || !known.has(String(row.id)))
    return list.relation.moveKey ? unknown.filter(({ id }) => !this.movableRow(list.node.root, list, id)) : unknown
  }

  /** The row with this id in any list of a tree, ours or theirs, that rows can move to from `list`. */
  private movableRow(root: Node | undefined, list: List, id: unknown): Node | undefined {
    if (!root) return undefined
    if (!this.movable.has(root)) {
      const keyed = (each: List): [string, Node][] => each.saved.map((row) => [moveKeyOf(each, row.id), row])
      this.movable.set(root, new Map(movableLists(root).flatMap(keyed)))
    }
    return this.movable.get(root)?.get(moveKeyOf(list, id))
  }

  private drop(row: SentRow, { list, baselineRows }: SentList): void {
    const { node } = row
    this.verdict.dropped.push(node)
    if (!isFilledIn(row)) return
    const stored = baselineRows.filter(({ isNew }) => !isNew)
    this.verdict.missing.push(list.relation.links ? { kind: 'links', list, stored, node } : { kind: 'row', node })
  }
}

/** Whether a new row has more in it than defaults and its position, at any depth. */
function isFilledIn(row: SentRow): boolean {
  const hasLink = ({ list, screenRows, isDirty }: SentList): boolean =>
    list.relation.links && (isDirty || !prefilled.has(row.node)) && screenRows.some(({ isNew }) => !isNew)
  return (
    entriesOf(row, false).some(({ sent }) => !isEmpty(sent)) ||
    !!row.lists?.some((list) => hasLink(list) || list.rows.some(isFilledIn))
  )
}
