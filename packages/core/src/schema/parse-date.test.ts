import { afterEach, describe, expect, test, vi } from 'vitest'
import { payload } from '../blog.test.fixture.js'
import { field } from '../index.js'
import { modelOf, read, shown } from './read.test.fixture.js'

const SKIPPED = 'error: is skipped when the clocks change'

function moment(options, input) {
  const value = read(field.datetime(options), input)
  return value instanceof Date ? value.toISOString().replace(':00.000Z', 'Z') : value
}

afterEach(() => vi.unstubAllEnvs())

describe('names', () => {
  test.each([
    ...['4 March 2026', 'Mar 4, 2026', 'Mar. 4 2026', '04-Mar-2026', '04MAR2026', '2026-mar-04', '4/Mar/2026'],
    ...['March 4th, 2026', 'the 4th of March 2026', 'Wednesday, March 4, 2026', 'Wed 4 Mar 2026', 'Wed 2026-03-04'],
    ...['4\u00a0March\u00a02026', 'March 4, 2026 at 2pm', '2026. 03.04'],
  ])('%j is read with or without a locale', (input) => {
    for (const locale of [undefined, 'en-GB', 'de']) expect(read(field.date({ locale }), input)).toBe('2026-03-04')
  })

  test.each([
    ['Tues, Sept 1st 2026', undefined, '2026-09-01'],
    ['Mittwoch, 4. März 2026', 'de', '2026-03-04'],
    ['Mi., 04.03.2026', 'de', '2026-03-04'],
    ['4. Jänner 2026', 'de-AT', '2026-01-04'],
    ['1er fevrier 2026', 'fr', '2026-02-01'],
    ['4 juil. 2026', 'fr', '2026-07-04'],
    ['3 mar 2026', 'es', '2026-03-03'],
    ['mar, 3 mar 2026', 'es', '2026-03-03'],
    ['mar, 3 de febrero de 2026', 'es', '2026-02-03'],
    ['1º de março de 2026', 'pt-BR', '2026-03-01'],
    ['4 марта 2026 г.', 'ru', '2026-03-04'],
    ['4 май 2026', 'ru', '2026-05-04'],
    ['4 listopada 2026', 'pl', '2026-11-04'],
    ['4. listopada 2026.', 'hr', '2026-10-04'],
    ['4 MAYIS 2026', 'tr', '2026-05-04'],
    ['2026. március 4., szerda', 'hu', '2026-03-04'],
  ])('%j in %s is %s', (input, locale, value) => {
    expect(read(field.date({ locale }), input)).toBe(value)
  })

  test.each('en-US en-GB de fr es pt-BR it nl sv nb fi pl cs ru uk el tr ca ro hu lt lv he ar ar-SY hi ja'.split(' '))(
    'every month and weekday is read as Intl writes it in %s',
    (locale) => {
      for (let month = 0; month < 12; month++) {
        const day = new Date(Date.UTC(2026, month, 13 + month))
        for (const dateStyle of ['full', 'long', 'medium']) {
          const text = day.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' })
          expect(read(field.date({ locale }), text), text).toBe(day.toISOString().slice(0, 10))
        }
      }
    },
  )

  test.each([
    ...['March 2026', 'March', '30 Feb 2026', '4 Ma 2026', '4 Marchy 2026', '4 März 2026', '4 March April 2026'],
    ...['4-5 March 2026', 'before 4 March 2026', '< 4 March 2026', 'Wed 4 2026', 'May 2026-03-04', '2026-03-04 x'],
    '.4.3.2026',
  ])('%j is not a date', (input) => {
    expect(read(field.date(), input)).toBe('error: is not a date')
  })

  test.each([
    ['4 jui 2026', 'fr'],
    // March in English, and the start of November in Finnish.
    ['4 mar 2026', 'fi'],
  ])('%j may be two months in %s, and is neither', (input, locale) => {
    expect(read(field.date({ locale }), input)).toBe('error: is not a date')
  })

  test.each(['4 March', '04-Mar-26'])('the year of %j is not guessed', (input) => {
    expect(read(field.date(), input)).toBe('error: needs a year of four digits')
  })

  test.each(['Monday 4 March 2026', 'Wed 04/03/2026'])('the weekday of %j must fit', (input) => {
    expect(read(field.date({ locale: 'en-US' }), input)).toBe('error: does not fall on that day of the week')
  })
})

const AMBIGUOUS = 'error: is ambiguous: write it as year-month-day'
const OTHER_CALENDAR = 'error: needs a year of the Gregorian calendar'

