// The example that introduces the library, which the size target is about.
import { belongsTo, hasMany, Model } from 'nestform'
import * as field from 'nestform/field'
import { Field, Rows, useNestedForm } from 'nestform/react'
import type { ReactNode } from 'react'
import { data } from './data.js'

class Person extends Model.define({ name: field.string() }) {}
class Comment extends Model.define({ body: field.string({ required: true }) }) {}
class Post extends Model.define(
  { title: field.string(), author: belongsTo(() => Person), comments: hasMany(() => Comment) },
  { name: 'post', url: '/posts' },
) {}

const post = new Post(data)
post.comments.remove(post.comments.at(0) as Comment)
export const payload = post.toJSON({ nested: true })
post.undo()

export function PostForm(): ReactNode {
  const { model: post, formProps } = useNestedForm(Post, { data })
  return (
    <form {...formProps}>
      <Field of={post} name="title">
        {(title) => <input {...title.inputProps} />}
      </Field>
      <Rows of={post.comments}>
        {(comment) => (
          <Field of={comment} name="body">
            {(body) => (
              <label>
                Comment <input {...body.inputProps} /> <span {...body.errorProps}>{body.error}</span>
              </label>
            )}
          </Field>
        )}
      </Rows>
      <button type="button" onClick={() => post.comments.build()}>
        Add a comment
      </button>
      <button type="submit">Save</button>
    </form>
  )
}
