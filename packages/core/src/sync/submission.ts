import { untracked } from 'mobx'
import type { Json } from '../schema/json.js'
import type { Id } from '../schema/options.js'
import { fail, warn } from '../schema/problems.js'
import { setId } from '../tree/baseline.js'
import { checkpoints } from '../tree/checkpoint.js'
import { findRow } from '../tree/find-row.js'
import { expectNoMoveAcross } from '../tree/moves.js'
import type { Node } from '../tree/node.js'
import { reuniteRows } from '../tree/reunite.js'
import { afterBatch, batch } from '../tree/write.js'
import { clearServerErrors, eachFeedback } from '../validation/feedback.js'
import { messageFor } from '../validation/messages.js'
import { placeErrors } from '../wire/error-paths.js'
import { toFormData } from '../wire/form-data.js'
import { expectWhole, type Payload, writePayload } from '../wire/payload.js'
import { serverOf } from '../wire/rails.js'
import { requestBody } from '../wire/request-body.js'
import { eachSent, type SentRow } from '../wire/sent-rows.js'
import { readServerData } from '../wire/server-data.js'
import { urlOf } from '../wire/urls.js'
import { type Attempt, attemptOf, sentBy } from './attempt.js'
import { confirm, isInPositionOrder } from './confirm.js'
import { dropConflicts } from './conflicts.js'
import { type Answer, createdId, readRecord } from './http.js'
import { type Doubt, outboxOf } from './outbox.js'
import { receive } from './receive.js'
import type { SaveError } from './save-error.js'
import { writeValues } from './transport.js'
import { Turn } from './turn.js'
import { warnOfUnapplied } from './unapplied.js'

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
  /** The server saved it. Pass the record that it answered with, so that new rows get their ids. */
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
}

/** Only nestform's own request is sure to carry an idempotency key. */
type Opening = SubmitOptions & { key?: string | undefined; only?: Json | undefined }

/** A save while it is `sending`. */
export class OpenSubmission implements Submission {
  readonly payload: Json
  readonly hasFiles: boolean
  readonly attempt: Attempt
  outcome: 'saved' | 'invalid' | 'withdrawn' | 'unknown' | undefined
  /** Whether the server's answer to a successful save left out something that the next save needs. */
  needsReload = false
  readonly sent: Payload
  private readonly checkpoints = new Map<Node, unknown>()

