import { fileURLToPath } from 'node:url'
import { expect, type Locator, type Page, type Request } from '@playwright/test'
import { test as base } from './checks.ts'
import { type Site, serveSite } from './site.ts'

/** The page's whole script, in the site's folder. */
export const SCRIPT = 'page.js'

/** The form of inputs/page, and a stand-in for its server. */
export class OrderPage {
  /** The saves that the page has sent. */
  readonly requests: Request[] = []
  /** Set these to have saves refused with a 422. */
  serverErrors: Record<string, string[]> | undefined
  readonly status: Locator

  constructor(private readonly page: Page) {
    this.status = page.getByRole('status')
  }

  async open(path: string): Promise<this> {
    await this.page.route('/orders/1', (route) => {
      this.requests.push(route.request())
      return route.fulfill(this.serverErrors ? { status: 422, json: this.serverErrors } : { status: 204 })
    })
    await this.page.goto(path)
    await expect(this.status).toBeVisible()
    return this
  }

  input(label: string): Locator {
    return this.page.getByLabel(label, { exact: true })
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** Checks what the model holds, as it would send it. */
  async expectValues(values: Record<string, unknown>): Promise<void> {
    await expect.poll(async () => JSON.parse(await this.page.locator('pre').innerText())).toMatchObject(values)
  }
}

/** A test of the page that has every kind of input. */
export const test = base.extend<{ form: OrderPage; names: boolean }, { site: Site }>({
  names: [true, { option: true }],
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const root = fileURLToPath(new URL('../inputs/page', import.meta.url))
      const build = { rolldownOptions: { output: { entryFileNames: SCRIPT } } }
      const site = await serveSite({ root, configFile: false, build })
      await use(site)
      await site.stop()
    },
    { scope: 'worker' },
  ],
  async baseURL({ site }, use) {
    await use(site.url)
  },
  async form({ page, names }, use) {
    await use(await new OrderPage(page).open(`/?names=${names}`))
  },
})
