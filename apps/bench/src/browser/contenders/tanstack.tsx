// As its guide to arrays has it: `mode="array"`, so that typing does not render the list, and rows keyed by index.
import { type AnyFieldApi, useForm } from '@tanstack/react-form'
import { type ChangeEvent, memo, type ReactNode, useId, useImperativeHandle } from 'react'
import type { Values } from '../../post-data.js'
import { type FormProps, required } from './contender.js'
import { frame, indicator, peerCell, row } from './markup.js'

const VALIDATORS = { onSubmit: ({ value }: { value: string }) => required(value) }

// Inferred, because the type of a form has twelve parameters.
const usePostForm = (defaultValues: { comments: Values[] }) => useForm({ defaultValues })

function renderField({ name, state, handleChange, handleBlur }: AnyFieldApi, id: string): ReactNode {
  const onChange = (event: ChangeEvent<HTMLInputElement>): void => handleChange(event.target.value)
  return peerCell({ name, value: state.value ?? '', onChange, onBlur: handleBlur }, id, state.meta.errors[0])
}

const Row = memo(function Row({ form, index }: { form: ReturnType<typeof usePostForm>; index: number }): ReactNode {
  const id = useId()
  return row((name) => (
    <form.Field key={name} name={`comments[${index}].${name}`} validators={VALIDATORS}>
      {(field) => renderField(field, id + name)}
    </form.Field>
  ))
})

export function TanStackForm({ data, container, driver }: FormProps): ReactNode {
  const form = usePostForm(data)
  useImperativeHandle(driver, () => ({
    // Its rules run on submit here, so a pass over the rows after each change would find nothing.
    append: (values) => form.pushFieldValue('comments', values, { dontValidate: true }),
    removeFirst: () => form.removeFieldValue('comments', 0, { dontValidate: true }),
    swap: (a, b) => form.swapFieldValues('comments', a, b, { dontValidate: true }),
    showErrors(errors) {
      const fields = Object.fromEntries(errors.map(({ index, message }) => [`comments[${index}].body`, message]))
      form.setErrorMap({ onSubmit: { fields } })
    },
    reset: () => form.reset(),
    rows: () => form.state.values.comments,
    errorAt: (index) => form.getFieldMeta(`comments[${index}].body`)?.errors[0],
  }))
  const status = <form.Subscribe selector={(state) => state.isDirty}>{(isDirty) => indicator(isDirty)}</form.Subscribe>
  const rows = (
    <form.Field name="comments" mode="array">
      {/* biome-ignore lint/suspicious/noArrayIndexKey: a field's state belongs to its index. */}
      {({ state }) => state.value.map((_, index) => <Row key={index} form={form} index={index} />)}
    </form.Field>
  )
  return frame(container, status, rows)
}
