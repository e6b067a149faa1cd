import { checkModelOptions, checkOptions, checkRedeclared } from './check-options.js'
import { listOf } from './json.js'
import type { ModelOptions } from './options.js'
import { fail } from './problems.js'
import type { AnyRelationOptions, Class, RelationDeclaration, RelationKind } from './relations.js'
import { camelCase, snakeCase } from './spelling.js'
import { anyValue, type FieldDeclaration, type FieldOptions, type ValueType } from './value-type.js'

interface Named {
  name: string
  /** The name on a snake_case server. */
  wire: string
}

export interface Field extends Named {
  kind?: undefined
  type: ValueType<unknown>
  options: FieldOptions<unknown>
  /** The `belongsTo` whose foreign key this is. */
  pairedWith?: string
}

export interface Relation extends Named {
  kind: RelationKind
  options: AnyRelationOptions
  /** The place of its list in a node. */
  index: number
  many: boolean
  /** Whether its rows are shared records, which are pointed at and never destroyed. */
  links: boolean
  /** Whether only their ids are sent. */
  idsOnly: boolean
  destroyKey: string
  /** Equal for the relations between whose lists a saved row may move. */
  moveKey?: string
  /** The key of `author_id` or `tag_ids`. */
  idsKey: string | undefined
  /** That key in each of its spellings. */
  idsKeys: readonly string[]
  /** The declared field that holds its foreign key. */
  pairedWith?: string
  /** The classes that a row may have. Reading it resolves and checks the declaration. */
  readonly targets: Schema[]
}

export type Member = Field | Relation

/** What a class declares, compiled once. */
export interface Schema {
  modelClass: Class
  /** For messages only: minifiers change class names. */
  label: string
  options: ModelOptions
  dynamic: boolean
  typeNames: readonly string[]
  fields: Field[]
  relations: Relation[]
  /** `lock_version`, which every class knows whether it declares it or not. */
  lock: Field
  /** By declared name. */
  members: Map<string, Member>
  /** By every key that data may use: wire and declared names, `comments_attributes`, `tag_ids`. */
  keys: Map<string, Member>
}

/** What `Model.define` leaves on a class. */
export interface Definition {
  shapes: object[]
  options: ModelOptions
}

export const definitions = new WeakMap<object, Definition>()
/** The shapes that `refine` has made, which only change the options of earlier ones. */
export const refinements = new WeakSet<object>()
const schemas = new WeakMap<object, Schema>()
const shapeNumbers = new WeakMap<object, number>()
let lastShapeNumber = 0

export function definitionOf(modelClass: object | null): Definition | undefined {
  return modelClass ? (definitions.get(modelClass) ?? definitionOf(Object.getPrototypeOf(modelClass))) : undefined
}

/** Compiles on first use and not in `define`, when the classes that getters refer to may not exist yet. */
export function schemaOf(modelClass: Class): Schema {
  let schema = schemas.get(modelClass)
  if (!schema) {
    schema = compile(modelClass)
    schemas.set(modelClass, schema)
  }
  return schema
}

/** A member by its declared name or, failing that, its wire name. */
export function memberOf(schema: Schema, key: string): Member | undefined {
  return schema.members.get(key) ?? schema.keys.get(key)
}

/** The relation whose ids go under `key`: `author_id` or `tag_ids`. */
export function linkOf(schema: Schema, key: string): Relation | undefined {
  return schema.relations.find((relation) => relation.idsKeys.includes(key))
}

/** Whether a row's relation leads back to the parent, which holds the row by `via`. */
export function leadsBack({ name, many, options }: Relation, via: Relation | undefined): boolean {
  return !!via && !many && (via.options.inverse === name || (!via.links && options.inverse === via.name))
}

/** Whether `schema` is of the class of `base`, or of a subclass. */
export function isKindOf(schema: Schema, base: Schema): boolean {
  return schema === base || schema.modelClass.prototype instanceof base.modelClass
}

/** A stand-in field for an undeclared attribute, which keeps its name everywhere. */
export function undeclared(name: string): Field {
  return { name, wire: name, type: anyValue, options: { wireName: name } }
}

