import { expect, test } from 'vitest'
import {
  bodies,
  Comment,
  caught,
  comments,
  connectedPost,
  json,
  newRows,
  postData,
  tick,
  waitingServer,
} from '../blog.test.fixture.js'
import { field, hasMany, Model } from '../index.js'

const withD = postData({ comments: comments('A', 'B', 'C', 'D') })

function connect(shape, data) {
  const { server, calls } = waitingServer()
  return { post: new (Model.define(shape, { name: 'post', url: '/posts', server }))(data), calls }
}

async function lose(post, calls, meanwhile = (_) => {}) {
  const lost = caught(post.save())
  meanwhile(post)
  calls.pop().fail(new TypeError('dropped'))
  expect((await lost).kind).toBe('network')
}

test.each([
  ['an added row that arrived', (links) => links.build({ href: 'b' }), 'ab', 'ab'],
  ['an added row that did not', (links) => links.build({ href: 'b' }), 'a', 'ab'],
  ['an edit that arrived', (links) => links.at(0).set('href', 'b'), 'b', 'b'],
  ['an edit that did not', (links) => links.at(0).set('href', 'b'), 'a', 'b'],
])('the retry doubles no inline row: %s', async (_, edit, stored, expected) => {
  const links = (hrefs) => [...hrefs].map((href) => ({ href }))
  const Link = Model.define({ href: field.string() })
  const { post, calls } = connect(
    { links: hasMany(() => Link, { inline: true }) },
    { id: 1, lock_version: 1, links: links('a') },
  )
  edit(post.links)
  await lose(post, calls)
  post.save()
  await tick(calls[0].answer(json({ id: 1, lock_version: 2, links: links(stored) })))
  expect([calls[1].body.post.links, post.conflicts]).toEqual([links(expected), []])
})

test('a 500 may have come after the commit', async () => {
  const { post, calls } = connectedPost()
  const row = post.comments.build({ body: 'D' })
  const failed = caught(post.save())
  calls[0].answer(json({}, 500))
  await failed
  post.save()
  await tick(calls[1].answer(json(withD)))
  expect([row.id, newRows(calls[2])]).toEqual([4, []])
})

test.each([404, 406])('a server that answers the question with %i is still sent the save', async (status) => {
  const { post, calls } = connectedPost()
  post.comments.build({ body: 'D' })
  await lose(post, calls)
  post.save()
  await tick(calls[0].answer(json({}, status)))
  expect(newRows(calls[1])).toEqual([{ body: 'D' }])
})

test('links that were put back stay so, though the save did arrive', async () => {
  const { post, calls } = connectedPost(postData({ lock_version: 1, tags: [{ id: 1 }] }))
  post.tags.add(2)
  await lose(post, calls)
  post.undo()
  post.save()
  await tick(calls[0].answer(json(postData({ lock_version: 2, tags: [{ id: 1 }, { id: 2 }] }))))
  expect(calls[1].body.post.tag_ids).toEqual([1])
})

test('a row that holds only a file is not uploaded again unasked after a lost response', async () => {
  const Photo = Model.define({ image: field.file() })
  const { post, calls } = connect({ photos: hasMany(() => Photo) }, { id: 1, photos: [] })
  post.photos.build({ image: new File(['x'], 'cat.png') })
  await lose(post, calls)
  const retry = caught(post.save())
  calls[0].answer(json({ id: 1, photos: [{ id: 7, image: '/blobs/cat.png' }] }))
  expect([(await retry).kind, calls.length]).toEqual(['conflict', 1])
})

test.each([401, 429, 500])('a recovery GET that answers %i does not let new rows go again', async (status) => {
  const { post, calls } = connectedPost()
  post.comments.build({ body: 'D' })
  await lose(post, calls)
  const retry = caught(post.save())
  calls[0].answer(json({}, status))
  expect([(await retry).status, calls.length]).toEqual([status, 1])
})

test('a refused retry does not erase what the lost save sent', async () => {
  const { post, calls } = connectedPost()
  const row = post.comments.build({ body: 'Helo' })
  await lose(post, calls)
  row.body = 'Hello'
  const refused = caught(post.save())
  await tick(calls.pop().answer(json({}, 403)))
  calls.pop().answer(json({}, 403))
  await refused
  caught(post.save())
  calls[0].answer(json(postData({ comments: comments('A', 'B', 'C', 'Helo') })))
  await tick()
  expect(bodies(post.comments)).toEqual(['A', 'B', 'C', 'Hello'])
})

