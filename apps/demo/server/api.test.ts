import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { Database } from './database.ts'
import { type EmbeddedApi, startEmbeddedApi } from './start.ts'

let api: EmbeddedApi
beforeAll(async () => {
  api = await startEmbeddedApi()
})
beforeEach(() => api.reset())
afterAll(() => api.stop())

async function send(method, path, body?, headers = {}) {
  const isJson = body && !(body instanceof FormData)
  const response = await fetch(api.url + path, {
    method,
    headers: isJson ? { 'content-type': 'application/json', ...headers } : headers,
    body: isJson && typeof body === 'object' ? JSON.stringify(body) : body,
  })
  return { status: response.status, json: await response.json().catch(() => undefined) }
}

const patch = (post) => send('PATCH', '/posts/1', { post })

function form(values) {
  const data = new FormData()
  for (const [name, value] of Object.entries(values)) data.append(name, value as string)
  return data
}

async function uploadCover(file) {
  const body = form({ 'post[cover_attributes][id]': '1', 'post[cover_attributes][image]': file })
  return fetch(api.url + (await send('PATCH', '/posts/1', body)).json.cover.image_url)
}

test('creates, updates and destroys rows three levels deep', async () => {
  const { json } = await patch({
    comments_attributes: [
      { id: 1, _destroy: true },
      { id: 2, position: 5, replies_attributes: [{ id: 3, _destroy: '1' }] },
      { body: 'New', position: 1, replies_attributes: [{ body: 'Newer' }] },
    ],
  })
  expect(json.comments).toMatchObject([
    { id: 4, lock_version: 0, replies: [{ id: 4, body: 'Newer', comment_id: 4 }] },
    { id: 3, lock_version: 0 },
    { id: 2, lock_version: 1, replies: [] },
  ])
  expect(json.lock_version).toBe(0)
  expect((await send('GET', '/posts/1')).json).toEqual(json)
})

test('numbers errors by the rows sent, and stores nothing', async () => {
  const before = await send('GET', '/posts/1')
  const response = await patch({
    title: 'Fine',
    author_attributes: { id: 1, name: '' },
    comments_attributes: [
      { id: 3, _destroy: true },
      { body: 'Never built', _destroy: true },
      { id: 1, replies_attributes: [{ id: 2, body: 'Spam!' }] },
      { body: ' ' },
    ],
  })
  expect(response).toEqual({
    status: 422,
    json: {
      'author.name': ["can't be blank"],
      'comments[1].replies[0].body': ['looks like spam: Spam!'],
      'comments[2].body': ["can't be blank"],
    },
  })
  expect(await send('GET', '/posts/1')).toEqual(before)
})

test.each([
  { comments_attributes: [{ id: 99, _destroy: true }] },
  { comments_attributes: [{ id: 1, replies_attributes: [{ id: 3 }] }] },
  { comments_attributes: [{ replies_attributes: [{ id: 1 }] }] },
  { author_attributes: { id: 2, name: 'Ben' } },
  { cover_attributes: { id: 2 } },
  { tag_ids: [99] },
])('answers 404 to the unknown id in %j', async (post) => {
  expect((await patch(post)).status).toBe(404)
})

test('answers 409 to a stale version of the post or of a row', async () => {
  await patch({ title: 'One', lock_version: 0, comments_attributes: [{ id: 1, body: 'One', lock_version: 0 }] })
  expect((await patch({ title: 'Two', lock_version: 0 })).status).toBe(409)
  expect((await patch({ comments_attributes: [{ id: 1, lock_version: 0, _destroy: true }] })).status).toBe(409)
  expect((await patch({ title: 'Two', lock_version: '1' })).json.lock_version).toBe(2)
})

test("raises the record's version for a change to a row only under Lock-Scope: tree", async () => {
  const post = { lock_version: 0, cover_attributes: { id: 1, caption: 'Mine' } }
  expect((await patch(post)).json.lock_version).toBe(0)
  expect((await send('PATCH', '/posts/1', { post }, { 'lock-scope': 'tree' })).json.lock_version).toBe(1)
  expect((await patch(post)).status).toBe(409)
})

