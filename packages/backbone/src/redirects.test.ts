import { once } from 'node:events'
import { createServer } from 'node:http'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Comments, holdRequests, loadPost, Post, postData } from './blog.test.fixture.js'

const nested = true

describe('a real server that redirects', () => {
  async function serve(status: number) {
    const seen: string[] = []
    const server = createServer(({ method, url }, response) => {
      seen.push(`${method} ${url}`)
      if (method !== 'GET' && url !== '/elsewhere') response.writeHead(status, { Location: '/elsewhere' })
      response.end('{"id":1,"title":"Hi"}')
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    return { seen, Class: Post.extend({ urlRoot: `http://127.0.0.1:${server.address().port}/posts` }) }
  }

  it('gets no PUT, PATCH or DELETE at the new address', async () => {
    const { seen, Class } = await serve(302)
    const load = () => new Class({ id: 1, title: 'Hello' })
    expect(await load().save({ title: 'Hi' })).toBe(true)
    expect(await load().save({ title: 'Hi' }, { patch: true })).toBe(true)
    await expect(load().destroy()).rejects.toMatchObject({ kind: 'badResponse', mayBeSaved: true })
    expect(seen).toEqual(['PUT', 'GET', 'PATCH', 'GET', 'DELETE', 'GET'].map((method) => `${method} /posts/1`))
  })

  it.each([307, 308])('gets the request again at the address of a %i', async (status) => {
    const { seen, Class } = await serve(status)
    const post = new Class({ id: 1, title: 'Hello' })
    expect([await post.save({ title: 'Hi' }), await post.destroy()]).toEqual([true, true])
    expect(seen).toEqual(['PUT /posts/1', 'PUT /elsewhere', 'DELETE /posts/1', 'DELETE /elsewhere'])
  })

  it('is followed after a POST, or when the call says so', async () => {
    const { seen, Class } = await serve(303)
    const post = new Class()
    expect([await post.save(), await post.save(null, { redirect: 'follow' })]).toEqual([true, true])
    expect(seen).toEqual(['POST /posts', 'GET /elsewhere', 'PUT /posts/1', 'GET /elsewhere'])
  })
})

describe('a redirected save', () => {
  const saved = {
    ...postData(),
    title: 'Hi',
    rank: 2,
    comments: [
      { id: 6, body: 'Second', replies: [] },
      { id: 7, body: 'New', replies: [] },
    ],
  }

  async function redirect(options = {}) {
    const { request } = holdRequests()
    const [{ post, comments }, success, error] = [loadPost(), vi.fn(), vi.fn()]
    comments.remove(5)
    const added = comments.add({ body: 'New' })
    const saving = post.save({ title: 'Hi', rank: '2' }, { nested, success, error, ...options })
    ;(await request(0)).answer('', 302)
    return { post, added, saving, success, error, request, read: await request(1) }
  }

  it.each([{}, { wait: true }])('succeeds when the record shows it, with %o', async (options) => {
    const { post, added, saving, success, read } = await redirect(options)
    read.answer(saved)
    expect([await saving, added.id, post.get('title'), post.isDirty]).toEqual([true, 7, 'Hi', false])
    expect(success.mock.calls).toEqual([[post, saved, expect.anything()]])
  })

  it('keeps what is typed meanwhile', async () => {
    const { post, saving, read } = await redirect()
    post.set('title', 'Hi there')
    read.answer(saved)
    expect([await saving, post.changes]).toEqual([true, { title: ['Hi', 'Hi there'] }])
  })

  it.each([
    ['the old record', postData(), 200],
    ['the old title', { ...saved, title: 'Hello' }, 200],
    ['no new row', { ...saved, comments: saved.comments.slice(0, 1) }, 200],
    ['the removed row', { ...saved, comments: [postData().comments[0], ...saved.comments] }, 200],
    ['a login page', '<html>', 200],
    ['a 401', {}, 401],
  ])('fails and keeps the edits when the server shows %s', async (_, body, status) => {
    const { post, saving, success, error, read } = await redirect()
    read.answer(body, status)
    await expect(saving).rejects.toMatchObject({ kind: 'badResponse' })
    expect([post.get('title'), post.isDirty, success.mock.calls]).toEqual(['Hi', true, []])
    expect(error.mock.calls).toMatchObject([[post, { statusText: 'redirect' }, {}]])
  })

  it('is settled before the next, if it could not be at once', async () => {
    const { post, saving, read, request } = await redirect()
    read.drop()
    await expect(saving).rejects.toMatchObject({ mayBeSaved: true })
    post.save(null, { nested })
    ;(await request(2)).answer(saved)
    expect((await request(3)).body.comments_attributes).toMatchObject([{ id: 6 }, { id: 7 }])
  })
})

describe.each([{}, { wait: true }, { patch: true }, { patch: true, wait: true }])('a redirect with %o', (options) => {
  async function saveAndShow(status: number, attributes: object, shown: object) {
    const { request } = holdRequests()
    const post = new Post({ id: 1, title: 'Hello' })
    const saving = post.save(attributes, options)
    ;(await request(0)).answer('', status)
    ;(await request(1)).answer({ id: 1, title: 'Hello', ...shown })
    return { post, isSaved: await saving.catch(() => false) }
  }

  it('takes a rewritten value for saved after a 303', async () => {
    const { post, isSaved } = await saveAndShow(303, { title: 'Hi' }, { title: 'Hi (draft)' })
    expect([isSaved, post.get('title'), post.isDirty]).toEqual([true, 'Hi (draft)', false])
  })

  it.each([
    [302, { title: 'Hi' }, { title: 'Theirs' }],
    [303, { title: 'Hi' }, {}],
    [302, { rank: 2 }, { rank: 1 }],
    [303, { rank: 2 }, { rank: null }],
  ])('fails after a %i, if %j is shown as %j', async (status, attributes, shown) => {
    expect((await saveAndShow(status, attributes, shown)).isSaved).toBe(false)
  })
})

it("takes a rewritten value for saved after a browser's opaque redirect", async () => {
  const opaque = { type: 'opaqueredirect', status: 0, text: async () => '' }
  const sync = async (method) => (method === 'read' ? { id: 1, title: 'Hi (draft)' } : opaque)
  expect(await new (Post.extend({ sync }))({ id: 1, title: 'Hello' }).save({ title: 'Hi' })).toBe(true)
})

it.each([true, false])('judges the rows of a singular resource, which are saved: %s', async (isSaved) => {
  const { request } = holdRequests()
  const profile = new (Post.extend({ url: '/profile', isNew: () => false }))({ name: 'Ann', comments: [] })
  const row = profile.get('comments').add({ body: 'New' })
  const saving = profile.save(null, { nested })
  ;(await request(0)).answer('', 303)
  ;(await request(1)).answer({ name: 'Ann', comments: isSaved ? [{ id: 7, body: 'New' }] : [] })
  expect([await saving.catch(() => false), row.id, profile.get('comments').models]).toEqual([
    isSaved,
    isSaved ? 7 : undefined,
    [row],
  ])
})

describe('a redirected destroy', () => {
  it.each([
    [404, true],
    [406, false],
    [200, false],
  ])('of a record that then answers %i succeeds: %s', async (status, isGone) => {
    const { request } = holdRequests()
    const destroying = new Comments([{ id: 5 }]).at(0).destroy()
    ;(await request(0)).answer('', 303)
    expect(await request(1)).toMatchObject({ method: 'GET', url: '/comments/5' })
    ;(await request(1)).answer({ id: 5 }, status)
    expect(await destroying.catch(() => false)).toBe(isGone)
  })

  it.each([
    [{ id: 1, comments: [{ id: 6 }] }, [6]],
    [postData(), [5, 6]],
    [{ id: 1 }, [5, 6]],
  ])('of a row asks its parent, and after %j leaves %j', async (json, ids) => {
    const { request } = holdRequests()
    const { comments, first } = loadPost()
    const destroying = first.destroy({ wait: true }).catch(() => false)
    ;(await request(0)).answer('', 302)
    expect((await request(1)).url).toBe('/posts/1')
    ;(await request(1)).answer(json)
    expect([await destroying, comments.pluck('id')]).toEqual([ids.length === 1, ids])
  })
})
