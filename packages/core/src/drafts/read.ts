import { choiceFor } from '../describe/held-links.js'
import { checkDepth, isPlain, type Json } from '../schema/json.js'
import type { Choice } from '../schema/options.js'
import { failVisibly } from '../schema/problems.js'
import type { Field, Relation, Schema } from '../schema/schema.js'
import { addConflict } from '../sync/apply/conflicts.js'
import { attemptOf, withAllValues } from '../sync/outbox/attempt.js'
import { type AttemptState, outboxOf } from '../sync/outbox/outbox.js'
import { store } from '../tree/casting.js'
import { findMovable } from '../tree/moves.js'
import { byId, type List, Node } from '../tree/node.js'
import { without } from '../tree/row-order.js'
import { dropAssignedPositions } from '../tree/rows.js'
import { listAround } from '../tree/surroundings.js'
import { newValues, plainValue, type Values } from '../tree/values.js'
import { attach, refresh } from '../tree/write.js'
import { type SentList, type SentRow, sentRowOf } from '../wire/sent-rows.js'
import { type Draft, FORMAT } from './format.js'
import { type FieldFiles, setMissingFiles } from './left-out-files.js'
import type { StoredMove } from './stored-moves.js'

interface ReadDraft {
  name: unknown
  stored: Node
  moves: StoredMove[]
  picked: [Relation, Choice][]
}

/**
 * Rebuilds the stored tree on its own, with its baseline, edits, conflicts and attempts, so that damage shows before
 * anything changes. Call inside a batch.
 */
export function readDraft(draft: unknown, model: Node): ReadDraft {
  const { nestform, name, record, attempts = [] } = parse(draft)
  if (nestform > FORMAT)
    failVisibly(`this draft has format ${nestform}, from a newer nestform. This one reads up to ${FORMAT}.`)
  const reader = new Reader()
  // Text that could not be read is read again, so each record needs the locale and zone of its place.
  const top = Object.assign(new Node(model.schema), { description: model.description, copiedFrom: listAround(model) })
  const stored = reader.record(record, top, false, 0)
  const outbox = outboxOf(stored)
  setMissingFiles(stored, reader.files)
  for (const [node, conflict] of reader.conflicts) readConflict(node, conflict)
  for (const row of reader.sent) {
    if (row.parent && reader.sent.has(row.parent)) continue
    outbox.attempts.set(attemptOf(withAllValues(reader.creationOf(row))), 'unanswered')
  }
  for (const each of arrayOf(attempts)) {
    const { state, sent, key, depth = 0 } = objectOf(each)
    if (key !== undefined && !/^[\w-]+$/.test(String(key))) damaged()
    if (!['unanswered', 'running', 'unreported', 'overdue'].includes(state as string)) damaged()
    // What it left out is not stored, so it counts as one that cannot just be repeated.
    const attempt = attemptOf(below(reader.sentRow(sent, stored), depth), true, key as string | undefined)
    outbox.attempts.set(attempt, state as AttemptState)
  }
  const moves = reader.moves.map(({ isSent, ...move }) => {
    return { ...move, sentFrom: isSent ? findMovable(move.list, move.id)?.parent?.id : undefined }
  })
  return { name, stored, moves, picked: reader.picked }
}

function below(row: SentRow, depth: unknown): SentRow {
  return depth === 0 ? row : below(row.lists?.[0]?.rows[0] ?? damaged(), Number(depth) - 1)
}

function parse(draft: unknown): Draft {
  let parsed = draft
  try {
    if (typeof draft === 'string') parsed = JSON.parse(draft.trim())
  } catch {
    damaged()
  }
  const isDraft = isPlain(parsed) && Number.isInteger(parsed.nestform) && (parsed.nestform as number) >= 1
  return isDraft ? (parsed as unknown as Draft) : damaged()
}

class Reader {
  /** The rows that were sent to be created. */
  readonly sent = new Set<Node>()
  readonly conflicts: [Node, unknown][] = []
  readonly files: FieldFiles[] = []
  readonly moves: (StoredMove & { isSent: boolean })[] = []
  /** The linked records that have their title with them. */
  readonly picked: [Relation, Choice][] = []
  private readonly records = new Map<List, Node[]>()

  /** `isInlineStored` says that the server has it, as part of a saved record. */
  record(data: unknown, node: Node, isInlineStored: boolean, depth: number): Node {
    checkDepth(depth)
    const { id, sent, base, edits = {}, lists = {}, conflicts = [], files = {} } = objectOf(data)
    if (id !== undefined && ![id].flat().every((part) => ['string', 'number'].includes(typeof part))) damaged()
    const { schema } = node
    node.id = id as Node['id']
    if (sent && node.isNew) this.sent.add(node)
    node.values = valuesOf(node, base)
    node.base = newValues(node.values)
    for (const [name, edit] of Object.entries(objectOf(edits))) {
      const { value, input } = objectOf(edit)
      const field = fieldOf(node, name)
      if (!schema.members.has(name) && !schema.dynamic) lostMember(schema, name)
      node.values[name] =
        input !== undefined
          ? store(field, input, 'typed', node)
          : value === undefined
            ? value
            : store(field, value, 'payload')
    }
    for (const [name, stored] of Object.entries(objectOf(lists)))
      this.list(listOf(node, name), stored, isInlineStored || !node.isNew, depth)
    for (const conflict of arrayOf(conflicts)) this.conflicts.push([node, conflict])
    for (const [field, names] of Object.entries(objectOf(files))) {
      // A file cannot be picked again for a field that is gone.
      const isField = schema.fields.some(({ name }) => name === field)
      if (isField && arrayOf(names).length) this.files.push({ node, field, names: arrayOf(names).map(String) })
    }
    refresh(node)
    return node
  }

