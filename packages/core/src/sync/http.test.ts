import { afterEach, describe, expect, test, vi } from 'vitest'
import { bodies, connectedPost, errorList, json, Post, payload, postData } from '../blog.test.fixture.js'
import { rails, SaveError } from '../index.js'

afterEach(() => vi.unstubAllGlobals())

const text = (body, status = 200) => new Response(body, { status })
const redirected = (response) =>
  Object.defineProperties(response, { redirected: { value: true }, url: { value: '/login' } })
const brokenOff = () => new Response(new ReadableStream({ start: (stream) => stream.error(new TypeError('closed')) }))

describe('a failed save keeps every edit and names its cause', () => {
  test.each([
    ['a dropped connection', () => Promise.reject(new TypeError('Failed to fetch')), 'network', /connection/],
    ['a body that breaks off', brokenOff, 'network', /connection/],
    ['401', () => json({ error: 'Sign in' }, 401), 'http', /401/],
    ['404', () => json({}, 404), 'notFound', /404/],
    ['409', () => json({}, 409), 'conflict', /someone else/],
    ['500', () => text('<h1>Oops</h1>', 500), 'http', /500/],
    ['a refused CSRF token', () => json({ status: 422, error: 'Unprocessable Entity' }, 422), 'http', /422/],
    ['an HTML page', () => text('<!doctype html>'), 'badResponse', /HTML page/],
    ['a login redirect', () => redirected(text('<form>')), 'badResponse', /redirected to \/login/],
    ['truncated JSON', () => text('{"id":1,"comm'), 'badResponse', /broken JSON/],
    ['another record', () => json({ id: 2 }), 'badResponse', /has id 2/],
    ['data of the wrong shape', () => json({ id: 1, comments: 'none' }), 'badResponse', /comments must be a list/],
  ])('%s', async (_, respond, kind, message) => {
    const { post, calls } = connectedPost()
    post.set({ title: 'New', comments_attributes: [{ id: 1, _destroy: true }, { body: 'D' }] })
    const before = payload(post)
    const saving = post.save().catch((error) => error)
    calls[0].answer(respond())
    expect(await saving).toBeInstanceOf(SaveError)
    expect(await saving).toMatchObject({ kind, message: expect.stringMatching(message) })
    expect([payload(post), post.isDirty, post.isSaving, calls.length]).toEqual([before, true, false, 1])
  })

  test('an abort and a time-out', async () => {
    const { post } = connectedPost()
    const controller = new AbortController()
    const saving = post.save({ signal: controller.signal })
    controller.abort()
    await expect(saving).rejects.toMatchObject({ kind: 'aborted', message: 'nestform: the request was aborted.' })
    await expect(post.save({ signal: AbortSignal.timeout(1) })).rejects.toThrow('timed out')
  })
})

describe('requests', () => {
  test('create with POST, then update with PATCH', async () => {
    const options = { baseUrl: 'https://api.test/v1/', headers: () => ({ Authorization: 'Bearer t' }) }
    const { post, calls } = connectedPost({ title: 'New' }, options)
    const saving = post.save()
    calls[0].answer(json({ id: 'a/b c', title: 'New' }, 201))
    expect(await saving).toBe(true)
    post.save()
    expect(calls.map(({ method, url }) => `${method} ${url}`)).toEqual([
      'POST https://api.test/v1/posts',
      'PATCH https://api.test/v1/posts/a%2Fb%20c',
    ])
    expect([calls[0].body, calls[0].headers.get('Authorization')]).toEqual([{ post: { title: 'New' } }, 'Bearer t'])
  })

  test('are not made for an invalid record', async () => {
    const { post, calls } = connectedPost()
    post.comments.at(0).rating = '12abc'
    expect([await post.save(), calls]).toEqual([false, []])
    expect(() => post.beginSave()).toThrow('rating holds input that could not be read')
  })

  test('are multipart when the tree holds a new file', () => {
    const { post, calls } = connectedPost()
    post.set('cover', { image: new File(['x'], 'a.png') })
    post.save()
    expect(calls[0].body.get('post[cover_attributes][image]').name).toBe('a.png')
    expect(calls[0].headers.has('Content-Type')).toBe(false)
  })

  test.each([
    [undefined, 'secret'],
    ['https://app.test/api', 'secret'],
    ['https://other.test', null],
    ['//app.test:8080', null],
  ])('to %s carry the CSRF token %s', (baseUrl, token) => {
    const querySelector = () => ({ getAttribute: () => 'secret' })
    vi.stubGlobal('document', { baseURI: 'https://app.test/posts', querySelector })
    vi.stubGlobal('location', { origin: 'https://app.test' })
    const { post, calls } = connectedPost(postData(), { baseUrl })
    post.save()
    expect(calls[0].headers.get('X-CSRF-Token')).toBe(token)
  })

  test.each([
    ['a byte-order mark', text(`\ufeff${JSON.stringify(postData({ title: 'Theirs' }))}`)],
    ['a root key', json({ post: postData({ title: 'Theirs' }) })],
    ['a redirect to the record', redirected(json(postData({ title: 'Theirs' })))],
  ])('read a body behind %s', async (_, response) => {
    const { post, calls } = connectedPost()
    const saving = post.save()
    calls[0].answer(response)
    expect([await saving, post.title]).toEqual([true, 'Theirs'])
  })

  test('find a record', async () => {
    const Remote = Post.define({}, { server: rails({ fetch: async (url) => json(postData({ title: url })) }) })
    expect(await Remote.find(1)).toMatchObject({ title: '/posts/1', isDirty: false })
  })

  test('destroy a row, which leaves its parent clean, unless the server objects', async () => {
    const { post, calls } = connectedPost()
    const row = post.comments.at(0)
    const refused = row.destroy()
    calls[0].answer(json({ base: ['has replies'] }, 422))
    expect([await refused, errorList(post)]).toEqual([false, ['comments[0].base has replies']])
    const destroyed = row.destroy()
    calls[1].answer(text(null, 204))
    expect([await destroyed, calls[1].method, calls[1].url]).toEqual([true, 'DELETE', '/comments/1'])
    expect([bodies(post.comments), post.isDirty]).toEqual([['B', 'C'], false])
  })
})

test.each([
  [{ error: 'Sign in' }, 'base Sign in'],
  [{ errors: { title: ['is bad'] } }, 'title is bad'],
  [{ title: ['is bad'] }, 'title is bad'],
])('a success whose body is %j counts as a refusal', async (body, error) => {
  for (const send of [() => json(body), () => body]) {
    const post = new Post(postData())
    post.title = 'New'
    expect([await post.save({ send }), errorList(post), post.isDirty]).toEqual([false, [error], true])
  }
})

test('a record with an id is never taken for errors', async () => {
  const post = new (Post.define({}, { idAttribute: 'uuid' }))()
  const send = () => ({ uuid: 'a', errors: ['line 3'], error: 'timed out' })
  expect([await post.save({ send }), post.id]).toEqual([true, 'a'])
})
