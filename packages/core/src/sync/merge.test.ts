import { autorun } from 'mobx'
import { describe, expect, test } from 'vitest'
import { bodies, comments, Post, payload, postData } from '../blog.test.fixture.js'

describe('merge', () => {
  test('takes what only the server changed, on the same rows, and keeps every edit', () => {
    const post = new Post(postData())
    const [a, b] = post.comments
    a.rating = 5
    post.comments.remove(b)
    post.comments.build({ body: 'Mine' })
    post.merge(postData({ title: 'Theirs', comments: [...comments('A2', 'B'), { id: '4', body: 'D' }] }))
    expect([post.title, bodies(post.comments), post.conflicts]).toEqual(['Theirs', ['A2', 'D', 'Mine'], []])
    expect([post.comments.at(0) === a, a.rating, post.comments.removed]).toEqual([true, 5, [b]])
    post.undo()
    expect(bodies(post.comments)).toEqual(['A2', 'B', 'D'])
  })

  test('leaves alone what a partial response left out', () => {
    const post = new Post(postData())
    post.merge({ id: 1 })
    expect(post.toJSON()).toEqual(postData())
  })

  test('ignores a response that is older by its lock_version', () => {
    const post = new Post(postData({ lock_version: 3 }))
    post.merge(postData({ title: 'Old', lock_version: 2 }))
    expect(post.title).toBe('Hello')
  })

  test('changes nothing when the data is wrong', () => {
    const post = new Post(postData())
    expect(() => post.merge({ id: 1, title: 'New', comments: [{ id: 1 }, { id: '1' }] })).toThrow('two rows with id 1')
    expect(() => post.merge({ id: 2, title: 'New' })).toThrow('another record')
    expect(post.toJSON()).toEqual(postData())
  })
})

describe('a value that both sides changed', () => {
  function contested(theirs = 'Theirs') {
    const post = new Post(postData())
    post.comments.at(0).body = 'Mine'
    post.merge(postData({ comments: comments(theirs, 'B', 'C') }))
    return post
  }

  test.each([
    ['mine', 'Mine', true],
    ['theirs', 'Theirs', false],
  ])('is a conflict, which resolves to %s', (side, body, isDirty) => {
    const post = contested()
    const row = post.comments.at(0)
    const counts = []
    const stop = autorun(() => counts.push(post.conflicts.length))
    expect(post.conflicts).toMatchObject([{ model: row, field: 'body', base: 'A', mine: 'Mine', theirs: 'Theirs' }])
    post.conflicts[0].resolve(side)
    stop()
    expect([row.body, post.isDirty, counts]).toEqual([body, isDirty, [1, 0]])
  })

  test('is no conflict when they agree', () => {
    expect(contested('Mine')).toMatchObject({ conflicts: [], isDirty: false })
  })

  test('stops being one when the edit is undone', () => {
    const post = contested()
    post.undo()
    post.comments.at(0).body = 'Mine'
    expect(post.conflicts).toEqual([])
  })
})

test.each([
  ['mine', [...comments('A', 'B'), { body: 'Mine' }]],
  ['theirs', comments('A', 'B')],
])('a row that was edited here and deleted there is a conflict, which resolves to %s', (side, sent) => {
  const post = new Post(postData())
  post.comments.at(2).body = 'Mine'
  post.merge(postData({ comments: comments('A', 'B') }))
  expect(post.conflicts).toMatchObject([{ field: null, mine: { body: 'Mine' }, theirs: null }])
  post.conflicts[0].resolve(side)
  expect([payload(post).comments_attributes, post.conflicts]).toEqual([sent, []])
})

test('a has-one that both sides chose is a conflict', () => {
  const post = new Post({ id: 1, author: { id: 1 } })
  post.set('author', { id: 2 })
  post.merge({ id: 1, author: { id: 3 } })
  expect(post.conflicts).toMatchObject([{ field: 'author', base: { id: 1 }, mine: { id: 2 }, theirs: { id: 3 } }])
  post.conflicts[0].resolve('theirs')
  expect([post.author.id, post.isDirty]).toEqual([3, false])
})
