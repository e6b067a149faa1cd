// `FastField`, no validation while typing, and rows keyed by index as in its guide to `FieldArray`.
import {
  FastField,
  type FastFieldProps,
  FieldArray,
  type FieldArrayRenderProps,
  Formik,
  getIn,
  useFormikContext,
} from 'formik'
import { memo, type ReactNode, useId, useImperativeHandle } from 'react'
import type { Values } from '../../post-data.js'
import { type FormProps, required } from './contender.js'
import { frame, indicator, peerCell, row } from './markup.js'

const Row = memo(function Row({ index }: { index: number }): ReactNode {
  const id = useId()
  return row((name) => (
    <FastField key={name} name={`comments.${index}.${name}`} validate={required}>
      {({ field, meta }: FastFieldProps<string>) => peerCell(field, id + name, meta.error)}
    </FastField>
  ))
})

function List({ list, driver }: { list: FieldArrayRenderProps } & Pick<FormProps, 'driver'>): ReactNode {
  const { form } = list
  const comments: Values[] = form.values.comments
  useImperativeHandle(driver, () => ({
    append: list.push,
    removeFirst: () => list.remove(0),
    swap: list.swap,
    showErrors(errors) {
      const byRow: Partial<Values>[] = []
      for (const { index, message } of errors) byRow[index] = { body: message }
      form.setErrors({ comments: byRow })
    },
    reset: () => form.resetForm(),
    rows: () => comments,
    errorAt: (index) => getIn(form.errors, `comments.${index}.body`),
  }))
  // biome-ignore lint/suspicious/noArrayIndexKey: a field's state belongs to its index.
  return comments.map((_, index) => <Row key={index} index={index} />)
}

function Status(): ReactNode {
  return indicator(useFormikContext().dirty)
}

export function FormikForm({ data, container, driver }: FormProps): ReactNode {
  const rows = (
    <FieldArray name="comments" validateOnChange={false}>
      {(list) => <List list={list} driver={driver} />}
    </FieldArray>
  )
  return (
    <Formik initialValues={data} onSubmit={() => {}} validateOnChange={false} validateOnBlur={false}>
      {frame(container, <Status />, rows)}
    </Formik>
  )
}
