import { fullMessage } from 'nestform'
import { useWatch } from 'nestform/react'
import { type MouseEvent, type ReactNode, useCallback, useEffect, useState } from 'react'
import { Action } from '../action.js'
import { focusInputIn, reveal } from '../focus.js'
import { useFormContext } from './context.js'
import { HistoryButtons } from './history.js'
import { usePlaced } from './parts.js'

/** The props of `<Submit>`. */
export interface SubmitProps {
  /** The button's text: "Save" by default. */
  children?: ReactNode
  className?: string
  /** Keeps the form from supplying its own, as on the early steps of a wizard. */
  hidden?: boolean
}

/** How long a save runs before it can be stopped, in milliseconds. A button that came at once would only flicker. */
const PATIENCE = 2000

/**
 * The Save button, with what has become of the save. A `Form` has it at its end.
 * @example <Submit>Publish</Submit>
 */
export function Submit(props: SubmitProps): ReactNode {
  usePlaced(SubmitView)
  return <SubmitView {...props} />
}

export function SubmitView({ children, hidden, className = '' }: SubmitProps): ReactNode {
  const { form, saveState, history, say } = useFormContext()
  const { model } = form
  const { isSaving, wasSaved, failure, isMerged, wasAsked, canAbort, abort } = saveState
  // Each has a watch of its own, so that a keystroke does not count the errors again.
  const isDirty = useWatch(useCallback(() => model.isDirty, [model]))
  const errors = useWatch(useCallback(() => model.errors.all.length, [model]))
  const hasConflicts = useWatch(useCallback(() => model.conflicts.length > 0, [model]))
  const isReadonly = useWatch(useCallback(() => model.isReadonly, [model]))
  const isSlow = useIsSlow(isSaving)
  if (hidden || isReadonly) return null

  function status(): [tone?: string, text?: string] {
    if (isSaving) return ['info', say('saving')]
    if (hasConflicts) return ['danger', say('conflict')]
    if (errors) return ['danger', say('to_correct', { count: errors })]
    if (isDirty) return ['warning', say('unsaved')]
    return wasSaved && !failure ? ['success', say('saved')] : []
  }
  const [tone, text] = status()

  function stop({ currentTarget }: MouseEvent): void {
    focusInputIn(currentTarget.closest('.nf-submit'), '[type="submit"]')
    abort()
  }

  return (
    <div className={`nf-submit ${className}`.trim()}>
      {failure && !isMerged && !isSaving && (
        <p role="alert" className="nf-notice" data-tone="danger" ref={wasAsked ? reveal : undefined}>
          {fullMessage(failure, model)}
        </p>
      )}
      <Action action="save" type="submit">
        {children ?? say('save')}
      </Action>
      {history && <HistoryButtons isDirty={isDirty} />}{' '}
      <span role="status" className="nf-status" data-tone={tone}>
        {text}
      </span>
      {isSlow && canAbort && (
        <Action action="stop" onClick={stop}>
          {say('stop')}
        </Action>
      )}
    </div>
  )
}

function useIsSlow(isSaving: boolean): boolean {
  const [isSlow, setSlow] = useState(false)
  useEffect(() => {
    if (!isSaving) return
    const timer = setTimeout(setSlow, PATIENCE, true)
    return () => {
      clearTimeout(timer)
      setSlow(false)
    }
  }, [isSaving])
  return isSlow && isSaving
}
