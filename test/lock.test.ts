import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from './tools.ts'

const read = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'))
const { packages } = read('package-lock.json')

test('an install from git is locked to what package.json asks for (`npm run lock` renews it)', () => {
  for (const kind of ['dependencies', 'devDependencies', 'peerDependencies']) {
    expect(packages[''][kind]).toEqual(read('package.json')[kind])
  }
})

test('the lock names no registry, so that it works with any', () => {
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([])
})
