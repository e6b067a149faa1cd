import { field, hasMany, Model } from 'nestform'
import { Form } from 'nestform/ui'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import 'nestform/ui.css'

class Comment extends Model.define({ body: field.string() }) {}
class Post extends Model.define(
  {
    title: field.string(),
    isLinked: field.boolean({ label: 'Linked' }),
    link: field.string({ when: (post) => post.isLinked }),
    cover: field.file(),
    comments: hasMany(() => Comment),
  },
  { name: 'post', url: '/posts' },
) {}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <StrictMode>
    <h1>Post</h1>
    {!location.search && <Form of={Post} recordId={1} draft guard={!location.hash} />}
  </StrictMode>,
)
