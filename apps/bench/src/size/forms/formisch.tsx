import { Field, FieldArray, Form, insert, useForm } from '@formisch/react'
import type { ReactNode } from 'react'
import * as v from 'valibot'
import { data, save } from './data.js'

const schema = v.object({
  id: v.number(),
  title: v.string(),
  author: v.object({ id: v.number(), name: v.string() }),
  comments: v.array(v.object({ id: v.optional(v.number()), body: v.pipe(v.string(), v.nonEmpty("can't be blank")) })),
})

export function PostForm(): ReactNode {
  const form = useForm({ schema, initialInput: data })
  const comment = (key: string, index: number): ReactNode => (
    <Field key={key} of={form} path={['comments', index, 'body']}>
      {(body) => (
        <label>
          Comment <input {...body.props} value={body.input} /> <span>{body.errors?.[0]}</span>
        </label>
      )}
    </Field>
  )
  return (
    <Form of={form} onSubmit={save}>
      <Field of={form} path={['title']}>
        {(title) => <input {...title.props} value={title.input} />}
      </Field>
      <FieldArray of={form} path={['comments']}>
        {({ items }) => <>{items.map(comment)}</>}
      </FieldArray>
      <button type="button" onClick={() => insert(form, { path: ['comments'], initialInput: { body: '' } })}>
        Add a comment
      </button>
      <button type="submit">Save</button>
    </Form>
  )
}
