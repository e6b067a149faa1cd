import { describe, expect, test } from 'vitest'
import { caught, comments, connectedPost, json, Post, postData, tick } from './blog.test.fixture.js'
import { onGem, reply, requests } from './gem/gem.test.fixture.js'
import { discardEdits } from './index.js'

const saved = postData({ title: 'New', comments: comments('A', 'B', 'C', 'D') })
const lost = (call) => call.fail(new TypeError('lost'))

async function afterFailure(end, { post, calls } = connectedPost()) {
  post.title = 'New'
  post.comments.build({ body: 'D' })
  await caught(Promise.all([post.save(), end(calls[0])]))
  return { post, calls, discarding: caught(discardEdits(post)) }
}

describe('after a failed save, it ends on what the server has', () => {
  test.each([
    ['a lost save that has arrived', lost, saved],
    ['a lost save that has not', lost, postData()],
    ['a time-out that has arrived', (call) => call.answer(json({}, 504)), saved],
    ['a time-out that has not', (call) => call.answer(json({}, 504)), postData()],
    ['a 409', (call) => call.answer(json({}, 409)), postData({ title: 'Theirs' })],
    ['a 404 for a row', (call) => call.answer(json({}, 404)), postData({ comments: comments('A') })],
  ])('%s', async (_, end, record) => {
    const { post, calls, discarding } = await afterFailure(end)
    expect(post.title).toBe('Hello')
    await reply(calls, record)
    expect([await discarding, post.toJSON(), post.isDirty, post.conflicts]).toEqual([undefined, record, false, []])
  })

  test('a lost row that the server has rewritten', async () => {
    const { post, calls, discarding } = await afterFailure(lost)
    await reply(calls, postData({ comments: comments('A', 'B', 'C', '***') }))
    await discarding
    expect([post.comments.length, post.isDirty, post.conflicts]).toEqual([4, false, []])
  })

  test('a save that is lost after the call', async () => {
    const { post, calls } = connectedPost()
    post.title = 'New'
    const [saving, discarding] = [caught(post.save()), discardEdits(post)]
    await tick(lost(calls[0]))
    await Promise.all([saving, discarding, reply(calls, saved)])
    expect([post.title, post.isDirty]).toEqual(['New', false])
  })

  test('a lost create that the gem has saved', async () => {
    const { post, calls } = onGem({})
    post.title = 'New'
    await caught(Promise.all([post.save(), lost(calls[0])]))
    const discarding = discardEdits(post)
    await reply(calls, { outcome: 'arrived', record: { id: 1, _keys: [] } })
    await reply(calls, { id: 1, title: 'New' })
    await discarding
    expect([requests(calls), post.id, post.title, post.isDirty]).toEqual([['POST', 'settle', 'GET'], 1, 'New', false])
  })
})

test('it keeps what is typed while it asks', async () => {
  const { post, calls, discarding } = await afterFailure(lost)
  post.comments.at(0).body = 'Typed'
  await reply(calls, saved)
  await discarding
  expect(post.comments.at(0).body).toBe('Typed')
})

test('it rejects while the server is away, and can be called again', async () => {
  const { post, calls, discarding } = await afterFailure(lost)
  await tick(lost(calls[1]))
  expect([(await discarding).kind, post.isDirty]).toEqual(['network', true])
  await Promise.all([discardEdits(post), reply(calls, saved)])
  expect([post.title, post.isDirty]).toEqual(['New', false])
})

test.each([
  ['is new', {}],
  ['has no url', postData()],
])('a record that %s is clean, as there is nothing to ask', async (_, data) => {
  const post = new (Post.define({}, { url: null }))(data)
  post.title = 'New'
  post.beginSave().cancel()
  await discardEdits(post)
  expect([post.title, post.isDirty]).toEqual([data.title ?? null, false])
})

test('it makes no request after a refusal', async () => {
  const { post, calls, discarding } = await afterFailure((call) => call.answer(json({ title: ['is bad'] }, 422)))
  await discarding
  expect([calls.length, post.isDirty, post.errors.all]).toEqual([1, false, []])
})
