import { useForm } from '@tanstack/react-form'
import type { ReactNode } from 'react'
import { data, required, save } from './data.js'

export function PostForm(): ReactNode {
  const form = useForm({ defaultValues: data, onSubmit: ({ value }) => save(value) })
  const comment = (_: unknown, index: number): ReactNode => (
    <form.Field key={index} name={`comments[${index}].body`} validators={{ onBlur: ({ value }) => required(value) }}>
      {({ state, handleChange, handleBlur }) => (
        <label>
          Comment{' '}
          <input value={state.value} onChange={(event) => handleChange(event.target.value)} onBlur={handleBlur} />
          <span>{state.meta.errors[0]}</span>
        </label>
      )}
    </form.Field>
  )
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        form.handleSubmit()
      }}
    >
      <form.Field name="title">
        {(title) => <input value={title.state.value} onChange={(event) => title.handleChange(event.target.value)} />}
      </form.Field>
      <form.Field name="comments" mode="array">
        {(comments) => comments.state.value.map(comment)}
      </form.Field>
      <button type="button" onClick={() => form.pushFieldValue('comments', { body: '' })}>
        Add a comment
      </button>
      <button type="submit">Save</button>
    </form>
  )
}
