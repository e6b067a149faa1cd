import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { API_PATHS } from '../../apps/demo/server/handler.ts'
import { type EmbeddedApi, startEmbeddedApi } from '../../apps/demo/server/start.ts'
import { root } from '../../test/tools.ts'
import { CRUST, RYE, TITLE, WEEKEND } from '../chromium/support/editor.ts'
import { type Site, serveSite } from '../chromium/support/site.ts'
import { KEYS } from './browser.ts'
import { type Page, soon } from './page.ts'

const { control, down, end, esc, up } = KEYS

/** Tests of the demo on its embedded API, after those in e2e/chromium/demo. */
export function demoFlows(page: Page): void {
  let api: EmbeddedApi
  let site: Site
  const comments = () => {
    const inputs = [...document.querySelectorAll('textarea, input')]
    return inputs.filter(({ ariaLabel }) => /^Comment \d+$/.test(ariaLabel)).map(({ value }) => value)
  }
  const expectComments = (bodies) => soon(() => page.run(comments)).toEqual(bodies)

  /** The tags come after the form, and may push its rows down between aiming a click and making it. */
  async function open() {
    await page.open(site.url)
    await page.expectValue('Travel', '2')
  }

  async function addComment(body) {
    await page.click('Add comment')
    await soon(() => page.run(() => document.activeElement.value === '' && document.activeElement.type)).toBe(
      'textarea',
    )
    await page.type(body)
  }

  async function saveAndReload() {
    await page.expectStatus('Unsaved changes')
    await page.click('Save')
    await page.expectStatus('Saved')
    await open()
    await page.expectStatus('')
  }

  beforeAll(async () => {
    api = await startEmbeddedApi()
    site = await serveSite({ root: join(root, 'apps/demo') }, { [API_PATHS]: api.url })
  })
  beforeEach(async () => {
    // A page writes its draft as it is left, so the storage is cleared from another.
    await page.browser.goTo(`${site.url}/logo.svg`)
    await page.run(() => localStorage.clear())
    await api.reset()
    await open()
  })
  afterAll(async () => {
    await site?.stop()
    await api?.stop()
  })

  test('adds, removes, restores and reorders rows', async () => {
    await page.click('Remove comment 2')
    await page.click(`Restore ${RYE}`)
    await page.expectStatus('')
    await page.typeIn('Move comment 1', down)
    await page.expectFocus('Move comment 2')
    await page.type(down)
    await page.expectFocus('Move comment 3')
    await page.click('Remove comment 2')
    await addComment('A new comment')
    await saveAndReload()
    await expectComments([RYE, CRUST, 'A new comment'])
  })

  test('puts each server error on its own row, and neither loses nor doubles a row', async () => {
    await page.click('Remove comment 1')
    await page.typeIn('Move comment 2', up)
    await addComment('New spam')
    await page.fill('Comment 2', 'Old spam')
    await page.click('Save')
    await page.expectError('Comment 2', 'looks like spam: Old spam')
    await page.expectError('Comment 3', 'looks like spam: New spam')
    await page.expectFocus('Comment 2')

    await page.fill('Comment 2', 'Corrected')
    await page.fill('Comment 3', 'Added')
    await saveAndReload()
    await expectComments([WEEKEND, 'Corrected', 'Added'])
  })

  test('uploads a cover along with nested rows', async () => {
    await page.upload('Image', join(root, 'docs/images/demo.png'))
    await addComment('What a picture')
    await saveAndReload()
    await expectComments([CRUST, RYE, WEEKEND, 'What a picture'])
    const cover = () => page.run(() => document.querySelector('img[src$="demo.png"]')?.naturalWidth ?? 0)
    await soon(cover).toBeGreaterThan(0)
  })

  test('undoes and redoes', async () => {
    await page.typeIn('Title', `${end} too`)
    await page.click('Remove comment 1')
    await page.type('z', control)
    await expectComments([CRUST, RYE, WEEKEND])
    await page.type('z', control)
    await page.expectValue('Title', TITLE)
    await page.click('Redo')
    await page.expectValue('Title', `${TITLE} too`)
  })

  test('edits a row in a dialog, with Escape and Apply', async () => {
    await page.click('Edit comment 2')
    await page.fill('Comment', `Cancelled${esc}`)
    await soon(() => page.texts('dialog')).toEqual([])
    await expectComments([CRUST, RYE, WEEKEND])
    await page.click('Edit comment 2')
    await page.fill('Comment', 'Applied')
    await page.click('Apply')
    await saveAndReload()
    await expectComments([CRUST, 'Applied', WEEKEND])
  })

  test('restores a draft after a reload', async () => {
    await page.click('Remove comment 1')
    await addComment('A draft comment')
    await open()
    await soon(() => page.texts('[role="alert"]')).toEqual([
      expect.stringContaining('The changes that you had not saved are back.'),
    ])
    await saveAndReload()
    await expectComments([RYE, WEEKEND, 'A draft comment'])
  })

  test("leaves an open tab's draft alone, and restores a closed tab's", async () => {
    const drafts = () => page.run(() => Object.values(localStorage).join())
    await addComment('Of the first tab')
    await soon(drafts).toContain('Of the first tab')
    const closeTab = await page.browser.openTab()
    try {
      await open()
      await addComment('Of the second tab')
      await soon(drafts).toContain('Of the second tab')
      await expectComments([CRUST, RYE, WEEKEND, 'Of the second tab'])
      await page.expectNoProblems()
    } finally {
      await closeTab()
    }
    await page.click('Save')
    await page.expectStatus('Saved')
    await open()
    await expectComments([CRUST, RYE, WEEKEND, 'Of the first tab', 'Of the second tab'])
  })

  test("resolves a conflict with someone else's save", async () => {
    const body = JSON.stringify({ post: { title: 'Their title', body: 'Their story' } })
    await fetch(`${api.url}/posts/1`, { method: 'PATCH', headers: { 'Content-Type': 'application/json' }, body })
    await page.fill('Title', 'My title')
    await page.click('Save')
    await page.expectValue('Story', 'Their story')
    await page.click('Keep mine')
    await saveAndReload()
    await page.expectValue('Title', 'My title')
  })
}
