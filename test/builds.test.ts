import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ENTRIES } from '../scripts/entries.mjs'
import { root } from './tools.ts'

const read = (path) => readFileSync(join(root, path), 'utf8')
const { exports, typesVersions } = JSON.parse(read('package.json'))
const subpathOf = (specifier) => specifier.replace('nestform', '.')

test('package.json lists the entries that are built', () => {
  expect(Object.keys(exports)).toEqual([...ENTRIES.map(({ specifier }) => subpathOf(specifier)), './package.json'])
  expect(Object.keys(typesVersions['*'])).toEqual(ENTRIES.slice(1).map(({ specifier }) => specifier.split('/')[1]))
})

describe.each(ENTRIES)('$specifier', ({ specifier, folder, isClient }) => {
  test('gives require the ES module wherever that can load, so that there is one copy', () => {
    const { types, ...code } = exports[subpathOf(specifier)]
    const index = `./${folder}/dist/index`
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
    for (const file of ['index.js', 'index.cjs']) {
      expect(/^['"]use client['"]/.test(read(`${folder}/dist/${file}`))).toBe(isClient)
    }
  })

  test.each(['development', 'production'])('has a browser module for %s that needs no process', (mode) => {
    expect(read(`dist/${mode}/${specifier.replace('/', '--')}.js`)).not.toMatch(/\bprocess\./)
  })
})
