import { appendFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, type Page } from '@playwright/test'
import { BOOT_TIMEOUT, test as base, expectError, invalidInputs } from './support/checks.ts'
import { ROOT, type Server, stepsOf, Terminal } from './support/new-app.ts'

// The app leaves out the gems that no other test has installed, since compiling them takes minutes.
const FEWER_GEMS = `--no-rc --skip-bundle --skip-git --skip-bootsnap --skip-dev-gems --skip-active-storage --skip-solid \
  --skip-docker --skip-kamal --skip-thruster --skip-ci --skip-rubocop --skip-brakeman --skip-bundler-audit`
const WITHOUT_DEBUGGER = `sed -i.bak '/gem "debug"/d' Gemfile`
const GIT_URL = 'file:///path/to/nestform'
const GENERATED = 'app/forms/post_form.rb'
const TOO_SHORT = 'is too short (minimum is 5 characters)'

/** Installs the gem from a clone of this repository, and resolves with the Gemfile's line, given the tutorial's. */
type Install = (line: string, repository: string, terminal: Terminal) => Promise<string>

const installs: Record<string, Install> = {
  async 'the git URL'(line, repository) {
    return line.replace(GIT_URL, pathToFileURL(repository).href)
  },
  async 'a built .gem'(_line, repository, terminal) {
    await terminal.run('gem build && gem install --local --no-document *.gem', join(repository, 'packages/rails'))
    await rm(repository, { recursive: true })
    return 'gem "nestform-rails"\n'
  },
}

/** `followTutorial` resolves with the address of the page. */
const test = base.extend<{ followTutorial(install: Install): Promise<string> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async followTutorial({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
    const servers: Server[] = []
    await use(async (install) => {
      const terminal = await Terminal.open(folder)
      await follow(folder, terminal, install, servers)
      await checkApp(join(folder, 'blog'), terminal)
      return (servers.at(-1) as Server).url
    })
    await Promise.all(servers.map((server) => server.stop()))
    await rm(folder, { recursive: true, force: true })
  },
})

async function follow(folder: string, terminal: Terminal, install: Install, servers: Server[]): Promise<void> {
  const [app, repository] = [join(folder, 'blog'), join(folder, 'nestform')]
  await terminal.copyRepository(repository)
  const tarball = await packBuild(folder, terminal)

  async function runCommands(source: string): Promise<void> {
    if (source.startsWith('rails new')) {
      await terminal.run(source.replace('\n', ` ${FEWER_GEMS}\n`) + WITHOUT_DEBUGGER, folder)
    } else if (source.startsWith('bin/rails server')) {
      const rails = await terminal.serve(`${source.trim()} --binding=127.0.0.1 --port=0`, app)
      servers.push(rails)
      const config = join(app, 'frontend/vite.config.ts')
      const parts = (await readFile(config, 'utf8')).split('http://127.0.0.1:3000')
      expect(parts, 'the proxy must lead to this Rails').toHaveLength(2)
      await writeFile(config, parts.join(rails.url))
    } else if (source.endsWith('run dev\n')) {
      servers.push(await terminal.serve(`${source.trim()} -- --host 127.0.0.1 --port 0`, app))
    } else {
      const commands = source.replace('bundle install', 'bundle install --local').replace(`git+${GIT_URL}`, tarball)
      await terminal.run(commands, app)
    }
  }

  for (const { file, source } of await stepsOf('tutorial.md')) {
    if (!file) await runCommands(source)
    else if (file === 'Gemfile') await appendFile(join(app, file), await install(source, repository, terminal))
    else if (file === GENERATED) expect(await readFile(join(app, file), 'utf8')).toBe(source)
    else await writeFile(join(app, file), source)
  }
}

/** From git, npm would build the package again, which takes a minute and which install.test.ts proves. */
async function packBuild(folder: string, terminal: Terminal): Promise<string> {
  const { scripts, ...manifest } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'))
  const copy = join(folder, 'package')
  await terminal.run(`mkdir '${copy}' && tar -cf - packages/*/dist | tar -xf - -C '${copy}'`, ROOT)
  await writeFile(join(copy, 'package.json'), JSON.stringify(manifest))
  return join(copy, (await terminal.run('npm pack --silent', copy)).trim())
}

async function checkApp(app: string, terminal: Terminal): Promise<void> {
  const read = (file: string): Promise<string> => readFile(join(app, file), 'utf8')
  expect(await read('Gemfile.lock')).toMatch(/^ {4}rails \(8\.1\./m)
  await terminal.run('bin/rails nestform:types CHECK=1 && npm --prefix frontend run build', app)

  // The gem's page opens with this app's form, controller and classes.
  const [form, controller, classes] = await stepsOf('gem.md')
  for (const step of [form, controller]) expect(await read(step?.file as string)).toContain(step?.source)
  expect(await read('frontend/src/forms.ts')).toContain(classes?.source)
}

/** Resolves with the status of the answer to the save that `submit` starts. */
async function statusOf(page: Page, submit: () => Promise<void>): Promise<number> {
  const answer = page.waitForResponse((response) => 'idempotency-key' in response.request().headers())
  await submit()
  return (await answer).status()
}

test('the tutorial has no permit list, view or errorIndex', async () => {
  const steps = await stepsOf('tutorial.md')
  expect(steps.length).toBeGreaterThan(10)
  expect(JSON.stringify(steps)).not.toMatch(/permit|params\.expect|as_json|jbuilder|app\/views|errorIndex|index_errors/)
})

for (const [name, install] of Object.entries(installs)) {
  test(`a new user follows the tutorial, with the gem from ${name}`, async ({ page, followTutorial }) => {
    test.setTimeout(BOOT_TIMEOUT)
    const url = await followTutorial(install)
    const [title, comments, status] = [page.getByLabel('Title'), page.getByLabel('Comment'), page.getByRole('status')]
    const press = (button: string): Promise<void> => page.getByRole('button', { name: button }).first().click()
    const add = async (body: string): Promise<void> => {
      await press('Add a comment')
      await comments.last().fill(body)
    }
    const expectOnReload = async (body: string): Promise<void> => {
      await page.reload()
      await expect(title).toHaveValue('Hello')
      await expect(comments).toHaveValue(body)
    }

    await page.goto(url)
    await title.fill('Hello')
    await add('First comment')
    await expect(status).toHaveText('Not saved')
    expect(await statusOf(page, () => press('Save'))).toBe(201)
    await expect(status).toHaveText('Saved')
    await expect(page).toHaveURL(`${url}/?post=1`)

    // Its input has not been left, so only the save can put an error on it.
    await add('Hm')
    expect(await statusOf(page, () => comments.last().press('Enter'))).toBe(422)
    await expectError(comments.nth(1), TOO_SHORT)
    await expect(invalidInputs(page)).toHaveCount(1)

    await comments.nth(1).fill('Second comment')
    await press('Remove')
    expect(await statusOf(page, () => press('Save'))).toBe(200)
    await expectOnReload('Second comment')

    await add('Hm')
    await title.click()
    await expectError(comments.nth(1), TOO_SHORT)
    const accepted = page.waitForResponse((response) => response.status() === 204)
    await comments.nth(1).fill('Only validated')
    await accepted
    await expect(invalidInputs(page)).toHaveCount(0)
    await expectOnReload('Second comment')
  })
}
