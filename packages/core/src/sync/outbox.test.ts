import { describe, expect, test, vi } from 'vitest'
import { bodies, caught, comments, connectedPost, json, newRows, Post, postData, tick } from '../blog.test.fixture.js'
import { field, hasMany, Model, restoreDraft, serializeDraft } from '../index.js'

const withD = postData({ comments: comments('A', 'B', 'C', 'D') })
const methods = (calls) => calls.map(({ method }) => method)
const empty = (status) => new Response(null, { status })

/** Ends the request that `start` makes: with a dropped connection, or with this status. */
async function fail(start, calls, status?) {
  const failing = caught(start)
  if (status) calls.pop().answer(empty(status))
  else calls.pop().fail(new TypeError('dropped'))
  return failing
}

async function saved(post, calls, data) {
  const saving = post.save()
  calls.pop().answer(json(data))
  expect(await saving).toBe(true)
}

test('saves, reloads, destroys and merges run in the order of the calls', async () => {
  const { post, calls } = connectedPost()
  post.reload()
  post.merge(postData({ title: 'Second' }))
  post.comments.at(2).destroy()
  post.save()
  expect([methods(calls), post.title]).toEqual([['GET'], 'Hello'])
  await tick(calls[0].answer(json(postData({ title: 'First' }))))
  expect([methods(calls), post.title]).toEqual([['GET', 'DELETE'], 'Second'])
  await tick(calls[1].answer(empty(204)))
  expect(calls[2].body.post).toEqual({ id: 1, title: 'Second', comments_attributes: comments('A', 'B') })
})

test('a submission of your own goes ahead of a reload, which then asks again', async () => {
  const { post, calls } = connectedPost()
  const reloading = post.reload()
  post.title = 'New'
  post.beginSave().succeed(postData({ title: 'New' }))
  await tick(calls[0].answer(json(postData())))
  calls[1].answer(json(postData({ title: 'New' })))
  await reloading
  expect(post.title).toBe('New')
})

test('a save does not overwrite a change that came while it waited', async () => {
  const { post, calls } = connectedPost()
  post.title = 'Mine'
  post.reload()
  const saving = caught(post.save())
  calls[0].answer(json(postData({ title: 'Theirs' })))
  expect([(await saving).kind, methods(calls)]).toEqual(['conflict', ['GET']])
})

describe('unknown is unsaved', () => {
  test('an edit that is taken back leaves the record dirty until the server has been asked', async () => {
    const { post, calls } = connectedPost()
    post.title = 'Oops'
    expect(await fail(post.save(), calls)).toMatchObject({ kind: 'network', mayBeSaved: true })
    post.undo()
    expect([post.isDirty, post.comments.at(0).isDirty]).toEqual([true, false])
    const reloading = post.reload()
    calls[0].answer(json(postData()))
    await reloading
    expect(post.isDirty).toBe(false)
  })

  test.each([401, 404, 409])('a %i leaves nothing unknown', async (status) => {
    const { post, calls } = connectedPost()
    post.title = 'Oops'
    expect((await fail(post.save(), calls, status)).mayBeSaved).toBe(false)
    post.undo()
    expect(post.isDirty).toBe(false)
  })

  test('nor does a submission that was withdrawn', () => {
    const post = new Post(postData())
    post.title = 'Oops'
    post.beginSave().withdraw()
    post.undo()
    expect(post.isDirty).toBe(false)
  })

  test('a second failure does not erase the first', async () => {
    const { post, calls } = connectedPost()
    for (const title of ['a', 'ab']) {
      post.title = title
      await fail(post.save(), calls)
    }
    post.merge(postData({ title: 'a' }))
    expect([post.changes, post.conflicts]).toEqual([{ title: ['a', 'ab'] }, []])
  })

  test('a value that may be ours, rewritten, does not replace an undo unasked', async () => {
    const { post, calls } = connectedPost()
    post.title = '(555) 123'
    await fail(post.save(), calls)
    post.undo()
    post.merge(postData({ title: '555123' }))
    expect(post.conflicts).toMatchObject([{ kind: 'changed', mine: 'Hello', theirs: '555123' }])
  })
})

