import type { Node } from '../tree/node.js'
import { batch } from '../tree/write.js'
import { serverOf } from '../wire/rails.js'
import type { SentRow } from '../wire/sent-rows.js'
import { markTakenBack } from './apply/taken-back.js'
import { askGem, canAskGem } from './ask-gem.js'
import { expectIds, hasDebts, payDebts } from './debts.js'
import { mayExistError } from './failures.js'
import { reloadable } from './get.js'
import type { RequestOptions } from './http.js'
import { type Attempt, canRepeat } from './outbox/attempt.js'
import { outboxOf, peekOutbox } from './outbox/outbox.js'
import { partAbout } from './outbox/parts.js'
import { isGone } from './outbox/status.js'
import type { Turn } from './outbox/turn.js'
import { reloadNearest } from './reload.js'

/** Whether saving unasked could give a double, a 404 or a 409, or leave out an undo. */
export function mustSettle(node: Node): boolean {
  const isInTheWay = (attempt: Attempt): boolean => !!attempt.key || !canRepeat(attempt, node)
  return hasDebts(node) || outboxOf(node).unknownAround(node).some(isInTheWay)
}

/** Finds out, before a save, what became of the earlier ones. If that cannot be done safely, it rejects. */
export async function settle(turn: Turn, options: RequestOptions): Promise<void> {
  const { node } = turn
  if (canAskGem(node)) {
    await askGem(turn, node, options)
    if (mayExist(node)) throw mayExistError()
  }
  if (outboxOf(node).unknownAround(node).length) await reloadForLostSaves(turn, options)
  const { error, isOutage } = await payDebts(turn, options)
  expectIds(node, error)
  if (isOutage && !canSaveInDebt(node)) throw error
}

/**
 * An old `lock_version` is at worst a 409. But a move must not be sent twice, a stale copy would undo an edit, and after
 * an answer of the gem's with only ids we do not know the lists.
 */
function canSaveInDebt(node: Node): boolean {
  return !serverOf(node)['~protocol'] && ![...outboxOf(node).owed.values()].some(({ move, copies }) => move || copies)
}

/** Reloads the records that show the attempts which cannot just be repeated. */
async function reloadForLostSaves(turn: Turn, options: RequestOptions): Promise<void> {
  const { node } = turn
  const attempts = outboxOf(node).unknownAround(node)
  const records = new Set(
    attempts.flatMap((each) => (!canRepeat(each, node) && recordShowing(each.sent, options)) || []),
  )
  const shown: Node[] = []
  for (const record of records) {
    const isPartOfAnother = [...records].some((other) => record.parent?.isWithin(other))
    if (isPartOfAnother || reloadable(record, options) !== record) continue
    const reloaded = await reloadNearest(turn, record, options)
    if (reloaded.isOutage) throw reloaded.error
    if (reloaded.shown) shown.push(reloaded.shown)
  }
  // A server that never shows the record as JSON may still save it. The doubt stays until it does either.
  for (const { sent } of outboxOf(node).unknownAround(node)) {
    const part = partAbout(node, sent)
    const isUnseen = !shown.some((each) => sent.node.isWithin(each))
    if (part && isUnseen && !isGone(node)) batch(() => markTakenBack(part), 'server')
  }
}

/** The record whose reload shows whether an attempt has arrived. For a destroy, that is best the parent. */
export function recordShowing({ node, isRemoved }: SentRow, options?: RequestOptions): Node | undefined {
  return (isRemoved && reloadable(node.parent, options)) || reloadable(node, options)
}

/** Whether the server may have created this record, and no reload can tell. */
export function mayExist(node: Node): boolean {
  const isAmong = ([{ created }]: [Attempt, unknown]): boolean => created.has(node) || created.has(node.root)
  return node.isNew && !reloadable(node) && !!peekOutbox(node)?.unknown.some(isAmong)
}
