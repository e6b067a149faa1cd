/** Why a request failed. */
export type SaveErrorKind = 'network' | 'aborted' | 'conflict' | 'notFound' | 'http' | 'badResponse'

/**
 * A request failed for a reason other than an invalid record. Every edit is still in place.
 * @example if (error instanceof SaveError && error.kind === 'conflict') await post.reload()
 */
export class SaveError extends Error {
  override readonly name = 'SaveError'
  /** The response's status, if there was a response. */
  readonly status: number | undefined
  /** The response's body: parsed if it was JSON, and text otherwise. */
  readonly body: unknown
  /** Whether the server may have carried out the request all the same. */
  mayBeSaved: boolean

  constructor(
    readonly kind: SaveErrorKind,
    message: string,
    details: { status?: number; body?: unknown; cause?: unknown; mayBeSaved?: boolean } = {},
  ) {
    super(`nestform: ${message}`, details)
    this.status = details.status
    this.body = details.body
    this.mayBeSaved = details.mayBeSaved ?? false
  }
}
