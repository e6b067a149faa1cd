import type { Json, Model } from 'nestform'

/** What a person may do can change with the record, so a described model asks `save_form` for the description anew. */
export function withDescribe(url: string, model: Model): string {
  if (!(model.get('_form') as Json | undefined)?.forms) return url
  return url.replace(/(\?[^#]*)?(?=#|$)/, (old) => `${old ? `${old}&` : '?'}_describe=1`)
}

/** An action that renders a page, or redirects with its own query, would put the parameter in the address bar. */
export function withoutDescribe(url: string): string {
  return url.replace(/(?<=[?&])_describe=1&|[?&]_describe=1(?=#|$)/, '')
}
