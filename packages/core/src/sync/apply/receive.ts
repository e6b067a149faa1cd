import type { Node } from '../../tree/node.js'
import { positionField } from '../../tree/positions.js'
import { plainValue } from '../../tree/values.js'
import { readShape } from '../../wire/read-shape.js'
import { eachSent, type SentRow } from '../../wire/sent-rows.js'
import { findDoubles } from '../judge/doubles.js'
import { judgeLost, type LostVerdict } from '../judge/lost-save.js'
import { type Attempt, overlaps } from '../outbox/attempt.js'
import { type AttemptState, outboxOf } from '../outbox/outbox.js'
import { partAbout } from '../outbox/parts.js'
import { confirmDestroy, joinParent } from './confirm.js'
import { addConflict } from './conflicts.js'
import { mergeNode } from './merge.js'
import type { Incoming, Merging } from './merging.js'
import { prepareMoves } from './moves.js'
import { applyVerdict } from './verdict.js'

/**
 * The one way in for the server's record, whoever brought it. Whatever it shows of a lost attempt is a late success.
 * The rest is merged, and a row that may be one of ours is left for the person to decide on.
 */
export function receive(node: Node, theirs: Node, incoming: Incoming): Merging {
  const outbox = outboxOf(node)
  const wasNew = node.isNew
  const at: Merging = { ...incoming, unmatched: new Map(), unclear: new Map() }
  // First values that are given again say nothing of a create.
  const lost = wasNew && theirs.isNew ? [] : outbox.lookedFor.filter((attempt) => overlaps(attempt, node))
  const isOnly = lost.length === 1
  const makeMoves = prepareMoves(node, theirs, at)
  const judged = lost.flatMap((attempt) => {
    const sent = partAbout(node, attempt.sent)
    if (!sent || sent.isRemoved) return []
    // One that a lost destroy has just ended holds nothing up any more.
    const state = outbox.attempts.get(attempt) ?? 'overdue'
    const verdict = judgeLost(sent, theirs, at, isOnly)
    applyLostVerdict(attempt, state, verdict, at, isOnly)
    return { sent, verdict, isOverdue: state === 'overdue' }
  })
  mergeNode(node, theirs, at)
  makeMoves()
  if (wasNew && !node.isNew) joinParent(node)
  for (const { sent, verdict, isOverdue } of judged) {
    for (const row of findDoubles(sent, verdict, at.unmatched, isOverdue)) addConflict(row, 'doubled')
  }
  return at
}

/** Applies what has arrived of a lost attempt, and ends the attempt if that proves it to have arrived. */
function applyLostVerdict(
  attempt: Attempt,
  state: AttemptState,
  verdict: LostVerdict,
  at: Merging,
  isOnly: boolean,
): void {
  const { arrived, ids, proof, unclear } = verdict
  const { sent, created } = attempt
  const outbox = outboxOf(arrived.node)
  const isUntouchedDestroy = sent.isRemoved && isAsSent(sent)

  // The app may never have sent an unreported one. Then the values before it are no sign of old data.
  if (state !== 'unreported') outbox.past.noteSave(arrived)
  if (state === 'overdue') reportOverwrites(arrived)
  applyVerdict(verdict)
  // An overdue attempt stays so. And the answer to a later save says nothing of whether this one has arrived.
  if (state === 'overdue' || at.source.isAnswer) return

  for (const [row, name] of unclear) at.unclear.set(row, (at.unclear.get(row) ?? new Set()).add(name))
  // The record may be one row of what was saved, and then shows only that row's part.
  const isShownWhole = proof === 'whole' && sent.node.isWithin(arrived.node)
  const hasArrived = isShownWhole || [...created].some((row) => ids.has(row))
  if (!hasArrived) return
  // Of several attempts that say the same, any one may be the one that has arrived.
  if (state === 'running' && !isOnly) outbox.giveUp(attempt)
  else outbox.end(attempt)
  if (isUntouchedDestroy) confirmDestroy(sent.node)
  else if (sent.isRemoved) addConflict(sent.node, 'deleted')
}

/** Whether nothing has been typed into a row since it was sent to be destroyed. */
function isAsSent({ node, json }: SentRow): boolean {
  return !node.dirty || JSON.stringify(readShape(node)) === JSON.stringify(json)
}

/** An overdue save has written over what came after it. */
function reportOverwrites(arrived: SentRow): void {
  eachSent(arrived, ({ node, isNew, changes }) => {
    if (isNew) return
    for (const name in changes) {
      if (name !== positionField(node)?.name) addConflict(node, 'changed', name, plainValue(node.baseline[name]))
    }
  })
}
