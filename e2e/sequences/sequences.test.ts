import { mongoid, permitList, prettyApi, rails } from 'nestform'
import { test } from 'vitest'
import { startEmbeddedApi } from '../../apps/demo/server/start.ts'
import { startMongoid } from '../servers/mongoid.ts'
import { permitSyntax, startRails } from '../servers/rails.ts'
import { chosen } from '../set-ups.ts'
import { runFaultySequence } from './faulty-sequence.ts'
import { definePost } from './models.ts'
import { runSequences, SEQUENCES, timeout } from './run-sequences.ts'
import { runSequence } from './sequence.ts'

/** `errorIndex` is the documented setting with whole rows, and then with `changedOnly`. */
function onRails(name, errorIndex, options, dialect = rails) {
  const { version = '7.2' } = options
  const canMove = dialect === rails
  const permit = permitList(definePost(dialect(), { hasMoves: canMove }), { syntax: permitSyntax(version) })
  const start = () => startRails({ ...options, version, permit })
  return { name, errorIndex, dialect, start, canMove, isIndexed: options.indexErrors !== false }
}

const ordered = { indexErrors: 'nested_attributes_order' }
const setUps = [
  onRails('Rails 8.1, index_errors: true', ['payload', 'payload'], { version: '8.1' }),
  onRails('Rails 8.1, :nested_attributes_order, preloaded', ['payload', 'payload'], {
    version: '8.1',
    ...ordered,
    preload: true,
  }),
  onRails('Rails 7.2, index_errors: true', ['payload', 'payload'], {}),
  onRails('Rails 7.2, index_errors: true, preloaded', ['payload', 'association'], { preload: true }),
  onRails('Rails 7.2, :nested_attributes_order', ['payload', 'payload'], ordered),
  onRails('Rails 7.2, :nested_attributes_order, preloaded', ['payload', 'payload'], { ...ordered, preload: true }),
  onRails('Rails 7.2, no index_errors', ['payload', 'payload'], { indexErrors: false }),
  onRails('Rails 7.1', ['changed', 'changed'], { version: '7.1' }),
  onRails('Rails 6.1', ['changed', 'changed'], { version: '6.1' }),
  onRails('Rails 6.1, preloaded', ['changed', 'changed'], { version: '6.1', preload: true }),
  onRails('pretty-api', ['association', 'association'], { prettyApi: true }, prettyApi),
  {
    name: 'Mongoid',
    errorIndex: ['association', 'association'],
    dialect: mongoid,
    start: startMongoid,
    isDocument: true,
    hasUploads: false,
  },
  { name: 'the embedded API', errorIndex: ['payload', 'payload'], dialect: rails, start: () => startEmbeddedApi({}) },
]

const newTally = () => ({ saved: 0, refused: 0, multipart: 0, secondRequests: 0 })

test.concurrent.for(chosen('sequences', setUps))(
  'random edits reach $name whole, with errors on their rows',
  { timeout },
  async (setUp, { expect }) => {
    const tally = await runSequences(setUp, SEQUENCES, runSequence, newTally())
    console.log(`${setUp.name}: ${SEQUENCES} sequences,`, tally)
    expect(tally.saved).toBeGreaterThanOrEqual(SEQUENCES)
    expect(tally.refused).toBeGreaterThanOrEqual(Math.floor(SEQUENCES / 10))
    if (setUp.canMove) expect(tally.secondRequests).toBeGreaterThanOrEqual(Math.floor(SEQUENCES / 50))
  },
)

const faultySetUps = [
  onRails('Rails 8.1', ['payload', 'payload'], { version: '8.1', ...ordered }),
  onRails('Rails 7.2, preloaded', ['payload', 'association'], { preload: true }),
  onRails('Rails 6.1', ['changed', 'changed'], { version: '6.1' }),
]

test.concurrent.for(chosen('sequences with faults', faultySetUps))(
  'nothing is lost or doubled in silence behind a proxy that fails, on $name',
  { timeout },
  async (setUp, { expect }) => {
    const tally = await runSequences(setUp, SEQUENCES, runFaultySequence, {
      saved: 0,
      failed: 0,
      lateCommits: 0,
      reported: 0,
    })
    console.log(`${setUp.name}: ${SEQUENCES} sequences with faults,`, tally)
    expect(tally.saved + tally.lateCommits).toBe(SEQUENCES)
    expect(tally.failed).toBeGreaterThanOrEqual(SEQUENCES)
  },
)

test.concurrent.for([
  onRails("Rails 6.1 with 'payload'", ['payload', 'payload'], { version: '6.1' }),
  onRails("Rails 7.2 with 'changed'", ['changed', 'changed'], {}),
])('the sequences fail on $name, which is the wrong errorIndex', { timeout }, async (setUp, { expect }) => {
  await expect(runSequences(setUp, 100, runSequence, newTally())).rejects.toThrow(
    /the message for "spam \d+" is on|has 0 messages/,
  )
})
