import type { Node } from '../tree/node.js'
import { eachSent } from '../wire/sent-rows.js'
import type { Attempt } from './attempt.js'
import type { RequestOptions } from './http.js'
import { outboxOf } from './outbox.js'
import { SaveError } from './save-error.js'
import { expectNamed, isNeverShown, reloadable, tryReload } from './settle.js'
import type { OpenSubmission } from './submission.js'
import type { Turn } from './turn.js'

/**
 * After a success, reloads once for whatever its response has left open. Returns a row whose move had to wait for
 * this request, and so needs another.
 */
export async function followUp(turn: Turn, saved: OpenSubmission, options: RequestOptions): Promise<Node | undefined> {
  const { node } = turn
  const { attempt } = saved
  const outbox = outboxOf(node)
  const lacksIds = !!outbox.findUnnamed(node)
  const lacksMoves = attempt.moved.size > 0 && outbox.moving.size > 0
  const isIncomplete = saved.needsReload && reloadable(node, options) === node
  // A failure of the reload fails the save only if an id or a move is still unknown after it.
  const cause = lacksIds || lacksMoves || isIncomplete ? await tryReload(turn.join(), options) : undefined
  if (isIncomplete && cause && !isNeverShown(cause)) outboxOf(node).outdated.add(node)
  if (lacksIds) expectNamed(node, cause)
  if (attempt.moved.size) expectMoved(attempt, cause)

  const { postponed } = saved.sent
  const hasNewParent = !!postponed?.parent?.storedIn?.saved.includes(postponed.parent)
  const hasMadeProgress = hasNewParent || attempt.created.size > 0 || attempt.moved.size > 0
  if (postponed && !hasMadeProgress) throw strandedError(postponed)
  return postponed
}

export function strandedError({ label }: Node): SaveError {
  const problem = `the new parent of a row of ${label} is not created. Check rejectIf, when, and the server's reject_if.`
  return new SaveError('badResponse', problem)
}

/** A permit list drops a foreign key in silence, and the next request may destroy the row's old parent. */
function expectMoved({ sent }: Attempt, cause: unknown): void {
  eachSent(sent, ({ lists = [] }) => {
    for (const { list, rows } of lists) {
      if (!rows.some(({ node, isMoved }) => isMoved && !node.isNew && node.storedIn === list)) continue
      const problem = `the server does not show a row of ${list.label} as moved. Check that :${list.relation.options.foreignKey} is permitted.`
      throw new SaveError('badResponse', problem, { cause, mayBeSaved: true })
    }
  })
}
