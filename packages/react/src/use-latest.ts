import { useInsertionEffect, useRef } from 'react'

/** The value of the last committed render, for callbacks that outlive it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  // Unlike a layout effect, this runs before those of the children and is silent on the server.
  useInsertionEffect(() => {
    latest.current = value
  })
  return latest
}
