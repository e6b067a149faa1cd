import type { Collection, Model } from 'nestform'
import { isContainer, sameContent } from './same-content.js'

const latestViews = new WeakMap<object, { content: unknown[]; view: object }>()

/**
 * A collection is one object for life, so `useMemo` and React Compiler would never see it change. This gives a view
 * for it, with all its methods, which is a new object whenever its rows or their ids change. Other values pass through.
 */
export function viewOf<Value>(value: Value): Value {
  if (!isCollection(value)) return value
  const content = value.toArray().flatMap((row) => [row, row?.id])
  let latest = latestViews.get(value)
  if (!latest || !sameContent(latest.content, content)) {
    latest = { content, view: new Proxy(value, FORWARDING) }
    latestViews.set(value, latest)
  }
  return latest.view as Value
}

/** Like `viewOf`, also for the collections inside arrays and plain objects. */
export function withViews<Value>(value: Value, seen = new Set<unknown>()): Value {
  if (!isContainer(value)) return viewOf(value)
  // Data may contain itself.
  if (seen.has(value)) return value
  seen.add(value)
  const replaced = Object.entries(value).flatMap(([key, part]) => {
    const view = withViews(part, seen)
    return Object.is(view, part) ? [] : [[key, view]]
  })
  seen.delete(value)
  return replaced.length ? Object.assign(Array.isArray(value) ? [] : {}, value, Object.fromEntries(replaced)) : value
}

/** Also one of `nestform/backbone`. An iterator has `toArray` too, and is used up by it. */
function isCollection(value: unknown): value is Collection<Model> {
  const { toArray, at } = (value ?? {}) as Partial<Collection>
  return typeof toArray === 'function' && typeof at === 'function'
}

/** `this` must be the collection itself, for the private fields of a subclass. */
const FORWARDING: ProxyHandler<object> = {
  get(collection, key) {
    const member = Reflect.get(collection, key)
    const isMethod = typeof member === 'function' && key !== 'constructor' && !Object.hasOwn(collection, key)
    return isMethod ? member.bind(collection) : member
  },
  set: (collection, key, value) => Reflect.set(collection, key, value),
}
