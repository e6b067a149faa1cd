import { type Node, Topic } from '../../tree/node.js'
import { overlaps } from './attempt.js'
import { peekOutbox } from './outbox.js'

/** Whether an attempt of unknown outcome may have changed something in the subtree. Unknown is unsaved. */
export function isInDoubt(node: Node): boolean {
  const outbox = peekOutbox(node)
  if (!outbox) return false
  for (const [row, { move }] of outbox.owed) if (move && row.isWithin(node)) return true
  return outbox.unknown.some(([{ sent, changed }]) => changed.has(node) || (changed.size && sent.node.isWithin(node)))
}

/** Whether changes to the subtree are on their way. They may have been taken back since, which leaves it clean. */
export function isSendingChanges(node: Node): boolean {
  const sending = peekOutbox(node)?.inState('sending') ?? []
  return sending.some((attempt) => attempt.changed.size && overlaps(attempt, node))
}

/** Whether the record has been deleted, by itself or with its parent. It reads as a new one then. */
export function isGone(node: Node): boolean {
  return node.isNew && (!node.isAttached || (node.root.isNew && !!peekOutbox(node)?.isDestroyed))
}

/** Whether any request of the tree is under way or waiting. It is observable. */
export function isTreeBusy({ root }: Node): boolean {
  root.observe(Topic.Outbox)
  return !!peekOutbox(root)?.queue.length
}

/** Whether the node is being saved, by itself or as part of an ancestor. */
export function isSaving(node: Node): boolean {
  node.observe(Topic.Status)
  for (let each: Node | undefined = node; each; each = each.parent) each.observe(Topic.Saving)
  return [...(peekOutbox(node)?.saves ?? [])].some((turn) => node.isWithin(turn.node))
}
