// The first example again, with `nestform/ui` drawing its form.
import { belongsTo, hasMany, Model } from 'nestform'
import * as field from 'nestform/field'
import { Form } from 'nestform/ui'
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
  return <Form of={Post} />
}
