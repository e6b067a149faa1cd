import { expect, test } from 'vitest'
import { measureFirstExample, optionalModules } from '../apps/bench/src/size/measure.ts'
import { measureUI } from '../apps/bench/src/size/measure-ui.ts'

// A ceiling against growth. The aim is 32,000: docs/performance.md says what stands in the way.
const CEILING = 63_000

test('the first example does not grow, and pulls in nothing optional', async () => {
  const { ownBytes, modules } = await measureFirstExample()
  expect(modules).toContain('packages/core/dist/model.js')
  expect(optionalModules(modules)).toEqual([])
  expect(ownBytes).toBeLessThanOrEqual(CEILING)
})

// The aim is 12,000: docs/performance.md says what stands in the way.
const UI_CEILING = 23_000

test('nestform/ui does not grow, and leaves for later what only some pages use', async () => {
  const { addedBytes, modules, onUse } = await measureUI()
  expect(modules).toContain('packages/ui/dist/form/form.js')
  const later =
    /^(@github|@atlaskit|immer)\/|\/(dragging|paste|read-cells|server-validation)\.js|\/drafts\/(?!untouched)/
  expect(modules.filter((name) => later.test(name))).toEqual([])
  expect(onUse.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['combobox-nav', 'draft', 'dragging', 'live', 'paste']),
  )
  expect(addedBytes).toBeLessThanOrEqual(UI_CEILING)
})
