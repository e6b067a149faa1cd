import { SaveError, type SaveErrorKind } from 'nestform'
import type { Events } from './events.js'
import { readResponse, toFailure } from './http.js'
import type { CallOptions, FailedRequest, SyncMethod, SyncOptions, TransportOptions } from './options.js'

/** A model or a collection. */
export interface Syncing extends Pick<Events, 'on'> {
  trigger(name: string, ...args: unknown[]): unknown
  sync(method: SyncMethod, target: never, options: SyncOptions): unknown
}

/** What becomes of an answer. Each runs in the same tick as the callback that `sync` called. */
export interface Outcomes<T> {
  succeed(response: unknown): T | Promise<T>
  fail(failure: FailedRequest): T
}

/** Makes one request through the target's `sync`, which may call back, or return a promise of the response. */
export function exchange<T>(
  target: Syncing,
  method: SyncMethod,
  options: TransportOptions,
  outcomes: Outcomes<T>,
): Promise<T> {
  let isOver = false
  let settle: (run: () => T | Promise<T>) => void
  const result = new Promise<T>((resolve, reject) => {
    settle = (run) => {
      if (isOver) return
      isOver = true
      try {
        resolve(run())
      } catch (error) {
        reject(error)
      }
    }
  })
  const success = (response?: unknown): void => settle(() => outcomes.succeed(response))
  const error = (failure?: unknown): void => settle(() => outcomes.fail(toFailure(failure)))
  const returned = target.sync(method, target as never, { ...options, success, error }) as
    | PromiseLike<unknown>
    | undefined
  if (typeof returned?.then === 'function') {
    returned.then((value) => {
      if (isOver) return
      if (typeof (value as Response | undefined)?.text === 'function')
        readResponse(value as Response).then(success, error)
      // An async function that returns nothing may yet call back.
      else if (value !== undefined) success(value)
    }, error)
  }
  if (!isOver) target.trigger('request', target, returned, options)
  return result
}

/** Whether the body lists validation errors. Rails answers a bad CSRF token with 422 too. */
export function isInvalid({ status, responseJSON: body }: FailedRequest): boolean {
  const isException =
    body?.status === status &&
    /^Unprocessable (Entity|Content)$/.test(String(body.error)) &&
    Object.keys(body).every((key) => ['status', 'error', 'exception', 'traces'].includes(key))
  return status === 422 && body !== undefined && !isException
}

/** Tells the app of a failure. Returns false for an invalid record, and throws a `SaveError` otherwise, as the core does. */
export function reportFailure<Target extends Syncing>(
  target: Target,
  failure: FailedRequest,
  options: CallOptions<Target>,
): false {
  options.error?.call(options.context, target, failure, options)
  target.trigger('error', target, failure, options)
  if (isInvalid(failure)) return false
  throw toSaveError(failure)
}

function toSaveError({ status, statusText, responseJSON, responseText, cause }: FailedRequest): SaveError {
  if (cause instanceof SaveError) return cause
  const details = { status: status || undefined, body: responseJSON ?? responseText, cause }
  const failure = (kind: SaveErrorKind, message: string): SaveError => new SaveError(kind, message, details)
  if (status >= 200 && status < 300) return failure('badResponse', 'the response could not be read.')
  if (status) {
    return failure(status === 409 ? 'conflict' : status === 404 ? 'notFound' : 'http', `the server answered ${status}.`)
  }
  const isAborted = statusText === 'abort' || ['AbortError', 'TimeoutError'].includes((cause as Error)?.name)
  return isAborted
    ? failure('aborted', 'the request was aborted.')
    : failure('network', 'the connection to the server failed.')
}

/** Old code hears of a failed request through its callback and drops the promise, which must then not go unhandled. */
export function droppable(request: Promise<boolean>): Promise<boolean> {
  const result: Promise<boolean> = request.catch((error: unknown) => {
    if (error instanceof SaveError) result.catch(() => {})
    throw error
  })
  return result
}
