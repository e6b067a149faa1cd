import type { FieldInput, FieldName, FieldState, FieldValue, Model } from 'nestform'
import { type ReactNode, useId, useMemo } from 'react'
import { useAfterRender } from './commits.js'
import { FieldWatch } from './field-watch.js'
import type { Focusable } from './focusable.js'
import {
  type ErrorProps,
  errorProps,
  type InputProps,
  inputProps,
  type LabelProps,
  labelProps,
  optionProps,
} from './input-props.js'
import { useSnapshot } from './watch.js'

/** One field, as plain values. It is a new object whenever one of them changes. */
export interface FieldHandle<Value = unknown, Input = Value> {
  /** The cast value. It is `null` while the text cannot be read. */
  value: Value
  /** What a text input should show: the text as typed, or the value formatted. A list has one for each item. */
  text: string | string[]
  /** Casts and assigns a value or text. */
  setValue(value: Input | string): void
  /** The first of `errors`. */
  error: string | undefined
  errors: readonly string[]
  isDirty: boolean
  /** Whether the person has left the input. */
  isTouched: boolean
  inputProps: InputProps
  labelProps: LabelProps
  errorProps: ErrorProps
  /** The `ref` for whatever should take the focus, in a component that does not take `inputProps`. */
  focusRef(target: Focusable | null): void
  /** The props of one radio button, or of one checkbox of a list. */
  optionProps(value: string | number | boolean | null | undefined): InputProps
}

/** A `FieldNameOf` carries its `Value`, which a component that is generic in `Row` could not look up. */
type Marked<Value> = { readonly '~value'?: Value }

type HandleOf<Row extends Model, Name extends FieldName<Row>, Value> = unknown extends Value
  ? FieldHandle<FieldValue<Row, Name>, FieldInput<Row, Name>>
  : FieldHandle<Value | null>

/**
 * Binds a field or a relation. The component renders again only when that field changes.
 * @example
 * const title = useField(post, 'title')
 * return <input {...title.inputProps} />
 */
export function useField<Row extends Model, Name extends FieldName<Row>, Value = unknown>(
  model: Row,
  name: Name & Marked<Value>,
): HandleOf<Row, Name, NoInfer<Value>> {
  const id = useId()
  const field = useMemo(() => new FieldWatch(model, name, id), [model, name, id])
  const state = useSnapshot(field)
  useAfterRender(field.rendered)
  const hasNames = field.settings.names !== false
  return useMemo(() => handleOf(field, state, id, hasNames), [field, state, id, hasNames]) as never
}

function handleOf(field: FieldWatch, state: FieldState, id: string, hasNames: boolean): FieldHandle {
  const handle: FieldHandle = {
    value: state.value,
    text: state.text,
    setValue: field.setValue,
    error: state.errors[0],
    errors: state.errors,
    isDirty: state.isDirty,
    isTouched: state.isTouched,
    inputProps: inputProps(field, state, id, hasNames),
    labelProps: labelProps(id, hasNames),
    errorProps: errorProps(state, id),
    focusRef: field.focusRef,
    optionProps: (value) => optionProps(field, state, id, value),
  }
  if (field.showsErrors) return handle
  return new Proxy(handle, {
    get(target, key: keyof FieldHandle) {
      field.showsErrors ||= key === 'error' || key === 'errors'
      return target[key]
    },
  })
}

/** The props of `<Field>`. */
export interface FieldProps<Row extends Model, Name extends FieldName<Row>, Value = unknown> {
  of: Row
  name: Name & Marked<Value>
  children(field: HandleOf<Row, Name, Value>): ReactNode
}

/**
 * `useField` as a component, so that a keystroke renders this field and nothing around it.
 * @example <Field of={post} name="title">{(title) => <input {...title.inputProps} />}</Field>
 */
export function Field<Row extends Model, Name extends FieldName<Row>, Value = unknown>({
  of,
  name,
  children,
}: FieldProps<Row, Name, Value>): ReactNode {
  return children(useField<Row, Name, Value>(of, name))
}
