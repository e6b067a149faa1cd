import type { Json } from '../schema/json.js'
import { store } from '../tree/casting.js'
import type { Node } from '../tree/node.js'
import { newValues } from '../tree/values.js'
import type { Payload } from '../wire/payload.js'
import { serverOf } from '../wire/rails.js'
import { sentRowOf } from '../wire/sent-rows.js'

/**
 * Not API. Makes the requests of one call in place of the server's `fetch`, while the outbox orders and settles them.
 * A failed request rejects with a `SaveError`. Any other rejection means that nothing was sent.
 */
export interface Transport {
  /** Resolves the JSON of a saved record, for settling. With a transport, every saved record counts as having a URL. */
  read(model: object): Promise<unknown>
  /**
   * Makes the call's own request, applies its answer, and resolves false if the server objects. A save does not
   * validate, and it alone passes `begin`. A save that has the app's own `send` uses the transport only to read.
   */
  send?(begin?: BeginSave): Promise<boolean>
  /** Overrides the server's option of that name, for what `send` saves. */
  unapplied?: 'report' | 'accept' | undefined
}

/**
 * Not API. Begins a submission of the whole model, or of `only` these values. A record that `isSingular` is stored
 * although it has no id, so the save does not create it.
 */
export type BeginSave = (only?: Json, isSingular?: boolean) => BegunSave

/** What a transport needs of a `Submission`. If `send` rejects, the outbox ends the submission. */
interface BegunSave {
  succeed(json?: unknown): void
  fail(body: unknown): void
  cancel(): void
}

/** A payload that says nothing of other values, of rows, or of being new. */
export function writeValues(node: Node, json: Json): Payload {
  const changes = newValues()
  for (const [name, value] of Object.entries(json)) {
    changes[name] = value === undefined ? undefined : store(node.field(name), value, 'payload')
  }
  const root = sentRowOf(node, { json, changes, isChanged: true, isSent: true, isPartial: true })
  return { root, server: serverOf(node), hasFile: false }
}
