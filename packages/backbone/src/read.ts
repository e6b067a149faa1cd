import { type Json, SaveError } from 'nestform'
import { exchange } from './exchange.js'
import { type FailedRequest, resultOf, type TransportOptions } from './options.js'
import { recordIn } from './responses.js'
import type { Row } from './state.js'

/** A failed read that the outbox must pass on, where it might take a `SaveError` for a server that shows no JSON. */
export class FailedRead {
  constructor(readonly failure: FailedRequest) {}
}

/**
 * Reads a record for the outbox, to learn what a request about `subject` left unsaid. The app's callbacks hear
 * nothing of it.
 */
export function readerFor(subject: object, options: TransportOptions): (model: object) => Promise<Json | undefined> {
  const { headers, credentials, signal, url } = options
  return async (target) => {
    const model = target as Row
    // The URL of a save may be an action, such as /posts/1/publish, that answers no GET. So the model's own is first.
    const places = model === subject && url ? [...(hasUrl(model) ? [{}] : []), { url }] : [{}]
    for (const place of places) {
      const sent = { headers, credentials, signal, ...place }
      const answer = await exchange<Answer>(model, 'read', sent, {
        succeed: (response) => ({ record: recordIn(model, response, sent) ?? {} }),
        fail: (failure) => ({ failure }),
      })
      if (!answer.failure) return answer.record
      // After any other failure, such as a 401, the server may yet show it.
      if (![404, 405, 406, 410].includes(answer.failure.status)) throw new FailedRead(answer.failure)
    }
    throw new SaveError('notFound', 'the server does not show the record.', { status: 404 })
  }
}

interface Answer {
  record?: Json
  failure?: FailedRequest
}

function hasUrl(model: Row): boolean {
  try {
    return !!resultOf(model, 'url')
  } catch {
    return false
  }
}
