import { useWatch } from 'nestform/react'
import { Input, Inputs } from 'nestform/ui'
import { type ReactNode, useEffect } from 'react'
import { fetchList } from '../api.ts'
import type { Post } from '../models.ts'

export function AuthorCard({ post }: { post: Post }): ReactNode {
  const author = useWatch(() => post.author)

  // A pick links the author by id. The rest of the record fills the inputs below, which a save would do too.
  useEffect(() => {
    if (!author || author.isNew || author.name) return
    fetchList<{ id: number }>('/authors').then((authors) => {
      const found = authors.find(({ id }) => String(id) === String(author.id))
      if (found) author.merge(found)
    }, console.warn)
  }, [author])

  return (
    <section className="card">
      <h2>Author</h2>
      <Input of={post} name="author" hideLabel placeholder="Nobody" />
      <div className="pair">{author && <Inputs key={author.cid} of={author} />}</div>
    </section>
  )
}
