import { habitsIn } from './date-habits.js'
import { toAscii, withinLength } from './typed-text.js'
import { refuse } from './value-type.js'

/** The longest text that is read as a date, a time or both. */
export const MAX_DATE_LENGTH = 200

// A time at the end of a text: 14:30, 14.30, 14h30, 14h or 2pm. The lookahead keeps out a bare number.
const TIME =
  /(?:^|(?<t>T)|,? )(?<hours>\d\d?)(?=[:.]\d| ?[aph])(?:(?<mark>[:.]| ?h ?)(?<minutes>\d\d)(?:\k<mark>(?<seconds>\d\d)(?:[.,](?<fraction>\d+))?)?| ?h)? ?(?:(?<half>[ap])\.? ?m\.?)? ?(?<zone>z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/i

// Words that only say "this is a time": 14:30 Uhr, 14 Uhr, 14.30 uur, 14:30 h.
const CLOCK_WORD = /(?:(\d[:.]\d\d) ?(?:uhr|uur|u|hr?s?|ч|น)|(\d) ?(?:uhr|uur))\.?$/i

/** A time as it was written, which may not exist. `t` is the T of ISO 8601. */
export type WrittenTime = Partial<Record<'t' | 'hours' | 'minutes' | 'seconds' | 'fraction' | 'half' | 'zone', string>>

/** Splits a text into the time at its end, if it has one, and what comes before. */
export function splitTime(written: string, locale: string | undefined): { day: string; time?: WrittenTime } {
  const plain = written.replace(CLOCK_WORD, (_, time, hours) => time ?? `${hours}:00`)
  const text = locale ? withEnglishHalf(plain, locale) : plain
  const match = TIME.exec(text)
  return match ? { day: text.slice(0, match.index), time: match.groups } : { day: written }
}

/** Translates the locale's am or pm: 下午2:30 and 2:30 μ.μ. both give 2:30 pm. */
function withEnglishHalf(text: string, locale: string): string {
  const { halves, isHalfFirst } = habitsIn(locale)
  const [, before = '', time, after = ''] = /^(.*?) ?(\d\d?(?:[:.]\d\d){1,2}) ?(\D*)$/.exec(text) ?? []
  const isWritten = (word: string): boolean =>
    isHalfFirst ? !after && before.toLowerCase().endsWith(word) : after.toLowerCase() === word
  const word = time && halves.find(isWritten)
  if (!word) return text
  const day = isHalfFirst ? before.slice(0, -word.length) : before
  return `${day.trim()} ${time} ${word === halves[0] ? 'am' : 'pm'}`.trim()
}

/** `HH:MM:SS` on the 24-hour clock, or `undefined` for a time that no clock shows. */
export function isoTime({ hours = '0', minutes = '00', seconds = '00', half }: WrittenTime): string | undefined {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  return `${String(hour).padStart(2, '0')}:${minutes}:${seconds}`
}

function notATimeOfDay(): never {
  return refuse('not_a_time_of_day', 'is not a time')
}

function timeOfDay(input: unknown, isTyped: boolean, locale?: string): string | null {
  const text =
    typeof input === 'string' ? toAscii(withinLength(input, MAX_DATE_LENGTH, 'not_a_time_of_day')) : notATimeOfDay()
  if (!text) return null
  const { day, time = notATimeOfDay() } = splitTime(text.replace(/^kl[.o]? /i, ''), locale)
  if (day && !/^\d{4}-\d\d-\d\d$/.test(day)) notATimeOfDay()
  // The value has no room for these, and a person means something by them: 9:00-17:00 is not 9:00 at an offset.
  if (isTyped && !day && (time.zone || Number(time.fraction))) notATimeOfDay()
  return (isoTime(time) ?? notATimeOfDay()).replace(/:00$/, '')
}

/** Reads a time of day as people write it, as `HH:MM` or `HH:MM:SS`. Blank text gives `null`. */
export function parseTime(input: unknown, locale?: string): string | null {
  return timeOfDay(input, true, locale)
}

/** Reads a server's time of day as it is written, whatever day and zone come with it. */
export function readTime(json: unknown): string | null {
  return timeOfDay(json, false)
}
