import { expect } from '@playwright/test'
import { expectAccessible, expectError } from '../support/checks.ts'
import { type OrderPage, test } from '../support/inputs.ts'

const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(`Content of ${name}`) })

async function expectLoadedValues(form: OrderPage): Promise<void> {
  const texts = {
    customer: 'Ann Okafor',
    notes: 'Ring twice',
    weight: '',
    quantity: '2',
    carrier: 'post',
    dueOn: '2026-03-04',
    // The browser is in New York.
    pickupAt: '2026-03-04T10:30',
    receipt: '',
    photos: '',
  }
  for (const [label, text] of Object.entries(texts)) await expect(form.input(label)).toHaveValue(text)
  await expect(form.input('gift')).not.toBeChecked()
  await expect(form.input('medium')).toBeChecked()
  await expect(form.input('paper')).toBeChecked()
  await expect(form.input('toppings')).toHaveValues(['oats'])
}

for (const names of [true, false]) {
  test.describe(`with names: ${names}`, () => {
    test.use({ names })

    test('reads, writes and resets every kind of input', async ({ form }) => {
      await expectLoadedValues(form)
      await form.input('customer').fill('Ben')
      await form.input('notes').fill('Two\nlines')
      await form.input('weight').fill('1.5')
      await form.input('quantity').press('ArrowUp')
      await form.input('gift').check()
      await form.input('medium').press('ArrowDown')
      await form.input('cloth').check()
      await form.input('carrier').selectOption('')
      await form.input('toppings').selectOption(['seeds', 'salt'])
      await form.input('dueOn').fill('2026-12-31')
      await form.input('pickupAt').fill('2026-07-01T08:15')
      await form.input('receipt').setInputFiles(file('receipt.txt'))
      await form.input('photos').setInputFiles([file('a.txt'), file('b.txt')])

      await form.expectValues({
        customer: 'Ben',
        notes: 'Two\nlines',
        weight: 1.5,
        quantity: 3,
        gift: true,
        size: 'large',
        wrapping: 'cloth',
        carrier: null,
        toppings: ['seeds', 'salt'],
        due_on: '2026-12-31',
        pickup_at: '2026-07-01T12:15:00.000Z',
        receipt: 'receipt.txt',
        photos: ['a.txt', 'b.txt'],
      })
      await form.button('Reset').click()
      await expectLoadedValues(form)
    })

    test('ties labels and errors to their inputs', async ({ form, page }) => {
      await page.getByText('line 2', { exact: true }).click()
      await expect(form.input('line 2')).toBeFocused()
      await expect(form.input('line 2')).toHaveAttribute('required')
      await form.input('line 2').clear()
      await expect(form.input('line 2')).not.toHaveAttribute('aria-invalid')
      await page.keyboard.press('Tab')
      await expectError(form.input('line 2'), "can't be blank")
      await expect(form.input('line 1')).toHaveAccessibleDescription('')
      await expectAccessible(page)

      const named = page.locator(':is(input, select, textarea):is([name], [id]):not([type="radio"])')
      await expect(named).toHaveCount(names ? 15 : 0)
      await expect(form.input('small')).toHaveAttribute('name', 'order[size]')
      await expect(form.input('cloth')).toHaveAttribute('name', 'order[wrapping]')
    })

    test('ticks a checkbox when its label is clicked', async ({ form, page }) => {
      await page.getByText('gift', { exact: true }).click()
      await expect(form.input('gift')).toBeChecked()
      await form.expectValues({ gift: true })
    })
  })
}

test('sends picked files as form data', async ({ form }) => {
  await form.input('receipt').setInputFiles(file('receipt.txt'))
  await form.input('photos').setInputFiles([file('a.txt'), file('b.txt')])
  await form.button('Save').click()
  await expect(form.status).toHaveText('Saves: 1')

  const parts = form.requests[0]?.postData()?.match(/name="[^"]+"; filename="[^"]+"/g)
  expect(parts).toEqual([
    'name="order[receipt]"; filename="receipt.txt"',
    'name="order[photos][]"; filename="a.txt"',
    'name="order[photos][]"; filename="b.txt"',
  ])
})
