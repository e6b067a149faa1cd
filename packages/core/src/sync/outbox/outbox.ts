import { type AwaitingId, type Node, type Pending, Topic } from '../../tree/node.js'
import { afterBatch } from '../../tree/write.js'
import { type Attempt, overlaps, withAllValues } from './attempt.js'
import { Past } from './past.js'
import type { SaveError } from './save-error.js'

/** Why the outcome of an attempt is unknown. */
export type Doubt =
  /** The request has ended, and we did not get its answer. A reload tells whether it arrived. */
  | 'unanswered'
  /** We stopped waiting, and the server may still be at work. A reload that does not show it proves nothing. */
  | 'running'
  /** The app made the request, or did not, and has not said how it went. */
  | 'unreported'
  /** Something else than the gem has answered it: a filter before the save, or an exception after its commit. */
  | 'intercepted'
  /** The same, with validation errors. */
  | 'interceptedWithErrors'

/** An `overdue` attempt was `running` until a later save succeeded. It holds nothing up, and may yet commit. */
export type AttemptState = 'sending' | Doubt | 'overdue'

/** What the server has yet to tell us about a row. A reload pays each of them. */
export interface Debts {
  /** The row has been created, and its id is unknown. */
  id: AwaitingId
  /** A save of this model has sent the row to another parent, and it has not been seen there. */
  move: Node
  /** A save has changed more than its answer showed, such as the `lock_version` after a 204. */
  values: true
  /** A save has changed a record that is also elsewhere below this row, and the other copy is stale. */
  copies: true
  /** Takes the reload that pays the others, so that the save which has just succeeded is judged by it. */
  onReload: (reloaded: Node, theirs: Node) => void
}

/** A call that is waiting for its turn, or has it. `Turn` has the methods that put it in the queue. */
export interface Queued {
  readonly node: Node
  /** The models that were saved while it was in the queue. What it has read of them is out of date. */
  readonly overtakenBy: Set<Node>
  /** Set when another model of the record has taken over the work that this save was to send. */
  isRevoked: boolean
  /** Set when the edits that it was to send are discarded. A `send` that throws it has sent nothing. */
  discarded: Error | undefined
  readonly isWaiting: boolean
  resume(): void
}

/**
 * All that a tree knows of its requests: who may talk, the state of each attempt, and what each row is owed.
 *
 *     begin ──▶ sending ──end──▶ gone from the outbox
 *                  └──lose──▶ a Doubt ──end──▶ gone from the outbox
 *                                └──giveUp──▶ overdue
 */
export class Outbox implements Pending {
  /** The first has the right to talk to the server. */
  queue: Queued[] = []
  /** The saves that have been called and have not returned. */
  readonly saves = new Set<Queued>()
  /** In the order in which they came into their states. */
  readonly attempts = new Map<Attempt, AttemptState>()
  readonly owed = new Map<Node, Partial<Debts>>()
  readonly past = new Past()
  /** A draft that a closed form has left must not outlive the next save. */
  readonly onNextAttempt: (() => void)[] = []
  /** Why the last save failed, if it threw a `SaveError`. */
  failure: SaveError | undefined
  /** Whether a 409 or a 404 has said that the server's record is not ours, and we have not seen it since. */
  isBehind = false
  isDestroyed = false
  private isAdvancing = false

  constructor(private readonly root: Node) {}

  begin(attempt: Attempt): void {
    for (const row of attempt.moved.keys()) this.owe(row, 'move', attempt.sent.node)
    this.put(attempt, 'sending')
    for (const run of this.onNextAttempt.splice(0)) run()
  }

  /** It has ended with no usable answer. From here on, the outbox has a copy that holds all of its new rows' values. */
  lose(attempt: Attempt, doubt: Doubt): void {
    const wasSending = this.attempts.get(attempt) === 'sending'
    this.attempts.delete(attempt)
    this.put(wasSending ? { ...attempt, sent: withAllValues(attempt.sent) } : attempt, doubt)
  }

  /** We stop asking, since a later save has decided what the record is to be. */
  giveUp(attempt: Attempt): void {
    this.put(attempt, 'overdue')
  }

  /** Something later has decided what the record is to be. An attempt that may still commit is looked out for. */
  supersede(attempt: Attempt): void {
    if (this.attempts.get(attempt) === 'running') this.giveUp(attempt)
    else this.end(attempt)
  }

  /** We know what became of it. */
  end(attempt: Attempt): void {
    this.put(attempt, undefined)
  }

  noteFailure(error: SaveError): void {
    this.failure = error
    this.isBehind ||= error.kind === 'conflict' || error.kind === 'notFound'
  }

  inState(state: AttemptState): Attempt[] {
    return [...this.attempts].flatMap(([attempt, its]) => (its === state ? attempt : []))
  }

  /** The attempts whose outcome is unknown, and that are not overdue. */
  get unknown(): [Attempt, Doubt][] {
    return [...this.attempts].filter((entry): entry is [Attempt, Doubt] => isDoubt(entry[1]))
  }

  unknownAround(node: Node): Attempt[] {
    return this.unknown.flatMap(([attempt]) => (overlaps(attempt, node) ? attempt : []))
  }

