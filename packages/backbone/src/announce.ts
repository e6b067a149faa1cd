import { type Model, type ModelChange, onChange } from 'nestform'
import { bubbleAbove } from './list-events.js'
import { unmarkAdded } from './marks.js'
import type { EditOptions } from './options.js'
import { coreList, type Relation, relationOf, relationsOf, rootOf, stubOf, treeOf } from './relations.js'
import { isSameOrder, sorted } from './row-order.js'
import { listOf, sourceOf } from './row-sources.js'
import { comparatorOf, mergeCurrent, type Row, stateOf } from './state.js'
import { takeNote } from './transaction.js'

/** The trees that are taking in a response, each with the options of its request. */
const receiving: { root: Model; options: EditOptions }[] = []

/** Applies a response. What an `initialize` or a listener sets meanwhile follows from it, and is no edit since the sync. */
export function asResponse(model: Row, options: EditOptions, apply: () => void): void {
  receiving.push({ root: rootOf(model), options })
  try {
    apply()
    announceIds(model)
  } finally {
    receiving.pop()
  }
}

/** The options of the request whose response the model's tree is taking in, if there is one. */
function responseOptions(model: Row): EditOptions | undefined {
  return receiving.findLast(({ root }) => root === rootOf(model))?.options
}

/** Turns the core's changes into events, whoever made them: old code, an input, a history or a response. */
export function startAnnouncing(model: Row): void {
  const state = stateOf(model)
  state.id = model.id
  for (const list of state.lists.values()) sourceOf(list).catchUp?.(list, { silent: true })
  onChange(model, (changes, source) => {
    if (source !== 'server' && !responseOptions(model)) state.edits++
    const own = changes.filter((change) => change.model === model)
    // A history may redo the step that took the row away, and must then find its mark.
    if (source !== 'history') own.forEach(unmarkAdded)
    if (source === 'server') for (const relation of relationsOf(model)) keepSorted(model, relation)
    if (own.length) announce(model, own)
  })
}

/** Sorts a has-many again after server data. That is no edit, or each save would call for another. */
function keepSorted(model: Row, relation: Relation): void {
  const list = relation.many ? listOf(model, relation) : undefined
  if (!list || !comparatorOf(list)) return
  const held = coreList(model, relation)
  const rows = sorted(list, list.models)
  if (isSameOrder(rows, list.models)) return
  const isSaved = !held.isDirty && rows.every(({ id }) => id !== undefined)
  if (isSaved) mergeCurrent(model, { [relation.key]: rows.flatMap(stubOf) })
  else held.replace(rows)
}

/** The core does not count a new id as a change, so call this after whatever may have brought one. */
export function announceIds(root: Row): void {
  for (const model of treeOf(root)) if (stateOf(model).id !== model.id) announce(model, [])
}

/** Begins a `set`, which has changed nothing until it says otherwise. One inside a listener adds its own later. */
export function forgetChanged(model: Row): void {
  const state = stateOf(model)
  if (!state.isChanging) Object.assign(state, { changed: {}, before: {} })
}

/** What one batch did to one attribute. */
interface Edit {
  from: unknown
  options: EditOptions
}

function announce(model: Row, changes: ModelChange[]): void {
  const state = stateOf(model)
  const fallback = responseOptions(model) ?? {}
  const edits = new Map<string, Edit>()
  const lists = new Set<Relation>()
  const hasOnes = new Map<string, Row>()
  const noteEdit = (key: string, subject: unknown, from: unknown): void => {
    const edit = { from, options: fallback, ...takeNote<Partial<Edit>>(model, subject) }
    edits.set(key, { ...edit, from: (edits.get(key) ?? edit).from })
  }
  if (state.id !== model.id) noteEdit(model.idAttribute, model.idAttribute, state.id)
  state.id = model.id

  // All options are taken before any listener runs, as a listener may add more.
  for (const change of changes) {
    const relation = relationsOf(model).find(({ name }) => name === change.field)
    if (change.type === 'set') noteEdit(change.field, change.field, change.from)
    else if (relation?.many) lists.add(relation)
    else if (relation && 'row' in change) {
      const row = change.row as Row
      noteEdit(relation.key, row, change.type === 'remove' ? row : undefined)
      hasOnes.set(relation.key, row)
    }
  }

  for (const list of [...lists].map((relation) => listOf(model, relation))) sourceOf(list).catchUp?.(list, fallback)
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
