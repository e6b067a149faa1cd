import { getSnapshot, type Instance, types } from 'mobx-state-tree'
import type { Store } from './store.js'

// The id is a plain number: an identifier would also pay for a registry that nothing here uses.
const Comment = types.model({
  id: types.number,
  author: types.string,
  email: types.string,
  city: types.string,
  subject: types.string,
  body: types.string,
})
const Post = types.model({ id: types.number, title: types.string, comments: types.array(Comment) })

export const mobxStateTree: Store<Instance<typeof Post>> = {
  load: (data) => Post.create(data),
  rows: (post) => post.comments.slice(),
  payload(post) {
    const { comments, ...own } = getSnapshot(post)
    return { ...own, comments_attributes: comments }
  },
}
