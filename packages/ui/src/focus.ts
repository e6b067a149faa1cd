const INPUTS = 'input:not([type="hidden"], [hidden], [aria-hidden="true"]), select, textarea, [role="combobox"]'

/** React renders a change to a model in a microtask, which it has asked for by now. So this one comes after. */
export function afterRender(run: () => void): void {
  queueMicrotask(run)
}

/** Focuses the first input inside that takes the focus. Returns whether there was one. */
export function focusInputIn(element: Element | null | undefined, selector: string = INPUTS): boolean {
  return [...(element?.querySelectorAll<HTMLElement>(selector) ?? [])].some((control) => {
    control.focus()
    return control.matches(':focus')
  })
}

/** Focuses a part of the page, which the Tab key then goes on from. */
export function focusPlace(element: Element | null | undefined): void {
  element?.setAttribute('tabindex', '-1')
  element?.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true })
  ;(element as HTMLElement | null | undefined)?.focus()
}

/** Scrolls to a notice that answers what the person has just done, which may have been far from it. */
export function reveal(element: Element | null | undefined): void {
  element?.scrollIntoView?.({ block: 'nearest' })
}
