import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from '@playwright/test'
import { test as base } from '../support/checks.ts'
import { serveSite } from '../support/site.ts'

const QUESTION = 'Leave without saving your changes?'

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async baseURL({}, use) {
    const root = fileURLToPath(new URL('turbo-page', import.meta.url))
    const input = ['index.html', 'other.html'].map((name) => join(root, name))
    const site = await serveSite({ root, configFile: false, build: { rolldownOptions: { input } } })
    await use(site.url)
    await site.stop()
  },
})

test('a Form asks before Turbo leaves unsaved edits, and only then', async ({ page }) => {
  const [title, leave, back] = [page.getByLabel('Title'), page.getByText('Leave'), page.getByText('Back to the post')]
  const questions: string[] = []
  let [agrees, loads] = [false, 0]
  page.on('load', () => loads++)
  page.on('dialog', (dialog) => {
    questions.push(dialog.message())
    return agrees ? dialog.accept() : dialog.dismiss()
  })

  await page.goto('/')
  await expect(title).toHaveValue('Hello')
  await leave.click()
  await back.click()
  // Turbo first shows its copy of the page, and then the page itself.
  await expect(title).toHaveValue('Hello')
  await expect(page.locator('html')).not.toHaveAttribute('aria-busy')
  expect(questions).toEqual([])

  await title.fill('Edited')
  await leave.click()
  await expect.poll(() => questions).toEqual([QUESTION])
  await expect(title).toHaveValue('Edited')
  await expect(page).toHaveURL('/')

  agrees = true
  await leave.click()
  await expect(page).toHaveURL('/other.html')
  await back.click()
  await expect(title).toHaveValue('Hello')
  expect(questions).toEqual([QUESTION, QUESTION])
  expect(loads, 'Turbo made each visit').toBe(1)
})
