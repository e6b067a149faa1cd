// @vitest-environment jsdom
import Backbone from 'backbone'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Comments, eventsOf, loadPost, Post, postData } from './blog.test.fixture.js'
import { holdAjax } from './connect.test.fixture.js'

const nested = true

describe('a sync that holds back a failure', () => {
  const postThat = (handle) =>
    new (Post.extend({
      sync(method, model, options) {
        const retry = () => Backbone.sync(method, model, options)
        return Backbone.sync(method, model, { ...options, error: () => handle(retry) })
      },
    }))()

  it('has the answer of its retry taken', async () => {
    const { request } = holdAjax()
    const [post, error] = [postThat((retry) => setTimeout(retry, 20)), vi.fn()]
    const saving = post.save(null, { error })
    ;(await request(0)).answer({}, 401)
    ;(await request(1)).answer({ id: 3 }, 201)
    expect([await saving, post.id, error.mock.calls]).toEqual([true, 3, []])
  })

  it('does not block the queue for ever if it never calls back', async () => {
    const { requests } = holdAjax()
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const post = postThat(() => {})
    const saving = post.save()
    post.save()
    requests[0].answer({}, 401)
    await vi.advanceTimersByTimeAsync(31_000)
    await expect(saving).rejects.toMatchObject({ status: 401 })
    expect(requests.length).toBe(2)
  })

  it('fails at once if it only returns the request', async () => {
    const { requests } = holdAjax()
    const saving = new (Post.extend({ sync: (method, model) => Backbone.sync(method, model, {}) }))().save()
    requests[0].answer({}, 401)
    await expect(saving).rejects.toMatchObject({ status: 401 })
  })
})

describe("one of Backbone's models", () => {
  it('is followed by the row that already had its id', () => {
    const { post, first, author } = loadPost()
    const [comment, person] = [new Backbone.Model({ id: 5 }), new Backbone.Model({ id: 9 })]
    post.set({ comments: [comment], author: person })
    comment.set('body', 'Typed')
    person.set('name', 'Bea')
    first.set('rank', 2)
    expect([first.get('body'), author.get('name'), comment.get('rank')]).toEqual(['Typed', 'Bea', 2])
  })

  it('shares its id with its row, under whatever idAttribute', () => {
    const Keyed = Backbone.Model.extend({ idAttribute: 'key' })
    const { post, comments, first } = loadPost()
    const given = [{ key: 5 }, { key: 6 }, { key: 7 }, {}, {}].map((values) => new Keyed(values))
    post.set('comments', given)
    given[3].set('key', 8)
    comments.last().set('id', 9)
    expect([comments.pluck('id'), given[4].id, comments.deletedModels.length]).toEqual([[5, 6, 7, 8, 9], 9, 0])
    expect(comments.first()).toBe(first)
  })

  it('is found where its row is', () => {
    const [{ comments }, model] = [loadPost(), new Backbone.Model()]
    comments.add(model)
    expect([comments.includes(model), comments.indexOf(model), comments.without(model).length]).toEqual([true, 2, 2])
  })
})

it.each([Backbone.Collection, Comments])("copies another parent's new rows out of a collection (%#)", (Class) => {
  const { comments } = loadPost()
  comments.add({ body: 'Typed' })
  const copy = new Post({ comments: new Class(comments.models) })
  expect([comments.length, copy.get('comments').pluck('body')]).toEqual([3, ['First', 'Second', 'Typed']])
})

it('removes many rows without a scan for each', () => {
  const list = new Comments([{ id: 1 }, { id: 2 }, {}, { id: 4 }])
  const get = vi.spyOn(list, 'get')
  list.remove([1, list.at(1), list.at(2).cid])
  expect([list.pluck('id'), get.mock.calls]).toEqual([[4], []])
})

