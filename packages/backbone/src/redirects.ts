import { type Json, SaveError } from 'nestform'
import type { FailedRequest, TransportOptions } from './options.js'
import { show } from './read.js'
import { placeOf } from './relations.js'
import type { Row } from './state.js'

// A redirect follows a success and a refusal alike, so only the server's records can say which it was.

/** Whether it may be the 303 with which Rails ends an update. A browser hides the status, and gives 0. */
export function mayBeSeeOther({ status }: FailedRequest): boolean {
  return status === 303 || status === 0
}

/** Whether the record is gone. A row is looked for in its parent, as it may have no page. */
export async function isGone(model: Row, options: TransportOptions): Promise<boolean> {
  const place = placeOf(model)
  if (!place) {
    const failure = await show(model, model, options).catch((error: unknown) => error)
    return failure instanceof SaveError && failure.kind === 'notFound'
  }
  const rows = (await show(place.parent, model, options)).record[place.relation.key] as Json | Json[] | null | undefined
  const isListed = [rows].flat().some((row) => String(row?.[model.idAttribute]) === String(model.id))
  return rows !== undefined && !isListed
}
