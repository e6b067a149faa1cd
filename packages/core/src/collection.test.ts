import { describe, expect, test } from 'vitest'
import { bodies, Comment, Person, Post, payload, postData } from './blog.test.fixture.js'
import { field } from './index.js'

const setUp = () => {
  const post = new Post(postData())
  return { post, list: post.comments, sent: () => payload(post).comments_attributes }
}

test('reads like an array', () => {
  const { post, list } = setUp()
  expect([list.length, list.at(-1).body, list.get('2').body, list.get(9), list.indexOf(list.at(1))]).toEqual([
    3,
    'C',
    'B',
    undefined,
    1,
  ])
  expect([bodies([...list]), bodies(list.filter((row) => row.id > 1)), list.find((row) => row.id > 1).id]).toEqual([
    ['A', 'B', 'C'],
    ['B', 'C'],
    2,
  ])
  expect(list.at(0).parentModel).toBe(post)
  expect(JSON.parse(JSON.stringify(list))).toEqual(postData().comments)
})

test('inserts, moves and swaps', () => {
  const { list } = setUp()
  list.insert(1, { body: 'N' })
  list.move(0, 3)
  list.swap(0, 1)
  list.add(new Comment({ body: 'M' }))
  expect(bodies(list)).toEqual(['B', 'N', 'C', 'A', 'M'])
})

test('sends saved rows in the order of the server, and then new rows in screen order', () => {
  const { list, sent } = setUp()
  list.insert(0, { body: 'N' })
  list.insert(0, { body: 'M' })
  list.move(4, 0)
  list.remove(list.get(2))
  expect(sent()).toEqual([
    { id: 1, body: 'A' },
    { id: 2, body: 'B', _destroy: true },
    { id: 3, body: 'C' },
    { body: 'M' },
    { body: 'N' },
  ])
})

describe('a removed row', () => {
  test('waits in removed if it was saved, and leaves no trace if it was new', () => {
    const { list, sent } = setUp()
    list.build({ body: 'N' })
    list.clear()
    expect([list.length, bodies(list.removed), sent().map((row) => row._destroy)]).toEqual([
      0,
      ['A', 'B', 'C'],
      [true, true, true],
    ])
  })

  test('comes back to its place by restore, and to the end by add', () => {
    const { post, list, sent } = setUp()
    const row = list.at(1)
    list.remove(row)
    list.remove(row)
    list.restore(row)
    expect(post.isDirty).toBe(false)
    list.remove(row)
    list.add(row)
    expect([bodies(list), list.removed, sent()]).toEqual([['A', 'C', 'B'], [], postData().comments])
  })

  test('may arrive with its flag set', () => {
    const post = new Post({ id: 1, comments: [{ id: 1, _destroy: '1' }, { id: 2, _destroy: '0' }, { _destroy: true }] })
    expect(payload(post).comments_attributes).toEqual([{ id: 1, _destroy: true }, { id: 2 }])
  })
})

describe('set', () => {
  test('matches a list by id, and removes the rows that are left out', () => {
    const { post, list } = setUp()
    const third = list.at(2)
    post.set({ comments: [{ id: '3', body: 'c' }, { body: 'N' }] })
    expect([bodies(list), bodies(list.removed)]).toEqual([
      ['c', 'N'],
      ['A', 'B'],
    ])
    expect(list.at(0)).toBe(third)
  })

  test.each([(rows) => rows, (rows) => ({ ...rows })])("applies nested attributes by Rails' rules: %#", (shape) => {
    const { post, list } = setUp()
    post.set({
      comments_attributes: shape([
        { id: 1, _destroy: '1' },
        { id: '3', body: 'c' },
        { body: 'N' },
        { body: 'X', _destroy: true },
      ]),
    })
    expect([bodies(list), bodies(list.removed)]).toEqual([['B', 'c', 'N'], ['A']])
  })

  test('refuses nested attributes with an unknown id', () => {
    const { post } = setUp()
    expect(() => post.set({ comments_attributes: [{ id: 1, body: 'a' }, { id: 12 }] })).toThrow(
      'Post.comments has no row with id 12',
    )
    const below = { comments_attributes: [{ replies_attributes: [{ id: 3 }] }] }
    expect(() => post.set(below)).toThrow('Post.comments.replies has no row with id 3')
    expect(post.isDirty).toBe(false)
  })
})

test('a row may be an instance of a subclass, and gets its id and values like any other', () => {
  class Pinned extends Comment.define({ pinnedOn: field.date() }) {}
  const post = new Post({ id: 1, comments: [] })
  const row = post.comments.add(new Pinned({ body: 'N' }))
  post.markSaved({ id: 1, comments: [{ id: 7, body: 'N', pinned_on: '2026-03-04' }] })
  expect([post.comments.length, row.id, row.pinnedOn]).toEqual([1, 7, '2026-03-04'])
})

test('a new row can move to another parent, and a saved one cannot', () => {
  const [one, other] = [setUp(), setUp()]
  other.list.add(one.list.build({ body: 'N' }))
  expect([one.post.isDirty, other.list.length]).toEqual([false, 4])
  const empty = new Post({ id: 2, comments: [] })
  expect(() => empty.comments.add(one.list.at(0))).toThrow('foreignKey')
  empty.comments.add(one.list.at(0).duplicate())
  expect(payload(empty).comments_attributes).toEqual([{ body: 'A' }])
})

test('a list that was not loaded is not sent, but for the rows added to it', () => {
  const post = new Post({ id: 1 })
  expect([post.comments.isLoaded, new Post().comments.isLoaded, payload(post)]).toEqual([false, true, { id: 1 }])
  post.comments.build({ body: 'N' })
  expect(payload(post)).toEqual({ id: 1, comments_attributes: [{ body: 'N' }] })
})

test.each([
  [(list) => list.move(0, 3), 'Post.comments has 3 rows, so index 3 is out of range'],
  [(list) => list.insert(-1, {}), 'index -1 is out of range'],
  [(list) => list.remove(new Comment()), 'that is not a row of Post.comments'],
  [(list) => list.add(new Person()), 'Post.comments holds Comment, not Person'],
  [(list) => list.build({ id: 1 }), 'build() makes a new row'],
  [(list) => list.build({ bdy: 'a' }), 'has no field bdy'],
  [(list) => list.replace([list.at(0), list.at(0)]), 'has two rows with id 1'],
])('refuses a wrong call, and changes nothing: %#', (call, message) => {
  const { post, list } = setUp()
  expect(() => call(list)).toThrow(message)
  expect(post.isDirty).toBe(false)
})
