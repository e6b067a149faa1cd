import type { BoundField } from './bound-field.js'
import { CONTROLS, isControlOf } from './hydration.js'

// When Back loads a page anew, Chromium puts what the person had chosen back into its controls. It does so between
// `load` and `pageshow`, and React hears of no change. Firefox does it as it parses the page, and after a reload too.

/** The fields that have rendered while the page loads. */
let fields: BoundField[] | undefined

export function expectRestoring(field: BoundField): void {
  if (typeof document === 'undefined' || !/loading|interactive/.test(document.readyState)) return
  if (!fields) document.defaultView?.addEventListener('load', compareAtPageShow, { once: true })
  fields ??= []
  fields.push(field)
}

function compareAtPageShow(): void {
  const controls = [...document.querySelectorAll<HTMLInputElement>(CONTROLS)]
  const before = new Map(controls.map((control) => [control, stateOf(control)]))
  const compare = (): void => {
    const restored = [...before].filter(([control, state]) => String(stateOf(control)) !== String(state))
    for (const [control, state] of restored) {
      const field = fields?.findLast((each) => isControlOf(each, control))
      if (!field) continue
      if (field.model.isReadonly || !isUnmistakable(field, control)) putBack(control, state)
      else if (control.type !== 'radio' || control.checked) field.take(control)
    }
    fields = undefined
  }
  document.defaultView?.addEventListener('pageshow', compare, { once: true })
}

/** Whether what a control holds as it hydrates may have been restored to it in place of another. */
export function mayBeMisplaced(field: BoundField, control: HTMLInputElement): boolean {
  const [visit] = (globalThis.performance?.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  if (visit?.type !== 'back_forward' && visit?.type !== 'reload') return false
  // These match once the person has used the control. `:is` forgives a browser that does not know them.
  return !control.matches(':is(:focus, :user-valid, :user-invalid)') && !isUnmistakable(field, control)
}

/** Has a control show what the server rendered. */
export function putBackDefault(control: HTMLInputElement | HTMLSelectElement): void {
  if ('options' in control) for (const option of control.options) option.selected = option.defaultSelected
  else if (control.type === 'radio') for (const each of namesakesOf(control)) each.checked = each.defaultChecked
  else putBack(control, control.type === 'checkbox' ? control.defaultChecked : control.defaultValue)
}

/**
 * The browser goes by a control's name and its place. Tick row 2, remove row 1, save, leave and go Back: it ticks the
 * row that was third. So what it puts into a row, or into one of several records, is no edit of the person's.
 */
function isUnmistakable(field: BoundField, control: HTMLInputElement): boolean {
  const { name, dataset } = control
  const isOfField = (each: HTMLElement): boolean =>
    each === control || (!!dataset.field && each.dataset.field === dataset.field)
  // A row's name has its number, and the radio buttons of one of several records have that of their model.
  const isNumbered = /\[\d+\]/.test(name) || name.endsWith(`-${field.model.cid}`)
  return !!name && !isNumbered && namesakesOf(control).every(isOfField)
}

/** The controls of its name and type. A submit button or a hidden input of that name is not confused with it. */
function namesakesOf({ name, type }: HTMLInputElement): HTMLInputElement[] {
  return ([...document.getElementsByName(name)] as HTMLInputElement[]).filter((each) => each.type === type)
}

type State = string | boolean | boolean[]

function stateOf(control: HTMLInputElement | HTMLSelectElement): State {
  if ('options' in control) return control.multiple ? [...control.options].map((each) => each.selected) : control.value
  return control.type === 'checkbox' || control.type === 'radio' ? control.checked : control.value
}

function putBack(control: HTMLInputElement | HTMLSelectElement, state: State): void {
  if (typeof state === 'string') control.value = state
  else if (typeof state === 'boolean') (control as HTMLInputElement).checked = state
  else for (const option of (control as HTMLSelectElement).options) option.selected = !!state[option.index]
}
