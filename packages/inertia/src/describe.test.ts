import { field, Model } from 'nestform'
import { expect, test } from 'vitest'
import { withDescribe, withoutDescribe } from './describe.js'

class Post extends Model.define({ title: field.string() }, { name: 'post' }) {}

const described = new Post({ _form: { label: 'Post', messages: {}, forms: [{}] } })

test.each([
  ['/posts', '/posts?_describe=1'],
  ['/posts#top?', '/posts?_describe=1#top?'],
  ['/posts?q=a%20b&ids[]=1#top', '/posts?q=a%20b&ids[]=1&_describe=1#top'],
])('a described model saves to %s as %s, and the address stays as it was', (url, asked) => {
  expect([withDescribe(url, described), withoutDescribe(asked)]).toEqual([asked, url])
})

test('a model with no description asks for none', () => {
  expect(withDescribe('/posts', new Post())).toBe('/posts')
})

test.each([
  ['/posts?_describe=1&page=2', '/posts?page=2'],
  ['/posts?to_describe=1&_describe=10', '/posts?to_describe=1&_describe=10'],
])('the address of %s is %s', (url, address) => {
  expect(withoutDescribe(url)).toBe(address)
})
