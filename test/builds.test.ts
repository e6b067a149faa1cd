import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ENTRIES, FIELD_ENTRY } from '../scripts/entries.mjs'
import { root } from './tools.ts'

const read = (path) => readFileSync(join(root, path), 'utf8')
const { exports, typesVersions } = JSON.parse(read('package.json'))
const entries = [...ENTRIES, FIELD_ENTRY]
const subpathOf = (specifier) => specifier.replace('nestform', '.')

test('package.json lists the entries that are built', () => {
  const subpaths = [...entries.map(({ specifier }) => subpathOf(specifier)), './ui.css'].sort()
  expect(Object.keys(exports).sort()).toEqual([...subpaths, './package.json'].sort())
  expect(Object.keys(typesVersions['*']).sort()).toEqual(subpaths.slice(1).map((path) => path.slice(2)))
})

test('the stylesheet holds each of its sources, and needs no other file', () => {
  const css = read(exports['./ui.css'].default)
  const sources = readdirSync(join(root, 'packages/ui/src/styles'))
  expect(sources.filter((name) => !css.includes(read(`packages/ui/src/styles/${name}`)))).toEqual([])
  expect(css).not.toMatch(/@import|url\((?!["']?data:)/)
})

test.each([
  ['dist/production/nestform.js', ['immer']],
  [
    'dist/production/nestform--ui.js',
    ['@github/combobox-nav', '@atlaskit/pragmatic-drag-and-drop', 'bind-event-listener'],
  ],
  ['packages/ui/dist/index.cjs', ['@github/combobox-nav']],
])('%s has the licence of each package in it', (file, packages) => {
  const [banner] = read(file).match(/\/\*! nestform\n.*?\n\*\//s)
  expect(packages.filter((name) => !banner.includes(`\n\n${name}\n\n`))).toEqual([])
})

test("nestform/field has the very types of the core's `field`, as an ES module and as CommonJS", async () => {
  const require = createRequire(join(root, 'packages/core/dist/'))
  // Functions are equal only if they are the same.
  expect({ ...(await import('nestform/field')) }).toEqual({ ...(await import('nestform')).field })
  expect({ ...require('./field.cjs') }).toEqual({ ...require('./index.cjs').field })
})

describe.each(entries)('$specifier', ({ specifier, folder, name = 'index', isClient }) => {
  test('gives require the ES module wherever that can load, so that there is one copy', () => {
    const { types, ...code } = exports[subpathOf(specifier)]
    const index = `./${folder}/dist/${name}`
    expect(types).toEqual({ require: `${index}.d.cts`, default: `${index}.d.ts` })
    // The first condition that matches wins.
    expect(Object.entries(code)).toEqual([
      ['module', `${index}.js`],
      ['module-sync', `${index}.js`],
      ['require', `${index}.cjs`],
      ['default', `${index}.js`],
    ])
  })

  test(`${isClient ? 'says' : 'does not say'} 'use client'`, () => {
    for (const file of [`${name}.js`, `${name}.cjs`]) {
      expect(/^['"]use client['"]/.test(read(`${folder}/dist/${file}`))).toBe(isClient)
    }
  })

  test.each(['development', 'production'])(
    'has a browser module for %s that needs no process and no other file',
    (mode) => {
      const code = read(`dist/${mode}/${specifier.replace('/', '--')}.js`)
      expect(code).not.toMatch(/\bprocess\.|\bimport\(/)
    },
  )
})
