/**
 * Throws for a mistake in the calling program. The message names the place, the cause and the way out. In production,
 * `scripts/messages.mjs` has emptied it, except in the build for a script tag.
 */
export function fail(message: string): never {
  return failVisibly(message || 'the program has a mistake. A development build gives the reason.')
}

/** Throws for what the server's data can cause in a correct program. The message stays in production. */
export function failVisibly(message: string): never {
  throw new Error(`nestform: ${message}`)
}
