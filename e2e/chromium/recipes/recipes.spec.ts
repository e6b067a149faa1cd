import { expect } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { test } from './recipe.ts'

const BLANK_TALK = { id: 1, title: null, level: null, agreed: false }
const VALID_TALK = { id: 1, title: 'Forms', level: 'Expert', agreed: true }

test('MUI: each kind of input takes the focus for its error, and its value is sent', async ({ recipe, page }) => {
  await recipe.open('mui', BLANK_TALK)
  const title = page.getByRole('textbox', { name: 'Title' })
  const level = page.getByRole('combobox', { name: 'Level' })
  const agreed = page.getByRole('checkbox')

  await recipe.save()
  await expect(title).toBeFocused()
  await expectError(title, "can't be blank")
  await page.keyboard.type('Forms\n')
  await expect(level).toBeFocused()
  await expectError(level, "can't be blank")
  await level.click()
  await page.getByRole('option', { name: 'Expert' }).click()
  await recipe.save()
  await expect(agreed).toBeFocused()
  await expectError(agreed, 'must be accepted')
  await page.keyboard.press('Space')

  recipe.serverErrors = { held_on: ['is needed'] }
  await recipe.save()
  await expect(page.getByRole('spinbutton', { name: 'Month' })).toBeFocused()
  await expectError(page.getByRole('group', { name: 'Held on' }), 'is needed')
  await expectAccessible(page)
  // At a person's pace, MUI gives each year on the way to 2030.
  await page.keyboard.type('03042030', { delay: 100 })
  recipe.serverErrors = undefined
  await recipe.save()
  await expect(page.getByText('Closed')).toBeVisible()
  expect(recipe.saves.at(-1)).toEqual({ talk: { ...VALID_TALK, held_on: '2030-03-04' } })
})

test('MUI: a half-typed date is an error, and an emptied one is not', async ({ recipe, page }) => {
  await recipe.open('mui', { ...VALID_TALK, held_on: '2030-03-04' })
  await page.getByRole('spinbutton', { name: 'Day' }).click()
  await page.keyboard.press('Delete')
  await recipe.save()
  await expectError(page.getByRole('group', { name: 'Held on' }), /date/)
  await expect(page.getByRole('group', { name: 'Held on' })).toContainText('03/DD/2030')
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.press('Delete')
  await recipe.save()
  await expect.poll(() => recipe.saves).toEqual([{ talk: { ...VALID_TALK, held_on: null } }])
})

test('Radix: an error opens the dialog, and takes the focus in its portal', async ({ recipe, page }) => {
  await recipe.open('radix', BLANK_TALK)
  const level = page.getByRole('combobox', { name: 'Level' })
  const agreed = page.getByRole('checkbox')
  const close = page.getByRole('button', { name: 'Close' })

  // The dialog would focus its Close button. The select comes first on the page, but is behind the dialog.
  await recipe.save()
  await expect(page.getByLabel('Title')).toBeFocused()
  await page.keyboard.type('Forms')
  await close.click()
  await recipe.save()
  await expect(level).toBeFocused()
  await expectError(level, "can't be blank")
  await level.click()
  await page.getByRole('option', { name: 'Expert' }).click()

  await recipe.save()
  await expect(agreed).toBeFocused()
  await expectError(agreed, 'must be accepted')
  await expect(page.locator('form [role="checkbox"]')).toHaveCount(0)
  await expectAccessible(page)
  await page.keyboard.press('Space')
  await close.click()
  await recipe.save()
  await expect.poll(() => recipe.saves).toEqual([{ talk: VALID_TALK }])
})

test('react-select: every person who is picked is sent', async ({ recipe, page }) => {
  await recipe.open('speakers', { ...VALID_TALK, speakers: [{ id: 1, name: 'Ann' }] })
  const speakers = page.getByRole('combobox', { name: 'Speakers' })
  for (const name of ['Ben', 'Carmen']) {
    await speakers.fill(name)
    await page.getByRole('option', { name }).click()
  }
  await recipe.save()
  await expect(speakers).toBeFocused()
  await expect(speakers).toHaveAccessibleErrorMessage(/at most 2/)
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Remove Ann' }).click()
  await recipe.save()
  await expect.poll(() => recipe.saves).toEqual([{ talk: { ...VALID_TALK, speaker_ids: [2, 3] } }])
})

test('TanStack Virtual: the first error is scrolled to and focused, ours or the server’s', async ({ recipe, page }) => {
  await recipe.open('virtual', { 499: { body: '' }, 899: { body: '' } })
  const comment = (number: number) => page.getByLabel(`Comment ${number}`, { exact: true })
  async function correct(number: number, message: string): Promise<void> {
    await expect(comment(number)).toHaveCount(0)
    await recipe.save()
    await expect(comment(number)).toBeFocused()
    await expect(comment(number)).toBeInViewport()
    await expectError(comment(number), message)
    await comment(number).fill(`Mended ${number}`)
  }

  await correct(500, "can't be blank")
  await correct(900, "can't be blank")
  await comment(900).fill('Spam')
  await comment(900).hover()
  await page.mouse.wheel(0, -100_000)
  await expect(comment(1)).toBeVisible()
  recipe.serverErrors = { 'comments[899].body': ['looks like spam'] }
  await correct(900, 'looks like spam')
  expect(recipe.saves[0]).toHaveProperty('post.comments_attributes.499', { id: 500, body: 'Mended 500' })
})

test('TanStack Query: a refetch loses no typing, and a save refetches', async ({ recipe, page }) => {
  let stored = { id: 1, title: 'Hello' }
  await page.route('/posts/1', (route) => route.fulfill({ json: stored }))
  await recipe.open('query')
  const title = page.getByLabel('Title')
  async function changeOnServer(changed: string): Promise<void> {
    stored = { id: 1, title: changed }
    const refetch = page.waitForResponse('/posts/1')
    await page.evaluate(() => dispatchEvent(new Event('visibilitychange')))
    await (await refetch).finished()
  }

  await expect(title).toHaveValue('Hello')
  await changeOnServer('Theirs')
  await expect(title).toHaveValue('Theirs')
  await title.fill('Mine')
  await changeOnServer('Theirs again')
  recipe.serverErrors = { title: ['is taken'] }
  await recipe.save()
  await expect(title).toBeFocused()
  await expectError(title, 'is taken')
  await expect(title).toHaveValue('Mine')

  recipe.serverErrors = undefined
  stored = { id: 1, title: 'Mine, as stored' }
  await title.fill('Mine too')
  await recipe.save()
  await expect(title).toHaveValue('Mine, as stored')
  expect(recipe.saves.at(-1)).toEqual({ post: { id: 1, title: 'Mine too' } })
})

test('the invoice: a third decimal is an error, and the total is exact', async ({ recipe, page }) => {
  await recipe.open('invoice', { id: 1, address: { id: 2, city: 'Oslo' }, lines: [] })
  const price = page.getByLabel('Price')
  await page.getByLabel('Customer').selectOption('Ann')
  await page.getByRole('button', { name: 'Add a line' }).click()
  await page.getByLabel('Quantity').fill('3')
  await price.fill('0.105')
  await recipe.save()
  await expect(price).toBeFocused()
  await expectError(price, 'must have at most 2 decimal places')
  await price.fill('0.1')
  await expect(page.getByRole('status')).toHaveText('0.30')
  await recipe.save()
  await expect
    .poll(() => recipe.saves)
    .toMatchObject([{ invoice: { customer_id: '7', lines_attributes: [{ quantity: 3, price: '0.1' }] } }])
})
