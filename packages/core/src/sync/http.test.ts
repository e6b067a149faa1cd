import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  bodies,
  comments,
  connectedPost,
  errorList,
  json,
  Post,
  payload,
  postData,
  tick,
} from '../blog.test.fixture.js'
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

describe('no row is created twice', () => {
  const withD = postData({ comments: comments('A', 'B', 'C', 'D') })

  async function saveNewRow(response) {
    const { post, calls } = connectedPost()
    const row = post.comments.build({ body: 'D' })
    const saving = post.save().catch((error) => error)
    calls[0].answer(response)
    await tick()
    return { post, calls, row, saving }
  }

  test('after a 204, whose ids are fetched', async () => {
    const { post, calls, row, saving } = await saveNewRow(text(null, 204))
    calls[1].answer(json(withD))
    expect([await saving, calls[1].method, row.id, post.isDirty]).toEqual([true, 'GET', 4, false])
  })

  test('after a 204 whose ids cannot be fetched, until they can', async () => {
    const { post, calls, row, saving } = await saveNewRow(text(null, 204))
    calls[1].answer(text('', 500))
    expect(await saving).toMatchObject({ kind: 'badResponse', message: expect.stringContaining('double') })
    expect(() => post.beginSave()).toThrow('double')
    post.save()
    calls[2].answer(json(withD))
    await tick()
    expect([calls.map(({ method }) => method), row.id]).toEqual([['PATCH', 'GET', 'GET', 'PATCH'], 4])
  })

  test('after a response in which it cannot be told from the rows of others, until the person says', async () => {
    const stored = postData({ comments: comments('A', 'B', 'C', 'Theirs', '****') })
    const { post, calls, row, saving } = await saveNewRow(json(stored))
    calls[1].answer(json(stored))
    expect(await saving).toMatchObject({ kind: 'badResponse', message: expect.stringContaining('on screen twice') })
    const again = post.save()
    calls[2].answer(json(stored))
    await expect(again).rejects.toThrow('double')
    expect(post.conflicts).toMatchObject([{ model: row, field: null }])
    post.conflicts[0].resolve('theirs')
    expect([post.beginSave().payload.post.comments_attributes, post.isDirty]).toEqual([stored.comments, false])
  })

  test.each([
    ['keeps it', (post) => post.conflicts[0].resolve('mine'), [{ body: 'D' }]],
    ['removes it', (post, row) => post.comments.remove(row), []],
  ])('and saves again once the person %s', async (_, decide, sentRows) => {
    const stored = postData({ comments: comments('A', 'B', 'C', 'X', 'Y') })
    const { post, calls, row, saving } = await saveNewRow(json(stored))
    calls[1].answer(json(stored))
    await saving
    decide(post, row)
    post.save()
    if (calls[2].method === 'GET') calls[2].answer(json(stored))
    await tick()
    expect(calls.at(-1).body.post.comments_attributes.slice(5)).toEqual(sentRows)
  })

  test('after a lost response, when the person has removed it since', async () => {
    const { post, calls, row } = await saveNewRow(text('', 504))
    post.comments.remove(row)
    post.save()
    calls[1].answer(json(withD))
    await tick()
    expect(calls[2].body.post.comments_attributes.at(-1)).toEqual({ id: 4, body: 'D', _destroy: true })
  })

  test.each([
    ['the row, then its parent', (_, row) => row.save(), (post) => post.save()],
    ['the parent, then the row', (post) => post.save(), (_, row) => row.save()],
    ['a submission, then the parent', async (post) => post.beginSave().cancel(), (post) => post.save()],
  ])('after a lost response to %s', async (_, first, second) => {
    const { post, calls } = connectedPost()
    const row = post.comments.build({ body: 'D' })
    const lost = first(post, row).catch(() => {})
    calls.pop()?.fail(new TypeError('dropped'))
    await lost
    second(post, row)
    calls[0].answer(json(withD))
    await tick()
    expect([calls.map(({ method }) => method), calls[0].url, row.id]).toEqual([['GET', 'PATCH'], '/posts/1', 4])
  })

  test.each([
    [
      'did, with a word added,',
      postData({ comments: comments('A', 'B', 'C', '<p>D</p>') }),
      { id: 4, body: '<p>D</p>' },
    ],
    ['did', withD, { id: 4, body: 'D' }],
    ['did not', postData(), { body: 'D' }],
  ])('after a lost response, when the server %s save it', async (_, stored, sentRow) => {
    const { post, calls } = await saveNewRow(text('', 504))
    post.save()
    calls[1].answer(json(stored))
    await tick()
    expect(calls[2].body.post.comments_attributes.slice(3)).toEqual([sentRow])
  })
})

test.each([
  ['a removal', {}, (post) => post.comments.clear(), 'GET'],
  ['a lock_version', { lock_version: 1 }, () => {}, 'GET'],
  ['nothing that cannot be repeated', {}, () => {}, 'PATCH'],
])('after a lost response to a save with %s, the next one asks first if it must', async (_, more, edit, method) => {
  const { post, calls } = connectedPost(postData(more))
  edit(post)
  const lost = post.save()
  calls[0].fail(new TypeError('dropped'))
  await expect(lost).rejects.toThrow('connection')
  post.save()
  expect(calls[1].method).toBe(method)
})

test.each([
  [{ error: 'Sign in' }, 'base Sign in'],
  [{ id: 1, errors: { title: ['is bad'] } }, 'title is bad'],
  [{ title: ['is bad'] }, 'title is bad'],
])('a success whose body is %j counts as a refusal', async (body, error) => {
  for (const send of [() => json(body), () => body]) {
    const post = new Post(postData())
    post.title = 'New'
    expect([await post.save({ send }), errorList(post), post.isDirty]).toEqual([false, [error], true])
  }
})
