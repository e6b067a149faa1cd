// A hook subscribes its component to the signals that it reads, so each input and the indicator has its own.
import {
  type FormStore,
  getErrors,
  getInput,
  insert,
  remove,
  reset,
  setErrors,
  swap,
  useField,
  useFieldArray,
  useForm,
} from '@formisch/react'
import { memo, type ReactNode, useId, useImperativeHandle } from 'react'
import * as v from 'valibot'
import type { FieldName } from '../../post-data.js'
import { BLANK, type FormProps } from './contender.js'
import { frame, indicator, peerCell, row } from './markup.js'

const text = v.pipe(v.string(), v.nonEmpty(BLANK))
const schema = v.object({
  comments: v.array(v.object({ author: text, email: text, city: text, subject: text, body: text })),
})
const path = ['comments'] as const

type PartProps = { form: FormStore<typeof schema> }
type RowProps = PartProps & { index: number }

function Cell({ form, index, name, id }: RowProps & { name: FieldName; id: string }): ReactNode {
  const { props, input, errors } = useField(form, { path: ['comments', index, name] })
  return peerCell({ ...props, value: input }, id, errors?.[0])
}

const Row = memo(function Row({ form, index }: RowProps): ReactNode {
  const id = useId()
  return row((name) => <Cell key={name} form={form} index={index} name={name} id={id + name} />)
})

function List({ form }: PartProps): ReactNode {
  return useFieldArray(form, { path }).items.map((key, index) => <Row key={key} form={form} index={index} />)
}

function Status({ form }: PartProps): ReactNode {
  return indicator(useFieldArray(form, { path }).isDirty)
}

export function FormischForm({ data, container, driver }: FormProps): ReactNode {
  const form = useForm({ schema, initialInput: data })
  useImperativeHandle(driver, () => ({
    append: (initialInput) => insert(form, { path, initialInput }),
    removeFirst: () => remove(form, { path, at: 0 }),
    swap: (at, and) => swap(form, { path, at, and }),
    showErrors(errors) {
      for (const { index, message } of errors) setErrors(form, { path: ['comments', index, 'body'], errors: [message] })
    },
    reset: () => reset(form),
    rows: () => getInput(form, { path }),
    errorAt: (index) => getErrors(form, { path: ['comments', index, 'body'] })?.[0],
  }))
  return frame(container, <Status form={form} />, <List form={form} />)
}
