import { expect } from '@playwright/test'
import { expectAccessible, holdSaves } from './support/checks.ts'
import { test } from './support/demo.ts'

test("answers for the demo's editor, through a refused save and a lost one", async ({ editor, page, context }) => {
  const panel = page.getByRole('complementary', { name: 'nestform devtools' })
  const items = panel.getByRole('listitem')
  const open = (name: string) => panel.getByRole('button', { name }).click()

  await open('nestform clean')
  await editor.button('Remove comment 1').click()
  await editor.input('Comment 2').fill('')
  await expect(items.filter({ hasText: /^removed/ })).toContainText('Made this today')
  await expect(items.filter({ hasText: 'post.comments[1].body' })).toContainText('wet weekend." → ""')
  await expectAccessible(page, '.editor')

  await open('Problems')
  await expect(items).toHaveText([/post\.comments\[1\]\.body.*can't be blank/])
  await editor.input('Comment 2').fill('Some spam')
  await expect(panel).toContainText('Nothing stops a save.')

  await open('Payload')
  const promised = JSON.parse(await panel.locator('pre').innerText())
  await open('Outbox')
  const release = await holdSaves(page)
  const request = page.waitForRequest((each) => each.method() === 'PATCH')
  await editor.button('Save').click()
  expect((await request).postDataJSON()).toEqual(promised)
  await expect(items).toHaveText([/^sending.*A save waits for its answer/])
  await editor.button('Move comment 2').press('ArrowUp')
  release()

  await open('Error keys')
  await expect(items).toHaveText([/comments\[2\]\.body → post\.comments\[0\]\.body.*looks like spam/])
  await expectAccessible(page, '.editor')

  await open('Outbox')
  await editor.input('Comment 1').fill('Corrected')
  await context.setOffline(true)
  await editor.button('Save').click()
  await expect(items).toHaveText([/^unknown.*got no usable answer/])
  await context.setOffline(false)
  await editor.save()
  await expect(panel).toContainText('Nothing: it is idle.')
})

test("fits a phone, keeps its look under the page's styles, and works by keyboard", async ({ editor, page }) => {
  const panel = page.getByRole('complementary', { name: 'nestform devtools' })
  const toggle = panel.getByRole('button', { name: 'nestform' })
  await page.setViewportSize({ width: 375, height: 640 })
  await editor.input('Title').fill('long'.repeat(50))
  await toggle.press('Enter')
  await expect(toggle).toBeFocused()
  await expect(panel).toBeInViewport({ ratio: 1 })
  expect(await panel.getByRole('region').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0)

  const before = await panel.getByRole('listitem').boundingBox()
  await page.addStyleTag({ content: 'aside, aside * { padding: 30px; font-size: 30px }' })
  expect(await panel.getByRole('listitem').boundingBox()).toEqual(before)
})
