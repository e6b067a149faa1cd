import { isFileType } from '../schema/files.js'
import type { Server } from '../schema/options.js'
import { type Field, type Relation, type Schema, undeclared } from '../schema/schema.js'
import { idKeyOf } from '../tree/ids.js'
import { isListed } from './members.js'
import { rowKeyOf, wireName } from './rails.js'

/** How a field is written. */
export interface FieldPlan {
  field: Field
  key: string
  /** Whether it has no option that says when it is sent. */
  isOrdinary: boolean
}

/** What is the same for all rows of one class in one relation. It lasts for one payload, and so is never stale. */
export class WritePlan {
  readonly isInline: boolean
  /** The key of a row's id, and whether that is another than the one that the class reads it from. */
  readonly idKey: string
  readonly hasOtherIdKey: boolean
  /** The relations that go with a row. */
  readonly relations: readonly Relation[]
  private readonly fields = new Map<string, FieldPlan | null>()

  constructor(
    readonly schema: Schema,
    readonly relation: Relation | undefined,
    private readonly server: Server,
  ) {
    const ownKey = idKeyOf(schema, server)
    this.isInline = !!relation?.options.inline
    this.idKey = relation && !this.isInline ? rowKeyOf(schema, server) : ownKey
    this.hasOtherIdKey = this.idKey !== ownKey
    this.relations = schema.relations.filter((each) => isListed(each, relation))
  }

  /** The plan for a stored value, or `null` if it is none that a save deals with. */
  field(name: string): FieldPlan | null {
    let plan = this.fields.get(name)
    if (plan === undefined) {
      const field = writtenField(this.schema, name, this.relation)
      plan = field ? { field, key: wireName(field, this.server), isOrdinary: isOrdinary(field, this.schema) } : null
      this.fields.set(name, plan)
    }
    return plan
  }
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

function isOrdinary(field: Field, { lock }: Schema): boolean {
  const { virtual, createOnly, writeOnly, alwaysSend } = field.options
  return field !== lock && !isFileType(field.type) && !virtual && !createOnly && !writeOnly && !alwaysSend
}

/** The plans of one payload. */
export class WritePlans {
  private readonly plans = new Map<Relation | undefined, WritePlan[]>()

  constructor(private readonly server: Server) {}

  of(schema: Schema, relation: Relation | undefined): WritePlan {
    const known = this.plans.get(relation) ?? []
    for (const plan of known) if (plan.schema === schema) return plan
    const plan = new WritePlan(schema, relation, this.server)
    this.plans.set(relation, [...known, plan])
    return plan
  }
}
