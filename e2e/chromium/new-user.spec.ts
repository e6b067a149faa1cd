import { appendFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, type Page } from '@playwright/test'
import { BOOT_TIMEOUT, test as base, expectError, invalidInputs } from './support/checks.ts'
import { ROOT, type Server, type Step, stepsOf, Terminal } from './support/new-app.ts'

// The app leaves out the gems that no other test has installed, since compiling them takes minutes.
const FEWER_GEMS = `--no-rc --skip-bundle --skip-git --skip-bootsnap --skip-dev-gems --skip-active-storage --skip-solid \
  --skip-docker --skip-kamal --skip-thruster --skip-ci --skip-rubocop --skip-brakeman --skip-bundler-audit \
  --skip-system-test`
const WITHOUT_DEBUGGER = `sed -i.bak '/gem "debug"/d' Gemfile`
const GIT_URL = 'file:///path/to/nestform'
const TOO_SHORT = 'is too short (minimum is 5 characters)'

interface User {
  /** What they give to `rails new` in place of `--api`. */
  kindOfApp: string
  addsSecondPage: boolean
  /** Installs the gem from a clone of this repository, and resolves with the Gemfile's line, given the tutorial's. */
  install(line: string, repository: string, terminal: Terminal): Promise<string>
}

const users: Record<string, User> = {
  'an API app, with the gem from the git URL': {
    kindOfApp: '--api',
    addsSecondPage: true,
    install: async (line, repository) => line.replace(GIT_URL, pathToFileURL(repository).href),
  },
  'a full app, with a built .gem': {
    kindOfApp: '--skip-javascript',
    addsSecondPage: false,
    async install(_line, repository, terminal) {
      await terminal.run('gem build && gem install --local --no-document *.gem', join(repository, 'packages/rails'))
      await rm(repository, { recursive: true })
      return 'gem "nestform-rails"\n'
    },
  },
}

/** The steps up to the first page, of which the last two start its servers, and those of the second page. */
async function partsOfTutorial(): Promise<[Step[], Step[]]> {
  const steps = await stepsOf('tutorial.md')
  const end = steps.findIndex(({ source }) => source.endsWith('run dev\n')) + 1
  return [steps.slice(0, end), steps.slice(end)]
}

/** `followTutorial` resolves with Vite's address. */
const test = base.extend<{ followTutorial(user: User): Promise<string> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async followTutorial({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
    const servers: Server[] = []
    await use(async (user) => {
      const terminal = await Terminal.open(folder)
      await follow(folder, terminal, user, servers)
      await checkApp(join(folder, 'blog'), terminal)
      return (servers.at(-1) as Server).url
    })
    await Promise.all(servers.map((server) => server.stop()))
    await rm(folder, { recursive: true, force: true })
  },
})

async function follow(folder: string, terminal: Terminal, user: User, servers: Server[]): Promise<void> {
  const [app, repository] = [join(folder, 'blog'), join(folder, 'nestform')]
  await terminal.copyRepository(repository)
  const tarball = await packBuild(folder, terminal)

  async function runCommands(source: string): Promise<void> {
    if (source.startsWith('rails new')) {
      await terminal.run(source.replace('--api', `${user.kindOfApp} ${FEWER_GEMS}`) + WITHOUT_DEBUGGER, folder)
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

  // The servers start once, when both pages are there.
  const [first, second] = await partsOfTutorial()
  for (const { file, source } of [...first.slice(0, -2), ...(user.addsSecondPage ? second : []), ...first.slice(-2)]) {
    if (!file) await runCommands(source)
    else if (file === 'Gemfile') await appendFile(join(app, file), await user.install(source, repository, terminal))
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

  // The gem's page opens with lines of this app's form, controller and classes. A second form adds to the imports.
  for (const { file = '', source } of (await stepsOf('gem.md')).slice(0, 3)) {
    const written = linesOf(await read(file === 'forms.ts' ? `frontend/src/${file}` : file))
    expect(written).toEqual(expect.arrayContaining(linesOf(source).filter((line) => !line.startsWith('import'))))
  }
}

function linesOf(source: string): string[] {
  return source.split('\n').filter((line) => line.trim())
}

/** Resolves with the status of the answer to the save that `submit` starts. */
async function statusOf(page: Page, submit: () => Promise<void>): Promise<number> {
  const answer = page.waitForResponse((response) => 'idempotency-key' in response.request().headers())
  await submit()
  return (await answer).status()
}

test('the tutorial takes as few commands and lines as it says', async () => {
  const [first, second] = await partsOfTutorial()
  const count = (steps: Step[]): number => steps.flatMap(({ source }) => linesOf(source)).length
  const [commands, lines] = [count(first.filter(({ file }) => !file)), count(first.filter(({ file }) => file))]
  expect(await readFile(join(ROOT, 'docs/tutorial.md'), 'utf8')).toContain(`${commands} commands and ${lines} lines`)
  expect(lines + count(second.filter(({ file }) => file))).toBeLessThanOrEqual(15)
})

function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name }).first().click()
}

