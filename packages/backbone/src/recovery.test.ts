import { describe, expect, it, vi } from 'vitest'
import { holdRequests, loadPost, Post } from './blog.test.fixture.js'
import type { NestedAttributesModel } from './index.js'

const nested = true
const withRow = { id: 1, comments: [{ id: 5, body: 'a' }] }

/** Saves, and loses the response. The next request is number 1. */
async function loseSave(post: NestedAttributesModel, url?: string): Promise<ReturnType<typeof holdRequests>> {
  const held = holdRequests()
  const saving = post.save(null, { nested, url })
  ;(await held.request(0)).drop()
  await expect(saving).rejects.toMatchObject({ kind: 'network' })
  return held
}

function withNewRow(Class: typeof Post = Post): NestedAttributesModel {
  const post = new Class({ id: 1, comments: [] })
  post.get('comments').add({ body: 'a' })
  return post
}

describe('a retry after a lost response', () => {
  it('does not send again a removal that arrived, and keeps every edit', async () => {
    const { post, comments, second } = loadPost()
    comments.remove(5)
    const { request } = await loseSave(post)
    second.set('body', 'Typed')
    post.save(null, { nested })
    ;(await request(1)).answer({ id: 1, comments: [{ id: 6, body: 'Second' }] })
    expect((await request(2)).body?.comments_attributes).toMatchObject([{ id: 6, body: 'Typed' }])
  })

  it('sends the lock_version that the lost save left', async () => {
    const post = new Post({ id: 1, title: 'T', lock_version: 0 })
    post.set('title', 'Hel')
    const { request } = await loseSave(post)
    post.save({ title: 'Hello' }, { nested })
    ;(await request(1)).answer({ id: 1, title: 'Hel', lock_version: 1 })
    expect((await request(2)).body).toMatchObject({ title: 'Hello', lock_version: 1 })
  })

  it("does not overwrite someone else's change with the lock_version that it has read", async () => {
    const post = new Post({ id: 1, title: 'T', lock_version: 0 })
    post.set('title', 'Mine')
    const [{ request, requests }, error] = [await loseSave(post), vi.fn()]
    const saving = post.save(null, { nested, error })
    ;(await request(1)).answer({ id: 1, title: 'Theirs', lock_version: 1 })
    await expect(saving).rejects.toMatchObject({ kind: 'conflict' })
    expect([requests.length, post.get('title'), error.mock.calls[0]?.[1].status]).toEqual([2, 'Mine', 409])
  })

  it.each([401, 403, 500])('sends nothing after a %i, and asks again the next time', async (status) => {
    const post = withNewRow()
    const { request } = await loseSave(post)
    const saving = post.save(null, { nested })
    ;(await request(1)).answer({}, status)
    await expect(saving).rejects.toMatchObject({ status })
    post.save(null, { nested })
    ;(await request(2)).answer(withRow)
    expect((await request(3)).body?.comments_attributes).toMatchObject([{ id: 5 }])
  })

  it("asks the model's own URL, and not that of the save", async () => {
    const [post, url] = [withNewRow(), '/posts/1/publish']
    const { request } = await loseSave(post, url)
    post.save(null, { nested, url })
    expect(await request(1)).toMatchObject({ method: 'GET', url: '/posts/1' })
    ;(await request(1)).answer(withRow)
    expect(await request(2)).toMatchObject({ url, body: { comments_attributes: [{ id: 5 }] } })
  })

  it('asks the URL of the save next, and goes ahead when neither shows the record', async () => {
    const [post, url] = [withNewRow(), '/admin/posts/1']
    const { request } = await loseSave(post, url)
    post.save(null, { nested, url })
    ;(await request(1)).answer({}, 404)
    expect(await request(2)).toMatchObject({ method: 'GET', url })
    ;(await request(2)).answer({}, 405)
    expect(await request(3)).toMatchObject({ method: 'PUT', url })
  })

  it('asks the URL of the save when the model has none', async () => {
    const [post, url] = [withNewRow(Post.extend({ urlRoot: '' }) as never), '/admin/posts/1']
    const { request } = await loseSave(post, url)
    post.save(null, { nested, url })
    expect(await request(1)).toMatchObject({ method: 'GET', url })
  })
})

describe('a reload that cannot be read', () => {
  const bodies = [
    ['cut-off JSON', '{"id":1,"comments":[{"id"'],
    ['an empty 200', ''],
    ['a page', '<html>Sign in</html>'],
    ['an empty object', {}],
    ['null', 'null'],
    ['a list', []],
    ['a message', { error: 'Try again later' }],
  ] as const

  it.each(bodies)('stops the retry, given %s', async (_, body) => {
    for (const options of [[null, { nested }], [{ send: undefined }], [{ send: () => expect.unreachable() }]]) {
      const post = withNewRow()
      const { request } = await loseSave(post)
      const saving = post.save(...(options as []))
      ;(await request(1)).answer(body, 200)
      await expect(saving).rejects.toMatchObject({ kind: 'badResponse' })
      post.save(null, { nested })
      ;(await request(2)).answer(withRow)
      expect((await request(3)).body?.comments_attributes).toEqual([expect.objectContaining({ id: 5 })])
    }
  })

  it.each(bodies)("settles nothing when it is the app's own, given %s", async (_, body) => {
    for (const method of ['fetch', 'reload'] as const) {
      const post = withNewRow()
      const { request } = await loseSave(post)
      const reading = post[method]().catch(() => {})
      ;(await request(1)).answer(body, 200)
      await reading
      post.save(null, { nested })
      expect((await request(2)).method).toBe('GET')
    }
  })

  it.each(bodies)('proves nothing after a redirect, given %s', async (_, body) => {
    const [post, { request }] = [withNewRow(), holdRequests()]
    const saving = post.save(null, { nested })
    ;(await request(0)).answer('', 303)
    ;(await request(1)).answer(body, 200)
    await expect(saving).rejects.toMatchObject({ mayBeSaved: true })
    post.save(null, { nested })
    expect((await request(2)).method).toBe('GET')
  })

  it('is not a 204, by which a server says that it shows no JSON', async () => {
    const post = withNewRow()
    const { request } = await loseSave(post)
    post.save(null, { nested })
    ;(await request(1)).answer()
    expect((await request(2)).method).toBe('PUT')
  })
})
