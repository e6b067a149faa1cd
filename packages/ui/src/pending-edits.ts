import type { Model } from 'nestform'

/** How long a submit waits for a search, in milliseconds. An edit that comes later is kept, and is left unsaved. */
const PATIENCE = 5000

interface PendingEdit {
  model: Model
  made: Promise<unknown>
  isWanted: boolean
}

const pending = /* @__PURE__ */ new Set<PendingEdit>()

/**
 * Runs an edit that waits for a search: a person may type a title and click Save before the server has found it.
 * `make` must change nothing unless the edit `isWanted` still.
 */
export function runPending<Result>(model: Model, make: (isWanted: () => boolean) => Promise<Result>): Promise<Result> {
  const edit = { model, isWanted: true } as PendingEdit
  const made = make(() => edit.isWanted)
  pending.add(Object.assign(edit, { made }))
  return made.finally(() => pending.delete(edit))
}

function editsIn(record: Model): PendingEdit[] {
  const isInside = (model: Model | undefined): boolean => !!model && (model === record || isInside(model.parentModel))
  return [...pending].filter(({ model, isWanted }) => isWanted && isInside(model))
}

/** Waits for those in the record, and resolves false if they have been dropped. It is nothing if there are none. */
export function pendingEdits(record: Model): Promise<boolean> | undefined {
  const edits = editsIn(record)
  if (!edits.length) return undefined
  const made = Promise.allSettled(edits.map((edit) => edit.made))
  const waited = Promise.race([made, new Promise((resolve) => setTimeout(resolve, PATIENCE))])
  return waited.then(() => edits.every(({ isWanted }) => isWanted))
}

export function dropPendingEdits(record: Model): void {
  for (const edit of editsIn(record)) edit.isWanted = false
}
