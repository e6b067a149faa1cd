import { describe, expect, test, vi } from 'vitest'
import {
  caught,
  comments,
  errorList,
  json,
  payload,
  postData,
  postOn,
  tick,
  waitingServer,
} from '../blog.test.fixture.js'
import {
  autosaveOf,
  draftOf,
  FieldBinding,
  field,
  hasMany,
  Model,
  nestformRails,
  restoreDraft,
  serializeDraft,
  serverValidationOf,
} from '../index.js'
import { onGem, reply } from './gem.test.fixture.js'

const keysOf = (call) => call.body.post.comments_attributes.map((row) => row._key)
const withRows = (...rows) => postData({ comments: [...comments('A', 'B', 'C'), ...rows] })

/** Adds a row, and loses the answer to its save. */
async function lost(data?) {
  const { post, calls } = onGem(data)
  const row = post.comments.build({ body: 'D' })
  const saving = caught(post.save())
  calls[0].answer(json({}, 504))
  await saving
  const _keys = [{ _key: keysOf(calls[0])[0], id: 4 }]
  const arrived = (more = {}) => ({
    outcome: 'arrived',
    record: { ...withRows({ id: 4, body: 'Rewritten' }), _keys, ...more },
  })
  return { post, calls, row, arrived, key: calls[0].headers.get('Idempotency-Key') }
}

test('sends only changes, names new rows, and gives each save a key of its own', async () => {
  const { post, calls } = onGem()
  post.comments.build({ body: 'D', replies: [{ body: 'E' }] })
  for (const _ of ['first', 'second']) await reply(post.save() && calls, { errors: [] }, 422)
  const _key = expect.stringMatching(/^k\d+$/)
  expect(calls[0].body.post).toEqual({
    id: 1,
    comments_attributes: [{ body: 'D', _key, replies_attributes: [{ body: 'E', _key }] }],
  })
  const keys = calls.map(({ headers }) => headers.get('Idempotency-Key'))
  expect(keys[0]).toMatch(/^\d{13}-[0-9a-z]+$/)
  expect(keys[0]).not.toBe(keys[1])
})

test("identical rows get the ids that the server names, and a rejected one does not take a colleague's", async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { post, calls } = onGem()
  const rows = [1, 2, 3].map(() => post.comments.build({ body: 'Twin' }))
  post.save()
  const [a, b, c] = keysOf(calls[0])
  const _keys = [
    { _key: a, id: 6 },
    { _key: b, rejected: true },
    { _key: c, id: 4 },
  ]
  await reply(calls, { ...withRows(...[4, 5, 6].map((id) => ({ id, body: 'Twin' }))), _keys })
  expect([rows.map(({ id }) => id), post.comments.length, post.conflicts]).toEqual([[6, undefined, 4], 7, []])
  expect(post.toJSON()).not.toHaveProperty('_keys')
})

test('errors land on the rows that they name, sent or not, and else on their list', () => {
  const { post } = onGem(postData({ cover: { id: 9, caption: 'x' } }))
  post.comments.at(2).replies.build({ body: '' })
  const { _key } = payload(post).comments_attributes[0].replies_attributes[0]
  const paths = [
    ['comments', { id: 2 }, 'body'],
    ['comments', { id: 3 }, 'replies', { _key }, 'body'],
    ['comments', { id: 1 }],
    ['comments', { id: 77 }, 'body'],
    ['cover', { id: 9 }, 'caption'],
    ['tag_ids'],
    [],
  ]
  post.setErrors({ errors: paths.map((path) => ({ path, message: 'is bad' })) })
  expect(errorList(post).sort()).toEqual(
    [
      'base',
      'comments[0].base',
      'comments[1].body',
      'comments[2].replies[0].body',
      'comments[3].body',
      'cover.caption',
      'tags',
    ].map((path) => `${path} is bad`),
  )
  expect(post.errors.get('comments')).toEqual(['is bad'])
})

