import { type Id, Model } from 'nestform'
import type { RowList } from './collection.js'
import type { NestedAttributesModel } from './model.js'
import type { Attributes } from './options.js'

/** The core's methods, to call on a model whose class has its own under the same names. */
export const core: Model = Model.prototype

/** Tells the core what the server holds. This layer orders its own requests, so its data is never old. */
export function mergeCurrent(model: Model, json: unknown): void {
  core.merge.call(model, json, { force: true })
}

/** What this layer remembers of a model. Its values and rows are in the core, and nowhere else. */
export interface State {
  /** The collection of each has-many, by key. */
  lists: Map<string, RowList>
  /** The collections without a parent that hold it. */
  holders: Set<RowList>
  /** The has-ones that were removed through their destroy flag, by key. */
  flagged: Map<string, NestedAttributesModel>
  /** Whether it left its list through `reset`, `unset` or `clear`, which destroy nothing. */
  isDropped?: boolean
  /** The defaults of a row that the core made. They are read through, as writing them would be an edit. */
  defaults?: Attributes
  /** The `collection` that the app gave it. */
  collection?: RowList | undefined
  /** The id that its listeners know. */
  id?: Id | undefined
  /** How many edits its subtree has had, and how many of them the last sync covered. */
  edits: number
  syncedEdits: number
  /** Whether the `sync` event that is firing answers a request of ours. */
  isAnswering?: boolean
  /** Puts the marks of its subtree back as they were at the last `saveState`. */
  restoreMarks?: () => void
  /** Runs before the listeners of a `sync` event. It is not one of them, so that `off()` leaves it. */
  onSync?: () => void
  /** Whether a save may have created or destroyed rows, or raised a `lock_version`, without our knowing. */
  isInDoubt?: boolean
}

const states = new WeakMap<object, State>()

export function stateOf(model: NestedAttributesModel): State {
  let state = states.get(model)
  if (!state) {
    state = { lists: new Map(), holders: new Set(), flagged: new Map(), edits: 0, syncedEdits: 0 }
    states.set(model, state)
  }
  return state
}

/** Whether it is a model of this layer. Each has a state from its constructor on. */
export function isModel(value: unknown): value is NestedAttributesModel {
  return states.has(value as object)
}
