import type { List, Node } from '../tree/node.js'

// What is remembered of a save whose outcome is unknown, until the server has been asked.

/** By the root of a tree: the node that was being saved, where sending the same again could do harm. */
export const doubtedSaves = new WeakMap<Node, Node>()

/** The new rows that such a save held. They may have been removed from the screen since. */
export const doubtedRows = new WeakMap<List, Node[]>()

/**
 * Rows that the server created, but that could not be told from other people's. One of those may be the row itself,
 * so it stays unsent until the person has removed it or resolved its conflict.
 */
export const unrecognised = new WeakSet<Node>()
