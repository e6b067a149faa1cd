import { type Node, type Pending, Topic, type Unnamed } from '../tree/node.js'
import { afterBatch } from '../tree/write.js'
import { type Attempt, withAllValues } from './attempt.js'
import type { Register } from './conflicts.js'
import type { CustomSend } from './custom-send.js'
import { Past } from './past.js'
import type { SaveError } from './save-error.js'
import type { Turn } from './turn.js'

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
  | 'refused'

/**
 * All that a tree knows of its requests. docs/architecture.md has the diagram whose arrows these methods are:
 *
 *     idle ──begin──▶ sending ──finish──▶ idle, or destroyed
 *                        └──lose──▶ unknown ──settle──▶ idle
 *                                      └──giveUp──▶ idle, and the attempt is overdue
 */
export class Outbox implements Pending {
  /** The first has the right to talk to the server. */
  queue: Turn[] = []
  readonly sending = new Set<Attempt>()
  /** Oldest first. */
  readonly unknown = new Map<Attempt, Doubt>()
  /** Attempts that nothing waits for any more, and that may yet reach the database. */
  readonly overdue = new Set<Attempt>()
  readonly unnamed = new Map<Node, Unnamed>()
  /** The rows that were sent to another parent and have not been seen there, each with the model that was saved. */
  readonly moving = new Map<Node, Node>()
  /** The models whose save has left out something, such as a raised `lock_version`, and whose reload has failed. */
  readonly outdated = new Set<Node>()
  /** The saves that have been called and have not returned. */
  readonly saves = new Set<Turn>()
  readonly past = new Past()
  /** Called when the next attempt begins. A draft that a closed form has left must not outlive that save. */
  readonly sleepers: (() => void)[] = []
  conflicts: Register | undefined
  /** Why the last save failed, if it threw a `SaveError`. */
  failure: SaveError | undefined
  isDestroyed = false
  private isAdvancing = false

  constructor(private readonly root: Node) {}

  /** The app's own `send`, while the tree is waiting for one. */
  get borrower(): CustomSend | undefined {
    return this.queue.find((turn) => turn.lentTo)?.lentTo
  }

  begin(attempt: Attempt): void {
    this.sending.add(attempt)
    for (const row of attempt.moved.keys()) this.moving.set(row, attempt.sent.node)
    for (const wake of this.sleepers.splice(0)) wake()
    this.announce(attempt)
  }

  /** It has succeeded, or it has certainly changed nothing. */
  finish(attempt: Attempt): void {
    this.sending.delete(attempt)
    this.announce(attempt)
  }

  /** It has ended with no usable answer. */
  lose(attempt: Attempt, doubt: Doubt): void {
    const wasSending = this.sending.delete(attempt)
    this.unknown.set(wasSending ? { ...attempt, sent: withAllValues(attempt.sent) } : attempt, doubt)
    this.announce(attempt)
  }

  /** We know now what became of it. */
  settle(attempt: Attempt): void {
    this.unknown.delete(attempt)
    this.overdue.delete(attempt)
    this.announce(attempt)
  }

  /** We stop asking, since a later save or the person has decided what the record is to be. */
  giveUp(attempt: Attempt): void {
    this.settle(attempt)
    this.overdue.add(attempt)
  }

  /** We know now where the server has the row. */
  endMove(row: Node): void {
    if (this.moving.delete(row)) afterBatch(() => row.bubble(Topic.Dirty))
  }

  /** The server has deleted `node`, and with it whatever any attempt did to it. */
  destroy(node: Node): void {
    for (const attempt of [...this.unknown.keys(), ...this.overdue]) {
      // A row that may have been created is still looked for, so that it can be removed.
      if (attempt.sent.node.isWithin(node) && !attempt.sent.isNew) this.settle(attempt)
    }
    if (node === this.root) this.isDestroyed = true
  }

  /** The unknown attempts that are about `node`, a part of it, or a record that it is part of. */
  unknownAround(node: Node): Attempt[] {
    return [...this.unknown.keys()].filter((attempt) => overlaps(attempt, node))
  }

  isCreating(row: Node): boolean {
    return this.unnamed.has(row) || [...this.sending].some(({ created }) => created.has(row))
  }

  /** The parents that attempts have sent a row to, where those may yet commit. */
  lateParentsOf(row: Node): Node[] {
    return [...this.unknown.keys(), ...this.overdue].flatMap(({ moved }) => moved.get(row) ?? [])
  }

