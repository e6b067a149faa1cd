/**
 * Returns a function that gives the ms since this call. The clock also counts other processes, and CPU time also counts
 * V8's own threads, so it gives the lesser of the two.
 */
export function startStopwatch(): () => number {
  const [cpuStart, start] = [process.cpuUsage(), performance.now()]
  return () => {
    const elapsed = performance.now() - start
    const { user, system } = process.cpuUsage(cpuStart)
    return Math.min(elapsed, (user + system) / 1000)
  }
}
