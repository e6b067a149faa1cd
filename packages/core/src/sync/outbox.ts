import { type Node, type Pending, Topic, type Unnamed } from '../tree/node.js'
import { afterBatch } from '../tree/write.js'
import { type Attempt, withAllValues } from './attempt.js'
import type { Register } from './conflicts.js'
import type { CustomSend } from './custom-send.js'
import { Past } from './past.js'
import type { Turn } from './turn.js'

/** Why the outcome of an attempt is unknown. */
export type Doubt =
  /** The request has ended, and we did not get its answer. A reload tells whether it arrived. */
  | 'unanswered'
  /** We stopped waiting, and the server may still be at work. A reload that does not show it proves nothing. */
  | 'running'
  /** The app made the request, or did not, and has not said how it went. */
  | 'unreported'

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
  /** The saves that have been called and have not returned. */
  readonly saves = new Set<Turn>()
  readonly past = new Past()
  /** Called when the next attempt begins. A draft that a closed form has left must not outlive that save. */
  readonly sleepers: (() => void)[] = []
  conflicts: Register | undefined
  isDestroyed = false

  constructor(private readonly root: Node) {}

  /** The app's own `send`, while the tree is waiting for one. */
  get borrower(): CustomSend | undefined {
    return this.queue.find((turn) => turn.lentTo)?.lentTo
  }

  begin(attempt: Attempt): void {
    this.sending.add(attempt)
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

  /** A row in the subtree that the server has created, and that the next save would create again. */
  findUnnamed(within: Node): Node | undefined {
    return [...this.unnamed].find(([row, why]) => row.isWithin(within) && (row.kept || why === 'unlisted'))?.[0]
  }

  /** Lets the next turn go, once the changes that are being made have been published. */
  advance(): void {
    afterBatch(() => {
      this.root.notify(Topic.Outbox)
      this.queue[0]?.resume()
    })
  }

  handOver(): void {
    const heirOf = (node: Node): Outbox | undefined => (node.root === this.root ? undefined : outboxOf(node))
    for (const [row, why] of this.unnamed) if (heirOf(row)?.unnamed.set(row, why)) this.unnamed.delete(row)
    for (const turn of this.saves) if (heirOf(turn.node)?.saves.add(turn)) this.saves.delete(turn)
    for (const [attempt, doubt] of this.unknown) {
      if (heirOf(attempt.sent.node)?.unknown.set(attempt, doubt)) this.unknown.delete(attempt)
    }
    for (const state of ['sending', 'overdue'] as const) {
      for (const attempt of this[state])
        if (heirOf(attempt.sent.node)?.[state].add(attempt)) this[state].delete(attempt)
    }
    for (const turn of this.queue) {
      const heir = heirOf(turn.node)
      if (!heir) continue
      // A request that is under way cannot be made to wait.
      heir.queue = turn === this.queue[0] && !turn.isWaiting ? [turn, ...heir.queue] : [...heir.queue, turn]
      this.queue = this.queue.filter((each) => each !== turn)
      for (const outbox of [this, heir]) outbox.advance()
    }
  }

  private announce({ sent, changed }: Attempt): void {
    afterBatch(() => {
      for (const node of changed) node.notify(Topic.Dirty)
      for (const topic of [Topic.Dirty, Topic.Tree, Topic.Outbox]) sent.node.bubble(topic)
    })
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
  const attempts = peekOutbox(node)?.unknown.keys() ?? []
  return [...attempts].some(({ sent, changed }) => changed.has(node) || (changed.size && sent.node.isWithin(node)))
}

/** Whether the server may have created this record, with no parent to ask about it. */
export function mayExist({ root }: Node): boolean {
  return root.isNew && [...(peekOutbox(root)?.unknown.keys() ?? [])].some(({ created }) => created.has(root))
}

/** Whether the record has been deleted, by itself or with its parent. It reads as a new one then. */
export function isGone(node: Node): boolean {
  return node.isNew && (!node.isAttached || (node.root.isNew && !!peekOutbox(node)?.isDestroyed))
}

/** Whether any request of the tree is under way or waiting. It is observable. */
export function isBusy({ root }: Node): boolean {
  root.observe(Topic.Outbox)
  return !!peekOutbox(root)?.queue.length
}

/** Whether the node is being saved, by itself or as part of an ancestor. */
export function isSaving(node: Node): boolean {
  for (let each: Node | undefined = node; each; each = each.parent) each.observe(Topic.Status)
  return [...(peekOutbox(node)?.saves ?? [])].some((turn) => node.isWithin(turn.node))
}
