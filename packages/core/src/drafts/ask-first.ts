import { reload } from '../sync/requests.js'
import { ask, canAsk, reloadable } from '../sync/settle.js'
import { Turn } from '../sync/turn.js'
import type { Node } from '../tree/node.js'
import { batch } from '../tree/write.js'
import { serverOf } from '../wire/rails.js'
import { readDraft } from './read.js'
import { wholeDraft } from './serialize.js'

/**
 * The draft once the server has said what became of its saves, where it can. Otherwise the draft as it was, whose
 * saves are then recognised in the page's data. A new record's are asked about by its next save.
 */
export async function withAttemptsSettled(node: Node, text: string, patience: number): Promise<unknown> {
  if (!serverOf(node)['~protocol'] || reloadable(node) !== node) return text
  try {
    const { stored } = batch(() => readDraft(text, node.schema), 'draft')
    if (!canAsk(stored)) return text
    const options = { signal: AbortSignal.timeout(patience) }
    await ask(new Turn(stored).join(), stored, options)
    // The page's data may be from before a save that has arrived.
    await reload(node, options)
    return wholeDraft(stored)
  } catch {
    return text
  }
}
