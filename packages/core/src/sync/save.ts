import type { Node } from '../tree/node.js'
import { validateTree } from '../validation/validate.js'
import { withRootKey } from '../wire/members.js'
import { serverOf } from '../wire/rails.js'
import { type Attempt, withAllValues } from './attempt.js'
import { type Open, openConflicts } from './conflicts.js'
import { CustomSend, type Outgoing } from './custom-send.js'
import { followUp, strandedError } from './follow-up.js'
import { isRedirect, REDIRECTED, type RequestOptions, readAnswer, request, untilAborted } from './http.js'
import { isGone, outboxOf } from './outbox.js'
import { Recognition } from './recognise.js'
import { SaveError } from './save-error.js'
import { doubtAfter, getRecord, mustSettle, settle } from './settle.js'
import { expectWritable, type OpenSubmission, openSubmission, type SubmitOptions } from './submission.js'
import { Turn } from './turn.js'

/** The options of `save`. */
export interface SaveOptions<Row = unknown> extends RequestOptions, SubmitOptions {
  /**
   * Makes the request in place of nestform. Return the `Response`, axios' response or the saved record's JSON, or
   * else report the outcome through `model.markSaved` or `model.setErrors`.
   */
  send?(outgoing: Outgoing<Row>): unknown
}

/** To create a parent, to move a row there, to destroy the old parent, and some for what is edited meanwhile. */
const MOST_REQUESTS = 5

export async function save(node: Node, options: SaveOptions): Promise<boolean> {
  expectWritable(node)
  const { send, signal } = options
  if (!send && serverOf(node).rootKey) withRootKey(node, {})
  outboxOf(node).borrower?.makeWayFor(send ? 'send' : 'save')
  const atCall = { conflicts: new Set(openConflicts(node)), isGone: isGone(node) }
  const turn = new Turn(node).join()
  outboxOf(node).failure = undefined
  turn.showSaving(true)
  try {
    for (let requests = 1; ; requests++) {
      // Nothing is awaited unless it must be, so that the request holds what was on screen at the call.
      do {
        while (!turn.isDue) await turn.wait(signal)
        if (mustSettle(node)) await settle(turn, options)
        if (turn.hasArrived) return true
        expectNoSurprise(node, atCall)
        const isTransported = !!options['~transport'] && !send
        const verdict = isTransported || validateTree(node)
        if (!(typeof verdict === 'boolean' ? verdict : await untilAborted(verdict, signal))) return false
      } while (!turn.isDue)
      if (turn.isRevoked) throw new SaveError('aborted', 'another form has opened the draft of this record.')
      if (signal?.aborted)
        throw new SaveError('aborted', 'the save was aborted before it was sent.', { cause: signal.reason })

      const result = await submit(turn, options)
      if (typeof result === 'boolean') return result
      if (requests === MOST_REQUESTS) throw strandedError(result)
      turn.join()
    }
  } catch (error) {
    if (error instanceof SaveError) outboxOf(node).failure = error
    throw error
  } finally {
    turn.showSaving(false)
    turn.leave()
  }
}

/** What happened while a save waited must not be overridden by it. */
function expectNoSurprise(node: Node, atCall: { conflicts: Set<Open>; isGone: boolean }): void {
  if (isGone(node) && !atCall.isGone)
    throw new SaveError('notFound', 'the record was deleted before this save was sent.')
  // A save keeps the person's side of a conflict, so they must have had a chance to see it.
  if (openConflicts(node).some((conflict) => !atCall.conflicts.has(conflict))) {
    throw new SaveError('conflict', 'the record has changed on the server. Resolve its conflicts and save again.')
  }
}

/** Makes one request. Resolves whether the record is saved, or else a row that had to wait for another. */
async function submit(turn: Turn, options: SaveOptions): Promise<boolean | Node> {
  const { node } = turn
  const custom = options.send && new CustomSend(turn, options)
  const transport = options['~transport']
  let submission: OpenSubmission | undefined
  let isSaved: boolean
  try {
    if (custom) isSaved = await custom.run(options.send as (outgoing: Outgoing) => unknown)
    else if (transport) {
      isSaved = await transport.send((only) => {
        submission = openSubmission(node, { only })
        return submission
      })
    } else {
      const protocol = serverOf(node)['~protocol']
      const key = protocol?.idempotencyKey()
      submission = openSubmission(node, { changedOnly: options.changedOnly, key })
      const body = submission.hasFiles ? submission.toFormData() : submission.payload
      const sending = { signal: options.signal, ownHeaders: { 'Idempotency-Key': key } }
      const response = await request(node, node.isNew ? 'POST' : 'PATCH', sending, body)
      if (isRedirect(response)) submission.saved(await recordAfterRedirect(submission.attempt, response, options))
      else if (protocol) await protocol.takeAnswer(submission, response, options)
      else submission.answer(await readAnswer(node, response, options))
      isSaved = submission.outcome === 'saved'
    }
  } catch (error) {
    const failed = custom?.submission ?? submission
    const doubt = failed && !failed.outcome && doubtAfter(error, !!custom)
    if (doubt) failed.lose(doubt)
    else failed?.withdraw()
    throw error
  }

  const made = custom?.submission ?? submission
  if (made?.outcome !== 'saved') return isSaved
  return (await followUp(turn, made, options)) ?? true
}

/** A redirect follows a success and a refusal alike, so only the record can say which it was. */
async function recordAfterRedirect({ sent }: Attempt, { status }: Response, options: RequestOptions): Promise<Node> {
  const recognition = new Recognition({ source: 'reload' })
  let cause: unknown
  try {
    const theirs = await getRecord(sent.node, options)
    recognition.row(withAllValues(sent), theirs)
    if (recognition.isBorneOut) return theirs
  } catch (error) {
    cause = error
  }
  throw new SaveError('badResponse', REDIRECTED, { status, cause })
}
