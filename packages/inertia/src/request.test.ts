import { field, Model } from 'nestform'
import { expect, test } from 'vitest'
import { urlOf } from './request.js'

class Post extends Model.define({ title: field.string() }, { name: 'post' }) {}

test.each([
  [undefined, '/posts', '/posts'],
  [1, '/posts', '/posts/1'],
  [1, '/blogs/2/posts/?page=3', '/blogs/2/posts/1?page=3'],
  ['a/b', '/posts', '/posts/a%2Fb'],
  [[4, 'A'], '/posts', '/posts/4_A'],
  [1, () => '/profile', '/profile'],
])('saves the id %j under %s at %s', (id, url, expected) => {
  expect(urlOf({ model: new Post({ id }), url: '/api/posts' }, url)).toBe(expected)
})

test.each(['.', '..'])('refuses the id %s, which would lead to another resource', (id) => {
  expect(() => urlOf({ model: new Post({ id }) }, '/blogs/2/posts')).toThrow('cannot be an id in a URL')
})

test("uses the class's URL when the form has none, and says so when neither has", () => {
  const model = new Post()
  expect(urlOf({ model, url: '/posts' }, undefined)).toBe('/posts')
  expect(() => urlOf({ model }, undefined)).toThrow('Give the class a url')
})
