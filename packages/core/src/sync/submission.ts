import { untracked } from 'mobx'
import type { Json } from '../schema/json.js'
import type { Id } from '../schema/options.js'
import { fail, failVisibly } from '../schema/problems.js'
import { checkpoints } from '../tree/checkpoint.js'
import { expectNoMoveAcross } from '../tree/moves.js'
import type { Node } from '../tree/node.js'
import { reuniteRows } from '../tree/reunite.js'
import { afterBatch, batch } from '../tree/write.js'
import { clearServerErrors, eachFeedback } from '../validation/feedback.js'
import { messageFor } from '../validation/messages.js'
import { placeErrors } from '../wire/error-paths.js'
import { toFormData } from '../wire/form-data.js'
import { type Params, withParams } from '../wire/params.js'
import { type Payload, writePayload } from '../wire/payload.js'
import { requestBody } from '../wire/request-body.js'
import { eachSent } from '../wire/sent-rows.js'
import { readServerData } from '../wire/server-data.js'
import { urlOf } from '../wire/urls.js'
import { Success, type SuccessOptions } from './apply/success.js'
import { awaitingIdProblem } from './failures.js'
import { type Answer, createdId, readRecord } from './http.js'
import { type Attempt, attemptOf } from './outbox/attempt.js'
import { type Doubt, outboxOf } from './outbox/outbox.js'
import type { SaveError } from './outbox/save-error.js'
import { writeValues } from './transport.js'

/**
 * One attempt to save, for your own transport. It remembers what it sent, so the person may go on editing.
 * End it with one of its methods: until then, other requests of the tree wait.
 */
export interface Submission {
  /** The body to send, under the class's `name` if it has one. */
  readonly payload: Json
  /** Whether the payload holds a new file, and so must be sent as form data. */
  readonly hasFiles: boolean
  /** The payload as form data. */
  toFormData(): FormData
  /** The server saved it. Pass the record that it answered with: new rows get their ids, and what it lacks an error. */
  succeed(json?: unknown): void
  /** The server found it invalid. Pass the error body. */
  fail(body: unknown): void
  /** It was not sent, or the server has certainly saved nothing, as after a 401. Every edit stays. */
  withdraw(): void
  /** Its outcome is unknown. Every edit stays. Call `reload()` before sending new rows again. */
  cancel(): void
}

/** How a save is written. */
export interface SubmitOptions {
  /** Overrides the server's `changedOnly`. */
  changedOnly?: boolean | undefined
  /** Form parameters to send with the record: `{ commit: 'Publish' }`. */
  params?: Params | undefined
}

interface Opening extends SubmitOptions, SuccessOptions {
  /** Only nestform's own request is sure to carry an idempotency key. */
  key?: string | undefined
  /** These two are a transport's. See `BeginSave`. */
  only?: Json | undefined
  isSingular?: boolean | undefined
}

/** A save while it is `sending`. */
export class OpenSubmission implements Submission {
  readonly payload: Json
  readonly hasFiles: boolean
  readonly attempt: Attempt
  outcome: 'saved' | 'invalid' | 'withdrawn' | 'unknown' | undefined
  /** Takes the answer, if the server accepts the save. */
  readonly success: Success
  readonly sent: Payload
  private readonly checkpoints = new Map<Node, unknown>()

  constructor(
    private readonly node: Node,
    { changedOnly, params, key, only, isSingular, ...onSuccess }: Opening,
    private readonly onEnd?: () => void,
  ) {
    const outbox = outboxOf(node)
    if (outbox.inState('sending').length)
      fail(`${node.label} is already being saved. End that submission first, or call save().`)
    expectNoMoveAcross(node, 'saved')
    if (!only) reuniteRows(node)
    const first = only ? writeValues(node, only) : untracked(() => writePayload(node, { changedOnly }))
    this.sent = first.hasFile ? untracked(() => writePayload(node, { changedOnly, multipart: true })) : first
    const { root, hasFile } = this.sent
    if (isSingular) root.isNew = false
    this.payload = withParams(requestBody(this.sent), params)
    this.hasFiles = hasFile
    if (!only)
      eachSent(root, ({ node: row }) => checkpoints.has(row) && this.checkpoints.set(row, checkpoints.get(row)))
    this.attempt = { ...attemptOf(root, this.sent.changedOnly, key), url: key && urlOf(node) }
    this.success = new Success(root, onSuccess)
    outbox.begin(this.attempt)
  }

