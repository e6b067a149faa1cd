import { makeObservable, observableRef, observableShallow } from 'mobx'
import type { CommentData, PostData } from '../../post-data.js'
import type { Store } from './store.js'

// References are the cheapest annotation: MobX does not look into the value.
const ROW = {
  author: observableRef,
  email: observableRef,
  city: observableRef,
  subject: observableRef,
  body: observableRef,
}

class Comment {
  id: number
  author: string
  email: string
  city: string
  subject: string
  body: string

  constructor(data: CommentData) {
    this.id = data.id
    this.author = data.author
    this.email = data.email
    this.city = data.city
    this.subject = data.subject
    this.body = data.body
    makeObservable(this, ROW)
  }

  toJSON(): CommentData {
    const { id, author, email, city, subject, body } = this
    return { id, author, email, city, subject, body }
  }
}

class Post {
  id: number
  title: string
  comments: Comment[]

  constructor(data: PostData) {
    this.id = data.id
    this.title = data.title
    this.comments = data.comments.map((comment) => new Comment(comment))
    makeObservable(this, { title: observableRef, comments: observableShallow })
  }
}

export const mobx: Store<Post> = {
  load: (data) => new Post(data),
  rows: (post) => post.comments.slice(),
  payload: ({ id, title, comments }) => ({ id, title, comments_attributes: comments.map((row) => row.toJSON()) }),
}
