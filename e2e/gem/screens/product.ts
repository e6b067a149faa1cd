import { descriptionOf, fullMessage, loadForm } from 'nestform'
import { expect, test } from 'vitest'
import { actAs, createProduct, forms, idOf, labelsOf, save, shown, stored, summaryOf, type, unique } from './app.ts'

const openProduct = async () => loadForm(forms.Product, (await createProduct()).slug)

async function newProduct(name: string) {
  const product = await loadForm(forms.Product)
  type(product, 'name', name)
  type(product, 'sku', unique('NEW'))
  type(product, 'shippingCategory', await idOf('shipping_categories', 'Parcel'))
  return product
}

/** One column of a list's rows, with their positions, in that order. */
async function storedOrder(table: string, where: object, column: string) {
  const rows = await stored(table, where)
  return rows.sort((a, b) => a.position - b.position).map((row) => `${row.position} ${row[column]}`)
}

export function productTests() {
  test.for([
    ['en', ['Draft', 'On sale', 'Discontinued'], 'Shipping category', 'In kilograms', '0.45'],
    ['de', ['Entwurf', 'Im Verkauf', 'Eingestellt'], 'Versandart', 'In Kilogramm', '0,45'],
  ] as const)('is found by its slug, and described in %s', async ([language, statuses, label, hint, weight]) => {
    actAs('admin', language)
    const product = await loadForm(forms.Product, 'canvas-tote')
    const variant = product.variants.at(1)

    expect(product.variants.map(({ sku }) => sku)).toEqual(['TOTE-S', 'TOTE-L'])
    expect(labelsOf(descriptionOf(product, 'status').choices)).toEqual(statuses)
    expect(descriptionOf(product, 'shippingCategory')).toMatchObject({ label, isRequired: true })
    expect(descriptionOf(product, 'taxCategory').isRequired).toBe(false)
    expect(descriptionOf(product, 'metaTitle').limits).toMatchObject({ maxLength: 255 })
    expect(labelsOf(descriptionOf(product, 'taxons').choices)).toEqual(['Bags', 'Clothing', 'Gifts', 'Kitchen'])
    expect(labelsOf(descriptionOf(variant.prices.at(0), 'currency').choices)).toEqual(['USD', 'EUR', 'GBP'])
    expect(descriptionOf(variant, 'weight').hint).toBe(hint)
    expect(shown(variant, 'weight')).toBe(weight)
    expect(shown(product, 'availableOn')).toBe('2026-04-01T09:00')
  })

  test('creates a whole product in one request with files, in German', async () => {
    actAs('admin', 'de')
    const product = await newProduct('Grüne Tasse')
    const [gifts, blue] = [await idOf('taxons', 'Gifts'), await idOf('option_values', 'Blue')]
    type(product, 'price', '1.234,50')
    type(product, 'status', 'available')
    type(product, 'availableOn', '2026-07-04T22:00')
    type(product, 'promotionable', false)
    type(product, 'taxons', [gifts])
    product.productProperties.build({ propertyName: 'Material', value: 'Ton' })
    product.productProperties.build({ propertyName: 'Glasur', value: 'Matt' })
    const variant = product.variants.build({ sku: 'TASSE-B' })
    type(variant, 'cost', '3,25')
    type(variant, 'optionValues', [blue])
    type(variant.prices.build({ currency: 'EUR' }), 'amount', '9,90')
    for (const alt of ['front', 'back']) variant.images.build({ alt, file: new File([alt], `${alt}.png`) })
    await save(product)

    const where = { product_id: product.id }
    expect(product.slug).toBe('gruene-tasse')
    expect(await stored('products', { id: product.id })).toMatchObject([
      { status: 1, promotionable: 0, available_on: '2026-07-05 02:00:00' },
    ])
    expect(await stored('classifications', where)).toMatchObject([{ taxon_id: gifts }])
    expect(await storedOrder('product_properties', where, 'value')).toEqual(['1 Ton', '2 Matt'])
    expect(await stored('properties', { name: 'Material' })).toHaveLength(1)
    expect(await stored('properties', { name: 'Glasur' })).toHaveLength(1)
    const [master] = await stored('variants', { ...where, is_master: true })
    expect(master.sku).toBe(product.sku)
    expect(await stored('prices', { variant_id: master.id })).toMatchObject([{ amount: 1234.5, currency: 'USD' }])
    expect(await stored('variants', { ...where, is_master: false })).toMatchObject([{ id: variant.id, cost: 3.25 }])
    const below = { variant_id: variant.id }
    expect(await stored('prices', below)).toMatchObject([{ amount: 9.9, currency: 'EUR' }])
    expect(await stored('variant_option_values', below)).toMatchObject([{ option_value_id: blue }])
    expect(await storedOrder('images', below, 'alt')).toEqual(['1 front', '2 back'])
    expect(variant.images.map(({ file }) => file.split('/').at(-1))).toEqual(['front.png', 'back.png'])
  })

  test('numbers rows that are moved, added and removed in one save, beside acts_as_list', async () => {
    const product = await openProduct()
    for (const value of ['a', 'b', 'c']) product.productProperties.build({ propertyName: 'Note', value })
    await save(product)

    const { productProperties: properties, variants, sku } = product
    properties.remove(properties.at(0))
    properties.move(1, 0)
    properties.insert(1, { propertyName: 'Note', value: 'd' })
    variants.move(1, 0)
    await save(product)

    const where = { product_id: product.id }
    expect(await storedOrder('product_properties', where, 'value')).toEqual(['1 c', '2 d', '3 b'])
    expect(await storedOrder('variants', { ...where, is_master: false }, 'sku')).toEqual([`1 ${sku}-L`, `2 ${sku}-S`])
  })

  test.for([
    ['en', 'SKU has already been taken', 'Price must be greater than or equal to 0'],
    ['de', 'Artikelnummer ist bereits vergeben', 'Preis muss größer oder gleich 0 sein'],
  ])("puts the master's errors on the SKU and the price, in %s", async ([language, ...messages]) => {
    actAs('admin', language)
    for (const product of [await newProduct(unique('Cup')), await openProduct()]) {
      type(product, 'sku', 'TOTE')
      type(product, 'price', '-1')

      expect(await product.save()).toBe(false)
      expect(product.errors.all.map(({ field }) => field).sort()).toEqual(['price', 'sku'])
      expect(summaryOf(product).sort()).toEqual(messages.toSorted())
    }
  })

  test('names the variant and the price of an error, and undoes the property that was created meanwhile', async () => {
    actAs('admin', 'de')
    const product = await openProduct()
    product.productProperties.build({ propertyName: 'Nie gespeichert' })
    type(product.variants.at(1).prices.at(0), 'amount', '-1')

    expect(await product.save()).toBe(false)
    expect(summaryOf(product)).toEqual([
      expect.stringMatching(/^Variante 2\W+Preis 1: Betrag muss größer oder gleich 0/),
    ])
    expect(await stored('properties', { name: 'Nie gespeichert' })).toEqual([])
  })

  test('puts the rule on shipping_category_id on the link', async () => {
    actAs('staff', 'de')
    const product = await openProduct()
    type(product, 'shippingCategory', '')

    expect(await product.save()).toBe(false)
    expect(product.errors.get('shippingCategory')).toHaveLength(1)
    expect(summaryOf(product)).toEqual(['Versandart muss ausgefüllt werden'])
  })

  test('leaves a title that is too long for the server to refuse', async () => {
    const product = await openProduct()
    type(product, 'metaTitle', 'x'.repeat(256))

    expect(await product.save()).toBe(false)
    expect(product.errors.all).toMatchObject([{ field: 'metaTitle', source: 'server' }])
  })

  test('goes on saving after its slug has changed', async () => {
    const product = await openProduct()
    const slug = unique('renamed')
    type(product, 'slug', slug)
    await save(product)
    type(product, 'price', '12')
    await save(product)

    expect(Number((await loadForm(forms.Product, slug)).price)).toBe(12)
  })

  test('names a conflict on the delegated price by its label', async () => {
    actAs('admin', 'de')
    const mine = await openProduct()
    const theirs = await loadForm(forms.Product, mine.id)
    type(theirs, 'price', '81')
    await save(theirs)
    type(mine, 'price', '82')

    await expect(mine.save()).rejects.toMatchObject({ kind: 'conflict' })
    await mine.reload()
    expect(mine.conflicts.map((conflict) => fullMessage(conflict))).toEqual([expect.stringContaining('Preis')])
  })

  test('tells staff what they may not change, on saved and on new rows', async () => {
    const { slug } = await createProduct()
    const access = async () => {
      const product = await loadForm(forms.Product, slug)
      const variants = [product.variants.at(0), product.variants.build()]
      return [
        ...['status', 'price'].map((name) => descriptionOf(product, name).isReadonly),
        ...variants.map((variant) => descriptionOf(variant, 'prices').isReadonly),
        ...variants.map((variant) => descriptionOf(variant, 'cost').isHidden),
        descriptionOf(variants[0].prices.at(0), 'amount').isReadonly,
      ]
    }

    expect(await access()).toEqual(Array(7).fill(false))
    actAs('staff')
    expect(await access()).toEqual(Array(7).fill(true))
  })

  test('lets staff edit, add and remove variants, and leaves cost and prices as they were', async () => {
    actAs('staff')
    const product = await openProduct()
    const { variants } = product
    type(variants.at(0), 'weight', '2')
    variants.remove(variants.at(1))
    variants.build({ sku: unique('XL') }).images.build({ file: new File(['x'], 'xl.png') })
    await save(product)

    expect(await stored('variants', { product_id: product.id, is_master: false })).toMatchObject([
      { weight: 2, cost: 61.75 },
      { id: variants.at(1).id, cost: null },
    ])
    expect(await stored('prices', { variant_id: variants.at(0).id })).toMatchObject([{ amount: 90 }])
  })

  test('lets staff create a draft', async () => {
    actAs('staff')
    const product = await newProduct(unique('Bowl'))
    await save(product)

    expect(await stored('products', { id: product.id })).toMatchObject([{ status: 0 }])
  })
}
