import { beforeEach, describe, expect, it, vi } from 'vitest'
import { eventsOf, holdRequests, loadPost, Post, postData, UndoablePost } from './blog.test.fixture.js'

// The options that the React hooks give to `save` when a form has no `onSubmit`.
const form = { send: undefined }

beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => warn.mockRestore()
})

function edited(Class = UndoablePost) {
  const { post, comments } = loadPost(Class)
  post.set('title', 'Hi')
  return { post, comments, events: eventsOf(post), ...holdRequests() }
}

describe('a response that lacks an edit', () => {
  it("wins over Backbone's save", async () => {
    const { post, request, requests, events } = edited()
    const saving = post.save(null, { nested: true })
    ;(await request(0)).answer(postData())
    expect([await saving, post.get('title'), post.errors.all, requests.length]).toEqual([true, 'Hello', [], 1])
    expect(events).toContain('sync')
  })

  it("fails a form's save, which fires error and not sync", async () => {
    const { post, request, events } = edited()
    const error = vi.fn()
    post.on('error', error)
    const saving = post.save(form)
    ;(await request(0)).answer(postData())
    ;(await request(1)).answer(postData())
    expect([await saving, post.get('title'), post.errors.get('title')]).toEqual([false, 'Hi', ['was not saved']])
    expect([post.hasChangedSinceSync(), events.filter((name) => name !== 'request')]).toEqual([true, ['error']])
    expect(error.mock.calls[0][1]).toMatchObject({ statusText: 'not_saved', responseJSON: postData() })
    post.undo()
    expect(post.get('title')).toBe('Hello')
  })

  it("fails a form's own send", async () => {
    const { post, request, events } = edited()
    const saving = post.save({ send: ({ payload }) => payload && postData() })
    ;(await request(0)).answer(postData())
    expect([await saving, post.get('title'), post.errors.get('title')]).toEqual([false, 'Hi', ['was not saved']])
    expect([post.hasChangedSinceSync(), events.includes('sync')]).toEqual([true, false])
  })

  it('is forgiven if the reload shows the edit, and sync fires only then', async () => {
    const { post, request, events } = edited()
    const saving = post.save(form)
    ;(await request(0)).answer(postData())
    const read = await request(1)
    expect(events).not.toContain('sync')
    read.answer({ ...postData(), title: 'Hi' })
    expect([await saving, post.hasChangedSinceSync(), events.at(-1)]).toEqual([true, false, 'sync'])
  })

  it('has the last word if the reload fails', async () => {
    const { post, request } = edited()
    const saving = post.save(form)
    ;(await request(0)).answer(postData())
    ;(await request(1)).drop()
    expect([await saving, post.errors.get('title')]).toEqual([false, ['was not saved']])
  })

  it.each([form, { send: () => ({ id: 3, title: null }) }])('still gives a new record its id (%#)', async (options) => {
    vi.stubGlobal('fetch', async () => Response.json({ id: 3, title: null }))
    const post = new Post()
    post.set('title', 'Hi')
    const events = eventsOf(post)
    const isSaved = await post.save(options).finally(() => vi.unstubAllGlobals())
    expect([isSaved, post.id, events.includes('change:id')]).toEqual([false, 3, true])
  })

  it('keeps a row that the server has dropped', async () => {
    const { post, comments, request } = edited()
    const row = comments.add({ body: 'New' })
    const saving = post.save(form)
    for (const index of [0, 1]) (await request(index)).answer({ ...postData(), title: 'Hi' })
    expect([await saving, comments.last(), row.errors.base]).toEqual([false, row, ['was not saved']])
  })

  it("wins over a form too, under unapplied: 'accept'", async () => {
    const { post, request } = edited(UndoablePost.extend({ unapplied: 'accept' }))
    const saving = post.save(form)
    ;(await request(0)).answer(postData())
    expect([await saving, post.get('title'), post.hasChangedSinceSync()]).toEqual([true, 'Hello', false])
    post.set('title', 'Hi')
    expect(await post.save({ send: postData })).toBe(true)
  })
})

it('takes a number that was typed again for saved', async () => {
  const { request } = holdRequests()
  const data = { id: 1, rank: 2, price: '10.0' }
  const post = new Post(data)
  post.set({ rank: '2', price: '10' })
  const saving = post.save(form)
  ;(await request(0)).answer(data)
  expect([await saving, post.isDirty]).toEqual([true, false])
})
