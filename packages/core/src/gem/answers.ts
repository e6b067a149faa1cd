import { isPlain } from '../schema/json.js'
import { type Answer, createdId, type RequestOptions, readAnswer, readRecord } from '../sync/http.js'
import { showsSave } from '../sync/judge/proof.js'
import type { Attempt } from '../sync/outbox/attempt.js'
import { SaveError } from '../sync/outbox/save-error.js'
import type { OpenSubmission } from '../sync/submission.js'
import { batch } from '../tree/write.js'
import { askAbout } from './question.js'
import { arrive, type Receipt, readReceipt } from './receipt.js'
import { detectsConflicts } from './starting-values.js'

/**
 * Ends a save that has a key. Only the gem knows how that went: a filter can answer 200 before it runs, and an
 * after_commit can raise a 422 when it has saved. After anyone else's refusal, the next save asks about the key.
 */
export async function takeAnswer(save: OpenSubmission, response: Response, options: RequestOptions): Promise<void> {
  const { sent } = save.attempt
  const answer = await readAnswer(sent.node, response, options).catch((error: unknown) => {
    if (!(error instanceof SaveError) || response.status < 400 || response.status >= 500) throw error
    error.mayBeSaved = !isGemsRefusal(error.body)
    if (error.mayBeSaved) save.lose('intercepted')
    // If a colleague changes the value back, a proxy's copy of this request passes. Asking about the key stops that.
    else if (error.kind === 'conflict' && detectsConflicts(sent)) save.lose('unanswered')
    throw error
  })
  const { body } = answer
  if (response.ok && isPlain(body) && Array.isArray(body._keys)) takeReceipt(save, readReceipt(sent, response, body))
  else if (answer.isInvalid) save.refuse(body, isGemsRefusal(body) ? undefined : 'interceptedWithErrors')
  else if (isSavedRecord(answer, save.attempt)) save.answer(answer)
  else await checkSuccess(save, answer, options)
}

/** The gem's own: errors that have paths, or a message that names it. */
function isGemsRefusal(body: unknown): boolean {
  if (!isPlain(body)) return false
  const { error, errors } = body
  if (Array.isArray(errors)) return errors.every((each) => isPlain(each) && Array.isArray(each.path))
  return typeof error === 'string' && error.startsWith('nestform: ')
}

function takeReceipt(save: OpenSubmission, receipt: Receipt): void {
  batch(() => arrive(save.attempt.sent, receipt, (own) => save.saved(own, receipt.body)), 'server')
}

/** Whether the answer is the record, with the changes that were sent. */
function isSavedRecord(answer: Answer, attempt: Attempt): boolean {
  try {
    return showsSave(attempt, readRecord(attempt.sent.node, answer))
  } catch {
    return false
  }
}

/** Asks the gem about a success that it has not sent. */
async function checkSuccess(save: OpenSubmission, answer: Answer, options: RequestOptions): Promise<void> {
  const { node } = save.attempt.sent
  const settlement = await askAbout(save.attempt, undefined, options).catch(() => undefined)
  if (settlement?.outcome === 'arrived') return takeReceipt(save, settlement.receipt)
  // An action without the gem misses its parameters. Its word counts if it answers as Rails' own actions do.
  const lacksGem = settlement?.outcome === 'other' && settlement.error.status === 400
  if (lacksGem && (answer.status !== 200 || createdId(node, answer) !== undefined)) return save.answer(answer)

  const mayBeSaved = settlement?.outcome !== 'void'
  if (mayBeSaved) save.lose('intercepted')
  else save.withdraw()
  const problem = `the server answered ${answer.status}, but save_form did not. A filter may have stopped the request.`
  throw new SaveError('badResponse', problem, { ...answer, mayBeSaved })
}
