import { field, hasMany, Model } from 'nestform'
import { Devtools } from 'nestform/devtools'
import { Field, Rows, useNestedForm } from 'nestform/react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

class Comment extends Model.define({ body: field.string({ required: true }), rating: field.integer() }) {}
class Post extends Model.define({ comments: hasMany(() => Comment) }, { name: 'post', url: '/posts' }) {}

const comments = Array.from({ length: 1000 }, (_, index) => ({ id: index + 1, body: 'Text', rating: 3 }))
const post = new Post({ id: 1, comments })

function Form() {
  return (
    <form {...useNestedForm(post).formProps}>
      <div>
        <Rows of={post.comments}>
          {(row) => (
            <p>
              <Field of={row} name="body">
                {(body) => <input {...body.inputProps} />}
              </Field>
            </p>
          )}
        </Rows>
      </div>
    </form>
  )
}

flushSync(() => createRoot(document.getElementById('form')).render(<Form />))
const panel = createRoot(document.getElementById('panel'))

/** `view` is 'none', 'closed' or the name of a tab. */
function show(view) {
  flushSync(() => panel.render(view !== 'none' && <Devtools key={view} of={post} defaultOpen={view !== 'closed'} />))
  if (view === 'none' || view === 'closed') return
  flushSync(() => [...document.querySelectorAll('aside button')].find((tab) => tab.textContent === view).click())
}

/** The milliseconds of one keystroke, with React's render and the browser's layout. */
window.measure = (view, editedRows, keystrokes) => {
  show('none')
  post.undo()
  post.transaction(() => {
    for (const row of post.comments.toArray().slice(0, editedRows)) row.body = 'Edited'
  })
  show(view)
  const input = document.querySelector('input')
  input.focus()
  document.body.getBoundingClientRect()
  const before = post.comments.at(0).body.length
  const start = performance.now()
  for (let count = 0; count < keystrokes; count++) {
    flushSync(() => document.execCommand('insertText', false, 'x'))
    document.body.getBoundingClientRect()
  }
  const elapsed = performance.now() - start
  if (post.comments.at(0).body.length !== before + keystrokes)
    throw new Error('The keystrokes did not reach the model.')
  return elapsed / keystrokes
}
