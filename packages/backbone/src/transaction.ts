import { core, type Row } from './state.js'

// The core reports an edit that was made in a listener or a transaction after the call has returned.
// So what its events need to know waits here, under the model or collection and the subject that it is about.
let notes = new WeakMap<object, Map<unknown, unknown[]>>()

/** Keeps a note for the events of an edit. Returns a function that withdraws it, if nothing changed. */
export function note(target: object, subject: unknown, content: object): () => void {
  const bySubject = notes.get(target) ?? new Map<unknown, unknown[]>()
  const queue = bySubject.get(subject) ?? []
  notes.set(target, bySubject.set(subject, queue))
  queue.push(content)
  return () => void queue.pop()
}

/** The oldest note, which is gone afterwards. */
export function takeNote<Content>(target: object, subject: unknown): Content | undefined {
  const bySubject = notes.get(target)
  const content = bySubject?.get(subject)?.shift()
  if (!bySubject?.get(subject)?.length) bySubject?.delete(subject)
  return content as Content | undefined
}

/** For the edits of a constructor, which are never reported. */
export function discardNotes(target: object): void {
  notes.delete(target)
}

let waiting: (() => void)[] | undefined

/** For what a rollback could not take back: events, and server data. */
export function afterTransaction(run: () => void): void {
  if (waiting) waiting.push(run)
  else run()
}

/** The core's `transaction`, followed by what had to wait for its end. */
export function transact<T>(model: Row, run: () => T): T {
  const own: (() => void)[] = []
  const result = core.transaction.call(model, () => {
    const outer = waiting
    waiting = own
    try {
      return run()
    } catch (error) {
      notes = new WeakMap()
      throw error
    } finally {
      waiting = outer
    }
  })
  own.forEach(afterTransaction)
  return result as T
}
