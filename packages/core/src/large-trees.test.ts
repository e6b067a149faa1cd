import { autorun } from 'mobx'
import { expect, test } from 'vitest'
import { bodies, Comment, comments, Post, payload, postData } from './blog.test.fixture.js'
import { FieldBinding, field, hasMany, Model, onChange } from './index.js'
import { arrivedRows, nodeOf } from './tree/node.js'
import { watch } from './tree/write.js'

// What keeps a large form quick, as far as it can be counted. The benchmark has the times.

/** Returns the names of the readers that have run again since. */
function woken(readers) {
  const names = []
  for (const [name, read] of Object.entries(readers)) {
    autorun(() => {
      read()
      names.push(name)
    })
  }
  names.length = 0
  return names
}

test.each([
  ['an error from the server', (post) => post.setErrors({ 'comments[0].body': ['is taken'] })],
  ['leaving the input', (_, body) => body.touch()],
  ['checking the field', (_, body) => body.validate()],
])('%s wakes the input that it is about, and no other reader of the row', (_, act) => {
  const post = new Post(postData())
  const comment = post.comments.at(0)
  comment.rating = 3
  const [body, rating] = ['body', 'rating'].map((name) => new FieldBinding(comment, name))
  const names = woken({ body: () => body.read(), rating: () => rating.read(), value: () => comment.body })
  act(post, body)
  expect(names).toEqual(['body'])
})

test.each([
  ['swap', 'DBCA'],
  ['move', 'BCDA'],
])('a %s is one change of the list, and wakes no row', (method, order) => {
  const post = new Post(postData({ comments: comments(...'ABCD') }))
  const rows = post.comments.toArray()
  const heard = []
  onChange(post, (changes) => heard.push(...changes.map(({ type }) => type)))
  const names = woken({ list: () => post.comments.length, rows: () => rows.map((row) => row.parentModel) })
  post.comments[method](0, 3)
  expect([bodies(post.comments).join(''), heard, names]).toEqual([order, ['move'], ['list']])
})

test('removing a row that has moved brings no row in, so no watcher walks those removed before it', () => {
  class Lane extends Model.define({ cards: hasMany(() => Comment, { foreignKey: 'lane_id' }) }) {}
  const lanes = [
    { id: 1, cards: comments('A', 'B') },
    { id: 2, cards: [] },
  ]
  const board = new (Model.define({ lanes: hasMany(() => Lane) }))({ id: 1, lanes })
  const arrived = []
  watch(nodeOf(board), { changed: (changes) => arrived.push(changes.flatMap(arrivedRows).length) })
  const [from, to] = board.lanes.map(({ cards }) => cards)
  for (const card of from.toArray()) to.add(card)
  for (const card of to.toArray()) to.remove(card)
  expect(arrived).toEqual([1, 1, 0, 0])
})

test("a row lists its conflicts in the root's order", () => {
  const data = (body) => ({ id: 1, comments: [1, 2, 3, 4, 5].map((id) => ({ id, body, replies: [{ id, body }] })) })
  const post = new Post(data('Old'))
  for (const comment of post.comments)
    comment.set({ body: 'Mine', replies_attributes: [{ id: comment.id, body: 'Mine' }] })
  const comment = post.comments.at(2)
  comment.replies.at(0).merge({ id: 3, body: 'Theirs' })
  post.merge(data('Theirs'))
  const models = [comment.replies.at(0), comment]
  const orderIn = ({ conflicts }) => conflicts.map(({ model }) => models.indexOf(model)).filter((index) => index >= 0)
  expect([orderIn(post), orderIn(comment), comment.conflicts.length]).toEqual([[0, 1], [0, 1], 2])
})

test('a minimum asks rejectIf about no more rows than it needs', async () => {
  let asked = 0
  const rejectIf = ({ body }) => ++asked && !body
  const post = new (Post.define({ comments: hasMany(() => Comment, { min: 2, max: 50, rejectIf }) }))()
  for (let count = 0; count < 50; count++) post.comments.build({ body: 'A' })
  await post.validate()
  asked = 0
  post.title = 'New'
  expect(asked).toBe(2)

  post.comments.build({ body: 'A' })
  expect(post.errors.get('comments')).toEqual(['can have at most 50 items'])
  post.comments.at(7).body = ''
  expect(post.errors.get('comments')).toEqual([])
})

test('rows whose values come in other orders, or in part, are each written with their own', () => {
  class Line extends Model.define({
    sku: field.string(),
    note: field.string({ virtual: true }),
    unitPrice: field.integer(),
  }) {}
  const lines = [
    { id: 1, sku: 'A', note: 'N', unit_price: 5 },
    { id: 2, note: 'N', unit_price: 6, sku: 'B' },
    { id: 3, unit_price: 7 },
    { id: 4, total: 9, sku: 'D' },
  ]
  const order = new (Model.define({ lines: hasMany(() => Line) }))({ id: 1, lines })
  expect(payload(order).lines_attributes).toEqual(lines.map(({ note, total, ...sent }) => sent))
})

test('an input is found by its name, also once a save has changed the list', () => {
  const post = new Post(postData())
  post.comments.remove(post.comments.at(0))
  post.markSaved({ id: 1, comments: comments('A', 'B', 'C').slice(1) })
  const reply = post.comments.at(1).replies.build({ body: 'R' })
  const textAt = (name) => FieldBinding.named(post, name)?.read().text
  const names = [...post.comments, reply].map((row) => new FieldBinding(row, 'body').inputName)
  expect(names.map(textAt)).toEqual(['B', 'C', 'R'])
  expect(['[0][body]', '[x][body]', ''].map((rest) => textAt(`post[comments_attributes]${rest}`))).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})
