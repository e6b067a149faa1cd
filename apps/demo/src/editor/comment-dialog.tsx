import { useField } from 'nestform/react'
import { type ReactNode, type SyntheticEvent, useEffect, useRef } from 'react'
import { createPortal } from 'react-dom'
import type { Comment } from '../models.ts'
import { Input } from '../parts/input.tsx'

/** Edits the row itself, not a copy. Cancel and Escape return it to its last `saveState()`. */
export function CommentDialog({ comment, onClose }: { comment: Comment; onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const rating = useField(comment, 'rating')
  useEffect(() => dialog.current?.showModal(), [])

  async function apply(event: SyntheticEvent): Promise<void> {
    event.preventDefault()
    if (await comment.validate('body')) dialog.current?.close('apply')
  }

  function closed(): void {
    if (dialog.current?.returnValue !== 'apply') comment.undo()
    onClose()
  }

  // A portal, because one form cannot be inside another.
  return createPortal(
    <dialog ref={dialog} aria-label="Edit comment" onClose={closed}>
      <form className="card" noValidate onSubmit={apply}>
        <h2>Edit comment</h2>
        <Input of={comment} name="body" label="Comment" as="textarea" />
        <fieldset className="chips">
          <legend>Rating</legend>
          {[null, 1, 2, 3, 4, 5].map((stars) => (
            <label key={stars}>
              <input type="radio" {...rating.optionProps(stars)} /> {stars ? `★ ${stars}` : 'None'}
            </label>
          ))}
        </fieldset>
        <div className="actions">
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="submit" className="primary">
            Apply
          </button>
        </div>
      </form>
    </dialog>,
    document.body,
  )
}
