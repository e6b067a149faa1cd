import { afterEach, describe, expect, test, vi } from 'vitest'
import { payload } from '../blog.test.fixture.js'
import { defineType, editValue, field, Model, rails } from '../index.js'
import { modelOf, read } from './read.test.fixture.js'

const NOT_A_NUMBER = 'error: is not a number'
const AMBIGUOUS_NUMBER = 'error: is ambiguous: leave out the comma, or use a point for decimals'

afterEach(() => vi.unstubAllEnvs())

describe('numbers', () => {
  test.each([
    [' 12 ', 12],
    ['\u00a012\u2009', 12],
    ['1\u202f234', 1234],
    ['\u22125', -5],
    ['１２３', 123],
    ['١٢٣', 123],
    ['۱۲۳', 123],
    ['+7', 7],
    ['-0', 0],
    ['1,234,567', 1234567],
    ['12,34,567', 1234567],
    ["1'234", 1234],
    ['3.0', 3],
    ['1e3', 1000],
    ['', null],
    ['  ', null],
    ['9007199254740991', 9007199254740991],
    ['9007199254740993', 'error: is too large'],
    [2 ** 53, 'error: is too large'],
    ['1.5', 'error: must be a whole number'],
    [1.5, 'error: must be a whole number'],
    ['1.234', 'error: must be a whole number'],
    ['1,234', AMBIGUOUS_NUMBER],
    ...['12abc', '-', '0x10', '10²', '1 2', '1,2,3', Number.NaN, Infinity, true, [1], {}].map((input) => [
      input,
      NOT_A_NUMBER,
    ]),
  ])('an integer reads %j as %j', (input, value) => {
    expect(read(field.integer(), input)).toEqual(value)
  })

  test.each([
    ['1,234.50', undefined, '1234.50'],
    ['1.234,50', undefined, '1234.50'],
    ['1 234,5', undefined, '1234.5'],
    ['1,5', undefined, '1.5'],
    ['0,125', undefined, '0.125'],
    ['.5', undefined, '0.5'],
    ['1.', undefined, '1'],
    ['١٢٫٥', undefined, '12.5'],
    ['1,234', 'en-US', '1234'],
    ['1,234', 'de', '1.234'],
    ['1.234', 'de', '1234'],
    ['1.234', 'en', '1.234'],
    ['1,234', undefined, AMBIGUOUS_NUMBER],
    ['1,23.4', undefined, NOT_A_NUMBER],
    ['123456789012345678901234567890.123456789', undefined, '123456789012345678901234567890.123456789'],
    [1e-7, undefined, '0.0000001'],
  ])('a decimal reads %j in %s as %j', (input, locale, value) => {
    expect(read(field.decimal({ locale }), input)).toBe(value)
  })

  test('a float is a number, and never infinite', () => {
    expect([read(field.float(), '1.234,5'), read(field.float(), '1e999')]).toEqual([1234.5, 'error: is too large'])
  })

  test("1.50 equals 1.5, and goes back in the server's spelling", () => {
    const model = modelOf(field.decimal(), { id: 1, value: '1.5' })
    model.value = '1.50'
    expect([model.isDirty, payload(model).value]).toEqual([false, '1.5'])
  })

  test("the locale is not applied to the server's numbers", () => {
    expect(modelOf(field.decimal({ locale: 'de' }), { id: 1, value: '1.234' }).value).toBe('1.234')
  })
})

test.each([
  ...[true, 1, '1', 't', 'TRUE', 'on', ' yes '].map((input) => [input, true]),
  ...[false, 0, '0', 'f', 'false', 'OFF', 'no'].map((input) => [input, false]),
  ['', null],
  ['maybe', 'error: must be yes or no'],
])('a boolean reads %j as %j', (input, value) => {
  expect(read(field.boolean(), input)).toBe(value)
})

