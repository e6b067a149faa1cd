import type { HistoryOptions, Model } from 'nestform'
import { useHistory } from 'nestform/react'
import { type ReactNode, type RefObject, useEffect } from 'react'
import { Action } from '../action.js'
import { useFormContext } from './context.js'

interface UndoKeysProps {
  model: Model
  options: HistoryOptions | undefined
  form: RefObject<HTMLFormElement | null>
}

/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. On a Mac, Cmd stands for Ctrl. */
export function UndoKeys({ model, options, form }: UndoKeysProps): undefined {
  const { undo, redo } = useHistory(model, options)
  useEffect(() => {
    // The page has the focus once an undo has taken away the row that had it. The keys then go to the form that had it last.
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
      if (key === 'y' || event.shiftKey) redo()
      else undo()
    }
    document.addEventListener('keydown', onKeyDown)
    document.addEventListener('focusin', onFocus)
    return () => {
      document.removeEventListener('keydown', onKeyDown)
      document.removeEventListener('focusin', onFocus)
    }
  }, [undo, redo, form])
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