test.each([
  ...['en-ZA', 'en-CA', 'sv', 'ja', 'mt'].map((locale) => ['03/04/2026', locale, AMBIGUOUS]),
  ['13/04/2026', 'sv', '2026-04-13'],
  ['03.04.2026', 'sv', '2026-04-03'],
  ['03.04.2026', 'en-US', AMBIGUOUS],
  ['13.04.2026', 'en-US', '2026-04-13'],
  // Uyghur and Kyrgyz put the day between the year and the month.
  ['2026-4-3', 'ug', AMBIGUOUS],
  ['2026-04-03', 'ky', '2026-04-03'],
  ['20260304', undefined, '2026-03-04'],
  ['04032026', 'de', AMBIGUOUS],
  ['20122026', 'de', AMBIGUOUS],
  ['20260230', undefined, 'error: is not a date'],
  ['৪/৩/২০২৬', 'bn', '2026-03-04'],
  ['4/3/2569', 'th', OTHER_CALENDAR],
  ['4 มีนาคม 2569', 'th', OTHER_CALENDAR],
  ['۱۴۰۴/۱۲/۱۳', 'fa', OTHER_CALENDAR],
  ['4/3/2026', 'th', '2026-03-04'],
  ['1404-12-13', 'fa', '1404-12-13'],
])('a date in digits: %j in %s is %s', (input, locale, value) => {
  expect(read(field.date({ locale }), input)).toBe(value)
})

describe('a dash after a time', () => {
  test.each([
    '9:00-11:00',
    '09:00 -10:00',
    '14:30-15',
    '14.30–16',
    '22:00-06:00',
    '8:00-22:00',
    '14:30-1530',
    '2pm-16',
  ])('in %j leads to the end of a range', (time) => {
    expect(moment({ timeZone: 'UTC' }, `2026-03-04 ${time}`)).toBe('error: is a range: give one time')
  })

  test.each([
    ['2026-03-04T09:00-11:00', '2026-03-04T20:00Z'],
    ['2026-03-04 09:00:00-11:00', '2026-03-04T20:00Z'],
    ['2026-03-04 09:00 -1100', '2026-03-04T20:00Z'],
    ['2026-03-04 14:30-05:00', '2026-03-04T19:30Z'],
  ])('in %j starts an offset', (input, value) => {
    expect(moment({ timeZone: 'UTC' }, input)).toBe(value)
  })

  test("starts an offset in a server's text", () => {
    expect(modelOf(field.datetime(), { id: 1, value: '2026-03-04 09:00-10' }).value).toEqual(
      new Date('2026-03-04T19:00Z'),
    )
  })
})

test.each([
  ['4.3.2026 14:30 Uhr', 'de', '2026-03-04T14:30Z'],
  ['4. März 2026 um 14 Uhr', 'de', '2026-03-04T14:00Z'],
  ['20260304T143000Z', undefined, '2026-03-04T14:30Z'],
  ['20260304T1430+0100', undefined, '2026-03-04T13:30Z'],
  ['2026年3月4日 下午2:30', 'zh-TW', '2026-03-04T14:30Z'],
  ['4 Μαρ 2026, 2:30 μ.μ.', 'el', '2026-03-04T14:30Z'],
  ['٠٤/٠٣/٢٠٢٦، ٢:٣٠ م', 'ar-EG', '2026-03-04T14:30Z'],
  ['2026-03-04 14:30 +15', undefined, 'error: is not a date and time'],
  ['4 March 2026 2pm', undefined, '2026-03-04T14:00Z'],
  ['Mar 4, 2026, 2 p.m.', undefined, '2026-03-04T14:00Z'],
  ['March 4th, 2026 at 2:30pm', undefined, '2026-03-04T14:30Z'],
  ['3/14/2026 2:30\u202fPM', undefined, '2026-03-14T14:30Z'],
  ['2026-03-04 12am', undefined, '2026-03-04T00:00Z'],
  ['2026-03-04 12pm', undefined, '2026-03-04T12:00Z'],
  ['4.3.2026 9.30', undefined, '2026-03-04T09:30Z'],
  ['4.3.2026', undefined, '2026-03-04T00:00Z'],
  ['Wed, 04 Mar 2026 14:30:00 GMT', undefined, '2026-03-04T14:30Z'],
  ['Wed, 04 Mar 2026 14:30:00 -0500', undefined, '2026-03-04T19:30Z'],
  ['4. März 2026 um 14:30', 'de', '2026-03-04T14:30Z'],
  ['4 mars 2026 à 14h30', 'fr', '2026-03-04T14:30Z'],
  ['2026-03-04 13pm', undefined, 'error: is not a date and time'],
  ['2026-03-04 9:60', undefined, 'error: is not a date and time'],
  ['2026-03-04 9:30+25:00', undefined, 'error: is not a date and time'],
  ['4 March 2026 2', undefined, 'error: is not a date'],
  ['4 March 2026 2pm EST', undefined, 'error: is not a date'],
  ['2pm', undefined, 'error: is not a date'],
])('a datetime reads %j in %s as %s', (input, locale, value) => {
  vi.stubEnv('TZ', 'UTC')
  expect(moment({ locale }, input)).toBe(value)
})

