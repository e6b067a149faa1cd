import { nestformRails } from 'nestform'
import { test } from 'vitest'
import { startGem } from '../servers/gem.ts'
import { runGemSequence } from './gem-sequence.ts'
import { runSequences, SEQUENCES, timeout } from './run-sequences.ts'
import { runSequence } from './sequence.ts'

const newTally = () => ({ saved: 0, failed: 0, lostCreates: 0, lateRequests: 0 })

test('random edits reach the gem whole, with errors on their rows', { timeout }, async ({ expect }) => {
  const setUp = { dialect: nestformRails, errorIndex: [], canMove: true, start: () => startGem({ database: 'sqlite' }) }
  const tally = await runSequences(setUp, SEQUENCES, runSequence, {
    saved: 0,
    refused: 0,
    multipart: 0,
    secondRequests: 0,
  })
  expect(tally.refused).toBeGreaterThanOrEqual(Math.floor(SEQUENCES / 10))
})

test.concurrent.for(['sqlite', 'postgres'])(
  'each save happens once behind a proxy that fails, on %s',
  { timeout },
  async (database, { expect }) => {
    const tally = await runSequences({ start: () => startGem({ database }) }, SEQUENCES, runGemSequence, newTally())
    console.log(`The gem on ${database}: ${SEQUENCES} sequences with faults,`, tally)
    expect(tally.lostCreates).toBeGreaterThanOrEqual(Math.floor(SEQUENCES / 10))
    expect(tally.lateRequests).toBeGreaterThanOrEqual(Math.floor(SEQUENCES / 10))
  },
)

test.concurrent.for(['sqlite', 'postgres'])(
  'the sequences fail without the unique index, on %s',
  { timeout },
  async (database, { expect }) => {
    const setUp = { start: () => startGem({ database, uniqueIndex: false }) }
    await expect(runSequences(setUp, 100, runGemSequence, newTally())).rejects.toThrow(
      /is doubled|changed the screen|differs from the screen/,
    )
  },
)
