import type { ModelChange } from 'nestform'
import { coreList, keptRows, placeOf, relationsOf, removedRows, treeOf } from './relations.js'
import { type Row, stateOf } from './state.js'

// To the core, every saved row that leaves is to be destroyed. Here a row that leaves through `reset` is not, and a
// has-one is only with its flag. The marks `isDropped` and `flagged` say which, and must follow the rows about.

/** The rows directly below a model, on screen or not. */
function rowsOf(model: Row): Row[] {
  return relationsOf(model).flatMap((relation) =>
    keptRows(model, relation).concat(relation.many ? coreList(model, relation).removed : []),
  )
}

/** A row that comes back has no mark, unless the same transaction removed it again. */
export function unmarkAdded(change: ModelChange): void {
  if (change.type !== 'add') return
  const place = placeOf(change.row as Row)
  if (!place || place.isRemoved) return
  stateOf(change.row as Row).isDropped = false
  stateOf(place.parent).flagged.delete(place.relation.key)
}

/** Gives a copy that the core made the marks of its original. */
export function copyMarks(from: Row, to: Row): void {
  stateOf(to).isDropped = stateOf(from).isDropped && !!to.parentModel
  const copies = rowsOf(to)
  rowsOf(from).forEach((row, index) => void copyMarks(row, copies[index] as Row))
  for (const relation of relationsOf(from)) {
    const [flagged] = relation.many ? [] : removedRows(from, relation)
    // The core does not hand out the copy of a removed has-one, so it is flagged anew.
    if (flagged) to.set(relation.key, { [flagged.idAttribute]: flagged.id, [relation.flag]: true }, { silent: true })
  }
}

/** Returns a function that puts the subtree's marks back as they are now. */
export function saveMarks(root: Row): () => void {
  const models = treeOf(root).map(stateOf)
  const rows = treeOf(root).flatMap(rowsOf).map(stateOf)
  const flagged = models.map((state) => [state, [...state.flagged]] as const)
  const dropped = rows.map((state) => [state, state.isDropped] as const)
  return () => {
    for (const [state, entries] of flagged) state.flagged = new Map(entries)
    for (const [state, isDropped] of dropped) state.isDropped = isDropped
  }
}
