import { toAscii } from './typed-text.js'

/** How a locale writes dates in digits, and times. */
interface Habits {
  /** The initials of day, month and year in its two styles: `'mdy'` in the United States. Malta has that and `'dmy'`. */
  orders: string[]
  /** What its calendar calls the year 2000: 2543 in Thailand. */
  year2000: number
  /** Its words for am and pm, in small letters. */
  halves: string[]
  /** Whether they stand before the time. */
  isHalfFirst: boolean
}

const habitsByLocale = new Map<string, Habits>()

/** Cached, because making a formatter costs more than the rest of a keystroke. */
export function habitsIn(locale: string): Habits {
  let habits = habitsByLocale.get(locale)
  if (!habits) {
    const partsAt = (hour: number, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
      new Intl.DateTimeFormat(locale, { numberingSystem: 'latn', timeZone: 'UTC', ...options }).formatToParts(
        Date.UTC(2000, 6, 1, hour),
      )
    const time: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: 'numeric', hour12: true }
    const [date, morning, afternoon] = [partsAt(0), partsAt(9, time), partsAt(15, time)]
    habits = {
      orders: [date, partsAt(0, { dateStyle: 'short' })].map(orderOf),
      year2000: Number(textOf('year', date)),
      halves: [morning, afternoon].map((parts) => toAscii(textOf('dayPeriod', parts)).toLowerCase()),
      isHalfFirst: morning[0]?.type === 'dayPeriod',
    }
    habitsByLocale.set(locale, habits)
  }
  return habits
}

function orderOf(parts: Intl.DateTimeFormatPart[]): string {
  return parts.map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : '')).join('')
}

function textOf(type: string, parts: Intl.DateTimeFormatPart[]): string {
  return parts.find((part) => part.type === type)?.value ?? ''
}
