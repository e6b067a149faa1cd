import { describe, expect, test } from 'vitest'
import { bodies, comments, payload, postData } from '../blog.test.fixture.js'
import { restoreDraft, serializeDraft } from '../index.js'
import { onGem, reply, replyAsGem, requests, saveWith } from './gem.test.fixture.js'

const withReply = (body = 'R') => [{ id: 1, body: 'A', replies: [{ id: 5, body }] }]
const checked = (more = {}) => onGem(postData(more), { detectConflicts: true })
const conflicts = (post) => post.conflicts.map(({ kind, field }) => [kind, field])

test('nothing is added to a class that does not ask', () => {
  const { post } = onGem()
  post.title = 'Mine'
  expect(payload(post)).toEqual({ id: 1, title: 'Mine' })
})

test('each change of a saved row goes with the value that it started from', () => {
  const { post } = checked({ author: { id: 3 }, tags: [{ id: 4 }], cover: null })
  post.set({ title: 'Mine', author: { id: 8 }, tags: [], cover: { caption: 'New' } })
  post.comments.at(1).body = 'Edited'
  const { _was, comments_attributes, cover_attributes } = payload(post)
  expect(_was).toEqual({ title: 'Hello', author_id: 3, tag_ids: [4], cover_attributes: [] })
  expect([comments_attributes, cover_attributes._was]).toEqual([
    [{ id: 2, body: 'Edited', _was: { body: 'B' } }],
    undefined,
  ])
})

test('a removed row goes with all that it had, and its rows', () => {
  const { post } = checked({ comments: withReply() })
  post.comments.at(0).body = 'Typed, then removed'
  post.comments.clear()
  expect(payload(post).comments_attributes[0]._was).toEqual({
    id: 1,
    body: 'A',
    replies_attributes: [{ id: 5, body: 'R' }],
  })
})

test('form data has them as JSON, and a file as its signed id', () => {
  const { post } = checked({
    cover: { id: 9, caption: null, image: '/rails/active_storage/blobs/redirect/abc--1/a.png' },
  })
  post.cover.set({ caption: 'Mine', image: new File(['x'], 'x.png') })
  expect(JSON.parse(post.toFormData().get('post[cover_attributes][_was]'))).toEqual({
    caption: null,
    image: ['abc--1'],
  })
})

test('a refused save is asked about, since a copy of it passes once the value is changed back', async () => {
  const { post, calls } = checked()
  post.title = 'Mine'
  const row = post.comments.build({ body: 'D' })
  const { _key } = payload(post).comments_attributes[0]
  const error = await saveWith(post, calls, [{ error: 'nestform: someone else has changed this Post.' }, 409])
  const record = postData({ title: 'Mine', comments: comments('A', 'B', 'C', 'D'), _keys: [{ _key, id: 4 }] })
  await saveWith(post, calls, [{ outcome: 'arrived', record }], [record])
  expect([error.kind, error.mayBeSaved, requests(calls)]).toEqual(['conflict', false, ['PATCH', 'settle', 'PATCH']])
  expect([row.id, calls.at(-1).body.post]).toEqual([4, { id: 1 }])
})

describe('the answer to a save', () => {
  test("has a conflict where the person has typed meanwhile over a colleague's earlier value", async () => {
    const { post, calls } = checked({ cover: null })
    post.comments.at(0).body = 'Sent'
    post.save()
    post.set({ title: 'Typed', cover: { caption: 'Mine' } })
    post.comments.at(0).body = 'Sent, typing on'
    await replyAsGem(
      calls,
      'own',
      postData({ title: 'hello', cover: { id: 9 }, comments: comments('Rewritten', 'B', 'C') }),
    )
    expect(conflicts(post)).toEqual([
      ['changed', 'title'],
      ['changed', 'cover'],
    ])
  })

  test("that does not say whose it is may be a colleague's, unless it is only tidied", async () => {
    const { post, calls } = checked()
    post.title = 'Sent'
    post.comments.at(0).body = ' Sent '
    post.save()
    post.title = post.comments.at(0).body = 'Typing on'
    await reply(calls, postData({ title: 'Theirs', comments: comments('Sent', 'B', 'C'), _keys: [] }))
    expect(conflicts(post)).toEqual([['changed', 'title']])
  })
})

describe('a removed row that someone has changed', () => {
  function removed() {
    const { post } = checked({ comments: withReply() })
    post.comments.clear()
    return post
  }

  test.each([
    ['a value', [{ ...withReply()[0], body: 'Theirs' }]],
    ["a row's value", withReply('Theirs')],
    ['a new row', [{ id: 1, body: 'A', replies: [{ id: 5, body: 'R' }, { id: 6 }] }]],
  ])('is a conflict, for %s', (_, comments) => {
    const post = removed()
    post.merge(postData({ comments }))
    expect(post.conflicts).toMatchObject([{ kind: 'changed', field: null, mine: null, theirs: comments[0] }])
  })

  test('is none if only a row of it is gone', () => {
    const post = removed()
    post.merge(postData({ comments: [{ id: 1, body: 'A', replies: [] }] }))
    expect(post.conflicts).toEqual([])
  })

  test.each([
    ['theirs', ['A']],
    ['mine', []],
  ])('is resolved as %s, also from a draft', (side, rows) => {
    const first = removed()
    const theirs = { comments: withReply('Theirs') }
    first.merge(postData(theirs))
    const { post } = checked(theirs)
    restoreDraft(post, JSON.stringify(serializeDraft(first)))
    expect(conflicts(post)).toEqual([['changed', null]])
    post.conflicts[0].resolve(side)
    expect([bodies(post.comments), post.conflicts]).toEqual([rows, []])
  })
})
