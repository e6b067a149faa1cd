import { type Draft, Immer } from 'immer'
import type { FieldName, FieldValue } from './field-types.js'
import type { Model } from './model.js'
import { fail } from './schema/problems.js'
import { serialize } from './schema/value-type.js'
import { assignField } from './tree/assign.js'
import { nodeOf } from './tree/node.js'
import { batch } from './tree/write.js'

/**
 * Changes an array or JSON value by editing a draft of it, as one step.
 * @example editValue(post, 'settings', (settings) => { settings.theme = 'dark' })
 */
export function editValue<Row extends Model, Name extends FieldName<Row>>(
  model: Row,
  name: Name,
  recipe: (draft: Draft<NonNullable<FieldValue<Row, Name>>>) => unknown,
): void {
  const value: unknown = model.get(name)
  if (value === null || value === undefined) fail(`${name} is null, so there is nothing to edit. Assign it a value.`)
  // Assigning freezes a copy, so Immer need not freeze what the recipe put in, which is the caller's.
  // What the recipe returns is ignored, so that `(list) => list.push(1)` works.
  const next = new Immer({ autoFreeze: false }).produce(value, (draft: never) => void recipe(draft))
  const node = nodeOf(model)
  const field = node.field(name)
  // These are values and not typing: in German, typing 1.234 would mean something else.
  if (field.type.item) batch(() => assignField(node, field, serialize(field.type, next), 'payload'))
  else model.transaction(() => model.set(name, next as never))
}
