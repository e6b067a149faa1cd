import { type Draft, Immer } from 'immer'
import type { Model } from './model.js'
import { fail } from './schema/problems.js'
import type { FieldName, FieldValue } from './shape.js'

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
  model.transaction(() => model.set(name, next as never))
}
