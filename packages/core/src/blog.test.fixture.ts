import { belongsTo, field, hasMany, hasOne, Model, rails } from './index.js'

export class Person extends Model.define({ name: field.string() }) {}
export class Tag extends Model.define({ name: field.string() }) {}
export class Cover extends Model.define({ caption: field.string(), image: field.file() }) {}
export class Reply extends Model.define({ body: field.string() }) {}
export class Comment extends Model.define(
  { body: field.string({ required: true }), rating: field.integer(), replies: hasMany(() => Reply) },
  { name: 'comment', url: '/comments' },
) {}
export class Post extends Model.define(
  {
    title: field.string(),
    author: belongsTo(() => Person),
    cover: hasOne(() => Cover),
    tags: hasMany(() => Tag, { ids: 'tag_ids' }),
    comments: hasMany(() => Comment),
  },
  { name: 'post', url: '/posts' },
) {}

export const comments = (...bodies) => bodies.map((body, index) => ({ id: index + 1, body }))
export const postData = (more = {}) => ({ id: 1, title: 'Hello', comments: comments('A', 'B', 'C'), ...more })
export const bodies = (rows) => rows.map((row) => row.body)
export const payload = (model, options = {}) => model.toJSON({ nested: true, ...options })
export const errorList = (model) => model.errors.all.map(({ path, message }) => `${path} ${message}`)
export const postOn = (server, data = postData()) => new (Post.define({}, { server }))(data)
export const json = (body, status = 200) => new Response(JSON.stringify(body), { status })
export const tick = () => new Promise((resolve) => setTimeout(resolve))

export function withEdits(model, values) {
  model.set(values)
  return model
}

export const caught = (promise) => promise.catch((error) => error)
/** The comments that a request would create. */
export const newRows = (call) => call?.body?.post.comments_attributes.filter((row) => !row.id) ?? []

/** A server whose requests wait in `calls` until the test answers them. */
export function waitingServer(options = {}) {
  const calls = []
  const fetch = (url, init) =>
    new Promise((answer, fail) => {
      init.signal?.addEventListener('abort', () => fail(init.signal.reason))
      calls.push({
        url,
        ...init,
        body: typeof init.body === 'string' ? JSON.parse(init.body) : init.body,
        answer,
        fail,
      })
    })
  return { server: rails({ fetch, ...options }), calls }
}

export function connectedPost(data = postData(), options = {}) {
  const { server, calls } = waitingServer(options)
  return { post: postOn(server, data), calls }
}
