import { expect, test } from 'vitest'
import { caught, json } from '../blog.test.fixture.js'
import { descriptionOf, fullMessage, loadForm, rails } from '../index.js'
import { description, Order, orderData, served } from './shop.test.fixture.js'

const blank = () => ({ id: null, status: 'draft', lines: [{ id: null, quantity: 1 }], _form: description() })

test('loads a record with its description', async () => {
  const { Served, calls } = served(() => orderData())
  const order = await loadForm(Served, 'first-order')
  expect([order.id, order.isDirty, descriptionOf(order, 'note').label]).toEqual([1, false, 'Notiz'])
  expect(calls[0].url).toBe('/orders/first-order?_describe=1')
})

test("with no id, has the server's defaults and first rows", async () => {
  const { Served, calls } = served(blank)
  const order = await loadForm(Served)
  expect([calls[0].url, order.isNew, order.isDirty]).toEqual(['/orders/new?_describe=1', true, false])
  expect(order.toJSON({ nested: true })).toMatchObject({ status: 'draft', lines_attributes: [{ quantity: 1 }] })
})

test.each([
  [{ url: '/orders.json?shop=2' }, undefined, '/orders/new.json?shop=2&_describe=1'],
  [{ recordUrl: (order) => `/orders/${order.id}-${order.note}` }, undefined, '/orders/new?_describe=1'],
  [{ recordUrl: () => '/basket' }, undefined, '/basket?_describe=1'],
  [{ url: (order) => `/sites/${order.site?.id}/orders` }, '/sites/2/orders', '/sites/2/orders/new?_describe=1'],
])('finds the form of a new record %#', async (options, url, expected) => {
  const { Served, calls } = served(blank, { Class: Order.define({}, options) })
  await loadForm(Served, null, { url })
  expect(calls[0].url).toBe(expected)
})

test('a new record is created in the collection that it was loaded from', async () => {
  const Class = Order.define({}, { url: (order) => `/sites/${order.site?.id}/orders` })
  const { Served, calls } = served(({ method }) => (method === 'GET' ? blank() : orderData({ _keys: [] })), { Class })
  await expect(loadForm(Served)).rejects.toThrow('loadForm(Class, null, { url })')
  const order = await loadForm(Served, null, { url: '/sites/2/orders' })
  order.set({ note: 'Hi', lines: [{}, {}] })
  await order.save()
  expect(calls[1]).toMatchObject({ method: 'POST', url: '/sites/2/orders?_describe=1' })
})

test('never opens a saved record as the new one', async () => {
  await expect(loadForm(served(() => orderData()).Served)).rejects.toThrow('/orders/new shows a saved record')
})

test('with the gem, a missing route says what to add. On a stock server, the class has the defaults', async () => {
  for (const answer of [() => json({}, 404), () => new Response('<html>'), () => json({}, 406)]) {
    await expect(loadForm(served(answer).Served)).rejects.toThrow('Route :new to an action with render_form')
    expect((await loadForm(served(answer, { dialect: rails }).Served)).isNew).toBe(true)
  }
})

test('any other failure rejects, in the words of its class', async () => {
  const Class = Order.define({}, { messages: { failure_forbidden: 'Verboten.' } })
  const { Served } = served(() => json({}, 403), { Class, dialect: rails })
  for (const id of [undefined, 1]) expect(fullMessage(await caught(loadForm(Served, id)))).toBe('Verboten.')
  await expect(loadForm(new Order())).rejects.toThrow('loadForm needs a model class')
})
