import type { Profiler } from 'node:inspector'
import { Session } from 'node:inspector/promises'
import type { Contender, Operation } from './names.js'
import { OWN_SCENARIOS } from './own-scenarios.js'
import { bytesPerRow, loading, writing } from './shared-scenarios.js'
import { backbone } from './stores/backbone.js'
import { json } from './stores/json.js'
import { mobx } from './stores/mobx.js'
import { mobxKeystone } from './stores/mobx-keystone.js'
import { mobxStateTree } from './stores/mobx-state-tree.js'
import { nestform } from './stores/nestform.js'
import type { Store } from './stores/store.js'
import { meanTime, type Scenario } from './trial.js'

export interface Request {
  contender: Contender
  operation: Operation
  rows: number
  profile?: boolean
}

export interface Reply {
  value: number
  /** A time, less the garbage collector's pauses. */
  unpaused?: number
  profile?: Profiler.Profile
  error?: string
}

const PROFILE_MS = 4000

const STORES: Record<Contender, Store> = {
  json,
  nestform,
  release: nestform,
  mobx,
  backbone,
  'mobx-state-tree': mobxStateTree,
  'mobx-keystone': mobxKeystone,
}

/** When the last instance of a class is collected, V8 drops the code that it optimised for it. An app keeps some. */
const keptAlive = new Map<Operation, unknown>()

async function answer({ contender, operation, rows, profile }: Request): Promise<Reply> {
  const store = STORES[contender]
  if (operation === 'memory' || operation === 'memory-read') {
    if (profile) throw new Error('Memory has no CPU profile.')
    return { value: bytesPerRow(store, rows, operation === 'memory-read') }
  }
  const shared = { load: loading(store, false), 'load-read': loading(store, true), payload: writing(store) }
  const scenario: Scenario = { ...shared, ...OWN_SCENARIOS }[operation]
  if (!keptAlive.has(operation)) {
    await meanTime(scenario(100), 200)
    const trial = scenario(10)()
    trial.run()
    trial.check()
    keptAlive.set(operation, trial)
  }
  const next = scenario(rows)
  if (!profile) {
    const { total, paused } = await meanTime(next)
    return operation === 'edit' || operation === 'undo'
      ? { value: total * 1000 }
      : { value: total, unpaused: total - paused }
  }

  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.setSamplingInterval', { interval: 200 })
  await session.post('Profiler.start')
  const { total } = await meanTime(next, PROFILE_MS, PROFILE_MS)
  return { value: total, ...(await session.post('Profiler.stop')) }
}

process.on('message', async (request: Request) => {
  process.send?.(await answer(request).catch((error: Error) => ({ error: error.stack })))
})
