import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { stripVTControlCharacters } from 'node:util'
import { expect } from '@playwright/test'
import { BOOT_TIMEOUT, test as base } from './support/checks.ts'
import { DEMO_ROOT } from './support/demo.ts'
import { Editor, TITLE } from './support/editor.ts'

/** Runs a script of the demo on a free port, and resolves with the URL that it prints. */
type Start = (script: string) => Promise<string>

const test = base.extend<{ start: Start }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async start({}, use, info) {
    const env = { ...process.env, NODE_ENV: undefined, PORT: '0', DATA_FILE: info.outputPath('blog.json') }
    let stop = async (): Promise<unknown> => undefined
    await use((script) => {
      const npm = spawn('npm', ['run', script], { cwd: DEMO_ROOT, env, detached: true })
      const closed = once(npm, 'close')
      stop = () => {
        // Like Ctrl+C, this reaches npm and everything that it has started.
        if (npm.pid && npm.exitCode === null) process.kill(-npm.pid, 'SIGINT')
        return closed
      }
      return new Promise((resolve, reject) => {
        let output = ''
        const read = (chunk: Buffer): void => {
          output += stripVTControlCharacters(String(chunk))
          const url = /Local: +(\S+)\s/.exec(output)?.[1]
          if (url) resolve(url)
        }
        npm.stdout.on('data', read)
        npm.stderr.on('data', read)
        closed.then(() => reject(new Error(`npm run ${script} ended:\n${output}`)), reject)
      })
    })
    await stop()
  },
})

test('start serves the demo on the embedded API', async ({ page, start }) => {
  const url = await start('start')
  expect(new URL(url).hostname).toBe('127.0.0.1')
  const editor = await new Editor(page).open(url)
  await expect(editor.input('Title')).toHaveValue(TITLE)
  await editor.input('Title').fill('Kept in a file')
  await editor.saveAndReload()
  await expect(editor.input('Title')).toHaveValue('Kept in a file')

  await page.goto(`${url}?post=99`)
  await expect(page.getByRole('alert')).toContainText('no longer exists')
})

// This is the developer's own database, so the test only reads it.
test('start:rails serves the demo on Rails', async ({ page, start }) => {
  test.setTimeout(BOOT_TIMEOUT)
  const url = await start('start:rails')
  const response = page.waitForResponse(`${url}posts/1?_describe=1`)
  const editor = await new Editor(page).open(url)
  expect((await response).headers()).toHaveProperty('x-runtime')
  await expect(editor.input('Title')).toHaveValue((await (await response).json()).title)
})

test('start:gem serves the demo on the gem', async ({ page, start }) => {
  test.setTimeout(BOOT_TIMEOUT)
  const url = await start('start:gem')
  const response = page.waitForResponse(`${url}posts/1?_describe=1`)
  const editor = await new Editor(page).open(url)
  const post = await (await response).json()
  // The stock controller renders every column.
  expect(post).not.toHaveProperty('author_id')
  await expect(editor.input('Title')).toHaveValue(post.title)
  expect(post).toHaveProperty('_form')

  await page.getByRole('link', { name: 'Declaration' }).click()
  await expect(page.getByText('donation_form.rb')).toBeVisible()
  await expect(page.getByRole('button', { name: 'Add line item' })).toBeVisible()
})

base('start:rails says what to install when Ruby is missing', () => {
  const env = { PATH: test.info().outputPath('empty') }
  const { status, stderr } = spawnSync(process.execPath, ['start-rails.mjs'], { cwd: DEMO_ROOT, env, encoding: 'utf8' })
  expect(status).toBe(1)
  expect(stderr).toContain('The ruby command was not found. Install Ruby')
})
