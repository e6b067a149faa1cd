import { expect, test } from 'vitest'
import { measureFirstExample, optionalModules } from '../apps/bench/src/size/measure.ts'

// A ceiling against growth. The aim is 32,000: docs/performance.md says what stands in the way.
const CEILING = 59_200

test('the first example does not grow, and pulls in nothing optional', async () => {
  const { ownBytes, modules } = await measureFirstExample()
  expect(modules).toContain('packages/core/dist/model.js')
  expect(optionalModules(modules)).toEqual([])
  expect(ownBytes).toBeLessThanOrEqual(CEILING)
})
