import Backbone from 'backbone'
import type { Store } from './store.js'

interface Post {
  record: Backbone.Model
  comments: Backbone.Collection
}

export const backbone: Store<Post> = {
  load: ({ comments, ...own }) => ({ record: new Backbone.Model(own), comments: new Backbone.Collection(comments) }),
  rows: (post) => post.comments.models.map((row) => row.attributes),
  payload: ({ record, comments }) => ({ ...record.toJSON(), comments_attributes: comments.toJSON() }),
}
