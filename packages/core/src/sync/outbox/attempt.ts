import { hasNoId } from '../../tree/ids.js'
import type { Node } from '../../tree/node.js'
import { differs } from '../../tree/positions.js'
import { sameRows } from '../../tree/row-order.js'
import { newValues } from '../../tree/values.js'
import { eachSent, type SentRow, sentRowOf } from '../../wire/sent-rows.js'
import { partAbout } from './parts.js'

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
  readonly isIdempotent: boolean
  /** Its idempotency key, by which a server with the gem can say what became of it. */
  readonly key?: string | undefined
  /** Where it went with that key. A nested route's URL changes with the record. A draft does not keep it. */
  readonly url?: string | undefined
}

export function attemptOf(sent: SentRow, changedOnly = false, key?: string): Attempt {
  const [created, changed] = [new Set<Node>(), new Set<Node>()]
  const moved = new Map<Node, Node>()
  // Under changedOnly, the next save leaves out an edit that was taken back. And a save may change a slug.
  let isIdempotent = !changedOnly && !sent.node.schema.options.recordUrl
  eachSent(sent, (row) => {
    const { node } = row
    // An inline row always reads as a new one. Its parent says whether it has changed.
    if ((row.isChanged || row.hasLinks) && !node.owner?.relation.options.inline) changed.add(node)
    if (row.isNew && needsId(node)) created.add(node)
    if (row.isMoved) moved.set(node, node.parent as Node)
    isIdempotent &&= isRowIdempotent(row)
  })
  return { sent, created, changed, moved, key, isIdempotent: isIdempotent && !created.size }
}

/** A second removal or move is a 404, and an old `lock_version` a 409. */
function isRowIdempotent(row: SentRow): boolean {
  const { node } = row
  if (row.isRemoved || row.isMoved) return false
  if (node.values[node.schema.lock.name] !== undefined) return false
  return !changesForeignKey(row) && !setsUnshownField(row)
}

/** A foreign key that is not a field may be sent only while it differs from the baseline. */
function changesForeignKey({ lists }: SentRow): boolean {
  return !!lists?.some(({ list: { relation }, screenRows, baselineRows }) => {
    return relation.links && !relation.many && !relation.pairedWith && !sameRows(screenRows, baselineRows)
  })
}

/** A field that the server never shows may be an `attr_accessor`, which does its work each time that it is sent. */
function setsUnshownField({ node, isNew, changes }: SentRow): boolean {
  const isUnshown = (name: string): boolean => node.baseline[name] === undefined || !!node.unshown?.includes(name)
  return !isNew && node.schema.fields.some(({ name }) => !!changes && name in changes && isUnshown(name))
}

/** Whether a save of `saved` would do all that this attempt did, and come out right even if that has arrived. */
export function canRepeat({ sent, isIdempotent }: Attempt, saved: Node): boolean {
  let isTakenBack = false
  eachSent(partAbout(saved, sent) ?? sentRowOf(saved), ({ node, isNew, changes = {}, lists = [] }) => {
    isTakenBack ||= !isNew && Object.keys(changes).some((name) => !differs(node, name))
    isTakenBack ||= lists.some(({ list, isDirty }) => isDirty && !list.isDirty)
  })
  return isIdempotent && !isTakenBack
}

/** The others are found again by their place, and sending them twice does no harm. */
export function needsId({ owner, schema }: Node): boolean {
  return !hasNoId(schema) && !owner?.relation.options.inline && !owner?.relation.options.updateOnly
}

/** Whether the attempt is about `node`, a part of it, or a record that it is part of. */
export function overlaps({ sent }: Attempt, node: Node): boolean {
  return sent.node.isWithin(node) || node.isWithin(sent.node)
}

/** Rows without an id are known only by their values. This notes them all, before a baseline can move. */
export function withAllValues(row: SentRow): SentRow {
  const lists = row.lists?.map((list) => ({ ...list, rows: list.rows.map(withAllValues) }))
  if (!row.isNew) return { ...row, lists }
  const changes = Object.assign(newValues(row.node.baseline), row.changes)
  for (const name of row.withheld ?? []) delete changes[name]
  return { ...row, lists, changes }
}
