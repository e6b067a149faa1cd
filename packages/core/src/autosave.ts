import { createAtom, reaction, runInAction, untracked, when } from 'mobx'
import { onChange } from './changes.js'
import { isUntouchedDraft } from './drafts/untouched.js'
import type { Model } from './model.js'
import { canAskGem } from './sync/ask-gem.js'
import { mayExistError } from './sync/failures.js'
import { isGone, isTreeBusy } from './sync/outbox/status.js'
import type { SaveOptions } from './sync/save.js'
import { mayExist } from './sync/settle.js'
import { type Node, nodeOf } from './tree/node.js'

/** How a record saves by itself. */
export interface AutosaveOptions extends Omit<SaveOptions<Model>, 'signal'> {
  /** How long after the last edit it saves, in milliseconds: 1,000 by default. */
  delay?: number
  /** `false` pauses it. */
  enabled?: boolean
  /** Gives each save a signal that aborts it: `() => AbortSignal.timeout(10_000)`. */
  getSignal?(): AbortSignal | undefined
  /** Called after each save that succeeds. */
  onSuccess?(model: Model): void
  /** Called when a save fails, also after the form has gone. The model still holds the edits. */
  onError?(error: Error, model: Model): void
}

/** Saves one record when the person pauses. Its state is observable. */
export interface Autosave {
  readonly isSaving: boolean
  /** Why the last request failed. The next edit tries again, unless that could create the record twice. */
  readonly error: Error | undefined
  /**
   * Follows the record's edits. `options` is asked each time that they are needed. Returns a function that stops it,
   * and saves what is still unsaved.
   */
  start(options?: () => AutosaveOptions): () => void
}

const savers = new WeakMap<Node, Saver>()

/**
 * A record's autosave. `useAutosave` is built on it.
 * @example const stop = autosaveOf(post).start(() => ({ delay: 2000 }))
 */
export function autosaveOf(model: Model): Autosave {
  const node = nodeOf(model)
  const saver = savers.get(node) ?? new Saver(model)
  savers.set(node, saver)
  return saver
}

/** Whether an autosave is under way, or waits for another save. It is observable. */
export function isAutosaving(node: Node): boolean {
  return !!savers.get(node)?.state.isRunning
}

/** Forgets a save that is waiting to begin. */
export function dropAutosave(node: Node): void {
  const saver = savers.get(node)
  if (saver) saver.isWanted = false
}

interface State extends Pick<Autosave, 'isSaving' | 'error'> {
  isRunning: boolean
}

class Saver implements Autosave {
  private readonly atom = createAtom('nestform autosave')
  private current: State = { isRunning: false, isSaving: false, error: undefined }
  private options: () => AutosaveOptions = () => ({})
  private users = 0
  isWanted = false
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly model: Model) {}

  get state(): State {
    this.atom.reportObserved()
    return this.current
  }

  get isSaving(): boolean {
    return this.state.isSaving
  }

  get error(): Error | undefined {
    return this.state.error
  }

  start(options: () => AutosaveOptions = () => ({})): () => void {
    const { model } = this
    const schedule = (): void => {
      clearTimeout(this.timer)
      this.timer = setTimeout(() => this.run(), options().delay ?? 1000)
    }
    this.options = options
    // A component that mounts again at once has not left.
    if (!this.users++) this.isWanted = false
    let stops = [
      onChange(model, (_, source) => source !== 'server' && schedule()),
      // Keeping one's own side of a conflict is no edit, but it frees the save.
      reaction(() => model.conflicts.length, schedule),
      // A late success leaves work that no edit has announced.
      reaction(
        () => model.isDirty,
        (isDirty) => isDirty && !this.current.isSaving && schedule(),
      ),
    ]
    if (model.isDirty) schedule()
    return () => {
      if (!stops.length) return
      for (const stop of stops) stop()
      stops = []
      if (--this.users) return
      clearTimeout(this.timer)
      this.run()
    }
  }

  private async run(): Promise<void> {
    this.isWanted = true
    if (this.current.isRunning) return
    this.report({ isRunning: true })
    // A request that is ahead may leave nothing to save, or a conflict.
    const isIdle = (): boolean => !this.model.isSaving && !isTreeBusy(nodeOf(this.model))
    while (this.isWanted) {
      await when(isIdle)
      if (!this.isWanted || !untracked(isIdle)) continue
      this.isWanted = false
      await this.save()
    }
    this.report({ isRunning: false })
  }

  /** A save shows every error, also on a row that the person has only just added. So it waits for a valid record. */
  private isReady(): boolean {
    const { model } = this
    const node = nodeOf(model)
    if (this.options().enabled === false || !model.isDirty || model.conflicts.length || isGone(node)) return false
    // Opening a form is no wish to create what was once abandoned in it.
    if (node.isNew && isUntouchedDraft(node)) return false
    // A server's error may depend on another field than its own, and only a retry can tell.
    return model.isValid || model.errors.all.some((error) => error.source === 'server')
  }

  private async save(): Promise<void> {
    const { model } = this
    const node = nodeOf(model)
    const { send, changedOnly, getSignal, onSuccess, onError } = this.options()
    try {
      if (!untracked(() => this.isReady())) return
      if (mayExist(node) && !canAskGem(node)) return this.report({ error: this.current.error ?? mayExistError() })
      this.report({ isSaving: true })
      const isSaved = await model.save({ send, changedOnly, signal: getSignal?.() })
      this.report({ isSaving: false, error: undefined })
      if (isSaved) queueMicrotask(() => onSuccess?.(model))
    } catch (error) {
      this.report({ isSaving: false, error: error as Error })
      // What this throws is the app's own, and must not end the autosave.
      queueMicrotask(() => onError?.(error as Error, model))
    }
  }

  private report(state: Partial<State>): void {
    this.current = { ...this.current, ...state }
    runInAction(() => this.atom.reportChanged())
  }
}
