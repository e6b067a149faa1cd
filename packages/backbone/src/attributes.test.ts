import { describe, expect, it } from 'vitest'
import { Comment, Comments, eventsOf, loadPost, Person, Post, postData } from './blog.test.fixture.js'

describe('attributes', () => {
  it('are free-form, and keep their names and values', () => {
    const values = { publishedOn: new Date(0), view_count: '7', url: '/a', errors: 0, note: '', tags: ['a'], meta: {} }
    for (const post of [new Person(values), new Person().set(values) as InstanceType<typeof Person>]) {
      expect(post.attributes).toEqual(values)
      expect(post.get('publishedOn')).toEqual(new Date(0))
      expect(JSON.stringify(post)).toBe(JSON.stringify(values))
    }
  })

  it('are set by key or by hash, and set returns the model', () => {
    const post = new Post()
    expect(post.set('title', 'Hi')).toBe(post)
    expect(post.set({ rank: 0, body: null })).toBe(post)
    expect(['title', 'rank', 'body', 'other'].map((key) => post.has(key))).toEqual([true, true, false, false])
  })

  it('can hold a model that is not a relation', () => {
    const viewer = new Person({ name: 'Ann' })
    const post = new Post({ viewer })
    expect(post.get('viewer')).toBe(viewer)
    expect(post.attributes.viewer).toBe(viewer)
  })

  it('lose a key to unset', () => {
    const { post } = loadPost()
    const events = eventsOf(post)
    post.unset('title')
    expect(post.attributes).not.toHaveProperty('title')
    expect(post.toJSON({ nested: true })).not.toHaveProperty('title')
    expect(events).toEqual(['change:title', 'change'])
  })

  it('lose all but the id to clear, which destroys no row', () => {
    const { post, comments } = loadPost()
    post.clear()
    expect(post.toJSON({ nested: true })).toEqual({ id: 1 })
    expect(comments.pluck('id')).toEqual([5, 6])
  })

  it('have a cleared has-many in their JSON again once it is set or added to', () => {
    const [set, added] = [loadPost().post.clear(), loadPost().post.clear()] as InstanceType<typeof Post>[]
    set.set('comments', [])
    added.get('comments').add({})
    expect([set.toJSON().comments, added.toJSON().comments]).toEqual([[], [{ replies: [] }]])
  })

  it('hold the related objects, and refuse a direct write', () => {
    const { post, author, comments } = loadPost()
    expect(post.attributes.author).toBe(author)
    expect(post.attributes.comments).toBe(comments)
    expect(() => Object.assign(post.attributes, { title: 'Lost' })).toThrow(TypeError)
  })

  it('include an id that a new model is given, under the same cid', () => {
    const post = new Post()
    const { cid } = post
    const events = eventsOf(post)
    expect(post.isNew()).toBe(true)
    post.set({ id: 4 })
    expect([post.isNew(), post.id, post.get('id'), post.cid]).toEqual([false, 4, 4, cid])
    expect(events).toEqual(['changeId', 'change:id', 'change'])
    expect(new Post().cid).not.toBe(cid)
  })

  it('keep the id of a saved model', () => {
    const { post } = loadPost()
    expect(() => post.set({ id: 2, title: 'Other' })).toThrow('duplicate()')
    expect(post.get('title')).toBe('Hello')
    expect(post.duplicate().isNew()).toBe(true)
  })

  it('stay as they were when a part of a set is wrong', () => {
    const { post } = loadPost()
    expect(() => post.set({ title: 'Other', comments: [7] })).toThrow('a row must be a plain object')
    expect(post.toJSON()).toEqual(postData())
  })
})

