import { makeCallable } from './extend.js'
import { saveMarks } from './marks.js'
import { NestedAttributesModel } from './model.js'
import type { Loose } from './options.js'
import { core, stateOf } from './state.js'

/**
 * A model that can return, with all its rows, to the state that it last stored.
 * @example
 * const post = new (UndoableModel.extend({}))({ title: 'Hello' })
 * post.set('title', 'Oops')
 * post.undo()
 */
export class UndoableModel extends NestedAttributesModel {
  static {
    makeCallable(UndoableModel)
  }

  /** Stores the first state. A subclass that overrides it calls this one, or `undoable()`. */
  override initialize(..._args: Loose[]): void {
    this.undoable()
  }

  /** Stores the state now, and again on each `sync`. */
  undoable(): void {
    // What was typed during the request is not part of what was synced, so `undo` must still take it back.
    stateOf(this).onSync = () => (this.hasChangedSinceSync() ? this.trigger('state:store', this) : this.saveState())
    this.saveState()
  }

  /** Stores the state that `undo` returns to, removed rows included, and fires `state:store`. */
  override saveState(): void {
    const state = stateOf(this)
    core.saveState.call(this)
    state.restoreMarks = saveMarks(this)
    state.syncedEdits = state.edits
    this.trigger('state:store', this)
  }

  /** Returns to the stored state, with the same row objects, and fires `state:restore` on this model alone. */
  override undo(): void {
    const state = stateOf(this)
    state.restoreMarks?.()
    core.undo.call(this)
    state.syncedEdits = state.edits
    this.trigger('state:restore', this)
  }

  /** Whether anything in its subtree has been edited since the last `sync` or `saveState`, and is unsaved. */
  hasChangedSinceSync(): boolean {
    const { edits, syncedEdits } = stateOf(this)
    return this.isDirty && edits !== syncedEdits
  }
}
