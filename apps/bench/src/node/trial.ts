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

/** A profile counts only what is called from a function of this name. */
function timedCall(trial: Trial): number {
  const start = performance.now()
  trial.run()
  return performance.now() - start
}

/**
 * The mean time of `count` trials that are all prepared first. A small post that is timed alone is still in the
 * processor's cache and dies before any collection, so only this compares sizes on equal terms.
 */
export function meanTimeTogether(next: () => Trial, count: number): number {
  const trials = Array.from({ length: count }, next)
  collectGarbage()
  const total = trials.reduce((sum, trial) => sum + timedCall(trial), 0)
  for (const trial of trials) trial.check()
  return total / count
}

/** The mean time of a trial in ms. A cheap one is repeated, so that it bears its share of garbage collection. */
export function meanTime(next: () => Trial, enoughMs = ENOUGH_MS, patienceMs = PATIENCE_MS): number {
  const deadline = performance.now() + patienceMs
  let total = 0
  let count = 0
  do {
    const trial = next()
    // What the preparation left behind is not the operation's to clear up.
    if (!count) collectGarbage()
    total += timedCall(trial)
    count++
    trial.check()
  } while (total < enoughMs && performance.now() < deadline)
  return total / count
}
