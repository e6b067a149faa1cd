import { describe, expect, it, vi } from 'vitest'
import { Comments, eventsOf, holdRequests, loadPost, Post, postData } from './blog.test.fixture.js'
import type { Attributes, NestedAttributesModel, SyncOptions } from './index.js'

const nested = true

describe('save', () => {
  it('posts a new record without a root key, and reports success', async () => {
    const { request } = holdRequests()
    const post = new Post({ comments: [] })
    const [events, success] = [eventsOf(post), vi.fn()]
    const saving = post.save({ title: 'Hi' }, { nested, success })
    const sent = await request(0)
    expect(sent).toMatchObject({ method: 'POST', url: '/posts' })
    expect(sent.body).toEqual({ title: 'Hi', comments_attributes: [] })
    expect(sent.headers.get('Content-Type')).toBe('application/json')
    sent.answer({ id: 3, title: 'Hi' }, 201)
    expect(await saving).toBe(true)
    expect(success.mock.calls).toEqual([[post, { id: 3, title: 'Hi' }, expect.objectContaining({ nested })]])
    expect([post.id, post.isDirty, events.at(-1)]).toEqual([3, false, 'sync'])
  })

  it('puts a saved record, and then forgets the removed rows at every depth', async () => {
    const { request } = holdRequests()
    const { post, comments, second, replies, reply } = loadPost()
    comments.remove(second)
    replies.remove(reply)
    const payload = post.toJSON({ nested })
    const saving = post.save(null, { nested })
    const sent = await request(0)
    expect([sent.method, sent.url, sent.body]).toEqual(['PUT', '/posts/1', payload])
    sent.answer()
    await saving
    expect([comments.deletedModels.length, replies.deletedModels.length, post.isDirty]).toEqual([0, 0, false])
  })

  it('still sends a removal that was made while it was in flight', async () => {
    const { request } = holdRequests()
    const { post, comments, second } = loadPost()
    const saving = post.save(null, { nested })
    comments.remove(second)
    ;(await request(0)).answer(postData())
    await saving
    expect(comments.deletedModels.pluck('id')).toEqual([6])
  })

  it('patches only the given attributes, and leaves other edits unsaved', async () => {
    const { request } = holdRequests()
    const { post, first } = loadPost()
    first.set('body', 'Unsent')
    const saving = post.save('title', 'Hi', { patch: true })
    const sent = await request(0)
    expect([sent.method, sent.body]).toEqual(['PATCH', { title: 'Hi' }])
    sent.answer({ ...postData(), title: 'Hi' })
    await saving
    expect([post.isChanged('title'), first.isDirty, first.get('body')]).toEqual([false, true, 'Unsent'])
  })

  it('patches a relation as nested attributes', async () => {
    const { request } = holdRequests()
    const { post } = loadPost()
    post.save({ comments: [{ id: 6 }] }, { patch: true, nested })
    const { body } = await request(0)
    expect(Object.keys(body as object)).toEqual(['comments_attributes'])
    expect(body?.comments_attributes).toMatchObject([{ id: 6 }, { id: 5, _destroy: true }])
  })

  it.each([
    [{ comments_attributes: [{ body: 'New' }] }, { comments_attributes: [{ id: 5 }, { id: 6 }, { body: 'New' }] }],
    [
      { comments_attributes: [{ id: 5, _destroy: true }] },
      { comments_attributes: [{ id: 6 }, { id: 5, _destroy: true }] },
    ],
    [{ author_attributes: { id: 9, _destroy: true } }, { author_attributes: { id: 9, _destroy: true } }],
  ])('patches %j as nested attributes, without being told to', async (attributes, expected) => {
    const { request } = holdRequests()
    loadPost().post.save(attributes, { patch: true })
    const { body } = await request(0)
    expect(Object.keys(body as object)).toEqual(Object.keys(expected))
    expect(body).toMatchObject(expected)
  })

  it('puts a singular resource, which has no id, as often as asked', async () => {
    const { request } = holdRequests()
    const profile = new (Post.extend({ url: '/profile', isNew: () => false }))()
    for (const [index, name] of ['Ann', 'Anna'].entries()) {
      const saving = profile.save({ name })
      const sent = await request(index)
      sent.answer({ name })
      expect([sent.method, sent.url, await saving, profile.isDirty]).toEqual(['PUT', '/profile', true, false])
    }
  })

  it('gives the new rows of a singular resource their ids', async () => {
    const { request } = holdRequests()
    const profile = new (Post.extend({ url: '/profile', isNew: () => false }))({ comments: [{ id: 5 }] })
    profile.get('comments').set([{ body: 'New' }])
    const saving = profile.save(null, { nested })
    ;(await request(0)).answer({ comments: [{ id: 6, body: 'New' }] })
    expect([await saving, profile.get('comments').pluck('id'), profile.isDirty]).toEqual([true, [6], false])
  })

  it('shows again a removed row that serialize_keys kept from the server', async () => {
    const { request } = holdRequests()
    const relations = [{ key: 'comments', collectionType: () => Comments, serialize_keys: ['id', 'body'] }]
    const { post, replies, reply } = loadPost(Post.extend({ relations }))
    replies.remove(reply)
    const saving = post.save(null, { nested })
    ;(await request(0)).answer(postData())
    expect([await saving, replies.pluck('id'), post.isDirty]).toEqual([true, [50], false])
  })

  it('refuses to send again a row that was saved and never got its id', async () => {
    const { request, requests } = holdRequests()
    const post = new Post({ comments: [{ body: 'a' }] })
    const saving = post.save(null, { nested })
    ;(await request(0)).answer({ id: 1 })
    ;(await request(1)).answer({ id: 1 })
    await saving
    const again = post.save(null, { nested })
    ;(await request(2)).answer({ id: 1 })
    await expect(again).rejects.toThrow('would double it')
    expect(requests.map(({ method }) => method)).toEqual(['POST', 'GET', 'GET'])
  })

  it('sends nothing when validate objects', () => {
    const { requests } = holdRequests()
    const post = new (Post.extend({ validate: ({ title }: Attributes) => !title && 'needs a title' }))(postData())
    expect(post.save({ title: '' })).toBe(false)
    expect([requests, post.get('title')]).toEqual([[], 'Hello'])
  })

  it('reads the response through parse', async () => {
    const { request } = holdRequests()
    const post = new (Post.extend({ parse: (response: Attributes) => response.post }))()
    const saving = post.save()
    ;(await request(0)).answer({ post: { id: 4 } })
    await saving
    expect(post.id).toBe(4)
  })

  it('waits for the save before it, so that no row is created twice', async () => {
    const { request, requests } = holdRequests()
    const post = new Post({ comments: [{ body: 'a' }] })
    post.save(null, { nested })
    post.save(null, { nested })
    expect(requests.length).toBe(1)
    ;(await request(0)).answer({ id: 1, comments: [{ id: 5, body: 'a' }] })
    expect(await request(1)).toMatchObject({ method: 'PUT', body: { comments_attributes: [{ id: 5 }] } })
  })

  it('reads the record again when the response leaves new rows without ids', async () => {
    const { request } = holdRequests()
    const post = new Post({ id: 1, comments: [] })
    const added = post.get('comments').add({ body: 'a' })
    const saving = post.save(null, { nested })
    ;(await request(0)).answer()
    ;(await request(1)).answer({ id: 1, comments: [{ id: 5, body: 'a' }] })
    expect([await saving, added.id]).toEqual([true, 5])
  })

  it('looks for its new rows before it retries a save that got no answer', async () => {
    const { request } = holdRequests()
    const post = new Post({ id: 1, comments: [] })
    post.get('comments').add({ body: 'a' })
    const saving = post.save(null, { nested })
    ;(await request(0)).drop()
    await expect(saving).rejects.toMatchObject({ kind: 'network' })
    post.save(null, { nested })
    ;(await request(1)).answer({ id: 1, comments: [{ id: 5, body: 'a' }] })
    expect((await request(2)).body?.comments_attributes).toMatchObject([{ id: 5 }])
  })
})

