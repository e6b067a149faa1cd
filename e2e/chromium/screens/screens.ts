import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, type Locator, type Page } from '@playwright/test'
import { railsGemfile } from '../../../test/support/ruby.mjs'
import { startTestServer } from '../../servers/test-server.ts'
import { BOOT_TIMEOUT, test as base, expectAccessible } from '../support/checks.ts'
import { serveSite } from '../support/site.ts'

type Row = Record<string, string | number | null>

interface Servers {
  url: string
  /** Where the gem has written the classes. */
  typesPath: string
  /** What the database holds. With `changes`, after writing those. */
  stored(table: string, where?: Row, changes?: Row): Promise<Row[]>
}

export const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** A test of the donation and product screens on Rails with the gem. The app is in New York, and the browser is not. */
export const test = base.extend<{ stored: Servers['stored'] }, { servers: Servers }>({
  timezoneId: 'America/Los_Angeles',
  servers: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = await mkdtemp(join(tmpdir(), 'nestform-'))
      const typesPath = join(folder, 'forms.ts')
      const rails = await startTestServer({
        gemfile: railsGemfile('7.2'),
        cwd: pathOf('../../servers/screens'),
        env: { TYPES_PATH: typesPath },
        variation: {},
      })
      const site = await serveSite(
        {
          root: pathOf('page'),
          configFile: false,
          define: { 'import.meta.env.VITE_DIALECT': 'globalThis.dialect' },
          resolve: { dedupe: ['react', 'react-dom', 'mobx'] },
        },
        { '^/(donations|products|rails)': rails.url },
      )
      async function stored(table: string, where: Row = {}, changes?: Row): Promise<Row[]> {
        const url = `${rails.url}/tables/${table}?${new URLSearchParams(where as Record<string, string>)}`
        return (await fetch(url, changes && { method: 'PATCH', body: JSON.stringify(changes) })).json()
      }
      await use({ url: site.url, typesPath, stored })
      await Promise.all([site.stop(), rails.stop(), rm(folder, { recursive: true })])
    },
    { scope: 'worker', timeout: BOOT_TIMEOUT },
  ],
  baseURL: ({ servers }, use) => use(servers.url),
  stored: ({ servers }, use) => use(servers.stored),
})

type Scope = Page | Locator

export const input = (scope: Scope, label: string): Locator => scope.getByLabel(label, { exact: true })
export const button = (scope: Scope, name: string): Locator => scope.getByRole('button', { name, exact: true })
export const group = (scope: Scope, name: string): Locator => scope.getByRole('group', { name, exact: true })
export const status = (page: Page): Locator => page.locator('.nf-submit').getByRole('status')

export async function expectValues(inputs: Locator, values: string[]): Promise<void> {
  const read = () => inputs.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value))
  await expect.poll(read).toEqual(values)
}

/** Presses Tab, or Shift+Tab, until the focus is there. It fails for what a keyboard cannot reach. */
export async function tabTo(target: Locator): Promise<void> {
  // A handle, since finding the element again for each press is slow.
  const handle = await target.evaluateHandle((element) => element)
  const wayTo = (element: Element): string | undefined => {
    const focused = document.activeElement as Element
    if (focused === element) return undefined
    return focused.compareDocumentPosition(element) === Node.DOCUMENT_POSITION_PRECEDING ? 'Shift+Tab' : 'Tab'
  }
  for (let presses = 0; presses < 100; presses++) {
    const key = await handle.evaluate(wayTo)
    if (!key) return
    await target.page().keyboard.press(key)
  }
  throw new Error(`The Tab key does not reach ${target}.`)
}

/** Tabs to an input and types over what it holds, or picks the option of a select that begins so. */
export async function typeIn(target: Locator, text: string): Promise<void> {
  await tabTo(target)
  await target.page().keyboard.press('ControlOrMeta+a')
  await target.page().keyboard.type(text)
}

export async function pressOn(target: Locator, key = 'Enter'): Promise<void> {
  await tabTo(target)
  await target.page().keyboard.press(key)
}

export async function save(page: Page, [label, outcome] = ['Save', 'Saved']): Promise<void> {
  await pressOn(button(page, label))
  await expect(status(page)).toHaveText(outcome)
}

/** Checks the page as it is now: in light, in dark, and at a phone's width, where it must not scroll sideways. */
export async function expectUsable(page: Page, name: string): Promise<void> {
  const desktop = page.viewportSize() as { width: number; height: number }
  const looks = [
    { colorScheme: 'dark', size: desktop },
    { colorScheme: 'light', size: { width: 375, height: 800 } },
    { colorScheme: 'light', size: desktop },
  ] as const
  for (const { colorScheme, size } of looks) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize(size)
    // To look at them, set SCREENSHOTS to a folder.
    const { SCREENSHOTS } = process.env
    if (SCREENSHOTS)
      await page.screenshot({ path: join(SCREENSHOTS, `${name}-${colorScheme}-${size.width}.png`), fullPage: true })
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(size.width)
    await expectAccessible(page)
  }
}
