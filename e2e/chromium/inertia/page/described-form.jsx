import { useInertiaForm } from 'nestform/inertia'
import { useChoices, useDescription } from 'nestform/react'
import { useState } from 'react'
import { Control } from '../../inputs/page/control.tsx'
import { DescribedPost } from './models.js'

function Input({ of, name, type }) {
  const { label, isHidden, isReadonly } = useDescription(of, name)
  if (isHidden) return null
  return (
    <fieldset disabled={isReadonly}>
      <Control of={of} name={name} label={label} type={type} />
    </fieldset>
  )
}

function AuthorPicker({ post }) {
  const [query, setQuery] = useState(null)
  const { label, choices: picked } = useDescription(post, 'author')
  const { choices, error } = useChoices(post, 'author', query)
  return (
    <>
      <input type="search" aria-label={label} onChange={(event) => setQuery(event.target.value)} />
      <output>{picked.map((choice) => choice.label)}</output>
      <ul>
        {choices.map(({ value, label }) => (
          <li key={value}>
            <button type="button" onClick={() => post.set({ authorId: value })}>
              {label}
            </button>
          </li>
        ))}
      </ul>
      {error && <p role="alert">{error.kind}</p>}
    </>
  )
}

/** It has no words of its own for the record. It notes each `onSaved` in `window.saved`. */
export function DescribedForm({ post: data }) {
  const { model: post, formProps } = useInertiaForm(DescribedPost, {
    data,
    onSaved: ({ id }) => window.saved.push(id),
  })
  return (
    <form {...formProps}>
      <Input of={post} name="title" />
      <Input of={post} name="body" />
      <Input of={post} name="published" type="checkbox" />
      <Input of={post} name="publishAt" type="datetime-local" />
      <AuthorPicker post={post} />
      <button type="submit">Save</button>
    </form>
  )
}
