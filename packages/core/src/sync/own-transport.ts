import { untracked } from 'mobx'
import { warn } from '../schema/problems.js'
import type { Node } from '../tree/node.js'
import { afterBatch } from '../tree/write.js'
import { placeErrors } from '../wire/error-paths.js'
import { expectWhole, writePayload } from '../wire/payload.js'
import { runningSend } from './custom-send.js'
import { awaitingIdProblem } from './failures.js'
import { outboxOf } from './outbox/outbox.js'
import { Turn } from './outbox/turn.js'
import { expectWritable, OpenSubmission, openSubmission, type SubmitOptions } from './submission.js'

// The methods by which an app that makes the request itself begins a save, and says how it went.

/** The app's call cannot wait, so it goes ahead of whatever is not being sent. */
function outOfOrder(node: Node, open: (onEnd: () => void) => OpenSubmission): OpenSubmission {
  const turn = new Turn(node)
  const end = (): void => {
    turn.showSaving(false)
    turn.leave()
  }
  const submission = open(end)
  turn.jump().showSaving(true)
  return submission
}

export function beginSave(node: Node, { changedOnly, params }: SubmitOptions): OpenSubmission {
  expectWritable(node)
  runningSend(node)?.makeWayFor('save')
  const submission = outOfOrder(node, (onEnd) => openSubmission(node, { changedOnly, params }, onEnd))
  if (submission.sent.postponed) submission.withdraw()
  expectWhole(submission.sent)
  return submission
}

export function markSaved(node: Node, json: unknown): void {
  const submission =
    runningSend(node)?.submissionOf(node) ?? outOfOrder(node, (onEnd) => new OpenSubmission(node, {}, onEnd))
  try {
    submission.succeed(json)
  } finally {
    submission.cancel()
  }
  if (process.env.NODE_ENV !== 'production') {
    const awaiting = outboxOf(node).findAwaitingId(node)
    if (awaiting) warn('A new row gets no id', awaitingIdProblem(awaiting))
  }
}

export function setErrors(node: Node, body: unknown): void {
  const lent = runningSend(node)?.submissionOf(node)
  if (lent) {
    lent.fail(body)
    return
  }
  const sent = untracked(() => writePayload(node, { outline: true }))
  afterBatch(() => {
    if (!placeErrors(sent, body)) return
    // This is the late report of a `send` that had returned before its request ended.
    const outbox = outboxOf(node)
    const [last, doubt] = outbox.unknown.findLast(([attempt]) => attempt.sent.node === node) ?? []
    if (last && doubt === 'unreported') outbox.end(last)
  })
}
