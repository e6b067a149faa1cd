import type { Model } from 'nestform'
import { useWatch } from 'nestform/react'
import { Form, Input, Repeater } from 'nestform/ui'
import { type ReactNode, useState } from 'react'
import { idInAddress, putInAddress } from '../address.ts'
import { Post } from '../models.ts'
import { Toolbar } from '../parts/toolbar.tsx'

const HINT = 'Saves whenever you pause. Enter goes down a column, and cells can be pasted from a spreadsheet.'
const REMARKS = ['Lovely crust', 'A little dense', 'Perfect with soup', 'Needed more salt', 'Will bake it again']

/** A new post with 1,000 comments. Its first save creates them all. */
function samplePost(): Post {
  const comments = Array.from({ length: 1000 }, (_, index) => ({
    body: `${REMARKS[index % REMARKS.length]}, says reader ${index + 1}.`,
    rating: 5 - ((index * 2) % 3),
    position: index + 1,
  }))
  return new Post({ title: 'What a thousand readers said', comments })
}

const showId = (post: Model): void => putInAddress('post', post)

/** Every row is in the page: no virtual list is needed to keep typing quick. */
export function CommentTable(): ReactNode {
  const id = idInAddress('post', 'new')
  const [source] = useState(() => (id ? Post : samplePost()))
  return (
    <Form of={source} recordId={id} names={false} onSaved={showId} autosave={{ onSuccess: showId }} history>
      {(post) => (
        <>
          <Toolbar title="Moderate comments" />
          <section className="card">
            <Input of={post} name="title" hint={HINT} className="headline" />
            <Summary post={post} />
            <Repeater
              of={post}
              name="comments"
              layout="table"
              only={['body', 'rating']}
              without={['move', 'duplicate']}
              hideLabel
            />
          </section>
        </>
      )}
    </Form>
  )
}

function Summary({ post }: { post: Post }): ReactNode {
  const summary = useWatch(() => {
    const ratings = post.comments.toArray().flatMap((comment) => comment.rating ?? [])
    const average = ratings.reduce((sum, rating) => sum + rating, 0) / (ratings.length || 1)
    return `${post.comments.length.toLocaleString('en')} comments, rated ${average.toFixed(2)} on average`
  })
  return <h2>{summary}</h2>
}
