import { rememberedTitle } from '../describe/held-links.js'
import type { Model } from '../model.js'
import type { Id } from '../schema/options.js'
import { openConflicts } from '../sync/apply/conflicts.js'
import { type Attempt, withAllValues } from '../sync/outbox/attempt.js'
import { outboxOf } from '../sync/outbox/outbox.js'
import { partAbout } from '../sync/outbox/parts.js'
import { isMovedInto, isMovedOutOf } from '../tree/moves.js'
import { type List, type Node, nodeOf, Topic } from '../tree/node.js'
import { among, type Rows, weave } from '../tree/row-order.js'
import { castProblem, isSame, type Raw, UNTICKED, type Values, wireValue } from '../tree/values.js'
import { eachSent, type SentList, type SentRow } from '../wire/sent-rows.js'
import {
  type Draft,
  type DraftAttempt,
  type DraftList,
  type DraftRecord,
  type DraftSentRow,
  type DraftValues,
  FORMAT,
} from './format.js'
import { type FieldFiles, filesIn, missingFiles, pickedFiles } from './left-out-files.js'

/**
 * The model's unsaved work, with the baseline that it was made on. Files and `sensitive` fields are left out.
 * @example localStorage.setItem('post', JSON.stringify(serializeDraft(post)))
 */
export function serializeDraft(model: Model): Draft {
  return writeDraft(nodeOf(model), isStorable, [])
}

/** The same, with the names of the files that it leaves out. */
export function draftToStore(node: Node): Draft {
  return writeDraft(node, isStorable, [...missingFiles(node), ...pickedFiles(node)])
}

/** A draft that stays in memory, and so may hold files and `sensitive` fields. */
export function wholeDraft(node: Node): Draft {
  return writeDraft(node, isField, missingFiles(node))
}

/** Whether a stored value goes into the draft. */
type Filter = (node: Node, name: string, stored: unknown) => boolean

function writeDraft(node: Node, isKept: Filter, files: FieldFiles[]): Draft {
  node.observe(Topic.Tree)
  const { name } = node.schema.options
  const attempts = attemptsAbout(node)
  const writer = new Writer(node, attempts, isKept, files)
  const record = writer.record(node, true)
  const stored = attempts.map((attempt): DraftAttempt => ({ ...attempt, sent: writer.sentRow(attempt.sent) }))
  return { nestform: FORMAT, ...(name && { name }), record, ...(stored.length > 0 && { attempts: stored }) }
}

type Unknown = Omit<DraftAttempt, 'sent'> & { sent: SentRow }

function attemptsAbout(node: Node): Unknown[] {
  const outbox = outboxOf(node)
  const part = (state: Unknown['state'], { sent, key }: Pick<Attempt, 'sent' | 'key'>): Unknown[] => {
    // The data of the next page shows whether a record is still there.
    const about = !sent.isRemoved && partAbout(node, sent)
    if (!about || about.isRemoved) return []
    // A key is asked about at the URL of the model that was saved, so the draft must have that model.
    // A save with no changes counts too: whole rows that commit late would put the old values back.
    const asked = key && sent.node.isWithin(node) ? sent.node : undefined
    return [{ state, sent: withoutUnchanged(about, asked), ...(asked && { key, depth: depthOf(asked, node) }) }]
  }
  return [
    ...outbox.inState('overdue').flatMap((attempt) => part('overdue', attempt)),
    ...outbox.unknown.flatMap(([attempt, doubt]) =>
      part(doubt === 'interceptedWithErrors' || doubt === 'intercepted' ? 'unanswered' : doubt, attempt),
    ),
    ...outbox.inState('sending').flatMap(({ sent, key }) => part('running', { sent: withAllValues(sent), key })),
  ]
}

function depthOf(row: Node, top: Node): number {
  return row === top ? 0 : depthOf(row.parent as Node, top) + 1
}

/** The rows on the way to `asked` stay. */
function withoutUnchanged(row: SentRow, asked: Node | undefined): SentRow {
  const lists = row.lists?.filter((list) => list.isDirty || row.isNew)
  const isNeeded = (each: SentRow): unknown => each.isChanged || each.hasLinks || asked?.isWithin(each.node)
  const neededRows = ({ rows }: SentList): SentRow[] =>
    rows.filter(isNeeded).map((each) => withoutUnchanged(each, asked))
  return { ...row, lists: lists?.map((list) => ({ ...list, rows: neededRows(list) })) }
}

class Writer {
  /** For each list, the rows that the attempts name. */
  private readonly named = new Map<List, Node[]>()
  private readonly indexes = new Map<List, Map<Node, number>>()
  private readonly conflicts = new Map<Node, NonNullable<DraftRecord['conflicts']>>()
  private readonly files = new Map<Node, DraftRecord['files']>()

  constructor(
    top: Node,
    attempts: Unknown[],
    private readonly isKept: Filter,
    files: FieldFiles[],
  ) {
    for (const { node, field, names } of files) this.files.set(node, { ...this.files.get(node), [field]: names })
    for (const { sent } of attempts) {
      eachSent(sent, ({ lists = [] }) => {
        for (const { list, rows, screenRows, baselineRows } of lists) {
          this.named.set(list, [
            ...(this.named.get(list) ?? []),
            ...baselineRows,
            ...screenRows,
            ...rows.map(({ node }) => node),
          ])
        }
      })
    }
    for (const { node, kind, name, base } of openConflicts(top)) {
      const isValue = name !== null && !node.schema.members.get(name)?.kind
      if (isValue && !this.isKept(node, name, node.values[name])) continue
      const conflict = { kind, name, base: isValue ? wireValue(node.field(name).type, base) : null }
      this.conflicts.set(node, [...(this.conflicts.get(node) ?? []), conflict])
    }
  }

