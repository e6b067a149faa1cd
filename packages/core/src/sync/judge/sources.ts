import type { Node } from '../../tree/node.js'
import { compareLocks, compareVersions } from './versions.js'

/** All that depends on who brought the server's record. */
export interface Source {
  /**
   * It answers the save that has just succeeded. What differs from that save is the server's doing, and not a
   * colleague's. It never proves that an earlier, lost save has arrived. And Rails renders it from memory, so a list
   * may be stale.
   */
  readonly isAnswer: boolean
  /** It is the whole record as stored, so what it lacks is not there. Other data may just have left something out. */
  readonly isComplete: boolean
  /** Our side is a draft, which does not say whether a baseline holds a value as it was sent or as it was shown. */
  readonly isOverDraft: boolean
  /** Below 0 if one of its rows is older than ours, and so is to be skipped. */
  compare(theirs: Node, mine: Node): number
}

const neverOlder = (): number => 0

export const SOURCES: Record<'answer' | 'reload' | 'app' | 'page', Source> = {
  answer: { isAnswer: true, isComplete: false, isOverDraft: false, compare: neverOlder },
  // The servers' clocks are not trusted over a reload.
  reload: { isAnswer: false, isComplete: true, isOverDraft: false, compare: compareLocks },
  // What `merge()` is given. One row of it may come from an older cache than the rest.
  app: { isAnswer: false, isComplete: false, isOverDraft: false, compare: compareVersions },
  // The data of the page that a draft is restored on.
  page: { isAnswer: false, isComplete: false, isOverDraft: true, compare: neverOlder },
}

/** How a record has reached us. */
export interface Delivery {
  source: Source
  /** Models that it is not to be asked about, since their own save has said more. */
  except?: ReadonlySet<Node> | undefined
}
