// A file of its own, so that a page with autosave does not load the code that restores a draft.
import type { Node } from '../tree/node.js'
import { watch } from '../tree/write.js'

const untouched = new WeakSet<Node>()

/** Whether all of a record's work has come from a draft, and the person has done nothing since. */
export function isUntouchedDraft(node: Node): boolean {
  return untouched.has(node) || (!!node.parent && isUntouchedDraft(node.parent))
}

export function markUntouched(node: Node): void {
  untouched.add(node)
  const stop = watch(node, {
    changed(_, origin) {
      if (origin === 'draft' || origin === 'server') return
      untouched.delete(node)
      stop()
    },
  })
}
