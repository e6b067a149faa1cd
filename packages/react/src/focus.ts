import type { BoundField } from './bound-field.js'
import { type Focusable, isElement } from './focusable.js'
import { fieldsAt, type Place } from './mounted-fields.js'

/** Something to focus, and the element that says where it is on the page. */
interface Target {
  element: Element | null
  /** What the field's `focusRef` was given. */
  handle?: Focusable | null
}

/** How long a step or a virtual row may take to appear, in milliseconds. */
const PATIENCE = 250
const PERSON_ACTS = ['keydown', 'pointerdown', 'wheel']
const CONTROLS = 'input, textarea, select, button, [tabindex]'

/** A page has one focus, and so one request for it. */
let current: FocusRequest | undefined

/** Gives the focus to the first of some inputs, now or when it mounts. It ends when the person does anything else. */
class FocusRequest {
  private focused: Element | null = null
  private readonly timers: ReturnType<typeof setTimeout>[] = []

  constructor(
    readonly owner: object,
    private readonly places: readonly Place[],
    private readonly targetsOf: (fields: BoundField[]) => Target[],
  ) {
    current?.end()
    current = this
    for (const type of PERSON_ACTS) document.addEventListener(type, this.end, { capture: true, passive: true })
    this.attemptAfter(PATIENCE)
  }

  readonly end = (): void => {
    for (const type of PERSON_ACTS) document.removeEventListener(type, this.end, true)
    for (const timer of this.timers) clearTimeout(timer)
    current = undefined
  }

  attempt(): void {
    // What has the focus may be on a step that is about to go.
    if (this.focused?.isConnected) return
    const hasFocused = this.targetsOf(this.places.flatMap(fieldsAt)).sort(byPlaceOnPage).some(takesFocus)
    this.focused = hasFocused ? document.activeElement : null
  }

  attemptAfter(delay: number): void {
    this.timers.push(setTimeout(() => this.attempt(), delay))
  }

  isFor({ model, binding }: BoundField): boolean {
    return !this.focused?.isConnected && this.places.some((at) => at.model === model && binding.shows(at.field ?? ''))
  }
}

export function focusField(owner: object, place: Place): void {
  if (typeof document === 'undefined') return
  const targetsOf = (fields: BoundField[]): Target[] =>
    fields.map((field) => ({ element: field.findControl(), handle: field.focusTarget }))
  new FocusRequest(owner, [place], targetsOf).attempt()
}

/**
 * Focuses the first input that shows one of `errors`, or that is marked invalid inside `form`. `mayMount` says that
 * the app has been told of the errors, and may be scrolling to the first. Focusing another would scroll back.
 */
export function focusFirstError(owner: object, errors: Place[], form: Element | null, mayMount: boolean): void {
  if (typeof document === 'undefined') return
  const first = errors.find(({ field }) => field)
  const request = new FocusRequest(owner, errors, (fields) => invalidTargets(fields, form))
  // By then React has rendered the errors, and enabled what the submit had disabled.
  if (!mayMount || !first || fieldsAt(first).length) request.attemptAfter(0)
}

/** A field has mounted, or has been given something to focus. A dialog places the focus as it opens, so this waits. */
export function offerFocus(field: BoundField): void {
  if (current?.isFor(field)) current.attemptAfter(0)
}

export function cancelFocus(owner: object): void {
  if (current?.owner === owner) current.end()
}

function invalidTargets(fields: BoundField[], form: Element | null): Target[] {
  const byErrorId = new Map(fields.map((field) => [`${field.id}error`, field]))
  const marked = [...document.querySelectorAll('[aria-invalid="true"]')].filter((element) => {
    const field = byErrorId.get(element.getAttribute('aria-describedby') ?? '')
    return field ? !field.focusTarget : form?.contains(element)
  })
  const bound = fields.flatMap(({ id, focusTarget: handle }) => {
    const element = isElement(handle) ? handle : document.getElementById(id)
    return element || handle ? { element: element ?? document.getElementById(`${id}error`), handle } : []
  })
  return [...bound, ...marked.map((element) => ({ element }))]
}

function byPlaceOnPage({ element: a }: Target, { element: b }: Target): number {
  if (!a || !b || a === b) return 0
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
}

function takesFocus({ element, handle }: Target): boolean {
  // A component kit hides the page behind its modal dialog like this, and would take the focus back.
  if (element?.parentElement?.closest('[aria-hidden="true"]')) return false
  if (isElement(handle) && receivesFocus(handle)) return true
  if (handle && !isElement(handle)) {
    handle.focus()
    return element?.checkVisibility?.() !== false
  }
  // A component kit may put our props or its ref on a wrapper. A hidden or disabled input does not take the focus.
  // The invalid one goes first, since a button that removes a chip or a file may stand before it.
  const inside = (selector: string): Element[] => [...(element?.querySelectorAll(selector) ?? [])]
  const controls = element ? [element, ...inside('[aria-invalid="true"]'), ...inside(CONTROLS)] : []
  return (controls as HTMLElement[]).some((control) => {
    control.focus()
    return !!element?.contains(document.activeElement)
  })
}

/** The element may pass the focus on at once, as the hidden input of a date picker does. */
function receivesFocus(element: HTMLElement): boolean {
  let hasReceived = false
  const note = (): void => {
    hasReceived = true
  }
  element.addEventListener('focus', note)
  element.focus()
  element.removeEventListener('focus', note)
  return hasReceived || element.contains(document.activeElement)
}