describe('a time zone', () => {
  const newYork = { timeZone: 'America/New_York' }

  test.each([
    ['America/New_York', '2026-01-15T09:30', '2026-01-15T14:30Z'],
    ['America/New_York', '2026-07-15T09:30', '2026-07-15T13:30Z'],
    ['America/New_York', '2026-03-08T01:59', '2026-03-08T06:59Z'],
    ['America/New_York', '2026-03-08T03:00', '2026-03-08T07:00Z'],
    ['America/New_York', '2026-11-01T01:30', '2026-11-01T05:30Z'],
    ['America/New_York', '1880-01-01T12:00', '1880-01-01T16:56:02.000Z'],
    ['Asia/Kathmandu', '2026-03-04T00:00', '2026-03-03T18:15Z'],
    ['Pacific/Kiritimati', '2026-03-04T10:00:15', '2026-03-03T20:00:15.000Z'],
    ['UTC', '0099-03-04T10:00', '0099-03-04T10:00Z'],
  ])("in %s, %s is typed and shown for %s, as the field's zone or the browser's", (timeZone, text, value) => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    expect([moment({ timeZone }, text), shown(field.datetime({ timeZone }), value)]).toEqual([value, text])
    vi.stubEnv('TZ', timeZone)
    expect([moment({}, text), shown(field.datetime(), value)]).toEqual([value, text])
  })

  test.each([
    ['America/New_York', '2026-03-08 2:30am'],
    ['Australia/Lord_Howe', '2026-10-04 02:15'],
    ['America/Havana', '2026-03-08 0:30'],
    ['Pacific/Apia', '2011-12-30 12:00'],
  ])('in %s the clocks skip %s', (timeZone, text) => {
    expect(moment({ timeZone }, text)).toBe(SKIPPED)
    vi.stubEnv('TZ', timeZone)
    expect(moment({}, text)).toBe(SKIPPED)
  })

  test("a gap in the browser's zone is none in the field's", () => {
    vi.stubEnv('TZ', 'Europe/Berlin')
    expect(moment(newYork, '2026-03-29 02:30')).toBe('2026-03-29T06:30Z')
  })

  test('a day without a midnight starts at one', () => {
    expect(moment({ timeZone: 'America/Havana' }, '2026-03-08')).toBe('2026-03-08T05:00Z')
  })

  test('gives way to a typed offset, which reaches the second of two equal times', () => {
    expect(moment(newYork, '2026-11-01 01:30-05:00')).toBe('2026-11-01T06:30Z')
  })

  test("leaves the server's text as it came", () => {
    const model = modelOf(field.datetime(newYork), { id: 1, value: '2026-11-01T06:30:00.123456Z' })
    expect(payload(model).value).toBe('2026-11-01T06:30:00.123456Z')
  })

  test("applies to a server's text that has no offset", () => {
    const model = modelOf(field.datetime(newYork), { id: 1, value: '2026-01-15 09:30:00' })
    expect(model.value).toEqual(new Date('2026-01-15T14:30Z'))
  })

  test.each(['Mars/Olympus', 'Eastern Time (US & Canada)', ''])('named %j is a mistake in the program', (timeZone) => {
    expect(() => field.datetime({ timeZone })).toThrow(`has '${timeZone}' as its timeZone. Give an IANA name`)
  })

  test('is for datetimes only', () => {
    expect(() => modelOf(field.time(newYork))).toThrow('has no option timeZone. Only field.datetime takes it.')
  })
})

test.each([
  ['date', '2026-03-04'],
  ['datetime', '2026-03-04T10:00Z'],
  ['time', '10:00'],
])('a %s reads 200 characters, from a person or the server, and no more', (type, text) => {
  expect(read(field[type](), text.padEnd(200))).toEqual(type === 'datetime' ? new Date(text) : text)
  expect(read(field[type](), text.padEnd(201))).toBe('error: is too long to read')
  const model = modelOf(field[type](), { id: 1, value: text.padEnd(201) })
  expect([model.value, payload(model).value]).toEqual([null, undefined])
})

test('reads a long date in Korean', () => {
  expect(read(field.date({ locale: 'ko' }), '2026년 3월 4일')).toBe('2026-03-04')
})
