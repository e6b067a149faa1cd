import type { Json } from '../schema/json.js'
import type { Node } from '../tree/node.js'
import { withParams } from '../wire/params.js'
import { serverOf } from '../wire/rails.js'
import { bareBody, requestBody } from '../wire/request-body.js'
import { getRecord, movedUrlOf } from './get.js'
import { isRedirect, REDIRECTED, type RequestOptions, readAnswer, request } from './http.js'
import { provesSave, showsNoEffect } from './judge/proof.js'
import { SaveError } from './outbox/save-error.js'
import type { OpenSubmission, SubmitOptions } from './submission.js'

type SendOptions = RequestOptions & SubmitOptions

/** Makes nestform's own request for a submission, and ends that by the answer. If there is none, it rejects. */
export async function sendSave(submission: OpenSubmission, options: SendOptions, url?: string): Promise<void> {
  const { attempt, sent } = submission
  const { node } = attempt.sent
  const sending = { signal: options.signal, ownHeaders: { 'Idempotency-Key': attempt.key } }
  const send = (body: Json | FormData): Promise<Response> =>
    request(node, node.isNew ? 'POST' : 'PATCH', sending, body, url)

  const bare = bareBody(sent)
  const whole = submission.hasFiles ? submission.toFormData() : submission.payload
  let response = await send(bare ? withParams(bare, options.params) : whole)
  if (bare && response.status === 400) {
    // `params.expect` insists on a field. One as we have loaded it might undo a colleague's edit.
    const current = await getRecord(node, options).catch(() => node)
    response = await send(withParams(requestBody(sent, current), options.params))
  }

  const protocol = serverOf(node)['~protocol']
  if (isRedirect(response)) await takeRedirect(submission, response, options, !url)
  else if (protocol) await protocol.takeAnswer(submission, response, options)
  else submission.answer(await readAnswer(node, response, options))
}

/** A redirect follows a success and a refusal alike, so only the record can say which it was. */
async function takeRedirect(
  submission: OpenSubmission,
  { status, type }: Response,
  options: SendOptions,
  canRetry: boolean,
): Promise<void> {
  const { attempt } = submission
  const { node } = attempt.sent
  const failure = (cause?: unknown): SaveError => new SaveError('badResponse', REDIRECTED, { status, cause })
  const theirs: Node = await getRecord(node, options).catch((cause: unknown) => Promise.reject(failure(cause)))
  // A browser hides the status. It may be the 303 with which Rails ends an update, or a 308 that has saved nothing.
  const isHidden = type === 'opaqueredirect'
  if (provesSave(attempt, theirs, status === 303 || isHidden)) return submission.saved(theirs)
  const moved = isHidden && canRetry && showsNoEffect(attempt, theirs) && movedUrlOf(node)
  if (!moved) throw failure()
  return sendSave(submission, options, moved)
}
