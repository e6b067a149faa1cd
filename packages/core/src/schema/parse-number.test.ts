import { describe, expect, test } from 'vitest'
import { payload } from '../blog.test.fixture.js'
import { field, Model } from '../index.js'
import { modelOf, read } from './read.test.fixture.js'

const TOO_LONG = 'error: is too long to read'

describe('a currency', () => {
  test.each([
    ['$1,234.50', '1234.50'],
    ['1.234,50 €', '1234.50'],
    ['1\u202f234,50\u00a0€', '1234.50'],
    ['-$5', '-5'],
    ['$-5', '-5'],
    ['- $ 5', '-5'],
    ['€ \u22125', '-5'],
    ['-5€', '-5'],
    ['+£5', '5'],
    ['$.50', '0.50'],
    ['$12.', '12'],
    ['USD 12', '12'],
    ['USD12', '12'],
    ['12 EUR', '12'],
    ['12EUR', '12'],
    ['12 eur', '12'],
    ['$12 USD', '12'],
    ['USD $12', '12'],
    ['US$ 12', '12'],
    ['12,50 $ CA', '12.50'],
    ['R$ 1.234,50', '1234.50'],
    ["CHF 1'234.50", '1234.50'],
    ['CHF-1’234.50', '-1234.50'],
    ['Fr. 12.–', '12'],
    ['1.234,- €', '1234'],
    ['₹12,34,567', '1234567'],
    ['Rs.500', '500'],
    ['12,50 zł', '12.50'],
    ['12 kr.', '12'],
    ['￥１２００', '1200'],
    ['1200円', '1200'],
  ])('is dropped from %j', (input, value) => {
    expect(read(field.decimal(), input)).toBe(value)
  })

  test('is dropped by an integer and a float too', () => {
    expect([read(field.integer(), '$5'), read(field.float(), '2,5 €')]).toEqual([5, 2.5])
  })

  test.each(['en-US', 'en-IN', 'de', 'de-CH', 'fr', 'fr-CA', 'nl', 'pt-BR', 'sv', 'pl', 'ja', 'he'])(
    'is read as Intl writes it in %s',
    (locale) => {
      for (const currency of ['USD', 'EUR', 'CHF', 'BRL', 'SEK', 'PLN']) {
        const text = (-1234567.5).toLocaleString(locale, { style: 'currency', currency })
        expect(read(field.decimal({ locale }), text), text).toBe('-1234567.50')
      }
    },
  )

  test.each([
    ...['12abc', '12 ABC', '12 kg', '12 kgs', '2 cup', '12 ft', 'about 12', '5k', '$5k', '5k€', '5 M€', '5M$', '50¢'],
    ...['$', 'USD', '$$5', '$5€', '€5 USD', 'U5SD', '1$2', '$5-$6', '-$-5', '12,-5', '$1,2,3'],
  ])('does not make a number of %j', (input) => {
    expect(read(field.decimal(), input)).toBe('error: is not a number')
  })

  test.each([
    ['$1,234', undefined, 'error: is ambiguous: leave out the comma, or use a point for decimals'],
    ['1.234 €', undefined, 'error: is ambiguous: leave out the point, or leave out the currency'],
    ['$1,234', 'en-US', '1234'],
    ['$1.234', 'en-US', '1.234'],
    ['1.234 €', 'de', '1234'],
  ])('does not decide what %j means in %s', (input, locale, value) => {
    expect(read(field.decimal({ locale }), input)).toBe(value)
  })

  test('from the server is not read, and so not sent back', () => {
    const model = modelOf(field.decimal(), { id: 1, value: '$5.00' })
    expect([model.value, payload(model).value]).toEqual([null, undefined])
  })
})

test.each(['12%', '12,5 %', '-12％', '%12', '١٢٪'])('%j is refused as a percentage', (input) => {
  expect(read(field.decimal(), input)).toBe('error: is a percentage: write it without the % sign')
})

test.each(['(12.50)', '($12.50)', '$(12.50)', '(12,50) €'])('%j is refused for its brackets', (input) => {
  expect(read(field.decimal(), input)).toBe('error: is in brackets: write a negative number with a minus sign')
})

test.each(['12.50-', '5-', '$5-', '1.234,50- €'])('%j is refused for its dash, which may be a minus', (input) => {
  expect(read(field.decimal(), input)).toBe('error: ends in a dash: write a minus sign before a negative number')
})

test.each(['12,-', '12.-', '12,--', '12.—', '12,– €'])('%j is a price with no cents', (input) => {
  expect(read(field.decimal(), input)).toBe('12')
})

describe('pasted cells', () => {
  test.each(['12\t345', '5\t120.50', '100\r\n200\r\n', '100\n200', '100\u2028200', '12   345', '-\t5'])(
    '%j are not one number',
    (input) => {
      for (const locale of [undefined, 'fr']) {
        expect(read(field.decimal({ locale }), input)).toBe('error: has more than one number')
      }
    },
  )

  test('one is read, with the line end that a spreadsheet adds', () => {
    expect(read(field.decimal(), '\t1 234,5\r\n')).toBe('1234.5')
  })
})

