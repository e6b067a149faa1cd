import { useInertiaForm } from 'nestform/inertia'
import { Rows, useLeaveGuard, useWatch } from 'nestform/react'
import { Control } from '../../inputs/page/control.tsx'
import { GemPost, IllustratedPost } from './models.js'

/** The form of the varied controller. It shows its state, and notes each `onSaved` in `window.saved`. */
export function VariedForm({ post: data }) {
  const isGem = document.cookie.includes('gem=')
  const { model, formProps, submit, submitError, isSubmitting } = useInertiaForm(isGem ? GemPost : IllustratedPost, {
    data,
    url: '/posts',
    onSaved: ({ id }) => window.saved.push(id),
    ...window.formOptions,
  })
  window.mayLeave = useLeaveGuard(model)
  const state = useWatch(() => `${model.isDirty ? 'unsaved' : 'clean'}, ${model.conflicts.length} conflicts`)
  return (
    <form {...formProps} action={document.cookie.includes('action=') ? submit : undefined}>
      <Control of={model} name="title" label="Title" />
      <Rows of={model.comments}>{(comment) => <Control of={comment} name="body" label="Comment" />}</Rows>
      {!isGem && <Control of={model.cover} name="image" label="Image" type="file" />}
      <button type="button" onClick={() => model.set({ tagIds: [2, 3] })}>
        Change the tags
      </button>
      <button type="button" onClick={() => model.comments.add({})}>
        Add a comment
      </button>
      <div style={{ height: 2000 }} />
      <button type="submit" name="commit" value="stay">
        Save
      </button>
      <button type="submit" name="commit" value="next">
        Next
      </button>
      <button type="submit" name="post[title]" value="Untitled">
        Save untitled
      </button>
      <button type="submit" formAction={(data) => alert(data.get('post[title]'))}>
        Preview
      </button>
      <p role="status">{isSubmitting ? 'submitting' : state}</p>
      {submitError && (
        <p role="alert">
          {submitError.kind}, {submitError.mayBeSaved ? 'may be saved' : 'not saved'}: {submitError.message}
        </p>
      )}
    </form>
  )
}
