import { expect } from '@playwright/test'
import { expectAccessible, expectError, invalidInputs } from '../support/checks.ts'
import { test } from '../support/demo.ts'

test('creates 1,000 rows, then sends only those that change', async ({ page }) => {
  // Finding by role takes seconds on a page of this size.
  const rows = page.locator('tbody tr')
  const body = (row: number) => rows.nth(row).locator('input').first()
  const status = page.locator('[role="status"]')
  const save = page.locator('[type="submit"]')

  await page.goto('/?page=table')
  await expect(rows).toHaveCount(1000)
  await expect(page.locator('tbody :is([name], input[id])')).toHaveCount(0)
  await save.click()
  await expect(status).toHaveText('Saved', { timeout: 60_000 })

  await rows.last().locator('button').click()
  await body(899).fill('Far down spam')
  const request = page.waitForRequest((each) => each.method() === 'PATCH')
  await save.click()
  await expectError(body(899), 'looks like spam: Far down spam')
  await expect(invalidInputs(page)).toHaveCount(1)
  await expect(body(899)).toBeFocused()
  const sent = (await request).postDataJSON().post.comments_attributes
  expect(sent.length).toBe(2)
  expect(sent).toMatchObject([{ body: 'Far down spam' }, { _destroy: true }])
  // The rows are alike, so axe sees the first few and the invalid one.
  await expectAccessible(page, 'tbody tr:nth-child(n + 4):not(:nth-child(900))')

  await body(899).fill('Far down')
  await save.click()
  await expect(status).toHaveText('Saved', { timeout: 60_000 })
  await page.reload()
  await expect(rows).toHaveCount(999)
  await expect(body(998)).toHaveValue(/reader 999\.$/)
  await expect(body(899)).toHaveValue('Far down')
})
