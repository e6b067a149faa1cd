import { untracked } from 'mobx'
import { expectNoMoveAcross } from '../tree/moves.js'
import type { Node } from '../tree/node.js'
import { batch } from '../tree/write.js'
import { readShape } from '../wire/read-shape.js'
import { sentRowOf } from '../wire/sent-rows.js'
import { hasUrl } from '../wire/urls.js'
import { confirmDestroy } from './apply/confirm.js'
import { openConflicts } from './apply/conflicts.js'
import { askGem, canAskGem } from './ask-gem.js'
import { runningSend } from './custom-send.js'
import { awaitingIdProblem, isLostDestroy, markDoubt } from './failures.js'
import { movedUrlOf, possibleUrls } from './get.js'
import { isRedirect, type RequestOptions, readAnswer, request } from './http.js'
import { attemptOf } from './outbox/attempt.js'
import { outboxOf } from './outbox/outbox.js'
import { SaveError, withRecord } from './outbox/save-error.js'
import { Turn } from './outbox/turn.js'
import { setErrors } from './own-transport.js'
import { reloadInTurn } from './reload.js'
import { recordShowing } from './settle.js'
import { expectWritable } from './submission.js'

/** `model.destroy()`. */
export async function destroy(node: Node, options: RequestOptions): Promise<boolean> {
  runningSend(node)?.makeWayFor(outboxOf(node).isCreating(node) ? 'save' : 'destroy')
  const mayBeDoubled = (): boolean => openConflicts(node).some((open) => open.node === node && open.kind === 'doubled')
  const wasAsked = mayBeDoubled()
  // A `send` that has not read the payload may be waiting for this.
  const turn = runningSend(node)?.isRead === false ? new Turn(node).jump() : new Turn(node).join()
  try {
    while (!turn.isDue) await turn.wait(options.signal)
    expectWritable(node)
    expectNoMoveAcross(node, 'destroyed')
    if (canAskGem(node)) await askGem(turn, node, options)
    if (!node.isNew && hasUrl(node) && possibleUrls(node).length > 1) await reloadInTurn(turn, node, options)
    if (outboxOf(node).isCreating(node)) throw new SaveError('badResponse', awaitingIdProblem(node))
    if (mayBeDoubled() && !wasAsked)
      throw new SaveError('conflict', 'the server may have this row, rewritten. Resolve its conflict first.')
    const isDestroyed = node.isNew || (await sendDestroy(turn, options))
    if (isDestroyed) batch(() => confirmDestroy(node), 'server')
    return isDestroyed
  } catch (error) {
    throw withRecord(error, node)
  } finally {
    turn.leave()
  }
}

/** Resolves whether the record is gone. If the server objects, its errors are placed. */
async function sendDestroy(turn: Turn, options: RequestOptions, url?: string): Promise<boolean> {
  const { node } = turn
  let response: Response | undefined
  const json = untracked(() => readShape(node))
  const attempt = attemptOf(sentRowOf(node, { json, isRemoved: true, isChanged: true }))
  outboxOf(node).begin(attempt)
  try {
    if (options['~transport']?.send) return await options['~transport'].send()
    response = await request(node, 'DELETE', options, undefined, url)
    const { isInvalid, body } = await readAnswer(node, response, options)
    if (isInvalid) setErrors(node, body)
    return !isInvalid
  } catch (error) {
    if (isLostDestroy(node, error)) return true
    const doubt = markDoubt(error)
    if (doubt) outboxOf(node).lose(attempt, doubt)
    if (!response || !isRedirect(response)) throw error
    // A redirect follows a success and a refusal alike, so only the server's records can say which it was.
    await reloadInTurn(turn, recordShowing(attempt.sent) ?? node, options).catch(() => {})
    if (node.isNew) return true
    const moved = !url && response.type === 'opaqueredirect' && movedUrlOf(node)
    if (moved) return await sendDestroy(turn, options, moved)
    throw error
  } finally {
    outboxOf(node).end(attempt)
  }
}
