import { field, hasMany, Model } from 'nestform'
import type { Store } from './store.js'

export class Comment extends Model.define({
  author: field.string(),
  email: field.string(),
  city: field.string(),
  subject: field.string(),
  body: field.string(),
}) {}

export class Post extends Model.define({ title: field.string(), comments: hasMany(() => Comment) }, { name: 'post' }) {}

export const nestform: Store<Post> = {
  load: (data) => new Post(data),
  rows: (post) => post.comments.toArray(),
  payload: (post) => post.toJSON({ nested: true }),
}
