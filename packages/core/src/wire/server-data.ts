import { isPlain, type Json } from '../schema/json.js'
import { failVisibly } from '../schema/problems.js'
import { memberOf } from '../schema/schema.js'
import { camelCase, keyIn } from '../schema/spelling.js'
import { hasNoId, idKeyOf } from '../tree/ids.js'
import { load } from '../tree/load.js'
import { Node } from '../tree/node.js'
import { reading } from '../tree/reading.js'

/** Reads server data into a tree of its own, so that data of the wrong shape throws before anything has changed. */
export function readServerData(node: Node, body: unknown): Node {
  const theirs = new Node(node.schema)
  // With an owner, it skips the same inverse relation and flag as the node that it stands for.
  theirs.owner = node.owner
  load(theirs, recordIn(node, body), reading(node, 'server'))
  theirs.owner = undefined
  if (!node.isNew && !theirs.isNew && String(node.id) !== String(theirs.id)) {
    failVisibly(
      `${node.label} has id ${node.id}, but the data has id ${theirs.id}. Make a new model for another record.`,
    )
  }
  return theirs
}

/** The record in a response: the body itself, or what its root key or its envelope holds. */
export function recordIn(node: Node, body: unknown): unknown {
  const unwrap = node.server?.unwrap
  const json = withoutRootKey(node, isPlain(body) && unwrap ? node.server?.unwrap?.(body) : body)
  if (!isPlain(json) || node.schema.dynamic || hasId(node, json)) return json
  // `{ payload }`, or the root key of a subclass. A key of ours beside it, such as `status`, is the envelope's own.
  const [inner, another] = Object.keys(json)
    .flatMap((key) => (memberOf(node.schema, key) ? [] : [withoutRootKey(node, json[key])]))
    .filter(isPlain)
    .filter((value) => hasId(node, value) && hasMember(node, value) && !isResource(node, value))
  if (!inner || another) return json
  const isThisRecord = node.isNew || String(inner.id ?? node.id) === String(node.id)
  return isThisRecord || !hasMember(node, json) ? inner : json
}

export function withoutRootKey(node: Node, json: unknown): unknown {
  const { schema } = node
  const { name } = schema.options
  if (!name || !isPlain(json) || memberOf(schema, name) || hasId(node, json)) return json
  const inner = json[name] ?? json[camelCase(name)]
  return isPlain(inner) ? inner : json
}

/** The record in a constructor's data, where a key with the class's name may also be an undeclared attribute. */
export function givenRecord(node: Node, data: unknown): unknown {
  const inner = withoutRootKey(node, data)
  if (inner === data || !isPlain(inner)) return data
  // Rails renders a new record with a null id.
  const isRecord = 'id' in inner || hasId(node, inner) || hasMember(node, inner)
  const mayBeAttribute = node.schema.dynamic || hasMember(node, data as Json)
  return isRecord || !mayBeAttribute ? inner : data
}

/** Whether a body says anything about the record. Any other would load as a blank one. */
export function isRecordData(node: Node, json: unknown): boolean {
  if (!isPlain(json)) return false
  return node.schema.dynamic || (!isResource(node, json) && (hasId(node, json) || hasMember(node, json)))
}

/** JSON:API has the id where a record does, and the values one level down. */
function isResource(node: Node, { type, attributes }: Json): boolean {
  return !!type && isPlain(attributes) && !memberOf(node.schema, 'attributes') && hasMember(node, attributes)
}

/** Whether a body tells only how the request went. Its keys are then no fields, though a class may have such ones. */
export function isStatusOnly(body: unknown): boolean {
  if (!isPlain(body) || !Object.keys(body).every((key) => /^(status|success|ok|code|message|notice)$/.test(key)))
    return false
  const hasStatus = /^(ok|success|created|updated|saved|error|fail(ed|ure)?|\d{3})$/i.test(String(body.status))
  return hasStatus || typeof (body.success ?? body.ok) === 'boolean'
}

export function hasId({ schema, server }: Node, json: Json): boolean {
  return !hasNoId(schema) && (json[keyIn(json, idKeyOf(schema, server))] ?? json.id ?? json._id) != null
}

export function hasMember({ schema }: Node, json: Json): boolean {
  return Object.keys(json).some((key) => schema.keys.has(key))
}
