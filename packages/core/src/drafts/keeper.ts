import { createAtom, reaction, runInAction, untracked, when } from 'mobx'
import { dropAutosave, isAutosaving } from '../autosave.js'
import type { Model } from '../model.js'
import { fail } from '../schema/problems.js'
import { conflictsOf } from '../sync/apply/conflicts.js'
import { reloadable } from '../sync/get.js'
import { outboxOf } from '../sync/outbox/outbox.js'
import { isTreeBusy } from '../sync/outbox/status.js'
import { reload } from '../sync/reload.js'
import { mayExist } from '../sync/settle.js'
import { checkpoints } from '../tree/checkpoint.js'
import { type Node, nodeOf, type Origin, Topic } from '../tree/node.js'
import { watch } from '../tree/write.js'
import type { Draft } from './format.js'
import { type LeftOutFile, setMissingFiles } from './left-out-files.js'
import { canAskAbout, catchUp, PATIENCE, withAttemptsSettled } from './open-requests.js'
import type { DraftStorage } from './places.js'
import { restoreDraft } from './restore.js'
import { draftToStore, wholeDraft } from './serialize.js'
import { Slot, type Stored } from './slot.js'
import { timesCached } from './tab.js'
import { Work } from './work.js'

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
  /** The picked files that the draft leaves out. After a restore they are missing, until they are picked again. */
  readonly leftOutFiles?: readonly LeftOutFile[]
  /** Why the draft could not be read or written. The form works regardless. */
  readonly error: Error | undefined
  /** Calls the model's `undo()`, and forgets its lost saves and missing files. A model that is then clean has no draft. */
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
  /** Nothing is written until the stored draft has been read, nor from the back/forward cache. */
  private stage: 'unread' | 'reading' | 'read' | 'cached' = 'unread'
  private timesCachedAtStop = 0
  private timer: ReturnType<typeof setTimeout> | undefined
  private stopFollowing: (() => void) | undefined
  private readonly work: Work

  constructor(private readonly node: Node) {
    this.work = new Work(node)
  }

  get isRestored(): boolean {
    this.atom.reportObserved()
    return this.state.isRestored
  }

  get mayBeSaved(): boolean {
    this.node.observe(Topic.Outbox)
    return this.isRestored && mayExist(this.node)
  }

  get leftOutFiles(): LeftOutFile[] {
    return this.work.leftOutFiles
  }

  get error(): Error | undefined {
    this.atom.reportObserved()
    return this.state.error
  }

  readonly discard = (): void => {
    const { node } = this
    const hadLostSaves = runInAction(() => {
      ;(node.model as Model).undo()
      setMissingFiles(node, [])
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
    if (this.hasMissedCaching) this.stage = 'cached'
    this.users++
    this.follow()
    if (this.stage === 'unread') this.read()
    else if (this.stage === 'cached') this.resume()
    else this.write()

    const listeners: [string, (event: never) => void][] = [
      ['visibilitychange', () => this.write(globalThis.document?.hidden)],
      ['pagehide', (event: PageTransitionEvent) => this.suspend(event)],
      ['pageshow', () => this.resume()],
      // A tab of 0.2 writes over any draft, and removes it.
      ['storage', ({ key }: StorageEvent) => key === this.slot.stored?.place.name && this.write()],
    ]
    const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
      for (const [type, listener] of listeners) globalThis[method]?.(type, listener as EventListener)
    }
    const stopEdits = watch(this.node, { changed: (_, origin) => this.noteChange(origin) })
    listen('addEventListener')
    let isStopped = false
    return () => {
      if (isStopped) return
      isStopped = true
      stopEdits()
      listen('removeEventListener')
      this.write(true)
      this.users--
      this.timesCachedAtStop = timesCached()
      this.finish()
    }
  }

  private get key(): string {
    return `${this.prefix}:${this.node.id ?? 'new'}`
  }

  private get hasWork(): boolean {
    return this.work.exists
  }

  private get draft(): Draft | undefined {
    return this.hasWork ? draftToStore(this.node) : undefined
  }

  private get isBusy(): boolean {
    return isAutosaving(this.node) || isTreeBusy(this.node)
  }

  /**
   * A form that is stopped, as in a hidden `<Activity>`, does not hear its page enter the back/forward cache.
   * If it was edited meanwhile, it has work that no other page can have restored, and goes on with it.
   */
  private get hasMissedCaching(): boolean {
    const wasCached = !this.users && this.stage === 'read' && timesCached() > this.timesCachedAtStop
    return wasCached && this.slot.hasWritten(this.draft)
  }

  /** A request changes the draft without changing a value, and a page may not outlive it. */
  private follow(): void {
    const { node } = this
    const requests = (): string => {
      for (const topic of [Topic.Dirty, Topic.Status, Topic.Saving]) node.observe(topic)
      node.root.observe(Topic.Outbox)
      const { attempts, queue } = outboxOf(node)
      return [
        this.hasWork,
        this.work.hasEdits,
        node.id,
        [...attempts.values()],
        queue.length,
        conflictsOf(node).length,
      ].join()
    }
    this.stopFollowing ??= reaction(requests, () => this.write())
  }

  private noteChange(origin: Origin): void {
    if (origin !== 'server') this.work.noteEdit()
    // The restored work has been undone as a whole, as by a form's reset.
    const isUndone = (origin === 'edit' || origin === 'history') && this.state.isRestored && !this.node.dirty
    if (isUndone) setMissingFiles(this.node, [])
    clearTimeout(this.timer)
    if (this.hasWork) this.timer = setTimeout(() => this.write(), this.options().delay ?? 300)
  }

  private write(isUrgent = false): void {
    clearTimeout(this.timer)
    if (this.stage !== 'read') return
    if (!this.work.hasEdits) this.report({ isRestored: false })
    this.slot.write(this.key, () => this.draft, { isInUse: this.users > 0, isUrgent })
  }

  private suspend({ persisted }: PageTransitionEvent): void {
    this.write(true)
    if (persisted && this.stage === 'read') this.stage = 'cached'
  }

  /** If another page has restored the draft meanwhile, the work is there now. Keeping it would save its rows twice. */
  private async resume(): Promise<void> {
    if (this.stage !== 'cached') return
    this.stage = 'reading'
    // After a write that failed, this page has work that the draft had not.
    if ((await this.slot.holdAgain()) || this.state.error) {
      this.stage = 'read'
      this.write()
    } else {
      // A checkpoint would keep the rows that were added before it.
      checkpoints.delete(this.node)
      this.discard()
      await this.read()
    }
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
    const isOfRecord = (keeper: Keeper): boolean => [keeper.slot.stored?.place.key, keeper.key].includes(key)
    const earlier = [...finishing].filter((keeper) => keeper !== this && isOfRecord(keeper))
    try {
      // Awaited even when it is at hand, so that every history has mounted and takes the draft as a step.
      const found = await slot.findAfter(
        key,
        earlier.map((keeper) => keeper.slot),
      )
      const isAbandoned = !this.users && !this.hasWork
      // A model that began empty may have loaded its record meanwhile. The new record's draft is for another form.
      const hasNewId = this.key !== key
      if (isAbandoned || hasNewId) {
        if (found) slot.putBack(found)
        this.stage = 'unread'
        if (!isAbandoned) await this.read()
        return
      }
      if (found) await this.open(found, earlier)
    } catch (error) {
      this.report({ error: error as Error })
    }
    // Also when it cannot be read: the work to come must still be kept.
    this.stage = 'read'
    this.write(true)
  }

  private async open(found: Stored, earlier: Keeper[]): Promise<void> {
    const saver = earlier.findLast((each) => each.slot.stored?.text === found.text && untracked(() => each.isBusy))
    if (!saver) await this.restore(found, await withAttemptsSettled(this.node, found.text))
    else if (this.node.isNew) this.waitForCreate(saver)
    else await this.takeOverFrom(saver, found)
  }

  private async restore(found: Stored, draft: unknown): Promise<void> {
    try {
      restoreDraft(this.node.model as Model, draft)
    } catch (refusal) {
      // Every later form would stumble on it, and a newer release may yet open it.
      await this.slot.setAside(found)
      throw refusal
    }
    this.slot.stored = found
    this.report({ isRestored: this.work.hasEdits })
  }

  /** The form before this one is still creating its record. That is another one, unless it fails. */
  private async waitForCreate(saver: Keeper): Promise<void> {
    await when(() => !saver.isBusy)
    try {
      await Promise.all([saver.slot.written, this.slot.written])
      const isDisplaced = this.hasWork || !(await saver.slot.isIntact())
      if (isDisplaced) await saver.giveWay()
    } catch (error) {
      this.report({ error: error as Error })
    }
    if (this.users && !this.hasWork && this.node.isNew) await this.read()
  }

  /** Only one new record's draft fits a tab's place, so this one waits for a later New form. */
  private async giveWay(): Promise<void> {
    const { draft } = this
    if (!draft || !this.node.isNew || this.stage !== 'read') return
    this.stage = 'unread'
    await this.slot.leaveBehind(this.key, draft)
  }

  /** The form before this one is still saving the draft. Only the request that is under way goes on. */
  private async takeOverFrom(saver: Keeper, found: Stored): Promise<void> {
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
    await this.restore(saver.slot.stored ?? found, await withAttemptsSettled(node, draft))
  }

  private report(state: Partial<Keeper['state']>): void {
    this.state = { ...this.state, ...state }
    runInAction(() => this.atom.reportChanged())
  }
}
