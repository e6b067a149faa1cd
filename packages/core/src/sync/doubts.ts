import type { List, Node } from '../tree/node.js'
import { sameRows } from '../tree/row-order.js'
import { newValues, type Values } from '../tree/values.js'
import { eachSent, type SentRow } from '../wire/sent-rows.js'

/**
 * What was sent by the saves of a tree whose outcome is unknown. Data that is merely merged may be older than they
 * are, so this is kept until a reload or a successful save.
 */
export interface Doubt {
  /** The node that was being saved, if saving again unasked could give a double, a 404 or a 409, or leave out an undo. */
  risky?: Node
  /** The changes of each row. Where the server has the same, the save has arrived. */
  values: Map<Node, Values>
  /** The rows that had no id. They may have been removed from the screen since. */
  added: Map<List, Set<Node>>
  /** The rows that were to be destroyed. They may have been restored since. */
  removed: Set<Node>
  /** The lists that were changed, with the rows that they were to have. */
  lists: Map<List, readonly Node[]>
}

const doubts = new WeakMap<Node, Doubt>()

export function doubtOf(node: Node): Doubt | undefined {
  return doubts.get(node.root)
}

export function noteDoubt(top: SentRow, changedOnly: boolean): void {
  const { root } = top.node
  const doubt: Doubt = doubts.get(root) ?? {
    values: new Map(),
    added: new Map(),
    removed: new Set(),
    lists: new Map(),
  }
  doubts.set(root, doubt)
  let isRisky = changedOnly
  eachSent(top, ({ node, isNew, isRemoved, changes, lists }) => {
    const { owner, stage, values, schema } = node
    isRisky ||= isRemoved || !!stage || values[schema.lock.name] !== undefined
    if (isRemoved) doubt.removed.add(node)
    else if (changes) doubt.values.set(node, newValues(changes))
    if (owner && (stage || (isNew && owner.relation.options.inline)))
      doubt.added.set(owner, (doubt.added.get(owner) ?? new Set()).add(node))
    for (const { list, order } of lists ?? []) {
      const { links, many, twin, options } = list.relation
      if (options.inline || sameRows(order, list.order)) continue
      doubt.lists.set(
        list,
        order.filter((row) => row.stage || !row.isNew),
      )
      // A foreign key that is not a field is sent only while it differs from the baseline.
      isRisky ||= links && !many && !twin
    }
  })
  if (isRisky) doubt.risky = (doubt.risky ?? top.node) === top.node ? top.node : root
}

/** The server has said how things stand with `node`. */
export function settleDoubt(node: Node): void {
  if (!node.owner) doubts.delete(node)
  const doubt = doubtOf(node)
  if (!doubt) return
  if (doubt.risky?.isWithin(node)) doubt.risky = undefined
  for (const rows of [doubt.values, doubt.removed])
    for (const row of rows.keys()) if (row.isWithin(node)) rows.delete(row)
  for (const lists of [doubt.added, doubt.lists])
    for (const list of lists.keys()) if (list.node.isWithin(node)) lists.delete(list)
}

/**
 * Rows that the server created, but that could not be told from other people's. One of those may be the row itself,
 * so it stays unsent until the person has removed it or resolved its conflict.
 */
export const unrecognised = new WeakSet<Node>()

/** A row that the server has created, and whose id we are still to learn. Sending it again would double it. */
export function isUnnamed(row: Node): boolean {
  return row.stage === 'created' && (row.kept || !unrecognised.has(row))
}
