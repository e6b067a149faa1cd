import { expect, test } from 'vitest'
import { belongsTo, field, hasMany, Model } from './index.js'

class Person extends Model.define({ name: field.string() }) {}
class Comment extends Model.define({ body: field.string({ required: true }) }) {}
class Post extends Model.define(
  { title: field.string(), author: belongsTo(() => Person), comments: hasMany(() => Comment) },
  { name: 'post', url: '/posts' },
) {}

const data = {
  id: 1,
  title: 'Hello',
  author: { id: 9, name: 'Ann' },
  comments: [
    { id: 5, body: 'First' },
    { id: 6, body: 'Second' },
  ],
}

test('writes a removed row as Rails takes it, and undoes the removal', () => {
  const post = new Post(data)
  post.comments.remove(post.comments.at(0))
  expect(post.toJSON({ nested: true })).toStrictEqual({
    id: 1,
    title: 'Hello',
    author_attributes: { id: 9, name: 'Ann' },
    comments_attributes: [
      { id: 5, body: 'First', _destroy: true },
      { id: 6, body: 'Second' },
    ],
  })
  post.undo()
  expect(post.toJSON()).toStrictEqual(data)
  expect(post.isDirty).toBe(false)
})
