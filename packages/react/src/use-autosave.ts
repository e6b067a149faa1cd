import { reaction, untracked, when } from 'mobx'
import { type Model, onChange, type SaveOptions } from 'nestform'
import { useEffect, useMemo, useState } from 'react'
import { useLatest } from './use-latest.js'

/** The options of `useAutosave`. */
export interface AutosaveOptions extends Omit<SaveOptions<Model>, 'signal'> {
  /** How long after the last edit it saves, in milliseconds: 1,000 by default. */
  delay?: number
  /** `false` pauses it. */
  enabled?: boolean
}

/** What `useAutosave` returns. */
export interface AutosaveState {
  isSaving: boolean
  /** Why the last request failed. The next edit tries again. */
  error: Error | undefined
}

/**
 * Saves when the person pauses. It waits for a running save, for a valid record and for conflicts to be resolved,
 * and never moves the focus. Edits that are still waiting when the component unmounts are saved then.
 * @example const { isSaving, error } = useAutosave(post, { delay: 2000 })
 */
export function useAutosave(model: Model, options: AutosaveOptions = {}): AutosaveState {
  const latest = useLatest(options)
  const [isSaving, setSaving] = useState(false)
  const [error, setError] = useState<Error>()
  const { enabled = true } = options

  useEffect(() => {
    if (!enabled) return
    let timer: ReturnType<typeof setTimeout> | undefined
    let isEdited = false
    let isQueued = false
    let isDeleted = false

    const save = async (): Promise<void> => {
      if (isQueued) return
      isQueued = true
      await when(() => !model.isSaving)
      isQueued = isEdited = false
      if (isDeleted || !untracked(() => isReady(model))) return
      const { send, changedOnly } = latest.current
      setSaving(true)
      await model.save({ send, changedOnly }).then(() => setError(undefined), setError)
      setSaving(false)
    }
    const schedule = (): void => {
      clearTimeout(timer)
      timer = setTimeout(save, latest.current.delay ?? 1000)
    }

    const stopEdits = onChange(model, (_, source) => {
      if (source === 'server') return
      isEdited = true
      schedule()
    })
    // Keeping one's own side of a conflict is no edit, but it frees the save.
    const stopConflicts = reaction(() => model.conflicts.length, schedule)
    // A destroyed record is a new one again, which a save would create. A row that its parent keeps is meant to be.
    const stopIds = reaction(
      () => model.id === undefined,
      (isNew) => {
        isDeleted = isNew && model.parentModel?.id === undefined
      },
    )
    if (model.isDirty) schedule()
    return () => {
      stopIds()
      stopEdits()
      stopConflicts()
      clearTimeout(timer)
      if (isEdited && latest.current.enabled !== false) save()
    }
  }, [model, enabled, latest])

  return useMemo(() => ({ isSaving, error }), [isSaving, error])
}

/** A save shows every error, also on a row that the person has only just added. So it waits for a valid record. */
function isReady(model: Model): boolean {
  if (!model.isDirty || model.conflicts.length) return false
  // A server's error may depend on another field than its own, and only a retry can tell.
  return model.isValid || model.errors.all.some((error) => error.source === 'server')
}
