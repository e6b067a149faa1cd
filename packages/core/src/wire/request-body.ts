import { isFileType } from '../schema/files.js'
import type { Json } from '../schema/json.js'
import type { Field } from '../schema/schema.js'
import { idKeyOf } from '../tree/ids.js'
import type { Node } from '../tree/node.js'
import { isInexact, wireValue } from '../tree/values.js'
import { withRootKey } from './members.js'
import type { Payload } from './payload.js'
import { wireName } from './rails.js'

/** The body of a save. Rails answers 400 to a record with no permitted key, so one that has none is given one. */
export function requestBody({ root: { node, json }, server }: Payload, multipart: boolean): Json {
  if (!server.rootKey || !node.schema.options.name) return json
  const isEmpty = Object.keys(json).every((key) => key === idKeyOf(node.schema, server))
  if (!isEmpty) return withRootKey(node, json)
  const rows = node.lists.find(({ relation }) => relation.many && !relation.links && !relation.options.inline)
  // No rows to change is the one thing that says nothing at all.
  if (rows && server.removedRows !== 'omitted' && !multipart)
    return withRootKey(node, { ...json, [wireName(rows.relation, server) + server.nestedSuffix]: [] })
  const field = harmlessField(node)
  const filler = field ? { [wireName(field, server)]: wireValue(field.type, node.baseline[field.name] ?? null) } : {}
  return withRootKey(node, { id: null, ...json, ...filler })
}

/** A field that can go as it is. In a new record that is null, so one whose column is likely to have no default. */
function harmlessField({ schema, baseline, isNew, unshown }: Node): Field | undefined {
  const fields = schema.fields.filter(({ name, type, options }) => {
    const isWritten = !options.virtual && !options.readonly && !options.writeOnly && (isNew || !options.createOnly)
    const isKnown = isNew || (baseline[name] !== undefined && !isInexact(baseline[name]) && !unshown?.has(name))
    return isWritten && isKnown && !type.item && type.kind !== 'json' && !isFileType(type) && name !== schema.lock.name
  })
  return fields.find(({ options }) => options.required) ?? fields.find(({ type }) => type.kind === 'text') ?? fields[0]
}
