import { untracked } from 'mobx'
import { isPlain, type Json } from '../schema/json.js'
import { fail } from '../schema/problems.js'
import type { Node } from '../tree/node.js'
import { afterBatch, batch } from '../tree/write.js'
import { allErrors } from '../validation/errors.js'
import { clearServerErrors } from '../validation/feedback.js'
import { validateTree } from '../validation/validate.js'
import { isErrorBody } from '../wire/error-body.js'
import { withRootKey } from '../wire/members.js'
import { serverOf } from '../wire/rails.js'
import { confirmDestroy } from './confirm.js'
import { conflictsOf } from './conflicts.js'
import { doubtOf, settleDoubt } from './doubts.js'
import { type Answer, type RequestOptions, readAnswer, request, untilAborted } from './http.js'
import { SaveError } from './save-error.js'
import {
  beginSave,
  dropUnread,
  expectWritable,
  findUnnamed,
  merge,
  type OpenSubmission,
  openSubmission,
  type SubmitOptions,
  setErrors,
  unnamedProblem,
} from './submission.js'
import { countSave, inTurn, outOfTurn, requestInProgress, turnInProgress } from './turns.js'

/** What a custom `send` is given. */
export interface Outgoing<Row = unknown> {
  model: Row
  /** The body to send. It holds what is on screen when it is first read. */
  readonly payload: Json
  /** Whether the payload holds a new file, and so must be sent as form data. */
  readonly hasFiles: boolean
  toFormData(): FormData
}

/** The options of `save`. */
export interface SaveOptions<Row = unknown> extends RequestOptions, SubmitOptions {
  /**
   * Makes the request in place of nestform. Return the `Response` or the saved record's JSON, or else report the
   * outcome through `model.markSaved` or `model.setErrors`.
   */
  send?(outgoing: Outgoing<Row>): unknown
}

export async function save(node: Node, options: SaveOptions): Promise<boolean> {
  expectWritable(node)
  if (!options.send && serverOf(node).rootKey) withRootKey(node, {})
  const { signal } = options
  const countConflicts = (): number => untracked(() => conflictsOf(node).length)
  const hadConflicts = countConflicts()
  let [hadId, wasInDoubt] = [false, false]
  // What a request before this one does is seen only between two waits.
  const ahead = (): Promise<unknown> | undefined => {
    hadId ||= !node.isNew
    wasInDoubt ||= !!doubtOf(node)?.risky
    return requestInProgress(node)
  }
  countSave(node, 1)
  try {
    // Nothing is awaited unless it must be, so that the request holds what was on screen at the call.
    do {
      if (!options.send) dropUnread(node)
      for (let other = ahead(); other; other = ahead()) await untilAborted(other, signal)
      if (doubtOf(node)?.risky || findUnnamed(node)) await recover(node, options)
      if (wasInDoubt && countConflicts() > hadConflicts) {
        throw new SaveError('conflict', 'the record has changed on the server. Resolve its conflicts and save again.')
      }
      const verdict = validateTree(node)
      const isValid = typeof verdict === 'boolean' ? verdict : await untilAborted(verdict, signal)
      if (hadId && node.isNew && (node.root.isNew || !node.isAttached)) {
        throw new SaveError('notFound', 'the record was deleted while this save waited.')
      }
      if (!isValid) return false
    } while (ahead())
    // A new record may join a tree while it is being created.
    const mayJoin = node.isNew && !node.owner && !options.send
    const saving = submit(node, options)
    return await (mayJoin ? outOfTurn(node, saving) : saving)
  } finally {
    countSave(node, -1)
  }
}

async function submit(node: Node, options: SaveOptions): Promise<boolean> {
  let submission: OpenSubmission | undefined
  const begin = (isUnread = false): OpenSubmission => {
    if (!submission || submission.isUnread)
      submission = Object.assign(beginSave(node, options), { isLent: !!options.send, isUnread })
    return submission
  }
  try {
    // A `send` that reports nothing has failed only if it leaves errors of its own.
    if (options.send) afterBatch(() => clearServerErrors(node))
    const sending = options.send ? options.send(outgoing(node, begin)) : send(node, begin(), options)
    // A `send` that wrote its own body did so just now. What is typed from here on is not in it.
    if (!submission && !turnInProgress(node) && !findUnnamed(node)) begin(true)
    const result = await sending
    if (submission?.isUnread && submission.outcome === 'cancelled') submission = undefined
    if (!submission?.outcome && (isResponse(result) || isPlain(result))) {
      const answer = isResponse(result)
        ? await readAnswer(node, result, options)
        : { isInvalid: isErrorBody(result, node), status: 200, body: result }
      const answered = submission ?? begin()
      if (answer.isInvalid) answered.fail(answer.body)
      else accept(answer, (json) => answered.succeed(json))
    }
    if (!submission?.outcome) return result !== false && !allErrors(node).length
    if (submission.outcome === 'invalid') return false
  } catch (error) {
    const status = (error instanceof SaveError && error.status) || 0
    // Rails answers 500 also when the view fails after the commit.
    if (status >= 400 && status < 500) submission?.refuse()
    throw error
  } finally {
    submission?.cancel()
  }
  if (findUnnamed(node)) await recover(node, options)
  // The record is saved, whether or not this succeeds.
  else if (submission.needsReload && !node.isNew && node.schema.options.url) await reload(node, options).catch(() => {})
  return true
}

