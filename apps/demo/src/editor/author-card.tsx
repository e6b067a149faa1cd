import { useField } from 'nestform/react'
import type { ReactNode } from 'react'
import type { Choice } from '../api.ts'
import type { Post } from '../models.ts'
import { Input } from '../parts/input.tsx'

export function AuthorCard({ post, authors }: { post: Post; authors: Choice[] }): ReactNode {
  const { value: author, setValue, inputProps, errorProps, error } = useField(post, 'author')
  // An id would do to link the author. The whole record also fills the inputs below.
  const choose = (id: string): void => setValue(authors.find((choice) => choice.id === Number(id)) ?? null)

  return (
    <section className="card">
      <h2>Author</h2>
      <div className="field">
        <select {...inputProps} aria-label="Author" onChange={(event) => choose(event.target.value)}>
          <option value="">Nobody</option>
          {authors.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <p {...errorProps} className="error">
          {error}
        </p>
      </div>
      {author && (
        <div className="pair">
          <Input of={author} name="name" label="Name" />
          <Input of={author} name="email" label="Email" type="email" />
        </div>
      )}
    </section>
  )
}
