import { expect } from '@playwright/test'
import { expectAccessibleInEachLook, test } from '../support/demo.ts'
import { CRUST, Editor, RYE, WEEKEND } from '../support/editor.ts'

test('restores a draft after a reload, until it is saved or discarded', async ({ editor, page }) => {
  await editor.input('Title').fill('A draft title')
  await editor.button('Remove comment 1').click()
  await editor.button('Move comment 2').press('ArrowUp')
  await editor.addComment('A draft comment')
  await editor.reload()

  await expect(page.getByRole('alert')).toContainText('The changes that you had not saved are back.')
  await expect(page.getByRole('deletion')).toHaveText([CRUST])
  await editor.saveAndReload()
  await editor.expectComments([WEEKEND, RYE, 'A draft comment'])

  await editor.input('Title').fill('Second thoughts')
  await editor.reload()
  await editor.button('Discard them').click()
  await editor.reload()
  await expect(editor.input('Title')).toHaveValue('A draft title')
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('keeps what a second tab has saved, and asks where both have changed a value', async ({
  editor,
  page,
  context,
}) => {
  const other = await new Editor(await context.newPage()).open()
  const conflicts = page.locator('.nf-conflicts legend')
  const choose = (conflict: string, side: string) =>
    page.getByRole('group', { name: conflict }).getByRole('button', { name: side }).press('Enter')

  // None of these is a column of the post, and only this tab's tags overlap with them.
  await other.input('Reply 1.1').fill('Their reply')
  await other.input('Caption').fill('Their caption')
  await other.input('Travel').check()
  await other.save()
  await editor.input('Gardening').check()
  await editor.input('Reply 1.2').fill('My reply')
  expect(await editor.submit()).toBe(409)
  await expect(page.getByRole('alert')).toContainText('Their changes are merged with yours. Save again.')
  await editor.save()
  await other.reload()
  await other.expectReplies(1, ['Their reply', 'My reply'])
  await expect(other.input('Caption')).toHaveValue('Their caption')
  await expect(other.page.locator('label:has(:checked)')).toHaveText(['Baking', 'Travel', 'Gardening', 'Weekend'])

  for (const [tab, whose] of [
    [other, 'Their'],
    [editor, 'My'],
  ] as const) {
    await tab.input('Reply 2.1').fill(`${whose} answer`)
    await tab.input('Caption').fill(`${whose} loaf`)
  }
  await other.save()
  expect(await editor.submit()).toBe(409)
  await expect(conflicts).toHaveText([/^Cover: Caption/, /^Comment 2.*Reply 1: Text/])
  await choose('Cover: Caption', 'Keep mine')
  await choose('Reply 1: Text', 'Use theirs')
  await editor.save()

  await other.reload()
  await other.input('Date').fill('2026-01-01')
  await other.button('Remove comment 3').click()
  await other.save()
  await editor.input('Date').fill('2027-02-02')
  await editor.input('Comment 3').fill('Worth keeping')
  expect([404, 409]).toContain(await editor.submit())
  await expect(conflicts).toHaveText([/^Date/, /^Comment 3/])
  await expect(editor.status).toHaveText('Conflict')
  await page.bringToFront()
  await expectAccessibleInEachLook(page)
  await choose('Date', 'Use theirs')
  await editor.button('Keep mine').click()
  await editor.saveAndReload()
  await expect(editor.input('Date')).toHaveValue('2026-01-01')
  await expect(editor.input('Caption')).toHaveValue('My loaf')
  await editor.expectComments([CRUST, RYE, 'Worth keeping'])
  await editor.expectReplies(2, ['Their answer'])
})
