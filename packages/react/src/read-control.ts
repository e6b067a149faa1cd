import { type FieldBinding, Model } from 'nestform'

/** A React or DOM event. Only its target is read. */
export interface InputEvent {
  target: unknown
}

/** An input, a select or a textarea, or the look-alike that a component library puts in its events. */
export type Control = Partial<Pick<HTMLInputElement, 'type' | 'value' | 'checked' | 'files' | 'validity'>> &
  Partial<Pick<HTMLSelectElement, 'selectedOptions'>>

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
  if (type === 'file' && !binding.multiple) return files?.[0]
  if (type === 'file')
    return [...((binding.accumulates && (binding.read().value as unknown[])) || []), ...(files ?? [])]
  if (type === 'select-multiple') return Array.from(control.selectedOptions ?? [], (option) => option.value)
  // A number input writes 1.234 with a point in every locale, where a German field would read thousands.
  if (type === 'number' && binding.locale && /^-?[1-9]\d{0,2}\.\d{3}$/.test(value)) return Number(value)
  if (type !== 'checkbox') return option ?? value
  if (!binding.multiple) return checked
  const others = [binding.read().text].flat().filter((each) => each !== value)
  return checked ? [...others, option ?? value] : others
}
