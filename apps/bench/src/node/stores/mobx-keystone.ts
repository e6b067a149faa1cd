import { getSnapshot, Model, ModelAutoTypeCheckingMode, model, prop, setGlobalConfig } from 'mobx-keystone'
import type { Store } from './store.js'

// Unchecked properties are its fastest kind.
setGlobalConfig({ modelAutoTypeChecking: ModelAutoTypeCheckingMode.AlwaysOff })

const Comment = model('bench/Comment')(
  class extends Model({
    id: prop<number>(),
    author: prop<string>(),
    email: prop<string>(),
    city: prop<string>(),
    subject: prop<string>(),
    body: prop<string>(),
  }) {},
)

const Post = model('bench/Post')(
  class extends Model({
    id: prop<number>(),
    title: prop<string>(),
    comments: prop<InstanceType<typeof Comment>[]>(),
  }) {},
)

export const mobxKeystone: Store<InstanceType<typeof Post>> = {
  load: ({ id, title, comments }) => new Post({ id, title, comments: comments.map((row) => new Comment(row)) }),
  rows: (post) => post.comments.slice(),
  // Each row keeps its `$modelType`, which a server would ignore. Taking it out would only cost time.
  payload: (post) => ({ id: post.id, title: post.title, comments_attributes: getSnapshot(post.comments) }),
}
