import { autorun } from 'mobx'
import { describe, expect, test } from 'vitest'
import { belongsTo, descriptionOf, field, hasMany, hasOne, Model, refine } from '../index.js'
import { description, Item, Order, orderData } from './shop.test.fixture.js'

const labels = (model, name) => descriptionOf(model, name).choices.map(({ label }) => label)

describe('with the gem', () => {
  test('gives what the server has said', () => {
    expect(descriptionOf(new Order(orderData()), 'note')).toEqual({
      label: 'Notiz',
      hint: 'Kurz',
      kind: 'textarea',
      isRequired: true,
      isReadonly: false,
      isHidden: false,
      choices: [],
      isSearched: false,
      limits: { maxLength: 9 },
    })
  })

  test('follows the row, and a new row is as a blank one', () => {
    const order = new Order(orderData())
    order.lines.build()
    order.lines.move(1, 0)
    expect(order.lines.map((line) => descriptionOf(line, 'quantity').isReadonly)).toEqual([true, false, false])
    expect(order.lines.map((line) => descriptionOf(line, 'price').isReadonly)).toEqual([true, true, true])
  })

  test('a new row may differ by its parent', () => {
    const _form = description()
    _form.forms[1].price.rows = { 'lines 1': { locked: false } }
    const lines = [1, 2].map((id) => new Order(orderData({ id, _form })).lines.build())
    expect(lines.map((line) => descriptionOf(line, 'price').isReadonly)).toEqual([false, true])
  })

  test('a member that the server leaves out is hidden, unless it lives on the client', () => {
    const order = new (Order.define({ agreed: field.boolean({ virtual: true }) }))(orderData())
    expect(descriptionOf(order.lines.at(0), 'cost').isHidden).toBe(true)
    expect(descriptionOf(order, 'agreed').isHidden).toBe(false)
  })

  test('the rows of a read-only list are read-only', () => {
    const _form = description()
    _form.forms[0].lines.locked = true
    expect(descriptionOf(new Order(orderData({ _form })).lines.at(0), 'item').isReadonly).toBe(true)
  })

  test('a link keeps the title of a record that is no longer offered', () => {
    const order = new Order(orderData())
    order.site = 1
    expect(labels(order, 'site')).toEqual(['Nördlich', 'Geschlossen'])
    expect(descriptionOf(order.lines.at(0), 'item')).toMatchObject({
      kind: 'combobox',
      isSearched: true,
      choices: [{ value: 5, label: 'Seife' }],
    })
  })

  test('and does after a description that lacks it', () => {
    const order = new Order(orderData())
    labels(order.lines.at(0), 'item')
    const _form = description()
    _form.forms[1].item.titles = {}
    order.merge({ id: 1, _form })
    expect(labels(order.lines.at(0), 'item')).toEqual(['Seife'])
  })

  test('a link to a subclass finds its choice by its id, and a foreign key alone has the choices of its link', () => {
    const Admin = Item.define({}, { typeName: 'Admin' })
    const Linked = Model.define({ site: belongsTo(() => [Item, Admin]) })
    const Keyed = Model.define({ siteId: field.integer() })
    const _form = description()
    expect(labels(new Linked({ id: 1, site: { id: 1, type: 'Admin' }, _form }), 'site')).toEqual(['Nördlich'])
    expect(labels(new Keyed({ id: 1, site_id: 1, _form }), 'siteId')).toEqual(['Nördlich'])
  })

  test('a subtype has its own form', () => {
    class Text extends Model.define({ body: field.string() }) {}
    class Quote extends Text.define({}, { typeName: 'Quote' }) {}
    const Page = Model.define({ blocks: hasMany(() => [Text, Quote]) })
    const forms = [
      { blocks: { form: 1, types: { Quote: 2 } } },
      { body: { label: 'Text' } },
      { body: { label: 'Zitat' } },
    ]
    const page = new Page({ id: 1, blocks: [{ id: 1 }, { id: 2, type: 'Quote' }], _form: description({ forms }) })
    expect(page.blocks.map((block) => descriptionOf(block, 'body').label)).toEqual(['Text', 'Zitat'])
  })

  test("the class's own options come first, and narrowed choices keep their translation", () => {
    const Own = refine(Order, { status: { label: 'Stand', choices: ['paid'] }, note: { required: false, as: 'text' } })
    const order = new Own(orderData({ status: 'paid' }))
    expect(descriptionOf(order, 'status')).toMatchObject({ label: 'Stand', choices: [{ label: 'Bezahlt' }] })
    expect(descriptionOf(order, 'note')).toMatchObject({ kind: 'text', isRequired: false, hint: 'Kurz' })
  })

  test('is observable: it follows a condition, and a newer description', () => {
    const order = new Order(orderData())
    const seen = []
    const stop = autorun(() => {
      const { label, isHidden } = descriptionOf(order, 'site')
      if (seen.at(-1) !== `${label} ${isHidden}`) seen.push(`${label} ${isHidden}`)
    })
    order.status = 'paid'
    order.merge({ id: 1, _form: description({ forms: [{ site: { label: 'Site' } }] }) })
    stop()
    expect(seen).toEqual(['Ort true', 'Ort false', 'Site false'])
  })
})

