import type { Node } from '../tree/node.js'
import { validateTree } from '../validation/validate.js'
import { withRootKey } from '../wire/members.js'
import { serverOf } from '../wire/rails.js'
import { eachSent, type SentRow } from '../wire/sent-rows.js'
import { type Open, openConflicts } from './apply/conflicts.js'
import { CustomSend, type Outgoing, runningSend } from './custom-send.js'
import { expectIds, hasDebts, payDebts } from './debts.js'
import { markDoubt } from './failures.js'
import type { RequestOptions } from './http.js'
import { untilAborted } from './outbox/abort.js'
import { outboxOf } from './outbox/outbox.js'
import { SaveError, withRecord } from './outbox/save-error.js'
import { isGone } from './outbox/status.js'
import { Turn } from './outbox/turn.js'
import { sendSave } from './send-save.js'
import { mustSettle, settle } from './settle.js'
import { expectWritable, type OpenSubmission, openSubmission, type SubmitOptions } from './submission.js'

/** The options of `save`. */
export interface SaveOptions<Row = unknown> extends RequestOptions, SubmitOptions {
  /**
   * Makes the request in place of nestform. Return the `Response`, axios' response or the saved record's JSON, or
   * else report the outcome through `model.markSaved` or `model.setErrors`.
   */
  send?(outgoing: Outgoing<Row>): unknown
}

/** A row that moves to a new parent, out of a removed one, takes three requests. The rest are for edits made meanwhile. */
const MOST_REQUESTS = 5

/** `model.save()`: take a turn, settle what is unknown, validate, send, and follow up. */
export async function save(node: Node, options: SaveOptions): Promise<boolean> {
  expectWritable(node)
  const { send, signal } = options
  if (!send && serverOf(node).rootKey) withRootKey(node, {})
  runningSend(node)?.makeWayFor(send ? 'send' : 'save')
  const atCall = { conflicts: new Set(openConflicts(node)), isGone: isGone(node) }
  const turn = new Turn(node).join()
  outboxOf(node).failure = undefined
  turn.showSaving(true)
  try {
    for (let requests = 1; ; requests++) {
      // Nothing is awaited unless it must be, so that the request holds what was on screen at the call.
      do {
        while (!turn.isDue) await turn.wait(signal)
        if (mustSettle(node)) await settle(turn, options)
        if (turn.hasArrived) return true
        if (turn.discarded) return false
        expectNoSurprise(node, atCall)
        const isTransported = !!options['~transport']?.send && !send
        const isValid = isTransported || validateTree(node, () => !turn.discarded)
        if (!(typeof isValid === 'boolean' ? isValid : await untilAborted(isValid, signal))) return false
      } while (!turn.isDue)
      if (turn.discarded) return false
      if (turn.isRevoked) throw new SaveError('aborted', 'another form has opened the draft of this record.')
      if (signal?.aborted)
        throw new SaveError('aborted', 'the save was aborted before it was sent.', { cause: signal.reason })

      const result = await submit(turn, options)
      if (typeof result === 'boolean') return result
      if (requests === MOST_REQUESTS) throw noParentError(result)
      turn.join()
    }
  } catch (error) {
    if (turn.discarded && error === turn.discarded) return false
    if (error instanceof SaveError) outboxOf(node).noteFailure(error)
    throw withRecord(error, node)
  } finally {
    turn.showSaving(false)
    turn.leave()
  }
}

/** What happened while a save waited must not be overridden by it. */
function expectNoSurprise(node: Node, atCall: { conflicts: Set<Open>; isGone: boolean }): void {
  if (isGone(node) && !atCall.isGone)
    throw new SaveError('notFound', 'the record was deleted before this save was sent.')
  // A save keeps the person's side of each conflict that was open when they asked for it. A newer one they have not seen.
  if (openConflicts(node).some((conflict) => !atCall.conflicts.has(conflict))) {
    throw new SaveError('conflict', 'the record has changed on the server. Resolve its conflicts and save again.')
  }
}

/** Makes one request. Resolves whether the record is saved, or else a row that had to wait for another. */
async function submit(turn: Turn, options: SaveOptions): Promise<boolean | Node> {
  const { node } = turn
  const custom = options.send && new CustomSend(turn, options)
  const { changedOnly, params, '~transport': transport } = options
  let submission: OpenSubmission | undefined
  let isSaved: boolean
  try {
    if (custom) isSaved = await custom.run(options.send as (outgoing: Outgoing) => unknown)
    else if (transport?.send) {
      isSaved = await transport.send((only, isSingular) => {
        submission = openSubmission(node, { only, isSingular, canReload: true, unapplied: transport.unapplied })
        return submission
      })
    } else {
      const key = serverOf(node)['~protocol']?.idempotencyKey()
      submission = openSubmission(node, { changedOnly, params, key, canReload: true })
      await sendSave(submission, options)
      isSaved = submission.outcome === 'saved'
    }
  } catch (error) {
    const failed = custom?.submission ?? submission
    const doubt = failed && !failed.outcome && markDoubt(error, !!custom)
    if (doubt) failed.lose(doubt)
    else failed?.withdraw()
    failed?.success.finish()
    throw error
  }

  const made = custom?.submission ?? submission
  return made?.outcome === 'saved' ? followUp(turn, made, options) : isSaved
}

/** After a success, reloads for whatever its answer has left open. That failing fails the save only for an id or a move. */
async function followUp(turn: Turn, saved: OpenSubmission, options: RequestOptions): Promise<boolean | Node> {
  const { node } = turn
  const { attempt, success } = saved
  const { error } = hasDebts(node) ? await payDebts(turn, options) : { error: undefined }
  success.finish()
  expectIds(node, error)
  if (attempt.moved.size) expectMoved(attempt.sent, error)
  if (success.isPartlyMissing) return false

  const { postponed } = saved.sent
  const hasNewParent = !!postponed?.parent?.storedIn?.hasSaved(postponed.parent)
  const hasMadeProgress = hasNewParent || attempt.created.size > 0 || attempt.moved.size > 0
  if (postponed && !hasMadeProgress) throw noParentError(postponed)
  return postponed ?? true
}

function noParentError({ label }: Node): SaveError {
  const problem = `the new parent of a row of ${label} is not created. Check rejectIf, when, and the server's reject_if.`
  return new SaveError('badResponse', problem)
}

/** A permit list drops a foreign key in silence, and the next request may destroy the row's old parent. */
function expectMoved(sent: SentRow, cause: unknown): void {
  eachSent(sent, ({ lists = [] }) => {
    for (const { list, rows } of lists) {
      if (!rows.some(({ node, isMoved }) => isMoved && !node.isNew && node.storedIn === list)) continue
      const problem = `the server does not show a row of ${list.label} as moved. Check that :${list.relation.options.foreignKey} is permitted.`
      throw new SaveError('badResponse', problem, { cause, mayBeSaved: true })
    }
  })
}
