import type { Model } from 'nestform'

type Param = 'post' | 'survey'

/** The id in `?post=2`. With `?post=new` there is none. */
export function idInAddress(param: Param, fallback = '1'): string | undefined {
  const id = new URLSearchParams(location.search).get(param) ?? fallback
  return id === 'new' ? undefined : id
}

/** So that a reload finds the record that has just been created. */
export function putInAddress(param: Param, { id }: Model): void {
  const query = new URLSearchParams(location.search)
  query.set(param, String(id))
  history.replaceState(null, '', `?${query}`)
}
