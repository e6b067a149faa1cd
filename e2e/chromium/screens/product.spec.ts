import { expect, type Locator } from '@playwright/test'
import { expectError, invalidInputs } from '../support/checks.ts'
import { button, expectUsable, expectValues, group, input, pathOf, pressOn, save, test, typeIn } from './screens.ts'

async function drag(handle: Locator, above: Locator): Promise<void> {
  await handle.dragTo(above, { targetPosition: { x: 40, y: 4 }, steps: 5 })
}

test('an admin makes and rearranges a product, and staff edit what they may', async ({ page, stored }) => {
  const { keyboard } = page
  const own = (label: string) => input(page.locator('form > .nf-field'), label)
  const properties = group(page, 'Properties')
  const variant = (number: number) => group(page, `Variant ${number}`)
  const skus = input(group(page, 'Variants'), 'SKU')
  const idOf = async (table: string, where: Record<string, string>) => Number((await stored(table, where))[0]?.id)

  /** Types from where the focus is, with Tab after each text. */
  async function typeAcross(...texts: string[]): Promise<void> {
    for (const text of texts) {
      await keyboard.press('ControlOrMeta+a')
      await keyboard.type(text)
      await keyboard.press('Tab')
    }
  }

  /** One column of a list's rows, in the order of their positions. */
  async function ordered(table: string, where: Record<string, number>, column: string): Promise<unknown[]> {
    const rows = (await stored(table, where)).sort((a, b) => Number(a.position) - Number(b.position))
    expect(rows.map(({ position }) => position)).toEqual(rows.map((_, index) => index + 1))
    return rows.map((row) => row[column])
  }
  async function storedOrder() {
    const product_id = await idOf('products', { slug: 'enamel-mug' })
    return {
      properties: await ordered('product_properties', { product_id }, 'value'),
      variants: await ordered('variants', { product_id, is_master: 0 }, 'sku'),
    }
  }

  // Playwright catches file choosers only a while after it is asked to. Asked with the key press, it misses some.
  const nextChooser = page.waitForEvent('filechooser')
  // A drag needs both of its ends in view.
  await page.setViewportSize({ width: 1000, height: 2000 })
  await page.goto('/?page=product')

  await test.step('it is filled in by keyboard', async () => {
    await typeIn(own('Name'), 'Enamel Mug')
    await typeIn(own('SKU'), 'TOTE')
    await typeIn(own('Price'), '12.50')
    await pressOn(own('Status'), 'o')
    await pressOn(own('Promotionable'), 'Space')
    await pressOn(own('Shipping category'), 'p')
    for (const taxon of ['Gifts', 'Kitchen']) await pressOn(own(taxon), 'Space')
    for (const cells of [
      ['Material', 'Enamel'],
      ['Volume', '300 ml'],
      ['Origin', 'Poland'],
    ]) {
      await pressOn(button(page, 'Add property'))
      await typeAcross(...cells)
    }

    await pressOn(button(page, 'Add variant'))
    await typeAcross('MUG-S', '0.2')
    await typeIn(input(variant(1), 'Cost'), '4.75')
    await pressOn(input(variant(1), 'Small'), 'Space')
    await pressOn(button(page, 'Add price'))
    await typeAcross('11', 'E')
    await pressOn(button(page, 'Duplicate variant 1'))
    await expect(input(variant(2), 'SKU')).toBeFocused()
    await typeIn(input(variant(2), 'SKU'), 'MUG-L')
    await typeIn(input(variant(2), 'Amount'), '-1')

    await pressOn(button(variant(1), 'Add image'))
    await expect(input(variant(1), 'File')).toBeFocused()
    await keyboard.press('Space')
    const chooser = await nextChooser
    const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 64, height: 64 } })
    await chooser.setFiles({ name: 'mug.png', mimeType: 'image/png', buffer })
    await typeIn(input(variant(1), 'Alternative text'), 'Front')
  })

  await test.step('rows move by keyboard, and errors follow them', async () => {
    await pressOn(button(page, 'Move property 3'), 'ArrowUp')
    await keyboard.press('ArrowUp')
    await expect(button(page, 'Move property 1')).toBeFocused()
    await pressOn(button(page, 'Move variant 1'), 'ArrowDown')
    await expectValues(skus, ['MUG-L', 'MUG-S'])

    await save(page, ['Save', '2 to correct'])
    await expectError(own('SKU'), 'has already been taken')
    await expectError(input(variant(1), 'Amount'), 'must be greater than or equal to 0')
    await expect(invalidInputs(page)).toHaveCount(2)
    await expectUsable(page, 'product')
    await typeIn(own('SKU'), 'MUG')
    await pressOn(page.getByRole('button', { name: /^Variant 1.*Amount must be/ }))
    await expect(input(variant(1), 'Amount')).toBeFocused()
    await typeIn(input(variant(1), 'Amount'), '14')
    await save(page)

    await expect(own('Slug')).toHaveValue('enamel-mug')
    expect(await stored('products', { slug: 'enamel-mug' })).toMatchObject([{ status: 1, promotionable: 0 }])
    expect(await storedOrder()).toEqual({ properties: ['Poland', 'Enamel', '300 ml'], variants: ['MUG-L', 'MUG-S'] })
    const product_id = await idOf('products', { slug: 'enamel-mug' })
    expect(await stored('classifications', { product_id })).toMatchObject([{ taxon_id: 3 }, { taxon_id: 4 }])
    const prices = { MUG: [12.5, 'USD'], 'MUG-S': [11, 'EUR'], 'MUG-L': [14, 'EUR'] }
    for (const [sku, [amount, currency]] of Object.entries(prices))
      expect(await stored('prices', { variant_id: await idOf('variants', { sku }) })).toMatchObject([
        { amount, currency },
      ])
    const variant_id = await idOf('variants', { sku: 'MUG-L' })
    expect(await stored('variant_option_values', { variant_id })).toMatchObject([{ option_value_id: 1 }])
  })

  await test.step('found by its slug, it shows its file, and rows are dragged, removed and restored', async () => {
    await page.goto('/?page=product&id=enamel-mug')
    await expect(variant(2).getByRole('link', { name: 'mug.png' })).toBeVisible()
    await variant(2).locator('img').scrollIntoViewIfNeeded()
    await expect(variant(2).locator('img')).toHaveJSProperty('naturalWidth', 64)

    await drag(button(page, 'Move property 3'), properties.locator('tbody tr').first())
    await expectValues(input(properties, 'Value'), ['300 ml', 'Poland', 'Enamel'])
    await drag(button(page, 'Move variant 2'), variant(1))
    await expectValues(skus, ['MUG-S', 'MUG-L'])

    await button(page, 'Remove property 2').dblclick()
    await pressOn(button(page, 'Remove variant 1'))
    await expectValues(skus, ['MUG-L'])
    await pressOn(button(page, 'Restore MUG-S'))
    await expectValues(skus, ['MUG-S', 'MUG-L'])

    await pressOn(button(page, 'Remove mug.png'))
    await save(page, ['Save', '1 to correct'])
    await expectError(input(variant(1), 'File'), "can't be blank")
    await expect(input(variant(1), 'File')).toBeFocused()
    await input(variant(1), 'File').setInputFiles(pathOf('../../../apps/demo/public/logo.svg'))
    await save(page)
    expect(await storedOrder()).toEqual({ properties: ['300 ml', 'Enamel'], variants: ['MUG-S', 'MUG-L'] })
    const record_id = await idOf('images', { alt: 'Front' })
    expect(await stored('active_storage_attachments', { record_type: 'Image', record_id })).toMatchObject([
      { blob_id: await idOf('active_storage_blobs', { filename: 'logo.svg' }) },
    ])
  })

  await test.step('staff cannot change the status or a price, and are not sent a cost', async () => {
    const [loaded] = await Promise.all([
      page.waitForResponse(/\/products\/enamel-mug/),
      page.goto('/?page=product&id=enamel-mug&user=staff'),
    ])
    expect(await loaded.text()).not.toMatch(/"cost"|4\.75/)
    for (const locked of [own('Status'), own('Price'), input(variant(1), 'Amount'), input(variant(1), 'Currency')])
      await expect(locked).not.toBeEditable()
    await expect(input(page, 'Cost')).toHaveCount(0)
    await expect(group(page, 'Prices').getByRole('button')).toHaveCount(0)

    await typeIn(input(variant(1), 'Weight'), '0.25')
    await pressOn(button(page, 'Remove image 1'))
    await pressOn(button(page, 'Duplicate variant 2'))
    await typeIn(input(variant(3), 'SKU'), 'MUG-XL')
    await save(page)
    expect(await stored('variants', { sku: 'MUG-S' })).toMatchObject([{ weight: 0.25, cost: 4.75 }])
    expect(await stored('variants', { sku: 'MUG-XL' })).toMatchObject([{ weight: 0.2, cost: null, position: 3 }])
    expect(await stored('prices', { variant_id: await idOf('variants', { sku: 'MUG-XL' }) })).toEqual([])
    expect(await stored('images', { alt: 'Front' })).toEqual([])
  })
})
