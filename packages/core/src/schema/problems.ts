/** Throws for a mistake in the calling program. The message names the place, the cause and the way out. */
export function fail(message: string): never {
  throw new Error(`nestform: ${message}`)
}

/** Call under `process.env.NODE_ENV !== 'production'`, so that bundlers drop the text too. */
export function warn(message: string): void {
  console.warn(`nestform: ${message}`)
}

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Like `warn`, for something that every row of a class would repeat. */
export function warnOnce(about: object, message: string): void {
  const messages = warned.get(about) ?? new Set()
  if (!messages.has(message)) warn(message)
  warned.set(about, messages.add(message))
}

/** Names the kind of a value, for a message. The value itself may be private. */
export function kindOf(value: unknown): string {
  if (value == null) return String(value)
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
