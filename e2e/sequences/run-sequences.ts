import { startFaultyProxy } from './faulty-proxy.ts'

export const SEQUENCES = Number(process.env.SEQUENCES ?? 100)
const FIRST_SEED = Number(process.env.SEED ?? 1)

/** Long enough for the first start, which installs the gems. */
export const timeout = 900_000 + SEQUENCES * 5_000

/** Starts the set-up's server behind a proxy for each of two people, and gives `run` one seed after another. Returns its tally. */
export async function runSequences(setUp, count, run, tally) {
  const server = await setUp.start()
  const proxies = [await startFaultyProxy(server.url), await startFaultyProxy(server.url)]
  try {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
      if (seed % 50 === 0) await server.reset()
      for (const proxy of proxies) proxy.answers.length = 0
      await run(seed, { ...setUp, url: server.url, proxy: proxies[0], proxies }, tally).catch((error) => {
        error.message = `SEED=${seed}: ${error.message}`
        throw error
      })
    }
  } finally {
    await Promise.all(proxies.map((proxy) => proxy.stop()))
    await server.stop()
  }
  return tally
}
