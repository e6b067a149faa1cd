import { autosaveOf, draftOf, restoreDraft, serializeDraft } from 'nestform'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Comments, eventsOf, holdRequests, loadPost, Post, postData } from './blog.test.fixture.js'

const nested = true
const withRow = { id: 1, comments: [{ id: 5, body: 'a' }] }

function memoryStorage() {
  const items = new Map()
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  }
  return { items, storage }
}

describe('patches in a queue', () => {
  it.each([{}, { wait: true }])('each send the values of their call, with %o', async (options) => {
    const { request } = holdRequests()
    const post = new Post({ id: 1, rank: 0 })
    const saves = [1, 2, 3].map((rank) => post.save({ rank }, { patch: true, ...options }))
    const shown = []
    for (const [index, saving] of saves.entries()) {
      const { body, answer } = await request(index)
      answer({ id: 1, ...body })
      await saving
      shown.push([body.rank, post.get('rank')])
    }
    expect(shown).toEqual([1, 2, 3].map((rank) => [rank, options.wait ? rank : 3]))
    expect([post.isDirty, post.conflicts]).toEqual([false, []])
  })

  it('give their lock_version to the save behind them', async () => {
    const { request } = holdRequests()
    const post = new Post({ id: 1, lock_version: 0 })
    post.save({ rank: 1 }, { patch: true })
    post.save()
    ;(await request(0)).answer({ id: 1, rank: 1, lock_version: 1 })
    expect((await request(1)).body.lock_version).toBe(1)
  })
})

describe('a save that waits', () => {
  it.each([
    [{ id: 1, title: 'Tidied' }, 200, 'Tidied'],
    [undefined, 204, 'Hi'],
    [{ title: ['is short'] }, 422, 'Hello'],
  ])('sends its attributes, and after %j with %i shows %s', async (json, status, title) => {
    const { request } = holdRequests()
    const { post } = loadPost()
    const saving = post.save({ title: 'Hi' }, { wait: true, nested })
    const sent = await request(0)
    expect([sent.body.title, post.get('title')]).toEqual(['Hi', 'Hello'])
    sent.answer(json, status)
    await saving
    expect([post.get('title'), post.isDirty]).toEqual([title, false])
  })

  it('keeps what is typed meanwhile', async () => {
    const { request } = holdRequests()
    const { post } = loadPost()
    const saving = post.save({ title: 'Hi' }, { wait: true })
    post.set('title', 'Typed')
    ;(await request(0)).answer()
    await saving
    expect([post.changes, post.conflicts]).toEqual([{ title: ['Hi', 'Typed'] }, []])
  })

  it('adds a created row only once it is saved, and tells the collection of a failure', async () => {
    const { request } = holdRequests()
    for (const [index, list] of [new Comments(), new Post({ id: 1, comments: [] }).get('comments')].entries()) {
      const events = eventsOf(list)
      const [refused, created] = [list.create({}, { wait: true }), list.create({ body: 'a' }, { wait: true })]
      expect(list.length).toBe(0)
      ;(await request(2 * index)).answer({ body: ['is blank'] }, 422)
      ;(await request(2 * index + 1)).answer({ id: 5, body: 'a' })
      await vi.waitUntil(() => !refused.isSaving && !created.isSaving)
      expect([list.models, events]).toEqual([[created], ['error', 'add', 'update', 'sync']])
    }
  })
})

it('is saving from the call on, and dirty while the outcome is unknown', async () => {
  const { request } = holdRequests()
  const { post, first } = loadPost()
  const saving = post.save({ title: 'Hi' }, { nested })
  expect([post.isSaving, first.isSaving]).toEqual([true, true])
  ;(await request(0)).drop()
  await expect(saving).rejects.toMatchObject({ mayBeSaved: true })
  post.undo()
  expect([post.isSaving, post.isDirty]).toEqual([false, true])
  const fetching = post.fetch()
  ;(await request(1)).answer(postData())
  await fetching
  expect(post.isDirty).toBe(false)
})

it("keeps the order of the calls, also for a has-many's fetch and a merge", async () => {
  const { request, requests } = holdRequests()
  const { post, comments, first } = loadPost()
  const calls = [post.save(), comments.fetch(), first.destroy()]
  post.merge({ title: 'Old' })
  for (const [index, json] of [postData(), postData().comments, undefined].entries()) {
    const { answer } = await request(index)
    expect(requests.length).toBe(index + 1)
    answer(json)
  }
  await Promise.all(calls)
  expect([requests.map(({ method }) => method), post.get('title')]).toEqual([['PUT', 'GET', 'DELETE'], 'Hello'])
})

it('carries a lost save through a draft, so that no row is created twice', async () => {
  const { request } = holdRequests()
  const post = new Post({ id: 1, comments: [] })
  post.get('comments').add({ body: 'a' })
  const saving = post.save(null, { nested })
  ;(await request(0)).drop()
  await expect(saving).rejects.toThrow()
  const reopened = new Post(withRow)
  restoreDraft(reopened, JSON.stringify(serializeDraft(post)))
  expect([reopened.get('comments').pluck('id'), reopened.isDirty]).toEqual([[5], false])
})

