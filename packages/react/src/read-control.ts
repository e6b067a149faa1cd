import { type FieldBinding, Model } from 'nestform'
import { pastedCells } from './pasted-cells.js'
import { inSavedOrder, withSavedLineEnds } from './taken-back.js'

/** A React or DOM event. Only its target is read. */
export interface InputEvent {
  target: unknown
}

/** An input, a select or a textarea, or the look-alike that a component library puts in its events. */
export type Control = Partial<Pick<HTMLInputElement, 'type' | 'value' | 'checked' | 'files' | 'validity'>> &
  Partial<Pick<HTMLSelectElement, 'options' | 'selectedOptions'>>

/** The control of an event. Some component kits give a plain value instead, which may have a `target` of its own. */
export function controlOf(eventOrValue: unknown): Control | undefined {
  if (!eventOrValue || typeof eventOrValue !== 'object' || eventOrValue instanceof Model) return undefined
  const { target } = eventOrValue as InputEvent
  if (!target || typeof target !== 'object') return undefined
  const isEvent = 'preventDefault' in eventOrValue || ['value', 'checked', 'files'].some((key) => key in target)
  return isEvent ? target : undefined
}

/** What the person has put into a control, in the form that its field takes. `option` is its value before the DOM's. */
export function readControl(control: Control, binding: FieldBinding, option?: unknown): unknown {
  const { type, value = '', checked, files } = control
  // The browser keeps unreadable text to itself. NaN fails every cast, so the field has an error and is not blanked.
  if (control.validity?.badInput) return Number.NaN
  const cells = binding.kind === 'number' && pastedCells(control)
  if (cells) return cells
  // A number input cannot show those cells, and reports that it is empty as it is left. The error must stay.
  if (type === 'number' && !value && binding.read().text.includes('\t')) return binding.read().text
  if (type === 'file' && !binding.multiple) return files?.[0]
  if (type === 'file')
    return [...((binding.accumulates && (binding.read().value as unknown[])) || []), ...(files ?? [])]
  if (type === 'select-multiple') return inSavedOrder(selectedIn(control, binding), binding)
  // A number input writes 1.234 with a point in every locale, where a German field would read thousands.
  if (type === 'number' && binding.locale && /^-?[1-9]\d{0,2}\.\d{3}$/.test(value)) return Number(value)
  if (type !== 'checkbox') return option ?? readValue(value, binding, type)
  if (!binding.multiple) return checked
  const others = [binding.read().text].flat().filter((each) => each !== value)
  return inSavedOrder(checked ? [...others, option ?? value] : others, binding)
}

/** Reads the `value` of a control of some `type`, or one that a kit gives with no event. */
export function readValue(value: unknown, binding: FieldBinding, type?: string): unknown {
  if (typeof value === 'string') return binding.kind === 'text' ? withSavedLineEnds(value, binding, type) : value
  // A list of another length is a pick. One of the same length may have been put in order on purpose.
  const isPick = Array.isArray(value) && binding.multiple && value.length !== binding.read().text.length
  return isPick ? inSavedOrder(value, binding) : value
}

/** A value that has no option, such as an archived tag, cannot have been unpicked. */
function selectedIn({ options, selectedOptions }: Control, binding: FieldBinding): string[] {
  const valuesOf = (list: Iterable<HTMLOptionElement> = []): string[] => Array.from(list, ({ value }) => value)
  const listed = new Set(valuesOf(options))
  const unlisted = options ? [binding.read().text].flat().filter((each) => !listed.has(each)) : []
  return [...valuesOf(selectedOptions), ...unlisted]
}
