import { describe, expect, test } from 'vitest'
import { bodies, caught, comments, errorList, newRows, postData, waitingServer } from '../blog.test.fixture.js'
import { field, Model, nestformRails, restoreDraft, serializeDraft } from '../index.js'
import { onGem, reply, replyAsGem, requests, saveWith } from './gem.test.fixture.js'

const VOID = [{ outcome: 'void' }]
const created = (more = {}) => ({ id: 1, title: 'New', _keys: [], ...more })
const arrivedIds = [{ outcome: 'arrived', record: { id: 1, _keys: [] } }]

describe('a refusal', () => {
  test.each([
    [{ errors: [{ path: ['title'], message: 'is taken' }] }, 422],
    [{ error: 'nestform: someone else has changed this Post.' }, 409],
  ])("that is the gem's own leaves nothing to ask about: %j", async (...answer) => {
    const { post, calls } = onGem({ title: 'New' })
    expect((await saveWith(post, calls, answer)).mayBeSaved).toBeFalsy()
    await saveWith(post, calls, [created()])
    expect(requests(calls)).toEqual(['POST', 'POST'])
  })

  test.each([
    [{ status: 404, error: 'Not Found' }, 404],
    [{ status: 422, error: 'Unprocessable Content' }, 422],
    [{ errors: { email: ['is blank'] } }, 422],
    [{ error: 'Forbidden' }, 403],
    [{ error: 'Conflict' }, 409],
  ])('that is not may follow a commit, and the record is not created again: %j', async (...answer) => {
    const { post, calls } = onGem({ title: 'New' })
    const result = await saveWith(post, calls, answer)
    expect(result === false || result.mayBeSaved).toBe(true)
    expect(await saveWith(post, calls, arrivedIds, [created()], [created()])).toBe(true)
    expect(requests(calls)).toEqual(['POST', 'settle', 'GET', 'PATCH'])
  })

  test("by a filter shows its errors, and keeps its key in a draft of today's format", async () => {
    const first = onGem({ title: 'New' })
    await saveWith(first.post, first.calls, [{ errors: { title: ['is rude'] } }, 422])
    expect(errorList(first.post)).toEqual(['title is rude'])
    const draft = serializeDraft(first.post)
    expect(draft.attempts.map(({ state }) => state)).toEqual(['unanswered'])

    const { post, calls } = onGem({})
    restoreDraft(post, draft)
    await saveWith(post, calls, VOID, [created()])
    expect(requests(calls)).toEqual(['settle', 'POST'])
  })

  test('with errors is asked about with its own body, and is final if that gets them again', async () => {
    const { post, calls } = onGem({ title: 'Rude' })
    const refusal = [{ title: ['is rude'] }, 422]
    await saveWith(post, calls, refusal)
    post.title = 'New'
    expect(await saveWith(post, calls, refusal, [{ id: 1, title: 'New' }, 201])).toBe(true)
    expect(calls.map(({ body }) => body.post.title)).toEqual(['Rude', 'Rude', 'New'])
    expect(requests(calls)).toEqual(['POST', 'settle', 'POST'])
  })

  test('of the right to edit does not stop a reload', async () => {
    const { post, calls } = onGem()
    post.title = 'Mine'
    await saveWith(post, calls, [{}, 403])
    const reloading = post.reload()
    await reply(calls, {}, 403)
    await reply(calls, postData({ comments: comments('A') }))
    await reloading
    expect([post.title, bodies(post.comments)]).toEqual(['Mine', ['A']])
  })
})