describe('clone', () => {
  it('copies every depth, with the removed rows and without the listeners', () => {
    const { post, comments, second, reply } = loadPost()
    comments.remove(second)
    const events = eventsOf(post)
    const copy = post.clone()
    expect(copy).toBeInstanceOf(Post)
    expect(copy.toJSON({ nested: true })).toEqual(post.toJSON({ nested: true }))
    const copyEvents = eventsOf(copy)
    copy.get('comments').at(0).get('replies').at(0).set('body', 'Changed')
    expect(reply.get('body')).toBe('Thanks')
    expect([events, copyEvents]).toEqual([[], ['nested:change', 'change:comments']])
  })

  it('keeps the removal of a has-one', () => {
    const { post, author } = loadPost()
    author.set('_destroy', true)
    expect(post.clone().toJSON({ nested: true }).author_attributes).toEqual({ id: 9, name: 'Ann', _destroy: true })
  })

  it('does not turn rows that were reset away into removals', () => {
    const { post, comments } = loadPost()
    comments.reset()
    expect(post.clone().toJSON({ nested: true }).comments_attributes).toEqual([])
  })
})

describe('setting a has-many', () => {
  it('updates the same collection and rows, by id', () => {
    const { post, comments, first, second } = loadPost()
    post.set({ comments: [{ body: 'New' }, { id: '6', body: 'Edited' }] })
    expect(post.get('comments')).toBe(comments)
    expect(comments.pluck('body')).toEqual(['New', 'Edited'])
    expect(comments.at(1)).toBe(second)
    expect(comments.deletedModels.at(0)).toBe(first)
  })

  it('takes another collection', () => {
    const { post, comments, first } = loadPost()
    const other = new Comments([{ id: 5, body: 'Edited' }, { body: 'New' }])
    post.set('comments', other)
    expect(post.get('comments')).toBe(comments)
    expect(comments.at(0)).toBe(first)
    expect(comments.at(1)).toBe(other.at(1))
    expect(comments.pluck('body')).toEqual(['Edited', 'New'])
  })

  it('leaves the rows of another parent where they are', () => {
    const { comments } = loadPost()
    comments.add({ body: 'New' })
    const other = new Post().set({ comments }) as InstanceType<typeof Post>
    expect(other.get('comments').pluck('body')).toEqual(['First', 'Second', 'New'])
    expect(comments.length).toBe(3)
  })

  it('keeps the model instances that it is given', () => {
    const [saved, fresh, author] = [new Comment({ id: 7 }), new Comment(), new Person()]
    const post = new Post({ comments: [saved], author })
    post.set({ comments: [saved, fresh] })
    expect(post.get('comments').at(0)).toBe(saved)
    expect(post.get('comments').at(1)).toBe(fresh)
    expect(post.get('author')).toBe(author)
  })

  it('sends a row that arrives flagged straight to the removed rows', () => {
    const rows = [{ id: 5 }, { id: 7, _destroy: true }, { id: 8, _destroy: '0' }, { body: 'New', _destroy: true }]
    const assigned = new Post({ id: 1, comments: [{ id: 5 }] })
    const events = eventsOf(assigned.get('comments'))
    assigned.set({ comments: rows })
    for (const post of [assigned, new Post({ id: 1, comments: rows })]) {
      expect(post.get('comments').pluck('id')).toEqual([5, 8])
      expect(post.get('comments').deletedModels.pluck('id')).toEqual([7])
    }
    expect(events).toEqual(['add', 'sort', 'update'])
  })

  it('removes and restores a row through its flag', () => {
    const { comments, first } = loadPost()
    first.set('_destroy', true)
    expect(comments.deletedModels.pluck('id')).toEqual([5])
    first.unset('_destroy')
    expect([comments.length, comments.deletedModels.length]).toEqual([2, 0])
  })
})

describe('setting a has-one', () => {
  it('updates the model that has the id, and replaces any other', () => {
    const { post, author } = loadPost()
    post.set({ author: { id: 9, name: 'Anna' } })
    expect(post.get('author')).toBe(author)
    expect(author.get('name')).toBe('Anna')
    post.set({ author: { name: 'Ben' } })
    expect(post.toJSON({ nested: true }).author_attributes).toEqual({ name: 'Ben' })
  })

  it('destroys it only through its flag', () => {
    const [cleared, flagged] = [loadPost(), loadPost()]
    cleared.post.set('author', null)
    flagged.author.set('_destroy', true)
    expect(cleared.post.toJSON({ nested: true })).not.toHaveProperty('author_attributes')
    expect(flagged.post.toJSON({ nested: true }).author_attributes).toEqual({ id: 9, name: 'Ann', _destroy: true })
  })
})
