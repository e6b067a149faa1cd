import { frozenCopy, isEqual } from './json.js'
import type { ChoiceList, Condition, InputOptions, OwnModel, Rule } from './options.js'
import { fail } from './problems.js'

/** The options that every field takes. */
export interface FieldOptions<Value, Input = Value> extends InputOptions {
  /** The value in a new record, or a function that makes it. */
  default?: Value | Input | null | (() => Value | Input | null)
  /** Refuses `null`, blank text and an empty list. A function says when it does. */
  required?: boolean | Condition
  /** While this is false, the field is not validated and its edits are not sent. They are still there afterwards. */
  when?: Condition
  /** Rules for a value that is there. They are not asked about `null` or `''`. */
  validate?: Rule<Value> | readonly Rule<Value>[]
  /** Loaded and never sent. Changing it throws. */
  readonly?: boolean
  /** Lives on the client only. */
  virtual?: boolean
  /** Sent for a new record, and read-only afterwards: `attr_readonly`. */
  createOnly?: boolean
  /** Sent only when changed, kept out of drafts, and emptied by a successful save: a password. */
  writeOnly?: boolean
  /** Kept out of drafts. */
  sensitive?: boolean
  /** Sent with its row even when it is untouched, for a `reject_if` that looks at it. */
  alwaysSend?: boolean
  /** The server's name for the field, where that is not the snake_case of ours. */
  wireName?: string
  /** Decides what `1,234` and `03/04/2026` mean, and how a number is shown: `'de'`, `'en-US'`. */
  locale?: string
  /** What its input offers, or a function of the model that says. They guide, and are no rule. */
  choices?: ChoiceList | { of(model: OwnModel): ChoiceList }['of']
}

/** Which inputs suit a field. */
export type FieldKind = 'text' | 'number' | 'boolean' | 'date' | 'datetime' | 'enum' | 'array' | 'json' | 'file'

/** How one type of value is read, compared and written. Only `survives` is ever given `null`. */
export interface ValueType<Value> {
  /** Reads what a person typed or a program assigned. Throws an error whose message is shown on the field. */
  cast(input: unknown, locale: string | undefined, timeZone?: string): Value | null
  /** Makes the JSON for the server. By default, the value itself. */
  serialize?(value: Value): unknown
  /** Reads the server's JSON. By default, `cast`. */
  deserialize?(json: unknown, timeZone?: string): Value | null
  /** By default, values are compared by content. */
  equals?(a: Value, b: Value): boolean
  /** Makes the text for an input. By default, `String`. */
  format?(value: Value, locale: string | undefined, timeZone?: string): string
  /** `'text'` by default. */
  kind?: FieldKind
  /** The type of an array's items. */
  item?: ValueType<unknown>
  /**
   * Whether the server's JSON, which may be `null`, can go back untouched with no change to its column. By default it
   * can if reading and writing it gives the same JSON.
   */
  survives?(json: unknown): boolean
  /** Not API. Makes what `cast` takes of an input's text, where that means something else than a program's string. */
  '~fromText'?(text: string): unknown
  /** Not API. A list that an input adds to, and that cannot be sent unless it was loaded. */
  '~accumulates'?: true
  /** Not API. Its kind of input, where `kind` is too broad. */
  '~input'?: 'time' | 'richText'
  /** Not API. Those of an enum. */
  '~values'?: readonly (string | number)[]
}

/** A field in a shape, as `field.string()` and the others return it. `Input` is what `set` takes besides. */
export interface FieldDeclaration<Value = unknown, Input = unknown> {
  readonly type: ValueType<Value>
  readonly options: FieldOptions<Value, unknown>
  /** For type inference only. */
  readonly '~field'?: { value: Value; input: Input }
}

/** Why a built-in type refused an input. The code lets `messages` replace the text. */
export class CastError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** The limit that was passed, for a message that is a function. */
    readonly count?: number,
    /** The code whose replacement is used when `messages` has none for this one. */
    readonly broaderCode?: string,
  ) {
    super(message)
  }
}

export function refuse(code = 'invalid', message = 'is invalid', count?: number): never {
  throw new CastError(code, message, count)
}

/** Refuses a special case of `broaderCode`, so that an app which has translated only that one shows no English. */
export function refuseAs(broaderCode: string, code: string, message: string): never {
  throw new CastError(code, message, undefined, broaderCode)
}

/**
 * Makes a field type of your own. The result is used like `field.string`.
 * @example
 * const slug = defineType({ cast: (input) => String(input).trim().toLowerCase() })
 * class Page extends Model.define({ slug: slug({ required: true }) }) {}
 */
export function defineType<Value, Input = unknown>(
  type: ValueType<Value>,
): (options?: FieldOptions<Value, unknown extends Input ? Value : Input>) => FieldDeclaration<Value, Input> {
  if (typeof type?.cast !== 'function') fail('defineType needs a cast function.')
  return (options = {}) => ({ type, options })
}

/** The type of undeclared attributes: any value, as it comes. */
export const anyValue: ValueType<unknown> = { cast: (input) => input }

/** Reads input, or the server's JSON, as a frozen value. Throws when the type cannot. */
export function convert(
  type: ValueType<unknown>,
  input: unknown,
  fromWire: boolean,
  locale?: string,
  timeZone?: string,
): unknown {
  // An emptied input means no value, unless the value is text.
  if (
    input == null ||
    (input === '' && type.kind !== 'text' && type !== anyValue && !(fromWire && type.kind === 'json'))
  ) {
    return null
  }
  const value = fromWire && type.deserialize ? type.deserialize(input, timeZone) : type.cast(input, locale, timeZone)
  return value === undefined || Number.isNaN(value) ? refuse() : frozenCopy(value)
}

/** What a program would assign for the text of an input, or for a list of them. Throws when the type cannot read it. */
export function fromText(type: ValueType<unknown>, input: unknown): unknown {
  const { item } = type
  if (item && Array.isArray(input)) return input.map((each) => fromText(item, each))
  // A list of JSON values may be written as one text.
  const read = (item ?? type)['~fromText']
  return read && typeof input === 'string' ? read(input) : input
}

export function serialize(type: ValueType<unknown>, value: unknown): unknown {
  return value !== null && type.serialize ? type.serialize(value) : value
}

export function format(type: ValueType<unknown>, value: unknown, locale?: string, timeZone?: string): string {
  return value === null ? '' : type.format ? type.format(value, locale, timeZone) : String(value)
}

export function equals(type: ValueType<unknown>, a: unknown, b: unknown): boolean {
  return a === b || (a != null && b != null && (type.equals ? type.equals(a, b) : isEqual(a, b)))
}
