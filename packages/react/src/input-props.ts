import type { FieldState } from 'nestform'
import type { FieldWatch } from './field-watch.js'
import { controlOf, type InputEvent } from './read-control.js'
import { showOwnValue } from './select-value.js'

/** An event, which a wrapper that is meant for a component kit can still narrow with `typeof`. */
type WrappedEvent = InputEvent | (InputEvent & (string | number | boolean))

// A call leaves `Call` at its default, and so takes anything. A wrapper and `Parameters` do not, and see the event.
// biome-ignore lint/suspicious/noExplicitAny: with `unknown` here, a wrapper would see `unknown` too.
type EventOrValue<Call> = unknown extends Call ? WrappedEvent : any

/** Spread these on an `<input>` of any type, a `<textarea>` or a `<select>`. */
export interface InputProps {
  name?: string
  id?: string
  value?: string | string[]
  checked?: boolean
  multiple?: boolean
  required?: boolean
  'aria-invalid'?: true
  'aria-describedby'?: string
  'aria-labelledby'?: string
  /** Marks the field's input where its id and name cannot: on options, and in HTML from the server. */
  'data-field'?: string
  /** Takes an event, or the plain value that some component kits give. A wrapper of this type is given the event. */
  onChange<Call = never>(eventOrValue: EventOrValue<Call>): void
  onBlur(event?: InputEvent): void
  /** Only for enums, relations and files, whose inputs hold state that no prop can set. */
  ref?(element: HTMLElement | null): void
}

/** Spread these on the field's `<label>`. */
export interface LabelProps {
  htmlFor?: string
  id?: string
  onClick?(event: { currentTarget: Element }): void
}

/** Spread these on the element that shows the field's error. */
export interface ErrorProps {
  id?: string
}

function sharedProps(
  { binding, onChange, onBlur }: FieldWatch,
  { errors, isRequired }: FieldState,
  id: string,
): InputProps {
  const props: InputProps = { onChange, onBlur }
  // On a checkbox, `required` would mean that it must be ticked.
  if (isRequired && binding.kind !== 'boolean') props.required = true
  if (errors.length) {
    props['aria-invalid'] = true
    props['aria-describedby'] = `${id}error`
  }
  return props
}

export function inputProps(field: FieldWatch, state: FieldState, id: string, hasNames: boolean): InputProps {
  const { binding } = field
  const { kind } = binding
  const props = sharedProps(field, state, id)
  if (field.hasRadios) props.name = field.inputName
  else if (hasNames) {
    props.name = field.inputName
    props.id = id
  } else props['aria-labelledby'] = `${id}label`
  // The app may give the input an id and a name of its own, and hydration must still find it.
  if (field.earlyInput) props['data-field'] = id
  if (binding.multiple) props.multiple = true
  if (kind !== 'file') props.value = state.text
  if (kind === 'boolean') props.checked = state.value === true
  if (kind === 'file' || kind === 'enum' || kind === 'relation') {
    props.ref = (element) => element && syncInput(element as HTMLInputElement, field, state)
  }
  return props
}

/** The props of one radio button, or of one checkbox of a list. The group needs its name in any form. */
export function optionProps(field: FieldWatch, state: FieldState, id: string, option: unknown): InputProps {
  const { binding } = field
  const value = String(option ?? '')
  const props = sharedProps(field, state, id)
  field.elements.hasOptions = true
  if (binding.multiple) props.required = undefined
  props.onChange = (eventOrChecked: unknown) => {
    const type = binding.multiple ? 'checkbox' : 'radio'
    field.take(controlOf(eventOrChecked) ?? { type, value, checked: !!eventOrChecked }, option)
  }
  return { ...props, name: field.inputName, 'data-field': id, value, checked: [state.text].flat().includes(value) }
}

/** Props cannot know which radio button they were spread on, nor empty a file input after an undo or a save. */
function syncInput(input: HTMLInputElement, field: FieldWatch, { value, text, isDirty }: FieldState): void {
  if (input.type === 'file') {
    if (input.files?.length && !(isDirty && [value].flat().includes(input.files[0]))) input.value = ''
  } else if (input.type === 'radio') {
    input.checked = input.value === text
    field.elements.radio = input
    field.noteRadios()
  } else if (input.type === 'select-one') {
    // Another component than the field's may have mounted it. A pick from before hydration has yet to be read.
    if (!field.earlyInput) showOwnValue(input as HTMLElement as HTMLSelectElement)
  } else {
    // A kit's group of radio buttons takes the props, and hands the name on.
    field.elements.radio = input.querySelector?.<HTMLInputElement>('[type="radio"]') ?? undefined
  }
}

export function labelProps(id: string, hasNames: boolean): LabelProps {
  return hasNames ? { htmlFor: id } : { id: `${id}label`, onClick: activateLabelled }
}

function activateLabelled({ currentTarget: label }: { currentTarget: Element }): void {
  const input = label.ownerDocument.querySelector<HTMLElement>(`[aria-labelledby="${label.id}"]`)
  // The browser does both for an input inside its label.
  if (!input || label.contains(input)) return
  input.focus()
  input.click()
}

export function errorProps({ errors }: FieldState, id: string): ErrorProps {
  return errors.length ? { id: `${id}error` } : {}
}