test.each([
  ['a second save', 2, () => {}],
  ['a refetch from before the lost save', 1, (post) => post.merge(postData())],
])('a row that the server altered is not sent again because of %s', async (_, retries, meanwhile) => {
  const { post, calls } = connectedPost()
  post.comments.build({ body: 'I <b>agree</b>' })
  await lose(post, calls, meanwhile)
  const saves = Array.from({ length: retries }, () => caught(post.save()))
  calls[0].answer(json(postData({ comments: comments('A', 'B', 'C', 'I agree') })))
  await tick()
  expect(newRows(calls[1])).toEqual([])
  for (const saving of saves) expect((await saving).kind).toBe('conflict')
})

test('destroy() of a row whose creation is in doubt holds', async () => {
  const { post, calls } = connectedPost()
  const row = post.comments.build({ body: 'D' })
  await lose(post, calls)
  caught(row.destroy())
  await tick()
  caught(post.save())
  await tick(calls[0].answer(json(withD)))
  expect(calls[1].body.post.comments_attributes.at(-1)).toEqual({ id: 4, body: 'D', _destroy: true })
  expect(bodies(post.comments)).toEqual(['A', 'B', 'C'])
})

test('a link that was put back after a lost response is sent', async () => {
  const { post, calls } = connectedPost(postData({ author: { id: 9, name: 'Ann' } }))
  post.author = { id: 10, name: 'Bob' }
  await lose(post, calls)
  post.undo()
  caught(post.save())
  await tick(calls.shift().answer(json(postData({ author: { id: 10, name: 'Bob' } }))))
  expect(calls[0].body.post).toMatchObject({ author_id: 9 })
})

function withRows() {
  const { server, calls } = waitingServer()
  const Row = Comment.define({}, { server })
  const Root = Model.define(
    { title: field.string(), comments: hasMany(() => Row) },
    { name: 'post', url: '/posts', server },
  )
  return { post: new Root(postData()), calls }
}

test("a row's 204 asks about that row, not about a sibling whose save was lost", async () => {
  const { post, calls } = withRows()
  const [a, b] = post.comments
  a.body = 'A2'
  await lose(a, calls)
  const reply = b.replies.build({ body: 'R' })
  const saving = caught(b.save())
  await tick(calls[0].answer(new Response(null, { status: 204 })))
  calls[1].answer(json({ id: 2, body: 'B', replies: [{ id: 7, body: 'R' }] }))
  expect([calls[1].url, await saving, reply.id]).toEqual(['/comments/2', true, 7])
})

test("a row's lost and retried save does not erase what the parent's lost save sent", async () => {
  const { post, calls } = withRows()
  post.title = 'Sent'
  await lose(post, calls)
  post.title = 'Hello'
  const row = post.comments.at(0)
  row.body = 'A2'
  await lose(row, calls)
  const retry = row.save()
  calls[0].answer(json({ id: 1, body: 'A2' }))
  await retry
  post.merge(postData({ title: 'Sent', comments: comments('A2', 'B', 'C') }))
  expect(post.title).toBe('Hello')
})

function withLinks(hrefs) {
  const Link = Model.define({ href: field.string() })
  const data = (each, title = 'Hello') => ({ id: 1, title, links: [...each].map((href) => ({ href })) })
  const { post, calls } = connect({ title: field.string(), links: hasMany(() => Link, { inline: true }) }, data(hrefs))
  return { post, calls, data, shown: () => post.links.map((link) => link.href).join('') }
}

test('after a lost save, an inline row that the server drops and lists again is shown', async () => {
  const { post, calls, data, shown } = withLinks('ab')
  post.title = 'Hi'
  await lose(post, calls)
  post.merge(data('a'))
  post.merge(data('ab'))
  expect([shown(), post.toJSON({ nested: true }).links.length]).toEqual(['ab', 2])
})

test('with a send that reports nothing, an inline row that a colleague adds is shown', async () => {
  const { post, data, shown } = withLinks('ab')
  const send = async ({ payload }) => void payload
  post.title = 'Hi'
  await post.save({ send })
  post.merge(data('ab', 'Hi'))
  post.links.remove(post.links.at(1))
  await post.save({ send })
  post.merge(data('a', 'Hi'))
  expect(post.isDirty).toBe(false)
  post.merge(data('ab', 'Hi'))
  expect([shown(), post.isDirty]).toEqual(['ab', false])
})

test('a first author that was taken back after a lost response is sent as null', async () => {
  const { post, calls } = connectedPost(postData({ author_id: null, author: null }))
  post.author = { id: 10, name: 'Bob' }
  await lose(post, calls)
  post.undo()
  caught(post.save())
  expect(calls[0].method).toBe('GET')
  await tick(calls.shift().answer(json(postData({ author_id: 10 }))))
  expect(calls[0].body.post).toMatchObject({ author_id: null })
})
