import { isThenable } from '../schema/json.js'
import type { Draft } from './format.js'
import { type DraftStorage, notedPlace, notePlace, type Place, Places, placeOf } from './places.js'
import { run, type Steps } from './steps.js'
import { canHold, hold, release, releasePlace, TAB, tryHold } from './tab.js'

/** A draft, as it was when we last read or wrote it. */
export interface Stored {
  place: Place
  text: string
  /** The tab that wrote it. */
  writer: string | undefined
}

interface Occasion {
  /** Whether a form shows the record. If none does, a draft that another form has taken over is left alone. */
  isInUse: boolean
  /** Whether the page may not live to get an async storage's answer. A place that we hold is then written unread. */
  isUrgent: boolean
}

/**
 * One form's draft in a storage. It makes one write at a time, and replaces or removes only what it has restored or
 * this tab has written. So the forms of one tab share a place, and each tab has its own.
 */
export class Slot {
  stored: Stored | undefined
  /** Resolves once an async storage has taken every write. */
  written: Promise<void> | undefined
  private next: (() => unknown) | undefined
  private readonly places: Places

  constructor(
    storage: () => DraftStorage,
    private readonly report: (error: Error | undefined) => void,
  ) {
    this.places = new Places(storage)
  }

  /** Finds and holds a draft that no other open tab has, as it is after the writes of this tab's `earlier` forms. */
  async findAfter(key: string, earlier: Slot[]): Promise<Stored | undefined> {
    await Promise.all(earlier.map((slot) => slot.written))
    const before = earlier.map((slot) => slot.stored)
    const found = await this.find(key)
    const haveWrittenSince = earlier.some((slot, index) => slot.stored !== before[index] || slot.written)
    const isOfAnotherTab = !!found && found.writer !== TAB
    return haveWrittenSince && !isOfAnotherTab ? this.findAfter(key, earlier) : found
  }

  /** Leaves a draft that was found to other tabs. */
  putBack({ place, writer }: Stored): void {
    if (writer !== TAB) release(place.name, writer)
  }

  async setAside({ place, text }: Stored): Promise<void> {
    await run(this.places.setAside(place, text))
    releasePlace(place.name)
  }

  async isIntact(): Promise<boolean> {
    return !this.stored || (await this.read(this.stored.place)) === this.stored.text
  }

  /** Whether this is the draft that was last written. */
  hasWritten(draft: Draft | undefined): boolean {
    return !!draft && textOf(draft) === this.stored?.text
  }

  /** Holds the draft again after a time in the back/forward cache. It is `false` if another page has restored it. */
  async holdAgain(): Promise<boolean> {
    await this.written
    const { stored } = this
    if (!stored) return true
    const isFree = await tryHold(stored.place.name, stored.writer)
    const text = await run(this.places.readOr(stored.place.name, stored.text))
    // A draft with no writer is from a tab of 0.2, which has written over ours.
    if (isFree && text && [stored.writer, undefined].includes(writerOf(text))) return true
    releasePlace(stored.place.name)
    this.stored = undefined
    return false
  }

  /** Leaves a draft behind for a later form of any tab, since another form of this one has its place. */
  async leaveBehind(key: string, draft: Draft): Promise<void> {
    const { place } = await run(this.places.firstFree(key, () => false, 1))
    await run(this.places.write(place, JSON.stringify(draft)))
    await run(this.places.noteUsed(place))
    await run(this.replace(key, undefined, { isInUse: false, isUrgent: false }))
    this.stored = undefined
  }

  /** Stores the draft, or none. */
  write(key: string, draftOf: () => Draft | undefined, occasion: Occasion): void {
    this.next = () => run(this.replace(key, draftOf(), occasion))
    if (!this.written) this.flush()
  }

  private async read(place: Place): Promise<string | undefined> {
    return run(this.places.read(place.name))
  }

  /** This tab's own comes before one that was left behind. */
  private async find(key: string): Promise<Stored | undefined> {
    const noted = notedPlace(key)
    const first = (noted && (await this.take(noted))) ?? (await this.take(placeOf(key, 0)))
    if (first) return first
    for (const place of await run(this.places.usedAfterFirst(key))) {
      const found = await this.take(place)
      if (found) return found
    }
    return undefined
  }

