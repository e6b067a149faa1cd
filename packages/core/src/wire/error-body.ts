import { checkDepth, isPlain, type Json } from '../schema/json.js'
import { memberOf, type Schema } from '../schema/schema.js'
import { idKeyOf } from '../tree/load.js'
import type { Node } from '../tree/node.js'

/** One of the server's errors, whatever shape it came in. */
export interface ServerError {
  /** The keys and indexes that lead to it: `['comments', '1', 'body']`. */
  steps: string[]
  message: string
  /** From `errors.details`, which has no text. */
  code?: string
  count?: number
}

/** Whether a body that came as a success holds errors instead. Taking it for the record would make the edits look saved. */
export function isErrorBody(body: unknown, { schema, server }: Node): boolean {
  if (!isPlain(body) || (body[idKeyOf(schema, server)] ?? body.id) != null) return false
  const says = (key: string): boolean => !memberOf(schema, key) && readErrorBody([body[key]], schema).length > 0
  const isMessages = ([key, value]: [string, unknown]): boolean => {
    const member = memberOf(schema, key)
    const takesLists = member ? member.kind || ['array', 'json'].includes(member.type.kind ?? '') : !key.includes('.')
    return !takesLists && Array.isArray(value) && typeof value[0] === 'string'
  }
  return says('errors') || says('error') || Object.entries(body).some(isMessages)
}

/** Flattens an error body. Every text in it comes out, placed or not. */
export function readErrorBody(body: unknown, schema: Schema): ServerError[] {
  const errors: ServerError[] = []
  const wrappers = ['errors', 'error', 'data', 'attributes', 'relationships', schema.options.name].filter(
    (key) => key && !memberOf(schema, key),
  )

  const add = (path: string, message: string, code?: string, count?: number): void => {
    const steps = path.match(/[^.[\]/]+/g) ?? []
    while (wrappers.includes(steps[0])) steps.shift()
    errors.push({ steps, message, code, count })
  }
  const visit = (value: unknown, path: string, depth: number): void => {
    checkDepth(depth)
    if (Array.isArray(value)) {
      // Objects in a list are either errors, or rows padded with `{}` for those that have none.
      value.forEach((item, index) => {
        if (!isPlain(item)) visit(item, path, depth + 1)
        else if (!addDetail(item, path)) visit(item, `${path}.${index}`, depth + 1)
      })
    } else if (isPlain(value))
      for (const key of Object.keys(value)) visit(value[key], path ? `${path}.${key}` : key, depth + 1)
    else if (value != null && value !== '' && typeof value !== 'boolean') add(path, String(value))
  }
  const addDetail = (item: Json, path: string): boolean => {
    const text = (...values: unknown[]): string | undefined => values.find((value) => typeof value === 'string')
    const isJsonApi = isPlain(item.source) || !path || path === 'errors'
    const message = text(item.message, item.detail, isJsonApi && item.title)
    const code = text(item.error, isJsonApi && item.code)
    if (!message && !code) return false
    const place = `${path}.${text((item.source as Json | undefined)?.pointer, item.attribute, item.field) ?? ''}`
    const count = typeof item.count === 'number' ? item.count : undefined
    if (message) add(place, message)
    else add(place, [code?.replaceAll('_', ' '), count].join(' ').trim(), code, count)
    return true
  }

  // What stands beside `errors`, such as Laravel's summary or a status, is not one of them.
  const { errors: wrapped, error, message } = isPlain(body) ? body : ({} as Json)
  if (wrapped && typeof wrapped === 'object' && !memberOf(schema, 'errors')) visit(wrapped, '', 0)
  else visit(body, '', 0)
  if (!errors.length) visit(error ?? message, '', 0)
  return errors
}
