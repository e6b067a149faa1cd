import { fail } from './problems.js'

/** What the clocks of one place show at a moment, as the moment at which UTC shows the same. Both in milliseconds. */
export type Clock = (moment: number) => number

const DAY = 86_400_000

/** The clock where the person is. */
export function localClock(moment: number): number {
  // getTimezoneOffset drops the seconds that old offsets have, and Date.UTC reads the year 99 as 1999.
  const date = new Date(moment)
  const shown = new Date(0)
  shown.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  return shown.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
}

const clocks = /* @__PURE__ */ new Map<string | undefined, Clock>([[undefined, localClock]])

/** The clock of an IANA zone, or else the local one. Making a formatter costs more than the rest of a keystroke. */
export function clockOf(timeZone: string | undefined): Clock {
  if (!clocks.has(timeZone)) clocks.set(timeZone, zoneClock(timeZone as string))
  return clocks.get(timeZone) as Clock
}

function zoneClock(timeZone: string): Clock {
  const formatter = offsetFormatter(timeZone)
  return (moment) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(formatter.format(moment)) ?? []
    const offset = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000
    return sign === '+' ? moment + offset : moment - offset
  }
}

function offsetFormatter(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  } catch {
    return fail(`field.datetime has '${timeZone}' as its timeZone. Give an IANA name, such as 'America/New_York'.`)
  }
}

/** The moment at which `clock` shows `shown`. As with `Date`: the first of two, or a later one if it is skipped. */
export function momentAt(shown: number, clock: Clock): number {
  const byOffsetAt = (nearby: number): number => shown - (clock(nearby) - nearby)
  const [byOldOffset, byNewOffset] = [byOffsetAt(shown - DAY), byOffsetAt(shown + DAY)]
  return clock(byOldOffset) !== shown && clock(byNewOffset) === shown ? byNewOffset : byOldOffset
}

/** A moment as a `datetime-local` input shows it. */
export function wallTime(date: Date, clock: Clock): string {
  return new Date(clock(+date)).toISOString().replace(/(:00)?\.\d{3}Z$/, '')
}
