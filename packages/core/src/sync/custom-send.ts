import { isPlain, type Json } from '../schema/json.js'
import { warn } from '../schema/problems.js'
import type { Node } from '../tree/node.js'
import { afterBatch } from '../tree/write.js'
import { allErrors } from '../validation/errors.js'
import { clearServerErrors } from '../validation/feedback.js'
import { isErrorBody } from '../wire/error-body.js'
import { hasUrl, urlOf } from '../wire/urls.js'
import { type Answer, type Reply, type RequestOptions, readAnswer } from './http.js'
import { outboxOf, type Queued } from './outbox/outbox.js'
import { isInDoubt } from './outbox/status.js'
import type { Turn } from './outbox/turn.js'
import { type OpenSubmission, openSubmission, type SubmitOptions } from './submission.js'

/** What a custom `send` is given. */
export interface Outgoing<Row = unknown> {
  model: Row
  /** Where nestform would send it, if the class has a URL. */
  readonly url?: string | undefined
  /** The body to send. It holds what is on screen when it is first read. */
  readonly payload: Json
  /** Whether the payload holds a new file, and so must be sent as form data. */
  readonly hasFiles: boolean
  toFormData(): FormData
  /** The save's own. Pass it to your request, or else that cannot be aborted. */
  readonly signal?: AbortSignal | undefined
}

/** The turns that are lent to a `send`. */
export const lentTo: WeakMap<Queued, CustomSend> = /* @__PURE__ */ new WeakMap()

/** The app's own `send`, while the tree is waiting for one. */
export function runningSend(node: Node): CustomSend | undefined {
  const turn = outboxOf(node).queue.find((each) => lentTo.has(each))
  return turn && lentTo.get(turn)
}

/**
 * Lends a save's turn to the app's own `send`, and turns what that does into one ordinary submission.
 *
 * A `send` that has not read the payload may have written a body of its own, so a submission stands for that. Or it
 * may mean to call `save()`, `reload()` or `destroy()` and wait for the result, so those must not wait for it.
 */
export class CustomSend {
  submission: OpenSubmission | undefined
  /** Whether the `send` has read the payload, and so makes the request itself. */
  isRead = false
  private hasReturned = false

  constructor(
    private readonly turn: Turn,
    private readonly options: RequestOptions & SubmitOptions,
  ) {}

  /** Resolves whether the record counts as saved. */
  async run(send: (outgoing: Outgoing) => unknown): Promise<boolean> {
    const { turn } = this
    const { node } = turn
    const read = (): OpenSubmission => this.read()
    lentTo.set(turn, this)
    // A `send` that reports nothing has failed only if it leaves errors of its own.
    afterBatch(() => clearServerErrors(node))
    const sending = send({
      model: node.model,
      signal: this.options.signal,
      get url() {
        return hasUrl(node) ? urlOf(node) : undefined
      },
      get payload() {
        return read().payload
      },
      get hasFiles() {
        return read().hasFiles
      },
      toFormData: () => read().toFormData(),
    })
    // A body of its own was written just now. What is typed from here on is not in it.
    const noteOwnBody = async (): Promise<void> => {
      if (lentTo.has(turn)) this.submission ??= this.open()
    }
    const [result] = await Promise.all([sending, noteOwnBody()]).catch(async (error: unknown) => {
      this.hasReturned = true
      await this.showErrorsIn(error)
      throw error
    })
    const answer = this.submission?.outcome ? undefined : await answerIn(result, node, this.options)
    if (answer) (this.submission ?? this.read()).answer(answer)
    this.hasReturned = true
    if (this.submission?.outcome) return this.submission.outcome === 'saved'

    if (result === false && !this.isRead) this.submission?.withdraw()
    this.submission?.cancel()
    if (process.env.NODE_ENV !== 'production' && this.isRead && result !== false && isInDoubt(node)) {
      warn(
        'The form stays dirty after a save',
        `the send of ${node.label} read the payload and reported no outcome, so the record still counts as unsaved. Return the response, or call markSaved or setErrors.`,
      )
    }
    return result !== false && !allErrors(node).length
  }

  /** The submission that `markSaved` or `setErrors` on this model ends. */
  submissionOf(node: Node): OpenSubmission | undefined {
    if (node !== this.turn.node) return undefined
    this.submission ??= this.open()
    return this.submission
  }

  /** Gives up the turn, if the request may be this `send`'s way to save. */
  makeWayFor(request: 'save' | 'send' | 'reload' | 'destroy'): void {
    const isCalledFromSend = !this.submission
    if (this.isRead || !(isCalledFromSend || request === 'save')) return
    this.dropSubmission()
    this.giveBack()
  }

  /** axios rejects on a 422. The app still gets its error, and the person the messages. */
  private async showErrorsIn(error: unknown): Promise<void> {
    const { node } = this.turn
    const reply = isPlain(Object(error).response) ? replyIn(Object(error).response) : undefined
    const answer = reply && (await readAnswer(node, reply, this.options).catch(() => undefined))
    if (answer?.isInvalid && !this.submission?.outcome) this.submission?.fail(answer.body)
  }

  private read(): OpenSubmission {
    if (this.hasReturned && !this.submission) {
      // Nothing would end it, and the queue would wait for good.
      this.submission = this.open()
      this.submission.withdraw()
    } else if (!this.isRead && !this.submission?.outcome) {
      lentTo.set(this.turn.jump(), this)
      this.dropSubmission()
      // The `send` has waited, for a token say, and would now get the form without its edits.
      if (this.turn.discarded) throw this.turn.discarded
      this.submission = this.open()
    }
    this.isRead = true
    return this.submission as OpenSubmission
  }

  private open(): OpenSubmission {
    const submission = openSubmission(
      this.turn.node,
      { changedOnly: this.options.changedOnly, params: this.options.params, canReload: true },
      () => this.submission === submission && this.giveBack(),
    )
    return submission
  }

  private dropSubmission(): void {
    const { submission } = this
    this.submission = undefined
    submission?.withdraw()
  }

  private giveBack(): void {
    lentTo.delete(this.turn)
    this.turn.leave()
  }
}

async function answerIn(result: unknown, node: Node, options: RequestOptions): Promise<Answer | undefined> {
  const reply = replyIn(result)
  if (reply) return readAnswer(node, reply, options)
  return isPlain(result) ? { isInvalid: isErrorBody(result, node), status: 200, body: result } : undefined
}

const AXIOS_KEYS = ['data', 'status', 'statusText', 'config', 'request']

/** A `Response`, or one in axios' shape. A record or an envelope may have a `status` and a `data` too, beside more. */
function replyIn(result: unknown): Reply | undefined {
  const response = result as Reply | undefined
  if (typeof response?.text === 'function' && 'ok' in response) return response
  if (!isPlain(result) || !('data' in result)) return undefined
  const { data, status, statusText = '' } = result
  if (typeof status !== 'number') return undefined
  const isResponse =
    'headers' in result || (status >= 200 && Object.keys(result).every((key) => AXIOS_KEYS.includes(key)))
  const text = async (): Promise<string> => (typeof data === 'string' ? data : (JSON.stringify(data) ?? ''))
  return isResponse ? { ok: status >= 200 && status < 300, status, statusText: String(statusText), text } : undefined
}
