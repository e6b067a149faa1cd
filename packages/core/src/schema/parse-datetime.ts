import { type Clock, momentAt } from './clock.js'
import { parseDayAndTime, type WrittenMoment } from './parse-date.js'
import { isoTime, type WrittenTime } from './parse-time.js'
import { refuse, refuseAs } from './value-type.js'

const HOUR = 3_600_000

function notATime(): never {
  return refuse('not_a_time', 'is not a date and time')
}

/** Reads a day and a time as people write them. Without a zone, it is the time on `clock`. */
export function parseDateTime(input: string, locale: string | undefined, clock: Clock): Date | null {
  const written = parseDayAndTime(input, locale)
  if (written?.time) checkOffset(written.day, written.time, clock)
  return written && momentOf(written, clock)
}

/** Reads a server's day and time, where what looks like an offset is one. */
export function readDateTime(json: string, clock: Clock): Date | null {
  const written = parseDayAndTime(json, undefined)
  return written && momentOf(written, clock)
}

function momentOf({ day, time }: WrittenMoment, clock: Clock): Date {
  // A day alone means its start, also where the clocks skip midnight.
  if (!time) return new Date(momentAt(Date.parse(day), clock))
  const shown = shownTime(day, time)
  if (time.zone) return new Date(shown - offsetOf(time.zone))
  const moment = momentAt(shown, clock)
  return clock(moment) === shown ? new Date(moment) : refuse('skipped_time', 'is skipped when the clocks change')
}

/** The moment at which UTC shows this day and time. */
function shownTime(day: string, time: WrittenTime): number {
  const milliseconds = (time.fraction ?? '').padEnd(3, '0').slice(0, 3)
  return Date.parse(`${day}T${isoTime(time) ?? notATime()}.${milliseconds}Z`)
}

/** How far a zone is ahead of UTC, in milliseconds. */
function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? []
  if (Number(hours) > 23 || Number(minutes) > 59) notATime()
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * 60_000)
}

/**
 * By 9:00-11:00 a person means two hours, and not nine o'clock in Samoa. It is an offset after a T or seconds, as
 * programs write them, if `clock` has it then, or if the range would be too long to be meant: 14:30-05:00.
 */
function checkOffset(day: string, time: WrittenTime, clock: Clock): void {
  const { t, seconds, zone = '' } = time
  if (t || seconds || !/\d/.test(zone)) return
  const [shown, offset] = [shownTime(day, time), offsetOf(zone)]
  if (clock(shown - offset) === shown) return
  const end = Date.parse(day) - offset
  const length = (end - shown + 24 * HOUR) % (24 * HOUR)
  const mayBeRange = /^-\d\d(:\d\d)?$/.test(zone) && length <= 12 * HOUR
  // The world's zones lie between -12:00 and +14:00.
  if (mayBeRange || offset < -12 * HOUR) refuseAs('not_a_time', 'time_range', 'is a range: give one time')
  if (offset > 14 * HOUR) notATime()
}
