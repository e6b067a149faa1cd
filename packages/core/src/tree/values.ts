import { isEqual } from '../schema/json.js'
import { equals, serialize, type ValueType } from '../schema/value-type.js'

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
