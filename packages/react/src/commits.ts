import { useEffect } from 'react'

// A thousand fields may render together, and some of what they do afterwards need be done only once.

let results: Map<unknown, unknown> | undefined

function forget(): void {
  results = undefined
}

/** Runs `effect` after each render of the component. */
export function useAfterRender(effect: () => void): void {
  forget()
  useEffect(effect)
}

/** Runs `work` once for each key, among the effects of the components that have rendered together. */
export function oncePerCommit<Result>(key: unknown, work: () => Result): Result {
  // The results may hold the page's elements.
  if (!results) queueMicrotask(forget)
  results ??= new Map()
  const known = results
  if (!known.has(key)) known.set(key, work())
  return known.get(key) as Result
}
