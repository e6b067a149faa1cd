import { reaction, when } from 'mobx'
import { type Model, onChange, restoreDraft, serializeDraft } from 'nestform'
import { useCallback, useEffect, useMemo, useState } from 'react'
import { useLatest } from './use-latest.js'

/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything like them. Its methods may be async. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** The options of `useDraft`. */
export interface DraftOptions {
  /** `localStorage` by default. */
  storage?: DraftStorage
  /** The start of the storage key, to which the id is added. By default, `nestform:` and the class's `name`. */
  key?: string
  /** How long after an edit the draft is written, in milliseconds: 300 by default. Leaving the page writes it at once. */
  delay?: number
}

/** What `useDraft` returns. */
export interface DraftState {
  /** Whether the form holds unsaved work that came from a draft. */
  isRestored: boolean
  /** Why the draft could not be read or written. The form works regardless. */
  error: Error | undefined
  /** Calls the model's `undo()`. A model that is then clean has no draft. */
  discard(): void
}

/** A model holds its edits for as long as it lives, so a component that mounts again must not add them again. */
const restored = new WeakSet<Model>()

/**
 * Keeps the model's unsaved work in storage, and restores it when the record is opened again.
 * @example const { isRestored, discard } = useDraft(post)
 */
export function useDraft(model: Model, options: DraftOptions = {}): DraftState {
  const latest = useLatest(options)
  const [restoredInto, setRestoredInto] = useState<Model>()
  const [error, setError] = useState<Error>()
  const { key } = options

  useEffect(() => {
    const prefix = key ?? defaultKey(model)
    const currentKey = (): string => `${prefix}:${model.id ?? 'new'}`
    let storedKey = currentKey()
    let timer: ReturnType<typeof setTimeout> | undefined
    // Merely reading `localStorage` throws where it is blocked.
    const withStorage = (use: (storage: DraftStorage) => Promise<void>): void =>
      void (async () => use(latest.current.storage ?? localStorage))().catch(setError)

    const write = (): void => {
      clearTimeout(timer)
      if (!restored.has(model)) return
      if (!model.isDirty) setRestoredInto(undefined)
      const oldKey = storedKey
      storedKey = currentKey()
      withStorage(async (storage) => {
        await Promise.all([
          oldKey !== storedKey && storage.removeItem(oldKey),
          model.isDirty
            ? storage.setItem(storedKey, JSON.stringify(serializeDraft(model)))
            : storage.removeItem(storedKey),
        ])
        setError(undefined)
      })
    }
    // A clean form must not delete the draft that another tab is keeping.
    const flush = (): void => void (model.isDirty && write())

    withStorage(async (storage) => {
      let draft: string | null | undefined
      try {
        // Awaited even when it is at hand, so that every history has mounted and takes the draft as a step.
        draft = await storage.getItem(storedKey)
        if (restored.has(model)) return
      } finally {
        // Also when it cannot be read: the work to come must still be kept.
        restored.add(model)
      }
      if (!draft) return
      try {
        restoreDraft(model, draft)
      } catch (refusal) {
        // The next keystroke would write over work that a newer release may yet open.
        await storage.setItem(`${storedKey}:refused`, draft)
        await storage.removeItem(storedKey)
        throw refusal
      }
      if (model.isDirty) setRestoredInto(model)
      else await storage.removeItem(storedKey)
    })

    const schedule = (): void => {
      clearTimeout(timer)
      if (model.isDirty) timer = setTimeout(write, latest.current.delay ?? 300)
    }
    const stopEdits = onChange(model, schedule)
    // A save moves the baseline, and so changes the draft, without changing a value.
    const stopSaves = reaction(
      () => [model.isDirty, model.isSaving, model.id].join(),
      () => {
        write()
        // By then the draft can say which rows are on their way.
        if (model.isSaving) schedule()
      },
    )
    globalThis.addEventListener?.('pagehide', flush)
    globalThis.addEventListener?.('visibilitychange', flush)
    return () => {
      stopEdits()
      stopSaves()
      globalThis.removeEventListener?.('pagehide', flush)
      globalThis.removeEventListener?.('visibilitychange', flush)
      clearTimeout(timer)
      flush()
      // Left behind, the draft of a record that is being created would come back as a second one.
      if (model.isSaving) when(() => !model.isSaving, write)
    }
  }, [model, key, latest])

  const discard = useCallback(() => model.undo(), [model])
  const isRestored = restoredInto === model
  return useMemo(() => ({ isRestored, error, discard }), [isRestored, error, discard])
}

function defaultKey(model: Model): string {
  const { name } = serializeDraft(model)
  if (!name) throw new Error('nestform: useDraft needs a key for a class without a name: useDraft(model, { key }).')
  return `nestform:${name}`
}
