import type { Collection } from './collection.js'
import type { Present } from './model-data.js'

// The types that turn a declared shape into a class. None of them may look at a member's type to decide on a key:
// a getter such as `get replies() { return hasMany(() => Comment) }` has no type until its class has one.

/** The shape of a model whose attributes are not declared. */
export type OpenShape = Record<string, unknown>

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

/** Each changed field's old and new value. */
export type Changes<Shape> = { [Name in keyof Shape]?: [MemberValue<Shape[Name]>, MemberValue<Shape[Name]>] }

/** The properties that a shape adds to its class. */
export type Attributes<Shape> = { -readonly [Name in keyof Shape]: MemberValue<Shape[Name]> }

export type ShapeOf<Parent> = Parent extends { readonly '~declared': infer Shape } ? Shape : unknown
export type InstanceOf<Parent> = Parent extends abstract new (...args: never[]) => infer Instance ? Instance : never
