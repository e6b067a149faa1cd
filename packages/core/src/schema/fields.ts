import { type Clock, clockOf, localClock, wallTime } from './clock.js'
import { isFile, isPlain, listOf } from './json.js'
import { marksIn } from './number-marks.js'
import { localDate, parseDate } from './parse-date.js'
import { parseDateTime, readDateTime } from './parse-datetime.js'
import { parseJson } from './parse-json.js'
import { parseNumber, readNumber } from './parse-number.js'
import { parseTime, readTime } from './parse-time.js'
import { fail } from './problems.js'
import { toAscii } from './typed-text.js'
import {
  convert,
  defineType,
  equals,
  type FieldDeclaration,
  type FieldOptions,
  refuse,
  serialize,
  type ValueType,
} from './value-type.js'

type Declare<Value, Input> = (options?: FieldOptions<Value, Input>) => FieldDeclaration<Value, Input>

/** Text, kept exactly as it was typed. */
export const string: Declare<string, number> = /* @__PURE__ */ defineType({
  kind: 'text',
  cast: (input) =>
    typeof input === 'string' ? input : Number.isFinite(input) || typeof input === 'boolean' ? String(input) : refuse(),
})

function numeric<Value>(fromDigits: (digits: string) => Value, isWhole = false): ValueType<Value> {
  return {
    kind: 'number',
    cast(input, locale) {
      const digits = parseNumber(input, locale, isWhole)
      return digits === null ? null : fromDigits(digits)
    },
    deserialize: (json) => fromDigits(readNumber(json)),
    equals: (a, b) => withoutTrailingZeros(String(a)) === withoutTrailingZeros(String(b)),
    format: (value, locale) => readNumber(value).replace('.', locale ? marksIn(locale).decimal : '.'),
  }
}

function withoutTrailingZeros(digits: string): string {
  // Both branches start at the point. A pattern that could start at any zero would take quadratic time.
  return digits.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1')
}

function tooLarge(): never {
  return refuse('too_large', 'is too large')
}

function withinScale(digits: string, scale: number): string {
  const [, decimals = ''] = withoutTrailingZeros(digits).split('.')
  if (decimals.length <= scale) return digits
  if (scale === 0) refuse('not_an_integer', 'must be a whole number')
  return refuse('too_many_decimals', `must have at most ${scale} decimal ${scale === 1 ? 'place' : 'places'}`, scale)
}

function toInteger(digits: string): number {
  const value = Number(withinScale(digits, 0))
  return Number.isSafeInteger(value) ? value : tooLarge()
}

/** A whole number. One beyond 2^53 is an error: use `decimal` for those. */
export function integer(options: FieldOptions<number> = {}): FieldDeclaration<number, string> {
  const deserialize = (json: unknown): number =>
    Number.isSafeInteger(json) ? (json as number) : toInteger(readNumber(json))
  return { type: { ...numeric(toInteger, true), deserialize }, options }
}

/** A floating-point number. */
export function float(options: FieldOptions<number> = {}): FieldDeclaration<number, string> {
  const toFloat = (digits: string): number => (Number.isFinite(Number(digits)) ? Number(digits) : tooLarge())
  const deserialize = (json: unknown): number => (Number.isFinite(json) ? (json as number) : toFloat(readNumber(json)))
  // Rails renders NaN and infinity as null, and a decimal column as a string that may have more digits.
  const survives = (json: unknown): boolean =>
    typeof json === 'number' ||
    (!!json && withoutTrailingZeros(readNumber(json)) === withoutTrailingZeros(readNumber(deserialize(json))))
  return { type: { ...numeric(toFloat), deserialize, survives }, options }
}

/** The options of `field.decimal`. */
export interface DecimalOptions extends FieldOptions<string, number> {
  /** The most decimal places that input may have. More are an error, and are never rounded. */
  scale?: number
}

/**
 * An exact number, as a string of plain digits: `'1234.50'`. It equals `'1234.5'`.
 * @example price: field.decimal({ scale: 2 })
 */
export function decimal({ scale, ...options }: DecimalOptions = {}): FieldDeclaration<string, number> {
  if (scale !== undefined && !(Number.isInteger(scale) && scale >= 0)) {
    fail(`field.decimal has ${JSON.stringify(scale)} as its scale. Give a count of decimal places, such as 2.`)
  }
  const type = numeric((digits) => withinScale(digits, scale ?? Infinity), scale === 0)
  // What the server holds loads whatever its scale.
  return { type: { ...type, deserialize: readNumber, survives: isExactDecimal }, options }
}

