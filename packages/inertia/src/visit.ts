import { router } from '@inertiajs/react'
import { type Json, SaveError } from 'nestform'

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

interface VisitOptions extends InertiaVisitOptions {
  method?: 'post' | 'patch'
  data?: Body
  reset?: string[]
  async?: boolean
}

/** It has the shape of axios' response, which a `send` may return. */
export interface HttpResponse {
  status: number
  data: unknown
  headers: Record<string, string>
}

/** A visit ends on a page, which Inertia has shown, or with any other response, which leaves the page as it is. */
export type Arrival = { page: Page; response?: undefined } | { page?: undefined; response: HttpResponse }

/** Makes a visit that keeps the form mounted, and waits for its end. Rejects with a `SaveError` if there was no answer. */
export function visit(url: string, options: VisitOptions): Promise<Arrival> {
  return new Promise((resolve, reject) => {
    let arrival: Arrival | undefined
    let failure = new SaveError('aborted', 'the visit was cancelled, or ended in a full page load.')
    // Inertia follows a redirect to a fragment with a second request, which reports to the same callbacks.
    let openRequests = 0
    const endIfIdle = (): void => {
      if (openRequests) return
      if (arrival) resolve(arrival)
      else reject(failure)
    }
    router.visit(url, {
      ...options,
      preserveState: true,
      onStart() {
        openRequests++
      },
      onBeforeUpdate(page: Page) {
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
        failure = new SaveError('network', 'the connection to the server failed.', { cause })
        return false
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

/** Fetches some props of a page without showing it, which Inertia's router cannot do. */
export async function fetchPage({ url, component, version }: Omit<Page, 'props'>, paths: string[]): Promise<Page> {
  const headers = {
    'X-Inertia': 'true',
    'X-Inertia-Version': version ?? '',
    'X-Inertia-Partial-Component': component,
    'X-Inertia-Partial-Data': paths.join(),
  }
  try {
    const response = await fetch(url, { headers, cache: 'no-store' })
    if (response.headers.has('X-Inertia')) return await response.json()
  } catch (cause) {
    throw new SaveError('network', 'the connection to the server failed.', { cause })
  }
  throw new SaveError('badResponse', `${url} did not answer with a page, so it cannot tell what was saved.`)
}
