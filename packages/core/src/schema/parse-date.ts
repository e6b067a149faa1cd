import { habitsIn } from './date-habits.js'
import { readMonth, readWeekdays } from './date-names.js'
import { MAX_DATE_LENGTH, splitTime, type WrittenTime } from './parse-time.js'
import { isIsoDate, toAscii, withinLength } from './typed-text.js'
import { refuse, refuseAs } from './value-type.js'

// Three numbers, with room for a weekday on either side.
const DAY_IN_DIGITS =
  /^(\p{L}[\p{L}\p{M} ,.]*)?(\d+) ?([-/.年년]) ?(\d\d?) ?(?:\3|[月월]) ?(\d+)[日일]?([\p{L}\p{M} ,.]*)$/u

const pad = (value: number, length = 2): string => String(value).padStart(length, '0')

function notADate(): never {
  return refuse('not_a_date', 'is not a date')
}

function shortYear(): never {
  return refuse('short_year', 'needs a year of four digits')
}

function isoDate(year: number, month: number, day: number): string {
  const iso = `${pad(year, 4)}-${pad(month)}-${pad(day)}`
  // Date rolls 30 February over into March, which shows in the day.
  return new Date(iso).getUTCDate() === day ? iso : notADate()
}

/** The day that a `Date` falls on where the person is. */
export function localDate(date: Date): string {
  return isoDate(date.getFullYear(), date.getMonth() + 1, date.getDate())
}

function ambiguous(): never {
  return refuse('ambiguous_date', 'is ambiguous: write it as year-month-day')
}

/** Works out which of three numbers is the year, the month and the day. */
function orderDigits(first: string, separator: string, second: string, third: string, locale?: string): string {
  const [a, b, c] = [Number(first), Number(second), Number(third)]
  const writes = (order: string): boolean => !!locale && habitsIn(locale).orders.includes(order)
  if (first.length === 4 && third.length <= 2) {
    return writes('ydm') && b !== c && c <= 12 ? ambiguous() : isoDate(a, b, c)
  }
  if (first.length > 2) notADate()
  if (third.length !== 4) shortYear()
  if (a > 12 || a === b) return isoDate(c, b, a)
  if (b > 12) return isoDate(c, a, b)
  // Points suggest that the day comes first, so 03.04.2026 may be either in the United States. Sweden and Canada write
  // the year first, which says nothing of what they mean by 03/04/2026.
  const isDayFirst = writes('dmy') || separator === '.'
  if (isDayFirst === writes('mdy')) ambiguous()
  return isDayFirst ? isoDate(c, b, a) : isoDate(c, a, b)
}

/** In Thailand 2569 is a year of our time, as is 1404 in Iran. */
function inGregorianYear(day: string, locale: string | undefined): string {
  const year2000 = locale ? habitsIn(locale).year2000 : 2000
  const isLocalYear = year2000 !== 2000 && Math.abs(Number(day.slice(0, 4)) - year2000) <= 200
  return isLocalYear ? refuseAs('not_a_date', 'other_calendar', 'needs a year of the Gregorian calendar') : day
}

/** A weekday that does not fit shows a slip in the date, or in the order that was taken for day and month. */
function onWeekday(day: string, weekdays: number[]): string {
  if (weekdays.includes(new Date(day).getUTCDay())) return day
  return refuseAs('not_a_date', 'wrong_weekday', 'does not fall on that day of the week')
}

function parseNamedDay(written: string, locale: string | undefined): string {
  // The escapes are the marks that end an abbreviation in Hebrew and Hindi.
  if (/[^\p{L}\p{M}\d ,./'’°\u05f3\u0970-]/u.test(written)) notADate()
  const text = written.replace(/(\d)(?:st|nd|rd|th|er|[º°])(?!\p{L})/iu, '$1 ')
  const { month = notADate(), weekdays } = readMonth(text, locale)
  // The month has a name, so length alone tells the day from the year.
  const [day = '', year = '', extra] = (text.match(/\d+/g) ?? []).sort((a, b) => a.length - b.length)
  if (!weekdays.length || !day || day.length > 2 || extra) notADate()
  if (year.length !== 4) shortYear()
  return onWeekday(isoDate(Number(year), month, Number(day)), weekdays)
}

function parseDay(text: string, locale: string | undefined): string {
  const match = DAY_IN_DIGITS.exec(text)
  if (!match) return parseNamedDay(text, locale)
  const [, before = '', first = '', separator = '', second = '', third = '', after] = match
  const weekdays = readWeekdays(`${before} ${after}`, locale)
  if (!weekdays.length) notADate()
  return onWeekday(orderDigits(first, separator, second, third, locale), weekdays)
}

/** Spells out the short form of ISO 8601: 20260304, or 20260304T1430. Other runs of eight digits have no sure order. */
function withSeparators(text: string): string {
  const short = /^([12]\d{3})(0\d|1[0-2])(\d\d)(?!\d)/
  if (!short.test(text)) return /^\d{8}$/.test(text) ? ambiguous() : text
  return text.replace(short, '$1-$2-$3').replace(/T\d{4,6}/, (time) => time.replace(/\d\d(?=\d)/g, '$&:'))
}

export interface WrittenMoment {
  day: string
  time?: WrittenTime | undefined
}

/** The day as `YYYY-MM-DD`, and the time after it. Blank text gives `null`. */
export function parseDayAndTime(input: string, givenLocale: string | undefined): WrittenMoment | null {
  // The escape is the Arabic comma.
  const text = withSeparators(toAscii(withinLength(input, MAX_DATE_LENGTH, 'not_a_date')).replaceAll('\u060c', ','))
  if (!text) return null
  const locale = isIsoDate(input) ? undefined : givenLocale
  // The end of 2026. 03.04 is not four minutes past three.
  const { day, time } = DAY_IN_DIGITS.test(text) ? { day: text, time: undefined } : splitTime(text, locale)
  return { day: inGregorianYear(parseDay(day, locale), locale), time }
}

/** Reads a day as people write it, as `YYYY-MM-DD`. A time after it is ignored: the day is the one written. */
export function parseDate(input: string, locale?: string): string | null {
  return parseDayAndTime(input, locale)?.day ?? null
}
