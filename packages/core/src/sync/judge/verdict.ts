import type { Id } from '../../schema/options.js'
import type { List, Node } from '../../tree/node.js'
import type { Rows } from '../../tree/row-order.js'
import type { SentRow } from '../../wire/sent-rows.js'

/** What the server's record says of one attempt. `apply/verdict.ts` carries it out. */
export interface Verdict {
  /** What becomes the baseline: all of a save that the server has accepted, and of a lost one what the record shows. */
  arrived: SentRow
  /** The new rows that were found, each with its id. An inline row has none. */
  ids: Map<Node, Id | undefined>
  /** The new rows that the server has accepted and not created. They are new ones again. */
  dropped: Node[]
  /** The new rows in whose place a callback has put rows of its own. Only the gem can tell. */
  replaced: Node[]
  /** The exceptions to `arrived`: what the person did, and the server has accepted and not stored. */
  missing: Missing[]
}

export type Missing =
  /** The field still has `stored`. */
  | { kind: 'value'; node: Node; name: string; sent: unknown; stored: unknown }
  /** The relation links to `stored`. It was to link to `node`, if that is a new record. */
  | { kind: 'links'; list: List; stored: Rows; node?: Node }
  /** The rows are in the order of `stored`. Or an `inline` list still has these rows, of which some were removed. */
  | { kind: 'order' | 'inline'; list: List; stored: Rows }
  /** One of the `dropped` rows, which had been filled in. */
  | { kind: 'row'; node: Node }
  /** A row that was sent for removal is still there. */
  | { kind: 'removal'; list: List; id: Id | undefined }

/** The new records among what is missing. */
export function missingRows(missing: readonly Missing[]): Set<Node> {
  return new Set(missing.flatMap((each) => ((each.kind === 'row' || each.kind === 'links') && each.node) || []))
}

/** A verdict with no more to say than what has arrived. */
export function verdictOn(arrived: SentRow): Verdict {
  return { arrived, ids: new Map(), dropped: [], replaced: [], missing: [] }
}
