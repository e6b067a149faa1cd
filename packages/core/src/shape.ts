import type { Collection } from './collection.js'
import type { Model } from './model.js'
import type { CompositeId, Id, ModelOptions } from './schema/options.js'

// The types that turn a declared shape into a class. None of them may look at a member's type to decide on a key:
// a getter such as `get replies() { return hasMany(() => Comment) }` has no type until its class has one.

/** The shape of a model whose attributes are not declared. */
export type OpenShape = Record<string, unknown>

type Snake<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${Snake<Rest>}`
  : Name

type Present<Marker> = NonNullable<Marker>

/** What reading a member gives. */
export type MemberValue<Member> = '~field' extends keyof Member
  ? Present<Member['~field']> extends { value: infer Value }
    ? Value | null
    : never
  : '~many' extends keyof Member
    ? Present<Member['~many']> extends { row: infer Row; collection: infer Custom }
      ? unknown extends Custom
        ? Collection<Row>
        : Custom
      : never
    : '~one' extends keyof Member
      ? Present<Member['~one']> extends { row: infer Row }
        ? Row | null
        : never
      : unknown

/** A row as a relation takes it: a model, its values, or the id of a shared record. */
type RowInput<Row> = Row | ModelData<Row> | Id

/** What `set` takes for a member. */
export type MemberInput<Member> = '~field' extends keyof Member
  ? Present<Member['~field']> extends { value: infer Value; input: infer Input }
    ? Value | Input | null
    : never
  : '~many' extends keyof Member
    ? Present<Member['~many']> extends { row: infer Row }
      ? Iterable<RowInput<Row>> | null
      : never
    : '~one' extends keyof Member
      ? Present<Member['~one']> extends { row: infer Row }
        ? RowInput<Row> | null
        : never
      : unknown

type NestedInput<Member> = '~many' extends keyof Member
  ? Present<Member['~many']> extends { row: infer Row }
    ? readonly ModelData<Row>[] | Record<number, ModelData<Row>>
    : never
  : '~one' extends keyof Member
    ? Present<Member['~one']> extends { row: infer Row }
      ? ModelData<Row>
      : never
    : never

/** The keys that any record's data may have. */
interface CommonData {
  id?: Id | CompositeId | null
  _id?: Id | { $oid: string } | null
  _destroy?: boolean | string | number
  lock_version?: number
  type?: unknown
  _type?: string
  /** The gem's description. */
  _form?: unknown
}

/** The keys that go with a relation. */
interface ForeignKeys {
  [key: `${string}_${'id' | 'ids' | 'type'}`]: unknown
}

type Declared<Shape> = CommonData & { [Name in keyof Shape as Name | Snake<Name>]?: MemberInput<Shape[Name]> } & {
  [Name in keyof Shape & string as `${Name | Snake<Name>}_attributes`]?: NestedInput<Shape[Name]>
}

// A value whose type is an interface fits no index signature, hence the side of the union that has none.
/** What a constructor and `set` take: values under their declared or their snake_case names. */
export type Data<Shape> = string extends keyof Shape ? object : Declared<Shape> | (Declared<Shape> & ForeignKeys)

/** The data that a model takes. */
export type ModelData<Row> = Row extends { readonly '~shape': infer Shape } ? Data<Shape> : never

/** The names of a model's fields and relations. */
export type FieldName<Row extends Model> = keyof Row['~shape'] & string

/**
 * The names of the fields whose value is a `Value`, for an input component that suits only those.
 * @example function Checkbox<Row extends Model>(props: { of: Row; name: FieldNameOf<Row, boolean> })
 */
export type FieldNameOf<Row extends Model, Value> = FieldName<Row> &
  {
    [Name in keyof Row['~shape']]: MemberValue<Row['~shape'][Name]> extends Value | null ? Name : never
  }[keyof Row['~shape']] & {
    /** For type inference only. */
    readonly '~value'?: Value
  }

/** The value of one of a model's fields or relations. */
export type FieldValue<Row extends Model, Name extends keyof Row['~shape']> = MemberValue<Row['~shape'][Name]>

/** What one of a model's fields or relations can be set to. */
export type FieldInput<Row extends Model, Name extends keyof Row['~shape']> = MemberInput<Row['~shape'][Name]>

/** Each changed field's old and new value. */
export type Changes<Shape> = { [Name in keyof Shape]?: [MemberValue<Shape[Name]>, MemberValue<Shape[Name]>] }

/** The properties that a shape adds to its class. */
export type Attributes<Shape> = { -readonly [Name in keyof Shape]: MemberValue<Shape[Name]> }

export type ShapeOf<Parent> = Parent extends { readonly '~declared': infer Shape } ? Shape : unknown
type InstanceOf<Parent> = Parent extends abstract new (...args: never[]) => infer Instance ? Instance : never

/** A class with nothing declared takes any name, which its subclasses must not inherit. */
type Inherited<Parent> = keyof ShapeOf<Parent> extends never
  ? Omit<InstanceOf<Parent>, keyof Model>
  : InstanceOf<Parent>

type Whole<Parent, Shape> = keyof (ShapeOf<Parent> & Shape) extends never ? OpenShape : ShapeOf<Parent> & Shape

/** An instance of the class that `Parent.define(shape)` returns. */
export type Instance<Parent, Shape, Extra = unknown> = Model<Whole<Parent, Shape & Extra>> &
  Attributes<Shape> &
  Inherited<Parent>

/** What `Model.define` returns: a class to extend, with the statics of its parent. */
export type ModelClass<Parent, Shape, Extra = unknown> = Omit<Parent, 'prototype' | '~declared'> & {
  new (data?: Data<Whole<Parent, Shape & Extra>>): Instance<Parent, Shape, Extra>
  /** For type inference only. */
  readonly '~declared': ShapeOf<Parent> & Shape & Extra
}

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

/** The options of `Parent.define(shape, options)`. */
export type DefineOptions<Parent, Shape> = ModelOptions<Instance<Parent, Shape>, keyof Whole<Parent, Shape> & string>
