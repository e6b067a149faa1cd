// @vitest-environment jsdom
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { EDITS, Sequence } from './sequence.test.fixture.js'

const RUNS = Number(process.env.RUNS ?? 200)

const setUps = fc.record({
  isNew: fc.constantFrom(false, false, false, true),
  isLocked: fc.boolean(),
  hasPositions: fc.boolean(),
  changedOnly: fc.boolean(),
  drafts: fc.constantFrom(false, 'sync', 'sync', 'async'),
  autosaves: fc.boolean(),
  hasColleague: fc.boolean(),
  tidy: fc.constantFrom('none', 'spaces', 'spaces', 'rewrite'),
  isStrict: fc.boolean(),
})

const weights = {
  ...Object.fromEntries(EDITS.map((kind) => [kind, 1])),
  ...{ type: 3, add: 4, remove: 2, undo: 2, submit: 7, wait: 4, deliver: 8, fault: 9, commitLate: 1, alone: 2 },
  ...{ reload: 1, refetch: 2, land: 2, colleague: 2, resolve: 1, navigate: 1, reloadPage: 1 },
}
const kinds = Object.entries(weights).flatMap(([kind, weight]) => Array(weight).fill(kind))
const step = fc.record({ kind: fc.constantFrom(...kinds), a: fc.nat(419), b: fc.nat(659) })
const steps = fc.array(fc.noBias(step), { maxLength: 60, size: 'max' })

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

test.for([
  { server: 'a stock server', hasGem: false },
  { server: 'the gem', hasGem: true },
])(
  'whatever the network does, nothing is lost, doubled or misplaced in silence, on $server',
  {
    timeout: 60_000 + RUNS * 200,
  },
  async ({ hasGem }) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const tally = {
      sequences: 0,
      asked: 0,
      lostCreates: 0,
      doubledPosts: 0,
      lateCommits: 0,
      overwritten: 0,
      mistakenRows: 0,
      retyped: 0,
    }
    const property = fc.asyncProperty(fc.noBias(setUps), fc.noBias(steps), async (setUp, each) => {
      const sequence = new Sequence({ ...setUp, hasGem })
      await sequence.run(each)
      expect(errors.mock.calls).toEqual([])
      tally.sequences++
      tally.asked += Number(sequence.wasAsked)
      tally.lostCreates += Number(sequence.network.hasLostCreate)
      tally.doubledPosts += Number(sequence.database.posts.length > 1)
      tally.lateCommits += Number(sequence.network.hasLateCommit)
      tally.overwritten += Number(sequence.wasOverwritten)
      tally.mistakenRows += Number(sequence.wasMistaken)
      tally.retyped += Number(sequence.wasRetyped)
    })
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: RUNS })
    console.log(tally)
  },
)

// Each line is a short sequence of a kind that the quick share is unlikely to make, or would excuse.
const rare = readFileSync(join(import.meta.dirname, 'rare.test.jsonl'), 'utf8')
  .trim()
  .split('\n')

test.each(rare.map((line) => JSON.parse(line)))('nothing goes wrong after $name', async ({ setUp, steps }) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  await expect(new Sequence(setUp).run(steps)).resolves.toBeUndefined()
})
