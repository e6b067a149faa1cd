// @vitest-environment jsdom
import { expect, it } from 'vitest'
import { holdRequests, Post } from './blog.test.fixture.js'

it("sends the page's CSRF token to its own origin only", () => {
  const { requests } = holdRequests()
  document.head.innerHTML = '<meta name="csrf-token" content="token">'
  new Post().save()
  new Post().save(null, { url: 'http://localhost:1/posts' })
  expect(requests.map(({ headers }) => headers.get('X-CSRF-Token'))).toEqual(['token', null])
})