  constructor(
    private readonly node: Node,
    { changedOnly, key, only }: Opening,
    private readonly onEnd?: () => void,
  ) {
    const outbox = outboxOf(node)
    if (outbox.sending.size) fail(`${node.label} is already being saved. End that submission first, or call save().`)
    expectNoMoveAcross(node, 'saved')
    if (!only) reuniteRows(node)
    const first = only ? writeValues(node, only) : untracked(() => writePayload(node, { changedOnly }))
    this.sent = first.hasFile ? untracked(() => writePayload(node, { changedOnly, multipart: true })) : first
    const { root, hasFile } = this.sent
    this.payload = requestBody(this.sent)
    this.hasFiles = hasFile
    if (!only)
      eachSent(root, ({ node: row }) => checkpoints.has(row) && this.checkpoints.set(row, checkpoints.get(row)))
    this.attempt = { ...attemptOf(root, this.sent.changedOnly, key), url: key && urlOf(node) }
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
      outboxOf(node).finish(attempt)
      this.needsReload = succeed(attempt.sent, response, body)
      if (node.isNew && id !== undefined) setId(node, id)
      afterBatch(() => {
        clearServerErrors(node)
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
    outbox.finish(this.attempt)
    for (const row of this.attempt.moved.keys()) outbox.endMove(row)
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

/** Applies a save that is known to have arrived. Returns whether its response left out what only a reload can tell. */
export function succeed(sent: SentRow, response: Node | undefined, body: unknown): boolean {
  const { node } = sent
  const outbox = outboxOf(node)
  const { past } = outbox
  let isEchoed = false
  past.noteSave(sentBy(node.root, sent))
  if (!sent.isPartial) dropConflicts(node)
  const { reordered } = confirm(sent, (save) => {
    serverOf(node)['~protocol']?.adoptIds(sent, body)
    if (response) isEchoed = !!receive(node, response, { source: 'save', save }).isEchoed
  })
  if (process.env.NODE_ENV !== 'production' && response) warnOfUnapplied(sent)
  // This save has written all that the earlier ones were about.
  for (const [earlier, doubt] of outbox.unknown) {
    if (sent.isPartial || !earlier.sent.node.isWithin(node)) continue
    past.noteSave(earlier.sent)
    if (doubt === 'running') outbox.giveUp(earlier)
    else outbox.settle(earlier)
  }
  past.answered = response && node
  for (const turn of outbox.queue) turn.overtakenBy.add(node)
  // A preloaded association answers in its old order, and counts the errors of the next save in its new one.
  if (isEchoed || !reordered.every(isInPositionOrder)) return true
  // The save may have raised a lock_version that we were not told.
  return !response && !!findRow(node, (row) => row.values[row.schema.lock.name] !== undefined)
}

export function expectWritable(node: Node): void {
  if (node.readonly) fail(`${node.label} is read-only. Save a clone() of it.`)
  if (node.parent) expectWritable(node.parent)
}

export function unnamedProblem(row: Node): string {
  const wayOut =
    row.unnamed === 'ambiguous'
      ? 'Remove it if it is on screen twice, or else resolve its conflict.'
      : 'Render the saved record, with its rows and their ids, and reload().'
  return `${row.label} was saved, but its new id is unknown, and saving again would double it. ${wayOut}`
}

/** Begins a request that is going to be sent, and so must be complete. */
export function openSubmission(node: Node, options: Opening, onEnd?: () => void): OpenSubmission {
  const unnamed = outboxOf(node).findUnnamed(node)
  if (unnamed) fail(unnamedProblem(unnamed))
  const submission = new OpenSubmission(node, options, onEnd)
  const { uncast } = submission.sent
  if (uncast) {
    submission.withdraw()
    fail(`${uncast} holds input that could not be read. Call validate() before beginSave().`)
  }
  return submission
}

/** The app's call cannot wait, so it goes ahead of whatever is not being sent. */
function outOfOrder(node: Node, open: (onEnd: () => void) => OpenSubmission): OpenSubmission {
  const turn = new Turn(node)
  const end = (): void => {
    turn.showSaving(false)
    turn.leave()
  }
  const submission = open(end)
  turn.jump().showSaving(true)
  return submission
}

export function beginSave(node: Node, options: SubmitOptions): OpenSubmission {
  expectWritable(node)
  outboxOf(node).borrower?.makeWayFor('save')
  const submission = outOfOrder(node, (onEnd) => openSubmission(node, options, onEnd))
  if (submission.sent.postponed) submission.withdraw()
  expectWhole(submission.sent)
  return submission
}

export function markSaved(node: Node, json: unknown): void {
  const submission =
    outboxOf(node).borrower?.submissionOf(node) ?? outOfOrder(node, (onEnd) => new OpenSubmission(node, {}, onEnd))
  try {
    submission.succeed(json)
  } finally {
    submission.cancel()
  }
  if (process.env.NODE_ENV !== 'production') {
    const unnamed = outboxOf(node).findUnnamed(node)
    if (unnamed) warn('A new row gets no id', unnamedProblem(unnamed))
  }
}

export function setErrors(node: Node, body: unknown): void {
  const lent = outboxOf(node).borrower?.submissionOf(node)
  if (lent) {
    lent.fail(body)
    return
  }
  const sent = untracked(() => writePayload(node, { outline: true }))
  afterBatch(() => {
    if (!placeErrors(sent, body)) return
    // This is the late report of a `send` that had returned before its request ended.
    const outbox = outboxOf(node)
    const [last, doubt] = [...outbox.unknown].findLast(([attempt]) => attempt.sent.node === node) ?? []
    if (last && doubt === 'unreported') outbox.settle(last)
  })
}
