import { expect } from '@playwright/test'
import { expectAccessible, expectError, holdSaves, invalidInputs } from '../support/checks.ts'
import { test } from '../support/demo.ts'
import { CRUST, RYE, WEEKEND } from '../support/editor.ts'

test('puts each server error on its own row, and neither loses nor doubles a row', async ({ editor, page }) => {
  await editor.button('Remove comment 1').click()
  await editor.button('Move comment 2').press('ArrowUp')
  await editor.addComment('New spam')
  await editor.input('Comment 2').fill('Old spam')

  expect(await editor.submit()).toBe(422)
  await expectError(editor.input('Comment 2'), 'looks like spam: Old spam')
  await expectError(editor.input('Comment 3'), 'looks like spam: New spam')
  await expect(invalidInputs(page)).toHaveCount(2)
  await expect(editor.input('Comment 2')).toBeFocused()
  await expect(editor.status).toHaveText('2 to correct')
  await expectAccessible(page)

  await editor.input('Comment 2').fill('Corrected')
  await editor.input('Comment 3').fill('Added')
  await expect(invalidInputs(page)).toHaveCount(0)
  await editor.save()
  await editor.saveAndReload()
  await editor.expectComments([WEEKEND, 'Corrected', 'Added'])
  await editor.expectReplies(2, ['Yes, up to a third. Add a splash more water.'])
  await expect(page.getByText(CRUST)).toHaveCount(0)
})

test('places errors that follow unchanged rows, at any depth', async ({ editor, page }) => {
  await editor.input('Name').fill('Spam Okafor')
  await editor.input('Caption').fill('A tin of spam')
  await editor.input('Reply 1.2').fill('Reply spam')
  await editor.input('Comment 3').fill('Last spam')

  expect(await editor.submit()).toBe(422)
  await expectError(editor.input('Name'), 'looks like spam: Spam Okafor')
  await expectError(editor.input('Caption'), 'looks like spam: A tin of spam')
  await expectError(editor.input('Reply 1.2'), 'looks like spam: Reply spam')
  await expectError(editor.input('Comment 3'), 'looks like spam: Last spam')
  await expect(invalidInputs(page)).toHaveCount(4)
})

test('follows a row that moves while its save is in flight', async ({ editor, page }) => {
  const release = await holdSaves(page)
  await editor.input('Comment 2').fill('Moving spam')
  await editor.button('Save').click()
  await expect(editor.status).toHaveText('Saving…')
  await editor.button('Move comment 2').press('ArrowUp')
  release()

  await expectError(editor.input('Comment 1'), 'looks like spam: Moving spam')
  await expect(invalidInputs(page)).toHaveCount(1)
})

test('shows HTML in a server message as text', async ({ editor, page }) => {
  const html = 'spam <b>bold</b> <img src="/logo.svg" alt="">'
  await editor.input('Comment 1').fill(html)
  expect(await editor.submit()).toBe(422)

  await expectError(editor.input('Comment 1'), `looks like spam: ${html}`)
  await expect(page.locator('.error *, main img')).toHaveCount(0)
})

test('keeps the edits when the connection fails, and saves them on the next try', async ({ editor, page, context }) => {
  await page.setViewportSize({ width: 375, height: 640 })
  await editor.addComment('Written on a train')
  await context.setOffline(true)
  await editor.button('Save').click()
  await expect(page.getByRole('alert')).toContainText('The post may not have been saved')
  await expect(page.getByRole('alert')).toBeInViewport()
  await expectAccessible(page)

  await context.setOffline(false)
  await editor.save()
  await expect(page.getByRole('alert')).toHaveCount(0)
  await editor.reload()
  await editor.expectComments([CRUST, RYE, WEEKEND, 'Written on a train'])
})
