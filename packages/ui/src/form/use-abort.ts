import { type Model, type Outgoing, SaveError } from 'nestform'
import { useState } from 'react'

export interface Abort {
  getSignal(): AbortSignal
  /** Aborts the signals that were given out so far. */
  abort(): void
}

export function useAbort(): Abort {
  return useState((): Abort => {
    let controller: AbortController | undefined
    return {
      getSignal() {
        controller ??= new AbortController()
        return controller.signal
      },
      abort() {
        controller?.abort()
        controller = undefined
      },
    }
  })[0]
}

type Send = (outgoing: Outgoing<Model>) => unknown

/** Each HTTP client has its own error for an abort. Only ours tells the person that the record may have been saved. */
export function stoppable(send: Send | undefined): Send | undefined {
  if (!send) return undefined
  return async (outgoing) => {
    try {
      return await send(outgoing)
    } catch (cause) {
      throw outgoing.signal?.aborted ? new SaveError('aborted', 'the request was aborted.', { cause }) : cause
    }
  }
}
