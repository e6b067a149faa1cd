import { createAtom, reaction, runInAction, untracked, when } from 'mobx'
import { dropAutosave, isAutosaving } from '../autosave.js'
import type { Model } from '../model.js'
import { fail } from '../schema/problems.js'
import { conflictsOf } from '../sync/apply/conflicts.js'
import { reloadable } from '../sync/get.js'
import { overlaps } from '../sync/outbox/attempt.js'
import { outboxOf } from '../sync/outbox/outbox.js'
import { isGone, isInDoubt, isTreeBusy } from '../sync/outbox/status.js'
import { reload } from '../sync/reload.js'
import { mayExist } from '../sync/settle.js'
import { isDirty } from '../tree/conditions.js'
import { type Node, nodeOf, Topic } from '../tree/node.js'
import { watch } from '../tree/write.js'
import { canAskAbout, catchUp, PATIENCE, withAttemptsSettled } from './open-requests.js'
import { restoreDraft } from './restore.js'
import { serializeDraft, wholeDraft } from './serialize.js'
import { type DraftStorage, Slot } from './slot.js'

/** How a draft is kept. */
export interface DraftOptions {
  /** `localStorage` by default. */
  storage?: DraftStorage
  /** The start of the storage key, to which the id is added. By default, `nestform:` and the class's `name`. */
  key?: string
  /** How long after an edit the draft is written, in milliseconds: 300 by default. Leaving the page writes it at once. */
  delay?: number
}

/** Keeps one record's unsaved work in storage. Its state is observable. */
export interface DraftKeeper {
  /** Whether the model holds unsaved work that came from a draft. */
  readonly isRestored: boolean
  /** Whether that work is a new record that was on its way to the server, which may have it already. */
  readonly mayBeSaved: boolean
  /** Why the draft could not be read or written. The form works regardless. */
  readonly error: Error | undefined
  /** Calls the model's `undo()`, and forgets its lost saves. A model that is then clean has no draft. */
  discard(): void
  /**
   * Restores the draft, the first time, and keeps it up to date. `options` is asked each time that they are needed.
   * Returns a function that stops it. A save that ends after that still clears the draft.
   */
  start(options?: () => DraftOptions): () => void
}

const keepers = new WeakMap<Node, Keeper>()
/** Those whose form has gone while a request or a write was under way. The next form must not race them. */
const finishing = new Set<Keeper>()

/**
 * The keeper of a record's draft. `useDraft` is built on it.
 * @example const stop = draftOf(post).start(() => ({ key: `user-${user.id}:post` }))
 */
export function draftOf(model: Model): DraftKeeper {
  const node = nodeOf(model)
  const keeper = keepers.get(node) ?? new Keeper(node)
  keepers.set(node, keeper)
  return keeper
}

class Keeper implements DraftKeeper {
  private readonly atom = createAtom('nestform draft')
  private state: Pick<DraftKeeper, 'isRestored' | 'error'> = { isRestored: false, error: undefined }
  private options: () => DraftOptions = () => ({})
  private readonly slot = new Slot(
    // Merely reading `localStorage` throws where it is blocked.
    () => this.options().storage ?? localStorage,
    (error) => this.report({ error }),
  )
  private prefix = ''
  private users = 0
  /** Nothing is written until the stored draft has been read. */
  private stage: 'unread' | 'reading' | 'read' = 'unread'
  private timer: ReturnType<typeof setTimeout> | undefined
  private stopFollowing: (() => void) | undefined

  constructor(private readonly node: Node) {}

  get isRestored(): boolean {
    this.atom.reportObserved()
    return this.state.isRestored
  }

  get mayBeSaved(): boolean {
    this.node.observe(Topic.Outbox)
    return this.isRestored && mayExist(this.node)
  }

  get error(): Error | undefined {
    this.atom.reportObserved()
    return this.state.error
  }

  readonly discard = (): void => {
    const { node } = this
    const hadLostSaves = runInAction(() => {
      ;(node.model as Model).undo()
      return outboxOf(node).dropLostSaves(node)
    })
    // The person wants what the server has, and only the server knows what that is now.
    const asked = hadLostSaves && reloadable(node)
    if (asked) reload(asked, {}).catch(() => {})
  }

  start(options: () => DraftOptions = () => ({})): () => void {
    const { name } = this.node.schema.options
    this.prefix =
      options().key ??
      (name ? `nestform:${name}` : fail('a draft needs a key for a class without a name: useDraft(model, { key }).'))
    this.options = options
    this.users++
    this.follow()
    if (this.stage === 'unread') this.read()
    else this.write()

    const schedule = (): void => {
      clearTimeout(this.timer)
      if (this.hasWork) this.timer = setTimeout(() => this.write(), options().delay ?? 300)
    }
    const flush = (): void => this.write()
    const stopEdits = watch(this.node, { changed: schedule })
    const events = ['pagehide', 'visibilitychange']
    for (const event of events) globalThis.addEventListener?.(event, flush)
    let isStopped = false
    return () => {
      if (isStopped) return
      isStopped = true
      stopEdits()
      for (const event of events) globalThis.removeEventListener?.(event, flush)
      flush()
      this.users--
      this.finish()
    }
  }

  private get key(): string {
    return `${this.prefix}:${this.node.id ?? 'new'}`
  }

