import { autorun } from 'mobx'
import { describe, expect, test, vi } from 'vitest'
import { bodies, Comment, Post, payload, postData } from './blog.test.fixture.js'
import { field, hasMany, hasOne, Model, onChange } from './index.js'

describe('dirty state', () => {
  test('compares by value with what the server confirmed', () => {
    const post = new Post(postData())
    post.title = 'Changed'
    expect([post.isDirty, post.isChanged('title'), post.changes]).toEqual([true, true, { title: ['Hello', 'Changed'] }])
    post.title = 'Hello'
    expect([post.isDirty, post.changes]).toEqual([false, {}])
  })

  test('is deep', () => {
    const post = new Post(postData())
    post.comments.at(0).body = 'a'
    expect([post.isDirty, post.comments.isDirty, post.isChanged('comments'), post.changes]).toEqual([
      true,
      true,
      true,
      {},
    ])
    expect(post.comments.at(1).isDirty).toBe(false)
  })

  test('previousChanges holds what the last save sent', () => {
    const post = new Post(postData())
    post.title = 'Changed'
    post.markSaved()
    expect([post.changes, post.previousChanges]).toEqual([{}, { title: ['Hello', 'Changed'] }])
    post.markSaved()
    expect(post.previousChanges).toEqual({})
  })

  test('resetField returns one field or relation to the baseline', () => {
    const post = new Post(postData())
    post.set({ title: 'Changed', comments: [{ id: 2, body: 'b' }] })
    post.resetField('comments')
    expect([post.title, bodies(post.comments)]).toEqual(['Changed', ['A', 'B', 'C']])
    post.resetField('title')
    expect(post.isDirty).toBe(false)
  })
})

describe('undo', () => {
  test("a row's checkpoint serves a dialog, and does not move its parent's", () => {
    const post = new Post(postData())
    const comment = post.comments.at(0)
    comment.body = 'before the dialog'
    comment.saveState()
    comment.set({ body: 'in the dialog', replies: [{ body: 'new' }] })
    comment.undo()
    expect([comment.body, comment.replies.length]).toEqual(['before the dialog', 0])
    post.undo()
    expect([comment.body, post.isDirty]).toEqual(['A', false])
  })

  test('a save replaces the checkpoint', () => {
    const post = new Post(postData())
    post.title = 'One'
    post.saveState()
    post.title = 'Two'
    post.markSaved()
    post.undo()
    expect(post.title).toBe('Two')
  })

  test('clears errors', async () => {
    const post = new Post(postData())
    post.comments.at(0).body = ''
    await post.validate()
    post.setErrors({ title: ['is taken'] })
    post.undo()
    expect(post.errors.all).toEqual([])
  })
})

describe('transactions', () => {
  test('notify once', () => {
    const post = new Post(postData())
    const [seen, listener] = [[], vi.fn()]
    const stop = autorun(() => seen.push(`${post.title} ${post.comments.length}`))
    onChange(post, listener)
    post.transaction(() => {
      post.title = 'Changed'
      post.comments.build()
    })
    stop()
    expect([seen, listener.mock.calls.length]).toEqual([['Hello 3', 'Changed 4'], 1])
  })

  test('an inner one rolls back by itself', () => {
    const post = new Post(postData())
    post.transaction(() => {
      post.title = 'Outer'
      const inner = () => {
        post.comments.clear()
        throw new Error('stop')
      }
      expect(() => post.transaction(inner)).toThrow('stop')
    })
    expect([post.title, post.comments.length]).toEqual(['Outer', 3])
  })

  test('refuse what a rollback could not take back', () => {
    const post = new Post(postData())
    expect(() => post.transaction(async () => post.set('title', 'a'))).toThrow('a transaction cannot wait')
    expect(() => post.transaction(() => post.merge({ id: 1, title: 'b' }))).toThrow('inside a transaction')
    expect(post.title).toBe('Hello')
  })
})

test('onChange describes each change in the subtree, and who made it', () => {
  const post = new Post(postData())
  const [first] = post.comments
  const log = []
  const stop = onChange(post, (changes, source) => log.push(...changes.map((change) => [source, change])))
  first.body = 'a'
  post.comments.move(0, 1)
  post.comments.remove(first)
  const added = post.comments.build()
  post.merge({ id: 1, title: 'Theirs' })
  stop()
  post.title = 'Unheard'
  expect(log).toEqual([
    ['edit', { type: 'set', model: first, field: 'body', from: 'A', to: 'a' }],
    ['edit', { type: 'move', model: post, field: 'comments' }],
    ['edit', { type: 'remove', model: post, field: 'comments', row: first }],
    ['edit', { type: 'add', model: post, field: 'comments', row: added }],
    ['server', { type: 'set', model: post, field: 'title', from: 'Hello', to: 'Theirs' }],
  ])
})

test('an observer of one field is not woken by another', () => {
  const post = new Post(postData())
  const read = vi.fn(() => post.comments.at(0).body)
  const stop = autorun(read)
  post.title = 'a'
  post.comments.at(1).body = 'b'
  post.comments.at(0).rating = 5
  stop()
  expect(read).toHaveBeenCalledTimes(1)
})

describe('attributes that are not declared', () => {
  test('stay readable, are not sent, and cannot be written', () => {
    const post = new Post({ id: 1, view_count: 7 })
    expect([post.get('view_count'), post.toJSON(), payload(post)]).toEqual([7, { id: 1, view_count: 7 }, { id: 1 }])
    expect(() => post.set('view_count', 8)).toThrow('has no field view_count. Declare it on Post, or set dynamic: true')
  })

  test('are writable and sent on a dynamic class, under their own names', () => {
    const bag = new (Model.define({}))({ id: 1, someKey: 1 })
    bag.set('other', [2])
    expect(payload(bag)).toEqual({ id: 1, someKey: 1, other: [2] })
    bag.undo()
    expect(payload(bag)).toEqual({ id: 1, someKey: 1 })
  })
})

