import { Model } from 'nestform'
import * as field from 'nestform/field'
import { Input } from 'nestform/ui'
import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import type { Comment } from '../models.ts'

class CommentEdit extends Model.define({
  body: field.string({ label: 'Comment', as: 'textarea', required: true }),
  rating: field.integer({ as: 'radios', choices: [1, 2, 3, 4, 5].map((value) => ({ value, label: `★ ${value}` })) }),
}) {}

/** Edits a model of its own. So Apply is one step of the post's history, and Cancel leaves no trace in it. */
export function CommentDialog({ comment, onClose }: { comment: Comment; onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const [edit] = useState(() => new CommentEdit({ body: comment.body, rating: comment.rating }))
  useEffect(() => dialog.current?.showModal(), [])

  async function apply(event: SyntheticEvent): Promise<void> {
    event.preventDefault()
    if (!(await edit.validate())) return
    comment.set({ body: edit.body, rating: edit.rating })
    dialog.current?.close()
  }

  // A portal, because one form cannot be inside another.
  return createPortal(
    <dialog ref={dialog} aria-label="Edit comment" onClose={onClose}>
      <form className="card" noValidate onSubmit={apply}>
        <h2>Edit comment</h2>
        <Input of={edit} name="body" />
        <Input of={edit} name="rating" className="chips" />
        <div className="actions">
          <button type="button" className="nf-button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="submit" className="nf-button" data-action="save">
            Apply
          </button>
        </div>
      </form>
    </dialog>,
    document.body,
  )
}
