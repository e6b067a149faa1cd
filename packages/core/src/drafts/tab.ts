/** Names this load of the page in the drafts that it writes. */
export const TAB: string = /* @__PURE__ */ Math.random().toString(36).slice(2)

/** Without Web Locks, how long an open tab has to answer, in milliseconds. */
const ANSWER_TIME = 300

interface Hold {
  place: string
  isGranted: Promise<boolean>
  release(): void
}

/**
 * A hold is on the draft that one tab has written at one place. That tab has it for as long as it lives, and then the
 * tab that restores the draft. The place alone would not do: each tab's `sessionStorage` has the same keys.
 */
const holds = new Map<string, Hold>()

const nameOf = (place: string, writer: string | undefined): string => `nestform draft ${writer} ${place}`

/** Whether a hold means anything here. If not, another tab may restore a draft that this one is still writing. */
export function canHold(): boolean {
  return typeof BroadcastChannel !== 'undefined' || !!globalThis.navigator?.locks
}

/** Keeps other tabs from the draft that this one has just written. */
export function hold(place: string): void {
  request(place, TAB, false)
}

/** Holds the draft that `writer` has written, unless an open tab has it. */
export async function tryHold(place: string, writer: string | undefined): Promise<boolean> {
  const isGranted = await request(place, writer, true)
  if (!isGranted) release(place, writer)
  return isGranted
}

export function release(place: string, writer: string | undefined): void {
  holds.get(nameOf(place, writer))?.release()
}

export function releasePlace(place: string): void {
  for (const each of holds.values()) if (each.place === place) each.release()
}

let cachedCount = 0

/** How often this page has let go of its holds to enter the back/forward cache. */
export function timesCached(): number {
  return cachedCount
}

/** A lock would keep the page out of the back/forward cache, or stay held in there. */
function releaseAll({ persisted }: PageTransitionEvent): void {
  if (persisted) cachedCount++
  for (const each of holds.values()) each.release()
}

function request(place: string, writer: string | undefined, ifAvailable: boolean): Promise<boolean> {
  const name = nameOf(place, writer)
  const held = holds.get(name)
  if (held) return held.isGranted
  let end: () => void
  const ended = new Promise<void>((resolve) => {
    end = resolve
  })
  // The releases before this one name no writer, and would not answer.
  const mustAsk = ifAvailable && !!writer && writer !== TAB
  const isGranted = byLock(name, ended, ifAvailable).catch(() => byChannel(name, ended, mustAsk))
  holds.set(name, { place, isGranted, release: () => holds.delete(name) && end() })
  globalThis.addEventListener?.('pagehide', releaseAll)
  return isGranted
}

/**
 * It rejects where there are no Web Locks, as on plain http, where they refuse, as in a sandboxed frame, and where the
 * request ends with no answer, as a test's stub does.
 */
function byLock(name: string, ended: Promise<void>, ifAvailable: boolean): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const keep = (lock: unknown): unknown => {
      resolve(!!lock)
      return lock && ended
    }
    navigator.locks.request(name, { ifAvailable }, keep).then(reject, reject)
  })
}

/** The holder answers whoever asks. Two that ask at once answer each other, so neither gets the draft. */
function byChannel(name: string, ended: Promise<void>, mustAsk: boolean): Promise<boolean> | boolean {
  if (typeof BroadcastChannel === 'undefined') return true
  const channel: BroadcastChannel & { unref?(): void } = new BroadcastChannel(name)
  ended.then(() => channel.close())
  return new Promise((resolve) => {
    channel.onmessage = ({ data }) => (data === 'ask' ? channel.postMessage('held') : resolve(false))
    // Node would never exit.
    channel.unref?.()
    if (!mustAsk) return resolve(true)
    channel.postMessage('ask')
    setTimeout(resolve, ANSWER_TIME, true)
  })
}