describe.each([502, 504])('after a %i, when the server may still be at work', (status) => {
  async function timedOut(edit = (post) => post.comments.build({ body: 'D' })) {
    const { post, calls } = connectedPost()
    const row = edit(post)
    await fail(post.save(), calls, status)
    return { post, calls, row }
  }

  test('a reload is no proof', async () => {
    const { post, calls, row } = await timedOut()
    post.reload()
    await tick(calls.pop().answer(json(postData())))
    post.save()
    await tick(calls.pop().answer(json(withD)))
    expect([row.id, newRows(calls[0])]).toEqual([4, []])
  })

  test.each(['in the response', 'later'])('a twin that turns up %s is a conflict', async (time) => {
    const { post, calls } = await timedOut()
    const doubled = postData({ comments: comments('A', 'B', 'C', 'D', 'D') })
    post.save()
    await tick(calls.pop().answer(json(postData())))
    await tick(calls.pop().answer(json(time === 'later' ? withD : doubled)))
    post.merge(doubled)
    expect(post.conflicts).toMatchObject([{ kind: 'doubled', model: { id: 5 } }])
    post.conflicts[0].resolve('theirs')
    expect([bodies(post.comments), post.comments.removed.length]).toEqual([[...'ABCD'], 1])
  })

  test('a late commit does not take a later save off the screen', async () => {
    const { post, calls } = await timedOut((post) => post.set('title', 'a'))
    post.title = 'ab'
    await saved(post, calls, postData({ title: 'ab' }))
    post.reload()
    await tick(calls.pop().answer(json(postData({ title: 'a' }))))
    expect(post.conflicts).toMatchObject([{ mine: 'ab', theirs: 'a' }])
  })
})

describe('a destroy whose answer was lost', () => {
  test('is found to have arrived by the next save of the parent', async () => {
    const { post, calls } = connectedPost()
    post.comments.at(2).body = 'Typed before'
    await fail(post.comments.at(2).destroy(), calls)
    post.save()
    await tick(calls[0].answer(json(postData({ comments: comments('A', 'B') }))))
    expect([calls[1].body.post.comments_attributes, post.conflicts]).toEqual([comments('A', 'B'), []])
  })

  test('keeps a row that has been typed in since, as a conflict', async () => {
    const { post, calls } = connectedPost()
    const row = post.comments.at(2)
    await fail(row.destroy(), calls)
    row.body = 'Typed since'
    post.merge(postData({ comments: comments('A', 'B') }))
    expect([post.conflicts, row.isNew]).toMatchObject([[{ kind: 'deleted', model: row }], true])
  })

  test('succeeds when it is repeated', async () => {
    const { post, calls } = connectedPost()
    await fail(post.destroy(), calls)
    expect([await fail(post.destroy(), calls, 404), post.isNew]).toEqual([true, true])
  })

  test('is not undone by a save', async () => {
    const { post, calls } = connectedPost()
    await fail(post.destroy(), calls)
    expect([(await fail(post.save(), calls, 404)).kind, calls, post.isNew]).toEqual(['notFound', [], true])
  })
})

describe('old data', () => {
  const edits = [
    ['a value', (post) => post.set('title', 'New'), postData({ title: 'New' })],
    ['a new row', (post) => post.comments.build({ body: 'D' }), withD],
    ['a removal', (post) => post.comments.remove(post.comments.at(2)), postData({ comments: comments('A', 'B') })],
  ]

  test.each(edits)('from before the save of %s changes nothing, and the server is asked', async (_, edit, data) => {
    const { post, calls } = connectedPost()
    edit(post)
    await saved(post, calls, data)
    await tick(post.merge(postData()))
    expect([post.toJSON(), methods(calls)]).toEqual([data, ['GET']])
    // A colleague has indeed undone it.
    await tick(calls[0].answer(json(postData())))
    expect(post.toJSON()).toEqual(postData())
  })

  test.each([
    ['lock_version', 1, 2, 3],
    ['updated_at', '2026-01-01T10:00:00+01:00', '2026-01-01T09:30:00Z', '2026-01-01T09:31:00Z'],
  ])('is told by its %s, with no request', async (key, first, second, third) => {
    const { post, calls } = connectedPost(postData({ [key]: first }))
    post.comments.build({ body: 'D' })
    await saved(post, calls, { ...withD, [key]: second })
    post.merge(postData({ [key]: first }))
    expect(post.comments.length).toBe(4)
    post.merge(postData({ [key]: third }))
    expect([post.comments.length, calls]).toEqual([3, []])
  })

  test('is told by having been merged before', () => {
    const first = postData()
    const post = new Post(first)
    post.merge(postData({ title: 'Theirs' }))
    post.merge(first)
    expect(post.title).toBe('Theirs')
  })

  test('is not an object that the app has updated', () => {
    const data = postData()
    const post = new Post(data)
    post.merge(Object.assign(data, { title: 'Theirs' }))
    expect(post.title).toBe('Theirs')
  })

  test('is ignored where there is nobody to ask, unless it has news or is forced', () => {
    const Row = Model.define({ name: field.string() })
    const note = new (Model.define({ a: field.string(), links: hasMany(() => Row, { inline: true }) }))({
      id: 1,
      a: 'x',
      links: [],
    })
    note.links.build({ name: 'n' })
    note.markSaved({ id: 1, a: 'x', links: [{ name: 'n' }], count: 1 })
    note.merge({ id: 1, a: 'x', links: [] })
    expect(note.links.length).toBe(1)
    const [forced, newer] = [note, note.clone()]
    forced.merge({ id: 1, a: 'x', links: [] }, { force: true })
    newer.merge({ id: 1, a: 'y', links: [] })
    expect([forced.links.length, newer.links.length]).toEqual([0, 0])
  })
})

