import type { Server } from '../schema/options.js'
import { type Field, type Relation, type Schema, undeclared } from '../schema/schema.js'
import { idKeyOf } from '../tree/ids.js'
import { isListed } from './members.js'
import { rowKeyOf, wireName } from './rails.js'
import { hasFieldRule } from './should-send.js'

/** What is the same for all rows of one class in one relation. It lasts for one payload, and so is never stale. */
export interface WritePlan {
  schema: Schema
  relation: Relation | undefined
  server: Server
  isInline: boolean
  /** The key of a row's id, and whether that is another than the one that the class reads it from. */
  idKey: string
  hasOtherIdKey: boolean
  /** The relations that go with a row. */
  relations: readonly Relation[]
  /** In the order of the last row's values, which is nearly always the next row's too. */
  values: ValuePlan[]
}

/** How a stored value is written. One that a save does not deal with has no `field`. */
export interface ValuePlan {
  name: string
  field: Field | undefined
  key: string
  /** See `hasFieldRule`. */
  hasRule: boolean
}

export function writePlan(schema: Schema, relation: Relation | undefined, server: Server): WritePlan {
  const isInline = !!relation?.options.inline
  const ownKey = idKeyOf(schema, server)
  const idKey = relation && !isInline ? rowKeyOf(schema, server) : ownKey
  const relations = schema.relations.filter((each) => isListed(each, relation))
  return { schema, relation, server, isInline, idKey, hasOtherIdKey: idKey !== ownKey, relations, values: [] }
}

/** The plan for the value that a row has at this place among its others. */
export function valuePlan(plan: WritePlan, name: string, place: number): ValuePlan {
  const known = plan.values[place]
  if (known?.name === name) return known
  const { schema, relation, server } = plan
  const field = writtenField(schema, name, relation)
  const key = field ? wireName(field, server) : name
  plan.values[place] = { name, field, key, hasRule: !!field && hasFieldRule(field, schema) }
  return plan.values[place]
}

/** The field of a stored value, if it is one that a save deals with. */
export function writtenField(schema: Schema, name: string, relation: Relation | undefined): Field | undefined {
  if (name === schema.lock.name) return schema.lock
  const member = schema.members.get(name)
  // An inline struct replaces its whole column, so what we do not know of it must go back too.
  const isInline = relation?.options.inline
  const field = member ?? (schema.dynamic || isInline ? undeclared(name) : undefined)
  if (!field || field.kind) return undefined
  return field.options.virtual || ((isInline || !field.options.readonly) && isListed(field, relation))
    ? field
    : undefined
}
