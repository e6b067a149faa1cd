// @vitest-environment jsdom
import Backbone from 'backbone'
import { describe, expect, it, vi } from 'vitest'
import { Comment, Comments, eventsOf, loadPost, Person, Post } from './blog.test.fixture.js'
import { holdAjax } from './connect.test.fixture.js'
import { Collection, NestedAttributesModel } from './index.js'

describe('a cid', () => {
  it("is never one of Backbone's, so that a collection can hold both kinds of model", () => {
    const models = Array.from({ length: 50 }, () => [new Person(), new Backbone.Model()]).flat()
    expect(new Backbone.Collection(models).length).toBe(100)
  })

  it('begins with cidPrefix', () => {
    expect([new Person().cid, new (Person.extend({ cidPrefix: 'p' }))().cid].join()).toMatch(/^c\d+,p\d+$/)
  })
})

describe('preinitialize', () => {
  it('runs before a model has its attributes, and before a collection reads its options', () => {
    class Note extends NestedAttributesModel {
      preinitialize(_, { kind }) {
        this.defaults = { kind }
      }
    }
    class Notes extends Collection {
      preinitialize() {
        Object.assign(this, { model: Note, comparator: 'rank' })
      }
    }
    expect(new Notes([{ rank: 2 }, { rank: 1 }], { kind: 'memo' }).toJSON()).toEqual([
      { rank: 1, kind: 'memo' },
      { rank: 2, kind: 'memo' },
    ])
  })

  it('runs for a row that a response brings', () => {
    const preinitialize = vi.fn()
    const Row = Comment.extend({ preinitialize })
    const post = new (Post.extend({ relations: [{ key: 'notes', relatedModel: () => Row }] }))({ id: 1 })
    post.merge({ notes: [{ id: 5 }] })
    expect(preinitialize).toHaveBeenCalledOnce()
  })

  it('cannot set idAttribute, and says so', () => {
    function preinitialize() {
      this.idAttribute = '_id'
    }
    expect(() => new (Person.extend({ preinitialize }))()).toThrow('Give it to extend()')
  })
})

describe('a collection', () => {
  it("gives initialize the app's own options, whatever their names", () => {
    const [initialize, options] = [vi.fn(), { source: 'feed' }]
    expect(new (Comments.extend({ initialize }))([{}], options).length).toBe(1)
    expect(initialize.mock.calls[0][1]).toBe(options)
  })

  it('is the has-many also when its constructor passes no options on', () => {
    class Notes extends Collection {
      constructor(rows) {
        super(rows)
        this.page = 1
      }
    }
    const relations = [{ key: 'notes', collectionType: () => Notes, relatedModel: () => Comment }]
    const post = new (Post.extend({ relations }))({ id: 1, notes: [{ id: 5 }] })
    post.get('notes').remove(5)
    post.get('notes').add({ body: 'a' })
    expect(post.toJSON({ nested: true }).notes_attributes).toMatchObject([{ body: 'a' }, { id: 5, _destroy: true }])
  })

  it('takes a function as its model', () => {
    const { requests } = holdAjax()
    const model = (attributes, options) => new (attributes.name ? Person : Comment)(attributes, options)
    const list = new Comments([{ id: 1, name: 'Ann' }], { model })
    list.fetch()
    requests[0].answer([{ id: 1, name: 'Anna' }, { id: 2 }])
    expect([list.pluck('name'), list.get({ id: 1 }) instanceof Person, list.get(2) instanceof Comment]).toEqual([
      ['Anna', undefined],
      true,
      true,
    ])
  })

  it('gives the listeners of invalid the validationError in their options', () => {
    const list = new Comments([], { model: Comment.extend({ validate: () => 'is wrong' }) })
    const listener = vi.fn()
    list.on('invalid', listener).create({}, { validate: true })
    expect(listener.mock.calls).toMatchObject([[{}, 'is wrong', { validationError: 'is wrong' }]])
  })
})

it("has Underscore's rarer methods from Backbone, which give way to a relation", () => {
  const { post, comments, first, second } = loadPost()
  expect(comments.chain().map('id').max().value()).toBe(6)
  expect([comments.difference([first]), [...comments.keys()]]).toEqual([[second], [5, 6]])
  expect(post.get('author').pairs().sort()).toEqual([
    ['id', 9],
    ['name', 'Ann'],
  ])
  const option = new (Post.extend({ relations: [{ key: 'values' }] }))({ values: [{ id: 1 }] })
  option.get('values').remove(1)
  expect(option.isChanged('values')).toBe(true)
})

it("is told from another by Backbone's set, as the value of an attribute", () => {
  const [{ first, second, comments, replies }, state] = [loadPost(), new Backbone.Model()]
  const events = eventsOf(state)
  for (const selected of [first, second, second, comments, replies, replies]) state.set({ selected })
  expect(events.filter((name) => name === 'change').length).toBe(4)
})

it('leaves a has-many alone when it is set to undefined, and empties it for null', () => {
  const { post, comments } = loadPost()
  expect([post.set({ comments: undefined }).isDirty, comments.length]).toEqual([false, 2])
  post.set({ comments: null })
  expect(comments.deletedModels.length).toBe(2)
})

it('posts a form that has no id as often as asked', async () => {
  const { request } = holdAjax()
  const login = new (NestedAttributesModel.extend({ url: '/session', idAttribute: false }))()
  for (const [index, name] of ['Ann', 'Bob'].entries()) {
    const saving = login.save({ name })
    ;(await request(index)).answer({ ok: true })
    expect([await saving, (await request(index)).method]).toEqual([true, 'POST'])
  }
  expect(login.toJSON()).toEqual({ name: 'Bob', ok: true })
})

it("tells sync of Backbone's default options", () => {
  const sync = vi.fn()
  ;new (Post.extend({ sync }))().save()
  expect(sync.mock.calls[0][2]).toMatchObject({ parse: true, validate: true })
})

it('lets a view stop what it began with listenToOnce', () => {
  const [view, post, listener] = [new Backbone.View(), new Post(), vi.fn()]
  view.listenToOnce(post, 'change', listener).stopListening(post, 'change', listener)
  const events = eventsOf(post)
  post.set('title', 'Hi')
  expect([events.at(-1), listener.mock.calls]).toEqual(['change', []])
})
