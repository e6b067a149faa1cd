import { describe, expect, test } from 'vitest'
import { bodies, comments, errorList, Post, payload, postData, withEdits } from '../blog.test.fixture.js'
import { createHistory, field, Model, restoreDraft, serializeDraft } from '../index.js'

const loaded = postData({ author: { id: 9, name: 'Ann' }, tags: [{ id: 1 }], cover: { id: 3, caption: 'Old' } })

// What a release has stored. It must open in every later one: add a new text for a new format, and keep this one.
const FORMAT_1 = `{"nestform":1,"name":"post","record":{"base":{"title":"Hello"},"id":1,"edits":{"title":{"value":"Draft"}},"lists":{
  "author":{"records":[{"base":{"name":"Ann"},"id":9,"edits":{"name":{"value":"Anne"}}}],"base":[0],"rows":[0]},
  "cover":{"records":[{"base":{"caption":"Old"},"id":3}],"base":[0],"rows":[]},
  "tags":{"records":[{"base":{},"id":1},{"base":{},"id":2}],"base":[0],"rows":[1]},
  "comments":{"records":[{"base":{"body":"A"},"id":1},{"base":{"body":"B"},"id":2,"edits":{"rating":{"input":"12abc"}}},{"base":{"body":"C"},"id":3},{"base":{"body":"N"},"lists":{
  "replies":{"records":[{"base":{"body":"R"}}],"base":[0],"rows":[0]}}}],
  "base":[0,1,2],"rows":[3,1,2]}}}}`

function edited() {
  const post = new Post(loaded)
  post.set({ title: 'Draft', cover: null, tags: [2] })
  post.author.name = 'Anne'
  post.comments.remove(post.comments.at(0))
  post.comments.at(0).rating = '12abc'
  post.comments.insert(0, { body: 'N', replies: [{ body: 'R' }] })
  return post
}

function restored(draft, data = loaded) {
  const post = new Post(data)
  restoreDraft(post, draft)
  return post
}

test('a draft of format 1 opens whole', () => {
  const post = restored(FORMAT_1)
  expect([payload(post), post.toJSON()]).toEqual([payload(edited()), edited().toJSON()])
  expect([post.comments.get(2).beforeTypeCast('rating'), post.conflicts]).toEqual(['12abc', []])
  expect(errorList(post)).toEqual(['comments[1].rating is not a number'])
})

test('drafts are written in format 2, which only adds to format 1', () => {
  expect(JSON.parse(JSON.stringify(serializeDraft(edited())))).toEqual({ ...JSON.parse(FORMAT_1), nestform: 2 })
})

test('a draft is one history step, and restoring it twice doubles nothing', () => {
  const post = new Post(loaded)
  const history = createHistory(post)
  restoreDraft(post, `\ufeff${FORMAT_1}\r\n`)
  history.undo()
  expect(post.isDirty).toBe(false)
  for (const _ of [1, 2]) restoreDraft(post, FORMAT_1)
  expect(bodies(post.comments)).toEqual(['N', 'B', 'C'])
})

test("a new record's draft has its first values, and its defaults as they were drawn", () => {
  let drawn = 0
  const Order = Model.define({ token: field.integer({ default: () => ++drawn }), title: field.string() })
  const draft = serializeDraft(new Order({ title: 'Copy' }))
  const reopened = new Order()
  restoreDraft(reopened, draft)
  expect(reopened.toJSON()).toEqual({ token: 1, title: 'Copy' })
})

test('a draft of format 1 may say that a row was on its way', () => {
  const records = [{ sent: true, base: { body: 'Hel' }, edits: { body: { value: 'Hello' } } }]
  const draft = { nestform: 1, record: { id: 1, base: {}, lists: { comments: { records, base: [], rows: [0] } } } }
  expect(restored(draft, { id: 1, comments: comments('Hel') }).comments.toJSON()).toEqual(comments('Hello'))
})

test('a draft holds neither files nor sensitive fields', () => {
  const user = new (Model.define({ password: field.string({ sensitive: true }), photo: field.file() }))({ id: 1 })
  user.set({ password: 'secret', photo: new File([''], 'me.png') })
  expect(serializeDraft(user)).toEqual({ nestform: 2, record: { id: 1, base: {} } })
})

