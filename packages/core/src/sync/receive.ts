import { setId } from '../tree/baseline.js'
import { canMove } from '../tree/moves.js'
import type { Node } from '../tree/node.js'
import { positionField } from '../tree/positions.js'
import { without } from '../tree/row-order.js'
import { plainValue } from '../tree/values.js'
import { readShape } from '../wire/read-shape.js'
import { eachSent, type SentList, type SentRow } from '../wire/sent-rows.js'
import { matchRows } from './adopt-ids.js'
import { type Attempt, likenessOf, partAbout } from './attempt.js'
import { confirm, confirmDestroy, enrol } from './confirm.js'
import { addConflict } from './conflicts.js'
import { mergeNode } from './merge.js'
import { prepareMoves } from './moves.js'
import { outboxOf, overlaps } from './outbox.js'
import { Recognition } from './recognise.js'
import { type Merging, warnKept } from './take-rows.js'

/**
 * The one way in for the server's record, whoever brought it. Whatever it shows of an attempt whose answer was lost
 * is a late success. The rest is merged, and a row that may be one of ours is left for the person to judge.
 */
export function receive(node: Node, theirs: Node, from: Omit<Merging, 'strangers' | 'inDoubt'>): Merging {
  const outbox = outboxOf(node)
  const attempts = [...outbox.overdue, ...outbox.unknown.keys()].filter((attempt) => overlaps(attempt, node))
  const wasNew = node.isNew
  const at: Merging = { ...from, strangers: new Map(), inDoubt: new Map() }
  const makeMoves = prepareMoves(node, theirs, at)
  const checks =
    wasNew && theirs.isNew ? [] : attempts.map((each) => recognise(each, node, theirs, at, attempts.length))
  mergeNode(node, theirs, at)
  makeMoves()
  if (wasNew && !node.isNew) enrol(node)
  for (const checkStrangers of checks) checkStrangers()

  if (process.env.NODE_ENV !== 'production' && at.source === 'reload') {
    // A save's response holds a has-one whether Rails has destroyed it or not, so only a reload tells.
    for (const [list, rows] of at.strangers) {
      if (!list.relation.many && !list.relation.links && outbox.past.hadRows(list, rows) === 'save')
        warnKept(list, rows[0]?.id)
    }
  }
  return at
}

/** Confirms what the record shows of one of `count` attempts. Returns what is left to do after the merge. */
function recognise(attempt: Attempt, node: Node, theirs: Node, at: Merging, count: number): () => void {
  const outbox = outboxOf(node)
  const doubt = outbox.unknown.get(attempt)
  const sent = partAbout(node, attempt.sent)
  if (!sent || sent.isRemoved) return () => {}
  const look = (hasArrived: boolean): [Recognition, SentRow] => {
    const recognition = new Recognition(at, hasArrived)
    // A new record is told its id only once it has been created.
    if (sent.isNew && node.isNew && count === 1 && at.source !== 'save') recognition.copies.set(node, theirs.id)
    return [recognition, recognition.row(sent, theirs)]
  }
  const first = look(false)
  // Only a reload is the whole record. Other data may just have left something out.
  const isVouchedFor = at.source === 'reload' && count === 1 && !first[0].isWhole && first[0].isBorneOut
  const [recognition, shown] = isVouchedFor ? look(true) : first
  const { copies, isWhole } = recognition
  const wasUntouched = attempt.sent.isRemoved && isAsSent(attempt.sent)

  // A request that the app has not reported may be anyone's work, and so may its undoing.
  if (doubt !== 'unreported') outbox.past.noteSave(shown)
  if (!doubt) reportOverwrites(shown)
  confirm(shown)
  // The answer to a later save says nothing of whether this one has arrived.
  const isInQuestion = !!doubt && at.source !== 'save'
  if (isInQuestion) {
    for (const [row, name] of recognition.missed) at.inDoubt.set(row, (at.inDoubt.get(row) ?? new Set()).add(name))
  }
  for (const [row, id] of copies) if (id !== undefined) setId(row, id)

  const hasArrived =
    [...attempt.created].some((row) => copies.has(row)) || (isWhole && attempt.sent.node.isWithin(node))
  if (isInQuestion && hasArrived) {
    // Of several attempts that say the same, any one may be the one that has arrived.
    if (doubt === 'running' && count > 1) outbox.giveUp(attempt)
    else outbox.settle(attempt)
    if (wasUntouched) confirmDestroy(attempt.sent.node)
    else if (attempt.sent.isRemoved) addConflict(attempt.sent.node, 'deleted')
  }
  return () =>
    eachSent(sent, ({ lists = [] }) => {
      for (const list of lists) reportDoubles(list, at, (row) => !copies.has(row), !!doubt)
    })
}

/** Whether nothing has been typed into a row since it was sent to be destroyed. */
function isAsSent({ node, json }: SentRow): boolean {
  return !node.dirty || JSON.stringify(readShape(node)) === JSON.stringify(json)
}

/** An overdue save has written over what came after it. */
function reportOverwrites(shown: SentRow): void {
  eachSent(shown, ({ node, isNew, changes }) => {
    if (isNew) return
    for (const name in changes) {
      if (name !== positionField(node)?.name) addConflict(node, 'changed', name, plainValue(node.baseline[name]))
    }
  })
}

/** Rows that we have not seen have turned up where an attempt would have put its new ones. */
function reportDoubles(
  { list, rows, base }: SentList,
  at: Merging,
  isLost: (row: Node) => boolean,
  isAwaited: boolean,
): void {
  const { many, links, options } = list.relation
  const strangers = many && !links && at.strangers.get(list)
  if (!strangers) return
  const wasThere = new Set(options.inline ? base : [])
  const lost = rows.filter(({ node, isNew }) => isNew && isLost(node) && !wasThere.has(node))
  const unsaved = without(
    lost.map(({ node }) => node),
    list.saved,
  )
  // The server may have rewritten the row past recognition, so any stranger may be it.
  if (isAwaited && unsaved.length) {
    const onScreen = unsaved.filter((row) => list.has(row) || (canMove(row, list) && row.isAttached))
    const suspects = onScreen.length < unsaved.length ? [...onScreen, ...strangers] : onScreen
    for (const suspect of suspects) addConflict(suspect, 'doubled')
    return
  }
  // A row that was sent again has a twin if the first attempt arrived too: as it was sent, or as the server keeps it.
  const likenesses = lost.flatMap(({ node, changes }) => [likenessOf(node, changes), likenessOf(node, node.baseline)])
  for (const twin of matchRows(likenesses, strangers, () => false).keys()) addConflict(twin, 'doubled')
}
