import { appendFile, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, type Page } from '@playwright/test'
import { createServer } from 'vite'
import { BOOT_TIMEOUT, test as base, expectError, invalidInputs } from './support/checks.ts'
import { manualSteps, ROOT, Terminal } from './support/new-app.ts'

// The test stays off the network, so the app leaves out the gems that no other test has installed.
const OFFLINE = `--no-rc --skip-bundle --skip-git --skip-bootsnap --skip-dev-gems --skip-active-storage --skip-solid \
  --skip-docker --skip-kamal --skip-thruster --skip-ci --skip-rubocop --skip-brakeman --skip-bundler-audit`
const WITHOUT_DEBUGGER = `sed -i.bak '/gem "debug"/d' Gemfile`
const GENERATED = ['app/forms/post_form.rb', 'app/javascript/forms.ts']

/** Installs the gem from a clone of this repository, and resolves with the Gemfile's line, given the manual's. */
type Install = (line: string, repository: string, terminal: Terminal) => Promise<string>

const installs: Record<string, Install> = {
  async 'the git URL'(line, repository) {
    return line.replace('file:///path/to/nestform', pathToFileURL(repository).href)
  },
  async 'a built .gem'(_line, repository, terminal) {
    await terminal.run('gem build && gem install --local --no-document *.gem', join(repository, 'packages/rails'))
    await rm(repository, { recursive: true })
    return 'gem "nestform-rails"\n'
  },
}

/** `followManual` resolves with the address of the page. */
const test = base.extend<{ followManual(install: Install): Promise<string> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async followManual({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
    const stops: (() => Promise<unknown>)[] = [() => rm(folder, { recursive: true, force: true })]
    await use(async (install) => {
      const terminal = await Terminal.open(folder)
      const app = await makeApp(folder, terminal, install)
      const rails = await terminal.serve(app)
      stops.unshift(rails.stop)

      const configFile = join(app, 'vite.config.mjs')
      await writeFile(configFile, (await readFile(configFile, 'utf8')).replace('http://127.0.0.1:3000', rails.url))
      const server = { host: '127.0.0.1', port: 0 }
      const vite = await createServer({ root: app, cacheDir: join(folder, 'vite'), logLevel: 'error', server })
      stops.unshift(() => vite.close())
      return (await vite.listen()).resolvedUrls?.local[0] as string
    })
    for (const stop of stops) await stop()
  },
})

async function makeApp(folder: string, terminal: Terminal, install: Install): Promise<string> {
  const [app, repository] = [join(folder, 'blog'), join(folder, 'nestform')]
  await terminal.copyRepository(repository)

  for (const { language, file, source } of await manualSteps()) {
    const path = language.startsWith('ts') ? `app/javascript/${file}` : file
    if (path === 'Gemfile') await appendFile(join(app, path), await install(source, repository, terminal))
    else if (path && GENERATED.includes(path)) expect(await readFile(join(app, path), 'utf8')).toBe(source)
    else if (path) await writeFile(join(app, path), source)
    else if (source.startsWith('rails new'))
      await terminal.run(source.replace('\n', ` ${OFFLINE}\n`) + WITHOUT_DEBUGGER, folder)
    // install.test.ts proves `npm install`. The demo has the same packages, and the fixture starts the two servers.
    else if (source.startsWith('npm install'))
      await symlink(join(ROOT, 'apps/demo/node_modules'), join(app, 'node_modules'))
    else await terminal.run(source.replace('bundle install', 'bundle install --local'), app)
  }
  expect(await readFile(join(app, 'Gemfile.lock'), 'utf8')).toMatch(/^ {4}rails \(8\.1\./m)
  await terminal.run('bin/rails nestform:types CHECK=1', app)
  return app
}

/** Presses Save, and resolves with the status of the answer. */
async function save(page: Page): Promise<number> {
  const answer = page.waitForResponse((response) => 'idempotency-key' in response.request().headers())
  await page.getByRole('button', { name: 'Save' }).click()
  return (await answer).status()
}

test("the manual's steps have no permit list, view or errorIndex", async () => {
  const steps = await manualSteps()
  expect(steps.length).toBeGreaterThan(10)
  expect(JSON.stringify(steps)).not.toMatch(/permit|params\.expect|as_json|jbuilder|app\/views|errorIndex|index_errors/)
})

for (const [name, install] of Object.entries(installs)) {
  test(`a new user follows the manual, with the gem from ${name}`, async ({ page, followManual }) => {
    test.setTimeout(BOOT_TIMEOUT)
    const url = await followManual(install)
    const [title, comments] = [page.getByLabel('Title'), page.getByLabel('Comment')]
    const add = async (body: string): Promise<void> => {
      await page.getByRole('button', { name: 'Add a comment' }).click()
      await comments.last().fill(body)
    }
    const TOO_SHORT = 'is too short (minimum is 5 characters)'

    await page.goto(url)
    await title.fill('Hello')
    await add('First comment')
    expect(await save(page)).toBe(201)

    // Nobody has been in this row, so only a save can put an error on it.
    await page.getByRole('button', { name: 'Add a comment' }).click()
    expect(await save(page)).toBe(422)
    await expectError(comments.nth(1), TOO_SHORT)
    await expect(invalidInputs(page)).toHaveCount(1)

    await comments.nth(1).fill('Second comment')
    await comments.first().fill('First, edited')
    expect(await save(page)).toBe(200)

    await add('Hm')
    await title.focus()
    await expectError(comments.nth(2), TOO_SHORT)
    const accepted = page.waitForResponse((response) => response.status() === 204)
    await comments.nth(2).fill('Only validated')
    await accepted
    await expect(invalidInputs(page)).toHaveCount(0)

    await page.goto(`${url}?post=1`)
    await expect(title).toHaveValue('Hello')
    const bodies = await comments.evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ value }) => value))
    expect(bodies).toEqual(['First, edited', 'Second comment'])
  })
}
