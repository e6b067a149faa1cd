import { syncAdapterOf } from 'nestform'
import { coreList, keptRows, type Relation, relationsOf, removedRows, treeOf } from './relations.js'
import { core, type Row, stateOf } from './state.js'

// To the core, a removal stays until a save has sent it. Here a `sync` ends it too, and a `reset` never makes one.

/** Forgets the rows that have left one relation without being marked for destruction, and those that are `ended`. */
export function forgetRows(model: Row, relation: Relation, ended?: ReadonlySet<Row>): void {
  const isOver = (row: Row): boolean => !!ended?.has(row) || !!stateOf(row).isDropped
  if (relation.many) {
    const rows = coreList(model, relation).removed.filter(isOver)
    if (rows.length) syncAdapterOf(model).forgetRemoved(relation.name, rows)
    return
  }
  const [flagged] = removedRows(model, relation)
  const isCleared = !keptRows(model, relation).length && core.isChanged.call(model, relation.name)
  if (isCleared && (!flagged || isOver(flagged))) syncAdapterOf(model).forgetRemoved(relation.name)
}

/** The same at every depth. */
export function forgetRemoved(root: Row, ended?: ReadonlySet<Row>): void {
  for (const model of treeOf(root)) for (const relation of relationsOf(model)) forgetRows(model, relation, ended)
}

export function removedBelow(root: Row): Set<Row> {
  return new Set(treeOf(root).flatMap((model) => relationsOf(model).flatMap((each) => removedRows(model, each))))
}

/**
 * Applies a `sync` event that the app fired: the server has what is on screen. Rows without an id stay new,
 * where `markSaved` would refuse to send them again.
 */
export function confirmByHand(root: Row): void {
  if (root.isDirty) syncAdapterOf(root).confirmScreen()
  for (const state of treeOf(root).map(stateOf)) state.syncedEdits = state.edits
}
