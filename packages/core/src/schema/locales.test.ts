import fc from 'fast-check'
import { expect, test } from 'vitest'
import { field } from '../index.js'
import { CastError } from './value-type.js'

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 2) }

const LOCALES =
  `en-US en-GB en-CA en-IN en-ZA fil de de-AT de-CH fr fr-CA fr-CH es es-MX it pt-BR pt-PT nl sv nb da fi pl
  cs hr hu lt ro ru uk el tr he ar-EG ar-MA fa hi bn mr my th id ja zh-TW ko`.split(/\s+/)

const formatters = new Map()

function formatter(Format, locale, options) {
  const key = JSON.stringify([Format.name, locale, options])
  if (!formatters.has(key)) formatters.set(key, new Format(locale, options))
  return formatters.get(key)
}

/** What a field reads, or nothing if it shows an error. */
function readIn(locale, { type }, text) {
  try {
    return type.cast(text, locale)
  } catch (error) {
    if (!(error instanceof CastError)) throw error
  }
}

/** The parts of a number or a date, with the digits and the marks of the Latin script. */
const latinParts = (Format, locale, options, value) =>
  formatter(Format, locale, { ...options, numberingSystem: 'latn' }).formatToParts(value)

const NUMBER_PARTS = ['integer', 'group', 'decimal', 'fraction']

function digitsAndMarks(locale, options, value) {
  const parts = latinParts(Intl.NumberFormat, locale, options, value)
  return parts.map(({ type, value }) => (NUMBER_PARTS.includes(type) ? value : '')).join('')
}

/** In 643,790 the mark may mean either, and the reader's locale decides by what it writes itself. */
function rightNumber(reader, written, options, value) {
  const [, whole, mark, rest] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(written) ?? []
  for (const style of mark ? [{}, options] : []) {
    const writes = (number, places) => digitsAndMarks(reader, withPlaces(style, places), number) === `12${mark}345`
    if (writes(12345, 0)) return Number(whole + rest)
    if (writes(12.345, 3)) return Number(`${whole}.${rest}`)
  }
  return value
}

const withPlaces = (options, places) => ({ ...options, minimumFractionDigits: places, maximumFractionDigits: places })

/** Runs `check` for each writer, with a sample of its own, and expects no misreadings. */
function forEveryWriter(sample, check) {
  const samples = fc.array(fc.noBias(sample), { minLength: LOCALES.length, maxLength: LOCALES.length })
  const property = fc.property(samples, (each) => {
    expect(LOCALES.flatMap((writer, index) => check(writer, ...each[index])).slice(0, 5)).toEqual([])
  })
  fc.assert(property, { ...settings, endOnFailure: true })
}

test('a number that Intl writes in one locale is read rightly in every other, or refused', () => {
  const number = field.float()
  function misreadings(writer, digits, places, options) {
    const value = digits / 10 ** places
    const text = formatter(Intl.NumberFormat, writer, withPlaces(options, places)).format(value)
    // The Arabic marks have one meaning each.
    const written = /[٫٬]/.test(text) ? text : digitsAndMarks(writer, withPlaces(options, places), value)
    return LOCALES.flatMap((reader) => {
      const read = readIn(reader, number, text)
      // A locale must read its own numbers.
      const isRight = read === undefined ? reader !== writer : read === rightNumber(reader, written, options, value)
      return isRight ? [] : { text, writer, reader, read }
    })
  }
  const sample = fc.tuple(fc.integer({ min: 1000, max: 999_999 }), fc.integer({ min: -1e12, max: 1e12 }), fc.nat(3))
  forEveryWriter(sample, (writer, short, long, places) =>
    [{}, { style: 'currency', currency: 'EUR' }].flatMap((options) => [
      ...misreadings(writer, short, 0, options),
      ...misreadings(writer, short, 3, options),
      ...misreadings(writer, long, places, options),
    ]),
  )
})

const DAY_STYLES = [{}, ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle }))]
const TIME_STYLES = [
  { timeStyle: 'short' },
  { timeStyle: 'medium', hour12: true },
  { timeStyle: 'short', hour12: false },
]

function dayParts(locale, options, date) {
  const parts = latinParts(Intl.DateTimeFormat, locale, { ...options, timeZone: 'UTC' }, date)
  return parts.filter(({ type }) => ['year', 'month', 'day'].includes(type))
}

const isoDay = ({ year, month, day }) => new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10)
const plain = (name) => name.toLowerCase().replace(/\.$/, '')

/** The day that a text means to the reader. `parts` are the writer's, and `date` is what was meant. */
function rightDay(reader, parts, date) {
  const written = Object.fromEntries(parts.map(({ type, value }) => [type, value]))
  const own = dayParts(reader, {}, date)
  // To a Thai, 2569 is the year that the writer meant. To anyone else it is far in the future.
  const sharesCalendar = own.some(({ type, value }) => type === 'year' && value === written.year)
  if (sharesCalendar && Number(written.year) !== date.getUTCFullYear()) return date.toISOString().slice(0, 10)
  if (!/^\d+$/.test(written.month)) {
    // Listopad is November in Poland and October in Croatia.
    const isNamed = (month) =>
      [{ month: 'short' }, { month: 'long' }, ...DAY_STYLES].some((style) =>
        dayParts(reader, style, Date.UTC(2026, month - 1)).some(({ value }) => plain(value) === plain(written.month)),
      )
    const month = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].find(isNamed) ?? date.getUTCMonth() + 1
    return isoDay({ year: date.getUTCFullYear(), month, day: date.getUTCDate() })
  }
  const inOwnOrder = Object.fromEntries(own.map(({ type }, index) => [type, parts[index].value]))
  return isoDay(inOwnOrder.year === written.year && inOwnOrder.month <= 12 ? inOwnOrder : written)
}

test('a date that Intl writes in one locale is read rightly in every other, or refused', () => {
  const [day, moment] = [field.date(), field.datetime({ timeZone: 'UTC' })]
  const own = { read: 0, all: 0 }
  function misreadings(writer, date, style) {
    const text = formatter(Intl.DateTimeFormat, writer, { ...style, timeZone: 'UTC' }).format(date)
    const parts = dayParts(writer, style, date)
    const time = style.timeStyle ? date.toISOString().slice(10) : ''
    return LOCALES.flatMap((reader) => {
      const read = time ? readIn(reader, moment, text)?.toISOString() : readIn(reader, day, text)
      // The short style may have a year of two digits, which is always refused.
      if (reader === writer && style.dateStyle !== 'short') {
        own.all++
        if (read) own.read++
      }
      return !read || read === rightDay(reader, parts, date) + time ? [] : { text, writer, reader, read }
    })
  }
  // Half of the days could be months.
  const dayOfMonth = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 28 }))
  const numbers = fc.tuple(fc.integer({ min: 1950, max: 2060 }), fc.nat(11), dayOfMonth, fc.nat(23), fc.nat(59))
  forEveryWriter(fc.tuple(numbers, fc.constantFrom(...TIME_STYLES)), (writer, numbers, time) =>
    [...DAY_STYLES, { dateStyle: 'medium', ...time }, { dateStyle: 'long', ...time }].flatMap((style) =>
      misreadings(writer, new Date(Date.UTC(...numbers)), style),
    ),
  )
  // Refusing everything would pass the property.
  expect(own.read / own.all).toBeGreaterThan(0.9)
})
