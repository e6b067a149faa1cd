import { expect, test } from 'vitest'
import { compilers, run } from './tools.ts'

test.each(compilers)('the type tests pass on TypeScript $version', async ({ version, tsc }) => {
  expect(await run(tsc, ['--version'])).toContain(`Version ${version}.`)
  expect(await run(tsc, ['-p', 'test/types'])).toBe('')
})