describe('a failed save', () => {
  it('calls error, fires error, and places a 422 by the order that was sent', async () => {
    const { request } = holdRequests()
    const { post, comments, first, second } = loadPost()
    comments.remove(first)
    second.set('body', '')
    const [events, error] = [eventsOf(post), vi.fn()]
    const saving = post.save(null, { nested, error })
    const late = comments.add({}, { at: 0 })
    const responseJSON = { 'comments[0].body': ["can't be blank"] }
    ;(await request(0)).answer(responseJSON, 422)
    expect(await saving).toBe(false)
    expect(error.mock.calls).toEqual([
      [post, expect.objectContaining({ status: 422, responseJSON }), expect.anything()],
    ])
    expect([second.errors.get('body'), late.errors.get('body')]).toEqual([["can't be blank"], []])
    expect([events.at(-1), comments.deletedModels.length]).toEqual(['error', 1])
  })

  it.each([
    [{}, 0],
    [{ errorIndex: 'changed' }, 0],
    [{ preloaded: true }, 2],
    [{ errorIndex: 'changed', preloaded: true }, 1],
  ] as const)('with %o, takes index %i for the last row after a move and a removal', async (settings, index) => {
    const { request } = holdRequests()
    const post = new (Post.extend(settings).extend({}))({ id: 1, comments: [{ id: 5 }, { id: 6 }, { id: 7 }] })
    post.set({ comments: [{ id: 7, body: '' }, { id: 6 }] })
    const saving = post.save(null, { nested })
    const sent = await request(0)
    expect(sent.body?.comments_attributes).toMatchObject([{ id: 7 }, { id: 6 }, { id: 5, _destroy: true }])
    sent.answer({ [`comments[${index}].body`]: ['is blank'] }, 422)
    await saving
    expect(post.get('comments').get(7).errors.get('body')).toEqual(['is blank'])
  })

  it.each([
    ['http', 500, 'Oops'],
    ['conflict', 409, {}],
    ['badResponse', 200, '<html>Sign in</html>'],
    ['badResponse', 200, { id: 2 }],
  ])('rejects as %s for a %i, and keeps the edits', async (kind, status, body) => {
    const { request } = holdRequests()
    const { post } = loadPost()
    const saving = post.save({ title: 'Hi' }, { nested })
    ;(await request(0)).answer(body, status)
    await expect(saving).rejects.toMatchObject({ kind })
    expect([post.get('title'), post.isDirty, post.isSaving]).toEqual(['Hi', true, false])
  })

  it('leaves no unhandled rejection for code that only passes a callback', async () => {
    const { request } = holdRequests()
    const [unhandled, error] = [vi.fn(), vi.fn()]
    process.on('unhandledRejection', unhandled)
    loadPost().post.save(null, { error })
    ;(await request(0)).drop()
    await vi.waitUntil(() => error.mock.calls.length)
    await new Promise((resolve) => setTimeout(resolve))
    process.off('unhandledRejection', unhandled)
    expect(unhandled).not.toHaveBeenCalled()
  })
})

