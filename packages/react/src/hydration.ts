import type { FieldWatch } from './field-watch.js'

// A person, or the browser's autofill, can fill in a page from the server before React listens to it.

let edited: HTMLInputElement[] | undefined

/** The field's controls that no longer hold what the server rendered. */
export function editedControlsOf({ id, binding }: FieldWatch): HTMLInputElement[] {
  if (typeof document === 'undefined') return []
  if (!edited) {
    // One search serves all the fields that hydrate together, and seldom finds anything.
    edited = [...document.querySelectorAll<HTMLInputElement>('input, textarea, select')].filter(isEdited)
    queueMicrotask(() => {
      edited = undefined
    })
  }
  return edited.filter((control) => {
    if (control.id === id || control.getAttribute('aria-labelledby') === `${id}label`) return true
    if (control.dataset.field) return control.dataset.field === id
    if (control.name !== binding.inputName) return false
    // Two forms of one class give their inputs the same names.
    const namesakes = [...document.getElementsByName(control.name)] as HTMLInputElement[]
    return namesakes.every(({ form }) => form === control.form)
  })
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
