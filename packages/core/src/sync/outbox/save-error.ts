import type { Node } from '../../tree/node.js'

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

/** The record that each failure is about, and so its language. On the error itself, a logger would print its values. */
export const failedRecords = /* @__PURE__ */ new WeakMap<object, Node>()

export function withRecord(error: unknown, node: Node): unknown {
  if (error instanceof SaveError) failedRecords.set(error, node)
  return error
}
