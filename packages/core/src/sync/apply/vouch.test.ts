import { describe, expect, test } from 'vitest'
import { bodies, comments, Post, postData } from '../../blog.test.fixture.js'
import { syncAdapterOf } from '../../index.js'

function load(data = postData()) {
  const post = new Post(data)
  return { post, adapter: syncAdapterOf(post), rows: post.comments.toArray() }
}

describe('confirmValues', () => {
  test('shows the values, and leaves nothing to save', () => {
    const { post, adapter } = load()
    adapter.confirmValues({ title: 'Stored' })
    expect([post.title, post.isDirty]).toEqual(['Stored', false])
  })

  test('keeps what was typed, and ends its conflict for good', () => {
    const { post, adapter } = load()
    post.title = 'Typed'
    post.merge({ title: 'Theirs' })
    adapter.confirmValues({ title: 'Stored' })
    expect([post.changes, post.conflicts]).toEqual([{ title: ['Stored', 'Typed'] }, []])
  })

  test("gives a new row its id, and puts it in its parent's baseline", () => {
    const { post } = load()
    const row = post.comments.build({ body: 'D' })
    syncAdapterOf(row).confirmValues({ id: 4 })
    expect([row.id, post.comments.isDirty]).toEqual([4, false])
  })

  test('refuses another id, and ignores an older lock_version', () => {
    const { post, adapter } = load(postData({ lock_version: 3 }))
    expect(() => adapter.confirmValues({ id: 2 })).toThrow('has id 1')
    adapter.confirmValues({ lock_version: 2 })
    expect(post.toJSON().lock_version).toBe(3)
  })
})

describe('confirmRows', () => {
  test('reorders a list that has no edits', () => {
    const { post, adapter, rows } = load()
    adapter.confirmRows('comments', rows.toReversed())
    expect([bodies(post.comments), post.isDirty]).toEqual([['C', 'B', 'A'], false])
  })

  test('keeps new rows, removals and typed text, and forgets the rows that it does not name', () => {
    const { post, adapter, rows } = load()
    const [a, b, c] = rows
    a.body = 'Typed'
    post.comments.remove(b)
    post.comments.remove(c)
    post.comments.build({ body: 'D' })
    adapter.confirmRows('comments', [a, b])
    expect([bodies(post.comments), post.comments.removed, a.isDirty, c.isNew]).toEqual([
      ['Typed', 'D'],
      [b],
      true,
      true,
    ])
  })

  test('does not let a row that awaits its id be sent again', () => {
    const { post, adapter, rows } = load()
    post.comments.build({ body: 'D' })
    post.beginSave().succeed()
    adapter.confirmRows('comments', rows)
    expect(() => post.beginSave()).toThrow('would double it')
  })
})

describe('forgetRemoved', () => {
  test('ends the given removals, or all', () => {
    const { post, adapter, rows } = load()
    const [a, b, c] = rows
    post.comments.remove(a)
    post.comments.remove(b)
    adapter.forgetRemoved('comments', [a, c])
    expect([post.comments.removed, a.isNew, c.isNew]).toEqual([[b], true, false])
    adapter.forgetRemoved('comments')
    expect([bodies(post.comments), post.isDirty]).toEqual([['C'], false])
  })

  test('names a relation that does not exist', () => {
    expect(() => load().adapter.forgetRemoved('notes')).toThrow('has no relation notes')
  })
})

describe('confirmScreen', () => {
  test('confirms every edit but a new row', () => {
    const { post, adapter, rows } = load()
    post.title = 'Hi'
    rows[0].body = 'Typed'
    post.comments.remove(rows[1])
    post.comments.build({ body: 'D' })
    adapter.confirmScreen()
    post.undo()
    expect([post.title, bodies(post.comments), post.isDirty]).toEqual(['Hi', ['Typed', 'C'], false])
  })

  test('ends the doubt about a lost save', () => {
    const { post, adapter } = load()
    post.title = 'Hi'
    post.beginSave().cancel()
    adapter.confirmScreen()
    expect(post.isDirty).toBe(false)
  })

  test('leaves a lost save that has created rows to be settled', () => {
    const { post, adapter } = load()
    const row = post.comments.build({ body: 'D' })
    post.beginSave().cancel()
    adapter.confirmScreen()
    adapter.receive(postData({ comments: comments('A', 'B', 'C', 'D') }), 'whole')
    expect([row.id, post.comments.length]).toEqual([4, 4])
  })
})
