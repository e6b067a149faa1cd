import { expect, test } from 'vitest'
import { LINES, trialOf } from '../apps/bench/src/growth/lines.ts'
import { publicOperations, UNMEASURED } from '../apps/bench/src/growth/operations.ts'
import { STATES } from '../apps/bench/src/growth/tree.ts'

const measured = LINES.flatMap(({ covers }) => covers)
const unmeasured = Object.values(UNMEASURED).flat()
const operations = publicOperations()

test('each public operation has a scenario in the growth table, or a reason to have none', () => {
  expect(operations.filter((name) => measured.includes(name) === unmeasured.includes(name))).toEqual([])
})

test('the growth table names only operations that exist', () => {
  expect([...measured, ...unmeasured].filter((name) => !operations.includes(name))).toEqual([])
})

test('each line of the growth table has a name of its own', () => {
  const names = LINES.map(({ name }) => name)
  expect(names).toEqual([...new Set(names)])
})

const cells = LINES.flatMap((line) =>
  STATES.filter((state) => !line.except?.[state]).map((state) => [line.name, state, line] as const),
)

test.each(cells)('%s gives the right result in the state %s', async (_, state, line) => {
  const trial = await trialOf(line, state, 10)
  await trial.check(await trial.run())
})
