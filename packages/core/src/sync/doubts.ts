import type { List, Node } from '../tree/node.js'
import type { Values } from '../tree/values.js'
import type { SentRow } from '../wire/sent-rows.js'

// What is remembered of a save whose outcome is unknown, until the server has been asked.

/** By the root of a tree: the node that was being saved, where sending the same again could do harm. */
export const doubtedSaves = new WeakMap<Node, Node>()

/** The new rows that such a save held. They may have been removed from the screen since. */
export const doubtedRows = new WeakMap<List, Node[]>()

/** The changes that it sent for a saved row. Where the server has the same, the save has arrived. */
export const doubtedValues = new WeakMap<Node, Values>()

/** The rows that it asked to destroy. They may have been restored since. */
export const doubtedRemovals = new WeakSet<Node>()

/**
 * Rows that the server created, but that could not be told from other people's. One of those may be the row itself,
 * so it stays unsent until the person has removed it or resolved its conflict.
 */
export const unrecognised = new WeakSet<Node>()

/** A row that the server has created, and whose id we are still to learn. Sending it again would double it. */
export function isUnnamed(row: Node): boolean {
  return row.stage === 'created' && (row.kept || !unrecognised.has(row))
}

export function noteDoubt({ node, isNew, isRemoved, changes }: SentRow): void {
  const { owner, stage } = node
  if (isRemoved) doubtedRemovals.add(node)
  else if (!isNew && changes) doubtedValues.set(node, changes)
  else if (stage && owner) doubtedRows.get(owner)?.push(node) ?? doubtedRows.set(owner, [node])
}