describe("a collection's fetch", () => {
  it('keeps the URL and the query of its call while it waits', async () => {
    const { request, requests } = holdAjax()
    const [{ comments }, data] = [loadPost(), { n: 0 }]
    const url = () => `/pages/${data.n}`
    comments.url = url
    for (data.n = 1; data.n < 4; data.n++) comments.fetch({ data, remove: false })
    for (const index of [0, 1, 2]) (await request(index)).answer([])
    expect(requests.map((each) => each.url)).toEqual(['/pages/1?n=1', '/pages/2?n=2', '/pages/3?n=3'])
    expect(comments.url).toBe(url)
  })

  it('waits for the id that its URL needs', async () => {
    const { request } = holdAjax()
    const post = new Post()
    post.get('comments').url = () => `/posts/${post.id}/comments`
    post.save()
    post.get('comments').fetch()
    ;(await request(0)).answer({ id: 3 })
    expect((await request(1)).url).toBe('/posts/3/comments')
  })

  it('leaves the rows when there is no content', async () => {
    for (const list of [loadPost().comments, new Comments(postData().comments)]) {
      const { requests } = holdAjax()
      const fetching = list.fetch()
      requests[0].answer(undefined, 204)
      expect([await fetching, list.length]).toEqual([true, 2])
    }
  })

  it('joins the records of a repeated id', async () => {
    const [{ requests }, { comments }] = [holdAjax(), loadPost()]
    const fetching = comments.fetch()
    requests[0].answer([
      { id: 8, a: 1 },
      { id: 8, b: 2 },
    ])
    expect([await fetching, comments.toJSON()]).toMatchObject([true, [{ id: 8, a: 1, b: 2 }]])
  })

  it('fails, and changes nothing, if a row of a has-many has no id', async () => {
    const [{ requests }, { comments }] = [holdAjax(), loadPost()]
    const fetching = comments.fetch()
    requests[0].answer([{ body: 'Nameless' }])
    await expect(fetching).rejects.toMatchObject({ kind: 'badResponse' })
    expect(comments.pluck('id')).toEqual([5, 6])
  })
})

describe('a row that is destroyed while its parent saves', () => {
  it.each([
    [1, { nested }, postData()],
    [2, { nested }, postData()],
    [2, { nested }, undefined],
    [2, {}, postData()],
    [2, {}, undefined],
  ])('leaves at once, and has its own DELETE after %i saves (%#)', async (count, options, json) => {
    const { request } = holdAjax()
    const { post, comments, author } = loadPost()
    const body = post.toJSON(options)
    const calls = Array.from({ length: count }, () => post.save(null, options))
    calls.push(comments.first().destroy(), comments.first().destroy(), author.destroy({ url: '/people/9' }))
    const events = eventsOf(comments)
    for (let index = 0; index < count; index++) {
      const sent = await request(index)
      expect([JSON.parse(sent.body), comments.length, post.has('author')]).toEqual([body, 0, false])
      sent.answer(json, json ? 200 : 204)
    }
    for (const [index, url] of ['/comments/5', '/comments/6', '/people/9'].entries()) {
      const sent = await request(count + index)
      expect([sent.method, sent.url, comments.length]).toEqual(['DELETE', url, 0])
      sent.answer(undefined, 204)
    }
    await Promise.all(calls)
    expect([comments.length, post.has('author'), post.isDirty, events]).toEqual([0, false, false, []])
  })

  it('is deleted under the id that the save gives it', async () => {
    const { request } = holdAjax()
    const post = new Post({ id: 1, comments: [{ body: 'a' }] })
    post.save(null, { nested })
    const destroying = post.get('comments').first().destroy()
    expect(post.get('comments').length).toBe(0)
    ;(await request(0)).answer({ id: 1, comments: [{ id: 5, body: 'a' }] })
    expect(await request(1)).toMatchObject({ method: 'DELETE', url: '/comments/5' })
    ;(await request(1)).answer(undefined, 204)
    expect([await destroying, post.get('comments').length, post.isDirty]).toEqual([true, 0, false])
  })

  it('is never created if no save has sent it', async () => {
    const { request, requests } = holdAjax()
    const post = new Post({ id: 1, comments: [] })
    const calls = [post.save(null, { nested }), post.save(null, { nested })]
    calls.push(post.get('comments').add({ body: 'a' }).destroy())
    for (const index of [0, 1]) (await request(index)).answer(undefined, 204)
    await Promise.all(calls)
    expect(requests.map(({ body }) => JSON.parse(body).comments_attributes)).toEqual([[], []])
  })
})
