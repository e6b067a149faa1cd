import { flushSync } from 'react-dom'
import { deferredTasks } from './react-hooks.js'

/** In ms. */
export interface Times {
  script: number
  /** The script, and then the style and layout that it made necessary. */
  withLayout: number
}

/** Longer than any contender's chain of promises. If it were not, the check that follows would fail. */
const QUIET_MICROTASKS = 30

/**
 * Runs `work` as React runs a click handler, and then every effect, promise and further render that follows from it.
 * A profile counts only what is called from a function of this name.
 */
async function timedCall(work: () => void): Promise<number> {
  const start = performance.now()
  flushSync(work)
  for (let quiet = 0; quiet < QUIET_MICROTASKS; quiet++) {
    await undefined
    const task = deferredTasks.shift()
    if (task) quiet = 0
    task?.()
  }
  return performance.now() - start
}

export async function time(work: () => void): Promise<Times> {
  // The garbage of the checks is not the operation's to clear up.
  globalThis.gc?.({ type: 'minor' })
  const script = await timedCall(work)
  const start = performance.now()
  document.body.getBoundingClientRect()
  return { script, withLayout: script + performance.now() - start }
}

/** Does untimed work, and lets the browser paint and run its timers, so that none of it falls on the next operation. */
export async function rest(work: () => void = () => {}): Promise<void> {
  flushSync(work)
  do {
    while (deferredTasks.length) await deferredTasks.shift()?.()
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  } while (deferredTasks.length)
}