  record(node: Node, isOwn: boolean): DraftRecord {
    const record: DraftRecord = { base: this.values(node, node.baseline) }
    if (!node.isNew) record.id = node.id
    if (node.awaitingId) record.sent = true
    if (node.schema.typeNames.length) record.type = node.schema.typeNames[0]
    if (this.conflicts.has(node)) record.conflicts = this.conflicts.get(node)
    if (isOwn && this.files.has(node)) record.files = this.files.get(node)
    for (const name in isOwn ? node.values : undefined) {
      const { type } = node.field(name)
      const stored = node.values[name]
      if (!this.isKept(node, name, stored)) continue
      if (castProblem(stored)) record.edits = { ...record.edits, [name]: { input: (stored as Raw).input ?? null } }
      else if (!isSame(type, node.baseline[name], stored))
        record.edits = { ...record.edits, [name]: { value: wireValue(type, stored) } }
    }
    for (const list of node.lists) {
      const hasRows = list.baselineRows.length || list.changed || node.isChanged(list.relation.name)
      if (!(isOwn && hasRows) && !this.named.has(list)) continue
      // A removed row that was never listed is stored as a row of the baseline, which it is as far as its removal goes.
      const isStoredHere = (row: Node): boolean => !isMovedInto(list, row) || list.relation.links
      const base = [...new Set([...list.baselineRows, ...list.removed.filter(isStoredHere)])]
      const rows = weave(
        list.rows.filter(isStoredHere),
        among(list.baselineRows, [...list.rows, ...list.baselineRows.filter((row) => isMovedOutOf(list, row))]),
      )
      const all = [...new Set([...base, ...rows, ...(this.named.get(list) ?? [])])]
      this.indexes.set(list, new Map(all.map((row, index) => [row, index])))
      const records = all.map((row) => this.row(list, row))
      const stored: DraftList = { records, base: this.indexesOf(list, base), rows: this.indexesOf(list, rows) }
      const movedIn = movedInto(list)
      if (movedIn.length) stored.movedIn = movedIn
      record.lists = { ...record.lists, [list.relation.name]: stored }
    }
    return record
  }

  private row(list: List, row: Node): DraftRecord {
    const { node, relation } = list
    const record = this.record(row, !relation.links || row.owner === list)
    const isPicked = relation.links && (node.isNew || !list.hasSaved(row))
    const title = isPicked && rememberedTitle(node, relation, row)
    return title ? { ...record, title } : record
  }

  sentRow({ node, json, isNew, isRemoved, changes, withheld, lists = [] }: SentRow, index?: number): DraftSentRow {
    const row: DraftSentRow = { index, changes: this.values(node, isNew ? changes : asSent(changes)), lists: {} }
    if (isNew) row.isNew = true
    if (typeof json._key === 'string') row.key = json._key
    if (isRemoved) row.isRemoved = true
    if (withheld) row.withheld = withheld
    for (const { list, rows, screenRows, baselineRows } of lists) {
      row.lists[list.relation.name] = {
        rows: rows.map((each) => this.sentRow(each, this.indexes.get(list)?.get(each.node))),
        order: this.indexesOf(list, screenRows),
        base: this.indexesOf(list, baselineRows),
      }
    }
    return row
  }

  private values(node: Node, values: Values | undefined): DraftValues {
    const stored: DraftValues = {}
    for (const name in values) {
      const json = this.isKept(node, name, values[name]) ? wireValue(node.field(name).type, values[name]) : undefined
      if (json !== undefined) stored[name] = json
    }
    return stored
  }

  private indexesOf(list: List, rows: Rows): number[] {
    return rows.map((row) => this.indexes.get(list)?.get(row) as number)
  }
}

/** A row that was sent away and has been put back counts too, since the server may yet show it elsewhere. */
function movedInto(list: List): NonNullable<DraftList['movedIn']> {
  if (!list.relation.moveKey) return []
  const { owed, unknown } = outboxOf(list.node)
  return list.rows.flatMap((row, index) => {
    const isSent = !!owed.get(row)?.move || unknown.some(([{ moved }]) => moved.has(row))
    const isMoved = (row.home || isSent) && row.isAttached && row.id !== undefined
    return isMoved ? { id: row.id as Id, index, ...(isSent && { isSent }) } : []
  })
}

/** A value that was unset, as by an undo, went as null. */
function asSent(changes: Values = {}): Values {
  return Object.fromEntries(Object.entries(changes).map(([name, stored]) => [name, stored ?? null]))
}

function isField({ schema, owner }: Node, name: string): boolean {
  const member = schema.members.get(name)
  return member ? !member.kind : schema.dynamic || !!owner?.relation.options.inline
}

function isStorable(node: Node, name: string, stored: unknown): boolean {
  const { sensitive, writeOnly, required } = node.field(name).options
  // It would come back as a `false` that the person has chosen.
  if (required && stored === UNTICKED) return false
  return isField(node, name) && !sensitive && !writeOnly && !filesIn(stored).length
}
