import { expect } from '@playwright/test'
import { expectAccessible } from '../support/checks.ts'
import { test } from '../support/demo.ts'
import { CRUST, Editor, RYE, TITLE, WEEKEND } from '../support/editor.ts'

test('restores a draft after a reload, until it is saved or discarded', async ({ editor, page }) => {
  await editor.input('Title').fill('A draft title')
  await editor.button('Remove comment 1').click()
  await editor.button('Move comment 2').press('ArrowUp')
  await editor.addComment('A draft comment')
  await editor.reload()

  await expect(page.getByRole('alert')).toContainText('Draft restored')
  await expect(editor.input('Title')).toHaveValue('A draft title')
  await expect(page.getByRole('deletion')).toHaveText([CRUST])
  await expectAccessible(page)
  await editor.saveAndReload()
  await editor.expectComments([WEEKEND, RYE, 'A draft comment'])
  await expect(page.getByRole('alert')).toHaveCount(0)

  await editor.input('Title').fill('Second thoughts')
  await editor.reload()
  await editor.button('Discard').click()
  await editor.reload()
  await expect(editor.input('Title')).toHaveValue('A draft title')
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('merges a save from a second tab, and resolves the conflicts on screen', async ({ editor, page, context }) => {
  const other = await new Editor(await context.newPage()).open()
  await other.input('Title').fill('Their title')
  await other.input('Comment 1').fill('Their comment')
  await other.input('Story').fill('Their story')
  await other.save()

  await page.bringToFront()
  await editor.input('Title').fill('My title')
  await editor.input('Comment 1').fill('My comment')
  await editor.addComment('My new comment')
  expect(await editor.submit()).toBe(409)
  await expect(editor.input('Story')).toHaveValue('Their story')
  await expect(editor.button('Save')).toBeDisabled()
  await expectAccessible(page)

  await editor.button('Keep mine My title').click()
  await editor.button('Use theirs Their comment').click()
  await editor.saveAndReload()
  await expect(editor.input('Title')).toHaveValue('My title')
  await expect(editor.input('Story')).toHaveValue('Their story')
  await editor.expectComments(['Their comment', RYE, WEEKEND, 'My new comment'])
})

test('keeps an edited row that a second tab has deleted', async ({ editor, page, context }) => {
  const other = await new Editor(await context.newPage()).open()
  await other.button('Remove comment 2').click()
  await other.save()

  await page.bringToFront()
  await editor.input('Comment 2').fill('Worth keeping')
  expect(await editor.submit()).toBe(404)
  await editor.button('Keep mine Worth keeping').click()
  await editor.saveAndReload()
  await editor.expectComments([CRUST, 'Worth keeping', WEEKEND])
  await expect(editor.input('Title')).toHaveValue(TITLE)
})
