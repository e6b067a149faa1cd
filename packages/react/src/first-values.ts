import { isContainer, sameContent } from './same-content.js'

type ValueTest = (value: unknown, key: string) => boolean

/** A `Date`, text with a time of day, or a count of seconds or milliseconds since 1970. */
export function isTime(value: unknown, key: string): boolean {
  if (typeof value === 'number') return value > 1e9 && !/(^i|_i|I)d$/.test(key)
  return value instanceof Date || (typeof value === 'string' && /\d:\d\d/.test(value))
}

/** A time that has just been read from the clock. */
export function isNow(value: unknown, key: string): boolean {
  return isTime(value, key) && Math.abs(Date.now() - +new Date(value as Date)) < 1000
}

/** Whether `after` is `before`, but for times that have changed into values that pass the test. */
export function differsOnlyIn(test: ValueTest, before: unknown, after: unknown, key = '', depth = 0): boolean {
  // The gem's description is no value of the record.
  if (key === '_form' || (isTime(before, key) && test(after, key))) return true
  // Data may contain itself.
  if (before === after || !isContainer(before) || !isContainer(after) || depth > 8) return sameContent(before, after)
  return Object.keys({ ...before, ...after }).every((each) =>
    differsOnlyIn(test, before[each], after[each], each, depth + 1),
  )
}
