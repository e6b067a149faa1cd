import { nestformRails } from 'nestform'
import { test } from 'vitest'
import { startGem } from '../servers/gem.ts'
import { CHOSEN_DATABASES } from '../servers/gem-databases.ts'
import { APP_FAULTS } from './faulty-proxy.ts'
import { runGemSequence } from './gem-sequence.ts'
import { runSequences, SEQUENCES, timeout } from './run-sequences.ts'
import { runSequence } from './sequence.ts'
import { runSharedSequence } from './shared-sequence.ts'

// Each runs on several databases.
const ALONE = Math.ceil(SEQUENCES * 0.8)
const SHARED = Math.ceil(SEQUENCES * 0.4)

const commonTally = () => ({ saved: 0, failed: 0, lateRequests: 0, withoutHeaders: 0, events: {} })
const newTally = () => ({ ...commonTally(), lostCreates: 0 })
const newSharedTally = () => ({ ...commonTally(), conflicts: {} })

/** The sum of the counts whose names have this word. */
const total = (counts, word) =>
  Object.keys(counts).reduce((sum, name) => sum + (name.split(' ').includes(word) ? counts[name] : 0), 0)

test.concurrent('random edits reach the gem whole, with errors on their rows', { timeout }, async ({ expect }) => {
  const setUp = { dialect: nestformRails, errorIndex: [], canMove: true, start: () => startGem({ database: 'sqlite' }) }
  const tally = await runSequences(setUp, SEQUENCES, runSequence, {
    saved: 0,
    refused: 0,
    multipart: 0,
    secondRequests: 0,
  })
  expect(tally.refused).toBeGreaterThanOrEqual(Math.floor(SEQUENCES / 10))
})

test.concurrent.for(CHOSEN_DATABASES)(
  'each save happens once when the network and the app fail, on %s',
  { timeout },
  async (database, { expect }) => {
    const tally = await runSequences({ start: () => startGem({ database }) }, ALONE, runGemSequence, newTally())
    console.log(`The gem on ${database}: ${ALONE} sequences with faults,`, tally)
    for (const name of ['lostCreates', 'lateRequests', 'withoutHeaders'])
      expect(tally[name], name).toBeGreaterThanOrEqual(Math.floor(ALONE / 10))
    for (const fault of APP_FAULTS)
      expect(tally.events[fault] ?? 0, fault).toBeGreaterThanOrEqual(Math.floor(ALONE / 40))
  },
)

test.concurrent.for(CHOSEN_DATABASES)(
  'two people who save at once lose and double nothing, on %s',
  { timeout },
  async (database, { expect }) => {
    const setUp = { detectConflicts: true, start: () => startGem({ database, shared: true }) }
    const tally = await runSequences(setUp, SHARED, runSharedSequence, newSharedTally())
    console.log(`The gem on ${database}: ${SHARED} sequences with two people,`, tally)
    expect(total(tally.events, 'overlap')).toBeGreaterThanOrEqual(Math.floor(SHARED / 2))
    expect(total(tally.conflicts, 'changed')).toBeGreaterThanOrEqual(Math.floor(SHARED / 4))
    for (const event of ['block', 'commit', 'filter', 'later'])
      expect(total(tally.events, event), event).toBeGreaterThanOrEqual(Math.floor(SHARED / 10))
  },
)

test.concurrent.for(['sqlite', 'postgres'])(
  'the sequences fail without the unique index, on %s',
  { timeout },
  async (database, { expect }) => {
    const setUp = { start: () => startGem({ database, uniqueIndex: false }) }
    await expect(runSequences(setUp, 100, runGemSequence, newTally())).rejects.toThrow(
      /is doubled|changed the screen|differs from the screen|changed by someone else/,
    )
  },
)

test.concurrent.for([
  { without: 'detectConflicts', detectConflicts: false, database: 'sqlite', locks: true },
  { without: "the record's lock", detectConflicts: true, database: 'postgres', locks: false },
])('the sequences of two people fail without $without', { timeout }, async (options, { expect }) => {
  const setUp = { ...options, start: () => startGem({ ...options, shared: true }) }
  await expect(runSequences(setUp, 100, runSharedSequence, newSharedTally())).rejects.toThrow(
    /is lost|is doubled|is still stored/,
  )
})
