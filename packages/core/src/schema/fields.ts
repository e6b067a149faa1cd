import { isFile, listOf } from './json.js'
import { localDate, localDateTime, parseDate, parseDateTime } from './parse-date.js'
import { decimalMark, parseNumber, readNumber, toAscii } from './parse-number.js'
import { fail } from './problems.js'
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

function numeric<Value>(fromDigits: (digits: string) => Value): ValueType<Value> {
  return {
    kind: 'number',
    cast(input, locale) {
      const digits = parseNumber(input, locale)
      return digits === null ? null : fromDigits(digits)
    },
    deserialize: (json) => fromDigits(readNumber(json)),
    equals: (a, b) => withoutTrailingZeros(String(a)) === withoutTrailingZeros(String(b)),
    format: (value, locale) => readNumber(value).replace('.', locale ? decimalMark(locale) : '.'),
  }
}

function withoutTrailingZeros(digits: string): string {
  return /^-?\d+\.\d+$/.test(digits) ? digits.replace(/\.?0*$/, '') : digits
}

function tooLarge(): never {
  return refuse('too_large', 'is too large')
}

function toInteger(digits: string): number {
  if (/\.\d*[1-9]/.test(digits)) refuse('not_an_integer', 'must be a whole number')
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : tooLarge()
}

/** A whole number. One beyond 2^53 is an error: use `decimal` for those. */
export function integer(options: FieldOptions<number> = {}): FieldDeclaration<number, string> {
  const deserialize = (json: unknown): number =>
    Number.isSafeInteger(json) ? (json as number) : toInteger(readNumber(json))
  const type = numeric(toInteger)
  // Nobody writes three decimal places on a whole number, and half the world writes thousands so.
  const cast = (input: unknown, locale?: string): number | null =>
    !locale && typeof input === 'string' && /^[+-]?[1-9]\d{0,2}\.000$/.test(toAscii(input))
      ? refuse('ambiguous_number', 'is ambiguous: leave out the point')
      : type.cast(input, locale)
  return { type: { ...type, cast, deserialize }, options }
}

/** A floating-point number. */
export function float(options: FieldOptions<number> = {}): FieldDeclaration<number, string> {
  const toFloat = (digits: string): number => (Number.isFinite(Number(digits)) ? Number(digits) : tooLarge())
  const deserialize = (json: unknown): number => (Number.isFinite(json) ? (json as number) : toFloat(readNumber(json)))
  return { type: { ...numeric(toFloat), deserialize }, options }
}

/** An exact number, as a string of plain digits: `'1234.50'`. It equals `'1234.5'`. */
export function decimal(options: FieldOptions<string, number> = {}): FieldDeclaration<string, number> {
  return { type: numeric((digits) => digits), options }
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

/** A day, as an ISO string (`'2026-03-04'`), which no time zone can shift. */
export const date: Declare<string, Date> = /* @__PURE__ */ defineType({
  kind: 'date',
  cast: (input, locale) => (input instanceof Date ? localDate(input) : parseDate(String(input), locale)),
})

// A Date stops at milliseconds, and Rails would take the loss of its microseconds for an edit.
const serverTimes = /* @__PURE__ */ new WeakMap<Date, string>()

function castDateTime(input: unknown, locale?: string): Date | null {
  if (!(input instanceof Date)) return parseDateTime(String(input), locale)
  return Number.isNaN(+input) ? refuse() : new Date(input)
}

/** A moment, as a `Date`. Assign a new one to change it. */
export const datetime: Declare<Date, string> = /* @__PURE__ */ defineType<Date, string>({
  kind: 'datetime',
  cast: castDateTime,
  deserialize(json) {
    const value = castDateTime(json)
    if (value && typeof json === 'string' && /^\d{4}-.*T.*(Z|[+-]\d\d:\d\d)$/.test(json)) serverTimes.set(value, json)
    return value
  },
  serialize(value) {
    const original = serverTimes.get(value)
    return original && Date.parse(original) === +value ? original : value.toISOString()
  },
  format: localDateTime,
})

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
  const cast = (input: unknown): Value =>
    find(String(input)) ?? find(String(input).trim()) ?? refuse('inclusion', 'is not included in the list')
  return { type: { kind: 'enum', cast }, options }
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
  const read = (input: unknown, fromWire: boolean, locale?: string): Value[] =>
    Array.isArray(input)
      ? input.map((value) => convert(item, value, fromWire, of.options.locale ?? locale) as Value)
      : refuse('not_a_list', 'is not a list')
  const type: ValueType<readonly Value[]> = {
    kind: 'array',
    item,
    cast: (input, locale) => read(isFile(input) ? listOf(input) : input, false, locale),
    deserialize: (json) => read(json, true),
    serialize: (values) => values.map((value) => serialize(item, value)),
    equals: (a, b) => a.length === b.length && a.every((value, index) => equals(item, value, b[index])),
  }
  return { type, options }
}

/** Any JSON value, frozen. Its keys are never renamed. Change it with `editValue`, or assign a new one. */
export function json<Value = unknown>(options: FieldOptions<Value> = {}): FieldDeclaration<Value, never> {
  return { type: { kind: 'json', cast: (input) => input as Value, format: (value) => JSON.stringify(value) }, options }
}

/** A file to upload, or a string that stands for one: the server's URL, or the signed id of a direct upload. */
export const file: Declare<File | string, Blob> = /* @__PURE__ */ defineType<File | string, Blob>({
  kind: 'file',
  cast: (input) => (isFile(input) || typeof input === 'string' ? (input as File) : refuse()),
  format: (value) => (typeof value === 'string' ? value : value.name),
})
