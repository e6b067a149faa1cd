import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { type BrowserContext, expect, type Page } from '@playwright/test'
import { test as base, expectAccessible } from '../support/checks.ts'
import { type Site, serveSite } from '../support/site.ts'

const test = base.extend({
  // Playwright turns the back/forward cache off.
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] }),
    { scope: 'worker' },
  ],
})

let site: Site
/** The bodies of the saved comments. */
let saved: string[]

const server = createServer(async (request, response) => {
  if (request.method === 'PATCH') {
    const { post } = (await json(request)) as { post: { comments_attributes?: { id?: number; body: string }[] } }
    saved.push(...(post.comments_attributes ?? []).filter(({ id }) => !id).map(({ body }) => body))
  }
  const comments = saved.map((body, index) => ({ id: index + 1, body }))
  response.setHeader('Content-Type', 'application/json')
  response.end(JSON.stringify({ id: 1, title: 'Hello', is_linked: false, link: null, cover: null, comments }))
})

test.beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const proxy = { '/posts': `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
  site = await serveSite({ root: fileURLToPath(new URL('page', import.meta.url)), configFile: false }, proxy)
})
test.beforeEach(() => {
  saved = []
})
test.afterAll(async () => {
  await site?.stop()
  server.close()
})

class Tab {
  /** The kinds of the dialogs that the page has shown. Each is accepted. */
  readonly dialogs: string[] = []

  constructor(readonly page: Page) {
    page.on('dialog', (dialog) => this.dialogs.push(dialog.type()) && dialog.accept())
  }

  static async open(context: BrowserContext, hash = ''): Promise<Tab> {
    const tab = new Tab(await context.newPage())
    await tab.page.goto(site.url + hash)
    return tab
  }

  async add(body: string): Promise<void> {
    await this.page.getByRole('button', { name: 'Add comment' }).click()
    await this.page.getByLabel('Body').last().fill(body)
    await this.expectStored(body)
  }

  async save(): Promise<void> {
    await this.page.getByRole('button', { name: 'Save' }).click()
    await expect(this.page.getByRole('status').filter({ hasText: /^Saved$/ })).toBeVisible()
  }

  async expectRows(bodies: string[]): Promise<void> {
    const values = (inputs: HTMLInputElement[]) => inputs.map(({ value }) => value)
    await expect.poll(() => this.page.getByLabel('Body').evaluateAll(values)).toEqual(bodies)
  }

  async expectStored(text: string): Promise<void> {
    await expect.poll(() => this.page.evaluate(() => Object.values(localStorage).join())).toContain(text)
  }

  async expectNoDrafts(): Promise<void> {
    await expect.poll(() => this.page.evaluate(() => Object.keys(localStorage))).toEqual([])
  }
}

for (const hasLocks of [true, false]) {
  test(`each tab keeps its own draft, ${hasLocks ? 'with' : 'without'} Web Locks`, async ({ context }) => {
    if (!hasLocks) await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'locks'))
    const first = await Tab.open(context)
    expect(await first.page.evaluate(() => 'locks' in navigator)).toBe(hasLocks)
    await first.add('First')

    // Its own draft is written only once it has looked for one to restore.
    const second = await Tab.open(context)
    await second.add('Second')
    await second.expectRows(['Second'])
    await second.save()
    await second.expectStored('First')

    await second.add('Third')
    await first.page.close()
    await second.page.reload()
    await second.expectRows(['Second', 'Third'])

    const third = await Tab.open(context)
    await third.expectRows(['Second', 'First'])
    await third.save()
    const crashed = second.page.waitForEvent('crash')
    const session = await context.newCDPSession(second.page)
    session.send('Page.crash').catch(() => {})
    await crashed

    await third.page.reload()
    await third.expectRows(['Second', 'First', 'Third'])
    await third.save()
    await third.expectNoDrafts()
    expect(saved).toEqual(['Second', 'First', 'Third'])
  })
}

test('a page from the back/forward cache keeps its work, unless another tab has restored it', async ({ context }) => {
  const first = await Tab.open(context, '#unguarded')
  const { page } = first
  await first.add('First')
  await page.evaluate(() => {
    addEventListener('pageshow', () => Object.assign(window, { returns: Reflect.get(window, 'returns') + 1 }))
    Object.assign(window, { returns: 0 })
  })
  // Playwright loses track of a page that comes from the cache, so the browser is asked directly.
  const session = await context.newCDPSession(page)
  const run = async (expression: string) =>
    (await session.send('Runtime.evaluate', { expression, returnByValue: true }).catch(() => undefined))?.result.value
  const state = () => run('[window.returns, ...[...document.querySelectorAll("[name*=body]")].map((row) => row.value)]')
  const leave = async () => {
    await run('location.search = "away"')
    await expect.poll(() => run('location.search + document.readyState')).toBe('?awaycomplete')
  }

  await leave()
  await run('history.back()')
  await expect.poll(state).toEqual([1, 'First'])
  const second = await Tab.open(context)
  await second.add('Second')
  await second.expectRows(['Second'])
  await second.save()

  await leave()
  await second.page.reload()
  await second.expectRows(['Second', 'First'])
  await run('history.back()')
  await expect.poll(state).toEqual([2])
  await second.save()
  await second.expectNoDrafts()
})

test('a draft says which file it could not keep, and keeps a hidden edit', async ({ context }) => {
  const tab = await Tab.open(context)
  const { page } = tab
  const notice = page.getByRole('alert')
  const pick = () =>
    page.getByLabel('Cover').setInputFiles({ name: 'loaf.png', mimeType: 'image/png', buffer: Buffer.from('x') })
  // A browser asks only on a page that the person has used.
  await page.getByLabel('Title').click()
  await pick()
  await tab.expectStored('loaf.png')
  await page.reload()
  expect(tab.dialogs).toEqual(['beforeunload'])
  await expect(notice).toHaveText('Cover: The draft could not keep “loaf.png”. Pick it again. Discard')
  await expectAccessible(page)
  await pick()
  await expect(notice).toHaveCount(0)
  await page.reload()
  await notice.getByRole('button').click()
  await expect(notice).toHaveCount(0)
  await tab.expectNoDrafts()

  await page.getByLabel('Linked').check()
  await page.getByLabel('Link', { exact: true }).fill('/bread')
  await page.getByLabel('Linked').uncheck()
  await page.reload()
  await expect(notice).toContainText('are back')
  await page.getByLabel('Linked').check()
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue('/bread')
  await page.getByLabel('Linked').uncheck()
  await tab.save()
  await tab.expectNoDrafts()
})
