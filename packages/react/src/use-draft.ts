import { type DraftOptions, draftOf, type LeftOutFile, type Model } from 'nestform'
import { useCallback, useEffect } from 'react'
import { useLatest } from './use-latest.js'
import { useWatch } from './use-watch.js'

/** What `useDraft` returns. */
export interface DraftState {
  /** Whether the form holds unsaved work that came from a draft. */
  isRestored: boolean
  /** Whether that work is a new record that was on its way to the server, which may have it already. */
  mayBeSaved?: boolean
  /** The picked files that the draft leaves out. After a restore they are missing, until they are picked again. */
  leftOutFiles?: readonly LeftOutFile[]
  /** Why the draft could not be read or written. The form works regardless. */
  error: Error | undefined
  /** Calls the model's `undo()`, and forgets its lost saves and missing files. A model that is then clean has no draft. */
  discard(): void
}

/**
 * Keeps the model's unsaved work in storage, and restores it when the record is opened again.
 * @example const { isRestored, discard } = useDraft(post)
 */
export function useDraft(model: Model, options: DraftOptions = {}): DraftState {
  const draft = draftOf(model)
  const latest = useLatest(options, model)
  const { key } = options
  useEffect(() => draft.start(() => ({ ...latest(), key })), [draft, key, latest])
  const read = useCallback(() => {
    const { isRestored, mayBeSaved, leftOutFiles, error, discard } = draft
    return { isRestored, mayBeSaved, leftOutFiles, error, discard }
  }, [draft])
  return useWatch(read)
}
