// No context and no `formState` at the root: each subscription sits in the smallest component that needs it.
import { memo, type ReactNode, useId, useImperativeHandle } from 'react'
import {
  type Control,
  type FieldErrors,
  type UseFormReturn,
  useController,
  useFieldArray,
  useForm,
  useFormState,
} from 'react-hook-form'
import { FIELDS, type FieldName, type Values } from '../../post-data.js'
import { BLANK, type Form, type FormProps } from './contender.js'
import { frame, indicator, peerCell, row } from './markup.js'

type Post = { comments: Values[] }
type ListProps = FormProps & { form: UseFormReturn<Post> }
type RowProps = { control: Control<Post>; index: number }

const RULES = { required: BLANK }

/** The keys of the rows. */
function useList({ form, data, driver }: ListProps): { id: string }[] {
  const { fields, append, remove, swap } = useFieldArray({ control: form.control, name: 'comments' })
  useImperativeHandle(driver, () => ({
    // Nobody else moves the focus, which forces a layout.
    append: (values) => append(values, { shouldFocus: false }),
    removeFirst: () => remove(0),
    swap,
    showErrors(errors) {
      for (const { index, message } of errors) form.setError(`comments.${index}.body`, { type: 'server', message })
    },
    // Without the values it would also search the inputs for a <form>, and reset that.
    reset: () => form.reset(data),
    rows: () => form.getValues('comments'),
    errorAt: (index) => form.getFieldState(`comments.${index}.body`).error?.message,
  }))
  return fields
}

const RegisteredRow = memo(function RegisteredRow({
  control,
  index,
  ...messages
}: RowProps & Partial<Values>): ReactNode {
  const id = useId()
  return row((name) => peerCell(control.register(`comments.${index}.${name}`, RULES), id + name, messages[name], name))
})

/** Errors are changed in place, so `memo` needs their text. */
function messagesOf(errors: FieldErrors<Values> | undefined): Partial<Values> | undefined {
  return errors && Object.fromEntries(FIELDS.map((name) => [name, errors[name]?.message]))
}

/** One subscription to the errors for the whole list, since each keystroke visits every subscriber. */
function RegisteredList(props: ListProps): ReactNode {
  const { control } = props.form
  const { errors } = useFormState({ control })
  return useList(props).map(({ id }, index) => (
    <RegisteredRow key={id} control={control} index={index} {...messagesOf(errors.comments?.[index])} />
  ))
}

function ControlledCell({ control, index, name, id }: RowProps & { name: FieldName; id: string }): ReactNode {
  const { field, fieldState } = useController({ control, name: `comments.${index}.${name}`, rules: RULES })
  return peerCell(field, id, fieldState.error?.message)
}

const ControlledRow = memo(function ControlledRow({ control, index }: RowProps): ReactNode {
  const id = useId()
  return row((name) => <ControlledCell key={name} control={control} index={index} name={name} id={id + name} />)
})

function ControlledList(props: ListProps): ReactNode {
  return useList(props).map(({ id }, index) => <ControlledRow key={id} control={props.form.control} index={index} />)
}

function Status({ control }: { control: Control<Post> }): ReactNode {
  return indicator(useFormState({ control }).isDirty)
}

function PostForm({ List, ...props }: FormProps & { List(props: ListProps): ReactNode }): ReactNode {
  const form = useForm<Post>({ defaultValues: props.data })
  return frame(props.container, <Status control={form.control} />, <List {...props} form={form} />)
}

export const RegisteredForm: Form = (props) => <PostForm {...props} List={RegisteredList} />
export const ControlledForm: Form = (props) => <PostForm {...props} List={ControlledList} />