  private async take(place: Place): Promise<Stored | undefined> {
    const text = await this.read(place)
    if (!text) return undefined
    const found = { place, text, writer: writerOf(text) }
    if (!(await tryHold(place.name, found.writer))) return undefined
    if (!found.writer && !place.number) return found
    // Its holder may have saved it, moved it or written once more, just before it let go.
    const now = await run(this.places.readOr(place.name, text))
    if (now && writerOf(now) === found.writer) return { ...found, text: now }
    this.putBack(found)
    return undefined
  }

  private flush(): void {
    const { next } = this
    this.next = this.written = undefined
    try {
      const writing = next?.()
      if (!isThenable(writing)) return
      this.written = Promise.resolve(writing as PromiseLike<void>)
        .catch(this.report)
        .then(() => {
          this.flush()
          return this.written
        })
    } catch (error) {
      this.report(error as Error)
    }
  }

  /** The new draft goes first, so that a full storage leaves us the old. */
  private *replace(key: string, draft: Draft | undefined, occasion: Occasion): Steps {
    const old = this.stored
    const own = old && (yield* this.stillHas(old, occasion)) ? old : undefined
    const isTakenOver = old?.place.key === key && !own
    if (isTakenOver && !occasion.isInUse) return

    const stored = draft && (yield* this.store(key, textOf(draft), own, occasion))
    const left = old?.place.name === stored?.place.name ? undefined : old?.place
    if (left && own) yield* this.places.remove(left)
    this.stored = stored
    // After our form has gone, the next form of this tab may have that place, and needs the hold.
    if (left && (own || occasion.isInUse)) {
      releasePlace(left.name)
      notePlace(left.key)
    }
    if (stored) {
      if (!isRewrite(own, stored.place)) notePlace(key, stored.place.number)
      // This comes last. If it does not fit the storage, we must still know of the draft, to remove it after a save.
      yield* this.places.noteUsed(stored.place)
    }
    if (stored || own) this.report(undefined)
  }

  private *store(key: string, text: string, own: Stored | undefined, occasion: Occasion): Steps<Stored | undefined> {
    const place = yield* this.choosePlace(key, own, occasion)
    if (!place) return undefined
    // Other tabs can read the draft before an async storage tells us that it is written.
    if (!isRewrite(own, place)) hold(place.name)
    yield* this.places.write(place, text)
    const isNewPlace = place.name !== own?.place.name
    if (isNewPlace && (yield* this.hasLostRaceFor(place))) {
      release(place.name, TAB)
      return yield* this.store(key, text, own, occasion)
    }
    return { place, text, writer: TAB }
  }

  /** Two tabs may both find a place empty, and both write. `localStorage` tells the loser by an event. */
  private *hasLostRaceFor(place: Place): Steps<boolean> {
    if (!this.places.isAsync) return false
    const writer = writerOf(yield* this.places.readOr(place.name))
    return !!writer && writer !== TAB
  }

  /** A form on the screen may also replace what another form of this tab has written. */
  private *stillHas({ place, text }: Stored, { isInUse, isUrgent }: Occasion): Steps<boolean> {
    const mustTrustHold = isUrgent && isInUse && this.places.isAsync && canHold()
    if (mustTrustHold) return true
    const now = yield* this.places.readOr(place.name, text)
    return now === text || (isInUse && writerOf(now) === TAB)
  }

  /** There is none if our form has gone, and a later form of this tab has a draft of the record. */
  private *choosePlace(key: string, own: Stored | undefined, { isInUse }: Occasion): Steps<Place | undefined> {
    if (own?.place.key === key) {
      // A draft that was left behind at `post:new:1` moves up to `post:new`. One that a tab had stays where it is:
      // tabs that open or close together would race for the gap.
      const wasLeftBehind = !own.writer && own.place.number > 0
      if (!wasLeftBehind) return own.place
      return (yield* this.places.firstFree(key, (text) => text === own.text)).place
    }
    const { place, text } = yield* this.places.firstFree(key, (text) => writerOf(text) === TAB)
    return isInUse || !text ? place : undefined
  }
}

/** Whether this tab has written there before, and so holds the place and has noted it. */
function isRewrite(own: Stored | undefined, place: Place): boolean {
  return own?.writer === TAB && own.place.name === place.name
}

function textOf(draft: Draft): string {
  return JSON.stringify({ ...draft, tab: TAB })
}

function writerOf(text: string | undefined): string | undefined {
  try {
    return JSON.parse(text as string).tab
  } catch {
    return undefined
  }
}
