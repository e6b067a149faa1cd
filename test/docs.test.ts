import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { examplesIn, withAssertions } from './examples.ts'
import { compilers, root, run } from './tools.ts'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]
const textOf = (page) => readFileSync(join(root, page), 'utf8')
const examples = pages.flatMap((page) => examplesIn(textOf(page), basename(page, '.md')))
const folder = join(root, 'test/.cache/docs')

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const { file, code } of examples) writeFileSync(join(folder, file), code, { flag: 'wx' })
  const compilerOptions = { noEmit: true, module: 'preserve', moduleDetection: 'force', types: [] }
  const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, files: examples.map(({ file }) => file) }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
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
    const links = [...textOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(textOf(target)).includes(anchor))
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
})

test('each symptom that a warning can name is a heading of the troubleshooting page', () => {
  const union = /type Symptom =([^/]+)/.exec(textOf('packages/core/src/schema/problems.ts'))[1]
  const named = [...union.matchAll(/'(.+)'/g), /See "(.+?)"/.exec(textOf('packages/react/src/large-forms.ts'))]
  const headings = [...textOf('docs/troubleshooting.md').matchAll(/^## (.+)/gm)].map(([, title]) => title)
  expect(headings).toEqual(expect.arrayContaining(named.map(([, symptom]) => symptom)))
})
