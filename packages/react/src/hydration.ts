import type { BoundField } from './bound-field.js'
import { isElement } from './focusable.js'
import type { Control } from './read-control.js'

// A person, or the browser's autofill, can fill in a page from the server before React listens to it.

/** The controls that no longer hold what the server rendered, each with what it holds. */
export type EarlyInput = ReadonlyMap<HTMLInputElement, Control>

export const CONTROLS = 'input, textarea, select'

let found: EarlyInput | undefined

export function findEarlyInput(): EarlyInput {
  if (typeof document === 'undefined') return new Map()
  if (!found) {
    // One search serves all the fields that hydrate together, and seldom finds anything.
    const edited = [...document.querySelectorAll<HTMLInputElement>(CONTROLS)].filter(isEdited)
    // React is about to put a textarea's old text back.
    found = new Map(edited.map((each) => [each, each.type === 'textarea' ? { value: each.value } : each]))
    queueMicrotask(() => {
      found = undefined
    })
  }
  return found
}

export function isControlOf({ id, binding, focusTarget }: BoundField, control: HTMLInputElement): boolean {
  if (control.id === id || control.getAttribute('aria-labelledby') === `${id}label`) return true
  if (Object.is(focusTarget, control)) return true
  if (control.dataset.field) return control.dataset.field === id
  // In a component for any other kind of field, the input may be a search box.
  const [wrapped, another] =
    binding.kind === 'text' && isElement(focusTarget) ? focusTarget.querySelectorAll(CONTROLS) : []
  if (wrapped === control && !another) return true
  if (control.name !== binding.inputName) return false
  // Two records of one class give their inputs the same names.
  const namesakes = [...document.getElementsByName(control.name)] as HTMLInputElement[]
  return namesakes.every((each) => each.form === control.form && each.id !== id)
}

function isEdited(control: HTMLInputElement | HTMLSelectElement): boolean {
  if ('options' in control) {
    const options = [...control.options]
    // With no option marked, a drop-down shows the first that it can.
    const hasMarks = control.multiple || control.size > 1 || options.some((option) => option.defaultSelected)
    const shown = hasMarks ? undefined : options.find((option) => !option.disabled)
    return options.some((option) => option.selected !== (option.defaultSelected || option === shown))
  }
  if (control.type === 'radio') return control.checked && !control.defaultChecked
  if (control.type === 'checkbox') return control.checked !== control.defaultChecked
  if (control.type === 'file') return !!control.files?.length
  if (control.value === control.defaultValue) return false
  // The browser tidies what it is given: an empty range is 50, and an email loses its spaces.
  const untouched = control.cloneNode() as HTMLInputElement
  untouched.value = control.defaultValue
  return control.value !== untouched.value
}
