import { addMembers } from './extend.js'
import type { Loose } from './options.js'

/** Called with the event's arguments. A listener of `all` gets the event's name first. */
export type Listener = (this: Loose, ...args: Loose[]) => unknown

/** One name, several with spaces between them, or listeners by name. */
export type EventNames = string | Record<string, Listener>

/** The event methods of models and collections. */
export interface Events {
  /**
   * Calls `listener`, with `context` as `this`, each time the event fires.
   * @example post.on('nested:change', (model) => console.log(model.cid))
   */
  on(names: EventNames, listener?: Listener | object, context?: unknown): this
  /** Like `on`, for the next time only. */
  once(names: EventNames, listener?: Listener | object, context?: unknown): this
  /** Removes the listeners that match all that is given. */
  off(names?: EventNames | null, listener?: Listener | object | null, context?: unknown): this
  /** Fires events. */
  trigger(names: string, ...args: unknown[]): this
  /** Listens to another object, until `stopListening`. */
  listenTo(other: Emitter | null | undefined, names: EventNames, listener?: Listener): this
  /** Like `listenTo`, for the next time only. */
  listenToOnce(other: Emitter | null | undefined, names: EventNames, listener?: Listener): this
  /** Ends the `listenTo` calls that match all that is given. */
  stopListening(other?: Emitter | null, names?: EventNames | null, listener?: Listener): this
}

/** Anything that can be listened to, a Backbone view or router included. */
export interface Emitter {
  on(names: Loose, listener?: Loose, context?: unknown): unknown
  once(names: Loose, listener?: Loose, context?: unknown): unknown
  off(names?: Loose, listener?: Loose, context?: unknown): unknown
}

interface Subscription {
  name: string
  listener: Listener
  context: unknown
  isOnce: boolean
}

// A list is replaced and never edited, so listeners may come and go while an event is being delivered.
const subscriptions = new WeakMap<object, readonly Subscription[]>()
const listenedTo = new WeakMap<object, Set<Emitter>>()

export function splitNames(names: string): string[] {
  return names.trim().split(/\s+/)
}

/** Spells out each form of the arguments. With listeners by name, the context comes second. */
function spellOut(names: EventNames | null | undefined, listener: unknown, context: unknown): Partial<Subscription>[] {
  if (names && typeof names === 'object') {
    return Object.entries(names).flatMap(([name, each]) => spellOut(name, each, context ?? listener))
  }
  return (names ? splitNames(names) : [undefined]).map((name) => ({ name, listener: listener as Listener, context }))
}

function subscribe(target: object, wanted: Partial<Subscription>[], isOnce: boolean): void {
  const added = wanted.filter((each) => each.name && each.listener).map((each) => ({ ...each, isOnce }) as Subscription)
  subscriptions.set(target, [...(subscriptions.get(target) ?? []), ...added])
}

function unsubscribe(target: object, isGone: (subscription: Subscription) => boolean): void {
  subscriptions.set(target, subscriptions.get(target)?.filter((each) => !isGone(each)) ?? [])
}

function fits(subscription: Subscription, { name, listener, context }: Partial<Subscription>): boolean {
  // Backbone's `listenToOnce` wraps its listener, and stops listening by the one inside.
  const listeners = [subscription.listener, (subscription.listener as Loose)._callback]
  if (listener && !listeners.includes(listener)) return false
  return (!name || name === subscription.name) && (!context || context === subscription.context)
}

/** Delivers one event. */
export function emit(target: object, name: string, args: unknown[]): void {
  const all = subscriptions.get(target) ?? []
  for (const wanted of name === 'all' ? [name] : [name, 'all']) {
    for (const each of all) {
      if (each.name !== wanted) continue
      if (each.isOnce) {
        // An earlier listener may have fired the same event again.
        if (!subscriptions.get(target)?.includes(each)) continue
        unsubscribe(target, (other) => other === each)
      }
      each.listener.apply(each.context ?? target, wanted === 'all' ? [name, ...args] : args)
    }
  }
}

function listen(self: object, other: Emitter | null | undefined): Emitter | undefined {
  if (other) listenedTo.set(self, (listenedTo.get(self) ?? new Set<Emitter>()).add(other))
  return other ?? undefined
}

const methods: Events = {
  on(names, listener, context) {
    subscribe(this, spellOut(names, listener, context), false)
    return this
  },
  once(names, listener, context) {
    subscribe(this, spellOut(names, listener, context), true)
    return this
  },
  off(names, listener, context) {
    const patterns = spellOut(names, listener, context)
    unsubscribe(this, (each) => patterns.some((pattern) => fits(each, pattern)))
    return this
  },
  trigger(names, ...args) {
    for (const name of splitNames(names)) emit(this, name, args)
    return this
  },
  listenTo(other, names, listener) {
    listen(this, other)?.on(names, listener, this)
    return this
  },
  listenToOnce(other, names, listener) {
    listen(this, other)?.once(names, listener, this)
    return this
  },
  stopListening(other, names, listener) {
    for (const each of other ? [other] : [...(listenedTo.get(this) ?? [])]) {
      each.off(names, listener, this)
      if (!names && !listener) listenedTo.get(this)?.delete(each)
    }
    return this
  },
}

/** Gives a class the event methods, and the older names of two. */
export function withEvents(Class: { prototype: object }): unknown {
  addMembers(Class.prototype, { ...methods, bind: methods.on, unbind: methods.off })
  return Class
}
