import { describe, expect, test } from 'vitest'
import { caught, newRows, Post, postData } from '../blog.test.fixture.js'
import { field, Model } from '../index.js'
import { answering, withStatus } from '../wire/stock.test.fixture.js'

const User = Model.define({ phone: field.string(), number: field.integer() }, { name: 'user', url: '/users' })
const loaded = { id: 1, phone: '+15550100' }

function on(Class, answers, options = {}) {
  const { server, ...seen } = answering(...answers)
  return { Remote: Class.define({}, { server: { ...server, ...options } }), ...seen }
}

const lost = () => Promise.reject(new TypeError('lost'))
const text = (body) => () => new Response(body)
const having = (response, properties) =>
  Object.defineProperties(
    response,
    Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, { value }])),
  )
const hiddenRedirect = () => having(new Response(null), { type: 'opaqueredirect', status: 0, ok: false })
const redirectedTo = (url, body) => () => having(Response.json(body), { redirected: true, url })

describe('after a lost save with a new row', () => {
  async function saveTwice(reload, isFound) {
    const { Remote, requests } = on(Post, [...(isFound ? [postData()] : []), lost, reload, withStatus(422, {})])
    const post = isFound ? await Remote.find(1) : new Remote(postData())
    post.comments.build({ body: 'D' })
    await caught(post.save())
    await caught(post.save())
    return requests.flatMap(newRows).length
  }

  test.each([
    ['JSON that is cut off', text('{"id":1,"comm'), 1, 1],
    ['an empty body', text(''), 1, 1],
    ['plain text', text('Back soon'), 1, 1],
    ['null', text('null'), 1, 1],
    ['a page', text('<html>'), 2, 1],
    ['no content', withStatus(204), 2, 1],
    ['a 403', withStatus(403), 2, 1],
    ['a 406', withStatus(406), 2, 1],
  ])('a reload that gives %s lets it be sent again only if the server never had JSON', async (_, reload, ...times) => {
    expect([await saveTwice(reload, false), await saveTwice(reload, true)]).toEqual(times)
  })
})

test.each([
  ['says nothing else', { id: 1 }, 'conflict'],
  ['shows the rest of the save', { id: 1, title: 'New' }, 'conflict'],
  ['shows that the save has not arrived', { id: 1, title: 'Hello' }, false],
])('a lost row is sent again unasked only if a reload that lacks its list tells: it %s', async (_, record, result) => {
  const post = new (on(Post, [lost, record, withStatus(422, {})]).Remote)(postData())
  post.title = 'New'
  post.comments.build({ body: 'D' })
  await caught(post.save())
  expect(await post.save().catch(({ kind }) => kind)).toBe(result)
  expect(post.conflicts.map(({ kind }) => kind)).toEqual(result ? ['doubled'] : [])
})

describe('a redirect', () => {
  async function savePhone(answers, options) {
    const { Remote, ...seen } = on(User, answers, options)
    const user = new Remote(loaded)
    user.phone = '555-0199'
    return { user, result: await user.save().catch(({ kind }) => kind), ...seen }
  }
  const rewritten = { id: 1, phone: '+15550199' }

  test.each([
    ['a 303', withStatus(303), true],
    ['one that the browser hides', hiddenRedirect, true],
    ['a 302', withStatus(302), 'badResponse'],
  ])('is a success after a rewritten value only if it may be a 303: %s', async (_, redirect, expected) => {
    const { user, result } = await savePhone([redirect, rewritten])
    expect([result, user.phone]).toEqual([expected, expected === true ? '+15550199' : '555-0199'])
  })

  test.each([307, 308])('with status %i is followed, and a 302 after it is not', async (status) => {
    const moved = withStatus(status, undefined, { Location: '/v2/users/1' })
    const { result, lines, requests } = await savePhone([moved, withStatus(302), { id: 1, phone: '555-0199' }])
    expect([result, lines()]).toEqual([true, ['PATCH /users/1', 'PATCH /v2/users/1', 'GET /users/1']])
    expect(requests[1].body).toEqual(requests[0].body)
  })

  test.each([
    ['/v2/users/1', 'secret'],
    ['https://b.example/users/1', null],
  ])('to %s has the Authorization %s', async (Location, expected) => {
    const options = { baseUrl: 'https://a.example', headers: { Authorization: 'secret' } }
    const { requests } = await savePhone([withStatus(308, undefined, { Location }), rewritten], options)
    expect(requests.map(({ headers }) => headers.get('Authorization'))).toEqual(['secret', expected])
  })

  test('that goes round in a circle fails', async () => {
    const { result } = await savePhone([withStatus(307, undefined, { Location: '/users/1' })])
    expect(result).toBe('badResponse')
  })

  test('that the browser hides is followed to where a GET finds the record unchanged', async () => {
    const { result, lines } = await savePhone([hiddenRedirect, redirectedTo('/v2/users/1', loaded), rewritten])
    expect([result, lines()]).toEqual([true, ['PATCH /users/1', 'GET /users/1', 'PATCH /v2/users/1']])
  })

  test.each([
    ['/v2/users/1', true, 3],
    ['/teams/1', 'badResponse', 2],
  ])('of a destroy, after which a GET ends at %s, gives %s', async (url, expected, count) => {
    const { Remote, requests } = on(User, [hiddenRedirect, redirectedTo(url, loaded), withStatus(204)])
    expect([await new Remote(loaded).destroy().catch(({ kind }) => kind), requests.length]).toEqual([expected, count])
  })
})

describe('a save with no changes, under changedOnly', () => {
  const theirs = { id: 1, phone: 'Theirs' }

  test('sends no field', async () => {
    const { Remote, requests } = on(User, [theirs], { changedOnly: true })
    expect([await new Remote(loaded).save(), requests.map(({ body }) => body)]).toEqual([true, [{ user: { id: 1 } }]])
  })

  test('sends a field as the server has it now, if the server insists on one', async () => {
    const { Remote, requests } = on(User, [withStatus(400), theirs], { changedOnly: true })
    expect([await new Remote(loaded).save(), requests[2].body]).toEqual([true, { user: theirs }])
  })
})

test.each([
  [1, { id: 2 }, 'badResponse'],
  ['1', { id: 2, team_id: 1 }, 'badResponse'],
  ['a'.repeat(24), { id: 'b'.repeat(24) }, 'badResponse'],
  ['ann', { id: 2 }, 2],
  ['2-ann', { id: 2 }, 2],
  [1001, { id: 2, number: 1001 }, 2],
])('find(%j), answered with %j, gives %s', async (id, record, expected) => {
  const found = on(User, [record]).Remote.find(id)
  expect(
    await found.then(
      (user) => user.id,
      ({ kind }) => kind,
    ),
  ).toBe(expected)
})

test('pushed states that repeat are taken at once, until the record has been saved', () => {
  const { Remote, requests } = on(User, [loaded])
  const user = new Remote(loaded)
  for (const phone of ['B', loaded.phone, 'B']) user.merge({ id: 1, phone })
  expect([user.phone, requests]).toEqual(['B', []])
})
