import type { Attributes, EditOptions, Loose } from './options.js'
import { core, type Row } from './state.js'

/** What the class's `validate` says of these changes. A class without one has only the core's method of that name. */
function askHook(model: Row, changes: Attributes, options: EditOptions): Loose {
  const hook = Reflect.get(model, 'validate') as Loose
  return model.validate === core.validate
    ? null
    : hook?.call(model, { ...model.attributes, ...changes }, options) || null
}

/** Asks `validate`, keeps its answer in `validationError`, and fires `invalid` if it objects. */
export function passes(model: Row, changes: Attributes, options: EditOptions): boolean {
  const error = askHook(model, changes, options)
  model.validationError = error
  if (error) model.trigger('invalid', model, error, { ...options, validationError: error })
  return !error
}

/** The same hook as a record rule of the core, so that a form shows what it says. It may return anything. */
export function recordRule(model: Row): string[] | Record<string, string[]> | undefined {
  const error = askHook(model, {}, {})
  if (!error) return undefined
  const messages = (value: Loose): string[] =>
    [value].flat().map((each) => (typeof each === 'string' ? each : String(each?.message ?? 'is invalid')))
  const byField =
    typeof error === 'object' && !Array.isArray(error) && !('message' in error) ? Object.entries(error) : []
  if (byField.length) return Object.fromEntries(byField.map(([key, value]) => [key, value ? messages(value) : []]))
  return messages(error).length ? messages(error) : ['is invalid']
}
