import type { Node } from '../tree/node.js'
import { type Doubt, outboxOf } from './outbox/outbox.js'
import { SaveError } from './outbox/save-error.js'

/** Returns what a failure leaves unknown, if anything, and then sets `mayBeSaved` on a `SaveError`. */
export function markDoubt(error: unknown, isAppsOwn = false): Doubt | undefined {
  const doubt = doubtAfter(error, isAppsOwn)
  if (doubt && error instanceof SaveError) error.mayBeSaved = true
  return doubt
}

function doubtAfter(error: unknown, isAppsOwn: boolean): Doubt | undefined {
  const isOurs = error instanceof SaveError
  const { kind, name, code, status: own, response } = Object(error)
  const status = Number(response?.status ?? own) || 0
  // Any other error of ours is a mistake in the set-up, found before anything was sent.
  if ((!isOurs && !isAppsOwn) || (status >= 400 && status < 500)) return undefined
  // Rails answers 500 also when the view fails after the commit. A higher status is a proxy's that has stopped waiting.
  const hasGivenUp = kind === 'aborted' || status > 500 || /abort|timed?out|cancel/i.test(`${name} ${code}`)
  return hasGivenUp ? 'running' : 'unanswered'
}

/** Whether a 404 means that a `destroy()` whose answer was lost has arrived. */
export function isLostDestroy(node: Node, error: unknown): boolean {
  const isMissing = error instanceof SaveError && error.kind === 'notFound'
  return isMissing && outboxOf(node).unknown.some(([{ sent }]) => sent.node === node && sent.isRemoved)
}

export function mayExistError(): SaveError {
  const problem = 'this record may have been created already, so it is not saved again until the person asks.'
  return new SaveError('network', problem, { mayBeSaved: true })
}

export function awaitingIdProblem(row: Node): string {
  const wayOut =
    row.awaitingId === 'ambiguous'
      ? 'Remove it if it is on screen twice, or else resolve its conflict.'
      : 'Render the saved record, with its rows and their ids, and reload().'
  return `${row.label} was saved, but its new id is unknown, and saving again would double it. ${wayOut}`
}
