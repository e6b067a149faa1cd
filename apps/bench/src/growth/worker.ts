import type { Profiler } from 'node:inspector'
import { Session } from 'node:inspector/promises'
import { makeRoom } from './heap.js'
import { LINES, type Line, trialOf } from './lines.js'
import { limitLoops, OutOfTime } from './loop.js'
import type { Trial } from './scenario.js'
import { startStopwatch } from './stopwatch.js'
import type { State } from './tree.js'

export interface Request {
  contender: 'nestform'
  line: string
  state: State
  rows: number
  /** After this long, a loop over the rows gives up. */
  limitMs: number
  profile?: boolean
}

export interface Sample {
  ms: number
  /** Whether it gave up, so that the whole would have taken longer than `ms`. */
  isCut: boolean
  profile?: Profiler.Profile
}

/** When the last instance of a class is collected, V8 drops the code that it optimised for it. An app keeps some. */
const keptAlive = new Map<string, Trial>()

async function time(trial: Trial, limitMs: number): Promise<Sample & { result: unknown }> {
  let result: unknown
  let isCut = false
  const elapsed = startStopwatch()
  limitLoops(() => limitMs - elapsed())
  try {
    result = await trial.run()
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error
    isCut = true
  }
  const ms = elapsed()
  limitLoops(() => Infinity)
  return { ms, isCut, result }
}

async function startProfiler(): Promise<Session> {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.setSamplingInterval', { interval: 200 })
  await session.post('Profiler.start')
  return session
}

async function answer({ line: name, state, rows, limitMs, profile }: Request): Promise<Sample> {
  const line = LINES.find((each) => each.name === name) as Line
  const key = `${line.shape} ${state}`
  if (!keptAlive.has(key)) keptAlive.set(key, await trialOf(line, state, 10))
  const trial = await trialOf(line, state, rows)
  makeRoom()
  const profiler = profile ? await startProfiler() : undefined
  const { result, ...sample } = await time(trial, limitMs)
  const profiled = await profiler?.post('Profiler.stop')
  if (!sample.isCut) await trial.check(result)
  return { ...sample, ...profiled }
}

process.on('message', async (request: Request) => {
  process.send?.(await answer(request).catch((error: Error) => ({ error: error.stack })))
})
