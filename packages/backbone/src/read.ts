import { type Json, SaveError } from 'nestform'
import { exchange } from './exchange.js'
import { type FailedRequest, resultOf, type TransportOptions } from './options.js'
import { isRecordOf, recordIn } from './responses.js'
import type { Row } from './state.js'

/** A failed read that the outbox must pass on, where it might take a `SaveError` for a server that shows no JSON. */
export class FailedRead {
  constructor(readonly failure: FailedRequest) {}
}

/** What a GET gave: its body, and the record that `parse` found in that. */
export interface Shown {
  response?: unknown
  record: Json
}

/** Reads a record to learn what a request about `subject` left unsaid. The app's callbacks hear nothing of it. */
export async function show(model: Row, subject: object, options: TransportOptions): Promise<Shown> {
  const { headers, credentials, signal, url } = options
  // The URL of a save may be an action, such as /posts/1/publish, that answers no GET. So the model's own is first.
  const places = model === subject && url ? [...(urlOf(model) ? [{}] : []), { url }] : [{}]
  let status = 404
  for (const place of places) {
    const sent = { headers, credentials, signal, ...place }
    const answer = await exchange<Shown | FailedRead>(model, 'read', sent, {
      succeed: (response, textStatus) =>
        textStatus === 'nocontent' ? new FailedRead({ status: 204 }) : shownIn(model, response, sent),
      fail: (failure) => new FailedRead(failure),
    })
    if (!(answer instanceof FailedRead)) return answer
    status = answer.failure.status
    // After any other failure, such as a 401 or a body that cannot be read, the server may yet show it.
    if (![204, 404, 405, 406, 410].includes(status)) throw answer
  }
  // A 204, a 405 or a 406 says nothing of whether the record exists.
  const isGone = status === 404 || status === 410
  throw new SaveError(isGone ? 'notFound' : 'http', 'the server does not show the record.', {
    status: isGone ? 404 : status,
  })
}

function shownIn(model: Row, response: unknown, options: TransportOptions): Shown | FailedRead {
  const record = recordIn(model, response, options)
  if (record && isRecordOf(model, record)) return { response, record }
  return new FailedRead({ status: 200, statusText: 'parsererror', responseJSON: response })
}

/** The `read` of a transport. */
export function readerFor(subject: object, options: TransportOptions): (model: object) => Promise<Json> {
  return async (model) => (await show(model as Row, subject, options)).record
}

/** The `url` of a model or a collection. One with its own `sync` may have none. */
export function urlOf(target: object): string | undefined {
  try {
    return resultOf(target, 'url')
  } catch {
    return undefined
  }
}
