import { hasNoId } from '../tree/ids.js'
import { type List, Node } from '../tree/node.js'
import { differs, positionField, positionIn } from '../tree/positions.js'
import { among, byPosition, type Rows, sameRows, weave, without } from '../tree/row-order.js'
import { newValues, type Values } from '../tree/values.js'
import { isListed } from '../wire/members.js'
import { eachSent, type SentRow, unsent } from '../wire/sent-rows.js'

/** The record of one request, which never changes: which rows went, with which values, at which places. */
export interface Attempt {
  /** The model that was saved or, if this `isRemoved`, destroyed. */
  readonly sent: SentRow
  /** The rows that it creates, and whose ids we must learn. */
  readonly created: ReadonlySet<Node>
  /** The models that it changes something in, at any depth. */
  readonly changed: ReadonlySet<Node>
  /** The rows that it sends to another parent, each with that parent. */
  readonly moved: ReadonlyMap<Node, Node>
  /** Whether sending it a second time would do no harm. */
  readonly isRepeatable: boolean
  /** Its idempotency key, by which a server with the gem can say what became of it. */
  readonly key?: string | undefined
  /** Where it went with that key. A nested route's URL changes with the record. A draft does not keep it. */
  readonly url?: string | undefined
}

export function attemptOf(sent: SentRow, changedOnly = false, key?: string): Attempt {
  const [created, changed] = [new Set<Node>(), new Set<Node>()]
  const moved = new Map<Node, Node>()
  // Under changedOnly, the next save leaves out an edit that was taken back. And a save may change a slug.
  let isRepeatable = !changedOnly && !sent.node.schema.options.recordUrl
  eachSent(sent, (row) => {
    const { node } = row
    // An inline row always reads as a new one. Its parent says whether it has changed.
    if ((row.isChanged || row.hasLinks) && !node.owner?.relation.options.inline) changed.add(node)
    if (row.isNew && needsId(node)) created.add(node)
    if (row.isMoved) moved.set(node, node.parent as Node)
    isRepeatable &&= isIdempotent(row)
  })
  return { sent, created, changed, moved, key, isRepeatable: isRepeatable && !created.size }
}

function isIdempotent(row: SentRow): boolean {
  const { node } = row
  if (row.isRemoved || row.isMoved) return false
  if (node.values[node.schema.lock.name] !== undefined) return false
  return !changesForeignKey(row) && !setsUnshownField(row)
}

/** A field that the server never shows may be an `attr_accessor`, which does its work each time that it is sent. */
function setsUnshownField({ node, isNew, changes }: SentRow): boolean {
  const isUnshown = (name: string): boolean => node.baseline[name] === undefined || !!node.unshown?.includes(name)
  return !isNew && node.schema.fields.some(({ name }) => !!changes && name in changes && isUnshown(name))
}

/** Whether a save of `saved` would do all that this attempt did, and come out right even if that has arrived. */
export function canRepeat({ sent, isRepeatable }: Attempt, saved: Node): boolean {
  let isTakenBack = false
  eachSent(partAbout(saved, sent) ?? unsent(saved), ({ node, isNew, changes = {}, lists = [] }) => {
    isTakenBack ||= !isNew && Object.keys(changes).some((name) => !differs(node, name))
    isTakenBack ||= lists.some(({ list, isDirty }) => isDirty && !list.isDirty)
  })
  return isRepeatable && !isTakenBack
}

/** The others are found again by their place, and sending them twice does no harm. */
export function needsId({ owner, schema }: Node): boolean {
  return !hasNoId(schema) && !owner?.relation.options.inline && !owner?.relation.options.updateOnly
}

/** A foreign key that is not a field is sent only while it differs from the baseline. */
function changesForeignKey({ lists }: SentRow): boolean {
  return !!lists?.some(({ list: { relation }, order, base }) => {
    return relation.links && !relation.many && !relation.twin && !sameRows(order, base)
  })
}

/** Rows without an id are known only by their values. This notes them all, before a baseline can move. */
export function withAllValues(row: SentRow): SentRow {
  const lists = row.lists?.map((list) => ({ ...list, rows: list.rows.map(withAllValues) }))
  if (!row.isNew) return { ...row, lists }
  const changes = Object.assign(newValues(row.node.baseline), row.changes)
  for (const name of row.withheld ?? []) delete changes[name]
  return { ...row, lists, changes }
}

/** What the server holds for a row without an id, if it has arrived. */
export function likeness({ node, changes, lists = [] }: SentRow): Node {
  const made = new Node(node.schema)
  const via = node.owner?.relation
  for (const name in changes) {
    const member = node.schema.members.get(name)
    // What a deleted row has kept of its old self, such as its created_at, is not sent.
    if (member ? isListed(member, via) : node.schema.dynamic || via?.options.inline) made.values[name] = changes[name]
  }
  for (const { list, rows, order } of lists) {
    made.list(list.relation).saved = rows.filter((row) => row.isNew).map(likeness)
    if (list.relation.links) made.list(list.relation).order = order
  }
  return made
}

/** A row with these values and its own links, wherever it is in its list. */
export function likenessOf(node: Node, values: Values | undefined): Node {
  const made = likeness(unsent(node, { changes: values }))
  delete made.values[positionField(node)?.name ?? '']
  for (const { relation, rows } of node.lists) if (relation.links) made.list(relation).order = rows
  return made
}

/** What a request says about `node`, which is its model, or lies above or below that. */
export function partAbout(node: Node, top: SentRow): SentRow | undefined {
  const whole = sentBy(node, top)
  if (whole.node === node) return whole
  const { storedIn } = node
  const above = storedIn && partAbout(storedIn.node, top)
  return above?.lists?.find(({ list }) => list === storedIn)?.rows.find((row) => row.node === node)
}

/** A request about a row, as if `ancestor` had made it and changed nothing else. */
export function sentBy(ancestor: Node, row: SentRow): SentRow {
  const { node, isNew, isRemoved, isChanged, hasLinks } = row
  const list = node.storedIn
  if (!list || node === ancestor) return row
  const base = list.order
  const order = isRemoved ? without(base, [node]) : orderAfter(node, isNew, row.changes)
  return sentBy(
    ancestor,
    unsent(list.node, { isChanged, hasLinks, lists: [{ list, rows: [row], order, base, isDirty: true }] }),
  )
}

/** The baseline's order once a row has been saved by itself. Its siblings keep the positions that they had. */
export function orderAfter(row: Node, isNew: boolean, changes?: Values): Rows {
  const list = row.storedIn as List
  const { links, many, options } = list.relation
  // The parent must still send the foreign key of a record that it points at.
  if (links) return list.order
  if (!many) return isNew ? [row] : list.order
  if (!options.position) return weave(weave(list.order, among(list.rows, [...list.order, row])), [row])
  // Of two rows with one position, the older usually comes first.
  const byAge = weave(list.order, [row]).sort((a, b) => Number(a.id ?? Infinity) - Number(b.id ?? Infinity) || 0)
  const valuesOf = (each: Node): Values => (each === row ? { ...row.baseline, ...changes } : each.baseline)
  const hasPositions = byAge.every((each) => positionIn(valuesOf(each), each, list) !== null)
  return hasPositions ? byPosition(byAge, (each) => positionIn(valuesOf(each), each, list)) : weave(list.order, [row])
}
