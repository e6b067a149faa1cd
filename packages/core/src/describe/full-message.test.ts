import { expect, test } from 'vitest'
import { caught, json } from '../blog.test.fixture.js'
import { field, fullMessage, hasMany, hasOne, Model, rails, SaveError } from '../index.js'
import { Order, orderData, served } from './shop.test.fixture.js'

const Price = Model.define({ amount: field.decimal() })
const Entry = Model.define({ quantity: field.integer(), prices: hasMany(() => Price) })
const Invoice = Model.define(
  { issuedOn: field.date(), lineEntries: hasMany(() => Entry), lastEntry: hasOne(() => Entry) },
  { name: 'invoice' },
)
const entries = () => [{ id: 1 }, { id: 2, quantity: 1, prices: [{ id: 1 }] }]

function messagesFor(errors) {
  const invoice = new Invoice({ id: 1, line_entries: entries(), last_entry: { id: 3 } })
  for (const entry of invoice.lineEntries) entry.quantity = 5
  invoice.lineEntries.at(1).prices.at(0).amount = '1'
  invoice.setErrors({ errors })
  return invoice.errors.all.map((error) => fullMessage(error))
}

test.each([
  ['issued_on', 'is late', 'Issued on is late'],
  ['base', 'Nobody wants that', 'Nobody wants that'],
  ['line_entries[1].quantity', 'must be greater than 0', 'Line entry 2: Quantity must be greater than 0'],
  ['line_entries[1].prices[0].amount', 'is low', 'Line entry 2, Price 1: Amount is low'],
  ['line_entries[0].base', 'Sold out', 'Line entry 1: Sold out'],
  ['last_entry.quantity', 'is odd', 'Last entry: Quantity is odd'],
  ['line_entries', 'A removed row is still in use', 'Line entries: A removed row is still in use'],
  ['line_entries.quantity', 'is odd', 'Line entries: Quantity is odd'],
  ['line_entries[1].master.unit_price', 'is low', 'Line entry 2: Master unit price is low'],
  ['money_raised', 'must be positive', 'Money raised must be positive'],
])('an error on %s reads as a sentence', (key, message, expected) => {
  expect(messagesFor({ [key]: [message] })).toEqual([expected])
})

test('has the labels of the description, and counts rows as they are on screen', () => {
  const order = new Order(orderData())
  order.lines.at(0).set('quantity', 'viele')
  order.lines.move(0, 1)
  expect(fullMessage(order.errors.all[0])).toBe('Position 2: Menge ist keine Zahl')
})

test('does not repeat the subject that the gem has given', () => {
  const order = new (served(() => ({})).Served)(orderData())
  order.setErrors({ errors: [{ path: ['cents'], message: 'Betrag ist zu klein' }] })
  expect(fullMessage(order.errors.all[0])).toBe('Betrag ist zu klein')
})

test('has the labels and the formats of the classes', () => {
  const Row = Model.define({ amount: field.decimal({ label: '金額' }) }, { label: '明細' })
  const messages = { full_message: '%{attribute}%{message}', numbered_row: '%{name}%{number}', not_a_number: 'は$&' }
  const bill = new (Model.define({ rows: hasMany(() => Row) }, { messages }))()
  bill.rows.build({ amount: 'x' })
  expect(fullMessage(bill.errors.all[0])).toBe('明細1: 金額は$&')
})

test('names a conflict by its row and label', () => {
  const invoice = new Invoice({ id: 1, line_entries: entries() })
  for (const entry of invoice.lineEntries) entry.quantity = 5
  invoice.merge({ id: 1, line_entries: [{ id: 2, quantity: 9 }] })
  expect(invoice.conflicts.map((conflict) => fullMessage(conflict)).sort()).toEqual([
    'Line entry 1 was deleted by someone else',
    'Line entry 2: Quantity was also changed by someone else',
  ])
})

test('a failed request is told in the language of its record', async () => {
  const order = new (served(() => Promise.reject(new TypeError('offline'))).Served)(orderData())
  expect(fullMessage(await caught(order.reload()))).toBe('Keine Verbindung.')
  expect(fullMessage(await caught(order.clone().destroy()))).toBe('Keine Verbindung. Vielleicht gespeichert.')
  const error = await caught(order.save())
  expect(fullMessage(error)).toBe('Keine Verbindung. Vielleicht gespeichert.')
  expect(JSON.stringify(error)).not.toContain('Notiz')
  expect(fullMessage(new SaveError('network', 'failed.'), order)).toBe('Keine Verbindung.')
})

test('a create that may have been saved says what saving again may do', async () => {
  const { Served } = served(() => json({}, 500), { dialect: rails })
  expect(fullMessage(await caught(new Served({ note: 'Hi', lines: [{}, {}] }).save()))).toBe(
    'Something went wrong. Please try again. It may have been saved, and saving again may create it twice.',
  )
})

test("a programmer's message never reaches the person", () => {
  for (const error of [new TypeError('x is undefined'), new SaveError('badResponse', 'check :id.'), null])
    expect(fullMessage(error)).toBe('Something went wrong. Please try again.')
})