/** Rails renders NaN as null, and a JSON number of more than 15 digits may have been rounded as it was parsed. */
function isExactDecimal(json: unknown): boolean {
  return typeof json === 'number' ? Number(json.toPrecision(15)) === json : json !== null
}

/** True or false. It also reads `1`, `t`, `on`, `yes` and their opposites, in any case. */
export const boolean: Declare<boolean, string | number> = /* @__PURE__ */ defineType({
  kind: 'boolean',
  cast(input) {
    if (typeof input === 'boolean') return input
    const text = typeof input === 'object' ? refuse() : toAscii(String(input))
    if (/^(1|t|true|on|y|yes)$/i.test(text)) return true
    if (/^(0|f|false|off|n|no)$/i.test(text)) return false
    return text ? refuse('not_a_boolean', 'must be yes or no') : null
  },
})

/** A date input reports the year 26 as 0026, and 2026 with its last digit missing as 0202. */
function withFullYear(text: string): string {
  return /^0\d{3}-/.test(text) ? refuse('short_year', 'needs a year of four digits') : text
}

/** A day, as an ISO string (`'2026-03-04'`), which no time zone can shift. */
export const date: Declare<string, Date> = /* @__PURE__ */ defineType({
  kind: 'date',
  cast: (input, locale) => (input instanceof Date ? localDate(input) : parseDate(String(input), locale)),
  '~fromText': withFullYear,
  // Rails renders infinity as null, and a day that came with a time is not all that its column holds.
  // Ruby reads a day from before the Gregorian calendar as a Julian one, and takes that for an edit.
  survives: (json) => /^\d{4}-\d\d-\d\d$/.test(String(json)) && String(json) > '1583',
})

/** A time of day with no zone: `'09:30'`, or `'09:30:15'` when it has seconds. */
export const time: Declare<string, Date> = /* @__PURE__ */ defineType({
  // A new kind would break the programs that switch over them all, and a text input suits a time.
  kind: 'text',
  '~input': 'time',
  cast: (input, locale) => parseTime(input instanceof Date ? wallTime(validDate(input), localClock) : input, locale),
  deserialize: (json) => readTime(json instanceof Date ? wallTime(validDate(json), localClock) : json),
  // A time column is dated 2000-01-01. Any other day belongs to the value, as a fraction of a second does.
  survives: (json) => !/\.\d*[1-9]|^(?!2000-01-01)\d{4}-/.test(String(json)),
})

function validDate(date: Date): Date {
  return Number.isNaN(+date) ? refuse() : date
}

// A Date stops at milliseconds, and Rails would take the loss of its microseconds for an edit.
const serverTimes = /* @__PURE__ */ new WeakMap<Date, string>()

function dateTimeType(ownClock: Clock | undefined): ValueType<Date> {
  const clockIn = (timeZone: string | undefined): Clock => ownClock ?? clockOf(timeZone)
  return {
    kind: 'datetime',
    cast: (input, locale, timeZone) =>
      input instanceof Date ? new Date(validDate(input)) : parseDateTime(String(input), locale, clockIn(timeZone)),
    '~fromText': withFullYear,
    deserialize(json, timeZone) {
      const value = json instanceof Date ? new Date(validDate(json)) : readDateTime(String(json), clockIn(timeZone))
      if (value && typeof json === 'string' && /^\d{4}-[^T]*T.*(Z|[+-]\d\d:\d\d)$/.test(json)) {
        serverTimes.set(value, json)
      }
      return value
    },
    serialize(value) {
      const original = serverTimes.get(value)
      return original && Date.parse(original) === +value ? original : value.toISOString()
    },
    format: (value, _locale, timeZone) => wallTime(value, clockIn(timeZone)),
    survives: isExactMoment,
  }
}

/** Rails renders milliseconds of a column that holds microseconds, and drops the seconds that offsets had until 1972. */
function isExactMoment(json: unknown): boolean {
  const [, year] = /^(\d{4})-\d\d-\d\dT[\d:]+(?:\.0+|\.\d{6,})?(?:Z|[+-]\d\d:\d\d)$/.exec(String(json)) ?? []
  return Number(year) > 1972
}

/** The options of `field.datetime`. */
export interface DateTimeOptions extends FieldOptions<Date, string> {
  /** The IANA zone in which it is shown and typed: `'America/New_York'`. By default, its model's. */
  timeZone?: string
}

