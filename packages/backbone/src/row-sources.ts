import { createAtom, runInAction } from 'mobx'
import { announceStep, bubble, type Step } from './list-events.js'
import type { EditOptions } from './options.js'
import { fail } from './problems.js'
import { coreList, type Relation, removedRows, stubOf } from './relations.js'
import { difference, isSameOrder, sharedStart, sorted } from './row-order.js'
import { comparatorOf, type List, mergeCurrent, type Row, stateOf } from './state.js'
import { afterTransaction, note, takeNote } from './transaction.js'

/** Where a collection's rows are. */
export interface RowSource {
  /** Set for a has-many. */
  owner?: { parent: Row; relation: Relation }
  rows(): Row[]
  /** Makes the step's rows the rows, and fires its events. Those in `doomed` are removed, there or not. */
  arrange(list: List, step: Step, doomed?: Row[]): void
  /** Fires the events of what the core has done to the rows by itself, as for an undo. After server data, `served` are the models that it changed. */
  catchUp?(list: List, options: EditOptions, served?: ReadonlySet<unknown>): void
}

const sources = new WeakMap<List, RowSource>()

export function setSource(list: List, source: RowSource): void {
  sources.set(list, source)
}

export function sourceOf(list: List): RowSource {
  return sources.get(list) as RowSource
}

export function isList(value: unknown): value is List {
  return sources.has(value as List)
}

/** The collection of a has-many. */
export function listOf(model: Row, relation: Relation): List {
  const { lists } = stateOf(model)
  let list = lists.get(relation.key)
  if (!list) {
    const Class = relation.listClass()
    list = new Class(undefined, { model: relation.rowClass(), source: ownedRows(model, relation) })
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
    if (isSaved) mergeCurrent(parent, { [relation.key]: rows.flatMap(stubOf) })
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

/** The `deletedModels` of a has-many. */
export function deletedRows(of: List): RowSource {
  const rows = (): Row[] => {
    const { owner } = sourceOf(of)
    return owner ? removedRows(owner.parent, owner.relation) : []
  }
  return {
    rows,
    arrange(_, step) {
      const { left, joined } = difference(rows(), step.rows)
      if (joined.length) fail('deletedModels cannot be added to. Remove the row from its collection instead.')
      for (const row of left) stateOf(row).isDropped = true
    },
  }
}

/** A collection without a parent only points at its models, so that they stay free to join one. */
export function looseRows(): RowSource {
  const atom = createAtom('nestform collection')
  let held: Row[] = []
  return {
    rows() {
      atom.reportObserved()
      return [...held]
    },
    arrange(list, step) {
      const before = held
      const { left, joined } = difference(before, step.rows)
      held = [...step.rows]
      for (const row of left) stateOf(row).holders.delete(list)
      for (const row of joined) stateOf(row).holders.add(list)
      runInAction(() => atom.reportChanged())
      announceStep(list, before, step)
    },
  }
}