describe('fetch', () => {
  it('merges the record into the same rows, and keeps what was typed', async () => {
    const { request } = holdRequests()
    const { post, comments, first } = loadPost()
    const success = vi.fn()
    const fetching = post.fetch({ data: { include: ['a b'] }, success })
    post.set('title', 'Typed')
    const sent = await request(0)
    expect([sent.method, sent.url]).toEqual(['GET', '/posts/1?include%5B%5D=a+b'])
    sent.answer({ id: 1, title: 'Hello', comments: [{ id: 5, body: 'Theirs' }] })
    await fetching
    expect([post.get('title'), first.get('body'), comments.length]).toEqual(['Typed', 'Theirs', 1])
    expect(comments.deletedModels.length).toBe(0)
    expect(success).toHaveBeenCalledOnce()
  })

  it('forgets the removed rows, so that one which the server has comes back', async () => {
    const { request } = holdRequests()
    const { post, comments, first } = loadPost()
    comments.remove(first)
    const fetching = post.fetch()
    ;(await request(0)).answer(postData())
    await fetching
    expect([comments.pluck('id'), comments.deletedModels.length]).toEqual([[5, 6], 0])
  })

  it('fills a collection', async () => {
    const { request } = holdRequests()
    for (const [index, list] of [new Comments(), loadPost().comments].entries()) {
      const fetching = list.fetch()
      ;(await request(index)).answer([{ id: 7, body: 'Theirs' }])
      await fetching
      expect([list.pluck('body'), list.deletedModels.length]).toEqual([['Theirs'], 0])
    }
  })
})

