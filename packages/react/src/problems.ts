/** Throws for a mistake in the calling program. In production, `scripts/messages.mjs` has emptied the message. */
export function fail(message: string): never {
  throw new Error(`nestform: ${message || 'the program has a mistake. A development build gives the reason.'}`)
}