test.each([
  ['12,500', 'de-CH', 'error: is ambiguous: leave out the comma, or use a point for decimals'],
  ['2.500', 'sv', 'error: is ambiguous: leave out the point, or use a comma for decimals'],
  ['2.500', 'de-AT', 'error: is ambiguous: leave out the point, or use a comma for decimals'],
  ['€ 2.500', 'de-AT', '2500'],
  ['2.5', 'sv', '2.5'],
  ['2.500.000', 'sv', '2500000'],
])('%j has a mark that %s does not group numbers with', (input, locale, value) => {
  expect(read(field.decimal({ locale }), input)).toBe(value)
})

test("every script's digits are read", () => {
  const systems = Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec')
  expect(systems.length).toBeGreaterThan(50)
  for (const numberingSystem of systems) {
    const text = (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false })
    // Intl may know a script that is newer than the engine's regular expressions.
    const value = /^\p{Nd}+$/u.test(text) ? 1234567890 : 'error: is not a number'
    expect(read(field.integer(), text), numberingSystem).toBe(value)
  }
})

test.each([
  ['12%', 'percentage 0'],
  ['12-', 'trailing_minus 0'],
  ['1\t2', 'several_numbers 0'],
  ['(12)', 'bracketed_number 0'],
  ['(555) 1234', 'not_a_number 0'],
  ['0.125', 'too_many_decimals 2'],
  ['1'.repeat(2001), 'unreadably_long 0'],
])('each refusal has a code of its own: %#', (input, message) => {
  const [code] = message.split(' ')
  const messages = { [code]: (count) => `${code} ${count}` }
  const model = new (Model.define({ value: field.decimal({ scale: 2 }) }, { messages }))()
  model.value = input
  expect(model.errors.get('value')).toEqual([message])
})

describe('a scale', () => {
  test.each([
    [2, '1.25', '1.25'],
    [2, '100', '100'],
    [2, '1.2500', '1.2500'],
    [2, '1.255', 'error: must have at most 2 decimal places'],
    [2, '$1,000.001', 'error: must have at most 2 decimal places'],
    [2, '1e-3', 'error: must have at most 2 decimal places'],
    [2, 0.1 + 0.2, 'error: must have at most 2 decimal places'],
    [1, '1,25', 'error: must have at most 1 decimal place'],
    [0, '10.0', '10.0'],
    [0, '25.000', 'error: is ambiguous: leave out the point'],
    [0, '10.5', 'error: must be a whole number'],
  ])('of %i reads %j as %j', (scale, input, value) => {
    expect(read(field.decimal({ scale }), input)).toBe(value)
  })

  test('holds for the items of a list', () => {
    const prices = field.array(field.decimal({ scale: 2 }))
    expect(read(prices, ['1.5', '0.125'])).toBe('error: must have at most 2 decimal places')
  })

  test("lets the server's longer value load and stay", () => {
    const model = modelOf(field.decimal({ scale: 2 }), { id: 1, value: '1.2345' })
    expect([model.value, model.isValid, payload(model).value]).toEqual(['1.2345', true, '1.2345'])
  })

  test.each([-1, 1.5, '2', null])('of %j is a mistake in the program', (scale) => {
    expect(() => field.decimal({ scale })).toThrow('as its scale. Give a count of decimal places')
  })

  test('is for decimals only', () => {
    expect(() => modelOf(field.float({ scale: 2 }))).toThrow('value has no option scale. Only field.decimal takes it.')
  })
})

describe('length', () => {
  const ofLength = (length) => `1.${'0'.repeat(length - 3)}1`

  test('2,000 characters are read', () => {
    expect(read(field.decimal(), ofLength(2000))).toBe(ofLength(2000))
  })

  test.each(['integer', 'float', 'decimal'])('more are refused by %s', (type) => {
    for (const length of [2001, 100_000]) expect(read(field[type](), ofLength(length))).toBe(TOO_LONG)
  })

  test('counts the digits that an exponent adds', () => {
    expect(read(field.decimal(), `${'1'.repeat(1500)}e999`)).toBe(TOO_LONG)
  })

  test("a server's longer number is not read, and so not sent back", () => {
    const model = modelOf(field.decimal(), { id: 1, value: ofLength(100_000) })
    expect([model.value, payload(model).value]).toEqual([null, undefined])
  })
})

test.each([
  ['100', '100.00', false],
  ['100', '1', true],
  ['1.05', '1.0500', false],
  ['1.05', '1.5', true],
])('only zeros that end the decimals are no change: %s to %s', (loaded, typed, isDirty) => {
  const model = modelOf(field.decimal(), { id: 1, value: loaded })
  model.value = typed
  expect(model.isDirty).toBe(isDirty)
})
