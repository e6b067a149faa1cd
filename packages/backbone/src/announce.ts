import { type Model, type ModelChange, onChange } from 'nestform'
import { unmarkAdded } from './marks.js'
import type { NestedAttributesModel } from './model.js'
import type { EditOptions } from './options.js'
import { placeOf, type Relation, relationOf, relationsOf, rootOf, treeOf } from './relations.js'
import { stateOf } from './state.js'

type Row = NestedAttributesModel

// The core reports an edit that was made in a listener or a transaction after the call has returned.
// So the call's options wait here, under the attribute or the row that they are about.
let waiting = new WeakMap<Row, Map<string | Row, EditOptions[]>>()

/** Keeps the options of an edit for its events. Returns a function that withdraws them, if nothing changed. */
export function noteOptions(model: Row, subject: string | Row, options: EditOptions): () => void {
  const notes = waiting.get(model) ?? new Map<string | Row, EditOptions[]>()
  const queue = notes.get(subject) ?? []
  waiting.set(model, notes.set(subject, queue))
  queue.push(options)
  return () => void queue.pop()
}

/** For edits that will never be reported: those of one model's constructor, or all after a rollback. */
export function discardOptions(model?: Row): void {
  if (model) waiting.delete(model)
  else waiting = new WeakMap()
}

function takeOptions(model: Row, subject: string | Row): EditOptions {
  const notes = waiting.get(model)
  const options = notes?.get(subject)?.shift()
  if (!notes?.get(subject)?.length) notes?.delete(subject)
  return options ?? {}
}

/** The roots of the trees that are taking in a response. */
const receiving: Model[] = []

/** Applies a response. What an `initialize` or a listener sets meanwhile follows from it, and is no edit since the sync. */
export function asResponse(model: Row, apply: () => void): void {
  receiving.push(rootOf(model))
  try {
    apply()
  } finally {
    receiving.pop()
  }
}

/** Turns the core's changes into events, whoever made them: old code, an input, a history or a response. */
export function startAnnouncing(model: Row): void {
  const state = stateOf(model)
  state.id = model.id
  onChange(model, (changes, source) => {
    if (source !== 'server' && !(receiving.length && receiving.includes(rootOf(model)))) state.edits++
    const own = changes.filter((change) => change.model === model)
    // A history may redo the step that took the row away, and must then find its mark.
    if (source !== 'history') own.forEach(unmarkAdded)
    if (own.length) announce(model, own)
  })
}

/** The core does not count a new id as a change, so call this after whatever may have brought one. */
export function announceIds(root: Row): void {
  for (const model of treeOf(root)) if (stateOf(model).id !== model.id) announce(model, [])
}

function announce(model: Row, changes: ModelChange[]): void {
  const state = stateOf(model)
  const attributes = new Map<string, EditOptions>()
  const moves: [Relation, 'add' | 'remove', Row, EditOptions][] = []
  const sorted = new Set<Relation>()
  if (state.id !== model.id) attributes.set(model.idAttribute, takeOptions(model, model.idAttribute))
  state.id = model.id

  // All options are taken before any listener runs, as a listener may add more.
  for (const change of changes) {
    const relation = relationsOf(model).find(({ name }) => name === change.field)
    if (change.type === 'set') attributes.set(change.field, takeOptions(model, change.field))
    else if (relation && 'row' in change) {
      const row = change.row as Row
      const options = takeOptions(model, row)
      moves.push([relation, change.type, row, options])
      if (!relation.many) attributes.set(relation.key, options)
    } else if (relation) sorted.add(relation)
  }

  for (const [relation, type, row, options] of moves) {
    if (options.silent) continue
    if (relation.many) {
      const list = state.lists.get(relation.key)
      row.trigger(type, row, list, options)
      bubble(model, relation, row, options)
    } else if (type === 'add' || !model.get(relation.key)) {
      // Its `change:<key>` follows with the attributes.
      model.trigger('nested:change', row, options)
      bubbleAbove(model, row, options)
    }
  }
  for (const { key } of sorted) state.lists.get(key)?.trigger('sort', state.lists.get(key), {})

  const loud = [...attributes].filter(([, options]) => !options.silent)
  for (const [key, options] of loud) model.trigger(`change:${key}`, model, model.get(key), options)
  const options = loud[0]?.[1]
  if (!options) return
  model.trigger('change', model, options)
  if (loud.some(([key]) => !relationOf(model, key))) bubbleAbove(model, model, options)
}

/** Tells `parent` and each of its ancestors that something happened to `concerned`, in or below `relation`. */
export function bubble(parent: Row, { key }: Relation, concerned: Row, options: EditOptions): void {
  parent.trigger('nested:change', concerned, options)
  parent.trigger(`change:${key}`, concerned, parent.get(key), options)
  bubbleAbove(parent, concerned, options)
}

function bubbleAbove(row: Row, concerned: Row, options: EditOptions): void {
  const place = placeOf(row)
  if (place && !place.isRemoved) bubble(place.parent, place.relation, concerned, options)
}
