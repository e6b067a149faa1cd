import type { Model } from '../model.js'
import { isFile, listOf } from '../schema/json.js'
import { type Attempt, partAbout, withAllValues } from '../sync/attempt.js'
import { openConflicts } from '../sync/conflicts.js'
import { peekOutbox } from '../sync/outbox.js'
import { type List, type Node, nodeOf, Topic } from '../tree/node.js'
import type { Rows } from '../tree/row-order.js'
import { castProblem, isSame, Raw, type Values, wireValue } from '../tree/values.js'
import { eachSent, type SentList, type SentRow } from '../wire/sent-rows.js'
import {
  type Draft,
  type DraftAttempt,
  type DraftRecord,
  type DraftSentRow,
  type DraftValues,
  FORMAT,
} from './format.js'

/**
 * The model's unsaved work, with the baseline that it was made on. Files and `sensitive` fields are left out.
 * @example localStorage.setItem('post', JSON.stringify(serializeDraft(post)))
 */
export function serializeDraft(model: Model): Draft {
  const node = nodeOf(model)
  node.observe(Topic.Tree)
  const { name } = node.schema.options
  const attempts = attemptsAbout(node)
  const writer = new Writer(node, attempts)
  const record = writer.record(node, true)
  const stored = attempts.map(([state, sent]): DraftAttempt => ({ state, sent: writer.sentRow(sent) }))
  return { nestform: FORMAT, ...(name && { name }), record, ...(stored.length > 0 && { attempts: stored }) }
}

type Unknown = [DraftAttempt['state'], SentRow]

function attemptsAbout(node: Node): Unknown[] {
  const { overdue = [], unknown = [], sending = [] } = peekOutbox(node) ?? {}
  const part = (state: Unknown[0], { sent }: Pick<Attempt, 'sent'>): Unknown[] => {
    // The data of the next page shows whether a record is still there.
    const about = !sent.isRemoved && partAbout(node, sent)
    return about && !about.isRemoved ? [[state, withoutUnchanged(about)]] : []
  }
  return [
    ...[...overdue].flatMap((attempt) => part('overdue', attempt)),
    ...[...unknown].flatMap(([attempt, doubt]) => part(doubt, attempt)),
    ...[...sending].flatMap(({ sent }) => part('running', { sent: withAllValues(sent) })),
  ]
}

function withoutUnchanged(row: SentRow): SentRow {
  const lists = row.lists?.filter((list) => list.isDirty || row.isNew)
  const changedRows = ({ rows }: SentList): SentRow[] => rows.filter((each) => each.isChanged || each.hasLinks)
  return { ...row, lists: lists?.map((list) => ({ ...list, rows: changedRows(list).map(withoutUnchanged) })) }
}

class Writer {
  /** For each list, the rows that the attempts name. */
  private readonly named = new Map<List, Node[]>()
  private readonly indexes = new Map<List, Map<Node, number>>()
  private readonly conflicts = new Map<Node, NonNullable<DraftRecord['conflicts']>>()

  constructor(top: Node, attempts: Unknown[]) {
    for (const [, sent] of attempts) {
      eachSent(sent, ({ lists = [] }) => {
        for (const { list, rows, order, base } of lists) {
          this.named.set(list, [...(this.named.get(list) ?? []), ...base, ...order, ...rows.map(({ node }) => node)])
        }
      })
    }
    for (const { node, kind, name, base } of openConflicts(top)) {
      const isValue = name !== null && !node.schema.members.get(name)?.kind
      if (isValue && !isStorable(node, name, node.values[name])) continue
      const conflict = { kind, name, base: isValue ? wireValue(node.field(name).type, base) : null }
      this.conflicts.set(node, [...(this.conflicts.get(node) ?? []), conflict])
    }
  }

  record(node: Node, isOwn: boolean): DraftRecord {
    const record: DraftRecord = { base: storedValues(node, node.baseline) }
    if (!node.isNew) record.id = node.id
    if (node.unnamed) record.sent = true
    if (node.schema.typeNames.length) record.type = node.schema.typeNames[0]
    if (this.conflicts.has(node)) record.conflicts = this.conflicts.get(node)
    for (const name in isOwn ? node.values : undefined) {
      const { type } = node.field(name)
      const stored = node.values[name]
      if (!isStorable(node, name, stored)) continue
      if (castProblem(stored)) record.edits = { ...record.edits, [name]: { input: (stored as Raw).input ?? null } }
      else if (!isSame(type, node.baseline[name], stored))
        record.edits = { ...record.edits, [name]: { value: wireValue(type, stored) } }
    }
    for (const list of node.lists) {
      const hasRows = list.order.length || list.changed || node.isChanged(list.relation.name)
      if (!(isOwn && hasRows) && !this.named.has(list)) continue
      // A stray is stored as a row of the baseline, which it is as far as its removal goes.
      const base = [...new Set([...list.order, ...list.removed])]
      const all = [...new Set([...base, ...list.rows, ...(this.named.get(list) ?? [])])]
      this.indexes.set(list, new Map(all.map((row, index) => [row, index])))
      const records = all.map((row) => this.record(row, !list.relation.links || row.owner === list))
      const stored = { records, base: this.indexesOf(list, base), rows: this.indexesOf(list, list.rows) }
      record.lists = { ...record.lists, [list.relation.name]: stored }
    }
    return record
  }

  sentRow({ node, isNew, isRemoved, changes, lists = [] }: SentRow, index?: number): DraftSentRow {
    const row: DraftSentRow = { index, changes: storedValues(node, changes), lists: {} }
    if (isNew) row.isNew = true
    if (isRemoved) row.isRemoved = true
    for (const { list, rows, order, base } of lists) {
      row.lists[list.relation.name] = {
        rows: rows.map((each) => this.sentRow(each, this.indexes.get(list)?.get(each.node))),
        order: this.indexesOf(list, order),
        base: this.indexesOf(list, base),
      }
    }
    return row
  }

  private indexesOf(list: List, rows: Rows): number[] {
    return rows.map((row) => this.indexes.get(list)?.get(row) as number)
  }
}

function storedValues(node: Node, values: Values | undefined): DraftValues {
  const stored: DraftValues = {}
  for (const name in values) {
    const json = isStorable(node, name, values[name]) ? wireValue(node.field(name).type, values[name]) : undefined
    if (json !== undefined) stored[name] = json
  }
  return stored
}

function isStorable({ schema, owner }: Node, name: string, stored: unknown): boolean {
  const member = schema.members.get(name)
  if (
    member
      ? member.kind || member.options.sensitive || member.options.writeOnly
      : !schema.dynamic && !owner?.relation.options.inline
  )
    return false
  return !listOf(stored instanceof Raw ? stored.input : stored).some(isFile)
}
