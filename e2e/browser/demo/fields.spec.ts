import { expect } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { test } from '../support/demo.ts'
import { CRUST, RYE, WEEKEND } from '../support/editor.ts'

test('shows fields and tags in the live payload, and sends that payload', async ({ editor, page, backend }) => {
  await editor.input('Title').fill('A quick loaf')
  await editor.input('Date').fill('2026-01-01')
  await editor.input('Published').uncheck()
  await editor.input('Baking').uncheck()
  await editor.input('Travel').check()
  await editor.button('Remove comment 3').click()

  const payload = await editor.payload()
  const unchanged = backend === 'gem' ? [] : [{ id: 1 }, { id: 2 }]
  expect(payload).toMatchObject({
    title: 'A quick loaf',
    published: false,
    published_on: '2026-01-01',
    tag_ids: [4, 2],
    comments_attributes: [...unchanged, { id: 3, _destroy: true }],
  })
  const request = page.waitForRequest((each) => each.method() === 'PATCH')
  await editor.saveAndReload()
  expect((await request).postDataJSON()).toEqual({ post: payload })

  await expect(editor.input('Title')).toHaveValue('A quick loaf')
  await expect(editor.input('Date')).toHaveValue('2026-01-01')
  await expect(editor.input('Published')).not.toBeChecked()
  await expect(page.locator('label:has(:checked)')).toHaveText(['Travel', 'Weekend'])
})

test('links another author, renames him, and unlinks him', async ({ editor }) => {
  await editor.input('Author').selectOption('Ben Lindqvist')
  await expect(editor.input('Email')).toHaveValue('ben@example.com')
  await editor.input('Name').fill('Benjamin Lindqvist')
  await editor.saveAndReload()
  await expect(editor.input('Name')).toHaveValue('Benjamin Lindqvist')

  await editor.input('Author').selectOption('Nobody')
  await editor.saveAndReload()
  await expect(editor.input('Name')).toHaveCount(0)
  await expect(editor.input('Author').locator('option')).toHaveText([
    'Nobody',
    'Ann Okafor',
    'Benjamin Lindqvist',
    'Carmen Reyes',
  ])
})

test('uploads a cover along with nested rows, then removes it', async ({ editor, page }) => {
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 24, height: 24 } })
  const preview = page.getByAltText("The post's cover")
  await editor.input('Image').setInputFiles({ name: 'loaf.png', mimeType: 'image/png', buffer })
  await expect(preview).toHaveAttribute('src', /^blob:/)
  await editor.button('Remove comment 1').click()
  await editor.addComment('What a picture')
  await expectAccessible(page)

  await editor.save()
  await expect(editor.input('Image')).toHaveValue('')
  await editor.reload()
  await expect(preview).toHaveAttribute('src', /loaf\.png$/)
  await expect(preview).toHaveJSProperty('naturalWidth', 24)
  await editor.expectComments([RYE, WEEKEND, 'What a picture'])

  await editor.button('Remove cover').click()
  await editor.saveAndReload()
  await editor.button('Add a cover').click()
  await editor.input('Caption').fill('A new cover')
  await editor.saveAndReload()
  await expect(editor.input('Caption')).toHaveValue('A new cover')
  await expect(preview).toHaveCount(0)
})

test('keeps what is typed while a slow save is in flight', async ({ editor, page }) => {
  // With the clock stopped, the delay lasts for as long as the test needs.
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await editor.input('Slow network').check()
  await editor.addComment('Sent')
  await editor.button('Save').click()
  await editor.input('Comment 4').fill('Sent, then edited')
  await expect(editor.status).toHaveText('Saving…')

  await page.clock.resume()
  await expect(editor.status).toHaveText('Unsaved')
  await expect(editor.input('Comment 4')).toBeFocused()
  await editor.input('Slow network').uncheck()
  await editor.saveAndReload()
  await editor.expectComments([CRUST, RYE, WEEKEND, 'Sent, then edited'])
})

test('fits a phone, errors included', async ({ editor, page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await editor.button('Remove comment 2').click()
  await editor.button('Add a comment').click()
  await editor.button('Save').click()

  await expectError(editor.input('Comment 3'), "can't be blank")
  await expect(editor.input('Comment 3')).toBeFocused()
  await expect(editor.input('Comment 3')).toBeInViewport()
  await expect(page.locator('html')).toHaveJSProperty('scrollWidth', 320)
  await expectAccessible(page)
})
