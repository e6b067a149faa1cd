import { cleanup, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { Field, Rows, useNestedForm } from './index.js'

export * from '../../core/src/blog.test.fixture.js'

// React reports a loop, a mismatch or a wrong prop on the console, and MobX a write outside an action.
let logs = []
beforeEach(() => {
  logs = ['error', 'warn'].map((level) => vi.spyOn(console, level).mockImplementation(() => {}))
})
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  const logged = logs.flatMap((log) => log.mock.calls)
  vi.restoreAllMocks()
  expect(logged).toEqual([])
})

export const renderStrictly = (element) => render(element, { wrapper: StrictMode })

export function Input({ of, name, label = name, as: Tag = 'input', ...props }) {
  return (
    <Field of={of} name={name}>
      {(field) => (
        <p>
          {/* biome-ignore lint/a11y/noLabelWithoutControl: labelProps names the input. */}
          <label {...field.labelProps}>{label}</label>
          <Tag {...field.inputProps} {...props} />
          <span {...field.errorProps}>{field.error}</span>
        </p>
      )}
    </Field>
  )
}

export function PostForm({ source, seen = {}, children = null, ...options }) {
  const form = useNestedForm(source, options)
  seen.form = form
  return (
    <form {...form.formProps}>
      <Input of={form.model} name="title" />
      <Rows of={form.model.comments}>{(comment) => <Input of={comment} name="body" />}</Rows>
      {children?.(form)}
      <button type="submit">Save</button>
      <button type="reset">Reset</button>
    </form>
  )
}

/** The text of the element that describes an input. */
export const errorOf = (input) => document.getElementById(input.getAttribute('aria-describedby'))?.textContent

/** How many of a model's atoms something still observes, at any depth. */
export function observersOf(model) {
  const count = (node) =>
    [...(node.atoms?.values() ?? [])].filter((atom) => atom.observers_?.size).length +
    (node.watchers?.length ?? 0) +
    node.lists.flatMap((list) => list.rows).reduce((sum, row) => sum + count(row), 0)
  return count(model[Object.getOwnPropertySymbols(model)[0]])
}
