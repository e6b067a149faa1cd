import { autorun } from 'mobx'
import { describe, expect, test } from 'vitest'
import { bodies, comments, Post, payload, postData } from './blog.test.fixture.js'
import { createHistory, FieldBinding, field, Model, onChange } from './index.js'

function recorded(data = postData(), options = {}) {
  const post = new Post(data)
  return { post, history: createHistory(post, options) }
}

function stepsIn(history) {
  let steps = 0
  for (; history.canUndo; steps++) history.undo()
  return steps
}

describe('a move or a swap, once the server has changed the list', () => {
  const served = (text) => postData({ comments: [...text].map((body) => ({ id: body.charCodeAt(0), body })) })

  test.each([
    ['move', [3, 0], 'ACDE', 'DACE'],
    ['move', [3, 0], 'ABDE', 'DABE'],
    ['move', [0, 3], 'ABCDXE', 'BCDAXE'],
    ['move', [3, 1], 'AXBCDE', 'ADXBCE'],
    ['move', [3, 0], 'ABCE', 'ABCE'],
    ['move', [3, 4], 'ADE', 'AED'],
    ['swap', [1, 3], 'XABDE', 'XADBE'],
    ['swap', [1, 3], 'ABCE', 'ACBE'],
    ['swap', [1, 2], 'BCDE', 'CBDE'],
  ])('%s(%j) is undone to %s, and redone to %s', (method, indexes, theirs, redone) => {
    const { post, history } = recorded(served('ABCDE'))
    post.comments[method](...indexes)
    post.merge(served(theirs))
    history.undo()
    expect([bodies(post.comments).join(''), post.isDirty]).toEqual([theirs, false])
    history.redo()
    expect(bodies(post.comments).join('')).toBe(redone)
  })
})

describe('steps', () => {
  test('cover values, adds, removals, moves and has-ones, at any depth', () => {
    const { post, history } = recorded(postData({ cover: { id: 3, caption: 'Old' } }))
    const edits = [
      () => post.comments.at(0).replies.build({ body: 'R' }),
      () => post.comments.at(0).replies.at(0).set('body', 'S'),
      () => post.comments.move(0, 2),
      () => post.comments.remove(post.comments.at(1)),
      () => post.set('cover', { caption: 'New' }),
      () => post.set('cover', null),
      () => post.undo(),
    ]
    const state = () => [post.toJSON(), payload(post), post.isDirty]
    const states = [state(), ...edits.map((edit) => [edit(), state()][1])]
    for (const expected of states.slice(0, -1).reverse()) expect([history.undo(), state()][1]).toEqual(expected)
    for (const expected of states.slice(1)) expect([history.redo(), state()][1]).toEqual(expected)
    expect(history.canRedo).toBe(false)
  })

  test('join typing in one field, until it is left or another is edited', () => {
    const { post, history } = recorded()
    const title = new FieldBinding(post, 'title')
    for (const text of ['a', 'ab', 'abc']) title.set(text)
    title.touch()
    for (const text of ['abcd', 'abcde']) title.set(text)
    post.comments.at(0).body = 'X'
    title.set('last')
    const titles = [1, 2, 3, 4].map(() => [history.undo(), post.title][1])
    expect(titles).toEqual(['abcde', 'abcde', 'abc', 'Hello'])
  })

  test('do not join the ticks of a box', () => {
    const task = new (Model.define({ done: field.boolean() }))({ done: false })
    const history = createHistory(task)
    task.done = true
    task.done = false
    expect(stepsIn(history)).toBe(2)
  })

  test('take a transaction as one, and a failed one as none', () => {
    const { post, history } = recorded()
    post.transaction(() => {
      post.title = 'New'
      post.comments.clear()
    })
    expect(() => post.set({ title: 'Newer', comments: 'none' })).toThrow()
    expect([stepsIn(history), post.isDirty]).toEqual([1, false])
  })

  test('are bounded', () => {
    const { post, history } = recorded(postData(), { limit: 2 })
    for (const body of 'DEF') post.comments.build({ body })
    expect([stepsIn(history), bodies(post.comments)]).toEqual([2, ['A', 'B', 'C', 'D']])
    expect(() => createHistory(post, { limit: 0 })).toThrow('at least 1')
  })

  test('are observable, and end with dispose', () => {
    const { post, history } = recorded()
    const seen = []
    const stop = autorun(() => seen.push(`${history.canUndo} ${history.canRedo}`))
    post.title = 'a'
    history.undo()
    post.title = 'b'
    history.dispose()
    post.title = 'c'
    stop()
    expect(seen).toEqual(['false false', 'true false', 'false true', 'true false', 'false false'])
  })
})

describe('across a save', () => {
  test('undoing a saved removal gives a new row', () => {
    const { post, history } = recorded()
    post.comments.remove(post.comments.at(2))
    post.markSaved(postData({ comments: comments('A', 'B') }))
    history.undo()
    expect(payload(post).comments_attributes).toEqual([...comments('A', 'B'), { body: 'C' }])
  })

  test('undoing a saved addition gives a removal', () => {
    const { post, history } = recorded()
    post.comments.build({ body: 'D' })
    post.markSaved(postData({ comments: comments('A', 'B', 'C', 'D') }))
    history.undo()
    expect(payload(post).comments_attributes.at(-1)).toEqual({ id: 4, body: 'D', _destroy: true })
    history.redo()
    expect(post.isDirty).toBe(false)
  })

  test('undoing the first assignment of a relation leaves nothing that a save cannot clean', () => {
    const { post, history } = recorded()
    post.cover = null
    post.markSaved(postData())
    history.undo()
    expect(post.isDirty).toBe(false)
  })

  test('what the server sent is no step, and stays through an undo', () => {
    const { post, history } = recorded()
    post.comments.remove(post.comments.at(1))
    post.merge(postData({ title: 'Theirs', comments: [{ id: 9, body: 'Z' }, ...comments('A', 'B', 'C')] }))
    expect([stepsIn(history), post.title]).toEqual([1, 'Theirs'])
    expect(bodies(post.comments).sort()).toEqual(['A', 'B', 'C', 'Z'])
  })
})

test('onChange tells edits, history and the server apart', () => {
  const { post, history } = recorded()
  const heard = []
  onChange(post, (changes, source) => heard.push([source, changes.map(({ type }) => type).join()]))
  post.comments.swap(0, 1)
  history.undo()
  post.merge(postData({ comments: comments('A', 'B') }))
  expect(heard).toEqual([
    ['edit', 'move'],
    ['history', 'move'],
    ['server', 'remove'],
  ])
})
