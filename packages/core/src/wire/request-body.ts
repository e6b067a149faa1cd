import type { Json } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import type { Field } from '../schema/schema.js'
import { idKeyOf } from '../tree/ids.js'
import type { Node } from '../tree/node.js'
import { wireValue } from '../tree/values.js'
import { foreignKey, withRootKey } from './members.js'
import type { Payload } from './payload.js'
import { rowKeyOf, wireName } from './rails.js'
import { survives } from './should-send.js'

/**
 * The body of a save. Rails answers 400 to a record with no permitted key, so one that has none is given one. If that
 * must be a field, it goes with the value that `current` has.
 */
export function requestBody(payload: Payload, current = payload.root.node): Json {
  const { server } = payload
  const { node, json } = payload.root
  if (!server.rootKey || !node.schema.options.name) return json
  if (!needsFiller(payload)) return withRootKey(node, json)
  const filler = noRowChanges(node, server) ?? harmlessValue(current, server) ?? noLinks(node, server) ?? blankId(json)
  return withRootKey(node, { ...json, ...filler })
}

/** Only the id, where `changedOnly` has left nothing to send and `requestBody` would add a field. `require` takes that. */
export function bareBody(payload: Payload): Json | undefined {
  const { server, changedOnly } = payload
  const { node, json, isNew } = payload.root
  const wouldAddField = changedOnly && !isNew && needsFiller(payload) && !noRowChanges(node, server)
  return wouldAddField && harmlessValue(node, server) ? withRootKey(node, json) : undefined
}

function needsFiller({ root: { node, json }, server }: Payload): boolean {
  const isEmpty = Object.keys(json).every((key) => key === idKeyOf(node.schema, server))
  return isEmpty && server.rootKey && !server['~protocol']
}

/** Nested attributes that change no row are the one thing that a permit list lets through and that writes nothing. */
function noRowChanges({ lists }: Node, server: Server): Json | undefined {
  if (server.removedRows === 'omitted') return undefined
  const owned = lists.filter(({ relation }) => !relation.links && !relation.options.inline)
  const list = owned.find(({ relation }) => relation.many) ?? owned.find(({ saved }) => saved[0]?.isNew === false)
  if (!list) return undefined
  const { relation, saved } = list
  const row = relation.many ? undefined : saved[0]
  return { [wireName(relation, server) + server.nestedSuffix]: row ? { [rowKeyOf(row.schema, server)]: row.id } : [] }
}

/** A field as it was loaded, or else blank, as Rails' own form would send it. */
function harmlessValue(node: Node, server: Server): Json | undefined {
  const { schema, baseline, isNew } = node
  const written = schema.fields.filter((field) => {
    const { virtual, readonly, createOnly } = field.options
    return !virtual && !readonly && (isNew || !createOnly) && field !== schema.lock
  })
  const isLoaded = ({ name, type }: Field): boolean =>
    type.item ? baseline[name] != null : baseline[name] !== undefined
  const isKnown = (field: Field): boolean => isNew || (isLoaded(field) && survives(node, field))
  const known = written.filter((field) => !field.options.writeOnly && isKnown(field))
  // A new record's null would replace a default, so prefer a column that is unlikely to have one.
  const field =
    known.find(({ options }) => options.required) ??
    known.find(({ type }) => type.kind === 'text') ??
    known[0] ??
    written.find(({ options }) => options.writeOnly)
  if (!field) return undefined
  // A permit list drops a null list. has_secure_password refuses null, and ignores ''.
  const blank = field.type.item ? [] : field.options.writeOnly ? '' : null
  return { [wireName(field, server)]: wireValue(field.type, baseline[field.name]) ?? blank }
}

/** Links are all that a join model has. */
function noLinks({ lists, isNew }: Node, server: Server): Json | undefined {
  const relation = lists.find((list) => isNew && list.relation.links && !list.isInverse)?.relation
  return relation && { [foreignKey(relation, server)]: relation.many ? [] : null }
}

/** It gets past `params.require`, though not past `params.expect`. */
function blankId(json: Json): Json {
  return Object.keys(json).length ? {} : { id: null }
}
