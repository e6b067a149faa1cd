import { expect } from '@playwright/test'
import { expectError, invalidInputs } from '../support/checks.ts'
import { expectAccessibleInEachLook, test } from '../support/demo.ts'

test('autosaves 1,000 rows, then only those that change, and finds them again', async ({ page }) => {
  // Finding by role takes seconds on a page of this size.
  const rows = page.locator('tbody tr')
  const body = (row: number) => rows.nth(row).locator('input').first()
  const status = page.locator('[role="status"]')
  const nextSave = () => page.waitForRequest((each) => each.method() === 'PATCH')

  await page.goto('/?page=table')
  await expect(rows).toHaveCount(1000)
  await expect(page.locator('tbody :is([name], input[id])')).toHaveCount(0)
  await body(0).fill('The first edit')
  await expect(status).toHaveText('Saved', { timeout: 60_000 })
  await expect(page).toHaveURL(/post=2$/)

  const request = nextSave()
  await body(899).fill('Far down spam')
  await expectError(body(899), 'looks like spam: Far down spam')
  await expect(invalidInputs(page)).toHaveCount(1)
  expect((await request).postDataJSON().post.comments_attributes).toMatchObject([{ body: 'Far down spam' }])

  // The blank row is invalid, so nothing is saved until the paste has filled it.
  await page.locator('[data-action="add"]').press('Enter')
  await expect(body(1000)).toBeFocused()
  await body(899).fill('Far down')
  await rows.nth(999).locator('button').press('Enter')
  await body(999).evaluate((input) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'Pasted\t2\nPasted too\t1\n')
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  })
  await expect(status).toHaveText('Saved', { timeout: 60_000 })

  await page.goto('/?page=posts')
  await page.getByRole('link', { name: 'Table of comments (1,001)' }).click()
  await expect(body(899)).toHaveValue('Far down')
  await expect(body(998)).toHaveValue(/reader 999\.$/)
  await expect(body(1000)).toHaveValue('Pasted too')
  await expect(rows.last().locator('input').last()).toHaveValue('1')

  // The rows are alike, and axe is slow, so it sees a short table.
  await page.goto('/?page=table&post=1')
  await expect(rows).toHaveCount(3)
  await expectAccessibleInEachLook(page)
})