describe('a draft', () => {
  const reopened = (post, data) => {
    const next = connectedPost(data)
    restoreDraft(next.post, JSON.stringify(serializeDraft(post)))
    return next
  }

  test('holds an attempt whose edit was taken back', async () => {
    const { post, calls } = connectedPost()
    post.comments.remove(post.comments.at(2))
    await fail(post.save(), calls)
    post.undo()
    const next = reopened(post, postData({ comments: comments('A', 'B') })).post
    expect([bodies(next.comments), next.comments.at(2).isNew]).toEqual([[...'ABC'], true])
  })

  test('hands on an attempt that the page does not show yet', async () => {
    const { post } = connectedPost()
    post.comments.build({ body: 'D' })
    post.save()
    const { post: next, calls } = reopened(post, postData())
    next.save()
    await tick(calls[0].answer(json(withD)))
    expect([methods(calls), newRows(calls[1])]).toEqual([['GET', 'PATCH'], []])
  })

  test('holds open conflicts', () => {
    const post = new Post(postData())
    post.title = 'Mine'
    post.merge(postData({ title: 'Theirs' }))
    const { conflicts } = reopened(post, postData({ title: 'Theirs' })).post
    expect(conflicts).toMatchObject([{ field: 'title', base: 'Hello', mine: 'Mine', theirs: 'Theirs' }])
  })

  test('holds no sensitive item, neither as an edit nor in an attempt', () => {
    const user = new (Model.define({ codes: field.array(field.string({ sensitive: true })) }))({
      id: 1,
      codes: ['old'],
    })
    user.codes = ['secret']
    user.beginSave()
    expect(JSON.stringify(serializeDraft(user))).not.toMatch(/secret|old/)
  })
})

test.each([
  [200, { ...withD, status: 'kept' }, true],
  [422, { title: ['is bad'] }, false],
])("a send may return axios' response with status %i", async (status, data, isSaved) => {
  const post = new Post(postData())
  const row = post.comments.build({ body: 'D' })
  expect(await post.save({ send: ({ payload }) => payload && { status, data, headers: {}, config: {} } })).toBe(isSaved)
  expect([row.isNew, post.get('status'), post.errors.all.length]).toEqual(
    isSaved ? [false, 'kept', 0] : [true, undefined, 1],
  )
})

test('a send that reads the payload and reports nothing draws a warning', async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const post = new Post(postData())
  post.title = 'New'
  await post.save({ send: ({ payload }) => void payload })
  expect(warned.mock.calls).toEqual([[expect.stringContaining('reported no outcome')]])
  warned.mockRestore()
})

test('thousands of merges can wait for a save', async () => {
  const { post, calls } = connectedPost()
  const saving = post.comments.at(0).save()
  for (let count = 1; count <= 5000; count++) post.merge({ id: 1, title: `Title ${count}` })
  calls[0].answer(json({ id: 1, body: 'A' }))
  await saving
  expect(post.title).toBe('Title 5000')
})

test.each([
  [406, 'News'],
  [503, 'A'],
])('doubtful data is taken only if the server never shows the record: %i', async (status, body) => {
  const { post, calls } = connectedPost()
  post.title = 'Saved'
  await saved(post, calls, postData({ title: 'Saved' }))
  await tick(post.merge(postData({ comments: comments('News', 'B', 'C') })))
  await tick(calls.pop().answer(empty(status)))
  expect(post.comments.at(0).body).toBe(body)
})

test('errors that come after their send has returned end the doubt', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const post = new Post(postData())
  post.title = 'Bad'
  await post.save({ send: ({ payload }) => void payload })
  post.setErrors({ title: ['is bad'] })
  post.undo()
  expect(post.isDirty).toBe(false)
})

test('a save whose signal is aborted already leaves nothing unknown', async () => {
  const { post, calls } = connectedPost()
  post.title = 'Oops'
  expect(await caught(post.save({ signal: AbortSignal.abort() }))).toMatchObject({ kind: 'aborted', mayBeSaved: false })
  post.undo()
  expect([post.isDirty, calls]).toEqual([false, []])
})

test('the answer to a repeated create is not taken for that of the first', async () => {
  const { post, calls } = connectedPost({ title: 'New' })
  const first = post.comments.build({ body: 'A' })
  await fail(post.save(), calls)
  post.comments.remove(first)
  post.title = 'Other'
  await tick(post.save())
  await tick(calls[0].answer(json({ id: 2, title: 'Other', comments: [] })))
  expect([post.title, post.isDirty, post.comments.length]).toEqual(['Other', false, 0])
})
