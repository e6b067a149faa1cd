import { describe, expect, test } from 'vitest'
import { belongsTo, field, hasMany, Model, nestformRails, permitList, rails } from '../index.js'
import { answering, withStatus } from './stock.test.fixture.js'

const Item = Model.define({ name: field.string() })
const item = (options = {}) => belongsTo(() => Item, { only: [], ...options })

/** An order with one line, whose count has been edited. */
function orderWith(shape, data, listOptions = {}, options = {}) {
  const Line = Model.define({ count: field.integer(), ...shape })
  const Order = Model.define({ lines: hasMany(() => Line, listOptions) }, { name: 'order', url: '/orders', ...options })
  const order = new Order({ id: 1, lines: [{ id: 2, count: 1, ...data }] })
  order.lines.at(0).count = 3
  return order
}

/** What the line sends besides its id and count. */
function linksOf(order, changedOnly?) {
  const { id, count, ...links } = order.toJSON({ nested: true, changedOnly }).lines_attributes[0]
  return links
}

describe('a whole row', () => {
  const twin = (options = {}) => ({ itemId: field.integer(options), item: item() })
  const named = (idAttribute, foreignKey?) => {
    const Named = Model.define({ name: field.string() }, { idAttribute })
    return { item: belongsTo(() => Named, { only: [], foreignKey }) }
  }

  test.each([
    ['as a record', { item: item() }, { item: { id: 5 } }, { item_id: 5 }],
    ['as a key', { item: item() }, { item_id: 5 }, { item_id: 5 }],
    ['in camel case', { item: item() }, { itemId: 5 }, { item_id: 5 }],
    ['as a null key', { item: item() }, { item_id: null }, { item_id: null }],
    ['without its declared key', twin(), { item: { id: 5 } }, { item_id: 5 }],
    ['with a slug and an id', named('slug'), { item: { id: 5, slug: 'a' } }, { item_id: 5 }],
    ['with a code and an id', named('code', 'item_code'), { item: { id: 5, code: 'a' } }, { item_code: 'a' }],
  ])('has a link that was loaded %s', (_, shape, data, sent) => {
    expect(linksOf(orderWith(shape, data))).toEqual(sent)
    expect(linksOf(orderWith(shape, data), true)).toEqual({})
  })

  test.each([
    ['was not loaded', { item: item() }, {}],
    ['may point at a record that the server hides', { item: item() }, { item: null }],
    ['disagrees with its key', { item: item() }, { item: { id: 5 }, item_id: 6 }],
    ['has a rounded key', { item: item() }, { item_id: 2 ** 60 }],
    ['has a read-only key', twin({ readonly: true }), { item: { id: 5 }, item_id: 5 }],
    ['is set only on create', twin({ createOnly: true }), { item: { id: 5 }, item_id: 5 }],
    ['leads to its parent', { order: item() }, { order_id: 1 }],
    ['is left out by only', { item: item() }, { item_id: 5 }, { only: ['count'] }],
    ['is its inverse', { item: item() }, { item_id: 1 }, { inverse: 'item' }],
    ['is the key that moves it', { item: item() }, { item_id: 1 }, { foreignKey: 'item_id' }],
  ])('has no link that %s', (_, shape, data, listOptions = {}) => {
    expect(linksOf(orderWith(shape, data, listOptions))).toEqual({})
  })

  test('has the stored key of a hidden link, and not its edit', () => {
    const order = orderWith({ item: item({ when: (line) => line.count < 5 }) }, { item_id: 5 })
    order.lines.at(0).set('item', 6)
    expect(linksOf(order)).toEqual({ item_id: 6 })
    order.lines.at(0).count = 5
    expect(linksOf(order)).toEqual({ item_id: 5 })
  })

  test('has a new record in place of the key', () => {
    const order = orderWith({ item: belongsTo(() => Item) }, { item_id: 5 })
    order.lines.at(0).set('item', { name: 'New' })
    expect(linksOf(order)).toEqual({ item_attributes: { name: 'New' } })
  })

  test('has no null key in form data, and no key once it is removed', () => {
    const order = orderWith({ item: item(), gift: item() }, { item_id: 5, gift_id: null })
    expect([...order.toFormData().keys()].filter((key) => key.endsWith('_id]'))).toEqual([
      'order[lines_attributes][0][item_id]',
    ])
    order.lines.remove(order.lines.at(0))
    expect(linksOf(order)).toEqual({ _destroy: true })
  })

  test("spells the key as the server's names are spelt", () => {
    const server = rails({ wireNames: 'declared' })
    expect(linksOf(orderWith({ item: item() }, { itemId: 5 }, {}, { server }))).toEqual({ itemId: 5 })
  })

  test('leaves the link to the gem where that detects conflicts', () => {
    const options = { server: nestformRails({ changedOnly: false }), detectConflicts: true }
    expect(linksOf(orderWith({ item: item() }, { item: { id: 5 } }, {}, options))).not.toHaveProperty('item_id')
  })
})

describe('a polymorphic link', () => {
  const Book = Item.define({}, { typeName: 'Book' })
  const Film = Item.define({}, { typeName: ['Film', 'Movie'] })
  const shape = { item: belongsTo(() => [Book, Film], { only: [] }) }

  test.each([
    [{ item: { id: 5, type: 'Book' } }, 'Book'],
    [{ item_id: 5, item_type: 'Movie' }, 'Movie'],
    [{ item: { id: 5, type: 'Book' }, item_type: 'Product' }, 'Product'],
    [{ item: { id: 5, type: 'Movie' } }, undefined],
    [{ item_id: 5 }, undefined],
  ])('loaded as %j goes with the type %s, or not at all', (data, type) => {
    expect(linksOf(orderWith(shape, data))).toEqual(type ? { item_id: 5, item_type: type } : {})
  })

  test('goes as it was last saved, though no answer has shown that', async () => {
    const { server } = answering(withStatus(204))
    const order = orderWith(shape, { item_id: 5, item_type: 'Movie' }, {}, { server })
    order.lines.at(0).item = new Book({ id: 6 })
    await order.save()
    expect(linksOf(order)).toEqual({ item_id: 6, item_type: 'Book' })
  })
})

describe('alwaysSend', () => {
  const shape = { item: item({ alwaysSend: true }), tags: hasMany(() => Item, { ids: 'tag_ids', alwaysSend: true }) }

  test('sends loaded links under changedOnly, with a row that goes anyway', () => {
    const order = orderWith(shape, { item_id: 5, tag_ids: [7] })
    expect(linksOf(order, true)).toEqual({ item_id: 5, tag_ids: [7] })
    expect(permitList(order.constructor)).toMatch(/:item_id.*tag_ids: \[\]/)
    order.lines.at(0).set({ item: null, tags: [] })
    expect(linksOf(order, true)).toEqual({ item_id: null, tag_ids: [] })
    order.undo()
    expect(order.toJSON({ nested: true, changedOnly: true })).toEqual({ id: 1 })
    expect(linksOf(orderWith(shape, {}), true)).toEqual({})
  })

  test('is the only way for the root to send an untouched key', () => {
    const root = new (Item.define({ ...shape, gift: item() }))({ id: 1, item_id: 5, gift_id: 6 })
    expect(root.toJSON({ nested: true })).toEqual({ id: 1, item_id: 5 })
  })

  test('is refused on a list of rows', () => {
    expect(() => orderWith({}, {}, { alwaysSend: true })).toThrow('alwaysSend is for a link')
  })
})
