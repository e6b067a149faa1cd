import { createHistory, type History, type HistoryOptions, type Model } from 'nestform'
import { useMemo } from 'react'
import { useSnapshot, Watch } from './watch.js'

/** What `useHistory` returns. */
export type HistoryHandle = Omit<History, 'dispose'>

/** A toolbar and a keyboard shortcut must step through the same history, which lasts while either is mounted. */
const shared = new WeakMap<Model, { history: History; users: number }>()

class HistoryWatch extends Watch<HistoryHandle> {
  constructor(
    private readonly model: Model,
    private readonly limit: number | undefined,
  ) {
    super()
  }

  private readonly undo = (): void => shared.get(this.model)?.history.undo()
  private readonly redo = (): void => shared.get(this.model)?.history.redo()

  protected read(): HistoryHandle {
    const history = shared.get(this.model)?.history
    return { canUndo: !!history?.canUndo, canRedo: !!history?.canRedo, undo: this.undo, redo: this.redo }
  }

  protected isSame(a: HistoryHandle, b: HistoryHandle): boolean {
    return a.canUndo === b.canUndo && a.canRedo === b.canRedo
  }

  protected override mounted(isMounted: boolean): void {
    const { model, limit } = this
    const entry = shared.get(model) ?? { history: createHistory(model, { limit }), users: 0 }
    shared.set(model, entry)
    entry.users += isMounted ? 1 : -1
    this.refresh()
    if (entry.users) return
    entry.history.dispose()
    shared.delete(model)
  }
}

/**
 * Step-by-step undo and redo, recorded from the moment that the component mounts.
 * @example
 * const { undo, canUndo } = useHistory(post)
 * return <button type="button" onClick={undo} disabled={!canUndo}>Undo</button>
 */
export function useHistory(model: Model, { limit }: HistoryOptions = {}): HistoryHandle {
  return useSnapshot(useMemo(() => new HistoryWatch(model, limit), [model, limit]))
}
