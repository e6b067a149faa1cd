import type { Draft } from './format.js'
import { type DraftStorage, notedPlace, notePlace, type Place, Places, placeOf } from './places.js'
import { isThenable, run, type Steps } from './steps.js'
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
    if (earlier.every((slot, index) => slot.stored === before[index] && !slot.written)) return found
    if (found && found.writer !== TAB) return found
    return this.findAfter(key, earlier)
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
    const isOurs = !!old && (yield* this.stillHas(old, occasion))
    if (old?.place.key === key && !isOurs && !occasion.isInUse) return
    const place = draft && (yield* this.choosePlace(key, isOurs ? old : undefined, occasion))
    const stored = place && { place, text: JSON.stringify({ ...draft, tab: TAB }), writer: TAB }
    if (stored) yield* this.places.write(place, stored.text)
    const isLeft = old && old.place.name !== place?.name
    if (isLeft && isOurs) yield* this.places.remove(old.place)
    this.stored = stored
    if (isLeft && (isOurs || occasion.isInUse)) {
      releasePlace(old.place.name)
      notePlace(old.place.key)
    }
    if (place && (place.name !== old?.place.name || !isOurs || old.writer !== TAB)) {
      hold(place.name)
      notePlace(key, place.number)
    }
    if (place || isOurs) this.report(undefined)
  }

  private *stillHas({ place, text }: Stored, { isInUse, isUrgent }: Occasion): Steps<boolean> {
    if (isUrgent && isInUse && this.places.isAsync && canHold()) return true
    const now = yield* this.places.readOr(place.name, text)
    return now === text || (isInUse && writerOf(now) === TAB)
  }

  private *choosePlace(key: string, own: Stored | undefined, { isInUse }: Occasion): Steps<Place | undefined> {
    if (own?.place.key === key) {
      // Only a draft that no tab had moves up. Tabs that open or close together would race for a gap.
      if (own.writer || !own.place.number) return own.place
      return (yield* this.places.firstFree(key, (text) => text === own.text)).place
    }
    const { place, text } = yield* this.places.firstFree(key, (text) => writerOf(text) === TAB)
    return isInUse || !text ? place : undefined
  }
}

function writerOf(text: string | undefined): string | undefined {
  try {
    return JSON.parse(text as string).tab
  } catch {
    return undefined
  }
}
