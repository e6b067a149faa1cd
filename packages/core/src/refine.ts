import type { Model } from './model.js'
import type { Data } from './model-data.js'
import type { DateTimeOptions, DecimalOptions } from './schema/fields.js'
import { datetime, decimal } from './schema/fields.js'
import { isRecord } from './schema/json.js'
import { fail } from './schema/problems.js'
import type {
  BelongsToOptions,
  Class,
  HasMany,
  HasManyOptions,
  HasOne,
  RelationDeclaration,
  RowOf,
  Target,
} from './schema/relations.js'
import { type Definition, definitionOf, definitions, refinements } from './schema/schema.js'
import type { FieldDeclaration, FieldOptions } from './schema/value-type.js'
import type { Attributes, InstanceOf, ShapeOf } from './shape.js'

type Declaration = FieldDeclaration | RelationDeclaration

interface OfRows {
  /** The rows' class, in place of the declared one. It is usually a subclass of that. */
  of?: () => Target
}

type OptionsOf<Member> =
  Member extends FieldDeclaration<infer Value, infer Input>
    ? FieldOptions<Value, Input> & Pick<DecimalOptions, 'scale'> & Pick<DateTimeOptions, 'timeZone'>
    : '~many' extends keyof Member
      ? Member extends HasMany<infer Row, infer _Rows>
        ? HasManyOptions<Row> & OfRows
        : never
      : Member extends HasOne<infer Row>
        ? BelongsToOptions<Row> & OfRows
        : never

/** The second argument of `refine`: for some members, the options to change. */
export type Refinements<Parent> = { [Name in keyof ShapeOf<Parent>]?: OptionsOf<ShapeOf<Parent>[Name]> }

type Changed<Parent, Members> = Omit<ShapeOf<Parent>, keyof Members> & Members

/** What `refine` returns: a class like its parent, but for the types of these members. */
export type ChangedClass<Parent, Members> = keyof Members extends never
  ? Parent
  : Omit<Parent, 'prototype' | '~declared'> & {
      new (
        data?: Data<Changed<Parent, Members>>,
      ): Model<Changed<Parent, Members>> & Attributes<Members> & Omit<InstanceOf<Parent>, keyof Model | keyof Members>
      /** For type inference only. */
      readonly '~declared': Changed<Parent, Members>
    }

/** The relations that are given another class of rows. */
type Swapped<Shape, Targets> = {
  [Name in keyof Targets & keyof Shape as unknown extends Targets[Name]
    ? never
    : Name]: '~many' extends keyof Shape[Name]
    ? HasMany<RowOf<Targets[Name]>, Shape[Name] extends HasMany<infer _Row, infer Rows> ? Rows : unknown>
    : HasOne<RowOf<Targets[Name]>>
}

/** Only this is inferred from the changes, so that their functions get their parameters' types from the class. */
type WithTargets<Shape, Targets> = {
  [Name in keyof Targets]: Name extends keyof Shape
    ? { of?: '~field' extends keyof Shape[Name] ? never : () => Targets[Name] }
    : never
}

/**
 * A subclass in which some members have other options, and keep the rest. It is the way to change a generated class.
 * @example
 * class Line extends refine(DonationLineItem, { quantity: { default: 1 } }) {}
 * class Gift extends refine(Donation, { lineItems: { of: () => Line, min: 1 } }) {}
 * // A class that leads back to itself needs the type of `of` written out.
 * class Branch extends refine(Folder, { folders: { of: (): (new () => Branch) => Branch } }) {}
 */
export function refine<Parent extends Class, const Targets>(
  Parent: Parent,
  changes: Refinements<Parent> & WithTargets<ShapeOf<Parent>, Targets>,
): ChangedClass<Parent, Swapped<ShapeOf<Parent>, Targets>>
export function refine(Parent: Class, changes: Record<string, object>): unknown {
  const { shapes, options }: Definition =
    (typeof Parent === 'function' && definitionOf(Parent)) || fail('refine needs a model class.')
  if (!isRecord(changes)) fail(`refine needs the options to change in ${Parent.name}, such as { title: { label } }.`)
  const shape = {}
  for (const name of Object.keys(changes)) {
    const place = `${Parent.name}.${name}`
    const declaring = (shapes.findLast((each) => Object.hasOwn(each, name)) ??
      fail(`${place} is not declared, so it cannot be refined. Add it with define.`)) as Record<string, Declaration>
    // As in `define`, a declaration is read only on first use, when the classes that it refers to exist.
    const get = (): Declaration => changed(declaring[name] as Declaration, changes[name], place)
    Object.defineProperty(shape, name, { enumerable: true, get })
  }
  refinements.add(shape)
  // It has no accessors of its own, which would hide those that the app has written.
  abstract class Refined extends Parent {}
  definitions.set(Refined, { shapes: [...shapes, shape], options })
  return Object.defineProperty(Refined, 'name', { value: Parent.name })
}

function changed(declared: Declaration, changes: unknown, place: string): Declaration {
  if (!isRecord(changes) || ('options' in changes && ('type' in changes || 'kind' in changes)))
    fail(`refine needs plain options for ${place}, such as { required: true }. To replace it, use define.`)
  const { of, ...options } = { ...declared.options, ...changes } as OfRows
  if ('kind' in declared) return { ...declared, target: of ?? declared.target, options }
  if (of) fail(`${place} is a field, and only a relation has an of.`)
  // These two are part of the type.
  if ('scale' in options && declared.type.deserialize === decimal().type.deserialize)
    return decimal(options as DecimalOptions)
  if ('timeZone' in options && declared.type.kind === 'datetime') return datetime(options as DateTimeOptions)
  return { ...declared, options }
}