function compile(modelClass: Class): Schema {
  const { shapes = [], options = {} } = definitionOf(modelClass) ?? {}
  const label = (process.env.NODE_ENV === 'production' && options.name) || modelClass.name || options.name || 'Model'
  const fields: Field[] = []
  const relations: Relation[] = []
  const members = new Map<string, Member>()
  const wires = new Map<string, Member>()
  if (process.env.NODE_ENV !== 'production') checkModelOptions(options, label)

  for (const [name, declared] of Object.entries<FieldDeclaration | RelationDeclaration>(Object.assign({}, ...shapes))) {
    const place = `${label}.${name}`
    if (!declared?.options) fail(`${place} is not a field or a relation. Declare it as field.string() or the like.`)
    if (process.env.NODE_ENV !== 'production') {
      checkOptions(declared, place)
      checkRedeclared(shapes, name, place)
    }
    const wire = declared.options.wireName ?? snakeCase(name)
    const member: Member =
      'type' in declared
        ? { name, wire, ...declared }
        : compileRelation({ name, wire }, declared, relations.length, place)
    if (wires.has(wire)) fail(`${place} and ${wires.get(wire)?.name} are both sent as ${wire}. Give one a wireName.`)
    if (member.kind === 'hasMany' && member.options.foreignKey) member.moveKey = moveKeyOf(shapes, name)
    if (member.kind) relations.push(member)
    else fields.push(member)
    members.set(name, member)
    wires.set(wire, member)
  }

  const dynamic = options.dynamic ?? !fields.length
  const lock = (wires.get('lock_version') as Field) ?? { ...undeclared('lock_version'), options: {} }
  const camels = [...wires].map(([wire, member]) => [camelCase(wire), member] as const)
  const keys = new Map<string, Member>([['lockVersion', lock], ['lock_version', lock], ...camels, ...members, ...wires])
  for (const relation of relations) {
    const { name, wire, idsKey, idsKeys } = relation
    keys.set(`${name}_attributes`, relation).set(`${wire}_attributes`, relation)
    if (!keys.has(`${camelCase(wire)}Attributes`)) keys.set(`${camelCase(wire)}Attributes`, relation)
    const keyField = idsKey && keys.get(idsKey)
    if (keyField) {
      keyField.pairedWith = name
      relation.pairedWith = keyField.name
    } else if (relation.many) for (const key of idsKeys) keys.set(key, relation)
  }
  const typeNames = listOf(options.typeName)
  return { modelClass, label, options, dynamic, typeNames, fields, relations, lock, members, keys }
}

/** A subclass compiles its own copy of a relation, which is known by the shape that declares it. */
function moveKeyOf(shapes: object[], name: string): string {
  const shape = shapes.findLast((each) => name in each && !refinements.has(each)) as object
  if (!shapeNumbers.has(shape)) shapeNumbers.set(shape, ++lastShapeNumber)
  return `${shapeNumbers.get(shape)} ${name}`
}

function compileRelation(named: Named, declared: RelationDeclaration, index: number, place: string): Relation {
  const { kind, options } = declared
  const idsKey = kind === 'belongsTo' ? (options.foreignKey ?? `${named.wire}_id`) : options.ids
  let targets: Schema[] | undefined
  return {
    ...named,
    kind,
    options,
    index,
    many: kind === 'hasMany',
    links: !!options.ids || (kind === 'belongsTo' && !options.inline),
    idsOnly: !!options.ids || (kind === 'belongsTo' && options.only?.length === 0),
    destroyKey: options.destroyKey ?? '_destroy',
    idsKey,
    idsKeys: idsKey ? [idsKey, camelCase(idsKey), snakeCase(idsKey)] : [],
    get targets(): Schema[] {
      targets ??= resolveTargets(declared, place)
      return targets
    },
  }
}

function resolveTargets({ kind, target, options }: RelationDeclaration, place: string): Schema[] {
  const classes = typeof target === 'function' && !definitionOf(target) ? listOf(target()) : []
  if (!classes.length || !classes.every((each) => definitionOf(each))) {
    fail(`${place} needs a function that returns a model class, such as () => Comment.`)
  }
  const targets = classes.map(schemaOf)
  if (targets.filter((schema) => !schema.typeNames.length).length > 1) {
    fail(`${place} cannot tell its classes apart. Give each a typeName.`)
  }
  for (const option of ['position', 'uniqueBy', 'only', 'inverse'] as const) {
    for (const name of listOf(options[option])) {
      if (name !== 'id' && !targets.some((schema) => schema.dynamic || memberOf(schema, name))) {
        fail(`${place} has ${name} as its ${option}, which ${targets[0]?.label} does not declare. Declare it there.`)
      }
    }
  }
  if ((options.min ?? 0) > (options.max ?? Infinity)) fail(`${place} has a min above its max.`)
  if (!Number.isInteger(options.positionFrom ?? 1)) fail(`${place} needs a whole number as its positionFrom.`)
  if (options.ids && (options.inline || options.position)) fail(`${place} sends only ids. Drop inline and position.`)
  if (kind === 'hasMany' && options.foreignKey && (options.ids || options.inline))
    fail(`${place} has no rows of its own to move. Drop foreignKey.`)
  return targets
}
