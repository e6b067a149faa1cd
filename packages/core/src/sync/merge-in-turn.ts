import type { Node } from '../tree/node.js'
import { batch } from '../tree/write.js'
import { receive } from './apply/receive.js'
import { askGem, canAskGem } from './ask-gem.js'
import { SOURCES } from './judge/sources.js'
import { isGone } from './outbox/status.js'
import { Turn } from './outbox/turn.js'

export function takeAppData(node: Node, theirs: Node, except?: ReadonlySet<Node>): void {
  batch(() => receive(node, theirs, { source: SOURCES.app, except }), 'server')
}

/**
 * Has data that is here already wait for its turn. It is dropped if the record is saved or destroyed meanwhile.
 * Otherwise `take` is given the rows that have been saved by themselves.
 */
export function mergeInTurn(node: Node, take: (savedSince: ReadonlySet<Node>) => void): void {
  const turn = new Turn(node).join()
  const wasThere = !isGone(node)
  const run = (): void => {
    if (canAskGem(node)) {
      // If the server cannot be asked, the data is dropped. The next save asks again.
      askGem(turn, node, {}).then(run, () => turn.leave())
      return
    }
    try {
      const isOvertaken = [...turn.overtakenBy].some((saved) => node.isWithin(saved))
      const isDestroyed = wasThere && isGone(node)
      if (!isOvertaken && !isDestroyed) take(turn.overtakenBy)
    } finally {
      turn.leave()
    }
  }
  if (turn.isDue) run()
  else turn.whenDue(run)
}
