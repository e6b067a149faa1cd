import { expect, type Page } from '@playwright/test'
import { expectError, invalidInputs } from '../support/checks.ts'
import { button, expectUsable, expectValues, input, pressOn, save, status, tabTo, test, typeIn } from './screens.ts'

const line = (page: Page, number: number) => page.locator('tbody tr').nth(number - 1)

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text)
  await page.keyboard.press('ControlOrMeta+v')
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] })

test('a donation is made in German by keyboard alone', async ({ page, stored }) => {
  const { keyboard } = page
  const options = page.getByRole('listbox').getByRole('option')
  const item = (number: number) => line(page, number).getByRole('combobox')
  const quantity = (number: number) => input(line(page, number), 'Menge')
  await page.goto('/?page=donation&language=de')

  await test.step('each source needs its own link', async () => {
    await save(page, ['Speichern', '2 zu korrigieren'])
    await expect(input(page, 'Herkunft')).toBeFocused()
    await keyboard.press('ArrowDown')
    await expect(input(page, 'Sammelstelle').getByRole('option')).toHaveText(['', 'Main Library', 'Town Hall'])
    await pressOn(input(page, 'Sammelstelle'), 'ArrowDown')
    await pressOn(input(page, 'Herkunft'), 'ArrowDown')
    await expect(input(page, 'Sammelstelle')).toHaveCount(0)
    await pressOn(input(page, 'Lagerort'), 'c')
    await save(page, ['Speichern', '1 zu korrigieren'])
    await expectError(input(page, 'Sammelaktion'), 'muss ausgefüllt werden')
    await expect(input(page, 'Sammelaktion')).toBeFocused()
    await keyboard.press('w')
  })

  await test.step('dollars are typed in German, and the time is that of New York', async () => {
    await typeIn(input(page, 'Geldbetrag'), '1.234,50')
    await typeIn(input(page, 'Kommentar'), 'Mit der Tastatur')
    await tabTo(input(page, 'Erhalten am'))
    await keyboard.type('07042026')
    await keyboard.press('Tab')
    await keyboard.type('1030P')
    await expect(input(page, 'Erhalten am')).toHaveValue('2026-07-04T22:30')
  })

  await test.step('an item is searched', async () => {
    await typeIn(item(1), 'socks red')
    await expect(options.first()).toHaveText('Socks, red, size 1')
    await expect(options).toHaveCount(26)
    await keyboard.press('ArrowUp')
    await expect(page.getByRole('option', { name: 'Mehr anzeigen' })).toHaveAttribute('aria-selected', 'true')
    await expectUsable(page, 'combobox')
    await keyboard.press('Enter')
    await expect(options).toHaveCount(30)
    await keyboard.press('Escape')
    await expect(options).toHaveCount(0)
    await expect(item(1)).toHaveValue('')

    await keyboard.type('hats blue')
    await expect(options.first()).toHaveText('Hats, blue, size 1')
    await keyboard.press('ArrowDown')
    await keyboard.press('ArrowDown')
    const second = await options.nth(1).innerText()
    await expect(page.locator('[role=option] mark')).toHaveText(second)
    await keyboard.press('Enter')
    await expect(item(1)).toHaveValue(second)
    await typeIn(quantity(1), '60')
  })

  await test.step('Enter goes down a column, and on to another line', async () => {
    await pressOn(button(page, 'Posten 1 duplizieren'))
    await pressOn(quantity(1))
    await expect(quantity(2)).toBeFocused()
    await keyboard.press('Enter')
    await expect(button(page, 'Posten hinzufügen')).toBeFocused()
    await keyboard.press('Enter')
    await expect(item(3)).toBeFocused()
    await pressOn(button(page, 'Posten hinzufügen'))
    await keyboard.type('soap')
    await keyboard.press('Enter')
    await expect(item(4)).toHaveValue('Soap')
    await typeIn(quantity(4), '0')
  })

  await test.step("the server's error is on its line, after one that is blank and not sent", async () => {
    await save(page, ['Speichern', '1 zu korrigieren'])
    await expectError(quantity(4), 'muss größer als 0 sein')
    await expect(invalidInputs(page)).toHaveCount(1)
    await expectUsable(page, 'errors')
    await pressOn(button(page, 'Posten 4: Menge muss größer als 0 sein'))
    await expect(quantity(4)).toBeFocused()
    await typeIn(quantity(4), '5')
  })

  await test.step('the inventory refuses it, and nothing is stored', async () => {
    await pressOn(button(page, 'Speichern'))
    await expect(page.getByRole('alert')).toContainText('Closet hat nur noch Platz für 100')
    expect(await stored('donations', { comment: 'Mit der Tastatur' })).toEqual([])
  })

  await test.step('in the warehouse, its lines are summed', async () => {
    await pressOn(input(page, 'Lagerort'), 'w')
    await save(page, ['Speichern', 'Gespeichert'])
    // The blank line stays on screen, to be filled in.
    await expectValues(input(page, 'Menge'), ['120', '', '5'])
    const [hat, soap] = await Promise.all([1, 3].map((number) => item(number).inputValue()))
    expect([hat, soap]).toEqual([expect.stringMatching(/^Hats, blue/), 'Soap'])

    const donations = await stored('donations', { comment: 'Mit der Tastatur' })
    expect(donations).toMatchObject([
      {
        source: 'Product Drive',
        site_id: null,
        drive_id: 2,
        storage_location_id: 1,
        money_raised: 123450,
        issued_at: '2026-07-05 02:30:00',
      },
    ])
    const id = Number(donations[0]?.id)
    const [storedHat] = await stored('items', { name: String(hat) })
    expect(await stored('line_items', { itemizable_id: id })).toMatchObject([
      { item_id: storedHat?.id, quantity: 120 },
      { item_id: 1, quantity: 5 },
    ])
    expect(await stored('inventory_events', { donation_id: id })).toMatchObject([{ quantity: 125 }])
  })
})

