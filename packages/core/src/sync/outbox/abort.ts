import { SaveError } from './save-error.js'

/** Waits as a request would: it rejects with a `SaveError` as soon as the signal is aborted. */
export function untilAborted<T>(awaited: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return awaited
  let abort: () => void
  const aborted = reach<never>(
    () =>
      new Promise((_, reject) => {
        abort = reject
        signal.addEventListener('abort', abort)
      }),
    signal,
  )
  return Promise.race([aborted, awaited]).finally(() => signal.removeEventListener('abort', abort))
}

/** Turns whatever goes wrong on the way to the server into a `SaveError`. */
export async function reach<T>(request: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  try {
    signal?.throwIfAborted()
    return await request()
  } catch (cause) {
    const name = ((signal?.aborted ? signal.reason : cause) as Error | undefined)?.name
    if (name === 'TimeoutError') throw new SaveError('aborted', 'the request timed out.', { cause })
    if (signal?.aborted || name === 'AbortError') throw new SaveError('aborted', 'the request was aborted.', { cause })
    throw new SaveError('network', 'the connection to the server failed.', { cause })
  }
}