describe('a success that the gem has not sent', () => {
  const edited = () => {
    const { post, calls } = onGem()
    post.title = 'Mine'
    return { post, calls }
  }

  test.each([{}, { status: 'ok' }, postData()])('is no save if its key is void: %j', async (body) => {
    const { post, calls } = edited()
    const { kind, mayBeSaved } = await saveWith(post, calls, [body], VOID)
    expect([kind, mayBeSaved, post.title, post.isDirty]).toEqual(['badResponse', false, 'Mine', true])
  })

  test('is no save because a filter misses the parameters of the question', async () => {
    const { post, calls } = edited()
    const { mayBeSaved } = await saveWith(post, calls, [{ ok: true }], [{ error: 'param is missing' }, 400])
    expect([mayBeSaved, post.isDirty]).toEqual([true, true])
  })

  test('stays unknown if the question gets the same answer, and is asked about again', async () => {
    const { post, calls } = edited()
    expect((await saveWith(post, calls, [{ notice: 'Wait' }], [{ notice: 'Wait' }])).mayBeSaved).toBe(true)
    await saveWith(post, calls, VOID, [postData({ title: 'Mine', _keys: [] })])
    expect([requests(calls), post.isDirty]).toEqual([['PATCH', 'settle', 'settle', 'PATCH'], false])
  })

  test.each([
    [
      'the gem says that it has arrived',
      [[{}], [{ outcome: 'arrived', record: postData({ title: 'Mine', _keys: [] }) }]],
    ],
    ['it is the record with the edit', [[postData({ title: 'Mine' })]]],
    ['the action has no gem', [[postData({ title: 'Rewritten' })], [{ error: 'param is missing' }, 400]]],
  ])('is a save if %s', async (_, answers) => {
    const { post, calls } = edited()
    expect([await saveWith(post, calls, ...answers), post.isDirty]).toEqual([true, false])
  })
})

describe('a question that a filter answers', () => {
  const FILTERED = [{ notice: 'Wait' }]

  test('keeps its key', async () => {
    const { post, calls } = onGem({ title: 'New' })
    await saveWith(post, calls, [{}, 500])
    expect((await saveWith(post, calls, FILTERED)).mayBeSaved).toBe(true)
    await saveWith(post, calls, arrivedIds, [created()], [created()])
    expect(requests(calls)).toEqual(['POST', 'settle', 'settle', 'GET', 'PATCH'])
  })

  test('with a 500 is asked again with an empty record, and keeps its key through an outage', async () => {
    const { post, calls } = onGem({ title: 'New' })
    await saveWith(post, calls, [{}, 500])
    for (const _ of [1, 2, 3]) expect((await saveWith(post, calls, [{}, 500], [{}, 500])).status).toBe(500)
    expect(await saveWith(post, calls, [{}, 500], VOID, [created()])).toBe(true)
    expect(calls.slice(-3, -1).map(({ body }) => body)).toEqual([undefined, { post: {} }])
  })

  test('with a 500 does not block a form whose save a filter has refused', async () => {
    const { post, calls } = onGem({ title: 'New' })
    await saveWith(post, calls, [{}, 401])
    for (const _ of [1, 2]) expect((await saveWith(post, calls, [{}, 500], [{}, 500])).mayBeSaved).toBe(true)
    expect(await saveWith(post, calls, [created()])).toBe(true)
  })

  test('does not block the form for good', async () => {
    const { post, calls } = onGem({ title: 'New' })
    for (const answer of [[{}, 500], FILTERED, FILTERED])
      expect((await saveWith(post, calls, answer)).mayBeSaved).toBe(true)
    expect(await saveWith(post, calls, [created()])).toBe(true)
  })
})

describe('an answer that has only ids', () => {
  test('is followed by a load', async () => {
    const { post, calls } = onGem({ title: 'New' })
    await saveWith(post, calls, [{ id: 1, _keys: [] }, 201], [postData({ title: 'NEW' })])
    expect([requests(calls), post.title, post.comments.length, post.isDirty]).toEqual([
      ['POST', 'GET'],
      'NEW',
      3,
      false,
    ])
  })

  test('is enough to go on with, where there is no show action', async () => {
    const { post, calls } = onGem({ title: 'New' })
    await saveWith(post, calls, [{ id: 1, _keys: [] }, 201], [{}, 404])
    post.tags.add({ id: 7 })
    expect([await saveWith(post, calls, [created()]), calls.at(-1).body.post.tag_ids]).toEqual([true, [7]])
  })

  test('holds up the next save until that load succeeds', async () => {
    const { post, calls } = onGem({ title: 'New' })
    await saveWith(post, calls, [{}, 500])
    post.tags.add({ id: 7 })
    expect((await saveWith(post, calls, arrivedIds, [{}, 503])).status).toBe(503)
    await saveWith(post, calls, [{ id: 1, tags: [{ id: 2 }] }], [created()])
    expect(calls.at(-1).body.post.tag_ids.toSorted()).toEqual([2, 7])
  })
})

