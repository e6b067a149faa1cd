import type { Node } from '../tree/node.js'
import { awaitingIdProblem } from './failures.js'
import { reloadable } from './get.js'
import type { RequestOptions } from './http.js'
import { type Debts, outboxOf } from './outbox/outbox.js'
import { SaveError } from './outbox/save-error.js'
import type { Turn } from './outbox/turn.js'
import { clearReloadDebts, type Reloaded, reloadNearest } from './reload.js'

/** The record whose reload would pay a row's debts, as far as a save of `saved` has to care. */
function payerOf(row: Node, { id, move, values, copies }: Partial<Debts>, saved: Node): Node | undefined {
  // Only the model that was saved is sure to hold both the old parent and the new.
  if (move) return move
  if (id && row.isWithin(saved) && (row.kept || id !== 'ambiguous')) return saved
  return (values || copies) && row
}

export function hasDebts(saved: Node): boolean {
  return [...outboxOf(saved).owed].some(([row, debts]) => payerOf(row, debts, saved))
}

/**
 * Reloads for all that is owed, and each record at most once. It runs after every save, and again before the next if
 * that has failed. Resolves the last failure, if there was one. What is still owed then is the caller's to judge.
 */
export async function payDebts(turn: Turn, options: RequestOptions): Promise<Reloaded> {
  const outbox = outboxOf(turn.node)
  const tried = new Set<Node | undefined>()
  let failure: Reloaded = {}
  // A reload takes out of the map whatever it pays, so the loop does not come to that.
  for (const [row, debts] of outbox.owed) {
    const payer = reloadable(payerOf(row, debts, turn.node), options)
    if (payer && !tried.has(payer)) {
      const reloaded = await reloadNearest(turn.join(), payer, options)
      tried.add(payer).add(reloaded.shown)
      if (!reloaded.shown) failure = reloaded
    }
    // Values that the server cannot show are not worth a request before each save.
    if (!failure.isOutage) clearReloadDebts(row)
  }
  return failure
}

/** A row that the server has created, and whose id is unknown, must not be sent as new again. */
export function expectIds(within: Node, cause: unknown): void {
  const row = outboxOf(within).findAwaitingId(within)
  if (row) throw new SaveError('badResponse', awaitingIdProblem(row), { cause, mayBeSaved: true })
}
