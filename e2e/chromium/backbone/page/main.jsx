import { Field, Rows, useNestedForm } from 'nestform/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Post } from './models.js'
import { PostView } from './post-view.js'

function PostForm({ post }) {
  const { formProps, isDirty, isSubmitting, submitError } = useNestedForm(post)
  const comments = post.get('comments')
  return (
    <form {...formProps}>
      <Rows of={comments}>
        {(comment) => (
          <Field of={comment} name="body">
            {(body) => (
              <p>
                <input aria-label="Comment" {...body.inputProps} /> <span {...body.errorProps}>{body.error}</span>
                <button type="button" onClick={() => comments.remove(comment)}>
                  Remove
                </button>
              </p>
            )}
          </Field>
        )}
      </Rows>
      <button type="button" onClick={() => post.addComment()}>
        Add
      </button>
      <button type="reset">Cancel</button>
      <button type="submit">Save</button>
      <output>{submitError?.message ?? (isSubmitting ? 'Saving' : isDirty ? 'Unsaved' : 'Saved')}</output>
    </form>
  )
}

const post = new Post({ id: Number(new URLSearchParams(location.search).get('id')) })
new PostView({ el: '#marionette', model: post, collection: post.get('comments') }).render()
post.fetch().done(() => {
  createRoot(document.getElementById('react')).render(
    <StrictMode>
      <PostForm post={post} />
    </StrictMode>,
  )
})
