import { type RequestOptions, SaveError, type Transport } from 'nestform'
import { announceIds } from './announce.js'
import { connection } from './backbone.js'
import { exchange, isInvalid, toSaveError } from './exchange.js'
import { type CallOptions, type FailedRequest, type Loose, only, type Syncing, type SyncMethod } from './options.js'
import { FailedRead, readerFor } from './read.js'
import { isModel, type Row, stateOf } from './state.js'

/** What a call does with the answer to its request, before the app hears of it. */
interface Handlers {
  /** Applies a success. If it throws, the data does not fit the model, and the request counts as failed. */
  apply(response: unknown): void
  /** Runs once the success is certain, just before the app hears of it. */
  markSynced?(): void
  /** Places the errors of a 422. */
  refuse?(body: unknown): void
  /** Asks the server whether a redirected request has succeeded. If so, resolves the response that is to be applied. */
  checkRedirect?(redirect: FailedRequest): Promise<{ response?: unknown } | false>
}

type Send = NonNullable<Transport['send']>

/** What `sync` has given to `success`. */
type Answer = [response?: unknown, ...more: unknown[]]

/** One `save`, `fetch` or `destroy`, as the app sees it: its options, callbacks, events and result. */
export class Call {
  /** The one object that `parse`, the callbacks and the events are given. */
  readonly options: CallOptions<Loose>
  private outcome: 'succeeded' | 'failed' | undefined
  // The request may have to wait its turn, so its jqXHR does not exist yet, and these two stand in for that.
  private readonly deferred: Loose = connection.Backbone?.$?.Deferred?.()
  private readonly controller = new AbortController()
  /** Backbone's rule is that the response wins. */
  protected readonly unapplied: Transport['unapplied'] = 'accept'

  constructor(
    readonly target: Syncing,
    given: CallOptions<Loose>,
  ) {
    this.options = { parse: true, ...given }
    if (!this.deferred || given.signal?.aborted) return
    given.signal?.addEventListener('abort', () => this.controller.abort(given.signal?.reason))
    this.options.signal = this.controller.signal
  }

  get isReported(): boolean {
    return !!this.outcome
  }

  /** Hands the call to the core through `start`, and returns what the app gets. */
  run(request: Send, start: (options: RequestOptions) => Promise<unknown>): Promise<boolean> {
    const mistakes: unknown[] = []
    const send: Send = (begin) => {
      try {
        return request(begin)
      } catch (error) {
        mistakes.push(error)
        throw error
      }
    }
    const read = readerFor(this.target, this.options)
    const result: Promise<boolean> = start({
      signal: this.options.signal,
      '~transport': { send, read, unapplied: this.unapplied },
    })
      .then(
        () => this.outcome !== 'failed',
        (error: unknown) => this.endAfter(error),
      )
      .catch((error: unknown) => {
        // Old code hears of a failed request through its callback, and drops the promise.
        if (error instanceof SaveError) result.catch(() => {})
        throw error
      })
    if (mistakes.length) {
      // A mistake in the set-up, such as a missing URL, is thrown by the call itself unless that had to wait.
      result.catch(() => {})
      throw mistakes[0]
    }
    if (!this.deferred) return result
    const abort = (): void => this.controller.abort()
    return Object.assign(result, only(this.deferred.promise(), ['done', 'fail', 'always', 'state', 'promise']), {
      abort,
    })
  }

  /** Makes the request. Resolves false for a 422, and rejects with a `SaveError` for any other failure. */
  send(method: SyncMethod, { apply, markSynced, refuse, checkRedirect }: Handlers): Promise<boolean> {
    const fail = (failure: FailedRequest, ...more: unknown[]): false | Promise<boolean> => {
      // Only the outbox knows whether a 404 means that an earlier `destroy` has arrived.
      if (method === 'delete' && failure.status === 404) throw toSaveError(failure)
      if (isInvalid(failure)) refuse?.(failure.responseJSON)
      const report = (): false => this.reportFailure(failure, ...more)
      if (!checkRedirect || failure.statusText !== 'redirect') return report()
      return checkRedirect(failure).then((shown) => (shown ? succeed(shown.response) : report()), report)
    }
    const succeed = (response: unknown, ...more: unknown[]): boolean => {
      try {
        apply(response)
      } catch (cause) {
        return this.reportFailure({ status: 200, responseJSON: response, cause }, 'parsererror')
      }
      return this.onApplied([response, ...more], markSynced)
    }
    return exchange(this.target, method, this.options, { succeed, fail })
  }

  protected onApplied(answer: Answer, markSynced?: () => void): true {
    markSynced?.()
    return this.reportSuccess(answer)
  }

  /** A success that took no request has no `sync` event. */
  reportSuccess(answer: Answer, hasSynced = true): true {
    const { target, options } = this
    this.outcome = 'succeeded'
    options.success?.call(options.context, target, answer[0], options)
    if (hasSynced && isModel(target)) stateOf(target).isAnswering = true
    if (hasSynced) target.trigger('sync', target, answer[0], options)
    this.deferred?.resolveWith(options.context, answer)
    return true
  }

  private reportFailure(failure: FailedRequest, ...more: unknown[]): false {
    this.announceFailure(failure, ...more)
    if (isInvalid(failure)) return false
    throw toSaveError(failure)
  }

  protected announceFailure(failure: FailedRequest, ...more: unknown[]): void {
    const { target, options } = this
    this.outcome = 'failed'
    options.error?.call(options.context, target, failure, options)
    target.trigger('error', target, failure, options)
    this.deferred?.rejectWith(options.context, [failure, ...more])
  }

  /** The outbox may fail a call before its request is made, or in a read after it. */
  private endAfter(error: unknown): boolean {
    if (!(error instanceof SaveError || error instanceof FailedRead) || this.outcome === 'failed') throw error
    // The record is saved, whatever became of the read that was to name its rows.
    if (this.outcome === 'succeeded') return true
    if (error instanceof FailedRead) return this.reportFailure(error.failure, 'error')
    const status = error.status ?? (error.kind === 'conflict' ? 409 : 0)
    const statusText = error.kind === 'aborted' ? 'abort' : 'error'
    return this.reportFailure({ status, statusText, responseJSON: error.body, cause: error }, statusText)
  }
}

/**
 * A form's save, which is no success if the server has left out an edit. The outbox may reload to be sure of that, so
 * the app hears nothing until it has done.
 */
export class FormCall extends Call {
  /** The class's own setting counts. */
  protected override readonly unapplied = undefined
  private applied: [answer: Answer, markSynced: (() => void) | undefined] | undefined

  constructor(
    private readonly model: Row,
    given: CallOptions<Loose>,
  ) {
    super(model, given)
  }

  override run(request: Send, start: (options: RequestOptions) => Promise<unknown>): Promise<boolean> {
    return super.run(request, async (options) => {
      const isSaved = await start(options).catch((error: unknown) => {
        if (!this.applied) throw error
        // The read that was to name the new rows has failed. The answer's own verdict stands.
        return !this.model.errors.all.some(({ source }) => source === 'server')
      })
      if (!this.applied) return
      const [answer, markSynced] = this.applied
      announceIds(this.model)
      if (isSaved) super.onApplied(answer, markSynced)
      else this.announceFailure({ status: 200, statusText: 'not_saved', responseJSON: answer[0] }, 'not_saved')
    })
  }

  protected override onApplied(answer: Answer, markSynced?: () => void): true {
    this.applied = [answer, markSynced]
    return true
  }
}
