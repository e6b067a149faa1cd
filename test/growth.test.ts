import { expect, onTestFinished, test, vi } from 'vitest'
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
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const trial = await trialOf(line, state, 10)
  await trial.check(await trial.run())
  // Some lines put an error on every row, edited or not, which looks like a wrong `errorIndex`.
  expect(warn.mock.calls.filter(([message]) => !message.includes('Check errorIndex'))).toEqual([])
})
