import { expect } from '@playwright/test'
import { expectError, holdSaves, invalidInputs } from '../support/checks.ts'
import { expectAccessibleInEachLook, test } from '../support/demo.ts'
import { CRUST, Editor, RYE, WEEKEND } from '../support/editor.ts'

test('puts each server error on its own row, and neither loses nor doubles a row', async ({ editor, page }) => {
  const html = 'spam <b>bold</b> <img src="/logo.svg" alt="">'
  await editor.input('Name').fill('Spam Okafor')
  await editor.input('Caption').fill(html)
  await editor.input('Reply 1.2').fill('Reply spam')
  await editor.input('Comment 3').fill('Last spam')
  expect(await editor.submit()).toBe(422)
  await expectError(editor.input('Name'), 'looks like spam: Spam Okafor')
  await expectError(editor.input('Caption'), `looks like spam: ${html}`)
  await expectError(editor.input('Reply 1.2'), 'looks like spam: Reply spam')
  await expectError(editor.input('Comment 3'), 'looks like spam: Last spam')
  await expect(editor.status).toHaveText('4 to correct')
  await expect(page.locator('.nf-error *, main img')).toHaveCount(0)
  await expectAccessibleInEachLook(page)
  await page
    .getByRole('alert')
    .getByRole('button', { name: /Comment 1.*Reply 2: Text looks like spam/ })
    .click()
  await expect(editor.input('Reply 1.2')).toBeFocused()
  await editor.button('Discard').click()

  // This time a row is removed, one is new, and one moves while the save is in flight.
  await editor.button('Remove comment 1').click()
  await editor.addComment('New spam')
  await editor.input('Comment 1').fill('Old spam')
  const release = await holdSaves(page)
  await editor.button('Save').click()
  await expect(editor.status).toHaveText('Saving…')
  await editor.button('Move comment 2').press('ArrowUp')
  release()
  await expectError(editor.input('Comment 2'), 'looks like spam: Old spam')
  await expectError(editor.input('Comment 3'), 'looks like spam: New spam')
  await expect(invalidInputs(page)).toHaveCount(2)

  await editor.input('Comment 2').fill('Corrected')
  await editor.input('Comment 3').fill('Added')
  await expect(invalidInputs(page)).toHaveCount(0)
  await editor.save()
  await editor.saveAndReload()
  await editor.expectComments([WEEKEND, 'Corrected', 'Added'])
  await editor.expectReplies(2, ['Yes, up to a third. Add a splash more water.'])
})

test('keeps what is typed during a slow save, and stops one that hangs', async ({ editor, page }) => {
  // With the clock stopped, the delay lasts for as long as the test needs.
  await page.clock.install()
  await editor.addComment('Sent')
  await page.clock.pauseAt(Date.now() + 60_000)
  await editor.input('Slow network').check()
  await editor.button('Save').click()
  await editor.input('Comment 4').fill('Sent, then edited')
  await expect(editor.status).toHaveText('Saving…')
  await page.clock.fastForward(10_000)
  await page.clock.resume()
  await expect(editor.status).toHaveText('Unsaved changes')
  await expect(editor.input('Comment 4')).toBeFocused()
  await editor.input('Slow network').uncheck()

  await page.setViewportSize({ width: 375, height: 640 })
  await editor.addComment('Written on a train')
  await page.route('**/posts/1*', () => {}, { times: 1 })
  await editor.button('Save').click()
  await editor.button('Stop').click()
  await expect(page.getByRole('alert')).toContainText('may have been saved')
  await expect(page.getByRole('alert')).toBeInViewport()
  await editor.save()
  await expect(page.getByRole('alert')).toHaveCount(0)
  await editor.reload()
  await editor.expectComments([CRUST, RYE, WEEKEND, 'Sent, then edited', 'Written on a train'])
})

test('warns that a create with a lost answer may be doubled, unless the gem rules that out', async ({
  page,
  backend,
}) => {
  const editor = await new Editor(page).open('/?post=new')
  await editor.input('Title').fill('Lost')
  await page.route(/\/posts(\?|$)/, (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await editor.button('Save').click()
  const alert = page.getByRole('alert')
  await expect(alert).toContainText('may have been saved')
  if (backend === 'gem') {
    await expect(alert).not.toContainText('twice')
    await editor.save()
  } else await expect(alert).toContainText('saving again may create it twice')
  await page.goto('/?page=posts')
  await expect(page.getByRole('link', { name: 'Lost' })).toHaveCount(1)
})
