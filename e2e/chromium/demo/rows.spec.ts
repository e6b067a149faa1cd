import { expect } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { test } from '../support/demo.ts'
import { CRUST, RYE, TITLE, WEEKEND } from '../support/editor.ts'

const GLAD = 'So glad to hear it!'
const LUNCH = 'Same here. It was gone by lunch.'

test('moves, removes, restores and adds rows', async ({ editor, page }) => {
  await editor.button('Move comment 1').press('ArrowDown')
  await expect(editor.button('Move comment 2')).toBeFocused()
  await editor.expectComments([RYE, CRUST, WEEKEND])
  await editor.drag(editor.button('Move comment 3'), editor.button('Move comment 1'))
  await editor.expectComments([WEEKEND, RYE, CRUST])

  // The second click lands on the next row's button.
  await editor.button('Remove comment 1').dblclick({ delay: 50 })
  await editor.expectComments([RYE, CRUST])
  await editor.button(`Restore ${WEEKEND}`).click()
  await editor.expectComments([WEEKEND, RYE, CRUST])

  await editor.buttonIn('Comment 3', 'Remove reply 1').press('Enter')
  await expect(page.getByRole('group', { name: 'Reply 1' }).last()).toBeFocused()
  await expect(page.getByRole('deletion')).toHaveText([GLAD])

  // The second click begins by leaving an invalid input, whose error must not push the button away.
  await editor.button('Add comment').click()
  await editor.addComment('A new comment')
  await editor.input('Comment 4').fill('Another')
  await editor.buttonIn('Comment 5', 'Add reply').click()
  await editor.input('Reply 5.1').fill('A new reply')
  await editor.save()
  await expect(page.getByRole('deletion')).toHaveCount(0)
  await editor.saveAndReload()
  await editor.expectComments([WEEKEND, RYE, CRUST, 'Another', 'A new comment'])
  await editor.expectReplies(3, [LUNCH])
  await editor.expectReplies(5, ['A new reply'])
})

test("undoes and redoes, past a save, and takes a dialog's Apply as one step and its Cancel as none", async ({
  editor,
  page,
}) => {
  const dialog = page.getByRole('dialog')
  const body = editor.input('Comment')
  const ratings = page.locator('.rating')
  await editor.input('Title').press('End')
  await page.keyboard.insertText(' too')

  for (const cancel of [() => editor.button('Cancel').click(), () => page.keyboard.press('Escape')]) {
    await editor.button('Edit comment 2').press('Enter')
    await body.fill('Cancelled')
    await dialog.getByLabel('★ 1').check()
    await cancel()
    await expect(editor.button('Edit comment 2')).toBeFocused()
  }
  await page.keyboard.press('ControlOrMeta+z')
  await expect(editor.input('Title')).toHaveValue(TITLE)
  await editor.expectComments([CRUST, RYE, WEEKEND])
  await expect(editor.button('Undo')).toBeDisabled()

  await editor.button('Edit comment 2').click()
  await body.clear()
  await editor.button('Apply').click()
  await expectError(body, "can't be blank")
  await expectAccessible(page)
  await body.fill('Applied')
  await dialog.getByLabel('★ 2').check()
  await editor.button('Apply').click()
  await expect(dialog).toHaveCount(0)
  await expect(editor.status).toHaveText('Unsaved changes')
  await editor.button('Undo').click()
  await editor.expectComments([CRUST, RYE, WEEKEND])
  await expect(ratings).toHaveText(['★ 5', '★ 4', ''])
  await page.keyboard.press('ControlOrMeta+Shift+z')

  await editor.button('Remove comment 1').click()
  await editor.save()
  await editor.button('Undo').click()
  await editor.saveAndReload()
  await editor.expectComments([CRUST, 'Applied', WEEKEND])
  await editor.expectReplies(1, [GLAD, LUNCH])
  await expect(ratings).toHaveText(['★ 5', '★ 2', ''])
})
