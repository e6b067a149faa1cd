import { createAtom, runInAction } from 'mobx'
import { announceStep, type Step } from './list-events.js'
import type { EditOptions } from './options.js'
import { fail } from './problems.js'
import { type Relation, removedRows } from './relations.js'
import { difference } from './row-order.js'
import { type List, type Row, stateOf } from './state.js'

/** Where a collection's rows are. */
export interface RowSource {
  /** Set for a has-many. */
  owner?: { parent: Row; relation: Relation }
  rows(): Row[]
  /** Makes the step's rows the rows, and fires its events. Those in `doomed` are removed, there or not. */
  arrange(list: List, step: Step, doomed?: Row[]): void
  /** Fires the events of what the core has done by itself. After server data, `served` are the models it changed. */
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
