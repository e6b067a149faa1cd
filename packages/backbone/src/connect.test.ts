// @vitest-environment jsdom
import Backbone from 'backbone'
import Marionette from 'backbone.marionette'
import $ from 'jquery'
import { createHistory } from 'nestform'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Comment, Comments, eventsOf, loadPost, Person, Post, postData } from './blog.test.fixture.js'
import { holdAjax } from './connect.test.fixture.js'
import { connectBackbone } from './index.js'

const nested = true

describe('a request', () => {
  it("goes through the app's Backbone.sync and jQuery's headers, and fires request once", () => {
    const { requests } = holdAjax()
    const { sync } = Backbone
    const override = vi.spyOn(Backbone, 'sync').mockImplementation((method, model, options) => {
      return sync(method, model, { ...options, url: `/api${model.url()}` })
    })
    onTestFinished(() => override.mockRestore())
    $.ajaxSetup({ headers: { 'X-Tenant': 'acme' } })
    const { post } = loadPost()
    const events = eventsOf(post)
    post.save(null, { nested })
    expect(requests).toMatchObject([{ method: 'PUT', url: '/api/posts/1', headers: { 'X-Tenant': 'acme' } }])
    expect([JSON.parse(requests[0].body), events]).toEqual([post.toJSON({ nested }), ['request']])
  })

  it('has done and always, also while it waits its turn', async () => {
    const { request } = holdAjax()
    const { post } = loadPost()
    const [done, fail, always, both] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()]
    const [saving, fetching] = [post.save(), post.fetch()]
    fetching.done(done).fail(fail).always(always)
    $.when(saving, fetching).done(both)
    ;(await request(0)).answer({ id: 1 })
    ;(await request(1)).answer({ id: 1, title: 'Theirs' })
    expect(done.mock.calls).toEqual([[{ id: 1, title: 'Theirs' }, 'success', expect.objectContaining({ status: 200 })]])
    expect([fail, always, both].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1])
    expect(await fetching).toBe(true)
  })

  it('calls fail with the jqXHR for a 422, which is placed too', async () => {
    const { request } = holdAjax()
    const [{ post, first }, fail] = [loadPost(), vi.fn()]
    const saving = post.save(null, { nested }).fail(fail)
    const responseJSON = { 'comments[0].body': ['is rude'] }
    ;(await request(0)).answer(responseJSON, 422)
    expect(fail.mock.calls).toEqual([[expect.objectContaining({ status: 422, responseJSON }), 'error', 'done']])
    expect([await saving, first.errors.get('body')]).toEqual([false, ['is rude']])
  })

  it('can be aborted, running or waiting', async () => {
    const { requests } = holdAjax()
    const [{ post }, fail] = [loadPost(), vi.fn()]
    const calls = [post.save({ title: 'Hi' }), post.fetch()]
    for (const call of calls.toReversed()) call.fail((_, status) => fail(status)).abort()
    for (const call of calls) await expect(call).rejects.toMatchObject({ kind: 'aborted' })
    expect([fail.mock.calls, requests.length]).toEqual([[['abort'], ['abort']], 1])
  })

  it('settles a lost save through Backbone too', async () => {
    const { request } = holdAjax()
    const post = new Post({ id: 1, comments: [{ body: 'a' }] })
    post.save(null, { nested })
    ;(await request(0)).answer(undefined, 0)
    post.save(null, { nested })
    ;(await request(1)).answer({ id: 1, comments: [{ id: 5, body: 'a' }] })
    expect(JSON.parse((await request(2)).body).comments_attributes).toMatchObject([{ id: 5 }])
  })
})

describe("Backbone's collection", () => {
  it('holds our models themselves, and removes the right one', () => {
    const people = [1, 2, 3].map((id) => new Person({ id }))
    const list = new Backbone.Collection(people)
    expect(list.remove(1)).toBe(people[0])
    expect([list.pluck('id'), people[0].collection, people[1].collection]).toEqual([[2, 3], undefined, list])
  })

  it('finds a row by the id that the save of its parent gave it', async () => {
    const { request } = holdAjax()
    const post = new Post({ id: 1, comments: [{ body: 'a' }] })
    const list = new Backbone.Collection(post.get('comments').models)
    post.save(null, { nested })
    ;(await request(0)).answer({ id: 1, comments: [{ id: 5, body: 'a' }] })
    expect(list.get(5)).toBe(post.get('comments').at(0))
  })

  it("takes ours for instances of Backbone's own two classes, and of no subclass", () => {
    const subclasses = [Backbone.Model.extend({}), class extends Backbone.Model {}]
    expect([Backbone.Model, ...subclasses].map((Class) => new Post() instanceof Class)).toEqual([true, false, false])
    expect([new Comments(), new Backbone.Collection(), {}].map((each) => each instanceof Backbone.Collection)).toEqual([
      true,
      true,
      false,
    ])
  })
})

