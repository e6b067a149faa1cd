import { expect, type Locator, type Page } from '@playwright/test'
import { ArticleSite } from './article-site.ts'
import { test as base } from './checks.ts'

/** The page of inputs/article-page. */
export class ArticlePage {
  readonly status: Locator

  constructor(
    private readonly page: Page,
    private readonly site: ArticleSite,
  ) {
    this.status = page.getByRole('status')
  }

  async open(options?: Parameters<ArticleSite['url']>[0]): Promise<void> {
    await this.page.goto(this.site.url(options))
    await this.hydrate()
  }

  /** Starts React if the page has left that to the test, and waits for it. */
  async hydrate(): Promise<void> {
    await this.page.evaluate('window.hydrate?.()')
    await expect(this.page.getByRole('heading', { name: 'Article' })).toBeVisible()
  }

  input(name: string): Locator {
    return this.page.getByLabel(name, { exact: true })
  }

  press(name: string): Promise<void> {
    return this.page.getByRole('button', { name, exact: true }).click()
  }

  /** The labels of the boxes and radio buttons that are ticked. */
  ticked(): Promise<unknown[]> {
    const labelsOf = (all: HTMLInputElement[]) => all.map((each) => each.ariaLabel ?? each.labels?.[0]?.textContent)
    return this.page.locator('input:checked').evaluateAll(labelsOf)
  }

  /** Checks that one save has come since the last check, and that it has these values. */
  async expectSave(article: object, params: object = {}): Promise<void> {
    await expect.poll(() => this.site.saves).toMatchObject([{ article, ...params }])
    this.site.saves = []
    await expect(this.status).not.toHaveText(/^saving/i)
  }
}

export const test = base.extend<{ article: ArticlePage }, { articles: ArticleSite }>({
  articles: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await new ArticleSite().start()
      await use(site)
      await site.stop()
    },
    { scope: 'worker' },
  ],
  async article({ page, articles }, use) {
    articles.reset()
    await use(new ArticlePage(page, articles))
  },
})
