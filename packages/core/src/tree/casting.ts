import { isExact } from '../schema/round-trip.js'
import type { Field } from '../schema/schema.js'
import { convert, format, fromText } from '../schema/value-type.js'
import type { Node } from './node.js'
import { settingOf } from './surroundings.js'
import { Inexact, Raw } from './values.js'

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
