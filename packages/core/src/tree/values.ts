import { isEqual } from '../schema/json.js'
import { isExact } from '../schema/round-trip.js'
import type { Field } from '../schema/schema.js'
import { convert, equals, format, fromText, serialize, type ValueType } from '../schema/value-type.js'
import type { Node } from './node.js'
import { settingOf } from './surroundings.js'

/** A node's stored values by name. `undefined` means never loaded nor assigned; a loaded relation holds `true`. */
export type Values = Record<string, unknown>

// Inheriting from an empty object, unlike having no prototype, keeps V8's fast property layout.
const NOTHING: object = Object.create(null)

export function newValues(from?: Values): Values {
  return from ? Object.assign(Object.create(NOTHING), from) : Object.create(NOTHING)
}

/** A stored value together with the input that it came from, where the two differ. */
export class Raw {
  constructor(
    readonly value: unknown,
    readonly input: unknown,
    /** Why the input could not be cast, or `'foreign'` for a server's value that the field cannot read. */
    readonly problem?: Error | 'foreign',
  ) {}
}

/** A server's value that reading has altered, as it rounds a large number. Inside an inline value, `json` goes back. */
export class Inexact extends Raw {
  constructor(
    value: unknown,
    readonly json: unknown,
  ) {
    super(value, undefined)
  }
}

/** A position that the app has set itself. It counts in place of the row's index, until the list next changes. */
export class AssignedPosition extends Raw {}

/** What an untouched checkbox holds in a new record. It reads as `false`, but is no answer to `required`. */
export const UNTICKED = /* @__PURE__ */ new Raw(false, false)

export function isInexact(stored: unknown): boolean {
  return stored instanceof Inexact || (stored instanceof Raw && stored.problem === 'foreign')
}

/** Where values come from: a person or program, a payload, or the server's own records. */
export type Source = 'input' | 'payload' | 'server'

export function localeOf(node: Node | undefined, { options }: Field): string | undefined {
  return options.locale ?? (node && settingOf(node, 'locale'))
}

/** Only a field that needs it asks, since this is on the way of every value that is loaded. */
export function timeZoneOf(node: Node | undefined, { type }: Field): string | undefined {
  return node && (type.item ?? type).kind === 'datetime' ? settingOf(node, 'timeZone') : undefined
}

/**
 * Casts an input into what `node` stores. It never throws for a value that is merely wrong.
 *
 * A model's locale may change with the visitor, so it reads what a program assigns only if nothing else can. Otherwise
 * `b.weight = a.weight` would turn '1.125' into 1125 for a German.
 */
export function store(field: Field, input: unknown, source: Source | 'typed', node?: Node): unknown {
  const { type, options } = field
  const timeZone = timeZoneOf(node, field)
  try {
    if (source === 'payload' || source === 'server') {
      const read = convert(type, input, true, undefined, timeZone)
      return source === 'payload' || isExact(type, input, read) ? read : new Inexact(read, input)
    }
    const locale = localeOf(node, field)
    const value =
      source === 'typed'
        ? convert(type, fromText(type, input), false, locale, timeZone)
        : convert(type, input, false, options.locale, timeZone)
    const isReworded = typeof input === 'string' && (input !== value || input !== format(type, value, locale, timeZone))
    return isReworded ? new Raw(value, input) : value
  } catch (error) {
    // A mistake in the program, such as circular data, is not the person's to correct.
    if (String(error).includes('nestform: ')) throw error
    if (source === 'payload') return store(field, input, 'input', node)
    if (source === 'input' && localeOf(node, field) !== options.locale) return store(field, input, 'typed', node)
    return new Raw(
      null,
      input,
      source === 'server' ? 'foreign' : error instanceof Error ? error : new Error(String(error)),
    )
  }
}

export function plainValue(stored: unknown): unknown {
  return stored instanceof Raw ? stored.value : (stored ?? null)
}

export function castProblem(stored: unknown): Error | undefined {
  return stored instanceof Raw && stored.problem !== 'foreign' ? stored.problem : undefined
}

/** The JSON for a stored value. Input that could not be cast has none. */
export function wireValue(type: ValueType<unknown>, stored: unknown): unknown {
  if (!(stored instanceof Raw)) return stored === undefined ? stored : serialize(type, stored)
  return !stored.problem ? serialize(type, stored.value) : stored.problem === 'foreign' ? stored.input : undefined
}

/** The JSON in one spelling: '1.50' comes back as '1.5', and a time in the server's own zone. */
export function comparableValue(type: ValueType<unknown>, stored: unknown): unknown {
  const json = wireValue(type, stored)
  if (json && type.kind === 'number') return Number(json)
  return json && type.kind === 'datetime' ? Date.parse(json as string) : json
}

export function isSame(type: ValueType<unknown>, a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (a === undefined || b === undefined) return false
  const [left, right] = [a instanceof Raw && a.problem && a, b instanceof Raw && b.problem && b]
  if (left || right) return !!left && !!right && isEqual(left.input, right.input)
  return equals(type, plainValue(a), plainValue(b))
}
