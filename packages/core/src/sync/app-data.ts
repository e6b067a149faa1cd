import { untracked } from 'mobx'
import type { Node } from '../tree/node.js'
import { readServerData } from '../wire/server-data.js'
import { isNeverShown, reloadable } from './get.js'
import { ageOf } from './judge/old-data.js'
import { mergeInTurn, takeAppData } from './merge-in-turn.js'
import { outboxOf } from './outbox/outbox.js'
import { reload, takeReload } from './reload.js'

/** The options of `merge`. */
export interface MergeOptions {
  /** Takes the data even if it looks like a state from before a save, because you know that it is current. */
  force?: boolean
  /** Not API. For a transport that holds the turn: merges at once a part of the record, or the whole as a reload. */
  '~now'?: 'part' | 'whole'
}

/** `model.merge()`. */
export function merge(node: Node, json: unknown, options?: MergeOptions): void {
  const theirs = untracked(() => readServerData(node, json))
  const { past } = outboxOf(node)
  if (past.isReplay(json as object) && !options?.force) return
  past.noteData(json as object)
  if (options?.['~now'] === 'whole') takeReload(node, theirs)
  else if (options?.['~now']) takeAppData(node, theirs)
  else mergeInTurn(node, (except) => (options?.force ? takeAppData : takeUnlessOld)(node, theirs, except))
}

function takeUnlessOld(node: Node, theirs: Node, except: ReadonlySet<Node>): void {
  const age = untracked(() => ageOf(node, theirs, except))
  const asked = (age === 'doubtful' || age === 'reverted') && reloadable(node)
  if (asked) {
    // Old data changes nothing, so a failure needs no report. But a server that shows no JSON leaves us only this data.
    reload(asked, {}).catch((error: unknown) => {
      if (age === 'doubtful' && isNeverShown(asked, error)) mergeInTurn(node, (now) => takeAppData(node, theirs, now))
    })
  } else if (age === 'current' || age === 'doubtful') takeAppData(node, theirs, except)
}
