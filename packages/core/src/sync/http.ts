import { isPlain, type Json } from '../schema/json.js'
import type { Id } from '../schema/options.js'
import { failVisibly } from '../schema/problems.js'
import { idIn, idKeyOf } from '../tree/ids.js'
import { Node } from '../tree/node.js'
import { reading } from '../tree/reading.js'
import { isErrorBody, isExceptionBody } from '../wire/error-body.js'
import { serverOf } from '../wire/rails.js'
import { hasId, hasMember, isRecordData, isStatusOnly, readServerData, recordIn } from '../wire/server-data.js'
import { urlOf, withQuery } from '../wire/urls.js'
import { reach } from './outbox/abort.js'
import { SaveError } from './outbox/save-error.js'
import type { Transport } from './transport.js'

/** What the methods that make a request take. */
export interface RequestOptions {
  /** Aborts the request. `AbortSignal.timeout(ms)` gives it a time limit. */
  signal?: AbortSignal | undefined
  /** Not API. */
  '~transport'?: Transport | undefined
}

/** A response that is either a success or a list of validation errors. */
export interface Answer {
  isInvalid: boolean
  status: number
  /** `undefined` when the response had none. */
  body: unknown
  location?: string | null | undefined
}

/** What we read of a `Response`. */
export type Reply = Pick<Response, 'ok' | 'status' | 'statusText' | 'text'> & Partial<Response>

/** Asks the gem for the record's description. */
export const DESCRIBE = '_describe=1'

type Fetch = (url: string, init: RequestInit) => Promise<Response>

function csrfToken(url: string): string | null | undefined {
  if (typeof document === 'undefined' || new URL(url, document.baseURI).origin !== location.origin) return undefined
  return document.querySelector('meta[name="csrf-token"]')?.getAttribute('content')
}

/** Makes the request at once. A mistake in the set-up throws, and a failure on the way rejects with a `SaveError`. */
export function request(
  node: Node,
  method: string,
  { signal, ownHeaders }: RequestOptions & { ownHeaders?: Record<string, string | undefined> },
  body?: Json | FormData,
  url = urlOf(node),
): Promise<Response> {
  const { fetch: send = fetch, headers: given, credentials, redirect = 'manual' } = serverOf(node)
  const headers = new Headers(typeof given === 'function' ? given() : given)
  const isJson = isPlain(body)
  const defaults = {
    Accept: 'application/json',
    'Content-Type': isJson && 'application/json',
    'X-CSRF-Token': method !== 'GET' && csrfToken(url),
    ...ownHeaders,
  }
  for (const [name, value] of Object.entries(defaults)) if (value && !headers.has(name)) headers.set(name, value)
  // Only the browser knows the boundary of a multipart body.
  if (!isJson) headers.delete('Content-Type')
  const init: RequestInit = { method, headers, credentials, signal, body: isJson ? JSON.stringify(body) : body }
  // After a 302, fetch repeats these two at the new address: it would create the rows again, or delete the parent.
  if (method === 'PATCH' || method === 'DELETE') init.redirect = redirect
  // What a person may do can change with the record, so each answer brings the description anew.
  const query = node.description && method !== 'DELETE' ? DESCRIBE : ''
  return reach(() => sendFollowing(send, withQuery(url, query), init), signal)
}

const MOST_REDIRECTS = 5

/** A 307 or a 308 says that nothing was done, and where to ask instead. As `fetch` does, it keeps secrets from other sites. */
export async function sendFollowing(send: Fetch, url: string, init: RequestInit, redirects = 0): Promise<Response> {
  const response = await send(url, init)
  const location = (response.status === 307 || response.status === 308) && response.headers.get('Location')
  if (!location || redirects === MOST_REDIRECTS) return response
  const from = response.url || url
  const next = originOf(from) ? new URL(location, from).href : location
  const headers = new Headers(init.headers)
  if (originOf(next) !== originOf(from)) for (const name of ['Authorization', 'Cookie']) headers.delete(name)
  return sendFollowing(send, next, { ...init, headers }, redirects + 1)
}