describe('over newer server data', () => {
  test('a draft is merged, with conflicts', () => {
    const newer = { ...loaded, title: 'Theirs', comments: [comments('A', 'B', 'C2')[2], { id: 4, body: 'D' }] }
    const post = restored(FORMAT_1, newer)
    expect([post.title, bodies(post.comments)]).toEqual(['Draft', ['N', 'B', 'C2', 'D']])
    expect(post.conflicts.map(({ field, theirs }) => [field, theirs])).toEqual([
      ['title', 'Theirs'],
      [null, null],
    ])
  })

  test('what was typed into a row during its creation is put on the saved row', () => {
    const post = new Post(postData())
    const row = post.comments.build({ body: 'Hel' })
    post.beginSave()
    row.set({ body: 'Hello', replies: [{ body: 'R' }] })
    const reopened = restored(serializeDraft(post), postData({ comments: comments('A', 'B', 'C', 'Hel') }))
    expect(payload(reopened).comments_attributes.slice(3)).toEqual([
      { id: 4, body: 'Hello', replies_attributes: [{ body: 'R' }] },
    ])
  })

  test("a new row is not taken for someone else's that lacks its rows", () => {
    const post = new Post(postData())
    post.comments.build({ body: 'D', replies: [{ body: 'R' }] })
    const reopened = restored(serializeDraft(post), postData({ comments: comments('A', 'B', 'C', 'D') }))
    expect(payload(reopened).comments_attributes.at(4)).toEqual({ body: 'D', replies_attributes: [{ body: 'R' }] })
  })

  test('a row that was on its way is a conflict beside a similar one', () => {
    const post = new Post(postData())
    post.comments.build({ body: 'I do not agree' })
    post.beginSave()
    const reopened = restored(serializeDraft(post), postData({ comments: comments('A', 'B', 'C', 'I agree') }))
    expect([reopened.comments.length, reopened.conflicts]).toMatchObject([5, [{ mine: { body: 'I do not agree' } }]])
  })

  test('a removal holds though the list is not loaded', () => {
    const reopened = restored(FORMAT_1, { id: 1 })
    expect(reopened.comments.removed.map((row) => row.id)).toEqual([1])
  })

  test('a row that was being saved as the page closed is not doubled', () => {
    const post = new Post(postData())
    post.comments.build({ body: 'D' })
    const reopened = restored(serializeDraft(post), postData({ comments: comments('A', 'B', 'C', 'D') }))
    expect([reopened.comments.length, reopened.isDirty]).toEqual([4, false])
  })
})

test.each([
  ['truncated', FORMAT_1.slice(0, -9), 'damaged'],
  ['missing', null, 'damaged'],
  ['without a version', '{"record":{}}', 'damaged'],
  ['with a row that is not there', FORMAT_1.replace(/"rows": ?\[3, ?1/, '"rows":[9,1'), 'damaged'],
  ['with __proto__ for a field', FORMAT_1.replace('"title"', '"__proto__"'), 'damaged'],
  ['with a field that is gone', FORMAT_1.replaceAll('"rating"', '"stars"'), 'holds stars'],
  ['of a newer format', { ...JSON.parse(FORMAT_1), nestform: 3 }, 'format 3, from a newer nestform'],
  ['of another record', serializeDraft(new Post({ id: 2 })), 'another record'],
])('a draft that is %s is refused, and changes nothing', (_, draft, message) => {
  const post = new Post(loaded)
  expect(() => restoreDraft(post, draft)).toThrow(message)
  expect([post.toJSON(), post.isDirty]).toEqual([loaded, false])
})

test("a page's own first values outrank those of a new record's draft, and its edits do not", () => {
  const Task = Model.define({ title: field.string(), projectId: field.integer(), kind: field.string() })
  const draft = serializeDraft(withEdits(new Task({ project_id: 1, kind: 'bug' }), { title: 'Typed' }))
  const task = new Task({ project_id: 2, title: 'Untitled', kind: null })
  restoreDraft(task, draft)
  expect(task.toJSON()).toEqual({ title: 'Typed', project_id: 2, kind: 'bug' })
})

test("a default does not outrank a draft's first value, and the page's own value does", () => {
  const Task = Model.define({ title: field.string(), scope: field.string({ default: 'all' }) })
  const draft = serializeDraft(withEdits(new Task({ scope: 'mine' }), { title: 'Typed' }))
  const tasks = [new Task(), new Task({ scope: 'team' })]
  for (const task of tasks) restoreDraft(task, draft)
  expect(tasks.map(({ scope }) => scope)).toEqual(['mine', 'team'])
})

test('the draft of a duplicate keeps its links', () => {
  const post = new Post()
  restoreDraft(post, serializeDraft(withEdits(new Post(loaded).duplicate(), { title: 'Copy' })))
  expect(payload(post)).toMatchObject({ title: 'Copy', author_id: 9, tag_ids: [1] })
})
