import { listOf } from '../schema/json.js'
import type { Choice } from '../schema/options.js'
import type { Field } from '../schema/schema.js'
import { convert, equals, format, serialize } from '../schema/value-type.js'
import { localeOf, timeZoneOf } from '../tree/casting.js'
import type { Node } from '../tree/node.js'
import { plainValue } from '../tree/values.js'

/**
 * A field's choices, as its select needs them. Each is written as the input shows it, since a German one shows 7.5 as
 * "7,5" and would read "8.875" as thousands. And a value that the field holds is among them, offered or not.
 */
export function choicesOfField(node: Node, field: Field, offered: readonly Choice[]): readonly Choice[] {
  node.observe(field.name)
  const type = field.type.item ?? field.type
  const held = [node.values[field.name], node.baseline[field.name]]
    .flatMap((stored) => listOf(plainValue(stored)))
    .filter((value) => value !== '' && value !== null)
  const textOf = (value: unknown): string => format(type, value, localeOf(node, field), timeZoneOf(node, field))
  const read = (choice: Choice): unknown => {
    try {
      return convert(type, choice.value, true)
    } catch {
      return null
    }
  }

  const values = offered.map(read)
  const choices = offered.map((choice, index) => {
    // A stored 1.50 is the choice 1.5, and must find its option.
    const value = held.find((each) => equals(type, each, values[index])) ?? values[index]
    return value === null || textOf(value) === String(choice.value) ? choice : { ...choice, value: textOf(value) }
  })
  for (const value of held) {
    if (values.some((each) => equals(type, each, value))) continue
    values.push(value)
    const [json, text] = [serialize(type, value) as Choice['value'], textOf(value)]
    choices.push({ value: String(json) === text ? json : text, label: text })
  }
  return choices
}
