import type { Json } from '../schema/json.js'
import { kindOf, warnOnce } from '../schema/problems.js'
import type { Node } from './node.js'
import { Raw } from './values.js'

/** In development, says why a loaded record shows nothing in a field. */
export function warnOfUnread({ schema, values }: Node, data: Json): void {
  const letters = (key: string): string => key.toLowerCase().replace(/[_-]/g, '')
  for (const { name } of schema.fields) {
    const stored = values[name]
    if (stored instanceof Raw && stored.problem === 'foreign') {
      warnOnce(
        schema,
        'A field shows as empty',
        `${schema.label}.${name} cannot read the server's value, which is ${kindOf(stored.input)}, so it shows as ` +
          'empty. Give the field a type that fits: field.richText() for Action Text, or field.decimal() for a ' +
          'number beyond 2^53, which the server must render as a string.',
      )
    } else if (stored === undefined) {
      const near = Object.keys(data).find((key) => !schema.keys.has(key) && letters(key) === letters(name))
      if (near)
        warnOnce(
          schema,
          'A field shows as empty',
          `${schema.label}.${name} is not in the data, which has ${near}. Give it that wireName.`,
        )
    }
  }
}

/** A serializer that camelises every key turns `_form` into `Form`, and renames all that is in it. */
export function warnOfRenamedDescription({ schema }: Node, data: Json): void {
  const key = ['Form', 'form'].find((each) => (data[each] as Json | undefined)?.forms && !schema.keys.has(each))
  if (!key) return
  const problem = `the description of ${schema.label} has come as ${key}, and is ignored. Leave its keys as the gem writes them.`
  warnOnce(schema, 'Labels and choices are missing', problem)
}
