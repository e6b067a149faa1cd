import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, type Locator, type Page } from '@playwright/test'
import type { Plugin } from 'vite'
import { exampleNamed } from '../../../test/examples.ts'
import { type InertiaServer, startInertia } from '../../servers/inertia.ts'
import { BOOT_TIMEOUT, test as base } from '../support/checks.ts'
import { serveSite } from '../support/site.ts'

const root = fileURLToPath(new URL('page', import.meta.url))

/** The cookies that e2e/servers/inertia reads. With `redirect` it uses its varied controller, and else the manual's. */
interface Setup {
  /** Where a successful save leads. `ID` stands for the post's. */
  redirect?: string
  flash?: true
  expired?: 'page' | 'html'
  forbidden?: true
  /** Leaves the foreign key out of the surveys' permit list. */
  no_moves?: true
  render_errors?: true
  gem?: 'props' | 'save_form'
  /** Has the page submit through a form action. */
  action?: true
  /** The name of the index's prop. */
  list?: string
  /** The assets' version, which is 1 at first. */
  version?: number
  /** The rest are for the pages under /described and /whole, which save with `save_form` unless they have a `redirect`. */
  locale?: 'de'
  editor?: true
  prop?: 'plain' | 'lambda' | 'deferred'
  /** How the page is refused, after its props have been made. */
  refusal?: 'redirect' | 'status'
}

interface StoredPost {
  title: string
  comments: string[]
  tagIds: number[]
  image: string | null
  author: string | null
  publishAt: string | null
}

export class Blog {
  readonly title: Locator
  readonly comments: Locator
  readonly status: Locator
  readonly alert: Locator
  readonly heading: Locator
  /** What the page has asked. */
  readonly questions: string[] = []
  agreesToLeave = false

  constructor(
    private readonly page: Page,
    private readonly url: string,
  ) {
    this.title = page.getByLabel('Title')
    this.comments = page.getByLabel('Comment')
    this.status = page.getByRole('status')
    this.alert = page.getByRole('alert')
    this.heading = page.getByRole('heading')
    page.on('dialog', (dialog) => {
      this.questions.push(dialog.message())
      return this.agreesToLeave ? dialog.accept() : dialog.dismiss()
    })
  }

  async setUp(setup: Setup): Promise<void> {
    const cookies = Object.entries(setup).map(([name, value]) => ({ name, value: String(value), url: this.url }))
    await this.page.context().addCookies(cookies)
  }

  async open(path: string, setup: Setup = {}): Promise<void> {
    await this.setUp(setup)
    await this.page.goto(path)
  }

  click(name: string): Promise<void> {
    return this.page.getByText(name, { exact: true }).click()
  }

  async addComment(body: string): Promise<void> {
    await this.click('Add a comment')
    await this.comments.last().fill(body)
  }

  /** Lets the next save reach Rails, or not, and answers it as a proxy that has given up. */
  async loseNextSave({ arrives }: { arrives: boolean }): Promise<void> {
    let isLost = false
    await this.page.route('**/posts/1', async (route) => {
      if (isLost) return route.fallback()
      isLost = true
      if (arrives) await route.fetch({ maxRedirects: 0 })
      await route.fulfill({ status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' })
    })
  }

  async stored(): Promise<StoredPost[]> {
    return (await this.page.request.get('/stored')).json()
  }

  /** The comments of the first post, after the three that it is seeded with. */
  async addedComments(): Promise<string[] | undefined> {
    return (await this.stored())[0]?.comments.filter((body) => body.startsWith('New'))
  }

  /** Checks the ids that `onSaved` has been called with. */
  async expectSaved(ids: number[]): Promise<void> {
    await expect.poll(() => this.page.evaluate('saved')).toEqual(ids)
  }

  async expectDrafts(keys: string[]): Promise<void> {
    await expect.poll(() => this.page.evaluate(() => Object.keys(localStorage))).toEqual(keys)
  }
}

/** Bundles the manual's two pages as if they were in page/. */
function documentedPages(): Plugin {
  const pages = new Map([
    [join(root, 'post-form.tsx'), exampleNamed('inertia-form.tsx')],
    [join(root, 'whole-form.tsx'), exampleNamed('whole-form.tsx')],
  ])
  return {
    name: 'documented pages',
    resolveId: (source) => (pages.has(join(root, source)) ? join(root, source) : undefined),
    load: (id) => pages.get(id),
  }
}

export const test = base.extend<{ blog: Blog }, { rails: InertiaServer }>({
  rails: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const build = { rolldownOptions: { input: join(root, 'main.jsx'), output: { entryFileNames: 'page.js' } } }
      const site = await serveSite({ root, configFile: false, build, plugins: [documentedPages()] })
      const rails = await startInertia(`${site.url}/page.js`)
      await use(rails)
      await rails.stop()
      await site.stop()
    },
    { scope: 'worker', timeout: BOOT_TIMEOUT },
  ],
  async baseURL({ rails }, use) {
    await use(rails.url)
  },
  async blog({ page, rails }, use) {
    await rails.reset()
    await use(new Blog(page, rails.url))
  },
})
