import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { ArticleSite } from '../chromium/support/article-site.ts'
import { KEYS } from './browser.ts'
import { type Page, soon } from './page.ts'

const { backspace, down, enter } = KEYS

/** Tests of the page that is rendered on the server, after those in e2e/chromium/inputs/screen.spec.ts. */
export function articleFlows(page: Page): void {
  const site = new ArticleSite()
  const isTicked = (name: string) => page.on(name, (input) => input.checked)

  async function hydrate(): Promise<void> {
    await page.run(() => window.hydrate?.())
    await soon(() => page.texts('h1')).toEqual(['Article'])
  }

  async function open(options): Promise<void> {
    await page.open(site.url(options))
    await hydrate()
  }

  async function expectSave(article: object, params = {}): Promise<void> {
    await soon(() => site.saves).toMatchObject([{ article, ...params }])
    site.saves = []
    await soon(() => page.texts('[role="status"]')).not.toEqual(['saving'])
  }

  beforeAll(() => site.start())
  beforeEach(() => site.reset())
  afterAll(() => site.stop())

  // Firefox loads a page that holds a lock anew, and restores its controls. WebKit keeps the page, with every edit.
  test.each(['hydrate', 'late'])('saves what is shown after Back and after a reload, with start=%s', async (start) => {
    const expectLoaded = (path: string) =>
      soon(() => page.run(() => [location.pathname, document.readyState]).catch(() => [])).toEqual([path, 'complete'])
    const isKept = () => page.run(() => !!window.isOld)

    await open({ start })
    await page.fill('body', 'Three')
    for (const name of ['pinned', 'wed', 'task 2']) await page.click(name)
    await page.typeIn('status', down)
    await page.run(() => {
      window.isOld = true
      navigator.locks.request('page', () => new Promise(() => {}))
    })
    await page.browser.goTo(new URL('/articles', site.url()).href)
    await page.run(() => history.back())
    await expectLoaded('/articles/1/edit')
    const wasKept = await isKept()
    await page.click('task 3')
    await page.typeIn('note 3', 'Now')
    if (!wasKept) await hydrate()
    await page.expectValue('status', 'published')
    await page.expectValue('body', 'Three')
    for (const name of ['pinned', 'wed', 'task 3']) expect(await isTicked(name)).toBe(true)
    expect(await isTicked('task 2')).toBe(wasKept)
    await page.click('Save')
    const tasks_attributes = [{ is_done: false }, { is_done: wasKept }, { is_done: true, note: 'Now' }]
    await expectSave({
      body: 'Three',
      pinned: true,
      status: 'published',
      days: ['tue', 'mon', 'wed'],
      tasks_attributes,
    })

    // Firefox restores after a reload too.
    await page.run(() => {
      window.isOld = true
      location.reload()
    })
    await soon(() => isKept().catch(() => true)).toBe(false)
    await expectLoaded('/articles/1/edit')
    await hydrate()
    expect(await isTicked('task 3')).toBe(false)
    await page.typeIn('title', enter)
    await expectSave({ pinned: await isTicked('pinned'), tasks_attributes: [{}, {}, { is_done: false, note: '' }] })
  })

  test('saves what a select shows, keeps line ends, and refuses a short year', async () => {
    await open({})
    await page.on('desk', (select) => select.focus())
    await soon(() => page.on('desk', (select) => [select.dataset.focused, select.value])).toEqual(['true', ''])

    await page.on('body', (textarea) => {
      textarea.focus()
      textarea.setSelectionRange(0, 0)
    })
    await page.type(`x${backspace}y`)
    await page.expectValue('body', 'yOne\nTwo\n')
    await page.type(backspace)
    await page.expectStatus('clean')

    await page.typeIn('desk', down)
    await page.expectValue('desk', 'news')
    await page.click('2')
    await page.typeIn('dueOn', `03/04/26${enter}`)
    await page.expectError('dueOn', 'needs a year of four digits')
    await page.on('title', (input) => input.focus())
    await page.typeIn('dueOn', '03/04/2026')
    await page.click('Next')
    await expectSave(
      { desk: 'news', tag_ids: ['2', 9], due_on: '2026-03-04', body: 'One\r\nTwo\r\n' },
      { commit: 'next' },
    )
  })

  test.each(['hooks', 'action'])('serves each submit button, and keeps refused edits, with %s', async (form) => {
    await open({ form })
    await page.fill('title', 'Spelt')
    await page.click('pinned')
    await page.click('Preview')
    await soon(() => page.texts('blockquote')).toEqual(['Spelt'])

    site.errors = { title: ['is taken'] }
    const release = site.holdSaves()
    await page.click('Publish')
    await soon(() => page.texts('samp')).toEqual([form === 'action' ? 'pending' : 'idle'])
    release()
    await expectSave({ title: 'Spelt', status: 'published' })
    await soon(() => page.texts('samp')).toEqual([form === 'action' ? 'refused' : 'idle'])
    await page.expectError('title', 'is taken')
    await page.expectValue('title', 'Spelt')
    expect(await isTicked('pinned')).toBe(true)

    site.errors = undefined
    await page.fill('title', `Oat${enter}`)
    await expectSave({ title: 'Oat', pinned: true, status: 'draft' }, { commit: 'save' })
    await page.click('Print')
    await soon(() => page.texts('xmp').catch(() => [])).toEqual([expect.stringMatching(/=Oat&.*&paper=a4/)])
  })
}
