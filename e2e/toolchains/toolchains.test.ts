import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, expect as expectOnPage } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { chromiumLaunchOptions } from '../../test/support/chromium.mjs'
import { compilers, run } from '../../test/tools.ts'
import { vendor } from './import-map.ts'
import { installProject, newFolder, SPECIFIERS } from './project.ts'
import { serveNext, servePage } from './servers.ts'

const MODES = ['development', 'production']
const CORE_MODEL = /packages\/core\/\w+\/model\./
const STYLESHEET = '<link rel="stylesheet" href="/main.css">'
const project = newFolder()
const inProject = (path) => join(project, path)
const tool = (name, ...args) => run(inProject(`node_modules/.bin/${name}`), args, project)
const soon = expectOnPage.configure({ timeout: 20_000 })
let browser

beforeAll(async () => {
  await installProject(project)
  browser = await chromium.launch(chromiumLaunchOptions())
})
afterAll(async () => {
  await browser?.close()
  rmSync(project, { recursive: true, force: true })
})

/** Opens a page, and lists what it throws or warns of, and the paths that it loads. */
async function open(url) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const problems = []
  const paths = []
  page.on('pageerror', (error) => problems.push(error.stack))
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()))
  page.on('request', (request) => paths.push(new URL(request.url()).pathname))
  await page.goto(url)
  return { page, problems, paths }
}

/** Adds a row to the form of project/src, fails its rule, and saves. Only development has the devtools. */
async function expectWorkingForm({ page, problems }, mode) {
  expect(problems).toEqual([])
  const sent = []
  await page.route('**/posts/1', (route) => {
    sent.push(route.request().postDataJSON())
    const comments = [
      { id: 5, body: 'First' },
      { id: 6, body: 'Second, as stored' },
    ]
    return route.fulfill({ json: { id: 1, title: 'Hello', comments } })
  })
  const form = page.locator('form').first()
  const body = form.getByLabel('body').nth(1)
  await soon(form.getByRole('status')).toHaveText('Saved')
  await form.getByText('Add').click()
  await form.getByRole('button', { name: 'Save' }).click()
  await soon(body).toHaveAccessibleDescription("can't be blank")
  await body.fill('Second')
  await form.getByRole('button', { name: 'Save' }).click()
  await soon(body).toHaveValue('Second, as stored')
  await soon(form.getByRole('status')).toHaveText('Saved')
  expect(sent).toMatchObject([{ post: { comments_attributes: [{ id: 5 }, { body: 'Second' }] } }])
  await soon(form.getByLabel('nestform devtools')).toHaveCount(mode === 'development' ? 1 : 0)
  expect(problems).toEqual([])
}

/** Uses each part of the order's form whose code loads on use: the combobox's keys, dragging, pasting and the draft. */
async function expectWorkingUI({ page, problems }) {
  const form = page.locator('.nf-form')
  const rows = form.locator('.nf-row')
  const items = rows.getByLabel('Item')
  // A minifier may rewrite light-dark(), and a colour that it has broken is transparent: rgba(0, 0, 0, 0).
  await soon(form.getByRole('button', { name: 'Save' })).toHaveCSS('background-color', /^rgb\(/)
  await soon(form.locator('[data-drop-target-for-element]')).toHaveCount(1)

  const customer = form.getByRole('combobox')
  await customer.click()
  await soon(form.getByRole('option')).toHaveText(['Ada', 'Grace'])
  await soon(async () => {
    await customer.press('ArrowUp')
    expect(await form.getByRole('option', { selected: true }).allTextContents()).toEqual(['Grace'])
  }).toPass()
  await customer.press('Enter')
  await soon(customer).toHaveValue('Grace')

  await form.getByLabel('Move line 2', { exact: true }).dragTo(rows.first(), { targetPosition: { x: 20, y: 4 } })
  await soon(items.first()).toHaveValue('Tea')
  await items.last().evaluate((input) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'Rice\t3\nSalt\t4')
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  })
  await soon(items.nth(2)).toHaveValue('Salt')
  await soon.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain('Salt')
  expect(problems).toEqual([])
}

function hasDevtools(folder) {
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))
  return scripts.some((name) => readFileSync(join(folder, name), 'utf8').includes('nestform devtools'))
}

test('Jest runs models and forms as CommonJS, with no setting', async () => {
  const report = JSON.parse(await tool('jest', '--json', '--runInBand'))
  expect(report).toMatchObject({ success: true, numPassedTests: 6 })
})

test('Node loads one copy for import and require', async () => {
  expect((await run('node', ['src/mixed.mjs', ...SPECIFIERS], project)).trim().split('\n')).toEqual(SPECIFIERS)
})

test.each([
  ['5.9', 'commonjs', 'node'],
  ['5.9', 'node16', 'node16'],
  ['7', 'nodenext', 'nodenext'],
  ['7', 'preserve', 'bundler'],
])(
  'TypeScript %s finds one set of types under module %s and moduleResolution %s',
  async (version, module, resolution) => {
    const { tsc } = compilers.find((each) => each.version === version)
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'esnext',
      types: [],
      module,
      moduleResolution: resolution,
    }
    writeFileSync(inProject('types/tsconfig.json'), JSON.stringify({ compilerOptions }))
    expect(await run(tsc, ['-p', 'types'], project)).toBe('')
  },
)

