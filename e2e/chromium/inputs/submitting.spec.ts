import { expect, type Page } from '@playwright/test'
import { expectError, holdSaves, invalidInputs } from '../support/checks.ts'
import { test } from '../support/inputs.ts'

test('focuses the first invalid input in the order of the document', async ({ form }) => {
  await form.button('Swap lines').click()
  for (const label of ['line 1', 'line 2', 'customer']) await form.input(label).clear()
  await form.button('Save').click()
  await expect(form.input('customer')).toBeFocused()

  await form.input('customer').fill('Ben')
  await form.input('customer').press('Enter')
  await expect(form.input('line 2')).toBeFocused()
  expect(form.requests).toEqual([])
})

test('focuses the first input that the server found invalid', async ({ form, page }) => {
  form.serverErrors = { 'lines[0].item': ['is sold out'], 'lines[1].item': ['is unknown'], carrier: ['is on strike'] }
  await form.input('line 1').fill('Barley')
  await form.input('line 2').fill('Millet')
  await form.button('Swap lines').click()
  await form.button('Save').click()
  await expect(form.input('carrier')).toBeFocused()
  await expect(invalidInputs(page)).toHaveCount(3)

  form.serverErrors = { 'lines[0].item': ['is sold out'], 'lines[1].item': ['is unknown'] }
  await form.button('Save').click()
  await expect(form.input('line 2')).toBeFocused()
  await expectError(form.input('line 2'), 'is unknown')
})

test('leaves the focus with someone who typed on during the save', async ({ form, page }) => {
  form.serverErrors = { customer: ['is unknown'] }
  const release = await holdSaves(page)
  await form.button('Save').click()
  await form.input('notes').fill('Still')
  release()
  await expectError(form.input('customer'), 'is unknown')
  await page.keyboard.type(' typing', { delay: 10 })
  await expect(form.input('notes')).toHaveValue('Still typing')
})

test('submits once on a double click, when the server is slow', async ({ form, page }) => {
  const release = await holdSaves(page)
  await form.input('customer').fill('Ben')
  await form.button('Save').dblclick()
  await form.input('customer').press('Enter')
  release()
  await expect(form.status).toHaveText('Saves: 1')
  expect(form.requests).toHaveLength(1)
})

test('submits once on a double click, when the server answers between the clicks', async ({ form, page }) => {
  await form.input('customer').fill('Ben')
  await form.button('Save').click()
  await expect(form.status).toHaveText('Saves: 1')
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
  await expect(form.status).toHaveText('Saves: 1')
  expect(form.requests).toHaveLength(1)
})

/** Answers each dialog with No, and lists their types. */
function refuseDialogs(page: Page): string[] {
  const types: string[] = []
  page.on('dialog', (dialog) => dialog.dismiss().then(() => types.push(dialog.type())))
  return types
}

test('asks before unsaved edits are left, and not after a save', async ({ form, page }) => {
  const dialogs = refuseDialogs(page)
  await form.input('customer').press('End')
  await page.keyboard.type('!')
  await page.close({ runBeforeUnload: true })
  await expect.poll(() => dialogs).toEqual(['beforeunload'])
  await form.button('Leave').click()
  await expect.poll(() => dialogs).toEqual(['beforeunload', 'confirm'])
  await expect(page).not.toHaveURL(/#left$/)
  await expect(form.input('customer')).toHaveValue('Ann Okafor!')

  await form.button('Save').click()
  await expect(form.status).toHaveText('Saves: 1')
  await form.button('Leave').click()
  await expect(page).toHaveURL(/#left$/)
  await page.reload()
  expect(dialogs).toHaveLength(2)
})