/**
 * A moment, as a `Date`. Assign a new one to change it.
 * @example startsAt: field.datetime({ timeZone: 'Europe/Berlin' })
 */
export function datetime({ timeZone, ...options }: DateTimeOptions = {}): FieldDeclaration<Date, string> {
  return { type: dateTimeType(timeZone === undefined ? undefined : clockOf(timeZone)), options }
}

/**
 * One of a fixed list of values.
 * @example status: field.enum(['draft', 'published'])
 */
function enumeration<const Value extends string | number>(
  values: readonly Value[],
  options: FieldOptions<NoInfer<Value>> = {},
): FieldDeclaration<Value, `${Value}`> {
  if (!Array.isArray(values) || !values.length) fail("field.enum needs its values: field.enum(['draft', 'published']).")
  const find = (text: string): Value | undefined => values.find((value) => String(value) === text)
  const findExact = (text: string): Value | undefined => find(text) ?? find(text.trim())
  const findByLabel = (text: string): Value | undefined => {
    const label = asLabel(text)
    const [value, another] = values.filter((each) => asLabel(String(each)) === label)
    return another === undefined ? value : undefined
  }
  const type: ValueType<Value> = {
    kind: 'enum',
    cast: (input) => findExact(String(input)) ?? findByLabel(String(input)) ?? notIncluded(),
    // The server's 'Draft' is another value than its 'draft'.
    deserialize: (json) => findExact(String(json)) ?? notIncluded(),
    '~values': values,
  }
  return { type, options }
}

/** A person who sees "In review" for `in_review` may type it in any case. */
function asLabel(text: string): string {
  return toAscii(text.replaceAll('_', ' ')).toLowerCase()
}

function notIncluded(): never {
  return refuse('inclusion', 'is not included in the list')
}

export { enumeration as enum }

/**
 * A frozen list of values of one type.
 * @example scores: field.array(field.integer())
 */
export function array<Value, Input>(
  of: FieldDeclaration<Value, Input>,
  options: FieldOptions<readonly NoInfer<Value>[]> = {},
): FieldDeclaration<readonly Value[], readonly (Value | Input)[]> {
  const item = (of?.type ??
    fail('field.array needs the type of its items: field.array(field.string()).')) as ValueType<unknown>
  const read = (input: unknown, fromWire: boolean, locale?: string, timeZone?: string): Value[] =>
    Array.isArray(input)
      ? input.map((value) => convert(item, value, fromWire, locale, timeZone) as Value)
      : refuse('not_a_list', 'is not a list')
  const type: ValueType<readonly Value[]> = {
    kind: 'array',
    item,
    cast: (input, locale, timeZone) => read(isFile(input) ? listOf(input) : input, false, locale, timeZone),
    deserialize: (json, timeZone) => read(json, true, undefined, timeZone),
    serialize: (values) => values.map((value) => serialize(item, value)),
    equals: (a, b) => a.length === b.length && a.every((value, index) => equals(item, value, b[index])),
  }
  const { sensitive, writeOnly, locale } = of.options
  return {
    type,
    options: { ...options, ...((sensitive || writeOnly) && { sensitive: true }), ...(locale && { locale }) },
  }
}

/**
 * Any JSON value, frozen. Its keys are never renamed. Change it with `editValue`, or assign a new one. An input shows
 * and takes it as JSON text.
 */
export function json<Value = unknown>(options: FieldOptions<Value> = {}): FieldDeclaration<Value, never> {
  const type: ValueType<Value> = {
    kind: 'json',
    cast: (input) => input as Value,
    format: (value) => JSON.stringify(value),
    '~fromText': parseJson,
  }
  return { type, options }
}

/** The HTML of `has_rich_text`. It reads Action Text's record too, and is sent only when it has changed. */
export const richText: Declare<string, never> = /* @__PURE__ */ defineType<string, never>({
  kind: 'text',
  '~input': 'richText',
  cast: (input) => (typeof input === 'string' ? input : refuse()),
  deserialize(json) {
    const html = isPlain(json) ? json.body : json
    if (typeof html !== 'string') return html === null ? null : refuse()
    // Rendering adds this wrapper, and would add another around it each time that it was sent back.
    const [opening] = /^\s*(<!--[^>]*-->\s*)*<div class="trix-content">/.exec(html) ?? []
    return opening ? html.slice(opening.length, html.lastIndexOf('</div>')).trim() : html
  },
  survives: () => false,
})

export { attachments, file } from './files.js'
