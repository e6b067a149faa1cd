import { rm } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import type { Page } from '@playwright/test'
import { writeExamples } from '../../../test/examples.ts'
import { test as base } from '../support/checks.ts'
import { type Site, serveSite } from '../support/site.ts'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** A recipe's page, and a stand-in for its server. */
export class Recipe {
  /** The bodies of the saves that the page has sent. */
  readonly saves: unknown[] = []
  /** Set these to have saves refused with a 422. */
  serverErrors: Record<string, string[]> | undefined
  /** The saved record, which a save that adds rows needs for their ids. */
  answer: object | undefined

  constructor(private readonly page: Page) {}

  async open(recipe: string, data: object = {}): Promise<void> {
    await this.page.route(/\/(invoices|jobs|posts|talks)\/1$/, (route) => {
      if (route.request().method() === 'GET') return route.fallback()
      this.saves.push(route.request().postDataJSON())
      if (this.serverErrors) return route.fulfill({ status: 422, json: this.serverErrors })
      return route.fulfill(this.answer ? { json: this.answer } : { status: 204 })
    })
    await this.page.goto(`/?${new URLSearchParams({ recipe, data: JSON.stringify(data) })}`)
  }

  save(): Promise<void> {
    return this.page.getByRole('button', { name: 'Save' }).click()
  }
}

/** A test that runs the manual's recipes and kits as they are printed. */
export const test = base.extend<{ recipe: Recipe }, { site: Site }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const docs = writeExamples()
      const libraries = ['@radix-ui/themes', '@tanstack/react-query']
      const alias = {
        docs,
        ...Object.fromEntries(libraries.map((name) => [name, path(`../../../test/node_modules/${name}`)])),
      }
      const site = await serveSite({ root: path('page'), configFile: false, resolve: { alias } }).finally(() =>
        rm(docs, { recursive: true }),
      )
      await use(site)
      await site.stop()
    },
    { scope: 'worker' },
  ],
  async baseURL({ site }, use) {
    await use(site.url)
  },
  async recipe({ page }, use) {
    await use(new Recipe(page))
  },
})
