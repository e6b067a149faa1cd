import { groupBy } from '../schema/json.js'
import type { Id } from '../schema/options.js'
import { canMove } from './moves.js'
import { type List, NO_ROWS, type Node, Topic } from './node.js'
import { versions } from './row-index.js'
import { type Rows, sameRows, without } from './row-order.js'
import { noteDetached } from './stored-files.js'
import { newValues } from './values.js'
import { refresh, write } from './write.js'

/** Records what the server holds for a field, and leaves the value on screen alone. */
export function setBaseline(node: Node, name: string, stored: unknown): void {
  if (node.baseline[name] === stored) return
  node.base ??= newValues(node.values)
  node.base[name] = stored
  // Dirty state looks through the values' keys.
  if (!(name in node.values)) node.values[name] = undefined
  node.notify(name)
  refresh(node)
}

/** Takes the server's value, on screen and as the baseline. */
export function takeValue(node: Node, name: string, stored: unknown): void {
  const from = node.values[name]
  if (from !== stored) write({ node, name, from, to: stored, taken: true })
  setBaseline(node, name, stored)
}

/** Records which rows the server holds, and leaves the rows on screen alone. */
export function setBaselineRows(list: List, saved: readonly Node[], order: readonly Node[]): void {
  // Rows that are not the baseline's are edited in place, and an attempt may still hold the old baseline.
  if (list.rows !== order && (list.rows === list.baselineRows || list.rows === list.saved)) list.rows = [...list.rows]
  if (list.relation.moveKey) for (const row of list.saved) if (row.home === list) row.home = undefined
  if (!sameRows(list.saved, saved)) versions.savedRows++
  list.saved = saved
  list.baselineRows = order
  for (const row of list.relation.links ? NO_ROWS : saved) {
    if (row.owner === list) row.home = undefined
    else if (canMove(row, list)) row.home = list
    else list.own(row)
  }
  if (list.removedUnlisted.length)
    list.removedUnlisted = without(list.removedUnlisted, saved).filter((row) => !row.isNew)
  list.node.notify(list.relation.name)
  refresh(list.node, list)
}

export function setId(node: Node, id: Id | undefined): void {
  node.id = id
  versions.ids++
  node.root.outbox?.clearDebt(node, 'id')
  node.notify(Topic.Status)
  node.bubble(Topic.Tree)
}

/** The server no longer has these records, so they are new ones again, and so is everything that they own. */
export function forget(rows: Rows): void {
  const movedTo = new Set<List>()
  const visit = (node: Node): void => {
    for (const { name } of node.schema.fields) noteDetached(node, name)
    setId(node, undefined)
    takeValue(node, node.schema.lock.name, undefined)
    if (node.home && node.owner) movedTo.add(node.owner)
    for (const list of node.lists) {
      if (list.relation.links || list.relation.options.inline) continue
      for (const row of new Set([...list.saved, ...list.removedUnlisted, ...list.rows]))
        if (row.storedIn === list) visit(row)
      setBaselineRows(list, NO_ROWS, list.baselineRows)
    }
  }
  rows.forEach(visit)
  // A row that was moved and then removed counted as removed from its new list too.
  for (const list of movedTo) setBaselineRows(list, list.saved, list.baselineRows)
}

/** Forgets rows and takes them out of their lists' baselines, so that no removal is left to send. */
export function disown(rows: Rows): void {
  const byList = groupBy(rows, (row) => row.storedIn)
  forget(rows)
  for (const [list, gone] of byList) {
    if (list) setBaselineRows(list, without(list.saved, gone), without(list.baselineRows, gone))
  }
}
