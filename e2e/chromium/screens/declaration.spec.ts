import { readFileSync, writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { button, expectUsable, expectValues, group, input, pathOf, save, status, test } from './screens.ts'

const SERVER = '../../../apps/rails-api/with_gem/screens'
const CLIENT = '../../../apps/demo/src/declaration'
const read = (path: string): string => readFileSync(pathOf(path), 'utf8')

// To write them anew, run this with --update-snapshots.
test("the demo's classes are those that the gem writes", ({ servers }, { config }) => {
  const written = readFileSync(servers.typesPath, 'utf8')
  if (config.updateSnapshots === 'changed') writeFileSync(pathOf(`${CLIENT}/forms.ts`), written)
  expect(read(`${CLIENT}/forms.ts`)).toBe(written)
})

// The limits are the lines of the same screens with simple_form. The linters hold these files to the project's format.
// What generators write is not counted, and nor is the app's own code for who asks, in which language and zone.
test('each screen has no more lines than it has with simple_form', () => {
  const linesOf = (path: string): string[] =>
    read(path)
      .split('\n')
      .filter((line) => line.trim())
  // Each screen is charged in full for the lines that the two share.
  const shared = [
    linesOf(`${SERVER}/application.rb`).filter((line) => line.includes('resources :')),
    linesOf(`${SERVER}/controllers/screens_controller.rb`).filter((line) => line.includes('Nestform')),
    linesOf(`${CLIENT}/declaration-page.tsx`).filter((line) => line.includes("'nestform/ui.css'")),
  ]
  expect(shared.map((lines) => lines.length)).toEqual([1, 1, 1])

  const count = (name: string): number =>
    [`${SERVER}/forms/${name}_form.rb`, `${SERVER}/controllers/${name}s_controller.rb`, `${CLIENT}/${name}-page.tsx`]
      .flatMap(linesOf)
      .concat(...shared).length
  expect(count('donation')).toBeLessThanOrEqual(35)
  expect(count('product')).toBeLessThanOrEqual(61)
})

test('the switches keep what is typed, and what is drawn by hand saves', async ({ page, stored }) => {
  const choose = (name: string) => page.getByRole('group').getByRole('radio', { name, exact: true }).check()

  await test.step('without the gem, it has the declaration alone', async () => {
    await page.goto('/?page=declaration&dialect=stock')
    await expect(page.getByRole('figure', { name: 'donation_form.rb' })).toContainText('has_many :line_items')
    await expect(page.getByText('npm run start:gem')).toBeVisible()
  })

  await test.step('a saved donation changes its language', async () => {
    await page.goto('/?page=declaration')
    await input(page, 'Money raised').fill('1.25')
    await choose('German')
    await expect(input(page, 'Geldbetrag')).toHaveValue('1,25')
    await expect(status(page)).toHaveText('Ungespeicherte Änderungen')

    page.once('dialog', (dialog) => dialog.dismiss())
    await page.getByRole('radio', { name: 'New' }).click()
    await expect(page.getByRole('radio', { name: 'Saved' })).toBeChecked()
    await expect(input(page, 'Geldbetrag')).toHaveValue('1,25')
  })

  await test.step('so does a new one, which is then drawn by hand', async () => {
    page.once('dialog', (dialog) => dialog.accept())
    await choose('New')
    await expect(input(page, 'Geldbetrag')).toHaveValue('')
    await input(page, 'Herkunft').selectOption('Sonstige Spende')
    await input(page, 'Lagerort').selectOption('Warehouse')
    await input(page, 'Kommentar').fill('By hand')
    await input(page, 'Artikel').fill('H-0002')
    await page.getByRole('option', { name: 'Bibs, black, size 2' }).click()
    await choose('English')
    await expect(input(page, 'Comment')).toHaveValue('By hand')
    await choose('By hand')
    await expectValues(input(page, 'Item'), ['Bibs, black, size 2'])

    await input(page, 'Money raised').fill('7.5')
    await expect(input(page, 'Money raised')).toHaveAccessibleDescription('In US dollars')
    await button(page, '+12').dblclick()
    await expectUsable(page, 'donation-by-hand')
    await save(page)
    const [donation] = await stored('donations', { comment: 'By hand' })
    expect(donation).toMatchObject({ money_raised: 750, source: 'Misc. Donation' })
    expect(await stored('line_items', { itemizable_id: donation?.id ?? null })).toMatchObject([{ quantity: 24 }])
  })

  await test.step('a product that is drawn by hand follows the role', async () => {
    await choose('Product')
    await choose('Saved')
    const name = input(page.locator('.product-name'), 'Name')
    const variant = group(page, 'Variant 1')
    await name.fill('Sailcloth Tote')
    await input(variant, 'Weight').fill('0.35')
    await input(page, 'Price').fill('19')
    await expect(input(variant, 'Cost')).toHaveValue('6.25')
    await expectUsable(page, 'product-by-hand')

    await choose('Staff')
    await expect(input(page, 'Cost')).toHaveCount(0)
    await expect(input(page, 'Price')).not.toBeEditable()
    await expect(name).toHaveValue('Sailcloth Tote')
    // Staff may not save the price that the admin has typed.
    await name.press('Enter')
    await button(page, 'Take back my change').click()
    await save(page)
    expect(await stored('products', { id: 1 })).toMatchObject([{ name: 'Sailcloth Tote' }])
    expect(await stored('variants', { sku: 'TOTE-S' })).toMatchObject([{ weight: 0.35, cost: 6.25 }])

    await choose('Admin')
    await expect(input(variant, 'Cost')).toHaveValue('6.25')
  })
})
