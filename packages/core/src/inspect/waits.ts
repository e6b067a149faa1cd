import { computed, createAtom, type IComputedValue, runInAction } from 'mobx'
import { isEqual } from '../schema/json.js'
import { lentTo } from '../sync/custom-send.js'
import { awaitingIdProblem } from '../sync/failures.js'
import type { Attempt } from '../sync/outbox/attempt.js'
import { type Doubt, type Outbox, peekOutbox, type Queued } from '../sync/outbox/outbox.js'
import { mayExist, mustSettle } from '../sync/settle.js'
import { type Node, Topic } from '../tree/node.js'
import { eachFeedback } from '../validation/feedback.js'
import { type Place, pathOf, placeOf } from './place.js'

/** One thing that a tree's outbox is waiting for. */
export interface Wait {
  /** The first three are calls in the queue, in its order. The others are left from earlier requests. */
  kind: 'sending' | 'preparing' | 'queued' | 'unknown' | 'overdue' | 'unnamed' | 'moving'
  place: Place
  message: string
}

const DOUBTS: Record<Doubt, string> = {
  unanswered: 'got no usable answer.',
  running: 'timed out or was aborted, and may still be running on the server.',
  intercepted: 'was answered by something else than the gem, and so may have been saved.',
  interceptedWithErrors: "was answered with errors that are not the gem's, and so may have been saved.",
  unreported: 'was left to the app, which has not said how it went.',
}

/** In milliseconds. */
const GLANCE = 250

/** Nothing is notified when a reload joins the queue or a slow rule starts, so while observed it also looks by the clock. */
export function watchWaits(node: Node): IComputedValue<Wait[]> {
  let timer: ReturnType<typeof setInterval> | undefined
  const start = (): void => {
    timer = setInterval(() => runInAction(() => clock.reportChanged()), GLANCE)
  }
  const clock = createAtom('nestform clock', start, () => clearInterval(timer))
  const read = (): Wait[] => {
    clock.reportObserved()
    node.root.observe(Topic.Outbox)
    node.observe(Topic.Saving)
    const outbox = peekOutbox(node)
    return outbox ? waitsOf(outbox) : []
  }
  return computed(read, { equals: isEqual })
}

function waitsOf(outbox: Outbox): Wait[] {
  const { queue, unknown } = outbox
  return [
    ...queue.map((turn, index) => (index ? waitingTurn(turn, outbox) : dueTurn(turn, outbox))),
    ...unknown.map(([attempt, doubt]) =>
      wait('unknown', attempt.sent.node, `${summaryOf(attempt)} ${DOUBTS[doubt]} ${wayOut(attempt)}`),
    ),
    ...outbox
      .inState('overdue')
      .map((attempt) =>
        wait('overdue', attempt.sent.node, `${summaryOf(attempt)} may yet reach the database. It holds nothing up.`),
      ),
    ...outbox.debtsOf('id').map(([row]) => wait('unnamed', row, awaitingIdProblem(row))),
    ...outbox
      .debtsOf('move')
      .map(([row]) => wait('moving', row, 'The server has yet to show it under its new parent.')),
  ]
}

function wait(kind: Wait['kind'], node: Node, message: string): Wait {
  return { kind, place: placeOf(node), message }
}

function waitingTurn(turn: Queued, { saves }: Outbox): Wait {
  const call = saves.has(turn) ? 'A save' : 'A reload, merge or destroy'
  return wait('queued', turn.node, `${call} waits for the call before it.`)
}

function dueTurn(turn: Queued, outbox: Outbox): Wait {
  const { node } = turn
  if (lentTo.has(turn)) return wait('sending', node, "The app's own `send` or `onSubmit` has not finished.")
  const attempt = outbox.inState('sending').find(({ sent }) => sent.node === node)
  if (attempt?.sent.isRemoved) return wait('sending', node, `${summaryOf(attempt)} waits for its answer.`)
  if (attempt) {
    const message = `${summaryOf(attempt)} waits for its answer. One from \`beginSave()\` waits until the app ends it.`
    return wait('sending', node, message)
  }
  if (!outbox.saves.has(turn)) return wait('sending', node, 'A reload waits for its answer.')
  const rules = slowRulesIn(node)
  if (rules.length) return wait('preparing', node, `A save waits for the slow rule of ${rules.join(', ')}.`)
  return wait('preparing', node, 'A save is asking the server what an earlier request has done.')
}

function slowRulesIn(top: Node): string[] {
  const paths: string[] = []
  eachFeedback(top, ({ node, runs = [] }) => {
    for (const [{ name }, { pending }] of runs) if (pending) paths.push(name ? `${pathOf(node)}.${name}` : pathOf(node))
  })
  return paths
}

function summaryOf({ sent, created }: Attempt): string {
  if (sent.isRemoved) return 'A destroy'
  const rows = created.size - Number(created.has(sent.node))
  const verb = sent.isNew ? 'A create' : 'A save'
  return rows ? `${verb} with ${rows} new ${rows === 1 ? 'row' : 'rows'}` : verb
}

function wayOut({ sent: { node }, key }: Attempt): string {
  if (key) return 'The next save or reload asks the server what became of it.'
  if (mayExist(node)) return 'No reload can tell, and another save may create the record twice.'
  return mustSettle(node) ? 'The next save must find out first, by a reload if it can.' : 'It is safe to save again.'
}
