import { SaveError, type SaveErrorKind } from 'nestform'
import { readResponse, toFailure } from './http.js'
import {
  type FailedRequest,
  type Loose,
  type Syncing,
  type SyncMethod,
  type TransportOptions,
  without,
} from './options.js'

/** What becomes of an answer. Each runs in the same tick as the callback that `sync` called, with its arguments. */
interface Outcomes<T> {
  succeed(response: unknown, ...more: unknown[]): T
  fail(failure: FailedRequest, ...more: unknown[]): T | Promise<T>
}

/** A `sync` that has held back a failure may retry, or may never call back and so block the tree's queue. */
const RETRY_TIMEOUT = 30_000

/**
 * Makes one request through the target's `sync`, which may call back, or return a promise of the response.
 * What `sync` adds to its options is added to `options`.
 */
export function exchange<T>(
  target: Syncing,
  method: SyncMethod,
  options: TransportOptions,
  outcomes: Outcomes<T>,
): Promise<T> {
  let isOver = false
  let timer: ReturnType<typeof setTimeout> | undefined
  let finish: (run: () => T | Promise<T>) => void
  const result = new Promise<T>((resolve, reject) => {
    finish = (run) => {
      if (isOver) return
      isOver = true
      clearTimeout(timer)
      options.signal?.removeEventListener('abort', abort)
      Object.assign(options, without(sent, 'success', 'error'))
      try {
        resolve(run())
      } catch (error) {
        reject(error)
      }
    }
  })
  const success = (response?: unknown, ...more: unknown[]): void => finish(() => outcomes.succeed(response, ...more))
  const error = (failure?: unknown, ...more: unknown[]): void =>
    finish(() => outcomes.fail(toFailure(failure), ...more))
  const sent = { ...options, success, error }
  const abort = (): void => {
    returned?.abort?.()
    error({ status: 0, statusText: 'abort', cause: options.signal?.reason }, 'abort')
  }

  // Backbone's own `sync` fires `request`, and an app's may not.
  let announced: { xhr: unknown; given: Loose } | undefined
  const onRequest = (_?: unknown, xhr?: unknown, given?: unknown): void => {
    announced = { xhr, given }
  }
  let returned: Loose
  target.on('request', onRequest)
  try {
    returned = target.sync(method, target, sent)
  } finally {
    target.off('request', onRequest)
  }
  if (isOver) return result
  options.signal?.addEventListener('abort', abort)
  const onRejected = (failure: unknown): void => {
    // A request that was given the callbacks has called `error` by now, unless an override stood in between.
    const isHeldBack = !isOver && announced?.xhr === returned && announced?.given?.success
    if (isHeldBack) timer = setTimeout(error, RETRY_TIMEOUT, failure)
    else error(failure)
  }
  returned?.then?.((value: Loose) => {
    if (isOver) return
    if (typeof value?.text === 'function') readResponse(value).then((answer) => success(...answer), error)
    // An async function that returns nothing may yet call back.
    else if (value !== undefined) success(value)
  }, onRejected)
  if (!announced) target.trigger('request', target, returned, options)
  if (options.signal?.aborted) abort()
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

export function toSaveError({ status, statusText, responseJSON, responseText, cause }: FailedRequest): SaveError {
  if (cause instanceof SaveError) return cause
  const details = { status: status || undefined, body: responseJSON ?? responseText, cause }
  const failure = (kind: SaveErrorKind, message: string): SaveError => new SaveError(kind, message, details)
  if (statusText === 'redirect') {
    const problem = 'the request was redirected, and the record does not show it. The session may have expired.'
    return Object.assign(failure('badResponse', problem), { mayBeSaved: true })
  }
  if (status >= 200 && status < 300) return failure('badResponse', 'the response could not be read.')
  if (status) {
    return failure(status === 409 ? 'conflict' : status === 404 ? 'notFound' : 'http', `the server answered ${status}.`)
  }
  const isAborted = /abort|timeout/i.test(`${statusText} ${(cause as Error)?.name}`)
  return isAborted
    ? failure('aborted', 'the request was aborted.')
    : failure('network', 'the connection to the server failed.')
}
