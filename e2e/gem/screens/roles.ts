import { randomUUID } from 'node:crypto'
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { actAs, createProduct, ENCODINGS, send, stored, unique } from './app.ts'

type Variant = { id: number; sku: string; prices: { id: number }[] }
type Product = { id: number; slug: string; variants: Variant[] }

const COST = /cost|61\.75/i
const LIVE = { Precognition: 'true' }

const newKey = () => `${Date.now()}-${randomUUID()}`
const inVariant = (variant: object) => ({ variants_attributes: [variant] })
const inPrice = ({ id }, price: object) => inVariant({ id, prices_attributes: [price] })
const tables = () => Promise.all(['products', 'variants', 'prices'].map((table) => stored(table)))

/** Changes to a saved product and its first variant, with the member that refuses each. */
const FORBIDDEN: [string, string, (variant: Variant) => object][] = [
  ['the status', 'status', () => ({ status: 'available' })],
  ['the price', 'price', () => ({ price: 1 })],
  ['the price to nothing', 'price', () => ({ price: null })],
  ['an amount', 'prices', (variant) => inPrice(variant, { id: variant.prices[0].id, amount: 1 })],
  ['a currency', 'prices', (variant) => inPrice(variant, { id: variant.prices[0].id, currency: 'EUR' })],
  ['the prices by removing one', 'prices', (variant) => inPrice(variant, { id: variant.prices[0].id, _destroy: 1 })],
  ['the prices by adding one', 'prices', (variant) => inPrice(variant, { amount: 1 })],
  ["a new variant's prices", 'prices', () => inVariant({ _key: 'k', sku: 'N', prices_attributes: [{ amount: 1 }] })],
  ['a cost', 'cost', ({ id }) => inVariant({ id, cost: 1 })],
  ['a cost to nothing', 'cost', ({ id }) => inVariant({ id, cost: null })],
  ["a new variant's cost", 'cost', () => inVariant({ _key: 'k', sku: 'N', cost: 1 })],
]

