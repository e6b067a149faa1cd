import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { examples, pages, textOf, withAssertions, writeExamples } from './examples.ts'
import { compilers, root, run } from './tools.ts'

let folder

beforeAll(() => {
  folder = writeExamples()
  const compilerOptions = { noEmit: true, module: 'preserve', moduleDetection: 'force', types: [] }
  const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, files: examples.map(({ file }) => file) }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
})
afterAll(() => rmSync(folder, { recursive: true }))

test('no two examples have one name', () => {
  const files = examples.map(({ file }) => file)
  expect(files).toEqual([...new Set(files)])
})

test.each(compilers)('every example compiles on TypeScript $version', async ({ tsc }) => {
  expect(await run(tsc, ['-p', folder])).toBe('')
})

test.each(examples.filter(({ code }) => code.includes('// => ')))(
  '$file gives what it says',
  async ({ file, code }) => {
    const path = join(folder, `run-${file}`)
    writeFileSync(path, `import { expect } from 'vitest'\n${withAssertions(code)}`)
    expect.assertions(code.split('// => ').length - 1)
    await import(path)
  },
)

describe.each(pages)('%s', (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )

  test('has no broken link', () => {
    const links = [...textOf(page).matchAll(/(?:\]\(|<img src=")(?!https:)([^)#"]*)#?([^)"]*)/g)]
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(textOf(target)).includes(anchor))
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
})

test('the guide has at most 12,000 words, its code included', () => {
  const guide = pages.filter((page) => dirname(page) === 'docs')
  expect(guide).toContain('docs/tutorial.md')
  expect(guide.flatMap((page) => textOf(page).match(/\S+/g)).length).toBeLessThanOrEqual(12_000)
})

test('the README leads to every page', () => {
  expect(pages.filter((page) => page !== 'README.md' && !textOf('README.md').includes(`](${page})`))).toEqual([])
})

test('each symptom that a warning can name is a heading of the troubleshooting page', () => {
  const union = /type Symptom =([^/]+)/.exec(textOf('packages/core/src/schema/problems.ts'))[1]
  const named = [...union.matchAll(/'(.+)'/g), /See "(.+?)"/.exec(textOf('packages/react/src/large-forms.ts'))]
  const headings = [...textOf('docs/troubleshooting.md').matchAll(/^## (.+)/gm)].map(([, title]) => title)
  expect(headings).toEqual(expect.arrayContaining(named.map(([, symptom]) => symptom)))
})
