import type { MouseEvent, ReactNode } from 'react'
import { type ActionName, type ButtonProps, useKit } from './kit.js'

/** After any other, the second click of a double click would land on whatever has taken the button's place. */
const REPEATABLE: readonly ActionName[] = ['add', 'undo', 'redo', 'up', 'down']

/** Each of our buttons. With `aria-disabled` it does nothing, and unlike a disabled one it keeps the focus. */
export function Action({ action, onClick, ...given }: ButtonProps): ReactNode {
  const { Button } = useKit()
  const props = {
    type: 'button' as const,
    'data-action': action,
    // A drag begins with the press.
    onMouseDown: action === 'move' ? undefined : keepFocus,
    onClick(event: MouseEvent<HTMLButtonElement>): void {
      // Enter in an input clicks Save too, and the focus must stay in the input.
      if (event.detail) event.currentTarget.focus({ preventScroll: true })
      if (!given['aria-disabled'] && (event.detail < 2 || REPEATABLE.includes(action))) onClick?.(event)
    },
    ...given,
  }
  return Button ? <Button action={action} {...props} /> : <button className="nf-button" {...props} />
}

/** Leaving an input may show its error, which would push the button away before the click ends. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault()
}