  isCreatingAlone(row: Node): boolean {
    return [...this.sending, ...this.unknown.keys()].some(({ sent }) => sent.node === row && sent.isNew)
  }

  /** A row in the subtree that the server has created, and that the next save would create again. */
  findUnnamed(within: Node): Node | undefined {
    return [...this.unnamed].find(([row, why]) => row.isWithin(within) && (row.kept || why !== 'ambiguous'))?.[0]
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
    const attempts = [...this.sending, ...this.unknown.keys(), ...this.overdue]
    const owners = [...this.saves, ...this.queue, ...attempts.map(({ sent }) => sent)]
    const roots = [...this.unnamed.keys(), ...owners.map(({ node }) => node)].map((node) => node.root)
    for (const root of new Set(roots)) if (root !== this.root) this.passTo(outboxOf(root))
  }

  private passTo(heir: Outbox): void {
    const hasMoved = ({ node }: { node: Node }): boolean => node.root === heir.root
    moveEntries(this.unnamed, heir.unnamed, (node) => hasMoved({ node }))
    moveEntries(this.unknown, heir.unknown, ({ sent }) => hasMoved(sent))
    moveEntries(this.moving, heir.moving, (node) => hasMoved({ node }))
    moveItems(this.sending, heir.sending, ({ sent }) => hasMoved(sent))
    moveItems(this.overdue, heir.overdue, ({ sent }) => hasMoved(sent))
    moveItems(this.outdated, heir.outdated, (node) => hasMoved({ node }))
    moveItems(this.saves, heir.saves, hasMoved)
    const turns = this.queue.filter(hasMoved)
    // A request that is under way cannot be made to wait.
    const running = turns[0]?.isWaiting || turns[0] !== this.queue[0] ? [] : turns.splice(0, 1)
    heir.queue = [...running, ...heir.queue, ...turns]
    this.queue = this.queue.filter((turn) => !hasMoved(turn))
    this.advance()
    heir.advance()
  }

  private announce({ sent, changed }: Attempt): void {
    afterBatch(() => {
      for (const node of changed) node.notify(Topic.Dirty)
      for (const topic of [Topic.Dirty, Topic.Tree, Topic.Outbox]) sent.node.bubble(topic)
    })
  }
}

function moveEntries<Key, Value>(from: Map<Key, Value>, to: Map<Key, Value>, isMoved: (key: Key) => boolean): void {
  for (const [key, value] of from) {
    if (!isMoved(key)) continue
    from.delete(key)
    to.set(key, value)
  }
}

function moveItems<Item>(from: Set<Item>, to: Set<Item>, isMoved: (item: Item) => boolean): void {
  for (const item of [...from].filter(isMoved)) {
    from.delete(item)
    to.add(item)
  }
}

export function outboxOf({ root }: Node): Outbox {
  root.outbox ??= new Outbox(root)
  return root.outbox as Outbox
}

export function peekOutbox({ root }: Node): Outbox | undefined {
  return root.outbox as Outbox | undefined
}

export function overlaps({ sent }: Attempt, node: Node): boolean {
  return sent.node.isWithin(node) || node.isWithin(sent.node)
}

/** Whether an attempt of unknown outcome may have changed something in the subtree. Unknown is unsaved. */
export function isInDoubt(node: Node): boolean {
  const { unknown, moving = [] } = peekOutbox(node) ?? {}
  if ([...moving].some(([row]) => row.isWithin(node))) return true
  return [...(unknown?.keys() ?? [])].some(
    ({ sent, changed }) => changed.has(node) || (changed.size && sent.node.isWithin(node)),
  )
}

/** Whether the record has been deleted, by itself or with its parent. It reads as a new one then. */
export function isGone(node: Node): boolean {
  return node.isNew && (!node.isAttached || (node.root.isNew && !!peekOutbox(node)?.isDestroyed))
}

/** Whether any request of the tree is under way or waiting. It is observable. */
export function isTreeBusy({ root }: Node): boolean {
  root.observe(Topic.Outbox)
  return !!peekOutbox(root)?.queue.length
}

/** Whether the node is being saved, by itself or as part of an ancestor. */
export function isSaving(node: Node): boolean {
  node.observe(Topic.Status)
  for (let each: Node | undefined = node; each; each = each.parent) each.observe(Topic.Saving)
  return [...(peekOutbox(node)?.saves ?? [])].some((turn) => node.isWithin(turn.node))
}
