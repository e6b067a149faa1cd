import { isPlain, type Json } from '../schema/json.js'
import type { Id, Server } from '../schema/options.js'
import type { Schema } from '../schema/schema.js'
import { camelCase, keyIn } from '../schema/spelling.js'
import { failVisiblyAt, type Reading } from './reading.js'

/** The key of a record's id in its own JSON. Rails calls a composite one `id`. */
export function idKeyOf({ options: { idAttribute } }: Schema, server: Server | undefined): string {
  return typeof idAttribute === 'string' ? idAttribute : (server?.idAttribute ?? 'id')
}

/** Whether the class is a form object, which never has an id. */
export function hasNoId({ options }: Schema): boolean {
  return options.idAttribute === false
}

/** Mongoid gives an id as `_id` or as `id`, and nested attributes have `id` whatever the primary key is called. */
function takesPlainId({ options }: Schema, at: Reading): boolean {
  return typeof options.idAttribute !== 'string' || at.source === 'payload'
}

export function isIdKey(schema: Schema, key: string, at: Reading): boolean {
  const own = idKeyOf(schema, at.server)
  if (hasNoId(schema)) return false
  return key === own || (key === 'id' && takesPlainId(schema, at)) || (own !== 'id' && key === camelCase(own))
}

export function idIn(schema: Schema, data: Json, at: Reading): Id | undefined {
  const { idAttribute } = schema.options
  if (idAttribute === false) return undefined
  const given = data[keyIn(data, idKeyOf(schema, at.server))] ?? (takesPlainId(schema, at) ? data.id : undefined)
  if (typeof idAttribute !== 'object' || Array.isArray(given)) return readId(given, at)
  // The columns of a composite key are also what a person fills in for a new row.
  return at.source === 'server' || at.source === 'data'
    ? readId(
        idAttribute.map((column) => data[keyIn(data, column)]),
        at,
      )
    : undefined
}

export function readId(raw: unknown, at: Reading): Id | undefined {
  if (Array.isArray(raw)) {
    const parts = raw.map((part) => readPart(part, at))
    // Ids are compared as text and passed on as they are, so an array can stand wherever one does.
    return parts.length && !parts.includes(undefined) ? (Object.freeze(parts) as never) : undefined
  }
  return readPart(raw, at)
}

function readPart(raw: unknown, at: Reading): Id | undefined {
  const id = isPlain(raw) ? (raw.$oid ?? raw) : raw
  if (id == null || id === '') return undefined
  // JSON.parse has already rounded a larger one, into the id of some other record.
  if (typeof id === 'string' || Number.isSafeInteger(id)) return id as Id
  return failVisiblyAt(at, 'has an id that is neither a string nor an integer below 2^53. Send it as a string.')
}
