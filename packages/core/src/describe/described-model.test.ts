import { autorun } from 'mobx'
import { describe, expect, test, vi } from 'vitest'
import {
  descriptionOf,
  FieldBinding,
  field,
  hasMany,
  Model,
  onChange,
  refine,
  restoreDraft,
  serializeDraft,
} from '../index.js'
import { description, Line, Order, orderData, served } from './shop.test.fixture.js'

const textOf = (model, name) => new FieldBinding(model, name).read().text

describe('a described model', () => {
  test('reads and shows numbers and times in the locale and zone of its description', () => {
    const order = new Order(orderData())
    expect([textOf(order, 'dueAt'), textOf(order.lines.at(0), 'price')]).toEqual(['2026-03-04T22:00', '1234,5'])
    order.set('dueAt', '04/07/2026 22:00')
    expect(order.dueAt).toEqual(new Date('2026-07-05T02:00:00Z'))
    expect(order.lines.build({ quantity: '1.234' }).quantity).toBe(1234)
  })

  test("reads a point as thousands when a person types it, and never in a program's decimal", () => {
    const order = new Order(orderData())
    const [first, second] = order.lines
    onChange(order, () => second.set('cost', first.cost))
    new FieldBinding(first, 'cost').set('1.125')
    expect(first.cost).toBe('1125')
    new FieldBinding(first, 'cost').set('1,125')
    const copies = [second, order.lines.build({ cost: first.cost }), order.lines.build()]
    copies[2].set({ cost: first.toJSON().cost })
    expect(copies.map((line) => [line.cost, textOf(line, 'cost')])).toEqual(Array(3).fill(['1.125', '1,125']))
  })

  test('shows typed text anew where it would mean something else in a new language, and keeps any other', () => {
    const order = new Order(orderData())
    const line = order.lines.at(0)
    const typed = { cost: '1,234', price: '1,50', quantity: 'viele' }
    for (const name in typed) new FieldBinding(line, name).set(typed[name])
    order.merge({ id: 1, _form: description({ locale: 'en' }) })
    expect(Object.keys(typed).map((name) => textOf(line, name))).toEqual(['1.234', '1,50', 'viele'])
  })

  test('has choices that its select can show and pick', () => {
    const Rate = Model.define({ percent: field.decimal({ choices: ['7.5', '8.875', 19] }) })
    const rate = new Rate({ id: 1, percent: '7.50', _form: description({ forms: [{ percent: {} }] }) })
    const values = descriptionOf(rate, 'percent').choices.map(({ value }) => value)
    expect([values, textOf(rate, 'percent')]).toEqual([['7,50', '8,875', 19], '7,50'])
    for (const assign of [
      (value) => new FieldBinding(rate, 'percent').set(value),
      (value) => rate.set('percent', value),
    ]) {
      rate.undo()
      assign(values[1])
      expect(rate.percent).toBe('8.875')
    }
  })

  test("a field's own locale and zone come first", () => {
    const Own = refine(Order, {
      dueAt: { timeZone: 'Asia/Tokyo' },
      lines: { of: () => refine(Line, { price: { locale: 'en' } }) },
    })
    const order = new Own(orderData())
    expect([textOf(order, 'dueAt'), textOf(order.lines.at(0), 'price')]).toEqual(['2026-03-05T12:00', '1234.5'])
  })

  test("has the server's messages, with their counts, unless its class has its own", async () => {
    const order = new (Order.define({}, { messages: { blank: 'bitte' } }))({ lines: [{}], _form: description() })
    order.lines.at(0).set('quantity', 'viele')
    await order.validate()
    expect(order.errors.all.map(({ message }) => message)).toEqual(['bitte', 'braucht 2 Einträge', 'ist keine Zahl'])
  })

  test('keeps the description out of its values, its payload and its draft', () => {
    const order = new (Order.define({}, { dynamic: true }))(orderData({ id: null, lines: [] }))
    const written = [order.toJSON(), order.toJSON({ nested: true }), serializeDraft(order)]
    expect(JSON.stringify(written)).not.toMatch(/_form|Notiz/)
    expect([order.get('_form'), order.isDirty]).toEqual([description(), false])
  })

  test('an attribute that is called _form is still one', () => {
    expect(new Model({ id: 1, _form: { step: 2 } }).toJSON()).toEqual({ id: 1, _form: { step: 2 } })
  })

  test('a description whose keys were camelised draws a warning', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    new Order(orderData({ _form: undefined, Form: description() }))
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('has come as Form, and is ignored'))
    warn.mockRestore()
  })

  test('hands it on through toJSON, a clone and a duplicate, of a row too', () => {
    const order = new Order(orderData())
    const copies = [new Order(order.toJSON({ describe: true })), order.clone(), order.duplicate()]
    expect(copies.map((copy) => textOf(copy, 'dueAt'))).toEqual(Array(3).fill('2026-03-04T22:00'))
    const line = order.lines.at(1).clone()
    expect([textOf(line, 'price'), descriptionOf(line, 'quantity').isReadonly]).toEqual(['2,0', true])
  })

  test('a duplicate leaves out what the person may not write', () => {
    const order = new Order(orderData())
    expect(order.lines.at(1).duplicate().toJSON()).toEqual({ quantity: 2, item: null })
  })

  test("does not send the server's own first value for what the person may not write, and does send theirs", () => {
    const order = new Order({ id: null, lines: [{ id: null, price: '9.0', quantity: 1 }], _form: description() })
    order.lines.build({ price: 5 })
    expect(order.toJSON({ nested: true }).lines_attributes).toEqual([{ quantity: 1 }, { price: '5' }])
  })

  test('asks for it again with each save and reload, and keeps it where an answer has none', async () => {
    const _form = description()
    _form.forms[1].quantity.rows = { 1: { locked: true } }
    const answers = [orderData({ note: 'Ho', _form, _keys: [] }), orderData({ note: 'Ho', _form: undefined }), {}]
    const { Served, calls } = served(() => answers.shift())
    const order = new Served(orderData())
    order.note = 'Ho'
    await order.save()
    await order.reload()
    expect(order.lines.map((line) => descriptionOf(line, 'quantity').isReadonly)).toEqual([true, false])
    await order.destroy()
    expect(calls.map(({ url }) => url)).toEqual(['/orders/1?_describe=1', '/orders/1?_describe=1', '/orders/1'])
  })

  test('its inputs follow a description that comes later', () => {
    const order = new Order(orderData({ _form: undefined }))
    const binding = new FieldBinding(order.lines.at(0), 'price')
    const texts = []
    const stop = autorun(() => texts.push(binding.read().text))
    order.merge(orderData())
    order.merge(orderData())
    stop()
    expect([texts, binding.locale]).toEqual([['1234.5', '1234,5'], 'de'])
  })

  test('a time that its zone skips is still an error after a draft', () => {
    const [order, next] = [new Order(orderData()), new Order(orderData())]
    order.set('dueAt', '2026-03-08T02:30')
    restoreDraft(next, serializeDraft(order))
    expect(next.errors.get('dueAt')).toEqual(['is skipped when the clocks change'])
  })
})