async function tryPosts(page: Page, url: string): Promise<void> {
  const [title, comments] = [page.getByLabel('Title'), page.getByLabel('Body')]
  const add = async (body: string): Promise<void> => {
    await press(page, 'Add comment')
    await comments.last().fill(body)
  }
  const expectOnReload = async (body: string): Promise<void> => {
    await page.reload()
    await expect(title).toHaveValue('Hello')
    await expect(comments).toHaveValue(body)
  }

  await page.goto(url)
  await page.getByRole('link', { name: '/posts' }).click()
  await title.fill('Hello')
  // The page has its styles, and follows the system's colours.
  await expect(title).toHaveCSS('border-radius', '8px')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(page.locator('form')).toHaveCSS('color', 'rgb(232, 234, 242)')
  await add('First comment')
  expect(await statusOf(page, () => press(page, 'Save'))).toBe(201)
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  await expect(page).toHaveURL(`${url}/posts?id=1`)

  await add('Hm')
  expect(await statusOf(page, () => comments.last().press('Enter'))).toBe(422)
  await expectError(comments.nth(1), TOO_SHORT)
  await expect(invalidInputs(page)).toHaveCount(1)

  await comments.nth(1).fill('Second comment')
  await press(page, 'Remove')
  expect(await statusOf(page, () => press(page, 'Save'))).toBe(200)
  await expectOnReload('Second comment')

  // Live validation is a part that loads on use.
  await add('Hm')
  await title.click()
  await expectError(comments.nth(1), TOO_SHORT)
  const accepted = page.waitForResponse((response) => response.status() === 204)
  await comments.nth(1).fill('Only validated')
  await accepted
  await expect(invalidInputs(page)).toHaveCount(0)
  await expectOnReload('Second comment')
}

async function tryNewsletters(page: Page, url: string): Promise<void> {
  await page.request.post(`${url}/posts`, {
    data: { post: { title: 'Later' } },
    headers: { Accept: 'application/json' },
  })
  await page.goto(`${url}/newsletters`)
  const [posts, handles] = [page.getByRole('combobox', { name: 'Post' }), page.getByRole('button', { name: /^Move/ })]
  for (const label of ['Hello', 'Later']) {
    await press(page, 'Add item')
    await posts.last().selectOption({ label })
  }
  // Dragging loads on use too, with its library, and only then makes a row draggable while its handle is held.
  await expect(async () => {
    await handles.last().dispatchEvent('pointerdown')
    expect(await page.locator('[draggable="true"]').count()).toBe(1)
  }).toPass({ timeout: 20_000 })
  await handles.last().dispatchEvent('pointerup')
  await handles.last().press('ArrowUp')
  expect(await statusOf(page, () => press(page, 'Save'))).toBe(201)
  await expect(page).toHaveURL(`${url}/newsletters?id=1`)
  await page.reload()
  await expect(posts.locator('option:checked')).toHaveText(['Later', 'Hello'])
}

for (const [name, user] of Object.entries(users)) {
  test(`a new user follows the tutorial in ${name}`, async ({ page, followTutorial }) => {
    test.setTimeout(BOOT_TIMEOUT)
    const url = await followTutorial(user)
    page.on('dialog', (dialog) => dialog.accept())
    await tryPosts(page, url)
    if (user.addsSecondPage) await tryNewsletters(page, url)
  })
}