describe("a colleague's write in the answer", () => {
  async function typedOn(data) {
    const { post, calls } = onGem(data)
    post.title = 'Mine'
    post.save()
    post.title = 'Mine, typing on'
    return { post, calls, theirs: () => post.conflicts.map(({ theirs }) => theirs) }
  }

  test('is a conflict if the gem says that it is later', async () => {
    const { calls, theirs } = await typedOn()
    await replyAsGem(calls, 'later', postData({ title: 'Theirs' }))
    expect([theirs(), calls.length]).toEqual([['Theirs'], 1])
  })

  test('is a conflict if only the lock_version shows it', async () => {
    const { calls, theirs } = await typedOn(postData({ lock_version: 0 }))
    await reply(calls, postData({ title: 'Theirs', lock_version: 2, _keys: [] }))
    expect([theirs(), calls.length]).toEqual([['Theirs'], 1])
  })

  test('is none if the gem says that the save has done it all', async () => {
    const { calls, theirs } = await typedOn(postData({ lock_version: 0 }))
    await replyAsGem(calls, 'own', postData({ title: 'Rewritten', lock_version: 2 }))
    expect(theirs()).toEqual([])
  })

  test('gives a created record its id all the same', async () => {
    const { post, calls } = onGem({ title: 'New' })
    const saving = post.save()
    await replyAsGem(calls, 'later', created({ title: 'Published' }))
    expect([await saving, post.id, post.title, post.isDirty]).toEqual([true, 1, 'Published', false])
  })
})

describe('rows that a callback has replaced', () => {
  const rebuilt = postData({ comments: [...comments('A', 'B', 'C'), { id: 9, body: 'D and E' }] })

  function saving(data?) {
    const { post, calls } = onGem(data)
    const rows = ['D', 'E'].map((body) => post.comments.build({ body }))
    const result = caught(post.save())
    return { post, calls, rows, result, _keys: newRows(calls[0]).map(({ _key }) => ({ replaced: _key })) }
  }

  test("make way for the server's", async () => {
    const { post, calls, _keys } = saving()
    await reply(calls, { ...rebuilt, _keys })
    expect([bodies(post.comments), post.isDirty, post.conflicts]).toEqual([['A', 'B', 'C', 'D and E'], false, []])
  })

  test('stay, with a conflict, if they were edited meanwhile', async () => {
    const { post, calls, rows, _keys } = saving()
    rows[0].body = 'D, typing on'
    await reply(calls, { ...rebuilt, _keys })
    expect(bodies(post.comments).toSorted()).toEqual(['A', 'B', 'C', 'D and E', 'D, typing on'])
    expect(post.conflicts.map(({ kind, model }) => [kind, model])).toEqual([['deleted', rows[0]]])
  })

  test("are not sent again while the server's are unknown", async () => {
    const { post, calls, result, _keys } = saving({ title: 'New' })
    await reply(calls, { id: 1, _keys }, 201)
    await reply(calls, {}, 404)
    expect((await result).mayBeSaved).toBe(true)
    await saveWith(post, calls, [rebuilt], [{ ...rebuilt, _keys: [] }])
    expect([calls.at(-1).body.post, post.comments.length]).toEqual([{ id: 1 }, 4])
  })
})

describe('a form object whose lost save has arrived', () => {
  const ARRIVED = [{ outcome: 'arrived', record: { id: null, _keys: [] } }]

  async function lostSignUp() {
    const { server, calls } = waitingServer()
    const options = {
      name: 'sign_up',
      url: '/sign_ups',
      idAttribute: false,
      server: nestformRails({ fetch: server.fetch }),
    }
    const signUp = new (Model.define({ email: field.string() }, options))()
    signUp.email = 'ann@example.com'
    await saveWith(signUp, calls, [{}, 502])
    return { signUp, calls }
  }

  test('is not submitted again', async () => {
    const { signUp, calls } = await lostSignUp()
    expect([await saveWith(signUp, calls, ARRIVED), requests(calls)]).toEqual([true, ['POST', 'settle']])
  })

  test('says so if it has been edited since', async () => {
    const { signUp, calls } = await lostSignUp()
    signUp.email = 'ben@example.com'
    const { kind } = await saveWith(signUp, calls, ARRIVED)
    expect([kind, signUp.isDirty, requests(calls)]).toEqual(['conflict', true, ['POST', 'settle']])
  })
})