  private list(list: List, data: unknown, isStored: boolean, depth: number): void {
    const { node, relation } = list
    const { targets, many, links } = relation
    const stored = objectOf(data)
    const isInlineStored = isStored && !!relation.options.inline
    const records = arrayOf(stored.records).map((record) => {
      const named = targets.find((schema) => schema.typeNames.includes(objectOf(record).type as string))
      const schema = named ?? (targets.length > 1 ? targets.find((each) => !each.typeNames.length) : targets[0])
      const row = Object.assign(new Node(schema ?? damaged()), { copiedFrom: list })
      this.record(record, row, isInlineStored, depth + 1).copiedFrom = undefined
      const { title } = objectOf(record)
      if (typeof title === 'string') this.picked.push([relation, { ...choiceFor(relation, row.id, row), label: title }])
      return row
    })
    this.records.set(list, records)
    for (const move of arrayOf(stored.movedIn ?? [])) {
      const { id, index, isSent } = objectOf(move)
      if (!relation.moveKey) lostMember(node.schema, `a move to ${relation.name}`)
      if (!Number.isInteger(index) || (index as number) < 0) damaged()
      this.moves.push({ list, id, index: index as number, isSent: !!isSent })
    }
    const base = this.pick(list, stored.base)
    list.rows = this.pick(list, stored.rows)
    // The records that a polymorphic link has pointed at may share an id.
    const named = [...new Set([...base, ...list.rows])].filter((row) => !row.isNew)
    if (many ? byId(named).size !== named.length : list.rows.length > 1) damaged()
    // Only the server's record can show that it has a row that was sent.
    list.baselineRows = isStored ? without(base, [...this.sent]) : base
    list.saved = isInlineStored ? base : base.filter((row) => !row.isNew)
    if (!links) for (const row of records) list.own(row)
    for (const row of list.rows) attach(list, row)
    // Format 1 stored the position of a row that had merely shifted as an edit.
    list.hasAssignedPositions = true
    dropAssignedPositions(list)
    node.values[relation.name] = node.baseline[relation.name] = true
    refresh(node, list)
  }

  sentRow(data: unknown, node: Node): SentRow {
    const { key, isNew, isRemoved, changes, withheld = [], lists } = objectOf(data)
    const sentLists = Object.entries(objectOf(lists)).map(([name, stored]): SentList => {
      const list = listOf(node, name)
      const { rows, order, base } = objectOf(stored)
      const sentRows = arrayOf(rows).map((row) => this.sentRow(row, this.pick(list, [objectOf(row).index])[0] as Node))
      return {
        list,
        rows: sentRows,
        screenRows: this.pick(list, order),
        baselineRows: this.pick(list, base),
        isDirty: true,
      }
    })
    const values = valuesOf(node, changes)
    // Dirty state and recognition look through the keys of a row's values.
    for (const name in values) if (!(name in node.values)) node.values[name] = undefined
    const flags = { isNew: !!isNew, isRemoved: !!isRemoved, isChanged: true }
    const hidden = arrayOf(withheld)
      .map(String)
      .filter((name) => node.schema.members.has(name))
    return sentRowOf(node, {
      ...flags,
      withheld: hidden,
      json: key ? { _key: key } : {},
      changes: values,
      lists: sentLists,
    })
  }

  /** The request that a row marked as `sent` stands for. */
  creationOf(node: Node): SentRow {
    const lists = node.lists.map((list): SentList => {
      const { links, options } = list.relation
      const created = options.inline
        ? list.baselineRows
        : (this.records.get(list) ?? []).filter((row) => this.sent.has(row))
      const order = links || options.inline ? list.baselineRows : created
      return {
        list,
        rows: created.map((row) => this.creationOf(row)),
        screenRows: order,
        baselineRows: [],
        isDirty: order.length > 0,
      }
    })
    return sentRowOf(node, { isNew: true, isChanged: true, lists: lists.filter(({ isDirty }) => isDirty) })
  }

  private pick(list: List, data: unknown): Node[] {
    const indexes = arrayOf(data)
    if (new Set(indexes).size !== indexes.length) damaged()
    return indexes.map((index) => (Number.isInteger(index) && this.records.get(list)?.[index as number]) || damaged())
  }
}

function readConflict(node: Node, data: unknown): void {
  const { kind, name, base } = objectOf(data)
  if (name === null && (kind === 'deleted' || kind === 'doubled' || kind === 'changed')) addConflict(node, kind)
  else if (typeof name !== 'string' || kind !== 'changed') damaged()
  else addConflict(node, kind, name, base == null ? null : plainValue(store(fieldOf(node, name), base, 'server')))
}

function valuesOf(node: Node, data: unknown): Values {
  const values = newValues()
  for (const [name, json] of Object.entries(objectOf(data))) values[name] = store(fieldOf(node, name), json, 'server')
  return values
}

function fieldOf(node: Node, name: string): Field {
  return name === '__proto__' || node.schema.members.get(name)?.kind ? damaged() : node.field(name)
}

function listOf(node: Node, name: string): List {
  const relation = node.schema.members.get(name)
  return relation?.kind ? node.list(relation) : lostMember(node.schema, name)
}

function objectOf(data: unknown): Json {
  return isPlain(data) ? data : damaged()
}

function arrayOf(data: unknown): unknown[] {
  return Array.isArray(data) ? data : damaged()
}

function damaged(): never {
  return failVisibly('this draft is damaged, and cannot be restored.')
}

function lostMember(schema: Schema, name: string): never {
  return failVisibly(`this draft holds ${name}, which ${schema.label} does not declare. Restoring it would lose that.`)
}
