import { failVisibly } from './problems.js'

/** A record as it travels to or from a server. */
export type Json = Record<string, unknown>

const MAX_DEPTH = 200

/** Refuses deep or circular input with a message, long before the stack would overflow. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) failVisibly(`the data is nested more than ${MAX_DEPTH} levels deep, or contains itself.`)
}

export function isRecord(value: unknown): value is Json {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** True for an object literal from any realm, and false for an instance of a class. */
export function isPlain(value: unknown): value is Json {
  return isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}

export function isFile(value: unknown): value is Blob {
  return typeof Blob !== 'undefined' && value instanceof Blob
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

export function isBlank(value: unknown): boolean {
  return value == null || (typeof value === 'string' ? !value.trim() : Array.isArray(value) && !value.length)
}

export function listOf<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  return value == null ? [] : Array.isArray(value) ? value : [value as T]
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Copies before it freezes, because the input belongs to the caller. */
export function frozenCopy<T>(value: T, depth = 0): T {
  if (typeof value !== 'object') return value
  checkDepth(depth)
  const copy = (item: unknown): unknown => frozenCopy(item, depth + 1)
  if (Array.isArray(value)) return Object.freeze(value.map(copy)) as T
  if (!isPlain(value)) return value
  // fromEntries defines its keys, so `__proto__` stays an ordinary one.
  return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))) as T
}

/** Compares plain objects, arrays and dates by content, and anything else (a model, a file) by identity. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object') return false
  checkDepth(depth)
  if (a instanceof Date && b instanceof Date) return +a === +b
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index], depth + 1))
  }
  if (!isPlain(a) || !isPlain(b)) return false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key], depth + 1))
  )
}
