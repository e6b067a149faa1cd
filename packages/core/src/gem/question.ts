import { isFile, isPlain, type Json } from '../schema/json.js'
import { type RequestOptions, readAnswer, request } from '../sync/http.js'
import type { Attempt } from '../sync/outbox/attempt.js'
import type { Doubt } from '../sync/outbox/outbox.js'
import { SaveError } from '../sync/outbox/save-error.js'
import { toFormData } from '../wire/form-data.js'
import { withRootKey } from '../wire/members.js'
import { type Receipt, readReceipt } from './receipt.js'

/** What the gem says of a key. One that is `void` has not arrived, and now never will. */
type Settlement =
  | { outcome: 'arrived'; receipt: Receipt }
  | { outcome: 'void' | 'unknown' }
  /** Something else has answered: a filter, or an action without the gem. */
  | { outcome: 'other'; error: SaveError }

/**
 * Asks what became of an attempt. The app's filters see the question too, and may read its body. But an action without
 * the gem would save one, so only a body that has been found invalid goes again.
 */
export async function askAbout(
  attempt: Attempt,
  doubt: Doubt | undefined,
  options: RequestOptions,
): Promise<Settlement> {
  const { node, json, isNew } = attempt.sent
  // A draft has shown the record to be created, or someone has deleted it. Either way its URL is another now.
  if (node.isNew !== isNew) return { outcome: 'unknown' }
  if (doubt === 'interceptedWithErrors') {
    const body = withRootKey(node, json)
    return sendQuestion(attempt, options, hasFile(json) ? toFormData(body) : body)
  }
  const answer = await sendQuestion(attempt, options)
  // A filter may have tripped over the missing key: `params[:post].delete(:featured)`.
  const hasTripped = answer.outcome === 'other' && answer.error.status === 500
  return hasTripped ? sendQuestion(attempt, options, withRootKey(node, {})) : answer
}

async function sendQuestion(
  { sent, key, url }: Attempt,
  { signal }: RequestOptions,
  body?: Json | FormData,
): Promise<Settlement> {
  const { node } = sent
  const asking = { signal, ownHeaders: { 'Nestform-Settle': key } }
  try {
    const response = await request(node, node.isNew ? 'POST' : 'PATCH', asking, body, url)
    const answer = await readAnswer(node, response, asking)
    const { outcome, record } = isPlain(answer.body) ? answer.body : ({} as Json)
    if (outcome === 'arrived' && isPlain(record)) return { outcome, receipt: readReceipt(sent, response, record) }
    // A record that was created and has been deleted since is as good as one that never was.
    if (outcome === 'arrived' || outcome === 'void') return { outcome: 'void' }
    if (outcome === 'unknown') return { outcome }
    const problem = 'save_form did not answer the question about an earlier save. A filter may have stopped it.'
    return { outcome: 'other', error: new SaveError('badResponse', problem, answer) }
  } catch (error) {
    const mayBeFilters = error instanceof SaveError && [400, 403, 404, 500].includes(error.status as number)
    if (mayBeFilters) return { outcome: 'other', error }
    throw error
  }
}

function hasFile(json: unknown): boolean {
  return isFile(json) || ((isPlain(json) || Array.isArray(json)) && Object.values(json).some(hasFile))
}
