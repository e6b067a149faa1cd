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