/** Requests that no page makes. */
export function roleTests() {
  let product: Product
  let variant: Variant
  let url: string

  beforeAll(async () => {
    product = await createProduct()
    variant = product.variants[0]
    url = `/products/${product.id}?_describe=1`
  })
  beforeEach(() => actAs('staff'))

  test('no load has the cost, as those of an admin do', async () => {
    const paths = [`/products/${product.slug}`, url, '/products/new?_describe=1']
    const haveCost = () => Promise.all(paths.map(async (path) => COST.test((await send('GET', path)).text)))

    expect(await haveCost()).toEqual([false, false, false])
    actAs('admin')
    expect(await haveCost()).toEqual([true, true, true])
  })

  describe.for(ENCODINGS)('in $encoding', ({ encode }) => {
    const patch = (values: object, headers = {}) => send('PATCH', url, encode({ product: values }), headers)

    test.for(FORBIDDEN)('they cannot change %s', async ([, member, change]) => {
      const before = await tables()
      for (const headers of [LIVE, {}]) {
        const { status, json } = await patch({ name: 'Renamed', ...change(variant) }, headers)

        expect(status).toBe(422)
        expect(json.errors).toEqual([{ path: expect.arrayContaining([member]), message: 'cannot be changed' }])
      }
      expect(await tables()).toEqual(before)
    })

    test('they cannot create a product with a status, a price or a cost', async () => {
      const before = await tables()
      const forbidden = inVariant({ _key: 'k', sku: 'N', cost: 1, prices_attributes: [{ amount: 1 }] })
      const values = { name: 'N', sku: 'NN', shipping_category_id: 1, status: 'available', price: 1, ...forbidden }
      const { json } = await send('POST', '/products', encode({ product: values }))

      expect(json.errors.map(({ path }) => path.at(-1)).sort()).toEqual(['cost', 'price', 'prices', 'status'])
      expect(await tables()).toEqual(before)
    })

    test('they cannot reach the price through the master, or by a name that the form lacks', async () => {
      const [master] = await stored('variants', { product_id: product.id, is_master: true })
      const before = await tables()
      const undeclared = { id: variant.id, price: 1, is_master: true, price_ids: [''] }

      expect((await patch(inVariant({ id: master.id, _destroy: 1 }))).status).toBe(404)
      expect((await patch({ master_attributes: { price: 1 }, ...inVariant(undeclared) })).status).toBe(200)
      expect(await tables()).toEqual(before)
    })

    test('they may send the status and the prices as they are', async () => {
      const unchanged = inPrice(variant, { id: variant.prices[0].id, amount: '90.00', currency: 'USD' })
      const title = unique('Mugs')

      expect((await patch({ meta_title: title, status: 'draft', price: '80.00', ...unchanged })).status).toBe(200)
      expect(await stored('products', { id: product.id })).toMatchObject([{ meta_title: title }])
    })

    test('the answer to a save, to its repeat and to a question about it has no cost', async () => {
      const key = newKey()
      const saveWeight = () => patch(inVariant({ id: variant.id, weight: 2 }), { 'Idempotency-Key': key })
      const answers = [
        await saveWeight(),
        await saveWeight(),
        await send('PATCH', url, undefined, { 'Nestform-Settle': key }),
      ]

      for (const { text } of answers) {
        expect(text).toContain(variant.sku)
        expect(text).not.toMatch(COST)
      }
    })

    test.for<[string, (guess: string) => object]>([
      ['as its value', (cost) => ({ cost })],
      ['as its value and its starting value', (cost) => ({ cost, _was: { cost } })],
      ['as the starting value of a change', (cost) => ({ cost: 1, _was: { cost } })],
      ['beside another change', (cost) => ({ weight: 2, _was: { weight: null, cost } })],
      ['in a row to remove', (cost) => ({ _destroy: 1, _was: { cost } })],
    ])('a right guess at the cost %s is answered as a wrong one is', async ([, guessing]) => {
      async function answersTo(guess: string) {
        const { id, variants } = await createProduct()
        const body = encode({ product: inVariant({ id: variants[0].id, ...guessing(guess) }) })
        const answers = [
          await send('PATCH', `/products/${id}`, body, LIVE),
          await send('PATCH', `/products/${id}`, body),
        ]
        return answers.map(({ status, json }) => ({ status, messages: json?.errors?.map(({ message }) => message) }))
      }
      const right = await answersTo('61.75')

      expect([200, 422]).toContain(right[1].status)
      expect(await answersTo('61.74')).toEqual(right)
    })

    test('an error on a stored cost does not give its value away', async () => {
      await stored('variants', { id: variant.id }, { cost: -61.75 })
      onTestFinished(() => stored('variants', { id: variant.id }, { cost: 61.75 }))
      const change = inVariant({ id: variant.id, weight: 99 })
      for (const headers of [LIVE, {}]) {
        const { status, text } = await patch(change, headers)

        expect(status).toBe(422)
        expect(text).not.toContain('61.75')
      }
      actAs('admin')
      expect((await patch(change)).text).toContain('61.75')
    })
  })

  test("they learn nothing of an admin's save by its key", async () => {
    const key = newKey()
    actAs('admin')
    const saved = await send('PATCH', url, { product: { name: unique('Jug') } }, { 'Idempotency-Key': key })
    expect(saved.text).toMatch(COST)

    actAs('staff')
    expect((await send('PATCH', url, undefined, { 'Nestform-Settle': key })).json).toEqual({ outcome: 'void' })
  })

  test("a key from before a person's demotion does not bring the cost back", async () => {
    const key = newKey()
    actAs('neighbor')
    expect((await send('PATCH', url, { product: { name: 'Jug' } }, { 'Idempotency-Key': key })).text).toMatch(COST)
    await stored('users', { login: 'neighbor' }, { role: 0 })
    const { json, text } = await send('PATCH', url, undefined, { 'Nestform-Settle': key })
    await stored('users', { login: 'neighbor' }, { role: 1 })

    expect(json).toMatchObject({ outcome: 'arrived', record: { name: 'Jug' } })
    expect(text).not.toMatch(COST)
  })
}