describe('without it', () => {
  const Entry = Model.define({ position: field.integer(), locked: field.string({ createOnly: true }) })
  class Trip extends Model.define({
    startsOn: field.date({ hint: 'Soon' }),
    mode: field.enum(['by_train', 'on_foot']),
    country: field.string({ choices: [['Germany', 'de'], { value: 'fr', label: 'France' }] }),
    city: field.string({ choices: (trip) => (trip.country === 'de' ? ['Bonn'] : []) }),
    rate: field.decimal({ choices: [1.5, 2] }),
    days: field.array(field.enum(['mon', 'tue'])),
    scores: field.array(field.integer()),
    opensAt: field.time(),
    notes: field.richText(),
    photos: field.attachments(),
    isPaid: field.boolean(),
    password: field.string({ writeOnly: true }),
    guideId: field.integer({ required: true }),
    guide: belongsTo(() => Item, { choices: [{ value: 1, label: 'Ann' }] }),
    tags: hasMany(() => Item, { ids: 'tag_ids', choices: async () => [] }),
    plan: hasOne(() => Entry),
    entries: hasMany(() => Entry, { position: 'position', min: 1, max: 3 }),
  }) {}

  test('a label is the name, humanised', () => {
    expect(descriptionOf(new Trip(), 'startsOn')).toMatchObject({ label: 'Starts on', hint: 'Soon', kind: 'date' })
    expect(descriptionOf(new Trip(), 'guideId').label).toBe('Guide')
    expect(labels(new Trip(), 'mode')).toEqual(['By train', 'On foot'])
  })

  test('each type has its kind of input', () => {
    const trip = new Trip({ entries: [{}] })
    const names = 'mode days scores opensAt notes photos isPaid password guide guideId tags plan entries'
    expect(names.split(' ').map((name) => descriptionOf(trip, name).kind)).toEqual(
      'select checkboxes list time richText file checkbox password select select combobox group rows'.split(' '),
    )
    expect(descriptionOf(trip.entries.at(0), 'position').kind).toBe('hidden')
  })

  test('choices may depend on the record, and include a value that is not among them', () => {
    const trip = new Trip({ id: 1, country: 'de', city: 'Trier', rate: '1.50', guide_id: 4 })
    expect(['country', 'city', 'rate', 'guide'].map((name) => labels(trip, name))).toEqual([
      ['Germany', 'France'],
      ['Bonn', 'Trier'],
      ['1.5', '2'],
      ['Ann', '4'],
    ])
  })

  test('choices that are loaded later appear', () => {
    const loaded = []
    const trip = new (refine(Trip, { city: { choices: () => loaded } }))()
    expect(labels(trip, 'city')).toEqual([])
    loaded.push('Bonn')
    expect(labels(trip, 'city')).toEqual(['Bonn'])
  })

  test('required, read-only and limits come from the options', () => {
    const trip = new Trip({ id: 1, entries: [{ id: 1 }, {}] })
    expect(descriptionOf(trip, 'guide').isRequired).toBe(true)
    expect(descriptionOf(trip, 'entries')).toMatchObject({ isRequired: true, limits: { min: 1, max: 3 } })
    expect(trip.entries.map((entry) => descriptionOf(entry, 'locked').isReadonly)).toEqual([true, false])
    trip.markReadonly()
    expect(descriptionOf(trip.entries.at(1), 'locked').isReadonly).toBe(true)
  })

  test('says what is wrong', () => {
    const make = (shape) => () => descriptionOf(new (Model.define(shape))(), 'a')
    expect(make({ b: field.string() })).toThrow('has no field a')
    expect(make({ a: field.string({ label: () => 'A' }) })).toThrow('needs text as its label')
    expect(make({ a: field.string({ choices: 'a' }) })).toThrow('needs a list or a function as its choices')
    expect(make({ a: field.string({ choices: [{ id: 1 }] }) })).toThrow('has no value. Write it as { value, label }')
    expect(make({ a: field.string({ choices: async () => [] }) })).toThrow('must be a list')
    expect(make({ a: hasMany(() => Item, { choices: [] }) })).toThrow('choices are for a link')
  })
})
