import type { SaveErrorKind } from 'nestform'
import { Field, Rows, useField, useNestedForm, useRows, useWatch } from 'nestform/react'
import { exactly } from './exactly.js'
import { type Comment, type Person, Post } from './models.js'

export function Form({ json }: { json: Record<string, unknown> }) {
  const { model: post, formProps } = useNestedForm(Post, { data: json, onSaved: (saved) => exactly<Post>()(saved) })
  exactly<Post>()(post)
  exactly<SaveErrorKind | undefined>()(useNestedForm(post).submitError?.kind)
  exactly<Post>()(useNestedForm(post, { onSubmit: ({ model }) => exactly<Post>()(model) }).model)
  exactly<Person | null>()(useField(post, 'author').value)
  exactly<readonly Comment[]>()(useRows(post.comments))
  exactly<number>()(useWatch(() => post.comments.length))
  const title = useField(post, 'title')
  exactly<string | null>()(title.value)
  // @ts-expect-error
  useField(post, 'titel')
  // @ts-expect-error
  useField(post, 'published').setValue(new Date())
  return (
    <form {...formProps}>
      <label {...title.labelProps}>
        <input {...title.inputProps} />
      </label>
      <textarea {...title.inputProps} />
      <select {...title.inputProps} />
      <span {...title.errorProps} />
      {/* @ts-expect-error */}
      <Field of={post} name="titel">
        {() => null}
      </Field>
      <Rows of={post.comments}>
        {(comment) => (
          <Field of={comment} name="rating">
            {(rating) => rating.value?.toFixed(1)}
          </Field>
        )}
      </Rows>
    </form>
  )
}
