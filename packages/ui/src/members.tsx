// These three draw each other, since a row has members too. So they share a file.
import { type Collection, describeRecord, type FieldName, type FieldValue, type InputKind, type Model } from 'nestform'
import { useDescription, useWatch } from 'nestform/react'
import { memo, type ReactNode, useCallback, useMemo } from 'react'
import { FieldInput } from './input/field-input.js'
import { Group } from './input/group.js'
import type { ControlAttributes, ControlProps } from './kit.js'
import { chosenNames } from './names.js'
import type { RowAction } from './repeater/list-editor.js'
import { RowList } from './repeater/row-list.js'

interface MemberProps {
  /** In place of the description's. */
  label?: string
  hint?: string
  /** Leaves the label to screen readers. */
  hideLabel?: boolean
  className?: string
}

/** The props of `<Input>`. Those such as `placeholder` go to the control's element. */
export interface InputProps<Row extends Model> extends MemberProps, ControlAttributes {
  of: Row
  name: FieldName<Row>
  /** The kind of input, in place of the description's: `'radios'`, `'textarea'`, `'email'`. */
  as?: InputKind
  /** Draws the control, between the label and the error. */
  children?(control: ControlProps): ReactNode
}

/** The props of `<Inputs>`. */
export interface InputsProps<Row extends Model> {
  of: Row
  /** These members, in this order. */
  only?: readonly FieldName<Row>[]
  except?: readonly FieldName<Row>[]
}

type RowIn<Value> = Value extends Collection<infer Row extends Model> ? Row : Model
type NameIn<Row> = Row extends Model ? FieldName<Row> : never

/** The props of `<Repeater>`. */
export interface RepeaterProps<Owner extends Model, Name extends FieldName<Owner>, Row = RowIn<FieldValue<Owner, Name>>>
  extends MemberProps {
  of: Owner
  name: Name
  /** `'list'` by default, unless the member has `as: 'table'`. */
  layout?: 'list' | 'table'
  /** The members of a row that are drawn. */
  only?: readonly NameIn<Row>[]
  except?: readonly NameIn<Row>[]
  /** The heads of a table whose cells `children` draws: a member, or the label of a column of your own. */
  columns?: readonly (NameIn<Row> | { label: string })[]
  /** What is not offered. */
  without?: readonly RowAction[]
  /** The most rows that one paste may have: 1,000 by default. */
  pasteLimit?: number
  /** Draws one row, or in a table its cells. If it declares `index`, a row also renders again when its place changes. */
  children?(row: Row, index: number): ReactNode
}

const MemoisedInput = /* @__PURE__ */ memo(function Input({ as, label, hint, ...props }: InputProps<Model>): ReactNode {
  const given = useDescription(props.of, props.name)
  const description = useMemo(
    () =>
      as || label || hint
        ? { ...given, kind: as ?? given.kind, label: label ?? given.label, hint: hint ?? given.hint }
        : given,
    [given, as, label, hint],
  )
  const { kind, isHidden } = description
  if (isHidden || kind === 'hidden') return null
  if (props.children || !['rows', 'table', 'group'].includes(kind))
    return <FieldInput {...props} description={description} />
  const { of, name, hideLabel, className } = props
  const shared = { of, name, hideLabel, className, description, Input: MemoisedInput, Inputs }
  return kind === 'group' ? <Group {...shared} /> : <RowList {...shared} />
})

/**
 * One member: its label, the control for its kind, its hint and its error. A keystroke renders this and nothing else.
 * @example <Input of={post} name="body" as="textarea" />
 */
export const Input = MemoisedInput as <Row extends Model>(props: InputProps<Row>) => ReactNode

/**
 * Every member of a record in order, or `only` or `except` some.
 * @example <Inputs of={donation} except={['lineItems']} />
 */
export function Inputs<Row extends Model>({ of, only, except }: InputsProps<Row>): ReactNode {
  const names = useWatch(useCallback(() => describeRecord(of).names, [of]))
  return chosenNames(of, names, only, except).map((name) => <MemoisedInput key={name} of={of} name={name} />)
}

/**
 * The rows of a `hasMany`, which can be added, removed, restored, duplicated and moved.
 * @example <Repeater of={donation} name="lineItems" layout="table" />
 */
export function Repeater<Owner extends Model, Name extends FieldName<Owner>>(
  props: RepeaterProps<Owner, Name>,
): ReactNode {
  const { label, hint, ...rest } = props as unknown as RepeaterProps<Model, string, Model>
  const given = useDescription(rest.of, rest.name)
  const description = { ...given, label: label ?? given.label, hint: hint ?? given.hint }
  return !given.isHidden && <RowList {...rest} description={description} Input={MemoisedInput} Inputs={Inputs} />
}
