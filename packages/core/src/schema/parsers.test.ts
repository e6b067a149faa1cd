import fc from 'fast-check'
import { expect, test } from 'vitest'
import { field } from '../index.js'
import { CastError, convert, equals, format, serialize } from './value-type.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) }

const locale = fc.constantFrom(undefined, 'en-US', 'de', 'fr', 'ru')
const timeZone = fc.constantFrom('America/New_York', 'Europe/Dublin', 'Australia/Lord_Howe', 'Africa/Casablanca')
const second = fc.integer({ min: -3e9, max: 4e9 }).map((seconds) => new Date(seconds * 1000))

const piece = fc.oneof(
  fc.constantFrom(..."0019 .,:-+/'()%$€eThZ\u00a0\u066b年", 'USD', 'pm', 'Mar', 'Wed', 'th', '2026', 'e999'),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const run = fc.tuple(piece, fc.constantFrom(0, 1, 1, 1, 2, 150, 1900, 20_000)).map(([text, n]) => text.repeat(n))

/** Good text with pieces spliced in, which gets further into a parser than noise does. */
function damaged(samples) {
  const splice = fc.record({ at: fc.nat(30), cut: fc.nat(2), run })
  const apply = (text, { at, cut, run }) => text.slice(0, at) + run + text.slice(at + cut)
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(splice, { maxLength: 3 }))
    .map(([sample, splices]) => splices.reduce(apply, sample))
}

const numbers = damaged(['1,234.50', '-$5', '1.234,50 €', 'USD 12', '1.0001', '1e3', '(12)', '12%'])
const days = damaged(['2026-03-04T09:30:00.000-05:00', 'Wed, Mar 4th 2026 2pm', '4.3.2026 9.30', '31/12/2026'])
const times = damaged(['09:30:15', '2 p.m.', '14h30', '2000-01-01T09:30:00.000-05:00'])

test.each([
  ['an integer', field.integer(), numbers],
  ['a float', field.float(), numbers],
  ['a decimal', field.decimal({ scale: 4 }), numbers],
  ['a date', field.date(), days],
  ['a datetime', field.datetime({ timeZone: 'America/New_York' }), days],
  ['a time', field.time(), times],
])('%s refuses any text with a code, or reads a value that survives a save', (_, { type }, texts) => {
  const property = fc.property(texts, fc.boolean(), locale, (text, fromWire, locale) => {
    let value
    try {
      value = convert(type, text, fromWire, locale)
    } catch (error) {
      expect(error).toBeInstanceOf(CastError)
      return
    }
    expect(format(type, value, locale)).toBeTypeOf('string')
    expect(equals(type, convert(type, serialize(type, value), true), value)).toBe(true)
  })
  fc.assert(property, settings)
})

test('an amount is read back from its text in any locale', () => {
  const cents = fc.integer({ min: -1e12, max: 1e12 })
  const currency = fc.constantFrom('USD', 'EUR', 'GBP', 'CHF')
  const currencyDisplay = fc.constantFrom('symbol', 'narrowSymbol', 'code')
  const property = fc.property(cents, locale, fc.record({ currency, currencyDisplay }), (cents, locale, options) => {
    const text = (cents / 100).toLocaleString(locale ?? 'en', { style: 'currency', ...options })
    expect(field.decimal({ scale: 2 }).type.cast(text, locale)).toBe((cents / 100).toFixed(2))
  })
  fc.assert(property, settings)
})

test('a moment is shown as Intl shows it in the zone, and that text gives it back or its earlier twin', () => {
  const property = fc.property(second, timeZone, (date, timeZone) => {
    const { type } = field.datetime({ timeZone })
    const text = type.format(date)
    expect(text).toBe(date.toLocaleString('sv', { timeZone }).replace(' ', 'T').replace(/:00$/, ''))
    const again = type.cast(text)
    expect([type.format(again), again <= date]).toEqual([text, true])
  })
  fc.assert(property, settings)
})
