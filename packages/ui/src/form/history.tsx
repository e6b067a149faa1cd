import type { HistoryOptions, Model } from 'nestform'
import { useHistory } from 'nestform/react'
import { type ReactNode, type RefObject, useEffect } from 'react'
import { Action } from '../action.js'
import { focusPlace, useAfterRender } from '../focus.js'
import { useFormContext } from './context.js'

interface UndoKeysProps {
  model: Model
  options: HistoryOptions | undefined
  form: RefObject<HTMLFormElement | null>
}

/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. On a Mac, Cmd stands for Ctrl. */
export function UndoKeys({ model, options, form }: UndoKeysProps): undefined {
  const { undo, redo } = useHistory(model, options)
  const afterRender = useAfterRender()
  useEffect(() => {
    // While nothing has the focus, the keys go to the form that had it last.
    let hadFocus = true
    function onFocus({ target }: Event): void {
      hadFocus = isInForm(target as Element, form.current)
    }
    function onKeyDown(event: KeyboardEvent): void {
      const isOurs = event.target === document.body ? hadFocus : isInForm(event.target as Element, form.current)
      const key = event.key?.toLowerCase()
      const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || key === 'y')
      if (!isShortcut || event.defaultPrevented || event.isComposing || !isOurs) return
      event.preventDefault()
      const target = event.target as Element
      const around = placesAround(target)
      if (key === 'y' || event.shiftKey) redo()
      else undo()
      // The step may take away the row that has the focus.
      afterRender(() => target.isConnected || focusPlace(around.find((place) => place.isConnected)))
    }
    document.addEventListener('keydown', onKeyDown)
    document.addEventListener('focusin', onFocus)
    return () => {
      document.removeEventListener('keydown', onKeyDown)
      document.removeEventListener('focusin', onFocus)
    }
  }, [undo, redo, form, afterRender])
}

function placesAround(element: Element): Element[] {
  const place = element.parentElement?.closest('.nf-repeater, .nf-group, form')
  return place ? [place, ...placesAround(place)] : []
}

/** A dialog, an editor and a search have their own undo. */
function isInForm(target: Element, form: Element | null): boolean {
  const scope = target.closest?.('form, dialog, [contenteditable], [role="combobox"][aria-expanded="true"]')
  return scope === form
}

export function HistoryButtons({ isDirty }: { isDirty: boolean }): ReactNode {
  const { form, say, history } = useFormContext()
  const { undo, redo, canUndo, canRedo } = useHistory(form.model, history)
  return (
    <>
      <Action action="undo" title={say('undo')} aria-disabled={!canUndo} onClick={undo}>
        {say('undo')}
      </Action>
      <Action action="redo" title={say('redo')} aria-disabled={!canRedo} onClick={redo}>
        {say('redo')}
      </Action>
      <Action action="discard" aria-disabled={!isDirty} onClick={form.reset}>
        {say('discard')}
      </Action>
    </>
  )
}
