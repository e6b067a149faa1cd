import { useField } from 'nestform/react'
import type { ReactNode } from 'react'
import type { Choice } from '../api.ts'
import type { Post } from '../models.ts'

export function TagPicker({ post, tags }: { post: Post; tags: Choice[] }): ReactNode {
  const { optionProps, errorProps, error } = useField(post, 'tags')
  return (
    <fieldset className="chips">
      <legend>Tags</legend>
      {tags.map(({ id, name }) => (
        <label key={id}>
          <input type="checkbox" {...optionProps(id)} /> {name}
        </label>
      ))}
      <p {...errorProps} className="error">
        {error}
      </p>
    </fieldset>
  )
}
