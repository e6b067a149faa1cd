import { useWatch } from 'nestform/react'
import { Form, Input, Repeater, Submit, useForm } from 'nestform/ui'

function Status() {
  const { model: post, isDirty } = useForm()
  const bodies = useWatch(() => post.comments.map((comment) => comment.body))
  return <h1>{`${isDirty} ${bodies.join('+')}`}</h1>
}

export function Page({ Post, data, send, noun }) {
  return (
    <Form of={Post} data={data} onSubmit={send} history>
      {(post) => (
        <>
          <Status />
          <Input of={post} name="title" />
          <Repeater of={post} name="comments">
            {(comment, index) => <Input of={comment} name="body" label={`${noun} ${index + 1}`} />}
          </Repeater>
          <Submit>Publish</Submit>
        </>
      )}
    </Form>
  )
}