function send(node: Node, submission: OpenSubmission, options: RequestOptions): Promise<Response> {
  return request(
    node,
    node.isNew ? 'POST' : 'PATCH',
    options,
    submission.hasFiles ? submission.toFormData() : submission.payload,
  )
}

function outgoing(node: Node, begin: () => OpenSubmission): Outgoing {
  return {
    model: node.model,
    get payload() {
      return begin().payload
    },
    get hasFiles() {
      return begin().hasFiles
    },
    toFormData: () => begin().toFormData(),
  }
}

function isResponse(value: unknown): value is Response {
  return typeof (value as Response | undefined)?.text === 'function' && 'ok' in (value as Response)
}

/** Data that does not fit the model is the server's fault, not the caller's. */
function accept({ status, body }: Answer, apply: (json: unknown) => void): void {
  try {
    apply(body)
  } catch (cause) {
    const problem = (cause as Error).message.replace('nestform: ', '')
    throw new SaveError('badResponse', `the response could not be read: ${problem}`, { status, body, cause })
  }
}

/** Asks the server for the ids of rows that it has created, or may have, so that they are not sent as new again. */
async function recover(node: Node, options: RequestOptions): Promise<void> {
  let cause: unknown
  let asked: Node | undefined = doubtOf(node)?.risky ?? node
  // A new row can be found only in its parent's list.
  while (asked && (asked.isNew || !asked.schema.options.url)) asked = asked.parent
  if (asked) {
    await reload(asked, options).catch((error: unknown) => {
      cause = error
    })
  }
  const unnamed = findUnnamed(node)
  if (unnamed) throw new SaveError('badResponse', unnamedProblem(unnamed), { cause })
  // A server that never shows the record as JSON may still save it. The doubt stays until it does either.
  if (cause instanceof SaveError && !isNeverShown(cause)) throw cause
}

function isNeverShown({ status }: SaveError): boolean {
  return !!status && (status < 400 || (status >= 403 && status <= 406))
}

export function reload(node: Node, options: RequestOptions): Promise<void> {
  const running = openSubmission(node)
  const fetchAndMerge = async (): Promise<void> => {
    if (node.isNew) fail(`${node.label} is a new record, so there is nothing to reload.`)
    const answer = await readAnswer(node, await request(node, 'GET', options), options)
    // The save has overtaken this request, so the answer may be from before it.
    if (running?.isLent && running.outcome) return reload(node, options)
    if (answer.isInvalid) throw new SaveError('badResponse', 'the server answered with errors, not the record.', answer)
    accept(answer, (json) => merge(node, json))
    if (!running?.isLent) settleDoubt(node)
  }
  // The app's own `send` may be waiting for this. The merge then waits for the outcome of the save.
  return running?.isLent ? fetchAndMerge() : inTurn(node, options.signal, fetchAndMerge)
}

export function destroy(node: Node, options: RequestOptions): Promise<boolean> {
  const run = async (): Promise<boolean> => {
    expectWritable(node)
    if (node.stage) throw new SaveError('badResponse', unnamedProblem(node))
    const answer = node.isNew ? undefined : await readAnswer(node, await request(node, 'DELETE', options), options)
    if (answer?.isInvalid) setErrors(node, answer.body)
    else batch(() => confirmDestroy(node), 'server')
    return !answer?.isInvalid
  }
  // A `send` that has not asked for the payload may be waiting for this, or may have sent a body of its own.
  if (node.stage === 'sending') dropUnread(node)
  return openSubmission(node)?.isUnread ? outOfTurn(node, run()) : inTurn(node, options.signal, run)
}
