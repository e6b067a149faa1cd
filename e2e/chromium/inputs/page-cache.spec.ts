import { expect } from '@playwright/test'
import { test as base } from '../support/article.ts'

const test = base.extend({
  // Playwright turns the back/forward cache off.
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, ignoreDefaultArgs: ['--disable-back-forward-cache'] }),
    { scope: 'worker' },
  ],
})

test('shows and saves every edit of a page from the back/forward cache', async ({ article, articles, page }) => {
  await article.open()
  for (const name of ['pinned', 'task 2']) await article.input(name).check()
  await article.input('status').selectOption('published')
  // Playwright loses track of a page that comes from the cache, so the browser is asked directly.
  const session = await page.context().newCDPSession(page)
  const run = async (expression: string) =>
    (await session.send('Runtime.evaluate', { expression, returnByValue: true }).catch(() => undefined))?.result.value
  await run('addEventListener("pageshow", (event) => { window.isCached = event.persisted }); location = "/articles"')
  await expect.poll(() => run('location.pathname + document.readyState')).toBe('/articlescomplete')
  await run('history.back()')
  await expect.poll(() => run('window.isCached')).toBe(true)

  expect(await run('Object.fromEntries(new FormData(document.forms[0]))')).toMatchObject({
    'article[pinned]': 'true',
    'article[status]': 'published',
    'article[tasks_attributes][1][is_done]': 'true',
  })
  await run('document.forms[0].requestSubmit()')
  const tasks_attributes = [false, true, false].map((is_done) => ({ is_done }))
  await expect
    .poll(() => articles.saves)
    .toMatchObject([{ article: { pinned: true, status: 'published', tasks_attributes } }])
})