test('an undeclared attribute takes any value as it comes, but for NaN', () => {
  const bag = new (Model.define({}))()
  bag.set({ text: '', count: Number.NaN })
  expect([bag.get('text'), bag.get('count'), bag.toJSON()]).toEqual(['', null, { text: '', count: null }])
})

test('a subclass may override an accessor', () => {
  class Coupon extends Model.define({ code: field.string() }) {
    get code() {
      return this.get('code')
    }
    set code(code) {
      this.set('code', code.toUpperCase())
    }
  }
  const coupon = new Coupon()
  coupon.code = 'sale'
  expect(payload(coupon)).toEqual({ code: 'SALE' })
})

test('a read-only model refuses writes and saves, at any depth', async () => {
  const post = new Post(postData())
  post.markReadonly()
  expect([post.isReadonly, post.comments.at(0).isReadonly, post.clone().isReadonly]).toEqual([true, true, false])
  expect(() => post.comments.at(0).set('body', 'a')).toThrow('Post is read-only')
  expect(() => post.comments.clear()).toThrow('Post is read-only')
  await expect(post.save()).rejects.toThrow('Post is read-only')
})

describe('copies', () => {
  const edited = () => {
    const comments = [
      { id: 1, body: 'A' },
      { id: 2, body: 'B', lock_version: 3, replies: [{ id: 7, body: 'R' }] },
    ]
    const post = new Post(postData({ comments, author: { id: 9, name: 'Ann' }, tags: [{ id: 4 }] }))
    post.comments.remove(post.comments.at(0))
    return post
  }

  test('a clone has the same ids and removals, and a life of its own', () => {
    const post = edited()
    const clone = post.clone()
    expect(payload(clone)).toEqual(payload(post))
    clone.undo()
    expect([clone.comments.length, post.comments.length]).toEqual([2, 1])
  })

  test('a duplicate has no ids or removals at any depth, and points at the same shared records', () => {
    expect(payload(edited().duplicate())).toEqual({
      title: 'Hello',
      author_id: 9,
      tag_ids: [4],
      comments_attributes: [{ body: 'B', replies_attributes: [{ body: 'R' }] }],
    })
  })
})

describe('bad data', () => {
  test.each([
    [{ comments: 'A' }, 'Post.comments must be a list, but is a string'],
    [{ comments: [{ replies: [{}, 5] }] }, 'Post.comments[0].replies[1] must be a plain object, but is a number'],
    [{ comments: [{ id: 7 }, { id: '7' }] }, 'Post.comments has two rows with id 7'],
    [{ cover: [] }, 'Post.cover must be a plain object, but is a list'],
    [{ comments: [{ id: 2 ** 53 }] }, 'Post.comments[0] has an id that is neither a string nor an integer below 2^53'],
  ])('%j is refused with its path, and changes nothing', (data, message) => {
    const post = new Post(postData())
    expect(() => new Post({ id: 1, ...data })).toThrow(message)
    expect(() => post.set({ title: 'Changed', ...data })).toThrow(message)
    expect(() => post.merge({ id: 1, title: 'Changed', ...data })).toThrow(message)
    expect([post.toJSON(), post.isDirty]).toEqual([postData(), false])
  })

  test('__proto__ and constructor change no prototype', () => {
    const hostile =
      '{"id":1,"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"value":{"__proto__":{"polluted":1}}}'
    const model = new (Model.define({ value: field.json() }, { dynamic: true }))(JSON.parse(hostile))
    model.set(JSON.parse(hostile))
    model.merge(JSON.parse(hostile))
    model.setErrors(JSON.parse(hostile))
    for (const object of [{}, model, model.value, model.toJSON(), payload(model)])
      expect(object.polluted).toBeUndefined()
    expect(model).toBeInstanceOf(Model)
  })

  test('150 levels load and save, and more than 200 or a cycle is refused', () => {
    class Folder extends Model.define({
      name: field.string(),
      get child() {
        return hasOne(() => Folder)
      },
    }) {}
    const nest = (depth) => Array.from({ length: depth }).reduce((child) => ({ name: 'a', child }), null)
    expect(JSON.stringify(payload(new Folder(nest(150)))).match(/name/g)).toHaveLength(150)
    const cycle = {}
    cycle.child = cycle
    for (const data of [nest(100_000), cycle]) {
      expect(() => new Folder(data)).toThrow('nested more than 200 levels deep')
      expect(() => new Folder().set(data)).toThrow('nested more than 200 levels deep')
    }
  })
})

test('ids may have another name, and 7 is "7"', () => {
  class Country extends Model.define({ name: field.string() }, { idAttribute: 'code' }) {}
  const atlas = new (Model.define({ countries: hasMany(() => Country) }))({
    id: 1,
    countries: [{ code: 7, name: 'A' }],
  })
  atlas.set({ countries: [{ code: '7', name: 'B' }] })
  expect(payload(atlas).countries_attributes).toEqual([{ id: 7, name: 'B' }])
})

test('a cid survives saving, and is not sent', () => {
  const comment = new Comment({ body: 'A' })
  const { cid } = comment
  expect([comment.isNew, JSON.stringify(comment)]).toEqual([true, '{"body":"A"}'])
  comment.markSaved({ id: 3 })
  expect([comment.isNew, comment.id, comment.cid]).toEqual([false, 3, cid])
})
