import type { Json } from '../schema/json.js'
import { isKindOf, type Relation, type Schema } from '../schema/schema.js'
import { camelCase, keyIn } from '../schema/spelling.js'
import type { List, Node } from './node.js'

/** The rows of a response that named no class that we know: `as_json` names none. Theirs is a guess. */
export const untyped = new WeakSet<Node>()

/** The key of `commentable_type`, as the parent's data spells it. */
export function typeKeyIn(parentData: object, { wire }: Relation): string {
  return keyIn(parentData, `${wire}_type`)
}

/** Whether a key is `commentable_type`, beside a polymorphic `commentable`. */
export function isTypeKey(schema: Schema, key: string): boolean {
  return /(_t|T)ype$/.test(key) && !!schema.keys.get(key.replace(/(_t|T)ype$/, ''))?.kind
}

const USUAL_TYPE_KEYS = ['_type', 'type']

/** The keys under which a row's own data may name its class. */
export function typeKeysOf({ server }: Node): string[] {
  const own = server?.typeKey
  return own && !USUAL_TYPE_KEYS.includes(own) ? [own, camelCase(own), ...USUAL_TYPE_KEYS] : USUAL_TYPE_KEYS
}

/** The class that a row's data, or its parent's, names. */
export function namedSchema(list: List, data: Json, parentData: Json | undefined): Schema | undefined {
  const ownNames = typeKeysOf(list.node).map((key) => data[key])
  const names = [parentData?.[typeKeyIn(parentData, list.relation)], ...ownNames]
  return list.relation.targets.find((schema) => schema.typeNames.some((name) => names.includes(name)))
}

/** The first of the classes that declare most of the values in the data. */
export function likeliestSchema({ relation }: List, data: Json): Schema {
  const score = ({ keys }: Schema): number =>
    Object.keys(data).filter((key) => data[key] != null && keys.has(key)).length
  return relation.targets.reduce((best, schema) => (score(schema) > score(best) ? schema : best))
}

/** Whether our row's class allows it to be the server's row. */
export function mayBe(mine: Node, theirs: Node): boolean {
  return isKindOf(mine.schema, theirs.schema) || untyped.has(theirs)
}
