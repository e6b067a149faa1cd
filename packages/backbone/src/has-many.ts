import { syncAdapterOf } from 'nestform'
import { announceStep, bubble, type Step } from './list-events.js'
import { coreList, type Relation } from './relations.js'
import { difference, isSameOrder, sharedStart, sorted } from './row-order.js'
import { type RowSource, setSource, sourceOf } from './row-sources.js'
import { comparatorOf, type List, type Row, stateOf } from './state.js'
import { afterTransaction, note, takeNote } from './transaction.js'

/** The collection of a has-many. */
export function listOf(model: Row, relation: Relation): List {
  const { lists } = stateOf(model)
  let list = lists.get(relation.key)
  if (!list) {
    const Class = relation.listClass()
    const source = ownedRows(model, relation)
    list = new Class(undefined, { model: relation.rowClass(), '~source': source })
    // The app's own constructor may not have passed the options on.
    if (sourceOf(list) !== source) {
      setSource(list, source)
      list.model = relation.rowClass()
    }
    lists.set(relation.key, list)
  }
  return list
}

/** A has-many, whose rows are the core's. */
function ownedRows(parent: Row, relation: Relation): RowSource {
  const held = coreList(parent, relation)
  /** The rows that its listeners know. */
  let announced: Row[] = []
  /** The rows that server data has changed since. They wait here, as sorting them is a change that reports itself. */
  let merged: Row[] = []
  const announce = (list: List, step: Step): void => {
    const before = announced
    announced = step.rows
    announceStep(list, before, step, (row) => bubble(parent, relation.key, row, step.options))
  }
  const announceCalls = (list: List): void => {
    for (let step = takeNote<Step>(parent, held); step; step = takeNote<Step>(parent, held)) announce(list, step)
  }
  /** Sorting after server data is no edit, or each save would call for another. Equal rows keep their order. */
  const sortAgain = (list: List): void => {
    const served = new Set(held)
    const rows = sorted(list, [...new Set([...announced.filter((row) => served.has(row)), ...served])])
    if (isSameOrder(rows, [...served])) return
    const isSaved = !held.isDirty && rows.every(({ id }) => id !== undefined)
    if (isSaved) syncAdapterOf(parent).confirmRows(relation.name, rows)
    else held.replace(rows)
  }
  return {
    owner: { parent, relation },
    rows: () => held.toArray(),
    arrange(list, step, doomed = []) {
      parent.transaction(() => {
        const known = new Set(doomed.length ? [...held, ...held.removed] : [])
        for (const row of doomed) {
          stateOf(row).isDropped = false
          // It joins the list and leaves it again, unseen, to become a removed row like any other.
          if (!known.has(row)) held.remove(held.add(row))
        }
        const before = held.toArray()
        const { left, joined } = difference(before, step.rows)
        // Replacing the whole would count as loading it, and would make a loop of additions slow.
        for (const row of left) {
          stateOf(row).isDropped = false
          held.remove(row)
        }
        const isNew = new Set(joined)
        for (let index = sharedStart(before, step.rows); index < step.rows.length; index++) {
          const row = step.rows[index] as Row
          if (isNew.has(row)) held.insert(index, row)
          else if (held.at(index) !== row) held.move(held.indexOf(row), index)
        }
        note(parent, held, step)
        // The core reports nothing of a call that changed nothing, and it may have events all the same.
        afterTransaction(() => announceCalls(list))
      })
    },
    catchUp(list, options, served) {
      announceCalls(list)
      if (served) merged = announced.filter((row) => served.has(row)).concat(merged)
      if (served && comparatorOf(list)) sortAgain(list)
      const rows = held.toArray()
      const left = new Set(difference(announced, rows).left)
      const staying = announced.filter((row) => !left.has(row))
      const stayed = [...new Set(merged.splice(0))].filter((row) => !left.has(row))
      announce(list, { rows, options, merged: stayed, isSorted: !isSameOrder(staying, rows) })
    },
  }
}