  toFormData(): FormData {
    return toFormData(this.payload)
  }

  succeed(json?: unknown): void {
    this.expectOpen()
    this.saved(json == null || json === '' ? undefined : readServerData(this.node, json), json)
  }

  answer(answer: Answer): void {
    const { node } = this
    if (answer.isInvalid) {
      this.fail(answer.body)
      return
    }
    const id = node.isNew ? createdId(node, answer) : undefined
    let record: Node | undefined
    try {
      record = answer.body == null || answer.body === '' ? undefined : readRecord(node, answer, false)
    } catch (error) {
      if (id === undefined) throw error
      // The record exists, and must not be created again.
      this.saved(undefined, answer.body, id)
      throw Object.assign(error as SaveError, { mayBeSaved: true })
    }
    this.saved(record, answer.body, id)
  }

  fail(body: unknown): void {
    this.refuse(body)
  }

  /** With a `doubt`, the errors are shown and prove nothing. */
  refuse(body: unknown, doubt?: Doubt): void {
    this.expectOpen()
    this.end('invalid', () => {
      if (doubt) outboxOf(this.node).lose(this.attempt, doubt)
      else this.finishUnsaved()
      afterBatch(() => {
        // The person must not be left with a save that failed and nothing to show for it.
        if (!placeErrors(this.sent, body)) placeErrors(this.sent, [messageFor(this.node, 'invalid', 'is invalid')])
      })
    })
  }

  withdraw(): void {
    this.end('withdrawn', () => this.finishUnsaved())
  }

  cancel(): void {
    this.lose('unreported')
  }

  lose(doubt: Doubt): void {
    this.end('unknown', () => outboxOf(this.node).lose(this.attempt, doubt))
  }

  saved(response: Node | undefined, body?: unknown, id?: Id): void {
    const { node, attempt } = this
    this.end('saved', () => {
      for (const [row, checkpoint] of this.checkpoints) if (checkpoints.get(row) === checkpoint) checkpoints.delete(row)
      outboxOf(node).end(attempt)
      afterBatch(() => clearServerErrors(node))
      this.success.takeAnswer(response, body, id)
      afterBatch(() => {
        // The form starts afresh, unless typing since has made it invalid.
        let hasErrors = false
        eachFeedback(node, (feedback) => {
          hasErrors ||= feedback.errors.length > 0
        })
        if (!hasErrors) eachFeedback(node, (feedback) => feedback.clear())
      })
    })
  }

  private finishUnsaved(): void {
    const outbox = outboxOf(this.node)
    outbox.end(this.attempt)
    for (const row of this.attempt.moved.keys()) outbox.clearDebt(row, 'move')
  }

  private expectOpen(): void {
    if (this.outcome) fail('this submission has already ended. Begin another with beginSave().')
  }

  private end(outcome: NonNullable<OpenSubmission['outcome']>, apply: () => void): void {
    if (this.outcome) return
    try {
      batch(() => {
        this.outcome = outcome
        apply()
      }, 'server')
    } finally {
      if (this.outcome) this.onEnd?.()
    }
  }
}

export function expectWritable(node: Node): void {
  if (node.readonly) fail(`${node.label} is read-only. Save a clone() of it.`)
  if (node.parent) expectWritable(node.parent)
}

/** Begins a request that is going to be sent, and so must be complete. */
export function openSubmission(node: Node, options: Opening, onEnd?: () => void): OpenSubmission {
  const awaiting = outboxOf(node).findAwaitingId(node)
  if (awaiting) failVisibly(awaitingIdProblem(awaiting))
  const submission = new OpenSubmission(node, options, onEnd)
  const { uncast } = submission.sent
  if (uncast) {
    submission.withdraw()
    failVisibly(`${uncast} holds input that could not be read. Call validate() before beginSave().`)
  }
  return submission
}
