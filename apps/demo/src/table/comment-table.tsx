import { Rows, useLeaveGuard, useNestedForm, useWatch } from 'nestform/react'
import { memo, type ReactNode } from 'react'
import type { Post } from '../models.ts'
import { IconButton } from '../parts/icon-button.tsx'
import { Input } from '../parts/input.tsx'
import { RemovedRows } from '../parts/removed-rows.tsx'
import { SaveProblems } from '../parts/save-problems.tsx'
import { Toolbar } from '../parts/toolbar.tsx'

/** Every row is in the page: no virtual list is needed to keep typing quick. */
export function CommentTable({ post }: { post: Post }): ReactNode {
  const form = useNestedForm(post, {
    names: false,
    onSaved: () => history.replaceState(null, '', `?page=table&post=${post.id}`),
  })
  useLeaveGuard(post)

  return (
    <form {...form.formProps}>
      <Toolbar title="Moderate comments" form={form} />
      <SaveProblems form={form} />
      <section className="card">
        <Summary post={post} />
        <RemovedRows of={post.comments} />
        <Table comments={post.comments} />
      </section>
    </form>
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

// Without memo, each change of the form's status would render all the rows again.
const Table = memo(function Table({ comments }: { comments: Post['comments'] }): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          <th>No.</th>
          <th>Comment</th>
          <th>Rating</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <Rows of={comments}>
          {(comment) => (
            <tr>
              <td className="row-number" />
              <td>
                <Input of={comment} name="body" label="Comment" hideLabel />
              </td>
              <td>
                <Input of={comment} name="rating" label="Rating" hideLabel inputMode="numeric" />
              </td>
              <td>
                <IconButton icon="remove" label="Remove" onClick={() => comments.remove(comment)} />
              </td>
            </tr>
          )}
        </Rows>
      </tbody>
    </table>
  )
})
