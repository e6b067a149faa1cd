import { autorun } from 'mobx'
import { expect, test } from 'vitest'
import {
  belongsTo,
  describeRecord,
  describeRows,
  describeValue,
  descriptionOf,
  field,
  hasMany,
  Model,
  sampleRow,
  translate,
} from '../index.js'
import { description, Item, Line, Order, orderData } from './shop.test.fixture.js'

test("names a record and its members, in the order of the gem's form", () => {
  const order = new Order(orderData())
  expect(describeRecord(order.lines.at(0))).toEqual({
    label: 'Position',
    locale: 'de',
    names: ['quantity', 'price', 'item', 'cost'],
  })
  expect([describeRecord(order).label, describeRecord(new Order()).label]).toEqual(['Bestellung', 'Order'])
})

test('describes the rows of a list, also while it has none', () => {
  const order = new Order(orderData({ lines: [] }))
  expect(describeRows(order, 'lines')).toEqual({
    types: [{ label: 'Position', typeName: undefined, Class: Line }],
    isOrdered: false,
    isLink: false,
    canRemoveSaved: true,
    moveKey: undefined,
  })
  expect(descriptionOf(sampleRow(order, 'lines'), 'price')).toMatchObject({ label: 'Preis', isReadonly: true })
  expect([order.lines.length, order.isDirty]).toEqual([0, false])
  expect(() => describeRows(order, 'note')).toThrow('Order.note is a field, and has no rows.')
})

test("writes values as a person reads them, in the form's language and zone", () => {
  const order = new Order(orderData())
  const line = order.lines.at(0)
  expect(['status', 'dueAt', 'site'].map((name) => describeValue(order, name))).toEqual([
    'Entwurf',
    '04.03.2026, 22:00',
    'Geschlossen',
  ])
  expect([describeValue(order, 'status', 'paid'), describeValue(order, 'status', null)]).toEqual(['Bezahlt', ''])
  const stored = line.item
  line.item = 6
  expect([describeValue(line, 'price'), describeValue(line, 'item'), describeValue(line, 'item', stored)]).toEqual([
    '1234,5',
    '6',
    'Seife',
  ])
})

test.each([
  [field.boolean(), false, 'No'],
  [field.date({ locale: 'en-US' }), '2026-03-04', 'Mar 4, 2026'],
  [field.array(field.enum(['in_use', 'lost'])), ['in_use', 'lost'], 'In use, Lost'],
  [field.json(), [1, { a: 2 }], '[1,{"a":2}]'],
  [field.file(), 'https://files.example/a/100%.png?x=b.gif', '100%.png'],
  [field.file(), 'eyJfcmFpbHMi--4f2a', ''],
  [field.attachments(), [new File([], 'a.txt'), '/files/b%20c.txt'], 'a.txt, b c.txt'],
  [field.string({ writeOnly: true }), 'secret', ''],
  [hasMany(() => Item, { ids: 'ids', choices: [['One', 1]] }), [1, { id: 2, name: 'Two' }], 'One, Two'],
  [belongsTo(() => Item), null, ''],
])('writes value %#', (member, value, text) => {
  expect(describeValue(new (Model.define({ member }))({ member: value }), 'member')).toBe(text)
})

test('translates by code, with plural forms, and follows the description', () => {
  const order = new Order(orderData({ _form: undefined }))
  const said = []
  const stop = autorun(() => said.push(translate(order, 'left', '%{count} of %{what}', { count: 1, what: '$&' })))
  const messages = { left: { one: 'ein %{what}', other: 'viele' } }
  order.merge(orderData({ _form: description({ messages }) }))
  stop()
  expect(said).toEqual(['1 of $&', 'ein $&'])
})