describe('a save whose answer was lost', () => {
  test('is asked about at its own URL, and is not sent again if it has arrived', async () => {
    const { post, calls, row, arrived, key } = await lost()
    row.body = 'Typed on'
    post.save()
    const { method, url, body, headers } = calls[1]
    expect([method, url, body, headers.get('Nestform-Settle')]).toEqual(['PATCH', '/posts/1', undefined, key])
    await reply(calls, arrived())
    expect([calls[2].body.post.comments_attributes, post.conflicts]).toEqual([[{ id: 4, body: 'Typed on' }], []])
  })

  test('is sent again once it is void', async () => {
    const { post, calls } = await lost()
    await reply(post.save() && calls, { outcome: 'void' })
    expect(calls[2].body).toEqual(calls[0].body)
  })

  test.each([
    [{ outcome: 'unknown' }, 200],
    [{ error: 'param is missing' }, 400],
  ])('is looked for by a reload when the answer is %j', async (body, status) => {
    const { post, calls, row } = await lost()
    await reply(post.save() && calls, body, status)
    await reply(calls, withRows({ id: 4, body: 'D' }))
    expect([calls[2].method, row.id]).toEqual(['GET', 4])
  })

  test('stays unknown when the question fails', async () => {
    const { post, calls, key } = await lost()
    await reply(caught(post.save()) && calls, {}, 401)
    post.save()
    expect(calls[2].headers.get('Nestform-Settle')).toBe(key)
  })

  test('is asked about before any data is merged', async () => {
    const { post, calls, row } = await lost()
    post.merge(withRows({ id: 4, body: 'D' }))
    await reply(calls, { outcome: 'void' })
    expect([row.isNew, post.comments.length, post.conflicts]).toEqual([true, 5, []])
  })

  test("does not hand over the lock on a colleague's later change", async () => {
    const { post, calls, arrived } = await lost(postData({ lock_version: 0 }))
    post.title = 'Mine'
    const saving = caught(post.save())
    await reply(calls, arrived({ title: 'Theirs', lock_version: 2 }))
    expect([(await saving).kind, post.conflicts.map(({ theirs }) => theirs)]).toEqual(['conflict', ['Theirs']])
  })

  test('has no conflict with its own upload, which has raised the lock twice', async () => {
    const { server, calls } = waitingServer()
    const options = { name: 'album', url: '/albums', server: nestformRails({ fetch: server.fetch }) }
    const album = new (Model.define({ photos: field.attachments() }, options))({ id: 1, lock_version: 0, photos: [] })
    const [first, second] = ['a.png', 'b.png'].map((name) => new File(['…'], name))
    album.photos = [first]
    await reply(caught(album.save()) && calls, {}, 504)
    album.photos = [first, second]
    await tick(void caught(album.save()))
    const record = { id: 1, lock_version: 2, photos: [{ signed_id: 'a--1', name: 'a.png' }], _keys: [] }
    await reply(calls, { outcome: 'arrived', record })
    expect([album.conflicts, calls.length]).toEqual([[], 3])
  })

  test('is asked about from a draft though it changed nothing, since whole rows may yet put old values back', async () => {
    const first = onGem()
    await reply(caught(first.post.save({ changedOnly: false })) && first.calls, {}, 504)
    first.post.title = 'Newer'
    const draft = JSON.stringify(serializeDraft(first.post))
    const { post, calls } = onGem()
    await tick(draftOf(post).start(() => ({ storage: { getItem: () => draft, setItem() {}, removeItem() {} } })))
    expect(calls.map(({ headers }) => headers.get('Nestform-Settle'))).toEqual([
      first.calls[0].headers.get('Idempotency-Key'),
    ])
    await reply(calls, { outcome: 'void' })
    await reply(calls, postData())
    expect(post.title).toBe('Newer')
  })

  test('is asked about before its draft is restored', async () => {
    const first = await lost()
    const stored = new Map([['nestform:post:1', JSON.stringify(serializeDraft(first.post))]])
    const storage = {
      getItem: (key) => stored.get(key),
      setItem: (key, text) => stored.set(key, text),
      removeItem: (key) => stored.delete(key),
    }
    const { post, calls } = onGem()
    await tick(draftOf(post).start(() => ({ storage })))
    expect(calls[0].headers.get('Nestform-Settle')).toBe(first.key)
    await reply(calls, first.arrived())
    await reply(calls, withRows({ id: 4, body: 'Rewritten' }))
    expect([post.comments.map(({ id }) => id), post.isDirty, stored.size]).toEqual([[1, 2, 3, 4], false, 0])
  })
})

