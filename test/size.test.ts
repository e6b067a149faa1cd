import { expect, test } from 'vitest'
import { BUNDLER_NAMES } from '../apps/bench/src/size/bundlers.ts'
import { measureFirstExample } from '../apps/bench/src/size/first-example.ts'
import { optionalModules } from '../apps/bench/src/size/measure.ts'
import { measureUI } from '../apps/bench/src/size/measure-ui.ts'

// Ceilings against growth, just above the sizes that docs/reference/speed-and-size.md gives.
const CEILINGS = { esbuild: 67_600, Rolldown: 64_400, webpack: 64_800 }

test.each(BUNDLER_NAMES)('with %s, the first example does not grow, and pulls in nothing optional', async (bundler) => {
  const { gzippedBytes, modules } = await measureFirstExample(bundler)
  expect(modules).toContain('packages/core/dist/model.js')
  expect(optionalModules(modules)).toEqual([])
  expect(gzippedBytes).toBeLessThanOrEqual(CEILINGS[bundler])
})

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
