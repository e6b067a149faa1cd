import type { Json } from '../schema/json.js'
import type { Id, Server } from '../schema/options.js'
import type { List, Node } from '../tree/node.js'
import type { Values } from '../tree/values.js'

/** One model as it was sent. Errors and responses are read against this, whatever has happened since. */
export interface SentRow {
  node: Node
  /** The id that it had. A row that is destroyed loses its own. */
  id?: Id | undefined
  json: Json
  isNew: boolean
  isRemoved: boolean
  /** Whether the server will see anything to save in it, at any depth. */
  isChanged: boolean
  /** Whether a list of ids changed in it, at any depth. */
  hasLinks?: boolean
  /** Whether it is in the payload. Under `changedOnly` a row may be known and not sent. */
  isSent: boolean
  /** Whether the request holds only `changes`, and leaves the model's other edits unsaved. */
  isPartial?: boolean
  /** The values that differed from the baseline, and will be the baseline if the save succeeds. */
  changes?: Values
  /** The values of the baseline that those were to replace. A draft does not keep them. */
  before?: Values
  /** The members of a new row that were left out, since they are hidden. */
  withheld?: string[]
  /** Whether it goes with the id of another parent. */
  isMoved?: boolean
  /** Whether its move or removal must wait for another request. */
  isPostponed?: boolean
  lists?: SentList[]
}

export interface SentList {
  list: List
  /** In payload order. */
  rows: SentRow[]
  /** The rows on screen. */
  screenRows: readonly Node[]
  /** The rows of the baseline. */
  baselineRows: readonly Node[]
  /** Whether the rows, or anything in them, differed from the baseline. */
  isDirty?: boolean
}

/** A `SentRow` that says nothing about its model, but for `more`. */
export function sentRowOf(node: Node, more?: Partial<SentRow>): SentRow {
  return { node, json: {}, isNew: false, isRemoved: false, isChanged: false, isSent: false, ...more }
}

export function eachSent(row: SentRow, visit: (row: SentRow) => void): void {
  visit(row)
  if (row.lists) for (const list of row.lists) for (const child of list.rows) eachSent(child, visit)
}

/**
 * Rails numbers its errors by load order when the association is preloaded and by payload order when it is not.
 * Sending saved rows in load order, removed ones in their place, and then the new ones, makes the two agree.
 */
export function payloadOrder(list: List, server: Server): readonly Node[] {
  const rows = orderOfAll(list, server)
  // A moved row goes under the parent that the server has it under.
  return list.relation.moveKey ? rows.filter((row) => row.storedIn === list) : rows
}

function orderOfAll(list: List, server: Server): readonly Node[] {
  if (server.removedRows === 'last') return [...list.rows, ...list.removed, ...list.saved.filter((row) => row.home)]
  if (!list.changed && list.saved.length === list.rows.length) return list.saved
  const others = list.removedUnlisted.length ? list.removed.concat(list.rows) : list.rows
  return list.saved.concat(others.filter((row) => !list.hasSaved(row))).filter((row) => row.kept || !row.isNew)
}