describe("Backbone's models as rows", () => {
  it('are matched by id, from a collection or an array', () => {
    const rows = [{ id: 5, body: 'Edited' }, { id: 6 }]
    for (const given of [new Backbone.Collection(rows), new Backbone.Collection(rows).models]) {
      const { post, comments, first } = loadPost()
      post.set('comments', given)
      expect(post.toJSON({ nested }).comments_attributes).toMatchObject([
        { id: 5, body: 'Edited' },
        { id: 6, body: 'Second' },
      ])
      expect([comments.at(0), comments.deletedModels.length]).toEqual([first, 0])
    }
  })

  it('are taken by a constructor, at every depth and as a has-one', () => {
    const comments = new Backbone.Collection([
      { id: 5, replies: new Backbone.Collection([{ id: 50 }]) },
      { id: 6, _destroy: true },
    ])
    const post = new Post({ author: new Backbone.Model({ id: 9 }), comments })
    expect(post.toJSON()).toEqual({ author: { id: 9 }, comments: [{ id: 5, replies: [{ id: 50 }] }] })
    expect(post.get('comments').at(0)).toBeInstanceOf(Comment)
    expect(post.get('comments').deletedModels.pluck('id')).toEqual([6])
  })

  it('stay in step with their rows, and stand for them', async () => {
    const { request } = holdAjax()
    const post = new Post({ id: 1, comments: [] })
    const [comments, original] = [post.get('comments'), new Backbone.Model({ body: 'a' })]
    const row = comments.add(original)
    original.set('body', 'b')
    expect([comments.add(original), comments.get(original), comments.pluck('body')]).toEqual([row, row, ['b']])
    post.save(null, { nested })
    ;(await request(0)).answer({ id: 1, comments: [{ id: 5, body: 'B' }] })
    expect(original.toJSON()).toEqual({ id: 5, body: 'B' })
    expect(comments.remove(original)).toBe(row)
  })

  it('take their rows with them when they are destroyed, and leave no removal to send', () => {
    const { requests } = holdAjax()
    const original = new (Backbone.Model.extend({ urlRoot: '/comments' }))({ id: 5 })
    const post = new Post({ id: 1, comments: [original] })
    original.destroy()
    expect(requests).toMatchObject([{ method: 'DELETE', url: '/comments/5' }])
    expect(post.toJSON({ nested }).comments_attributes).toEqual([])
  })

  it('cannot be the class of a collection', () => {
    expect(() => new Comments([{}], { model: Backbone.Model })).toThrow('extends NestedAttributesModel')
  })
})

it("keeps Marionette's CollectionView current through edits, a history and a response", async () => {
  const { request } = holdAjax()
  const { post, comments, first } = loadPost()
  const childView = Marionette.View.extend({ template: ({ body }) => `${body};`, modelEvents: { change: 'render' } })
  const view = new Marionette.CollectionView({ collection: comments, childView }).render()
  const history = createHistory(post)
  const steps = [
    () => comments.add({ body: 'New' }, { at: 1 }),
    () => comments.remove(first),
    () => history.undo(),
    () => comments.set(comments.models.reverse()),
    () => post.set({ title: 'Hi', comments: [{ id: 6, body: 'Edited' }, { body: 'Other' }] }),
    () => post.undo(),
    () => comments.reset([{ body: 'Alone' }]),
    () => post.fetch(),
    async () => (await request(0)).answer({ ...postData(), comments: [{ id: 7, body: 'Theirs' }] }),
  ]
  for (const step of steps) {
    const result = step()
    if (!result?.abort) await result
    expect(view.el.textContent).toBe(comments.map((row) => `${row.get('body')};`).join(''))
  }
  expect(comments.pluck('body').sort()).toEqual(['Alone', 'Theirs'])
})

it('refuses anything but Backbone', () => {
  expect(() => connectBackbone({ default: Backbone })).toThrow('needs Backbone itself')
})
