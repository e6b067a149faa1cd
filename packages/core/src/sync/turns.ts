import { runInAction } from 'mobx'
import { findRow } from '../tree/find-row.js'
import { type Node, Topic } from '../tree/node.js'
import { untilAborted } from './http.js'

/** The right to talk to the server about a tree. One request has it at a time. */
export interface Turn {
  ended: Promise<void>
  end(): void
}

const turns = new WeakMap<Node, Turn>()
const strayRequests = new WeakMap<Node, Promise<unknown>>()
const saves = new WeakMap<Node, number>()

/** Await this in a loop until it gives nothing: another waiter may have gone first. */
export function turnInProgress(node: Node): Promise<void> | undefined {
  return turns.get(node.root)?.ended
}

/** Notes a request of ours that may run outside the turns of the tree that its record is in, or comes to be in. */
export function outOfTurn<T>(node: Node, request: Promise<T>): Promise<T> {
  const forget = (): unknown => strayRequests.get(node) === ended && strayRequests.delete(node)
  const ended: Promise<unknown> = request.then(forget, forget)
  strayRequests.set(node, ended)
  return request
}

/** Like `turnInProgress`, with those requests too. */
export function requestInProgress(node: Node): Promise<unknown> | undefined {
  return turnInProgress(node) ?? strayRequests.get(findRow(node.root, (row) => strayRequests.has(row)) as Node)
}

export function takeTurn({ root }: Node): Turn {
  const turn = {} as Turn
  turn.ended = new Promise((resolve) => {
    turn.end = () => {
      if (turns.get(root) === turn) turns.delete(root)
      resolve()
    }
  })
  turns.set(root, turn)
  return turn
}

export async function inTurn<T>(node: Node, signal: AbortSignal | undefined, run: () => Promise<T>): Promise<T> {
  while (turnInProgress(node)) await untilAborted(turnInProgress(node), signal)
  const turn = takeTurn(node)
  try {
    return await run()
  } finally {
    turn.end()
  }
}

export function countSave(node: Node, step: 1 | -1): void {
  saves.set(node, (saves.get(node) ?? 0) + step)
  runInAction(() => node.notify(Topic.Status))
}

/** Whether the node is being saved, by itself or as part of an ancestor. */
export function isSaving(node: Node): boolean {
  node.observe(Topic.Status)
  return !!saves.get(node) || (!!node.parent && isSaving(node.parent))
}
