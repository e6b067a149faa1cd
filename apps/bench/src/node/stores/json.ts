import type { PostData } from '../../post-data.js'
import type { Store } from './store.js'

export const json: Store<PostData> = {
  load: (_, text) => JSON.parse(text),
  rows: (post) => post.comments,
  payload: ({ id, title, comments }) => ({ id, title, comments_attributes: comments }),
}