describe("a class's locale, zone and messages", () => {
  const Stop = Model.define({
    at: field.datetime(),
    times: field.array(field.datetime()),
    fee: field.decimal({ scale: 1 }),
  })
  const messages = { too_many_decimals: { one: '%{count} Stelle', other: '%{count} Stellen' } }
  const Trip = Model.define({ stops: hasMany(() => Stop) }, { locale: 'de', timeZone: 'Europe/Berlin', messages })

  test('hold for its rows, and for first values', () => {
    const stop = new Trip({ stops: [{ at: '2026-07-01T12:00' }] }).stops.at(0)
    stop.set({ times: ['02/01/2026 12:00'], fee: '1,25' })
    expect([stop.at, stop.times[0]]).toEqual([new Date('2026-07-01T10:00Z'), new Date('2026-01-02T11:00Z')])
    expect([textOf(stop, 'times'), stop.errors.get('fee')]).toEqual([['2026-01-02T12:00'], ['1 Stelle']])
  })

  test("give way to a description's locale and zone", () => {
    const trip = new Trip({ id: 1, stops: [{ id: 1, at: '2026-07-01T12:00Z' }], _form: description() })
    expect(textOf(trip.stops.at(0), 'at')).toBe('2026-07-01T08:00')
  })

  test("give way to a row's own, in a draft too, and to those of a list's items", () => {
    const Row = Model.define({ fee: field.decimal({ scale: 2 }) }, { locale: 'de' })
    const Bill = Model.define(
      { rows: hasMany(() => Row), rates: field.array(field.decimal({ locale: 'de' })) },
      { locale: 'en' },
    )
    const [bill, next] = [new Bill({ rates: ['1.125'] }), new Bill({ rates: ['1.125'] })]
    new FieldBinding(bill.rows.build(), 'fee').set('1,234')
    restoreDraft(next, serializeDraft(bill))
    expect([next.rows.at(0).fee, next.rows.at(0).beforeTypeCast('fee'), textOf(next, 'rates')]).toEqual([
      null,
      '1,234',
      ['1,125'],
    ])
  })

  test('are checked', () => {
    expect(() => new (Model.define({}, { locale: 'de_DE' }))()).toThrow("Write it like 'en-US'")
    expect(() => new (Model.define({}, { timeZone: 'Berlin' }))()).toThrow('Give an IANA name')
  })
})
