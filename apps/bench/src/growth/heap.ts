const FULL_HEAP_BYTES = 600 * 2 ** 20

/** With the usual heap, 1,000 rows would fit in the young generation and only 10,000 would pay for collections. */
export const HEAP_FLAGS = ['--min-semi-space-size=128', '--max-semi-space-size=128', '--initial-old-space-size=1024']

/**
 * Makes room for a trial. A full collection also drops optimised code, which would treble the time of a small trial and
 * so hide growth. It is therefore left until the heap is full.
 */
export function makeRoom(): void {
  const collect = globalThis.gc as ((options?: { type: 'minor' }) => void) | undefined
  if (!collect) throw new Error('The worker needs --expose-gc.')
  if (process.memoryUsage().heapUsed > FULL_HEAP_BYTES) collect()
  // What survives twice leaves the young generation.
  collect({ type: 'minor' })
  collect({ type: 'minor' })
}
