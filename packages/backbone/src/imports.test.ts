import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

const read = (name: string): string => readFileSync(new URL(`${name}.ts`, import.meta.url), 'utf8')

it('can be read from the bottom up, in the order that index.ts gives, types included', () => {
  const order = [...read('index').matchAll(/^\/\/ {3}.{12}(.+)/gm)].flatMap(([, names]) => names.split(', '))
  const files = readdirSync(import.meta.dirname).filter((name) => !name.includes('.test.'))
  expect(order.map((name) => `${name}.ts`).sort()).toEqual(files.sort())
  const upward = order.flatMap((name, place) =>
    [...read(name).matchAll(/from '\.\/(.+)\.js'/g)]
      .filter(([, imported]) => order.indexOf(imported) >= place)
      .map(([, imported]) => `${name} imports ${imported}`),
  )
  expect(upward).toEqual([])
})
