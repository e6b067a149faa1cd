import { expect } from '@playwright/test'
import { test } from '../support/inputs.ts'

const NAMES = Array.from({ length: 100 }, (_, index) => `${index + 1}`)

test('rows directly in a form keep their order, the focus and the caret through long moves', async ({ page }) => {
  await page.goto('/?list')
  const submitted = () => page.locator('form').evaluate((form: HTMLFormElement) => [...new FormData(form).values()])
  const input = page.getByLabel('item 10', { exact: true })

  await input.press('Home')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('Escape')
  await page.keyboard.type('x')
  await expect(input).toBeFocused()
  await expect.poll(submitted).toEqual(NAMES.with(9, '1x0').reverse())

  await page.getByRole('button', { name: 'Clear' }).click()
  await expect.poll(submitted).toEqual([])
  await page.getByRole('button', { name: 'Reset' }).click()
  await expect.poll(submitted).toEqual(NAMES)
})