describe('destroy', () => {
  it('deletes a row now, and leaves its parent no removal to send', async () => {
    const { request } = holdRequests()
    const { post, comments, first } = loadPost()
    const events = eventsOf(first)
    const destroying = first.destroy()
    expect(comments.pluck('id')).toEqual([6])
    const sent = await request(0)
    expect([sent.method, sent.url]).toEqual(['DELETE', '/comments/5'])
    sent.answer()
    expect(await destroying).toBe(true)
    expect(events).toEqual(expect.arrayContaining(['destroy', 'remove', 'sync']))
    expect([comments.deletedModels.length, post.isDirty]).toEqual([0, false])
  })

  it('leaves the row in place when it waits and the server objects', async () => {
    const { request } = holdRequests()
    const { comments, first } = loadPost()
    const destroying = first.destroy({ wait: true })
    ;(await request(0)).answer({ base: ['is pinned'] }, 422)
    expect([await destroying, comments.length, first.errors.base]).toEqual([false, 2, ['is pinned']])
  })

  it('ends what the model listens to', () => {
    const [{ post }, draft, listener] = [loadPost(), new Post(), vi.fn()]
    draft.listenTo(post, 'change', listener).destroy()
    post.set('title', 'Hi')
    expect(listener).not.toHaveBeenCalled()
  })

  it('makes no request for a new row', async () => {
    const { requests } = holdRequests()
    const { comments } = loadPost()
    await comments.add({}).destroy()
    expect([requests, comments.length]).toEqual([[], 2])
  })
})

describe('sync', () => {
  it('can be overridden with callbacks, which take effect at once', () => {
    const sync = vi.fn((_: string, __: unknown, options: SyncOptions) => options.success?.({ id: 4 }))
    const post = new (Post.extend({ sync }))()
    post.save(null, { nested })
    expect(sync.mock.calls).toEqual([['create', post, expect.objectContaining({ nested })]])
    expect(post.id).toBe(4)
  })

  it.each([
    ['JSON', () => ({ id: 4 })],
    ['Response', () => Response.json({ id: 4 })],
  ])('can return a promise of the %s', async (_, answer) => {
    const post = new (Post.extend({ sync: async () => answer() }))()
    expect([await post.save(), post.id]).toEqual([true, 4])
  })

  it('can wrap the default', async () => {
    const { request } = holdRequests()
    const Wrapped = Post.extend({
      sync(method: 'create', model: NestedAttributesModel, options: SyncOptions): unknown {
        const attrs = { post: model.toJSON(options) }
        return Post.prototype.sync.call(this, method, model, { ...options, attrs, headers: { 'X-App': 'blog' } })
      },
    })
    new Wrapped().save(null, { nested })
    const { body, headers } = await request(0)
    expect([body, headers.get('X-App')]).toEqual([{ post: { comments_attributes: [] } }, 'blog'])
  })

  it('forgets the removed rows at every depth when it is triggered by hand', () => {
    const { post, comments, second, replies, reply } = loadPost()
    comments.remove(second)
    replies.remove(reply)
    comments.add({ body: 'New' })
    post.trigger('sync')
    expect(post.toJSON({ nested }).comments_attributes).toEqual([
      { id: 5, body: 'First', replies_attributes: [] },
      { body: 'New', replies_attributes: [] },
    ])
  })
})

describe("a form's save", () => {
  it('is nested, and shows what the validate of a row says', async () => {
    const { request } = holdRequests()
    const Row = Post.extend({ validate: ({ title }: Attributes) => !title && { title: 'is needed' } })
    const root = new (Post.extend({ relations: [{ key: 'drafts', relatedModel: () => Row }] }))({ drafts: [{}] })
    const draft = root.get('drafts').at(0)
    expect([await root.save({ send: undefined }), draft.errors.get('title')]).toEqual([false, ['is needed']])
    draft.set('title', 'Hi')
    root.save({ send: undefined })
    expect((await request(0)).body).toEqual(root.toJSON({ nested }))
  })

  it("gives onSubmit this layer's payload, and fires sync", async () => {
    const { post, comments, first } = loadPost()
    comments.remove(first)
    const [expected, events, seen] = [post.toJSON({ nested }), eventsOf(post), vi.fn(() => ({ id: 1 }))]
    expect(await post.save({ send: ({ payload }: Attributes) => seen(payload) })).toBe(true)
    expect([seen.mock.calls, events, comments.deletedModels.length]).toEqual([[[expected]], ['sync'], 0])
  })
})
