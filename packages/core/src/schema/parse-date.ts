import { type Clock, momentAt } from './clock.js'
import { readMonth, readWeekdays } from './date-names.js'
import { isoTime, MAX_DATE_LENGTH, splitTime, type WrittenTime } from './parse-time.js'
import { toAscii, withinLength } from './typed-text.js'
import { refuse, refuseAs } from './value-type.js'

// Three numbers, with room for a weekday on either side.
const DAY_IN_DIGITS =
  /^(\p{L}[\p{L}\p{M} ,.]*)?(\d+) ?([-/.年년]) ?(\d\d?) ?(?:\3|[月월]) ?(\d+)[日일]?([\p{L}\p{M} ,.]*)$/u

const pad = (value: number, length = 2): string => String(value).padStart(length, '0')

function notADate(): never {
  return refuse('not_a_date', 'is not a date')
}

function notATime(): never {
  return refuse('not_a_time', 'is not a date and time')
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

function isDayFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type)
  return parts.indexOf('day') < parts.indexOf('month')
}

/** Works out which of three numbers is the year, the month and the day. */
function orderDigits(first: string, separator: string, second: string, third: string, locale?: string): string {
  const [a, b, c] = [Number(first), Number(second), Number(third)]
  if (first.length === 4 && third.length <= 2) return isoDate(a, b, c)
  if (first.length > 2) notADate()
  if (third.length !== 4) shortYear()
  if (a > 12 || a === b) return isoDate(c, b, a)
  if (b > 12) return isoDate(c, a, b)
  // Wherever dates are written with points and end in the year, the day comes first.
  if (separator !== '.' && !locale) refuse('ambiguous_date', 'is ambiguous: write it as year-month-day')
  return separator === '.' || isDayFirst(locale as string) ? isoDate(c, b, a) : isoDate(c, a, b)
}

/** A weekday that does not fit shows a slip in the date, or in the order that was taken for day and month. */
function onWeekday(day: string, weekdays: number[]): string {
  if (weekdays.includes(new Date(day).getUTCDay())) return day
  return refuseAs('not_a_date', 'wrong_weekday', 'does not fall on that day of the week')
}

function parseNamedDay(written: string, locale: string | undefined): string {
  // The escapes are the Arabic comma, and the marks that end an abbreviation in Hebrew and Hindi.
  if (/[^\p{L}\p{M}\d ,./'’°\u060c\u05f3\u0970-]/u.test(written)) notADate()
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

function parseDayAndTime(input: string, locale: string | undefined): { day: string; time?: WrittenTime } | null {
  const text = toAscii(withinLength(input, MAX_DATE_LENGTH, 'not_a_date'))
  if (!text) return null
  // The end of 2026. 03.04 is not four minutes past three.
  const { day, time } = DAY_IN_DIGITS.test(text) ? { day: text, time: undefined } : splitTime(text)
  return { day: parseDay(day, locale), time }
}

/** Reads a day as people write it, as `YYYY-MM-DD`. A time after it is ignored: the day is the one written. */
export function parseDate(input: string, locale?: string): string | null {
  return parseDayAndTime(input, locale)?.day ?? null
}

function isoOffset(zone: string): string {
  return /\d/.test(zone) ? `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}` : 'Z'
}

/** Reads a day and a time. Without a zone, it is the time on `clock`. */
export function parseDateTime(input: string, locale: string | undefined, clock: Clock): Date | null {
  const written = parseDayAndTime(input, locale)
  if (!written) return null
  const { day, time } = written
  // A day alone means its start, also where the clocks skip midnight.
  if (!time) return new Date(momentAt(Date.parse(day), clock))
  const { fraction = '', zone } = time
  const iso = `${day}T${isoTime(time) ?? notATime()}.${fraction.padEnd(3, '0').slice(0, 3)}`
  if (zone) {
    const date = new Date(iso + isoOffset(zone))
    return Number.isNaN(+date) ? notATime() : date
  }
  const shown = Date.parse(`${iso}Z`)
  const moment = momentAt(shown, clock)
  return clock(moment) === shown ? new Date(moment) : refuse('skipped_time', 'is skipped when the clocks change')
}
