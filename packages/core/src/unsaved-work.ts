import type { Model } from './model.js'
import { isGone, isSendingChanges } from './sync/outbox/status.js'
import { nodeOf, Topic } from './tree/node.js'

/**
 * Whether closing the page would leave the server with something else than the screen shows. Unlike `isDirty`, it is
 * false once the record is destroyed, and true while an edit that has been taken back is on its way. It is observable.
 * @example if (!hasUnsavedWork(post) || confirm('Leave?')) navigate('/posts')
 */
export function hasUnsavedWork(model: Model): boolean {
  const node = nodeOf(model)
  node.observe(Topic.Status)
  node.root.observe(Topic.Outbox)
  return !isGone(node) && (model.isDirty || isSendingChanges(node))
}
