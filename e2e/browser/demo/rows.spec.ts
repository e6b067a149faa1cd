import { expect } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { test } from '../support/demo.ts'
import { CRUST, RYE, TITLE, WEEKEND } from '../support/editor.ts'

const GLAD = 'So glad to hear it!'
const LUNCH = 'Same here. It was gone by lunch.'

test('reorders rows by keyboard and by pointer', async ({ editor, page }) => {
  await editor.button('Move comment 1').press('ArrowDown')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('ArrowDown')
  await editor.expectComments([RYE, WEEKEND, CRUST])
  await expect(editor.button('Move comment 3')).toBeFocused()

  await editor.button('Move comment 3').dragTo(editor.button('Move comment 1'))
  await editor.expectComments([CRUST, RYE, WEEKEND])
  await editor.button('Move reply 1.1').dragTo(editor.button('Add a reply').first())
  await editor.button('Move comment 3').dragTo(editor.button('Move comment 2'))

  await editor.saveAndReload()
  await editor.expectComments([CRUST, WEEKEND, RYE])
  await editor.expectReplies(1, [LUNCH, GLAD])
})

test('adds, removes and restores comments and replies', async ({ editor, page }) => {
  await editor.button('Remove comment 2').click()
  await editor.expectComments([CRUST, WEEKEND])
  await editor.button(`Restore “${RYE}”`).click()
  await editor.expectComments([CRUST, RYE, WEEKEND])
  await expect(editor.status).toHaveText('Saved')

  await editor.button('Remove reply 1.1').click()
  await editor.addComment('A new comment')
  await editor.button('Add a reply').last().click()
  await page.keyboard.insertText('A new reply')
  await expect(page.getByRole('deletion')).toHaveText([GLAD])
  await expectAccessible(page)

  await editor.save()
  await expect(page.getByRole('deletion')).toHaveCount(0)
  await editor.saveAndReload()
  await editor.expectReplies(1, [LUNCH])
  await editor.expectReplies(4, ['A new reply'])
})

test('takes a click that begins by leaving an invalid input', async ({ editor }) => {
  await editor.button('Add a comment').click()
  await editor.button('Add a comment').click()
  await expectError(editor.input('Comment 4'), "can't be blank")
  await editor.expectComments([CRUST, RYE, WEEKEND, '', ''])
})

test('undoes and redoes with shortcuts and buttons, also past a save', async ({ editor, page }) => {
  await expect(editor.button('Undo')).toBeDisabled()
  await editor.input('Title').press('End')
  await page.keyboard.type(' too')
  await editor.button('Remove comment 1').click()

  await page.keyboard.press('ControlOrMeta+z')
  await editor.expectComments([CRUST, RYE, WEEKEND])
  await page.keyboard.press('ControlOrMeta+z')
  await expect(editor.input('Title')).toHaveValue(TITLE)
  await expect(editor.status).toHaveText('Saved')

  await page.keyboard.press('ControlOrMeta+Shift+z')
  await expect(editor.input('Title')).toHaveValue(`${TITLE} too`)
  await editor.button('Redo').click()
  await editor.expectComments([RYE, WEEKEND])
  await editor.save()

  await editor.button('Undo').click()
  await editor.saveAndReload()
  await editor.expectComments([CRUST, RYE, WEEKEND])
  await editor.expectReplies(1, [GLAD, LUNCH])
})

test('edits a row in a dialog, with Apply, Cancel and Escape', async ({ editor, page }) => {
  const dialog = page.getByRole('dialog')
  const body = editor.input('Comment')
  await editor.input('Comment 2').fill('Edited before')

  for (const cancel of [() => editor.button('Cancel').click(), () => page.keyboard.press('Escape')]) {
    await editor.button('Edit comment 2').click()
    await body.fill('Cancelled')
    await dialog.getByLabel('★ 1').check()
    await cancel()
    await editor.expectComments([CRUST, 'Edited before', WEEKEND])
    await expect(page.locator('.rating')).toHaveText(['★ 5', '★ 4', ''])
    await expect(editor.button('Edit comment 2')).toBeFocused()
  }

  await editor.button('Edit comment 2').click()
  await body.clear()
  await editor.button('Apply').click()
  await expectError(body, "can't be blank")
  await expectAccessible(page)
  await body.fill('Applied')
  await dialog.getByLabel('★ 2').check()
  await editor.button('Apply').click()
  await expect(dialog).toHaveCount(0)
  await expect(editor.status).toHaveText('Unsaved')

  await editor.saveAndReload()
  await editor.expectComments([CRUST, 'Applied', WEEKEND])
  await expect(page.locator('.rating')).toHaveText(['★ 5', '★ 2', ''])
})
