import { expect, test } from 'vitest'
import { field, Model } from '../index.js'
import { answering } from './stock.test.fixture.js'

test.each([
  ['a URL in its JSON', (post) => post.get('url'), { url: '/articles/1.json' }, '/articles/1.json'],
  ['a link in its JSON', (post) => post.get('links').self, { links: { self: '/articles/1' } }, '/articles/1'],
  ['a URL with a slug', (post) => post.get('url'), { id: 'rye', url: '/articles/rye' }, '/articles/rye'],
  ['its own URL, from the page', () => '/posts/1', {}, '/posts/1'],
  ["its owner's URL, from the page", () => '/users/1', {}, '/users/1/1'],
  ["its owner's URL, by its key", (post) => `/users/${post.get('user_id')}`, { user_url: '/users/1' }, '/users/1/1'],
])('a record whose id equals a foreign key is saved to the right place, given %s', async (_, url, data, expected) => {
  const record = { id: 1, user_id: 1, ...data }
  const { server, lines } = answering(record)
  const Post = Model.define({ title: field.string() }, { name: 'post', server, url })
  const post = new Post(record)
  await post.save()
  expect([lines(), post.id]).toEqual([[`PATCH ${expected}`], record.id])
})
