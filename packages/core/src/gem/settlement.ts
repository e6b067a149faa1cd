import { Success } from '../sync/apply/success.js'
import type { RequestOptions } from '../sync/http.js'
import type { Attempt } from '../sync/outbox/attempt.js'
import { type Doubt, outboxOf } from '../sync/outbox/outbox.js'
import { withSavedRows } from '../sync/outbox/parts.js'
import { SaveError } from '../sync/outbox/save-error.js'
import type { Turn } from '../sync/outbox/turn.js'
import { hasNoId } from '../tree/ids.js'
import { batch } from '../tree/write.js'
import type { SentRow } from '../wire/sent-rows.js'
import { askAbout } from './question.js'
import { arrive, type Receipt } from './receipt.js'

/** The attempts whose question something else has answered before. */
const askedInVain = /* @__PURE__ */ new WeakSet<Attempt>()

/** It begins with the time, so that the server can tell a key that never came from one that it has purged. */
export function idempotencyKey(): string {
  const random = crypto.getRandomValues(new Uint32Array(4))
  return `${Date.now()}-${[...random].map((part) => part.toString(36)).join('')}`
}

/** Asks what became of an attempt, and applies the answer. If the server cannot tell, the attempt loses its key. */
export async function settleByKey(attempt: Attempt, turn: Turn, options: RequestOptions): Promise<void> {
  const { node } = attempt.sent
  const doubt = outboxOf(node).attempts.get(attempt) as Doubt | undefined
  const answer = await askAbout(attempt, doubt, options)
  const settlement = answer.outcome === 'other' ? { outcome: judgeOtherAnswer(attempt, doubt, answer.error) } : answer
  while (!turn.isDue) await turn.wait(options.signal)
  const outbox = outboxOf(node)
  const attempts = outbox.unknown
  const place = attempts.findIndex(([each]) => each === attempt)
  const [own, ...later] = place < 0 ? [] : attempts.slice(place)
  if (!own) return

  batch(() => {
    // A success ends the doubt about the attempts before it, and must not end that about those after it.
    for (const [each] of [own, ...later]) outbox.end(each)
    if (settlement.outcome === 'arrived') applyReceipt(withSavedRows(attempt.sent), settlement.receipt)
    if (settlement.outcome === 'unknown') outbox.lose({ ...attempt, key: undefined }, own[1])
    for (const [each, itsDoubt] of later) outbox.lose(each, itsDoubt)
  }, 'server')
  if (settlement.outcome === 'arrived' && node === turn.node && hasNoId(node.schema)) endAsArrived(turn)
}

/** A form object has no id, so sending it again would do its work again. */
function endAsArrived(turn: Turn): void {
  if (turn.node.dirty)
    throw new SaveError(
      'conflict',
      'this was saved before its last edits were made. Saving again submits it once more.',
    )
  turn.hasArrived = true
}

/** A filter may answer only for a while, so the key is kept. But one that needs a body never lets a question through. */
function judgeOtherAnswer(attempt: Attempt, doubt: Doubt | undefined, error: SaveError): 'void' | 'unknown' {
  const { status } = error
  // The same body has got the same refusal, and the gem refuses no question.
  if (doubt === 'interceptedWithErrors' && status === 422) return 'void'
  // A record that is gone has no action. One that may no longer be edited must still be reloaded.
  const needsReload = !attempt.sent.node.isNew && (status === 404 || (status === 403 && doubt !== 'running'))
  if (status === 400 || needsReload) return 'unknown'
  // After a lost answer, a 500 is more likely the same outage than a filter.
  const mayBeFilter = status !== 500 || doubt === 'interceptedWithErrors' || doubt === 'intercepted'
  if (askedInVain.has(attempt) && mayBeFilter) return 'unknown'
  if (mayBeFilter) askedInVain.add(attempt)
  throw Object.assign(error, { mayBeSaved: true })
}

function applyReceipt(sent: SentRow, receipt: Receipt): void {
  arrive(sent, receipt, (own) => new Success(sent).takeAnswer(own, receipt.body))
}