it('autosaves through sync, and the draft goes with the save', async () => {
  const { request } = holdRequests()
  const [{ post, first }, { items, storage }] = [loadPost(), memoryStorage()]
  onTestFinished(draftOf(post).start(() => ({ key: 'post', storage, delay: 0 })))
  onTestFinished(autosaveOf(post).start(() => ({ delay: 0 })))
  first.set('body', 'Typed')
  const sent = await request(0)
  expect(sent.body.comments_attributes[0].body).toBe('Typed')
  await vi.waitUntil(() => items.size, 5000)
  sent.answer()
  await vi.waitUntil(() => !items.size, 5000)
  expect(post.isDirty).toBe(false)
})

describe('destroy', () => {
  it('can be repeated after a lost answer, and the 404 is then a success', async () => {
    const { request } = holdRequests()
    const [{ post }, success, error] = [loadPost(), vi.fn(), vi.fn()]
    const lost = post.destroy({ wait: true })
    ;(await request(0)).drop()
    await expect(lost).rejects.toMatchObject({ kind: 'network' })
    const again = post.destroy({ wait: true, success, error })
    ;(await request(1)).answer({}, 404)
    expect([await again, success.mock.calls.length, error.mock.calls, post.id]).toEqual([true, 1, [], 1])
  })

  it('reports any other 404', async () => {
    const { request } = holdRequests()
    const error = vi.fn()
    const destroying = loadPost().post.destroy({ error })
    ;(await request(0)).answer({ error: 'Gone' }, 404)
    await expect(destroying).rejects.toMatchObject({ kind: 'notFound' })
    expect(error.mock.calls[0][1]).toMatchObject({ status: 404, responseJSON: { error: 'Gone' } })
  })

  it('waits for the id of a record that is being created, and leaves a root that id', async () => {
    const { request } = holdRequests()
    const post = new Post()
    post.save()
    const destroying = post.destroy()
    ;(await request(0)).answer({ id: 3 })
    const sent = await request(1)
    sent.answer()
    expect([await destroying, sent.url, post.id, post.get('id')]).toEqual([true, '/posts/3', 3, 3])
  })

  it('takes each row off the screen at once, while the requests wait their turns', async () => {
    const { request } = holdRequests()
    const { post, comments } = loadPost()
    const calls = [post.fetch(), comments.first().destroy(), comments.first().destroy()]
    expect(comments.length).toBe(0)
    ;(await request(0)).answer(postData())
    for (const [index, id] of [5, 6].entries()) {
      expect(await request(index + 1)).toMatchObject({ method: 'DELETE', url: `/comments/${id}` })
      ;(await request(index + 1)).answer()
    }
    await Promise.all(calls)
    expect([comments.length, post.isDirty]).toEqual([0, false])
  })

  it('keeps the URL of the collection that it left while it waited', async () => {
    const { request } = holdRequests()
    const list = new Comments()
    const row = list.create({})
    row.destroy()
    expect(list.length).toBe(0)
    ;(await request(0)).answer({ id: 5 })
    expect([(await request(1)).url, row.collection]).toEqual(['/comments/5', undefined])
  })

  it('deletes a singular resource', async () => {
    const { request } = holdRequests()
    ;new (Post.extend({ url: '/profile', isNew: () => false }))().destroy()
    expect(await request(0)).toMatchObject({ method: 'DELETE', url: '/profile' })
  })
})

it('reloads through sync, and keeps the edits', async () => {
  const { request } = holdRequests()
  const { post } = loadPost()
  post.set('title', 'Mine')
  const reloading = post.reload()
  ;(await request(0)).answer({ id: 1, title: 'Theirs' })
  await reloading
  expect(post.conflicts).toMatchObject([{ field: 'title', mine: 'Mine', theirs: 'Theirs' }])
})

it('throws a mistake in the set-up from the call itself, and is left in no doubt', async () => {
  const post = new (Post.extend({ urlRoot: '' }))({ id: 1 })
  expect(() => post.save({ title: 'Hi' })).toThrow('url or a urlRoot')
  await vi.waitUntil(() => !post.isSaving)
  post.undo()
  expect(post.isDirty).toBe(false)
})

it.each([Post, Comments])('gives parse and success what sync adds to the options (%#)', (Class) => {
  const [parse, success] = [vi.fn(), vi.fn()]
  const sync = (_, __, options) => Object.assign(options, { total: 7 }).success({})
  ;new (Class.extend({ sync, parse }))().fetch({ success })
  expect([parse.mock.calls[0][1].total, success.mock.calls[0][2].total]).toEqual([7, 7])
})

it("settles a form's own send through sync, before it calls that again", async () => {
  const { request } = holdRequests()
  const post = new Post({ id: 1, comments: [{ body: 'a' }] })
  const lose = ({ payload }) => Promise.reject(payload && new TypeError('fetch failed'))
  await expect(post.save({ send: lose })).rejects.toThrow('fetch failed')
  const seen = vi.fn(() => withRow)
  const refused = post.save({ send: ({ payload }) => seen(payload) })
  ;(await request(0)).answer({}, 401)
  await expect(refused).rejects.toMatchObject({ kind: 'http', status: 401 })
  const saving = post.save({ send: ({ payload }) => seen(payload) })
  ;(await request(1)).answer(withRow)
  expect(await saving).toBe(true)
  expect(seen.mock.calls).toMatchObject([[{ comments_attributes: [{ id: 5 }] }]])
})
