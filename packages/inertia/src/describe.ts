import type { Json, Model } from 'nestform'

const DESCRIBE = '_describe=1'

/** Changes the parts of a URL's query, and leaves the spelling of each as it is. */
function withQuery(url: string, change: (parts: string[]) => string[]): string {
  return url.replace(/(?:\?([^#]*))?(?=#|$)/, (_, query?: string) => {
    const parts = change(query ? query.split('&') : [])
    return parts.length ? `?${parts.join('&')}` : ''
  })
}

/** What a person may do can change with the record, so a described model asks `save_form` for the description anew. */
export function withDescribe(url: string, model: Model): string {
  return (model.get('_form') as Json | undefined)?.forms ? withQuery(url, (parts) => [...parts, DESCRIBE]) : url
}

/** An action that renders a page, or redirects with its own query, would put the parameter in the address bar. */
export function withoutDescribe(url: string): string {
  return url.includes(DESCRIBE) ? withQuery(url, (parts) => parts.filter((part) => part !== DESCRIBE)) : url
}
