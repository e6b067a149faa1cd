import { type AutosaveOptions, type Model, SaveError } from 'nestform'
import { type NestedForm, useAutosave, useWatch } from 'nestform/react'
import { useCallback, useEffect, useMemo, useState } from 'react'
import { stoppable, useAbort } from './use-abort.js'

/** What has become of a form's saves, be they submits or autosaves. */
export interface SaveState {
  isSaving: boolean
  /** Whether the last one succeeded. The record may have been edited since. */
  wasSaved: boolean
  /** Why the last one failed. */
  failure: Error | undefined
  /** Whether that was someone else's change, which has since been loaded and merged. */
  isMerged: boolean
  /** Whether the person asked for the last one, and so is waiting to hear of it. */
  wasAsked: boolean
  canAbort: boolean
  abort(): void
}

/** A form that a hook has made. With these two, a save can be stopped, and a 409 reloads through the app's router. */
export interface GivenForm<Row> extends NestedForm<Row> {
  abort?(): void
  reload?(): Promise<void>
}

/** The last autosave. */
interface Autosaved {
  /** How many submits came before it. */
  submitCount: number
  wasSaved?: boolean
  error?: Error
}

export function useSaveState(form: GivenForm<Model>, autosave: AutosaveOptions | undefined): SaveState {
  const { model, isSubmitting, submitCount, submitError, wasSaved: wasSubmitted, reload, abort: abortSubmit } = form
  const { getSignal, abort: abortAutosave } = useAbort()
  const [lastAutosave, setLastAutosave] = useState<Autosaved>()
  const autosaved = lastAutosave?.submitCount === submitCount ? lastAutosave : undefined
  const { isSaving: isAutosaving } = useAutosave(model, {
    ...autosave,
    send: stoppable(autosave?.send),
    // It is asked as each save begins.
    getSignal() {
      setLastAutosave({ submitCount })
      const own = autosave?.getSignal?.()
      return own ? AbortSignal.any([own, getSignal()]) : getSignal()
    },
    enabled: !!autosave && autosave.enabled !== false,
    onSuccess(saved) {
      setLastAutosave({ submitCount, wasSaved: true })
      autosave?.onSuccess?.(saved)
    },
    onError(error, failed) {
      setLastAutosave({ submitCount, error })
      autosave?.onError?.(error, failed)
    },
  })

  const isSaving = useWatch(useCallback(() => model.isSaving, [model])) || isSubmitting
  const lastError = autosaved ? autosaved.error : submitError
  const [mergedAfter, setMergedAfter] = useState<Error>()
  const [outdated, setOutdated] = useState<Error>()
  const failure = lastError === outdated ? undefined : lastError
  const isMerged = !!failure && mergedAfter === failure
  // "Save again" and a failed autosave are of no interest once there is nothing left to save.
  const mayLapse = isMerged || (!!failure && !!autosaved)
  if (useWatch(useCallback(() => mayLapse && !model.isDirty, [mayLapse, model]))) setOutdated(failure)
  const wasSaved = autosaved ? !!autosaved.wasSaved : wasSubmitted

  // A 409 means that someone else has saved, and a 404 that they may have deleted a row.
  const kind = failure instanceof SaveError ? failure.kind : undefined
  useEffect(() => {
    if ((kind !== 'conflict' && kind !== 'notFound') || model.isNew) return
    const noteMerge = (): void => setMergedAfter(kind === 'conflict' || model.conflicts.length ? failure : undefined)
    // If this fails too, the save's own failure stays on screen, and the next save tries again.
    ;(reload?.() ?? model.reload({ signal: getSignal() })).then(noteMerge, ignore)
  }, [failure, kind, model, reload, getSignal])

  const wasAsked = !autosaved
  const canAbort = isSubmitting ? !!abortSubmit : isAutosaving
  return useMemo(() => {
    function abort(): void {
      abortSubmit?.()
      abortAutosave()
    }
    return { isSaving, wasSaved, failure, isMerged, wasAsked, canAbort, abort }
  }, [isSaving, wasSaved, failure, isMerged, wasAsked, canAbort, abortSubmit, abortAutosave])
}

function ignore(): void {}
