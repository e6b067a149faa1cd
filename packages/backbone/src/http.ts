import { type Json, syncAdapterOf } from 'nestform'
import { connection } from './backbone.js'
import { type FailedRequest, resultOf, type SyncMethod, type SyncOptions } from './options.js'
import { fail, failVisibly } from './problems.js'
import { isModel, type List, type Row } from './state.js'

const VERBS: Record<SyncMethod, string> = {
  create: 'POST',
  read: 'GET',
  update: 'PUT',
  patch: 'PATCH',
  delete: 'DELETE',
}

function missingUrl(): never {
  return fail('there is no URL to send to. Give the class a url or a urlRoot.')
}

/** The default `url` of a model. */
export function recordUrl(model: Row): string {
  const { collection } = model
  const base = resultOf<string>(model, 'urlRoot') || (collection && resultOf<string>(collection, 'url')) || missingUrl()
  if (model.isNew()) return base
  const id = encodeURIComponent(String(model.id))
  // Encoding leaves dots alone, and a URL takes these for a way up to another resource.
  return /^\.\.?$/.test(id) ? failVisibly(`${id} cannot be an id in a URL.`) : `${base.replace(/\/$/, '')}/${id}`
}

/** The default `sync`. Backbone's is looked up each time, since an app may replace it after it has connected. */
export function sync(this: object, method: SyncMethod, target: Row | List, options: SyncOptions): unknown {
  const { Backbone } = connection
  return Backbone ? Backbone.sync.call(this, method, target, options) : sendRequest(method, target, options)
}

/** A mistake in the set-up throws, and a failure on the way goes to `options.error`. */
function sendRequest(method: SyncMethod, target: Row | List, options: SyncOptions): Promise<unknown> {
  const { signal, credentials, data } = options
  const base = options.url ?? resultOf<string>(target, 'url') ?? missingUrl()
  const hasBody = method !== 'read' && method !== 'delete'
  const query = hasBody || !data ? '' : typeof data === 'string' ? data : String(new URLSearchParams(pairsOf(data)))
  const url = query ? `${base}${base.includes('?') ? '&' : '?'}${query}` : base
  const headers = new Headers(options.headers)
  const defaults = {
    Accept: 'application/json',
    'Content-Type': hasBody && 'application/json',
    'X-CSRF-Token': method !== 'read' && csrfToken(url),
  }
  for (const [name, value] of Object.entries(defaults)) if (value && !headers.has(name)) headers.set(name, value)
  const body = hasBody ? JSON.stringify(options.attrs ?? target.toJSON(options)) : undefined
  // After a 302, fetch repeats any but a POST at the new address: it would create the rows again, or delete the parent.
  const { redirect = method === 'read' || method === 'create' ? 'follow' : 'manual' } = options
  const send = isModel(target) ? syncAdapterOf(target).fetch : fetch

  return send(url, { method: VERBS[method], headers, body, signal, credentials, redirect })
    .then(readResponse)
    .then(
      ([json, textStatus]) => {
        options.success?.(json, textStatus)
        return json
      },
      (thrown: unknown) => {
        const failure = toFailure(thrown)
        if (!options.error) throw failure
        options.error(failure)
      },
    )
}

/** A query as Rack reads it: `filter[tags][]=a`. */
function pairsOf(value: unknown, name = ''): string[][] {
  if (Array.isArray(value)) return value.flatMap((item) => pairsOf(item, `${name}[]`))
  if (typeof value !== 'object' || !value || value instanceof Date) {
    return value === undefined ? [] : [[name, value instanceof Date ? value.toISOString() : String(value ?? '')]]
  }
  return Object.entries(value as Json).flatMap(([key, item]) => pairsOf(item, name ? `${name}[${key}]` : key))
}

function csrfToken(url: string): string | null | undefined {
  if (typeof document === 'undefined' || new URL(url, document.baseURI).origin !== location.origin) return undefined
  return document.querySelector('meta[name="csrf-token"]')?.getAttribute('content')
}

/**
 * Resolves what jQuery would give to `success`, or rejects with a `FailedRequest`. A page, such as a login form, is no
 * success.
 */
export async function readResponse(response: Response): Promise<[json: unknown, textStatus: string]> {
  const { ok, status, statusText, type } = response
  // A browser hides even the status of a redirect that it was told not to follow.
  if (type === 'opaqueredirect' || [301, 302, 303, 307, 308].includes(status)) throw { status, statusText: 'redirect' }
  const responseText = await response.text()
  const failure = toFailure({ status, statusText, responseText })
  const isReadable = failure.responseJSON !== undefined || !responseText.trim()
  if (!ok || !isReadable) throw failure
  return [failure.responseJSON, status === 204 ? 'nocontent' : 'success']
}

/** Reads whatever an app's own `sync` reports: a jqXHR, an XMLHttpRequest, or an exception. */
export function toFailure(reported: unknown): FailedRequest {
  const failure = reported as FailedRequest | undefined
  if (typeof failure?.status !== 'number') return { status: 0, cause: reported }
  if (failure.responseJSON === undefined && failure.responseText) {
    try {
      failure.responseJSON = JSON.parse(failure.responseText.trim())
    } catch {
      // The text is all there is.
    }
  }
  return failure
}
