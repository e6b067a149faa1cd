import { toAscii } from './parse-number.js'
import { refuse } from './value-type.js'

const pad = (value: number, length = 2): string => String(value).padStart(length, '0')

function notADate(): never {
  return refuse('not_a_date', 'is not a date')
}

function notATime(): never {
  return refuse('not_a_time', 'is not a date and time')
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

/** A moment as a `datetime-local` input shows it. */
export function localDateTime(date: Date): string {
  const seconds = date.getSeconds() ? `:${pad(date.getSeconds())}` : ''
  return `${localDate(date)}T${pad(date.getHours())}:${pad(date.getMinutes())}${seconds}`
}

function isDayFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type)
  return parts.indexOf('day') < parts.indexOf('month')
}

function parseDay(text: string, locale: string | undefined): string {
  const match = /^(\d+) ?([-/.年]) ?(\d\d?) ?(?:\2|月) ?(\d+)[.日]?$/.exec(text)
  const [, first = '', separator, second = '', third = ''] = match ?? notADate()
  const [a, b, c] = [Number(first), Number(second), Number(third)]
  if (first.length === 4 && third.length <= 2) return isoDate(a, b, c)
  if (first.length > 2) notADate()
  if (third.length !== 4) refuse('short_year', 'needs a year of four digits')
  if (a > 12 || a === b) return isoDate(c, b, a)
  if (b > 12) return isoDate(c, a, b)
  // Wherever dates are written with points and end in the year, the day comes first.
  if (separator !== '.' && !locale) refuse('ambiguous_date', 'is ambiguous: write it as year-month-day')
  return separator === '.' || isDayFirst(locale as string) ? isoDate(c, b, a) : isoDate(c, a, b)
}

const TIME = /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(z|utc|[+-]\d\d(?::?\d\d)?)?$/i

/** Reads a day as people write it, as `YYYY-MM-DD`. A time after it is ignored: the day is the one written. */
export function parseDate(input: string, locale?: string): string | null {
  const text = toAscii(input)
  return text ? parseDay(text.replace(TIME, ''), locale) : null
}

/** Reads a day and a time. Without a zone, it is the time where the person is. */
export function parseDateTime(input: string, locale?: string): Date | null {
  const day = parseDate(input, locale)
  if (!day) return null
  const [, hours = '0', minutes = '00', seconds = '00', fraction = '', half, zone = ''] =
    TIME.exec(toAscii(input)) ?? []
  if (Number(hours) > (half ? 12 : 23)) notATime()
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const offset = /\d/.test(zone) ? `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}` : zone && 'Z'
  const date = new Date(`${day}T${pad(hour)}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${offset}`)
  if (Number.isNaN(+date)) notATime()
  if (!zone && hours !== '0' && date.getHours() !== hour) refuse('skipped_time', 'is skipped when the clocks change')
  return date
}
