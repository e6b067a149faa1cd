import type { Node } from '../tree/node.js'
import { batch } from '../tree/write.js'
import { confirmDestroy } from './apply/confirm.js'
import { receive } from './apply/receive.js'
import { askGem, canAskGem } from './ask-gem.js'
import { runningSend } from './custom-send.js'
import { isLostDestroy } from './failures.js'
import { get, isNeverShown, reloadable } from './get.js'
import { type Answer, type RequestOptions, readRecord } from './http.js'
import { SOURCES } from './judge/sources.js'
import { mergeInTurn, takeAppData } from './merge-in-turn.js'
import type { Attempt } from './outbox/attempt.js'
import { outboxOf } from './outbox/outbox.js'
import { withRecord } from './outbox/save-error.js'
import { isGone } from './outbox/status.js'
import { Turn } from './outbox/turn.js'

/** `model.reload()`. */
export async function reload(node: Node, options: RequestOptions): Promise<void> {
  runningSend(node)?.makeWayFor('reload')
  const send = runningSend(node)
  const transport = options['~transport']
  if (send && !transport) {
    // The app's own `send` may be waiting for this, so only the merge waits for the outcome of the save.
    const answer = await get(node, options)
    if (runningSend(node) === send) {
      const theirs = readRecord(node, answer)
      return mergeInTurn(node, (except) => takeAppData(node, theirs, except))
    }
  }
  // A `send` that has not read the payload may be waiting for this.
  const turn = transport && send?.isRead === false ? new Turn(node).jump() : new Turn(node).join()
  try {
    if (!transport?.send) return await reloadInTurn(turn, node, options)
    while (!turn.isDue) await turn.wait(options.signal)
    await transport.send()
  } catch (error) {
    throw withRecord(error, node)
  } finally {
    turn.leave()
  }
}

export async function reloadInTurn(turn: Turn, node: Node, options: RequestOptions): Promise<void> {
  let answer: Answer
  let over: Attempt[]
  // The app's own submission may jump the queue, and the answer is then perhaps from before it.
  do {
    while (!turn.isDue) await turn.wait(options.signal)
    if (canAskGem(node)) await askGem(turn, node, options)
    turn.overtakenBy.clear()
    over = noLongerRunning(node)
    answer = await get(node, options).catch((error: unknown) => {
      if (isLostDestroy(node, error)) batch(() => confirmDestroy(node), 'server')
      throw error
    })
  } while (!turn.isDue || turn.overtakenBy.size)
  takeReload(node, readRecord(node, answer), over)
}

/** How a reload that the app has not asked for went. */
export interface Reloaded {
  /** The record that the server has shown. */
  shown?: Node
  error?: unknown
  /** Whether it has failed in a way that trying again may mend. If not, the server has nothing to show. */
  isOutage?: boolean
}

/** Reloads `node` or, as a row often has no route that shows it, a record above. */
export async function reloadNearest(turn: Turn, node: Node, options: RequestOptions): Promise<Reloaded> {
  try {
    await reloadInTurn(turn, node, options)
    return { shown: node }
  } catch (error) {
    if (isGone(turn.node)) return { error }
    if (!isNeverShown(node, error)) return { error, isOutage: true }
    const above = reloadable(node.parent, options)
    return above ? reloadNearest(turn, above, options) : { error }
  }
}

function noLongerRunning(node: Node): Attempt[] {
  return outboxOf(node).unknown.flatMap(([attempt, doubt]) => (doubt === 'running' ? [] : attempt))
}

/** An attempt that was `over` when the record was asked for, and that the record does not show, has not arrived. */
export function takeReload(node: Node, theirs: Node, over = noLongerRunning(node)): void {
  const outbox = outboxOf(node)
  batch(() => {
    outbox.past.noteData(theirs)
    const [saved, onReload] = outbox.debtsOf('onReload').find(([row]) => row.isWithin(node)) ?? []
    if (saved) outbox.clearDebt(saved, 'onReload')
    if (onReload) onReload(node, theirs)
    else receive(node, theirs, { source: SOURCES.reload })
    for (const row of outbox.owed.keys()) if (row.isWithin(node)) clearReloadDebts(row)
    outbox.isBehind &&= !!node.parent
    for (const attempt of over) if (attempt.sent.node.isWithin(node)) outbox.end(attempt)
  }, 'server')
}

/** The debts that any reload pays, whatever is in it. */
export function clearReloadDebts(row: Node): void {
  for (const kind of ['values', 'copies'] as const) outboxOf(row).clearDebt(row, kind)
}