describe('a create whose answer was lost', () => {
  test('becomes an update, also from a draft', async () => {
    const first = await lost({ title: 'New' })
    const { post, calls } = onGem({})
    restoreDraft(post, serializeDraft(first.post))
    await reply(post.save() && calls, first.arrived({ title: 'New', comments: [{ id: 4, body: 'D' }] }))
    expect(calls.map(({ method, url }) => `${method} ${url}`)).toEqual(['POST /posts', 'PATCH /posts/1'])
    expect(post.comments.map(({ id }) => id)).toEqual([4])
  })

  test('is asked about where it was sent, though its URL has changed since', async () => {
    const { server, calls } = waitingServer()
    const url = ({ laneId }) => `/lanes/${laneId}/cards`
    const Card = Model.define(
      { laneId: field.integer() },
      { name: 'card', url, server: nestformRails({ fetch: server.fetch }) },
    )
    const card = new Card({ laneId: 1 })
    await reply(caught(card.save()) && calls, {}, 504)
    card.laneId = 2
    await tick(void card.save())
    expect(calls.map((call) => call.url)).toEqual(['/lanes/1/cards', '/lanes/1/cards'])
  })

  test('is asked about by autosave, and not repeated if the server cannot tell', async () => {
    const { post, calls } = await lost({ title: 'New' })
    const autosave = autosaveOf(post)
    await tick(autosave.start()())
    await reply(calls, { outcome: 'unknown' })
    await tick(autosave.start()())
    expect([calls.length, autosave.error.mayBeSaved]).toEqual([2, true])
  })
})

describe('live validation', () => {
  const errors = [['title'], ['comments', { id: 1 }, 'body']].map((path) => ({ path, message: 'is taken' }))

  async function leftTitle() {
    const { post, calls } = onGem()
    serverValidationOf(post).start(() => ({ delay: 0 }))
    post.set({ title: 'Taken', cover: { image: new File(['x'], 'x.png') } })
    await tick()
    expect(calls).toEqual([])
    await tick(new FieldBinding(post, 'title').touch())
    return { post, calls }
  }

  test('shows the errors of the fields that have been left, and sends no file', async () => {
    const { post, calls } = await leftTitle()
    expect([calls[0].headers.get('Precognition'), calls[0].headers.has('Idempotency-Key')]).toEqual(['true', false])
    expect(calls[0].body.post).toEqual({ id: 1, title: 'Taken', cover_attributes: { _key: expect.any(String) } })
    await reply(calls, { errors }, 422)
    expect(errorList(post)).toEqual(['title is taken'])
    await tick(new FieldBinding(post.comments.at(0), 'body').touch())
    expect([errorList(post), calls.length]).toEqual([['title is taken', 'comments[0].body is taken'], 1])
  })

  test.each([
    ['an edit', (post) => post.set('title', 'Free')],
    ['a save', (post) => post.save()],
  ])('ignores an answer that %s has overtaken', async (_, overtake) => {
    const { post, calls } = await leftTitle()
    overtake(post)
    await tick(calls[0].answer(json({ errors }, 422)))
    expect(errorList(post)).toEqual([])
  })

  test('stops when an action saves instead', async () => {
    const { post, calls } = await leftTitle()
    await reply(calls, postData())
    await tick(post.set('title', 'More'))
    expect([calls.length, serverValidationOf(post).error.message]).toEqual([1, expect.stringContaining('save_form')])
  })

  test('refuses a server without the gem', () => {
    expect(() => serverValidationOf(postOn(waitingServer().server)).start()).toThrow('nestformRails()')
  })
})

test("a new record's first rows stay in the order that they were put back in, when its create turns out to have arrived", async () => {
  const Row = Model.define({ position: field.integer() })
  const { server, calls } = waitingServer()
  const options = { name: 'list', url: '/lists', server: nestformRails({ fetch: server.fetch }) }
  const list = new (Model.define({ rows: hasMany(() => Row, { position: 'position' }) }, options))({ rows: [{}, {}] })
  list.rows.swap(0, 1)
  await reply(caught(list.save()) && calls, {}, 504)
  list.rows.swap(0, 1)
  list.save()
  const _keys = calls[0].body.list.rows_attributes.map(({ _key }, index) => ({ _key, id: index + 1 }))
  const rows = _keys.map(({ id }) => ({ id, position: id }))
  await tick()
  await reply(calls, { outcome: 'arrived', record: { id: 9, rows, _keys } })
  expect(list.rows.map(({ id }) => id)).toEqual([2, 1])
})
