/** Throws for a mistake in the calling program. The message names the place, the cause and the way out. */
export function fail(message: string): never {
  throw new Error(`nestform: ${message}`)
}