test('lines are pasted from a spreadsheet, and a save that hangs is stopped and happens once', async ({
  page,
  stored,
}) => {
  const { keyboard } = page
  const items = page.locator('tbody').getByRole('combobox')
  const titles = ['Soap', 'Bibs, black, size 3', 'Wipes, 100% cotton']
  await page.goto('/?page=donationWithHistory')
  await pressOn(input(page, 'Source'), 'End')
  await pressOn(input(page, 'Storage location'), 'w')
  await typeIn(input(page, 'Comment'), 'Pasted')
  await tabTo(items.first())

  await test.step('too many rows, or an item that is not offered, paste nothing', async () => {
    await paste(page, 'Soap\t1\n'.repeat(100_000))
    await expect(page.getByRole('alert')).toHaveText(
      'Nothing was pasted. The most rows that can be pasted here is 1,000.',
    )
    await paste(page, 'Soap\t1\nValley Soap\t2\n')
    await expect(page.getByRole('alert')).toContainText('“Valley Soap” in line 2 is not one of the choices for Item.')
    await expectValues(items, [''])
  })

  await test.step('titles and SKUs name items, as one undo step', async () => {
    await paste(page, 'Soap\t1,200\r\nH-0003\t7\r\nWipes, 100% cotton\t9\r\n')
    await expectValues(items, titles)
    await keyboard.press('ControlOrMeta+z')
    await expectValues(items, [''])
    await expect(input(page, 'Comment')).toHaveValue('Pasted')
    await keyboard.press('ControlOrMeta+Shift+z')
    await expectValues(items, titles)
  })

  await test.step('the server saves it, and its answer never comes', async () => {
    await page.route(/\/donations(\?|$)/, (route) => route.fetch(), { times: 1 })
    await pressOn(button(page, 'Save'))
    await expect.poll(() => stored('donations', { comment: 'Pasted' })).toHaveLength(1)
    await expect(status(page)).toHaveText('Saving…')
    await pressOn(button(page, 'Stop'))
    await expect(page.locator('.nf-submit').getByRole('alert')).toContainText('may have been saved')
    await expect(button(page, 'Save')).toBeFocused()

    await typeIn(input(line(page, 2), 'Quantity'), '8')
    await save(page)
    const donations = await stored('donations', { comment: 'Pasted' })
    expect(donations).toHaveLength(1)
    const lines = await stored('line_items', { itemizable_id: Number(donations[0]?.id) })
    expect(lines.map(({ quantity }) => quantity)).toEqual([1200, 8, 9])
  })
})

test('two tabs change one donation, whose pickers share a request', async ({ page, context, stored }) => {
  const other = await context.newPage()
  const requests: string[] = []
  page.on('request', (request) => request.resourceType() === 'fetch' && requests.push(request.url()))
  await Promise.all([page, other].map((tab) => tab.goto('/?page=donation&id=1')))
  await expect(input(page, 'Received at')).toHaveValue('2026-03-14T10:30')

  await test.step('the other tab adds ten lines', async () => {
    await pressOn(button(other, 'Add line item'))
    await paste(other, 'H-0001\t1\n'.repeat(10))
    await expect(other.locator('tbody tr')).toHaveCount(12)
    await input(other, 'Comment').fill('Theirs')
    await input(line(other, 1), 'Quantity').fill('41')
    await button(other, 'Save').click()
    await expect(status(other)).toHaveText('Saved')
  })

  await test.step('this one is shown both values, and chooses', async () => {
    await page.bringToFront()
    await typeIn(input(page, 'Money raised'), '300')
    await typeIn(input(page, 'Comment'), 'Mine')
    await typeIn(input(line(page, 1), 'Quantity'), '42')
    await save(page, ['Save', 'Conflict'])
    const comment = page.getByRole('group', { name: /^Comment/ })
    const quantity = page.getByRole('group', { name: /^Line item 1: Quantity/ })
    await expect(button(comment, 'Keep mine')).toHaveAccessibleDescription('Mine')
    await expect(button(quantity, 'Use theirs')).toHaveAccessibleDescription('41')
    expect(await stored('donations', { id: 1 })).toMatchObject([{ comment: 'Theirs', money_raised: 25000 }])
    await expectUsable(page, 'conflict')

    await pressOn(button(comment, 'Keep mine'))
    await pressOn(button(quantity, 'Use theirs'))
    await save(page)
    expect(await stored('donations', { id: 1 })).toMatchObject([
      { comment: 'Mine', money_raised: 30000, issued_at: '2026-03-14 14:30:00' },
    ])
    const lines = await stored('line_items', { itemizable_id: 1 })
    expect(lines.map(({ quantity }) => quantity)).toEqual([41, 12, ...Array(10).fill(1)])
  })

  await test.step('its twelve pickers have asked nothing, and ask once when they are opened', async () => {
    const searches = () => requests.filter((url) => url.includes('_choices'))
    expect(searches()).toEqual([])
    for (const number of [12, 11, 10]) {
      await pressOn(line(page, number).getByRole('combobox'), 'ArrowDown')
      await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(26)
    }
    expect(searches()).toHaveLength(1)
  })
})