  /** Those and, before them, the overdue ones: all that data from the server may yet show. */
  get lookedFor(): Attempt[] {
    return [...this.inState('overdue'), ...this.unknown.map(([attempt]) => attempt)]
  }

  owe<Kind extends keyof Debts>(row: Node, kind: Kind, debt: Debts[Kind]): void {
    this.owed.set(row, { ...this.owed.get(row), [kind]: debt })
  }

  clearDebt(row: Node, kind: keyof Debts): void {
    const debts = this.owed.get(row)
    if (!debts?.[kind]) return
    delete debts[kind]
    if (!Object.keys(debts).length) this.owed.delete(row)
    if (kind === 'move') afterBatch(() => row.bubble(Topic.Dirty))
  }

  debtsOf<Kind extends keyof Debts>(kind: Kind): [Node, Debts[Kind]][] {
    return [...this.owed].flatMap(([row, { [kind]: debt }]) => (debt ? [[row, debt as Debts[Kind]]] : []))
  }

  /** A row in the subtree that the server has created, and that the next save would create again. */
  findAwaitingId(within: Node): Node | undefined {
    return this.debtsOf('id').find(([row, why]) => row.isWithin(within) && (row.kept || why !== 'ambiguous'))?.[0]
  }

  isCreating(row: Node): boolean {
    return !!row.awaitingId || this.inState('sending').some(({ created }) => created.has(row))
  }

  isCreatingAlone(row: Node): boolean {
    return [...this.attempts].some(([{ sent }, state]) => state !== 'overdue' && sent.node === row && sent.isNew)
  }

  /** The person has given up their edits of `node`, so its lost saves no longer matter. Returns whether it had any. */
  dropLostSaves(node: Node): boolean {
    const lost = this.unknown.filter(([{ sent }]) => sent.node.isWithin(node))
    for (const [attempt] of lost) this.end(attempt)
    for (const [row, saved] of this.debtsOf('move')) if (saved.isWithin(node)) this.clearDebt(row, 'move')
    this.failure = undefined
    this.isBehind &&= !!node.parent
    return lost.length > 0
  }

  /** The server has deleted `node`, and with it whatever any attempt did to it. */
  destroy(node: Node): void {
    // A row that may have been created is still looked for, so that it can be removed.
    for (const attempt of this.lookedFor) if (attempt.sent.node.isWithin(node) && !attempt.sent.isNew) this.end(attempt)
    if (node === this.root) this.isDestroyed = true
  }

  /** Lets the next turn go, once the changes that are being made have been published. */
  advance(): void {
    afterBatch(() => {
      this.root.notify(Topic.Outbox)
      // A merge leaves its turn at once. Recursion would overflow the stack on a long queue of them.
      if (this.isAdvancing) return
      this.isAdvancing = true
      try {
        while (this.queue[0]?.isWaiting) this.queue[0].resume()
      } finally {
        this.isAdvancing = false
        if (this.queue[0]?.isWaiting) this.advance()
      }
    })
  }

  handOver(): void {
    const owners = [...this.saves, ...this.queue, ...[...this.attempts.keys()].map(({ sent }) => sent)]
    const roots = [...this.owed.keys(), ...owners.map(({ node }) => node)].map((node) => node.root)
    for (const root of new Set(roots)) if (root !== this.root) this.passTo(outboxOf(root))
  }

  private passTo(other: Outbox): void {
    const hasMoved = ({ node }: { node: Node }): boolean => node.root === other.root
    moveEntries(this.attempts, other.attempts, ({ sent }) => hasMoved(sent))
    moveEntries(this.owed, other.owed, (node) => hasMoved({ node }))
    for (const save of [...this.saves].filter(hasMoved)) {
      this.saves.delete(save)
      other.saves.add(save)
    }
    const turns = this.queue.filter(hasMoved)
    // A request that is under way cannot be made to wait.
    const running = turns[0]?.isWaiting || turns[0] !== this.queue[0] ? [] : turns.splice(0, 1)
    other.queue = [...running, ...other.queue, ...turns]
    this.queue = this.queue.filter((turn) => !hasMoved(turn))
    this.advance()
    other.advance()
  }

  private put(attempt: Attempt, state: AttemptState | undefined): void {
    const { sent, changed } = attempt
    this.attempts.delete(attempt)
    if (state) this.attempts.set(attempt, state)
    afterBatch(() => {
      for (const node of changed) node.notify(Topic.Dirty)
      for (const topic of [Topic.Dirty, Topic.Tree, Topic.Outbox]) sent.node.bubble(topic)
    })
  }
}

function isDoubt(state: AttemptState): state is Doubt {
  return state !== 'sending' && state !== 'overdue'
}

function moveEntries<Key, Value>(from: Map<Key, Value>, to: Map<Key, Value>, isMoved: (key: Key) => boolean): void {
  for (const [key, value] of from) {
    if (!isMoved(key)) continue
    from.delete(key)
    to.set(key, value)
  }
}

export function outboxOf({ root }: Node): Outbox {
  root.outbox ??= new Outbox(root)
  return root.outbox as Outbox
}

export function peekOutbox({ root }: Node): Outbox | undefined {
  return root.outbox as Outbox | undefined
}
