/**
 * Throws for a mistake in the calling program. The message names the place, the cause and the way out. In production,
 * `scripts/messages.mjs` has emptied it.
 */
export function fail(message: string): never {
  return failVisibly(message || 'the program has a mistake. A development build gives the reason.')
}

/**
 * Throws for what a person's action, a stored draft or the server's data can cause in a correct program. A form may
 * show the message, so it stays in production.
 */
export function failVisibly(message: string): never {
  throw new Error(`nestform: ${message}`)
}

/** A heading of docs/troubleshooting.md. */
export type Symptom =
  | 'My rows are doubled'
  | 'A new row gets no id'
  | 'A new row is not saved'
  | 'A removed row comes back'
  | 'An edit is not saved'
  | 'The order is not saved'
  | 'An error is on the wrong row'
  | 'The form stays dirty after a save'
  | 'A field shows as empty'
  | 'A row has the wrong class'
  | 'Labels and choices are missing'

/** Call under `process.env.NODE_ENV !== 'production'`, so that bundlers drop the text too. */
export function warn(symptom: Symptom, message: string): void {
  console.warn(`nestform: ${message} See "${symptom}" in node_modules/nestform/docs/troubleshooting.md.`)
}

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Like `warn`, for something that every row of a class would repeat. */
export function warnOnce(about: object, symptom: Symptom, message: string): void {
  const messages = warned.get(about) ?? new Set()
  if (!messages.has(message)) warn(symptom, message)
  warned.set(about, messages.add(message))
}

/** Names the kind of a value, for a message. The value itself may be private. */
export function kindOf(value: unknown): string {
  if (value == null) return String(value)
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
