import { field, Model, rails } from 'nestform'
import { useNestedForm } from 'nestform/react'
import { type ReactNode, useState } from 'react'
import { Control } from './control.tsx'

const baseUrl = new URLSearchParams(location.search).get('api') ?? undefined

class Post extends Model.define(
  { title: field.string() },
  { name: 'post', url: '/posts', server: rails({ baseUrl }) },
) {}

/** Saves the title of post 1, on the page's own server or on the one in `?api=`. */
export function TitleForm(): ReactNode {
  const [isSaved, setSaved] = useState(false)
  const { model, formProps, submitError } = useNestedForm(Post, { data: { id: 1 }, onSaved: () => setSaved(true) })
  return (
    <form {...formProps}>
      <Control of={model} name="title" />
      <button type="submit">Save</button>
      <p role="status">{isSaved ? 'Saved' : submitError?.message}</p>
    </form>
  )
}
