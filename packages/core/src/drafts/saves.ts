import type { Node } from '../tree/node.js'

/** How many saves of the node have succeeded, by itself or as part of an ancestor. */
export function savesOf(node: Node): number {
  return (node.saveCount ?? 0) + (node.parent ? savesOf(node.parent) : 0)
}
