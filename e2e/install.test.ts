import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { exampleNamed, pages } from '../test/examples.ts'
import { compilers, root, run } from '../test/tools.ts'

const outside = mkdtempSync(join(tmpdir(), 'nestform-install-'))
const repository = join(outside, 'repository')
const packed = {}

beforeAll(async () => {
  // A repository of the files as they are now, so that work that is not yet committed is tested too.
  const files = (await run('git', ['ls-files', '--cached', '--others', '--exclude-standard'])).trim().split('\n')
  for (const file of files) if (existsSync(join(root, file))) cpSync(join(root, file), join(repository, file))
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], repository)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '-m', 'Test')

  // Packing builds, so it works on a copy: other tests are reading this checkout's build.
  cpSync(repository, join(outside, 'copy'), { recursive: true })
  await run('npm', ['run', 'setup'], join(outside, 'copy'))
  const report = await run('npm', ['pack', '--json', '--pack-destination', outside], join(outside, 'copy'))
  Object.assign(packed, JSON.parse(report.slice(report.indexOf('[\n')))[0])
})
afterAll(() => rmSync(outside, { recursive: true, force: true }))

const tarball = () => join(outside, packed.filename)

async function newProject(name, ...packages) {
  const project = join(outside, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  await run('npm', ['install', '--no-audit', '--no-fund', ...packages], project)
  return project
}

test('the tarball holds only what users need', () => {
  const built = /^(packages\/\w+\/)?dist\/[\w/-]+\.(c?js|js\.map|css|(css\.)?d\.c?ts)$/
  const others = packed.files.filter(({ path }) => !built.test(path))
  const manual = pages.filter((page) => !/^(CONTRIBUTING|docs\/contributing)/.test(page))
  expect(others.map(({ path }) => path).sort()).toEqual(['LICENSE', ...manual, 'package.json'].sort())
})

test('publint and are-the-types-wrong find nothing', async () => {
  const tool = (name, ...args) => run(join(root, 'test/node_modules/.bin', name), args)
  expect(await tool('publint', 'run', tarball(), '--strict')).toContain('All good')
  // It takes each entry for a module, which a stylesheet is not.
  expect(await tool('attw', tarball(), '--no-color', '--exclude-entrypoints', 'ui.css')).toContain('No problems found')
})

describe('in a project without React', () => {
  let project
  const printedBy = (program) => run('node', ['--input-type=module', '-e', program], project)

  beforeAll(async () => {
    project = await newProject('plain', tarball())
  })

  test('the core installs and runs', async () => {
    const program = "import { Model } from 'nestform'; console.log(JSON.stringify(new (Model.define({}))({ a: 1 })))"
    expect(await printedBy(program)).toBe('{"a":1}\n')
    expect(existsSync(join(project, 'node_modules/react'))).toBe(false)
  })

  test('a warning leads to a heading in a file that is installed', async () => {
    const program = `import { field, Model } from 'nestform'
      console.warn = console.log
      new (Model.define({ day: field.date() }))({ id: 1, day: 'soon' })`
    const [, heading, file] = /See "(.+)" in (\S+)\.$/m.exec(await printedBy(program))
    expect(readFileSync(join(project, file), 'utf8')).toContain(`\n## ${heading}\n`)
  })
})

test.each([
  ['tarball', tarball],
  ['git', () => `git+${pathToFileURL(repository)}`],
])("the guide's classes and form compile and run in a project that installs from %s", async (name, source) => {
  const project = await newProject(
    name,
    source(),
    'mobx',
    'react',
    'react-dom',
    '@types/react',
    '@types/react-dom',
    '@types/node@20',
  )
  const main = `import { deepStrictEqual } from 'node:assert'
    import { renderToString } from 'react-dom/server'
    import { readFileSync } from 'node:fs'
    import { Form } from 'nestform/ui'
    import { Editor } from './editor.js'
    import { Post } from './models.js'
    const post = new Post({ id: 1, title: 'Hello', comments: [{ id: 5, body: 'First' }] })
    post.comments.remove(post.comments.at(0))
    deepStrictEqual(post.toJSON({ nested: true }), { id: 1, title: 'Hello', comments_attributes: [{ id: 5, body: 'First', _destroy: true }] })
    post.undo()
    deepStrictEqual(post.comments.length, 1)
    // @ts-expect-error: the types are real, and not \`any\`.
    post.titel
    console.log(renderToString(<Editor data={post.toJSON()} />))
    console.log(renderToString(<Form of={post} />))
    console.log(readFileSync(new URL(import.meta.resolve('nestform/ui.css')), 'utf8'))`
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    jsx: 'react-jsx',
    types: ['node'],
    skipLibCheck: true,
  }
  for (const file of ['models.ts', 'editor.tsx'])
    writeFileSync(join(project, file), exampleNamed(file).replace("'./models'", "'./models.js'"))
  writeFileSync(join(project, 'main.tsx'), main)
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  for (const { tsc } of compilers) await run(tsc, [], project)
  const [hooks, ui, ...css] = (await run('node', ['main.js'], project)).split('\n')
  for (const html of [hooks, ui])
    expect(html).toMatch(/name="post\[comments_attributes\]\[0\]\[body\]"[^>]*value="First"/)
  expect(css.join('\n')).toContain('.nf-form')
})
