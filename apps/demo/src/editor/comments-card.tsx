import { useWatch } from 'nestform/react'
import { Input, Repeater } from 'nestform/ui'
import { type ReactNode, useState } from 'react'
import type { Comment, Post } from '../models.ts'
import { CommentDialog } from './comment-dialog.tsx'

const HINT = 'Only the server minds the word “spam”. Try it, and save.'

export function CommentsCard({ post }: { post: Post }): ReactNode {
  return (
    <section className="card">
      <Repeater of={post} name="comments" hint={HINT} without={['duplicate']} className="compact">
        {(comment, index) => <CommentFields comment={comment} number={index + 1} />}
      </Repeater>
    </section>
  )
}

function CommentFields({ comment, number }: { comment: Comment; number: number }): ReactNode {
  const rating = useWatch(() => comment.rating)
  const [isEditing, setEditing] = useState(false)
  return (
    <>
      <div className="line">
        <Input of={comment} name="body" as="textarea" label={`Comment ${number}`} hideLabel />
        <span className="rating">{rating ? `★ ${rating}` : ''}</span>
        <button
          type="button"
          className="nf-button edit"
          aria-label={`Edit comment ${number}`}
          onClick={() => setEditing(true)}
        >
          Edit
        </button>
      </div>
      <Repeater of={comment} name="replies" hideLabel without={['duplicate']}>
        {(reply, index) => (
          <Input of={reply} name="body" as="textarea" label={`Reply ${number}.${index + 1}`} hideLabel />
        )}
      </Repeater>
      {isEditing && <CommentDialog comment={comment} onClose={() => setEditing(false)} />}
    </>
  )
}
