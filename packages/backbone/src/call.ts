import { type RequestOptions, SaveError } from 'nestform'
import { connection } from './backbone.js'
import { exchange, isInvalid, toSaveError } from './exchange.js'
import { type CallOptions, type FailedRequest, type Loose, only, type Syncing, type SyncMethod } from './options.js'
import { FailedRead, readerFor } from './read.js'
import { isModel, stateOf } from './state.js'

/** What a call does with the answer to its request, before the app hears of it. */
interface Handlers {
  /** Applies a success. If it throws, the data does not fit the model, and the request counts as failed. */
  apply(response: unknown): void
  /** Places the errors of a 422. */
  refuse?(body: unknown): void
  /** Asks the server what became of a request that was redirected. Resolves a response if it shows a success. */
  settle?(): Promise<{ response?: unknown } | false>
}

export type Transport = NonNullable<RequestOptions['~transport']>

/** One `save`, `fetch` or `destroy`, as the app sees it: its options, callbacks, events and result. */
export class Call {
  /** The one object that `parse`, the callbacks and the events are given. */
  readonly options: CallOptions<Loose>
  private outcome: 'succeeded' | 'failed' | undefined
  // The request may have to wait its turn, so its jqXHR does not exist yet, and these two stand in for that.
  private readonly deferred: Loose = connection.Backbone?.$?.Deferred?.()
  private readonly controller = new AbortController()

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
  run(request: Transport['send'], start: (options: RequestOptions) => Promise<unknown>): Promise<boolean> {
    const mistakes: unknown[] = []
    const send: Transport['send'] = (open) => {
      try {
        return request(open)
      } catch (error) {
        mistakes.push(error)
        throw error
      }
    }
    const read = readerFor(this.target, this.options)
    const result: Promise<boolean> = start({
      signal: this.options.signal,
      '~transport': { send, read, unapplied: 'accept' },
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
  send(method: SyncMethod, { apply, refuse, settle }: Handlers): Promise<boolean> {
    const fail = (failure: FailedRequest, ...more: unknown[]): false | Promise<boolean> => {
      // Only the outbox knows whether a 404 means that an earlier `destroy` has arrived.
      if (method === 'delete' && failure.status === 404) throw toSaveError(failure)
      if (isInvalid(failure)) refuse?.(failure.responseJSON)
      const report = (): false => this.reportFailure(failure, ...more)
      if (!settle || failure.statusText !== 'redirect') return report()
      return settle().then((shown) => (shown ? this.reportSuccess([shown.response]) : report()), report)
    }
    const succeed = (response: unknown, ...more: unknown[]): boolean => {
      try {
        apply(response)
      } catch (cause) {
        return this.reportFailure({ status: 200, responseJSON: response, cause }, 'parsererror')
      }
      return this.reportSuccess([response, ...more])
    }
    return exchange(this.target, method, this.options, { succeed, fail })
  }

  /** A success that took no request has no `sync` event. */
  reportSuccess(answer: [response?: unknown, ...more: unknown[]], hasSynced = true): true {
    const { target, options } = this
    this.outcome = 'succeeded'
    options.success?.call(options.context, target, answer[0], options)
    if (hasSynced && isModel(target)) stateOf(target).isAnswering = true
    if (hasSynced) target.trigger('sync', target, answer[0], options)
    this.deferred?.resolveWith(options.context, answer)
    return true
  }

  private reportFailure(failure: FailedRequest, ...more: unknown[]): false {
    const { target, options } = this
    this.outcome = 'failed'
    options.error?.call(options.context, target, failure, options)
    target.trigger('error', target, failure, options)
    this.deferred?.rejectWith(options.context, [failure, ...more])
    if (isInvalid(failure)) return false
    throw toSaveError(failure)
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
