import type { Options } from './options.js'

export const CAPPED = Symbol('capped')

/** The result of `work`, unless it takes longer than the cap. The caller must then end whatever is doing it. */
export async function withinCap<Result>(work: Promise<Result>, capMs: number): Promise<Result | typeof CAPPED> {
  let timer: NodeJS.Timeout | undefined
  const cap = new Promise<typeof CAPPED>((resolve) => {
    timer = setTimeout(resolve, capMs, CAPPED)
  })
  try {
    return await Promise.race([work, cap])
  } finally {
    clearTimeout(timer)
  }
}

/**
 * Gives each contender one turn a round, so that a slow minute of the machine falls on all alike. The order rotates.
 * One that has been capped, or has used up its budget, gets no further turn.
 */
export async function interleave<Name extends string>(
  title: string,
  contenders: readonly Name[],
  { rounds, budgetMs }: Options,
  turn: (contender: Name) => Promise<typeof CAPPED | undefined>,
): Promise<void> {
  const spent = new Map<Name, number>()
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      const before = spent.get(contender) ?? 0
      if (before > budgetMs) continue
      const start = performance.now()
      const outcome = await turn(contender).catch((cause: Error) => {
        throw new Error(`${title}, ${contender}: ${cause.message}`, { cause })
      })
      spent.set(contender, outcome === CAPPED ? Infinity : before + performance.now() - start)
    }
  }
  const seconds = [...spent].map(
    ([name, ms]) => `${name} ${ms === Infinity ? 'capped' : `${(ms / 1000).toFixed(1)} s`}`,
  )
  console.error(`${title}: ${seconds.join(', ')}`)
}
