import { isPlain, type Json } from '../schema/json.js'

/** Form parameters by name, such as a submit button's: `{ commit: 'Save', 'post[notify]': '1' }`. */
export type Params = Readonly<Record<string, string>>

/** A body with parameters added, each where Rack would put it. The record's own values stay. */
export function withParams(body: Json, params: Params = {}): Json {
  return Object.entries(params).reduce(
    (merged, [name, value]) => withValue(merged, name.replaceAll(']', '').split('['), value) as Json,
    body,
  )
}

function withValue(given: unknown, [key, ...path]: string[], value: string): unknown {
  if (given !== undefined && !(key && isPlain(given))) return given
  if (key === undefined) return value
  if (!key) return [withValue(undefined, path, value)]
  const json = (given ?? {}) as Json
  return { ...json, [key]: withValue(Object.hasOwn(json, key) ? json[key] : undefined, path, value) }
}
