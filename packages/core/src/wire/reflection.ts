import { fail, warnOnce } from '../schema/problems.js'
import type { Class, RelationKind } from '../schema/relations.js'
import { type Field, type Relation, type Schema, schemaOf } from '../schema/schema.js'
import { hasNoId, idKeyOf } from '../tree/ids.js'
import { foreignKey, isFileField, isListed } from './members.js'
import { rails, rowKeyOf, wireName } from './rails.js'

/** One relation of a class, with the relations below it. */
export interface RelationInfo {
  name: string
  kind: RelationKind
  wireName: string
  /** The classes that its rows may have. */
  classes: Class[]
  /** Whether it leads back to a class that is already on the way here. Its `relations` are then empty. */
  recursive: boolean
  relations: RelationInfo[]
}

/** Describes the relations of a class, at every depth. */
export function relationTree(modelClass: Class): RelationInfo[] {
  const root = schemaOf(modelClass)
  const server = root.options.server ?? rails()
  const describe = (schemas: Schema[], path: Schema[]): RelationInfo[] => {
    const relations = new Map(schemas.flatMap((schema) => schema.relations).map((each) => [each.name, each]))
    return [...relations.values()].map((relation) => {
      const { name, kind, targets } = relation
      const unseen = targets.filter((target) => !path.includes(target))
      return {
        name,
        kind,
        wireName: wireName(relation, server),
        classes: targets.map((target) => target.modelClass),
        recursive: !unseen.length,
        relations: describe(unseen, [...path, ...targets]),
      }
    })
  }
  return describe([root], [root])
}

/** The options of `permitList`. */
export interface PermitOptions {
  /** `'expect'` writes lists of rows in the double brackets of Rails 8's `params.expect`. */
  syntax?: 'permit' | 'expect'
  /** How often a class may appear on one path, for classes that contain themselves. 3 by default. */
  depth?: number
}

/**
 * Ruby source for the strong parameters that let everything through that the class sends.
 * @example `params.require(:post).permit(${permitList(Post)})`
 */
export function permitList(modelClass: Class, { syntax = 'permit', depth = 3 }: PermitOptions = {}): string {
  const root = schemaOf(modelClass)
  const server = root.options.server ?? rails()

  const entriesOf = (schema: Schema, via: Relation | undefined, path: Schema[]): string[] => {
    const isInline = !!via?.options.inline
    if (schema.dynamic && !schema.relations.length) fail(`${schema.label} declares no fields for permitList to list.`)
    const scalars: string[] = []
    const nested: string[] = []
    if (via && !hasNoId(schema)) {
      const idKey = isInline ? idKeyOf(schema, server) : rowKeyOf(schema, server)
      if (Array.isArray(schema.options.idAttribute)) nested.push(`${label(idKey)} []`)
      else scalars.push(idKey)
    }
    if (via?.moveKey) scalars.push(via.options.foreignKey as string)
    if (schema.typeNames.length && !via?.links) scalars.push(server.typeKey)
    for (const field of schema.fields) {
      const { virtual, readonly } = field.options
      if (virtual || (readonly && !isInline) || !isListed(field, via) || field === schema.lock) continue
      const wire = wireName(field, server)
      if (field.type.kind === 'array') nested.push(`${label(wire)} []`)
      // Only this lets null through, which a list may be too. One of files is sent as empty instead.
      if (!field.type.item || !isFileField(field)) scalars.push(wire)
      if (field.type.kind === 'json') nested.push(`{ ${label(wire)} [] }`, `${label(wire)} {}`)
      if (process.env.NODE_ENV !== 'production' && holdsStructures(field)) {
        warnOnce(
          schema,
          'An edit is not saved',
          `no permit list lets a list of objects or of lists into ${schema.label}.${field.name}. If it may be ` +
            'one, declare an inline relation, or take it from params.to_unsafe_h and validate it.',
        )
      }
    }
    for (const relation of schema.relations) {
      const { name, many, links, targets, options } = relation
      const isInverse = via && !many && (via.options.inverse === name || options.inverse === via.name)
      if (isInverse || !isListed(relation, via)) continue
      const wire = wireName(relation, server)
      if (options.ids) nested.push(`${label(options.ids)} []`)
      else if (links) scalars.push(foreignKey(relation, server), ...(targets.length > 1 ? [`${wire}_type`] : []))
      const open = targets.filter((target) => path.filter((each) => each === target).length < depth)
      if (relation.idsOnly || !open.length) continue
      if (options.inline && !many) {
        // Rails replaces the column, so the keys that the class does not declare must get through, and so must null.
        scalars.push(wire)
        nested.push(`${label(wire)} {}`)
        continue
      }
      const inner = join(open.flatMap((target) => entriesOf(target, relation, [...path, target])))
      const key = label(options.inline ? wire : wire + server.nestedSuffix)
      nested.push(many && syntax === 'expect' ? `${key} [[${inner}]]` : `${key} [${inner}]`)
    }
    if (!isInline) scalars.push(wireName(schema.lock, server))
    if (via && !isInline && !via.links && via.options.allowDestroy !== false) scalars.push(via.destroyKey)
    return [...scalars.map((name) => `:${quoted(name)}`), ...nested]
  }
  return join(entriesOf(root, undefined, [root]))
}

/** Ruby wants the keyword arguments last. */
function join(entries: string[]): string {
  const rank = (entry: string): number => (entry.startsWith(':') ? 0 : entry.startsWith('{') ? 1 : 2)
  return [...new Set(entries)].sort((a, b) => rank(a) - rank(b)).join(', ')
}

function quoted(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? name : `'${name.replace(/['\\]/g, '\\$&')}'`
}

function label(name: string): string {
  return `${quoted(name)}:`
}

function holdsStructures({ type }: Field): boolean {
  return (type.item ?? type).kind === 'json' || type.item?.kind === 'array'
}
