import { router } from '@inertiajs/react'
import { type Json, SaveError } from 'nestform'
import { withoutDescribe } from './describe.js'

// Inertia's own types do not resolve under `nodenext`, so these repeat the parts that we use.

/** What we read of Inertia's page object. */
export interface Page {
  component: string
  url: string
  version?: string | null
  props: Json
  flash?: Json
}

/** The options of Inertia's visit that a form may set. The others could hide the outcome of a save. */
export interface InertiaVisitOptions {
  headers?: Record<string, string>
  invalidateCacheTags?: string | string[]
  onProgress?(progress: { percentage?: number | undefined } | undefined): void
  /** By default, the scroll position is kept while the page's component is the same. */
  preserveScroll?: boolean | 'errors' | ((page: Page) => boolean)
  replace?: boolean
  showProgress?: boolean
  viewTransition?: boolean
}

export type Body = FormData | Record<string, string>

export interface VisitOptions extends InertiaVisitOptions {
  method?: 'post' | 'patch'
  data?: Body
  reset?: string[]
  async?: boolean
  onCancelToken?(token: { cancel(): void }): void
}

/** It has the shape of axios' response, which a `send` may return. */
export interface HttpResponse {
  status: number
  data: unknown
  headers: Record<string, string>
}

/** A visit ends on a page, which Inertia has shown, or with any other response, which leaves the page as it is. */
export type Arrival = { page: Page; response?: undefined } | { page?: undefined; response: HttpResponse }

/**
 * Makes a visit that keeps the form mounted, and waits for its end. Rejects with a `SaveError` if there was no answer.
 * Resolves a URL if the server withholds that page because the assets' version has changed.
 */
export function visit(url: string, options: VisitOptions): Promise<Arrival | URL> {
  return new Promise((resolve, reject) => {
    let arrival: Arrival | undefined
    let withheld: URL | undefined
    let failure = new SaveError('aborted', 'the visit was cancelled, or ended in a full page load.')
    // Inertia follows a redirect to a fragment with a second request, which reports to the same callbacks.
    let openRequests = 0
    // The event does not name its visit, and a poll may fire it too. Ours is the last, if our visit has no other end.
    const stopListening = router.on('location', ({ detail }: CustomEvent<{ url: URL; versionChange: boolean }>) => {
      withheld = detail.versionChange ? detail.url : undefined
      // Inertia would load the page in full, and the form would be gone before it knew the outcome.
      return !withheld || !!options.async
    })
    const endIfIdle = (): void => {
      if (openRequests) return
      stopListening()
      const end = arrival ?? withheld
      if (end) resolve(end)
      else reject(failure)
    }
    router.visit(url, {
      ...options,
      preserveState: true,
      onStart() {
        openRequests++
      },
      onBeforeUpdate(page: Page) {
        page.url = withoutDescribe(page.url)
        arrival = { page }
      },
      // Returning false keeps Inertia from putting an error page or its own dialog in place of the form.
      onHttpException(response: HttpResponse) {
        arrival = { response }
        return false
      },
      onNetworkError(cause: Error) {
        // Inertia also calls this when a page has arrived and cannot be shown. That error is left for the app.
        if (arrival) return true
        withheld = undefined
        failure = new SaveError('network', 'the connection to the server failed.', { cause })
        return false
      },
      onCancel() {
        withheld = undefined
      },
      onFinish() {
        openRequests--
        queueMicrotask(endIfIdle)
      },
    })
    // A listener of the `before` event may have cancelled the visit, and then no callback runs.
    endIfIdle()
  })
}

/** Fetches a page, or the props in `reset`, without showing it, which Inertia's router cannot do. */
export async function fetchPage(
  { url, component, version }: Omit<Page, 'props'>,
  { headers, reset }: VisitOptions,
): Promise<Page> {
  const get = (version: string | null | undefined): Promise<Response> =>
    fetch(url, {
      cache: 'no-store',
      headers: {
        ...headers,
        ...(reset && { 'X-Inertia-Partial-Component': component, 'X-Inertia-Partial-Data': reset.join() }),
        Accept: 'text/html, application/xhtml+xml',
        'X-Requested-With': 'XMLHttpRequest',
        'X-Inertia': 'true',
        'X-Inertia-Version': version ?? '',
      },
    })
  try {
    let response = await get(version)
    // The refusal of an old version names the current one, and keeps the flash and the errors for the next request.
    if (response.status === 409) response = await get(response.headers.get('X-Inertia-Version'))
    if (response.ok && response.headers.has('X-Inertia')) return JSON.parse(await response.text(), withBigInts)
  } catch (cause) {
    throw new SaveError('network', 'the connection to the server failed.', { cause })
  }
  throw new SaveError('badResponse', `${url} did not answer with a page, so it cannot tell what was saved.`)
}

/** Under `preserve_big_integers`, the server writes a large number as `{ "$bigint": "…" }`. */
function withBigInts(_key: string, value: { $bigint?: unknown } | null): unknown {
  return typeof value?.$bigint === 'string' ? BigInt(value.$bigint) : value
}

/** Shows a page that `fetchPage` has got. Inertia keeps its old version, so the next link still loads the new assets. */
export function showPage(page: Page, { replace, preserveScroll }: VisitOptions): Promise<unknown> {
  const { component, url, props, flash } = page
  router.flushAll()
  return new Promise((onFinish) =>
    router[replace ? 'replace' : 'push']({
      component,
      url,
      flash,
      // Deferred props are not in the page, and Inertia cannot fetch them with its old version.
      props: (shown: Json) => ({ ...shown, ...props }),
      // Inertia puts this option into the history's state, which cannot hold a function.
      preserveScroll: typeof preserveScroll === 'function' ? preserveScroll(page) : preserveScroll,
      preserveState: true,
      onFinish,
    }),
  )
}
