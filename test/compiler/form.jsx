import {
  Field,
  Rows,
  useChoices,
  useDescription,
  useField,
  useHistory,
  useNestedForm,
  useRows,
  useWatch,
} from 'nestform/react'

function Title({ post }) {
  const title = useField(post, 'title')
  return <input aria-label="title" {...title.inputProps} />
}

function Status({ form }) {
  const { model: post } = form
  const rows = useRows(post.comments)
  const bodies = useWatch(() => post.comments.map((comment) => comment.body))
  const history = useHistory(post)
  return <output>{[form.isDirty, form.errors.length, rows.length, bodies.join('+'), history.canUndo].join(' ')}</output>
}

function Author({ post }) {
  const { label, choices: picked } = useDescription(post, 'author')
  const { choices, hasMore, loadMore } = useChoices(post, 'author', useField(post, 'title').text)
  return (
    <fieldset aria-label={`${label}: ${picked.map((choice) => choice.label)}`}>
      {choices.map((choice) => (
        <button key={choice.value} type="button" onClick={() => post.set({ authorId: choice.value })}>
          {choice.label}
        </button>
      ))}
      <button type="button" disabled={!hasMore} onClick={loadMore}>
        More
      </button>
    </fieldset>
  )
}

export function Form({ Post, data }) {
  const form = useNestedForm(Post, { data })
  const { comments } = form.model
  return (
    <form {...form.formProps}>
      <Title post={form.model} />
      <Author post={form.model} />
      <Rows of={comments}>
        {(comment) => (
          <Field of={comment} name="body">
            {(body) => <input aria-label="body" {...body.inputProps} title={body.error} />}
          </Field>
        )}
      </Rows>
      <button type="button" onClick={() => comments.build()}>
        Add
      </button>
      <button type="reset">Reset</button>
      <Status form={form} />
    </form>
  )
}
