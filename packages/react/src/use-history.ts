import { createHistory, type History, type HistoryOptions, type Model } from 'nestform'
import { useMemo } from 'react'
import { useLastingEffect } from './use-lasting-effect.js'
import { useSnapshot, Watch } from './watch.js'

/** What `useHistory` returns. */
export type HistoryHandle = Omit<History, 'dispose'>

/** A toolbar and a keyboard shortcut must step through the same history, which lasts while either is there. */
const shared = new WeakMap<Model, { history?: History; users: number }>()

/** Keeps the model's history until the returned function is called. */
function hold(model: Model): () => void {
  const entry = shared.get(model) ?? { users: 0 }
  shared.set(model, entry)
  entry.users++
  return () => {
    if (--entry.users) return
    entry.history?.dispose()
    shared.delete(model)
  }
}

class HistoryWatch extends Watch<HistoryHandle> {
  private release: (() => void) | undefined

  constructor(
    private readonly model: Model,
    private readonly limit: number | undefined,
  ) {
    super()
  }

  private readonly undo = (): void => shared.get(this.model)?.history?.undo()
  private readonly redo = (): void => shared.get(this.model)?.history?.redo()

  protected read(): HistoryHandle {
    const history = shared.get(this.model)?.history
    return { canUndo: !!history?.canUndo, canRedo: !!history?.canRedo, undo: this.undo, redo: this.redo }
  }

  protected isSame(a: HistoryHandle, b: HistoryHandle): boolean {
    return a.canUndo === b.canUndo && a.canRedo === b.canRedo
  }

  protected override mounted(isMounted: boolean): void {
    const { model, limit } = this
    this.release?.()
    this.release = isMounted ? hold(model) : undefined
    const entry = isMounted && shared.get(model)
    if (entry) entry.history ??= createHistory(model, { limit })
    this.refresh()
  }
}

/**
 * Step-by-step undo and redo, recorded from the moment that the component mounts.
 * @example
 * const { undo, canUndo } = useHistory(post)
 * return <button type="button" onClick={undo} disabled={!canUndo}>Undo</button>
 */
export function useHistory(model: Model, { limit }: HistoryOptions = {}): HistoryHandle {
  useLastingEffect(() => hold(model), [model])
  return useSnapshot(useMemo(() => new HistoryWatch(model, limit), [model, limit]))
}
