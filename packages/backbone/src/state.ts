import { type Id, Model } from 'nestform'
import type { Events } from './events.js'
import type { Attributes, Comparator, EditOptions, Loose, RowOptions, SerializeOptions, Syncing } from './options.js'

/** What the files below model.ts need of a `NestedAttributesModel`. */
export type Row = RowMembers & Syncing & Model

interface RowMembers {
  readonly attributes: Attributes
  idAttribute: string
  validationError: Loose
  collection: List | undefined
  isNew(): boolean
  get(key: string): Loose
  set(key: string, value: unknown, options?: EditOptions): unknown
  set(attributes: Attributes, options?: EditOptions): unknown
  clone(): Row
  save(attributes: null, options: Attributes): unknown
  toJSON(options?: SerializeOptions): Attributes
  stopListening: Events['stopListening']
}

export type RowClass<Instance = Row> = new (attributes?: Attributes, options?: EditOptions) => Instance

/** What the files below collection.ts need of a `Collection`. */
export interface List extends Syncing {
  model: RowClass
  readonly models: Row[]
  get(wanted: Loose): Row | undefined
  set(rows: Loose, options?: RowOptions): unknown
  add(rows: Loose, options?: RowOptions): unknown
  remove(rows: Loose, options?: EditOptions): unknown
  reset(rows?: Loose, options?: RowOptions): unknown
  toJSON(options?: SerializeOptions): Attributes[]
}

/** The core's methods, to call on a model whose class has its own under the same names. */
export const core: Model = Model.prototype

export function comparatorOf(list: List): Comparator<Row> | undefined {
  return Reflect.get(list, 'comparator') || undefined
}

/** What this layer remembers of a model. Its values, rows and requests are in the core, and nowhere else. */
export interface State {
  /** The collection of each has-many, by key. */
  lists: Map<string, List>
  /** The has-manys that were unset, and that the JSON leaves out while they are empty. */
  unset: Set<string>
  /** The collections without a parent that hold it. */
  holders: Set<List>
  /** The has-ones that were removed through their destroy flag, by key. */
  flagged: Map<string, Row>
  /** Whether it left its list through `reset`, `unset` or `clear`, which destroy nothing. */
  isDropped?: boolean
  /** Whether it has left the screen through a `destroy` that still waits its turn. */
  awaitsDestroy?: boolean
  /** The defaults of a row that the core made. They are read through, as writing them would be an edit. */
  defaults?: Attributes
  /** Read in place of the core's values: those of a save with `wait` while it is written, and a destroyed root's id. */
  overlay?: Attributes | undefined
  /** The `collection` that it was given. */
  collection?: List | undefined
  /** The id that its listeners know. */
  id?: Id | undefined
  /** What the last `set` changed, and what those attributes were before it. The first values count as no `set`. */
  changed: Attributes
  before?: Attributes
  /** Whether its change events are firing. */
  isChanging?: boolean
  /** How many edits its subtree has had, and how many of them the last sync covered. */
  edits: number
  syncedEdits: number
  /** Whether the `sync` event that is firing answers a request of ours. */
  isAnswering?: boolean
  /** Puts the marks of its subtree back as they were at the last `saveState`. */
  restoreMarks?: () => void
  /** Runs before the listeners of a `sync` event. It is not one of them, so that `off()` leaves it. */
  onSync?: () => void
}

const states = new WeakMap<object, State>()

export function stateOf(model: Row): State {
  let state = states.get(model)
  if (!state) {
    const marks = { unset: new Set<string>(), flagged: new Map() }
    state = { ...marks, lists: new Map(), holders: new Set(), changed: {}, edits: 0, syncedEdits: 0 }
    states.set(model, state)
  }
  return state
}

/** Whether it is a model of this layer. Each has a state from its constructor on. */
export function isModel(value: unknown): value is Row {
  return states.has(value as object)
}
