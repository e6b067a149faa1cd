import { when } from 'mobx'
import { merge } from '../sync/app-data.js'
import { askGem, canAskGem } from '../sync/ask-gem.js'
import { reloadable } from '../sync/get.js'
import { isTreeBusy } from '../sync/outbox/status.js'
import { Turn } from '../sync/outbox/turn.js'
import { reload } from '../sync/reload.js'
import type { Node } from '../tree/node.js'
import { batch } from '../tree/write.js'
import { serverOf } from '../wire/rails.js'
import { readShape } from '../wire/read-shape.js'
import { readDraft } from './read.js'
import { wholeDraft } from './serialize.js'
import { redoMoves } from './stored-moves.js'

/** How long a form that opens waits for a request, in milliseconds. */
export const PATIENCE = 10_000

/** The draft as a tree, if the server can say what became of its saves. A new record's wait for its next save. */
function askable(node: Node, draft: unknown): Node | undefined {
  if (!serverOf(node)['~protocol'] || reloadable(node) !== node) return undefined
  const stored = batch(() => {
    const read = readDraft(draft, node)
    redoMoves(read.stored, read.moves)
    return read.stored
  }, 'draft')
  return canAskGem(stored) ? stored : undefined
}

export function canAskAbout(node: Node, draft: unknown): boolean {
  return !!askable(node, draft)
}

/** The draft once the server has been asked. If it cannot be, its saves are left to be recognised in the page's data. */
export async function withAttemptsSettled(node: Node, draft: unknown): Promise<unknown> {
  try {
    const stored = askable(node, draft)
    if (!stored) return draft
    const options = { signal: AbortSignal.timeout(PATIENCE) }
    await askGem(new Turn(stored).join(), stored, options)
    // The page's data may be from before a save that has arrived.
    await reload(node, options)
    return wholeDraft(stored)
  } catch {
    return draft
  }
}

/** Holds the record's requests until those of an `earlier` model of it have `ended`, and takes in what they did. */
export async function catchUp(node: Node, earlier: Node, ended: Promise<void>): Promise<void> {
  const confirmed = (): object => readShape(earlier, 'baseline')
  const before = JSON.stringify(confirmed())
  const canReload = reloadable(node) === node
  const turn = new Turn(node).join()
  if (canReload) reload(node, {}).catch(() => {})
  else {
    when(
      () => !isTreeBusy(earlier),
      () => JSON.stringify(confirmed()) === before || merge(node, confirmed(), { force: true }),
    )
  }
  await ended
  turn.leave()
}