export function originOf(url: string): string | undefined {
  return /^(\w+:)?\/\/[^/?#]+/.exec(url)?.[0]
}

export const REDIRECTED = 'the request was redirected, and the record does not show it. The session may have expired.'

/** A browser hides even the status of a redirect that it was told not to follow. */
export function isRedirect({ type, status }: Reply): boolean {
  return type === 'opaqueredirect' || (status >= 300 && status < 400)
}

export async function readAnswer(node: Node, response: Reply, { signal }: RequestOptions): Promise<Answer> {
  const { ok, status, redirected } = response
  // trim() also drops a byte-order mark.
  const text = (await reach(() => response.text(), signal)).trim()
  let body: unknown = text || undefined
  let isJson = true
  try {
    body = text ? JSON.parse(text) : undefined
  } catch {
    isJson = false
  }
  const failure = (kind: SaveError['kind'], message: string): SaveError =>
    new SaveError(kind, message, { status, body })

  if (isRedirect(response)) throw failure('badResponse', REDIRECTED)
  if (ok) {
    // Rails may redirect to the record that it saved. Any other page at the end of a redirect is no answer.
    if (redirected && !isRecordAt(node, body)) {
      throw failure('badResponse', `the request was redirected to ${response.url}. The session may have expired.`)
    }
    const location = response.headers?.get('Location')
    // A 201 that says where the record is has confirmed it, and its id must not be lost with the body.
    if (!isJson && !(status === 201 && location))
      throw failure('badResponse', `the server answered with ${text[0] === '<' ? 'an HTML page' : 'broken JSON'}.`)
    return { isInvalid: isErrorBody(body, node), status, body, location }
  }
  // Rails answers a bad CSRF token with 422 too, as a page or as `{ status, error }`.
  const isException = !isJson || isExceptionBody(body, status)
  if ((serverOf(node).invalidStatuses ?? [422]).includes(status) && !isException)
    return { isInvalid: true, status, body }
  if (status === 409) throw failure('conflict', 'the record was changed by someone else (409). Reload it to merge.')
  if (status === 404) throw failure('notFound', 'the record, or one of its rows, is not on the server (404).')
  throw failure('http', `the server answered ${status} ${response.statusText}`.trim().concat('.'))
}

/** A redirect may as well lead to the record's parent or to the signed-in user, whose id must not be taken. */
function isRecordAt(node: Node, body: unknown): boolean {
  try {
    const record = recordIn(node, body)
    if (!isPlain(record) || !hasId(node, record)) return false
    return node.schema.dynamic || hasMember(node, record) || Object.keys(record).length === 1
  } catch {
    return false
  }
}

/** Data that does not fit the model is the server's fault, not the caller's. */
export function readRecord(node: Node, { status, body }: Answer, isRequired = true): Node {
  try {
    if (!isRequired && isStatusOnly(body)) return new Node(node.schema)
    if (isRequired && !isRecordData(node, recordIn(node, body)))
      failVisibly(`it is not the record. If it holds the record, give the server an unwrap function.`)
    return readServerData(node, body)
  } catch (cause) {
    const problem = (cause as Error).message.replace('nestform: ', '')
    throw new SaveError('badResponse', `the response could not be read: ${problem}`, { status, body, cause })
  }
}

/** The id that the answer to a create gives, whatever else is in it: in the record, in JSON:API's `data`, or in its URL. */
export function createdId(node: Node, { status, body, location }: Answer): Id | undefined {
  try {
    const record = recordIn(node, body)
    const candidates = [record, (record as Json | undefined)?.data].filter(isPlain)
    // Any other last segment may be a slug.
    const [, digits, uuid] = (status === 201 && /\/(?:(\d+)|([\da-f-]{36}))(\.json)?$/.exec(location ?? '')) || []
    candidates.push({ [idKeyOf(node.schema, node.server)]: digits ? Number(digits) : uuid })
    return candidates.map((each) => idIn(node.schema, each, reading(node, 'server'))).find((id) => id !== undefined)
  } catch {
    return undefined
  }
}
