import type { List, Node } from '../../tree/node.js'
import type { Rows } from '../../tree/row-order.js'
import type { Pairs } from '../judge/match-rows.js'
import type { Delivery } from '../judge/sources.js'
import type { Confirmed } from './confirm.js'

/** What a merge is told of the record that it takes in. */
export interface Incoming extends Delivery {
  /** The save that the record shows the outcome of. */
  save?: Confirmed | undefined
  /** Filled in with our node for each of theirs. */
  pairs?: Pairs | undefined
}

/** One merge, and what it has found. */
export interface Merging extends Incoming {
  /** What the verdicts on lost saves have found `unclear`. It counts as edited, even if the person has taken it back. */
  unclear: Map<Node, Set<string | null>>
  /** The server's rows that are none of ours. */
  unmatched: Map<List, Rows>
  /** Whether a save's answer held a has-one that it was to destroy, so that only a reload can tell. */
  isEchoed?: boolean
}
