import type { Model } from './model.js'
import type { MemberInput } from './model-data.js'
import type { MemberValue } from './shape.js'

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