describe('dates', () => {
  test.each([
    ['2026-03-04', undefined, '2026-03-04'],
    [' 2026/3/4 ', undefined, '2026-03-04'],
    ['２０２６年３月４日', undefined, '2026-03-04'],
    ['31.12.2026', undefined, '2026-12-31'],
    ['12/31/2026', undefined, '2026-12-31'],
    ['31/12/2026', undefined, '2026-12-31'],
    ['03/04/2026', 'en-US', '2026-03-04'],
    ['03/04/2026', 'en-GB', '2026-04-03'],
    ['2024-02-29', undefined, '2024-02-29'],
    ['2026-03-04T23:30:00-11:00', undefined, '2026-03-04'],
    ['03/04/2026', undefined, 'error: is ambiguous: write it as year-month-day'],
    ['3/4/26', 'en-US', 'error: needs a year of four digits'],
    ...['2026-02-30', '2026-13-01', '13/13/2026', 'soon', '46085'].map((input) => [
      input,
      undefined,
      'error: is not a date',
    ]),
  ])('a date reads %j in %s as %j', (input, locale, value) => {
    expect(read(field.date({ locale }), input)).toBe(value)
  })

  test.each([
    ['Pacific/Pago_Pago', '2026-03-04T21:00:00.000Z'],
    ['Pacific/Kiritimati', '2026-03-03T20:00:00.000Z'],
  ])('in %s a date is the same day, and a time keeps its instant', (zone, localTen) => {
    vi.stubEnv('TZ', zone)
    expect(payload(modelOf(field.date(), { id: 1, value: '2026-03-04' })).value).toBe('2026-03-04')
    expect(read(field.date(), new Date(2026, 2, 4))).toBe('2026-03-04')
    expect(read(field.datetime(), '2026-03-04T10:00+02:00').toISOString()).toBe('2026-03-04T08:00:00.000Z')
    expect(read(field.datetime(), '2026-03-04T10:00').toISOString()).toBe(localTen)
  })

  test('a time that the clocks skip is an error', () => {
    vi.stubEnv('TZ', 'Europe/Berlin')
    expect(read(field.datetime(), '2026-03-29 02:30')).toBe('error: is skipped when the clocks change')
  })

  test("an untouched datetime keeps the server's microseconds", () => {
    const model = modelOf(field.datetime(), { id: 1, value: '2026-03-04T10:00:00.123456+01:00' })
    expect(payload(model).value).toBe('2026-03-04T10:00:00.123456+01:00')
    model.value = new Date(model.value)
    expect([model.isDirty, payload(model).value]).toEqual([false, '2026-03-04T10:00:00.123456+01:00'])
    model.value = new Date(0)
    expect(payload(model).value).toBe('1970-01-01T00:00:00.000Z')
  })
})

test.each([
  ['Draft', 'draft'],
  [' IN REVIEW\u200b', 'in_review'],
  ['mb', 'error: is not included in the list'],
  ['Mb', 'Mb'],
])('an enum reads the label %j as %j, unless it fits two values', (input, value) => {
  expect(read(field.enum(['draft', 'in_review', 'Mb', 'MB']), input)).toBe(value)
})

test("an enum does not take the server's value in another case for its own", () => {
  const model = modelOf(field.enum(['draft']), { id: 1, value: 'DRAFT' })
  expect([model.value, payload(model).value]).toEqual([null, undefined])
})

test.each(['\u200b', ' \u2060\ufeff ', '\u00ad', '\u3164', '\u200e\n'])('%j is blank to required', async (input) => {
  for (const type of [field.string, field.integer, field.date, field.time, field.boolean]) {
    const model = modelOf(type({ required: true }))
    model.value = input
    await model.validate()
    expect(model.errors.get('value')).toEqual(["can't be blank"])
  }
})

test('an enum takes only its values, also as the text of an input', () => {
  expect([read(field.enum([1, 2]), '2'), read(field.enum(['a']), 'b')]).toEqual([
    2,
    'error: is not included in the list',
  ])
})

test('an array casts each item', () => {
  const scores = field.array(field.integer())
  expect([read(scores, ['1', 2]), read(scores, ['x']), read(scores, 1)]).toEqual([
    [1, 2],
    NOT_A_NUMBER,
    'error: is not a list',
  ])
})

test('text is kept as typed, and an object is not text', () => {
  expect([read(field.string(), ' a\u00a0'), read(field.string(), {})]).toEqual([' a\u00a0', 'error: is invalid'])
})

test('typing in a null text field and erasing it leaves the form clean', () => {
  const model = modelOf(field.string())
  model.value = 'a'
  model.value = ''
  expect([model.isDirty, payload(model)]).toEqual([false, { id: 1, value: null }])
})

