import { field, hasMany, Model } from 'nestform'
import { Field, type FieldHandle, Rows, useHistory, useNestedForm, useWatch } from 'nestform/react'
import { type ReactNode, useImperativeHandle } from 'react'
import type { FormProps } from './contender.js'
import { cell, frame, indicator, row } from './markup.js'

class Comment extends Model.define({
  author: field.string({ required: true }),
  email: field.string({ required: true }),
  city: field.string({ required: true }),
  subject: field.string({ required: true }),
  body: field.string({ required: true }),
}) {}

class Post extends Model.define({ title: field.string(), comments: hasMany(() => Comment) }, { name: 'post' }) {}

function renderField({
  inputProps,
  errorProps,
  error,
}: Pick<FieldHandle, 'inputProps' | 'errorProps' | 'error'>): ReactNode {
  return cell(inputProps, errorProps, error)
}

function renderRow(comment: Comment): ReactNode {
  return row((name) => (
    <Field key={name} of={comment} name={name}>
      {renderField}
    </Field>
  ))
}

function Status({ post, driver }: { post: Post } & Pick<FormProps, 'driver'>): ReactNode {
  const { canUndo } = useHistory(post)
  useImperativeHandle(driver, () => ({
    append: (values) => post.comments.build(values),
    removeFirst: () => post.comments.remove(post.comments.at(0) as Comment),
    swap: (a, b) => post.comments.swap(a, b),
    showErrors: (errors) =>
      post.setErrors(
        Object.fromEntries(errors.map((error) => [`comments[${error.payloadIndex}].body`, [error.message]])),
      ),
    reset: () => post.undo(),
    rows: () => post.comments.toArray(),
    errorAt: (index) => post.comments.at(index)?.errors.get('body')[0],
    canUndo: () => canUndo,
  }))
  return indicator(useWatch(() => post.isDirty))
}

export function NamedForm({ data, container, driver, names }: FormProps & { names?: boolean }): ReactNode {
  const { model: post, formProps } = useNestedForm(Post, { data, names, validateOn: 'change' })
  const rows = <Rows of={post.comments}>{renderRow}</Rows>
  return frame(container, <Status post={post} driver={driver} />, rows, formProps)
}

export function NamelessForm(props: FormProps): ReactNode {
  return <NamedForm {...props} names={false} />
}
