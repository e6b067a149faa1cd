import { expect } from '@playwright/test'
import { expectError } from '../support/checks.ts'
import { expectAccessibleInEachLook, test } from '../support/demo.ts'
import { RYE, TITLE, WEEKEND } from '../support/editor.ts'

test('sends the live payload, which has only changes, and edits the links', async ({ editor, page }) => {
  await editor.input('Title').fill('A quick loaf')
  await editor.input('Date').fill('2026-01-01')
  await editor.input('Published').uncheck()
  await editor.input('Baking').uncheck()
  await editor.input('Travel').check()
  await editor.button('Remove comment 3').click()
  await editor.input('Author').fill('ben')
  await page.getByRole('option', { name: 'Ben Lindqvist' }).click()
  await expect(editor.input('Email')).toHaveValue('ben@example.com')
  await editor.input('Name').fill('Benjamin Lindqvist')

  const payload = await editor.payload()
  expect(payload).toMatchObject({
    title: 'A quick loaf',
    published: false,
    published_on: '2026-01-01',
    tag_ids: [4, 2],
    author_attributes: { id: 2, name: 'Benjamin Lindqvist' },
    comments_attributes: [{ id: 3, _destroy: true }],
  })
  for (const untouched of ['body', 'cover_attributes', 'author_attributes.email'])
    expect(payload).not.toHaveProperty(untouched)
  const request = page.waitForRequest((each) => each.method() === 'PATCH')
  await editor.saveAndReload()
  expect((await request).postDataJSON()).toEqual({ post: payload })

  await expect(editor.input('Title')).toHaveValue('A quick loaf')
  await expect(editor.input('Date')).toHaveValue('2026-01-01')
  await expect(editor.input('Published')).not.toBeChecked()
  await expect(page.locator('label:has(:checked)')).toHaveText(['Travel', 'Weekend'])
  await expect(editor.input('Author')).toHaveValue('Benjamin Lindqvist')

  await editor.input('Author').clear()
  await page.keyboard.press('Tab')
  await editor.saveAndReload()
  await expect(editor.input('Name')).toHaveCount(0)
})

test('uploads a cover along with nested rows, then removes it', async ({ editor, page }) => {
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 24, height: 24 } })
  const preview = page.getByAltText("The post's cover")
  await editor.input('Image').setInputFiles({ name: 'loaf.png', mimeType: 'image/png', buffer })
  await expect(preview).toHaveAttribute('src', /^blob:/)
  await editor.button('Remove comment 1').click()
  await editor.addComment('What a picture')

  await editor.saveAndReload()
  await expect(preview).toHaveAttribute('src', /loaf\.png$/)
  await expect(preview).toHaveJSProperty('naturalWidth', 24)
  await editor.expectComments([RYE, WEEKEND, 'What a picture'])

  await editor.button('Remove cover').click()
  await editor.save()
  await editor.button('Add cover').click()
  await editor.input('Caption').fill('A new cover')
  await editor.saveAndReload()
  await expect(editor.input('Caption')).toHaveValue('A new cover')
  await expect(preview).toHaveCount(0)
})

test('writes a new post by keyboard alone, and finds it in the list', async ({ editor, page }) => {
  const { keyboard } = page
  const link = (name: string) => page.getByRole('link', { name, exact: true })
  async function press(target, key = 'Enter', way = 'Tab'): Promise<void> {
    await editor.tabTo(target, way)
    await keyboard.press(key)
  }

  await press(link('Posts'))
  await expect(link(TITLE)).toBeVisible()
  await expectAccessibleInEachLook(page)
  await press(link('New post'))
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('New post')
  await press(editor.button('Save'))
  await expectError(editor.input('Title'), "can't be blank")
  await expect(editor.input('Title')).toBeFocused()
  await keyboard.type('Rye')
  await press(editor.input('Travel'), 'Space')
  await editor.tabTo(editor.input('Author'))
  await keyboard.type('carmen')
  await keyboard.press('Enter')
  await expect(editor.input('Email')).toHaveValue('carmen@example.com')
  await press(editor.button('Add comment'))
  await expect(editor.input('Comment 1')).toBeFocused()
  await keyboard.type('First')
  await press(editor.button('Add reply'))
  await expect(editor.input('Reply 1.1')).toBeFocused()
  await keyboard.type('Thanks')
  await press(editor.input('Title'), 'Enter', 'Shift+Tab')
  await expect(editor.status).toHaveText('Saved')
  await expect(page).toHaveURL(/post=2$/)

  await press(link('Posts'), 'Enter', 'Shift+Tab')
  await press(link('Rye'))
  await expect(editor.input('Reply 1.1')).toHaveValue('Thanks')
  await expect(editor.input('Author')).toHaveValue('Carmen Reyes')
  await expect(editor.input('Travel')).toBeChecked()
})
