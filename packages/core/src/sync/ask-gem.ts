import type { Node } from '../tree/node.js'
import { serverOf } from '../wire/rails.js'
import type { RequestOptions } from './http.js'
import { outboxOf } from './outbox/outbox.js'
import type { Turn } from './outbox/turn.js'

/** Whether the gem can say what became of an unknown attempt around `node`. No data is merged before it has. */
export function canAskGem(node: Node): boolean {
  const attempts = serverOf(node)['~protocol'] ? outboxOf(node).unknownAround(node) : []
  return attempts.some(({ key }) => key)
}

export async function askGem(turn: Turn, node: Node, options: RequestOptions): Promise<void> {
  for (const attempt of outboxOf(node).unknownAround(node)) {
    if (attempt.key) await serverOf(node)['~protocol']?.settleByKey(attempt, turn, options)
  }
}
