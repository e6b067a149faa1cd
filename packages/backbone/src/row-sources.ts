import { createAtom, runInAction } from 'mobx'
import { noteOptions } from './announce.js'
import type { RowList } from './collection.js'
import type { NestedAttributesModel } from './model.js'
import type { EditOptions } from './options.js'
import { fail } from './problems.js'
import { coreList, type Relation, removedRows } from './relations.js'
import { stateOf } from './state.js'

type Row = NestedAttributesModel

/** Where a collection's rows are. */
export interface RowSource {
  /** Set for a has-many. */
  owner?: { parent: Row; relation: Relation }
  rows(): Row[]
  /** The rows that come back when one with their id is added. */
  spare(): Row[]
  /** Makes `rows` the rows. Those in `doomed` are removed, whether they were there or not. */
  arrange(rows: Row[], doomed: Row[], options: EditOptions): void
}

const sources = new WeakMap<RowList, RowSource>()

export function setSource(list: RowList, source: RowSource): void {
  sources.set(list, source)
}

export function sourceOf(list: RowList): RowSource {
  return sources.get(list) as RowSource
}

export function isList(value: unknown): value is RowList {
  return sources.has(value as RowList)
}

/** How many rows two lists begin with in common. Skipping them keeps an append cheap. */
function sharedStart(before: Row[], after: Row[]): number {
  const index = before.findIndex((row, place) => row !== after[place])
  return index < 0 ? before.length : index
}

/** The rows that only one of two lists has. */
export function difference(before: Row[], after: Row[]): { left: Row[]; joined: Row[] } {
  const start = sharedStart(before, after)
  const [was, is] = [new Set(before.slice(start)), new Set(after.slice(start))]
  return { left: [...was].filter((row) => !is.has(row)), joined: [...is].filter((row) => !was.has(row)) }
}

/** A has-many, whose rows are the core's. */
export function ownedRows(parent: Row, relation: Relation): RowSource {
  const list = coreList(parent, relation)
  return {
    owner: { parent, relation },
    rows: () => list.toArray(),
    spare: () => list.removed,
    arrange(rows, doomed, options) {
      parent.transaction(() => {
        const known = new Set(doomed.length ? [...list, ...list.removed] : [])
        for (const row of doomed) {
          stateOf(row).isDropped = false
          if (known.has(row)) continue
          // It joins the list and leaves it again, unseen, to become a removed row like any other.
          list.remove(list.add(row))
          noteOptions(parent, row, { silent: true })
          noteOptions(parent, row, { silent: true })
        }
        const before = list.toArray()
        const { left, joined } = difference(before, rows)
        // Replacing the whole would count as loading it, and would make a loop of additions slow.
        for (const row of left) {
          stateOf(row).isDropped = false
          list.remove(row)
        }
        const isNew = new Set(joined)
        for (let index = sharedStart(before, rows); index < rows.length; index++) {
          const row = rows[index] as Row
          if (isNew.has(row)) list.insert(index, row)
          else if (list.at(index) !== row) list.move(list.indexOf(row), index)
        }
        for (const row of [...left, ...joined]) noteOptions(parent, row, options)
      })
    },
  }
}

/** The `deletedModels` of a has-many. */
export function deletedRows(list: RowList): RowSource {
  const rows = (): Row[] => {
    const { owner } = sourceOf(list)
    return owner ? removedRows(owner.parent, owner.relation) : []
  }
  return {
    rows,
    spare: () => [],
    arrange(next) {
      const { left, joined } = difference(rows(), next)
      if (joined.length) fail('deletedModels cannot be added to. Remove the row from its collection instead.')
      for (const row of left) stateOf(row).isDropped = true
    },
  }
}

/** A collection without a parent only points at its models, so that they stay free to join one. */
export function looseRows(list: RowList, first: Row[] = []): RowSource {
  const atom = createAtom('nestform collection')
  let held = first
  for (const row of held) stateOf(row).holders.add(list)
  return {
    rows() {
      atom.reportObserved()
      return [...held]
    },
    spare: () => [],
    arrange(rows, _, options) {
      const { left, joined } = difference(held, rows)
      held = [...rows]
      for (const row of left) stateOf(row).holders.delete(list)
      for (const row of joined) stateOf(row).holders.add(list)
      runInAction(() => atom.reportChanged())
      if (options.silent) return
      for (const row of left) row.trigger('remove', row, list, options)
      for (const row of joined) row.trigger('add', row, list, options)
    },
  }
}
