import { isThenable } from '../schema/json.js'
import { failVisibly } from '../schema/problems.js'
import type { Steps } from './steps.js'

/** Where drafts are kept: `localStorage`, `sessionStorage`, or anything like them. Its methods may be async. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** One of the numbered places for a record's drafts. Number 0 is the record's `key` itself. */
export interface Place {
  key: string
  number: number
  /** Its key in the storage. */
  name: string
}

const MOST_PLACES = 100

export function placeOf(key: string, number: number): Place {
  // `post:new:1` is where 0.2 puts a new record's second draft. But `post:a:1` is the draft of the id `a:1`.
  const separator = key.endsWith(':new') ? ':' : '#'
  return { key, number, name: number ? key + separator + number : key }
}

/**
 * The places in a storage. A storage cannot list its keys, and an empty place may lie before a used one, so
 * `<key>#last` has the highest number in use. It exists only while a place after the first is used.
 */
export class Places {
  /** Whether the storage has answered with a promise. */
  isAsync = false

  constructor(private readonly storage: () => DraftStorage) {}

  *read(name: string): Steps<string | undefined> {
    const answer = this.storage().getItem(name)
    this.isAsync = isThenable(answer)
    return ((yield answer) as string | null) || undefined
  }

  /** A storage that cannot be read may still take a draft. */
  *readOr(name: string, assumed?: string): Steps<string | undefined> {
    try {
      return yield* this.read(name)
    } catch {
      return assumed
    }
  }

  *write({ name }: Place, text: string): Steps {
    yield this.storage().setItem(name, text)
  }

  /** Lets later forms find the place, also once those before it are empty. */
  *noteUsed({ key, number }: Place): Steps {
    if (number && number > (yield* this.last(key))) yield this.storage().setItem(`${key}#last`, String(number))
  }

  *remove({ key, number, name }: Place): Steps {
    yield this.storage().removeItem(name)
    if (number && !(yield* this.usedAfterFirst(key)).length) yield this.storage().removeItem(`${key}#last`)
  }

  *setAside(place: Place, text: string): Steps {
    yield this.storage().setItem(`${place.name}:refused`, text)
    yield* this.remove(place)
  }

  /** The highest comes first. */
  *usedAfterFirst(key: string): Steps<Place[]> {
    const last = yield* this.last(key)
    const used: Place[] = []
    for (let number = 1; number < MOST_PLACES; number++) {
      const place = placeOf(key, number)
      if (yield* this.read(place.name)) used.unshift(place)
      // 0.2 notes no last place, and leaves no gaps.
      else if (number >= last) break
    }
    return used
  }

  /** The first place that is empty, or whose draft `mayReplace`. It comes with that draft. */
  *firstFree(
    key: string,
    mayReplace: (text: string) => boolean,
    start = 0,
  ): Steps<{ place: Place; text: string | undefined }> {
    for (let number = start; number < MOST_PLACES; number++) {
      const place = placeOf(key, number)
      const text = yield* this.readOr(place.name)
      if (!text || mayReplace(text)) return { place, text }
    }
    return failVisibly(`${key} has ${MOST_PLACES} drafts already. Save or discard some of them.`)
  }

  private *last(key: string): Steps<number> {
    return Number(yield* this.read(`${key}#last`)) || 0
  }
}

// A tab's `sessionStorage` outlives a reload, so it notes which place is the tab's own. The first needs no note.

export function notedPlace(key: string): Place | undefined {
  try {
    const number = Number(sessionStorage.getItem(`${key}#own`))
    return number ? placeOf(key, number) : undefined
  } catch {
    return undefined
  }
}

export function notePlace(key: string, number = 0): void {
  try {
    if (number) sessionStorage.setItem(`${key}#own`, String(number))
    else sessionStorage.removeItem(`${key}#own`)
  } catch {
    // A reload may then restore another tab's draft first.
  }
}
