import { useCallback, useEffect, useState } from 'react'

// A design system's controls are often buttons with a role, beside a hidden input.
const ROLES = ['combobox', 'checkbox', 'switch', 'radio', 'slider', 'spinbutton'].map((role) => `[role="${role}"]`)
const INPUTS = `:is(input, select, textarea, [contenteditable="true"], ${ROLES}):not([aria-hidden="true"])`

export type AfterRender = (run: () => void) => void

/** Gives a function that runs its argument once the edit that was just made is on screen. */
export function useAfterRender(): AfterRender {
  const [task, setTask] = useState<{ run(): void }>()
  useEffect(() => void task?.run(), [task])
  return useCallback((run) => setTask({ run }), [])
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
