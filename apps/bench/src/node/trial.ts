import { PerformanceObserver } from 'node:perf_hooks'
import { setImmediate } from 'node:timers/promises'

/** One timed call, with everything that it needs already made. */
export interface Trial {
  run(): void
  check(): void
}

/** Prepares what all the trials of one sample share, and returns the maker of each. */
export type Scenario = (rows: number) => () => Trial

const ENOUGH_MS = 30
const PATIENCE_MS = 300

export function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('The worker needs --expose-gc.')
  globalThis.gc()
}

/** The mean for one trial, in ms. */
export interface Timing {
  total: number
  /** The part of it for which the garbage collector held the program up. */
  paused: number
}

type Span = [start: number, end: number]

/** A profile counts only what is called from a function of this name. */
function timedCall(trial: Trial): Span {
  const start = performance.now()
  trial.run()
  return [start, performance.now()]
}

/** Times a trial. A cheap one is repeated, so that it bears its share of garbage collection. */
export async function meanTime(next: () => Trial, enoughMs = ENOUGH_MS, patienceMs = PATIENCE_MS): Promise<Timing> {
  const pauses: PerformanceEntry[] = []
  const observer = new PerformanceObserver((list) => pauses.push(...list.getEntries()))
  observer.observe({ type: 'gc' })
  const deadline = performance.now() + patienceMs
  const spans: Span[] = []
  let total = 0
  do {
    const trial = next()
    // What the preparation left behind is not the operation's to clear up.
    if (!spans.length) collectGarbage()
    const span = timedCall(trial)
    spans.push(span)
    total += span[1] - span[0]
    trial.check()
  } while (total < enoughMs && performance.now() < deadline)

  // Node reports collections in a later turn.
  await setImmediate()
  pauses.push(...observer.takeRecords())
  observer.disconnect()
  if (!pauses.length) throw new Error('Node reported no collection, not even the forced one.')
  const isTimed = ({ startTime }: PerformanceEntry): boolean =>
    spans.some(([start, end]) => start <= startTime && startTime < end)
  const paused = pauses.filter(isTimed).reduce((sum, { duration }) => sum + duration, 0)
  return { total: total / spans.length, paused: paused / spans.length }
}
