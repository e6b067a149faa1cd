import { useWatch } from 'nestform/react'
import { type ReactNode, useState } from 'react'
import type { Comment, Post } from '../models.ts'
import { IconButton } from '../parts/icon-button.tsx'
import { Input } from '../parts/input.tsx'
import { CommentDialog } from './comment-dialog.tsx'
import { RowList } from './row-list.tsx'

export function CommentsCard({ post }: { post: Post }): ReactNode {
  return (
    <section className="card">
      <header>
        <h2>Comments</h2>
        <p className="hint">Only the server minds the word “spam”. Try it, and save.</p>
      </header>
      <RowList of={post.comments} noun="comment">
        {(comment, number) => <CommentFields comment={comment} number={number} />}
      </RowList>
    </section>
  )
}

function CommentFields({ comment, number }: { comment: Comment; number: string }): ReactNode {
  const rating = useWatch(() => comment.rating)
  const [isEditing, setEditing] = useState(false)

  function edit(): void {
    // The checkpoint that the dialog's Cancel returns to.
    comment.saveState()
    setEditing(true)
  }

  return (
    <>
      <Input of={comment} name="body" label={`Comment ${number}`} hideLabel as="textarea" />
      <span className="rating">{rating ? `★ ${rating}` : ''}</span>
      <IconButton icon="edit" label={`Edit comment ${number}`} onClick={edit} />
      <RowList of={comment.replies} noun="reply" prefix={`${number}.`}>
        {(reply, number) => <Input of={reply} name="body" label={`Reply ${number}`} hideLabel as="textarea" />}
      </RowList>
      {isEditing && <CommentDialog comment={comment} onClose={() => setEditing(false)} />}
    </>
  )
}