test('input that cannot be cast blocks a save until it is corrected', async () => {
  const model = modelOf(field.integer())
  const send = vi.fn()
  model.value = '12abc'
  expect([await model.save({ send }), send.mock.calls]).toEqual([false, []])
  expect(() => model.beginSave()).toThrow('value holds input that could not be read')
  model.value = '12'
  expect([model.isValid, model.beginSave().payload]).toEqual([true, { id: 1, value: 12 }])
})

test("a server's value that the field cannot read is left out until it is edited", () => {
  const model = modelOf(field.enum(['draft']), { id: 1, value: 'archived' })
  expect([model.value, model.isValid, payload(model).value]).toEqual([null, true, undefined])
  model.value = 'draft'
  expect(payload(model).value).toBe('draft')
})

describe('array and JSON values', () => {
  test("are frozen, and the caller's input is not", () => {
    const input = { fontSize: [1] }
    const model = modelOf(field.json(), { id: 1, value: input })
    expect(() => model.value.fontSize.push(2)).toThrow(TypeError)
    input.fontSize.push(3)
    expect(model.toJSON().value).toEqual({ fontSize: [1] })
  })

  test('are edited through a recipe, and compared by content', () => {
    const model = modelOf(field.json(), { id: 1, value: { sizes: [1] } })
    editValue(model, 'value', (value) => value.sizes.push(2))
    expect(model.changes).toEqual({ value: [{ sizes: [1] }, { sizes: [1, 2] }] })
    editValue(model, 'value', (value) => value.sizes.pop())
    expect(model.isDirty).toBe(false)
  })

  test('cannot be edited while null', () => {
    expect(() => editValue(modelOf(field.json()), 'value', () => {})).toThrow('value is null')
  })
})

describe('defineType', () => {
  test('stores a point as [x, y]', () => {
    const point = defineType({
      cast: ({ x, y }) => ({ x, y }),
      serialize: ({ x, y }) => [x, y],
      deserialize: ([x, y]) => ({ x, y }),
    })
    const model = modelOf(point(), { id: 1, value: [1, 2] })
    expect(model.value).toEqual({ x: 1, y: 2 })
    model.value = { x: 3, y: 2 }
    expect(payload(model).value).toEqual([3, 2])
  })

  test('shows what its cast throws on the field', () => {
    const never = defineType({
      cast() {
        throw new Error('is not an amount')
      },
    })
    expect(read(never(), 'x')).toBe('error: is not an amount')
  })
})

describe('options', () => {
  test('a default is for new records only, and is never shared', () => {
    let count = 0
    class Row extends Model.define({
      kind: field.string({ default: 'a' }),
      serial: field.integer({ default: () => ++count }),
    }) {}
    expect([payload(new Row()), payload(new Row({ kind: null })), payload(new Row({ id: 1 }))]).toEqual([
      { kind: 'a', serial: 1 },
      { kind: null, serial: 2 },
      { id: 1 },
    ])
    expect(new Row().isDirty).toBe(false)
  })

  test('a read-only field is loaded, never sent, and refuses a change', () => {
    const model = modelOf(field.string({ readonly: true }), { id: 1, value: 'a' })
    expect([model.toJSON(), payload(model)]).toEqual([{ id: 1, value: 'a' }, { id: 1 }])
    expect(() => model.set('value', 'b')).toThrow('value is read-only')
  })

  test('a virtual field stays on the client, and is clean after a save', () => {
    const model = modelOf(field.boolean({ virtual: true }), { id: 1 })
    model.value = true
    expect([model.toJSON(), payload(model)]).toEqual([{ id: 1 }, { id: 1 }])
    model.markSaved({ id: 1 })
    expect([model.value, model.isDirty]).toEqual([true, false])
  })

  test('a name is read in either case, and written as the server wants it', () => {
    const shape = { publishedOn: field.date(), imageURL: field.string(), state: field.string({ wireName: 'errors' }) }
    const data = { id: 1, publishedOn: '2026-03-04', image_url: 'a', errors: 'b' }
    expect(payload(new (Model.define(shape))(data))).toEqual({
      id: 1,
      published_on: '2026-03-04',
      image_url: 'a',
      errors: 'b',
    })
    const Declared = Model.define(shape, { server: rails({ wireNames: 'declared' }) })
    expect(payload(new Declared(data))).toEqual({ id: 1, publishedOn: '2026-03-04', imageURL: 'a', errors: 'b' })
  })
})