const bundlers = {
  esbuild(entry, mode, folder) {
    const options = ['--bundle', '--sourcemap', '--log-level=error', `--outfile=${folder}/main.js`]
    return tool('esbuild', entry, ...options, ...(mode === 'production' ? ['--minify'] : []))
  },
  // The project stays on 5.113: the minifier of 5.114.1 breaks React, which then renders nothing even on its own.
  webpack: (entry, mode, folder) => run('node', ['webpack.js', entry, mode, folder], project),
}

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  async function bundle(name, mode) {
    const folder = inProject(`out/${bundler}-${name}-${mode}`)
    await bundlers[bundler](`./src/${name}.mjs`, mode, folder)
    const { sources } = JSON.parse(readFileSync(join(folder, 'main.js.map'), 'utf8'))
    return { folder, sourcesLike: (pattern) => sources.filter((source) => pattern.test(source)) }
  }

  test.each(MODES)('bundles one copy for import and require, in %s', async (mode) => {
    const { folder, sourcesLike } = await bundle('styled', mode)
    const visit = await open(await servePage(`${STYLESHEET}<script defer src="/main.js"></script>`, folder))
    await expectWorkingForm(visit, mode)
    await expectWorkingUI(visit)
    // esbuild makes one file unless it is asked to split.
    if (bundler === 'webpack') expect(sourcesLike(/combobox-nav|pragmatic-drag-and-drop|\/paste\./)).toEqual([])
    expect(sourcesLike(CORE_MODEL)).toHaveLength(1)
    expect(sourcesLike(/nestform\/.*\.cjs$/)).toEqual([])
  })

  test('leaves out the devtools, and what is not imported', async () => {
    const { folder, sourcesLike } = await bundle('unmixed', 'production')
    expect(sourcesLike(CORE_MODEL)).toHaveLength(1)
    expect(sourcesLike(/\/immer\/|\/drafts\/|\/history\.|\/inspect\/|\/parse-(date|time)\./)).toEqual([])
    expect(hasDevtools(folder)).toBe(false)
  })
})

test.each(MODES)('an import map loads each entry in one request, in %s', async (mode) => {
  const folder = inProject(`out/import-map-${mode}`)
  const imports = await vendor(project, mode, folder)
  for (const name of ['main', 'post', 'post-form', 'order-form']) {
    writeFileSync(join(folder, `${name}.mjs`), readFileSync(inProject(`src/${name}.mjs`)))
  }
  // A browser has no `require`.
  for (const name of ['comment.cjs', 'order.cjs']) {
    const module = readFileSync(inProject(`src/${name}`), 'utf8')
      .replace(/const (\{.*\}) = require\((.*)\)/, 'import $1 from $2')
      .replace(/const (\w+) = require\((.*)\)/, 'import * as $1 from $2')
      .replace('exports.', 'export const ')
    writeFileSync(join(folder, name), module)
  }
  const head = `${STYLESHEET}<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="/main.mjs"></script>`
  const visit = await open(await servePage(head, folder))
  await expectWorkingForm(visit, mode)
  await expectWorkingUI(visit)

  for (const specifier of SPECIFIERS) {
    const names = `import('${specifier}').then((all) => Object.keys(all).join())`
    const inNode = await run('node', ['-e', `${names}.then(console.log)`], project)
    expect(await visit.page.evaluate(names)).toBe(inNode.trim())
  }
  const isShared = `Promise.all([import('nestform'), import('nestform/backbone')])
    .then(([core, backbone]) => new backbone.NestedAttributesModel() instanceof core.Model)`
  expect(await visit.page.evaluate(isShared)).toBe(true)
  const hasSameTypes = `Promise.all([import('nestform'), import('nestform/field')])
    .then(([core, field]) => Object.entries(core.field).every(([name, type]) => field[name] === type))`
  expect(await visit.page.evaluate(hasSameTypes)).toBe(true)
  expect(hasDevtools(folder)).toBe(mode === 'development')
  const loaded = visit.paths.filter((path) => path.includes('nestform'))
  expect(loaded.sort()).toEqual(SPECIFIERS.map((specifier) => imports[specifier]).sort())
  expect(visit.problems).toEqual([])
})

test.each(MODES)('Next.js builds, renders on the server and hydrates with no warning, in %s', async (mode) => {
  const { url, output } = await serveNext(project, mode)
  const html = await (await fetch(url)).text()
  const reference = 'Symbol(react.client.reference)'
  expect(html).toContain(`<main data-field="${reference}" data-form="${reference}"><h1>Hello</h1>`)
  expect(html).toMatch(/name="post\[comments_attributes\]\[0\]\[body\]"[^>]*value="First"/)
  expect(html).toMatch(/name="order\[lines_attributes\]\[1\]\[item\]"[^>]*value="Tea"/)

  const visit = await open(url)
  await expectWorkingForm(visit, mode)
  await expectWorkingUI(visit)
  expect(hasDevtools(inProject('.next/static'))).toBe(mode === 'development')
  expect(output()).not.toMatch(/error|warning|nestform:/i)
})
