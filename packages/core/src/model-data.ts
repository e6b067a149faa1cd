import type { CompositeId, Id } from './schema/options.js'

// The types of the data that a declared shape takes. As in shape.ts, no key may depend on a member's type.

type Snake<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${Snake<Rest>}`
  : Name

export type Present<Marker> = NonNullable<Marker>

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
