import { describe, expect, test } from 'vitest'
import { comments, connectedPost, json, Post, postData, tick } from '../blog.test.fixture.js'

const text = (body, status = 200) => new Response(body, { status })

describe('no row is created twice', () => {
  const withD = postData({ comments: comments('A', 'B', 'C', 'D') })

  async function saveNewRow(response) {
    const { post, calls } = connectedPost()
    const row = post.comments.build({ body: 'D' })
    const saving = post.save().catch((error) => error)
    calls[0].answer(response)
    await tick()
    return { post, calls, row, saving }
  }

  test('after a 204, whose ids are fetched', async () => {
    const { post, calls, row, saving } = await saveNewRow(text(null, 204))
    calls[1].answer(json(withD))
    expect([await saving, calls[1].method, row.id, post.isDirty]).toEqual([true, 'GET', 4, false])
  })

  test('after a 204 whose ids cannot be fetched, until they can', async () => {
    const { post, calls, row, saving } = await saveNewRow(text(null, 204))
    calls[1].answer(text('', 500))
    expect(await saving).toMatchObject({ kind: 'badResponse', message: expect.stringContaining('double') })
    expect(() => post.beginSave()).toThrow('double')
    post.save()
    calls[2].answer(json(withD))
    await tick()
    expect([calls.map(({ method }) => method), row.id]).toEqual([['PATCH', 'GET', 'GET', 'PATCH'], 4])
  })

  test('after a response in which it cannot be told from the rows of others, until the person says', async () => {
    const stored = postData({ comments: comments('A', 'B', 'C', 'Theirs', '****') })
    const { post, calls, row, saving } = await saveNewRow(json(stored))
    calls[1].answer(json(stored))
    expect(await saving).toMatchObject({ kind: 'badResponse', message: expect.stringContaining('on screen twice') })
    const again = post.save()
    calls[2].answer(json(stored))
    await expect(again).rejects.toThrow('double')
    expect(post.conflicts).toMatchObject([{ model: row, field: null }])
    post.conflicts[0].resolve('theirs')
    expect([post.beginSave().payload.post.comments_attributes, post.isDirty]).toEqual([stored.comments, false])
  })

  test.each([
    ['keeps it', (post) => post.conflicts[0].resolve('mine'), [{ body: 'D' }]],
    ['removes it', (post, row) => post.comments.remove(row), []],
  ])('and saves again once the person %s', async (_, decide, sentRows) => {
    const stored = postData({ comments: comments('A', 'B', 'C', 'X', 'Y') })
    const { post, calls, row, saving } = await saveNewRow(json(stored))
    calls[1].answer(json(stored))
    await saving
    decide(post, row)
    post.save()
    if (calls[2].method === 'GET') calls[2].answer(json(stored))
    await tick()
    expect(calls.at(-1).body.post.comments_attributes.slice(5)).toEqual(sentRows)
  })

  test('after a lost response, when the person has removed it since', async () => {
    const { post, calls, row } = await saveNewRow(text('', 504))
    post.comments.remove(row)
    post.save()
    calls[1].answer(json(withD))
    await tick()
    expect(calls[2].body.post.comments_attributes.at(-1)).toEqual({ id: 4, body: 'D', _destroy: true })
  })

  test.each([
    ['the row, then its parent', (_, row) => row.save(), (post) => post.save()],
    ['the parent, then the row', (post) => post.save(), (_, row) => row.save()],
    ['a submission, then the parent', async (post) => post.beginSave().cancel(), (post) => post.save()],
  ])('after a lost response to %s', async (_, first, second) => {
    const { post, calls } = connectedPost()
    const row = post.comments.build({ body: 'D' })
    const lost = first(post, row).catch(() => {})
    calls.pop()?.fail(new TypeError('dropped'))
    await lost
    second(post, row)
    calls[0].answer(json(withD))
    await tick()
    expect([calls.map(({ method }) => method), calls[0].url, row.id]).toEqual([['GET', 'PATCH'], '/posts/1', 4])
  })

  test.each([
    ['did', withD, { id: 4, body: 'D' }],
    ['did not', postData(), { body: 'D' }],
  ])('after a lost response, when the server %s save it', async (_, stored, sentRow) => {
    const { post, calls } = await saveNewRow(text('', 504))
    post.save()
    calls[1].answer(json(stored))
    await tick()
    expect(calls[2].body.post.comments_attributes.slice(3)).toEqual([sentRow])
  })
})

