import { expect } from 'vitest'
import { FieldBinding, Model } from '../index.js'

export const modelOf = (declaration, data = { id: 1, value: null }) => new (Model.define({ value: declaration }))(data)

/** The value that `input` is read as, or the error that it gives. */
export function read(declaration, input) {
  const model = modelOf(declaration)
  model.value = input
  const [error] = model.errors.get('value')
  if (!error) return model.value
  expect([model.value, model.beforeTypeCast('value')]).toEqual([null, input])
  return `error: ${error}`
}

/** The text of an input for a value that the server gave. */
export const shown = (declaration, value) =>
  new FieldBinding(modelOf(declaration, { id: 1, value }), 'value').read().text
