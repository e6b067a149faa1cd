import { runInAction } from 'mobx'
import { type Node, Topic } from '../../tree/node.js'
import { untilAborted } from './abort.js'
import { outboxOf, type Queued } from './outbox.js'

/** A place in the queue of a tree's outbox. It follows its record into another tree. */
export class Turn implements Queued {
  readonly overtakenBy = new Set<Node>()
  isRevoked = false
  discarded: Error | undefined
  /** Set when the server says that a form object's lost save has arrived, so that nothing is left to send. */
  hasArrived = false
  private onDue: (() => void) | undefined

  constructor(readonly node: Node) {}

  get isDue(): boolean {
    return outboxOf(this.node).queue[0] === this
  }

  get isWaiting(): boolean {
    return !!this.onDue
  }

  /** Goes to the back of the queue, unless it is in it. */
  join(): this {
    const { queue } = outboxOf(this.node)
    if (!queue.includes(this)) queue.push(this)
    return this
  }

  /** Goes to the front, for a request that cannot wait. */
  jump(): this {
    const outbox = outboxOf(this.node)
    outbox.queue = [this, ...outbox.queue.filter((turn) => turn !== this)]
    return this
  }

  /** Await this in a loop until the turn `isDue`: another may have jumped the queue meanwhile. */
  wait(signal?: AbortSignal): Promise<void> {
    return untilAborted(new Promise<void>((resolve) => this.whenDue(resolve)), signal)
  }

  whenDue(run: () => void): void {
    this.onDue = run
  }

  resume(): void {
    const { onDue } = this
    this.onDue = undefined
    onDue?.()
  }

  leave(): void {
    const outbox = outboxOf(this.node)
    outbox.queue = outbox.queue.filter((turn) => turn !== this)
    outbox.advance()
  }

  /** Says whether its model `isSaving`. */
  showSaving(isSaving: boolean): void {
    outboxOf(this.node).saves[isSaving ? 'add' : 'delete'](this)
    runInAction(() => this.node.notify(Topic.Saving))
  }
}