test('opens a data file from before surveys had versions and could be created', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nestform-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'blog.json')
  writeFileSync(file, JSON.stringify({ lastIds: { posts: 7 }, surveys: [{ id: 1, title: 'Old', sections: [] }] }))
  expect(new Database(file).read()).toMatchObject({
    lastIds: { posts: 7, surveys: 2 },
    surveys: [{ title: 'Old', lock_version: 0 }],
  })
})

test('links, edits, creates and clears the author', async () => {
  const linked = await patch({ author_id: 2, author_attributes: { id: 2, name: 'Benny' }, tag_ids: ['', '2'] })
  expect(linked.json).toMatchObject({ author: { id: 2, name: 'Benny' }, tags: [{ id: 2 }], lock_version: 1 })
  expect((await patch({ author_attributes: { name: 'Dee' } })).json.author_id).toBe(4)
  expect((await patch({ author_id: null })).json).not.toHaveProperty('author')
  expect((await send('GET', '/authors')).json).toHaveLength(4)
})

test('replaces a cover that is sent without an id, and destroys a flagged one', async () => {
  expect((await patch({ cover_attributes: { caption: 'Other' } })).json.cover).toMatchObject({ id: 2, image_url: null })
  expect((await patch({ cover_attributes: { id: 2, _destroy: true } })).json).not.toHaveProperty('cover')
})

test('creates and deletes a post, and saves and deletes a comment by itself', async () => {
  const created = await send('POST', '/posts', { post: { title: 'Two', comments_attributes: { 0: { body: 'Hi' } } } })
  expect(created).toMatchObject({ status: 201, json: { id: 2, published: false, comments: [{ id: 4, post_id: 2 }] } })
  expect((await send('PUT', '/comments/4', { comment: { rating: 3 } })).json.lock_version).toBe(1)
  expect((await send('DELETE', '/comments/4')).status).toBe(204)
  expect((await send('GET', '/posts/2')).json.comments).toEqual([])
  expect((await send('DELETE', '/posts/2')).status).toBe(204)
  expect((await send('GET', '/posts/2')).status).toBe(404)
})

test('serves an uploaded image, and keeps it through later saves', async () => {
  const image = await uploadCover(new File(['pixels'], 'a loaf.png', { type: 'image/png' }))
  expect([image.headers.get('content-type'), await image.text()]).toEqual(['image/png', 'pixels'])
  expect(api.url + (await patch({ cover_attributes: { id: 1, caption: 'Later' } })).json.cover.image_url).toBe(
    image.url,
  )
})

test.each(['text/html', 'image/svg+xml'])('serves an upload of type %s only as a download', async (type) => {
  const { headers } = await uploadCover(new File(['<p>Hi</p>'], 'page.html', { type }))
  expect(headers.get('content-type')).toBe('application/octet-stream')
  expect(headers.get('content-disposition')).toBe('attachment')
})

test('refuses a body that is too large, malformed, or sent by another site', async () => {
  expect((await patch({ body: 'x'.repeat(11 * 1024 * 1024) })).status).toBe(413)
  expect((await send('PATCH', '/posts/1', '{')).status).toBe(400)
  expect((await patch({ comments_attributes: null })).status).toBe(400)
  expect((await send('PATCH', '/posts/1', form({ post: 'a', 'post[title]': 'b' }))).status).toBe(400)
  expect((await send('DELETE', '/posts/1', undefined, { 'sec-fetch-site': 'cross-site' })).status).toBe(403)
})

test('ignores parameters that are not permitted', async () => {
  const body = form({ 'post[id]': '7', 'post[__proto__][isAdmin]': '1', 'post[title]': 'Kept' })
  expect((await send('PATCH', '/posts/1', body)).json).toMatchObject({ id: 1, title: 'Kept' })
  expect({}).not.toHaveProperty('isAdmin')
})
