import { figure } from '../report/markdown.js'
import type { Samples } from '../report/samples.js'
import { atMost, type Target } from '../report/targets.js'
import { type Contender, LABELS, LINEAR, type Operation, OWN, PEERS, SHARED } from './names.js'

export type NodeSamples = Samples<[Contender, Operation, rows: number]>

/** The size at which the peers are compared. */
export const PEER_ROWS = 10_000

export function nodeTargets(samples: NodeSamples, unpaused: NodeSamples): Target[] {
  const own = (operation: Operation, rows = PEER_ROWS): number => samples.median('nestform', operation, rows)
  const overJson = (operation: Operation): number => own(operation) / samples.median('json', operation, PEER_ROWS)
  const growth = (operation: Operation, from: number, to: number, limit: number): Target => {
    const ratio = (of: NodeSamples): number =>
      of.median('nestform', operation, to) / of.median('nestform', operation, from)
    const judged = atMost(`Node, ${operation}, ${figure(to)} rows over ${figure(from)}`, ratio(samples), limit)
    if (judged.isMet || Number.isNaN(ratio(unpaused))) return judged
    return { ...judged, measured: `${judged.measured} (${figure(ratio(unpaused))}x without the collector's pauses)` }
  }
  const keepsUp = (operation: Operation): Target =>
    atMost(
      `Node, ${operation} over the release's`,
      own(operation) / samples.median('release', operation, PEER_ROWS),
      1.1,
    )
  return [
    ...[...SHARED, ...OWN].map(keepsUp),
    atMost('Node, load over `JSON.parse`', overJson('load'), 5),
    atMost('Node, load and read every row over `JSON.parse` and the same reads', overJson('load-read'), 5),
    atMost('Node, payload and stringify over `JSON.stringify`', overJson('payload'), 2),
    ...PEERS.map((peer) =>
      atMost(
        `Node, payload and stringify over ${LABELS[peer]}`,
        own('payload') / samples.median(peer, 'payload', PEER_ROWS),
        1,
      ),
    ),
    atMost('Node, retained a row', own('memory'), 600, ' bytes'),
    atMost('Node, retained a row with every row read', own('memory-read'), 600, ' bytes'),
    growth('edit', 100, 100_000, 2),
    growth('undo', 100, 100_000, 2),
    ...LINEAR.flatMap((operation) => [growth(operation, 1000, 10_000, 15), growth(operation, 10_000, 100_000, 15)]),
  ]
}
