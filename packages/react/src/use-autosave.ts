import { type Autosave, type AutosaveOptions, autosaveOf, type Model } from 'nestform'
import { useCallback, useEffect } from 'react'
import { useLatest } from './use-latest.js'
import { useWatch } from './use-watch.js'

/** What `useAutosave` returns. */
export interface AutosaveState {
  isSaving: boolean
  /** Why the last request failed. The next edit tries again, unless that could create the record twice. */
  error: Autosave['error']
}

/**
 * Saves when the person pauses. It waits for a running save, for a valid record and for conflicts to be resolved,
 * and never moves the focus. What is unsaved when the component unmounts, or goes on to another record, is saved then.
 * @example const { isSaving, error } = useAutosave(post, { delay: 2000 })
 */
export function useAutosave(model: Model, options: AutosaveOptions = {}): AutosaveState {
  const autosave = autosaveOf(model)
  const latest = useLatest(options, model)
  const { enabled = true } = options
  useEffect(() => (enabled ? autosave.start(latest) : undefined), [autosave, enabled, latest])
  return useWatch(useCallback(() => ({ isSaving: autosave.isSaving, error: autosave.error }), [autosave]))
}
