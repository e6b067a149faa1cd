import { type Model, type ModelChange, onChange } from 'nestform'
import { listOf } from './has-many.js'
import { bubbleAbove } from './list-events.js'
import { unmarkAdded } from './marks.js'
import { type EditOptions, isEqual } from './options.js'
import { relationOf, relationsOf, rootOf, treeOf } from './relations.js'
import { sourceOf } from './row-sources.js'
import { type Row, stateOf } from './state.js'
import { takeNote } from './transaction.js'

/** A response that a tree is taking in. That may take several merges, whose events fire as one at the end. */
interface Receipt {
  root: Model
  options: EditOptions
  /** The changes in the subtree of each model, while they are held back. */
  held: Map<Row, ModelChange[]> | undefined
}

const receipts: Receipt[] = []

function receiptOf(model: Row): Receipt | undefined {
  return receipts.findLast(({ root }) => root === rootOf(model))
}

/** Applies a response. What an `initialize` or a listener sets meanwhile is no edit since the sync. */
export function asResponse<T>(model: Row, options: EditOptions, apply: () => T): T {
  if (receiptOf(model)?.held) return apply()
  const held = new Map<Row, ModelChange[]>()
  const receipt: Receipt = { root: rootOf(model), options, held }
  receipts.push(receipt)
  try {
    const result = apply()
    receipt.held = undefined
    for (const [each, changes] of held) announce(each, changes, true)
    announceIds(model)
    return result
  } finally {
    receipts.pop()
  }
}

/** Turns the core's changes into events, whoever made them: old code, an input, a history or a response. */
export function startAnnouncing(model: Row): void {
  const state = stateOf(model)
  state.id = model.id
  for (const list of state.lists.values()) sourceOf(list).catchUp?.(list, { silent: true })
  onChange(model, (changes, source) => {
    const receipt = receiptOf(model)
    if (source !== 'server' && !receipt) state.edits++
    // A history may redo the step that took the row away, and must then find its mark.
    if (source !== 'history') for (const change of changes) if (change.model === model) unmarkAdded(change)
    if (receipt?.held) receipt.held.set(model, (receipt.held.get(model) ?? []).concat(changes))
    else announce(model, changes, source === 'server')
  })
}

/** The core does not count a new id as a change, so call this after whatever may have brought one. */
export function announceIds(root: Row): void {
  for (const model of treeOf(root)) if (stateOf(model).id !== model.id) announce(model, [])
}

/** Empties `changed` as a `set` begins, unless that is inside one of the model's listeners, which may yet read it. */
export function forgetChanged(model: Row): void {
  const state = stateOf(model)
  if (!state.isChanging) Object.assign(state, { changed: {}, before: {} })
}

/** What one batch did to one attribute. */
interface Edit {
  from: unknown
  options: EditOptions
}

/** Fires a model's events for changes in its subtree. Those of its rows are theirs to fire. */
function announce(model: Row, changes: ModelChange[], isServed = false): void {
  const served = isServed ? new Set(changes.map((change) => change.model)) : undefined
  const state = stateOf(model)
  const fallback = receiptOf(model)?.options ?? {}
  const edits = new Map<string, Edit>()
  const lists = new Set(served ? relationsOf(model).filter(({ many }) => many) : [])
  const hasOnes = new Map<string, Row>()
  const noteEdit = (key: string, subject: unknown, from: unknown): void => {
    const edit = { from, options: fallback, ...takeNote<Partial<Edit>>(model, subject) }
    edits.set(key, { ...edit, from: (edits.get(key) ?? edit).from })
  }
  if (state.id !== model.id) noteEdit(model.idAttribute, model.idAttribute, state.id)
  state.id = model.id

  // All options are taken before any listener runs, as a listener may add more.
  for (const change of changes.filter((each) => each.model === model)) {
    const relation = relationsOf(model).find(({ name }) => name === change.field)
    if (change.type === 'set') noteEdit(change.field, change.field, change.from)
    else if (relation?.many) lists.add(relation)
    else if (relation && 'row' in change) {
      const row = change.row as Row
      noteEdit(relation.key, row, change.type === 'remove' ? row : undefined)
      hasOnes.set(relation.key, row)
    }
  }

  // The merges of one response may undo each other. But the core also says null for what was not there.
  for (const [key, { from }] of served ? edits : [])
    if (from !== null && isEqual(from, model.get(key))) edits.delete(key)

  for (const relation of lists) {
    const list = listOf(model, relation)
    sourceOf(list).catchUp?.(list, fallback, served)
  }
  if (edits.size) announceEdits(model, edits, hasOnes)
}

function announceEdits(model: Row, edits: Map<string, Edit>, hasOnes: Map<string, Row>): void {
  const state = stateOf(model)
  const changed = Object.fromEntries([...edits.keys()].map((key) => [key, model.get(key)]))
  const before = Object.fromEntries([...edits].map(([key, { from }]) => [key, from]))
  const loud = [...edits].filter(([, { options }]) => !options.silent)
  const id = edits.get(model.idAttribute)
  Object.assign(state, { changed, before, isChanging: true })
  try {
    // Backbone's collections index their models by it, so it cannot be silenced.
    if (id) model.trigger('changeId', model, id.from, id.options)
    for (const [key, { options }] of loud) {
      const row = hasOnes.get(key)
      if (row && !options.clear) model.trigger('nested:change', row, options)
    }
    for (const [key, { options }] of loud) model.trigger(`change:${key}`, model, model.get(key), options)
    const options = loud[0]?.[1].options
    if (!options) return
    model.trigger('change', model, options)
    if (options.clear || loud.some(([key]) => !relationOf(model, key))) bubbleAbove(model, model, options)
  } finally {
    state.isChanging = false
  }
}
