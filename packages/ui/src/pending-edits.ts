import type { Model } from 'nestform'

/** How long a submit waits for a search, in milliseconds. An edit that comes later is kept, and is left unsaved. */
const PATIENCE = 5000

const pending = /* @__PURE__ */ new Map<Promise<unknown>, Model>()

/** Notes an edit that waits for a search: a person may type a title and click Save before the server has found it. */
export function notePending<Result>(model: Model, edit: Promise<Result>): Promise<Result> {
  pending.set(edit, model)
  return edit.finally(() => pending.delete(edit))
}

/** Resolves once those in the record are made. It is nothing if there are none. */
export function pendingEdits(record: Model): Promise<unknown> | undefined {
  const isInside = (model: Model | undefined): boolean => !!model && (model === record || isInside(model.parentModel))
  const edits = [...pending].flatMap(([edit, model]) => (isInside(model) ? [edit] : []))
  if (!edits.length) return undefined
  return Promise.race([Promise.allSettled(edits), new Promise((resolve) => setTimeout(resolve, PATIENCE))])
}