  /** An edit that was taken back during its save is work too. */
  private get hasWork(): boolean {
    const { node } = this
    const isSending = outboxOf(node)
      .inState('sending')
      .some((attempt) => attempt.changed.size && overlaps(attempt, node))
    return !isGone(node) && (isDirty(node) || isInDoubt(node) || isSending)
  }

  private get text(): string | undefined {
    return this.hasWork ? JSON.stringify(serializeDraft(this.node.model as Model)) : undefined
  }

  private get isBusy(): boolean {
    return isAutosaving(this.node) || isTreeBusy(this.node)
  }

  /** A request changes the draft without changing a value, and a page may not outlive it. */
  private follow(): void {
    const { node } = this
    const requests = (): string => {
      for (const topic of [Topic.Dirty, Topic.Status, Topic.Saving]) node.observe(topic)
      node.root.observe(Topic.Outbox)
      const { attempts, queue } = outboxOf(node)
      return [this.hasWork, node.id, [...attempts.values()], queue.length, conflictsOf(node).length].join()
    }
    this.stopFollowing ??= reaction(requests, () => this.write())
  }

  private write(): void {
    clearTimeout(this.timer)
    if (this.stage !== 'read') return
    if (!this.hasWork) this.report({ isRestored: false })
    this.slot.write(this.key, () => this.text, this.users > 0)
  }

  /** Follows the record, with no form, until its requests have ended. */
  private async finish(): Promise<void> {
    this.follow()
    finishing.add(this)
    // Autosave may be stopped after us, and begin its last save only then.
    do {
      await this.slot.written
      await when(() => !this.isBusy)
    } while (this.slot.written || untracked(() => this.isBusy))
    if (!finishing.delete(this) || this.users) return
    this.stopFollowing?.()
    this.stopFollowing = undefined
    if (this.hasWork) outboxOf(this.node).onNextAttempt.push(() => this.finish())
  }

  private async read(): Promise<void> {
    this.stage = 'reading'
    const { key, slot } = this
    const earlier = [...finishing].filter((keeper) => keeper !== this && [keeper.slot.key, keeper.key].includes(key))
    try {
      await Promise.all(earlier.map((keeper) => keeper.slot.written))
      // Awaited even when it is at hand, so that every history has mounted and takes the draft as a step.
      const text = (await slot.read(key)) ?? (this.node.isNew ? await slot.takeFromLine(key) : undefined)
      if (!this.users && !this.hasWork) {
        this.stage = 'unread'
        return
      }
      const saver = earlier.findLast((keeper) => text && keeper.slot.text === text && untracked(() => keeper.isBusy))
      if (saver && this.node.isNew) this.waitForCreate(saver, key)
      else if (saver) await this.takeOverFrom(saver, key)
      else if (text) await this.restore(key, text, await withAttemptsSettled(this.node, text))
    } catch (error) {
      this.report({ error: error as Error })
    }
    // Also when it cannot be read: the work to come must still be kept.
    this.stage = 'read'
    this.write()
  }

  private async restore(key: string, text: string, draft: unknown): Promise<void> {
    try {
      restoreDraft(this.node.model as Model, draft)
    } catch (refusal) {
      // The next keystroke would write over work that a newer release may yet open.
      await this.slot.setAside(key, text)
      throw refusal
    }
    this.slot.claim(key, text)
    this.report({ isRestored: this.hasWork })
  }

  /** The form before this one is still creating its record. That is another one, unless it fails. */
  private async waitForCreate(saver: Keeper, key: string): Promise<void> {
    await when(() => !saver.isBusy)
    try {
      await Promise.all([saver.slot.written, this.slot.written])
      const isDisplaced = this.hasWork || (await this.slot.read(key)) !== saver.slot.text
      if (isDisplaced) await saver.giveWay(key)
    } catch (error) {
      this.report({ error: error as Error })
    }
    if (this.users && !this.hasWork && this.node.isNew) await this.read()
  }

  /** Only one new record's draft fits the key, so this one waits for a later New form. */
  private async giveWay(key: string): Promise<void> {
    const { text } = this
    if (!text || !this.node.isNew || this.stage !== 'read') return
    this.stage = 'unread'
    await this.slot.queueBehind(key, text)
  }

  /** The form before this one is still saving the draft. Only the request that is under way goes on. */
  private async takeOverFrom(saver: Keeper, key: string): Promise<void> {
    const { node } = this
    dropAutosave(saver.node)
    for (const turn of outboxOf(saver.node).saves) turn.isRevoked = true
    const draft = wholeDraft(saver.node)
    // A request that hangs must not hold up this form. The draft has it as one that may still be running.
    const ended = when(() => !saver.isBusy, { timeout: PATIENCE }).catch(() => {})
    // Asking about a save that is on its way would call it off.
    if (canAskAbout(node, draft)) await ended.then(() => saver.slot.written)
    else catchUp(node, saver.node, ended)
    // Our draft may read the same as its own, which it would then go on replacing.
    saver.stage = 'unread'
    await this.restore(key, saver.slot.text ?? '', await withAttemptsSettled(node, draft))
  }

  private report(state: Partial<Keeper['state']>): void {
    this.state = { ...this.state, ...state }
    runInAction(() => this.atom.reportChanged())
  }
}
