import type { Json } from 'nestform'
import { asResponse } from './announce.js'
import { ownValues } from './attributes.js'
import { coreList, keptRows, type Relation, relationsOf, removedRows, stubOf, treeOf } from './relations.js'
import { core, mergeCurrent, type Row, stateOf } from './state.js'

// A submission confirms a whole tree. These move a part of the baseline, by telling `merge` what the server holds.

/** Makes these values the baseline. What was typed over them meanwhile stays, and is no conflict. */
export function confirmValues(model: Row, values: Json): void {
  mergeCurrent(model, values)
  for (const conflict of model.conflicts) {
    if (conflict.model === model && conflict.field && conflict.field in values) conflict.resolve('mine')
  }
}

/** Forgets the rows that have left one relation and for which `isGone` holds. */
export function forgetRows(model: Row, relation: Relation, isGone: (row: Row) => boolean): void {
  const kept = keptRows(model, relation)
  if (!relation.many) {
    const [flagged] = removedRows(model, relation)
    const isCleared = !kept.length && core.isChanged.call(model, relation.name)
    if (isCleared && (!flagged || isGone(flagged))) mergeCurrent(model, { [relation.key]: null })
    return
  }
  const held = coreList(model, relation)
  const { removed } = held
  if (!removed.some(isGone)) return
  const staying = [...kept, ...removed.filter((row) => !isGone(row))]
  asResponse(model, {}, () => {
    // A merge drops only rows of the baseline. Those that came through `set` join it first, which shows them again.
    mergeCurrent(model, { [relation.key]: [...kept, ...removed].flatMap(stubOf) })
    for (const row of removed) held.remove(row)
    mergeCurrent(model, { [relation.key]: staying.flatMap(stubOf) })
  })
}

/** Forgets, at every depth, these removed rows and all that left without being marked for destruction. */
export function forgetRemoved(root: Row, gone: ReadonlySet<Row> = new Set()): void {
  for (const model of treeOf(root)) {
    for (const relation of relationsOf(model)) {
      forgetRows(model, relation, (row) => gone.has(row) || !!stateOf(row).isDropped)
    }
  }
}

export function removedBelow(root: Row): Set<Row> {
  return new Set(treeOf(root).flatMap((model) => relationsOf(model).flatMap((each) => removedRows(model, each))))
}

/**
 * Applies a `sync` event that the app fired: the server has what is on screen. Rows without an id stay new,
 * where `markSaved` would refuse to send them again.
 */
export function confirmByHand(root: Row): void {
  forgetRemoved(root, removedBelow(root))
  for (const model of treeOf(root)) {
    const state = stateOf(model)
    state.syncedEdits = state.edits
    if (!model.isDirty) continue
    const values = ownValues(model)
    for (const relation of relationsOf(model)) {
      const stubs = keptRows(model, relation).flatMap(stubOf)
      if (stubs.length) values[relation.key] = relation.many ? stubs : stubs[0]
    }
    confirmValues(model, values)
  }
}