test.each([
  ['a removal', {}, (post) => post.comments.clear(), 'GET'],
  ['a lock_version', { lock_version: 1 }, () => {}, 'GET'],
  ['nothing that cannot be repeated', {}, () => {}, 'PATCH'],
])('after a lost response to a save with %s, the next one asks first if it must', async (_, more, edit, method) => {
  const { post, calls } = connectedPost(postData(more))
  edit(post)
  const lost = post.save()
  calls[0].fail(new TypeError('dropped'))
  await expect(lost).rejects.toThrow('connection')
  post.save()
  expect(calls[1].method).toBe(method)
})

describe('after a lost response', () => {
  async function lose(edit, data = postData({ lock_version: 1 })) {
    const { post, calls } = connectedPost(data)
    const row = edit(post)
    const lost = post.save()
    calls.pop().fail(new TypeError('dropped'))
    await expect(lost).rejects.toThrow('connection')
    const retry = async (...answers) => {
      const saving = post.save().catch((error) => error)
      for (const answer of answers) await tick(calls.at(-1).answer(answer))
      return { saving, sent: calls.at(-1).body?.post }
    }
    return { post, row, retry }
  }
  const addRow = (post) => post.comments.build({ body: 'I do not agree' })

  test('a similar row on the server is a conflict, and is not taken for ours', async () => {
    const { post, row, retry } = await lose(addRow)
    const { saving } = await retry(json(postData({ comments: comments('A', 'B', 'C', 'I agree') })))
    expect([(await saving).kind, row.isNew, row.body]).toEqual(['conflict', true, 'I do not agree'])
    expect(post.conflicts).toMatchObject([{ model: row, field: null }])
  })

  test('a different row where ours would be is a conflict too, since the server may have rewritten ours', async () => {
    const { post, row, retry } = await lose(addRow)
    await retry(json(postData({ comments: comments('A', 'B', 'C', 'Theirs') })))
    expect(post.conflicts).toMatchObject([{ model: row, kind: 'doubled' }])
    post.conflicts[0].resolve('mine')
    const { sent } = await retry()
    expect(sent.comments_attributes.slice(3)).toEqual([{ id: 4, body: 'Theirs' }, { body: 'I do not agree' }])
  })

  test('an expired session does not end the doubt', async () => {
    const { row, retry } = await lose(addRow)
    expect((await (await retry(json({}, 401))).saving).status).toBe(401)
    await retry(json(postData({ comments: comments('A', 'B', 'C', 'I do not agree') })))
    expect(row.id).toBe(4)
  })

  test("typing on is no conflict with the person's own write", async () => {
    const { post, retry } = await lose((post) => post.set('title', 'Ne'))
    post.title = 'New'
    const { sent } = await retry(json(postData({ title: 'Ne', lock_version: 2 })))
    expect(sent).toMatchObject({ title: 'New', lock_version: 2 })
  })

  test('an undo holds, though the save did arrive', async () => {
    const { post, retry } = await lose((post) => post.set({ title: 'Oops', comments: comments('A', 'B') }))
    post.undo()
    const { sent } = await retry(json(postData({ title: 'Oops', comments: comments('A', 'B'), lock_version: 2 })))
    expect(sent).toMatchObject({ title: 'Hello', comments_attributes: [...comments('A', 'B'), { body: 'C' }] })
  })
})

test('removing a row that could not be recognised frees the save, with no reload', () => {
  const post = new Post(postData())
  const row = post.comments.build({ body: 'D' })
  post.beginSave().succeed(postData({ comments: comments('A', 'B', 'C', 'X', 'Y') }))
  expect(() => post.beginSave()).toThrow('double')
  post.comments.remove(row)
  post.beginSave().succeed()
  expect(post.isDirty).toBe(false)
})
