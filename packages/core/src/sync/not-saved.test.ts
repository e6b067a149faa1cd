import { describe, expect, test } from 'vitest'
import { Cover, caught, comments, errorList, json, newRows, Post, postData, tick } from '../blog.test.fixture.js'
import { onGem, reply, requests } from '../gem/gem.test.fixture.js'
import { field, hasMany, hasOne, Model, rails } from '../index.js'
import { answering, collectWarnings, withStatus } from '../wire/stock.test.fixture.js'

collectWarnings()

const stored = postData({ author: { id: 7 }, tags: [{ id: 1 }], cover: { id: 4, caption: 'Sea' } })

function on(answers, { data = stored, ...options } = {}) {
  const { server, ...seen } = answering(...answers)
  return { post: new (Post.define({}, { server: { ...server, ...options } }))(data), ...seen }
}

const methods = (lines) => lines().map((line) => line.split(' ')[0])

describe('an edit that the server has not stored', () => {
  test.each([
    ['a value', (post) => post.set('title', 'New'), 'title'],
    ["a row's value", (post) => post.comments.at(1).set('body', 'New'), 'comments[1].body'],
    ['a new row', (post) => post.comments.build({ body: 'D', replies: [{ body: 'E' }] }), 'comments[3].base'],
    ['a has-one in place of another', (post) => post.set('cover', new Cover({ caption: 'Sky' })), 'cover.base'],
    ['a link', (post) => post.set('author', 8), 'author'],
    ['a new linked record', (post) => post.set('author', { name: 'Zoe' }), 'author'],
    ['a list of links', (post) => post.set('tags', [2]), 'tags'],
  ])('stays on screen with an error, and is sent again: %s', async (_, edit, path) => {
    const { post, requests, lines } = on([stored])
    edit(post)
    const onScreen = post.toJSON()
    expect([await post.save(), post.isDirty, errorList(post)]).toEqual([false, true, [`${path} was not saved`]])
    expect([post.toJSON(), post.conflicts]).toEqual([onScreen, []])
    await post.save()
    expect([methods(lines), requests[2].body]).toEqual([['PATCH', 'GET', 'PATCH', 'GET'], requests[0].body])
  })

  test('that is an order stays too, and undo returns to the stored one', async () => {
    const data = { id: 1, rows: [1, 2, 3].map((id) => ({ id, position: id })) }
    const Row = Model.define({ position: field.integer() })
    const options = { name: 'list', url: '/lists', server: answering(data).server }
    const list = new (Model.define({ rows: hasMany(() => Row, { position: 'position' }) }, options))(data)
    list.rows.move(2, 0)
    expect([await list.save(), list.rows.map(({ id }) => id), errorList(list)]).toEqual([
      false,
      [3, 1, 2],
      ['rows was not saved'],
    ])
    expect(list.toJSON({ nested: true }).rows_attributes.map(({ position }) => position)).toEqual([2, 3, 1])
    list.undo()
    expect([list.rows.map(({ id }) => id), list.isDirty]).toEqual([[1, 2, 3], false])
  })

  test.each([
    ['a row', (post) => post.comments.at(2), (post, row) => post.comments.remove(row), 'comments'],
    ['a has-one', (post) => post.cover, (post) => post.set('cover', null), 'cover'],
  ])('that is the removal of %s brings it back, with an error', async (_, rowOf, remove, path) => {
    const { post } = on([stored])
    const { id } = rowOf(post)
    remove(post, rowOf(post))
    expect([await post.save(), rowOf(post).id, errorList(post)]).toEqual([false, id, [`${path} was not saved`]])
  })

  test('that replaces an inline row does not bring the old one back beside it', async () => {
    const data = { id: 1, steps: [{ text: 'Boil' }] }
    const Step = Model.define({ text: field.string() })
    const options = { name: 'recipe', url: '/recipes', server: answering(data).server }
    const recipe = new (Model.define({ steps: hasMany(() => Step, { inline: true }) }, options))(data)
    recipe.steps.remove(recipe.steps.at(0))
    recipe.steps.build({ text: 'Fry' })
    expect([await recipe.save(), recipe.toJSON().steps]).toEqual([false, [{ text: 'Fry' }]])
    recipe.undo()
    expect([recipe.toJSON(), recipe.isDirty]).toEqual([data, false])
  })

  test('leaves all else saved, and a new record with its id', async () => {
    const { post, requests, lines } = on([{ id: 9, title: 'New', comments: comments('A') }], { data: {} })
    post.set({ title: 'New', comments: [{ body: 'A' }, { body: 'B' }] })
    expect([await post.save(), post.id, post.changes, post.comments.map(({ id }) => id)]).toEqual([
      false,
      9,
      {},
      [1, undefined],
    ])
    await post.save({ changedOnly: true })
    expect(lines().slice(0, 3)).toEqual(['POST /posts', 'GET /posts/9', 'PATCH /posts/9'])
    expect(requests[2].body.post).toEqual({ id: 9, comments_attributes: [{ body: 'B' }] })
  })

  test('loses its error when it is edited, and has none if that was done during the save', async () => {
    const { post } = on([stored])
    post.title = 'New'
    await post.save()
    post.title = 'Newer'
    expect(errorList(post)).toEqual([])
    const saving = post.save()
    post.title = 'Newest'
    expect([await saving, post.title, errorList(post), post.conflicts]).toEqual([false, 'Newest', [], []])
  })

  test('has a message that can be replaced', async () => {
    const post = new (Post.define({}, { server: answering(stored).server, messages: { not_saved: 'fehlt' } }))(stored)
    post.title = 'New'
    await post.save()
    expect(errorList(post)).toEqual(['title fehlt'])
  })

  test.each([
    ['a send that returns the record', (post) => post.save({ send: () => stored })],
    ['a send that calls markSaved', (post) => post.save({ send: ({ model }) => model.markSaved(stored) })],
    [
      'a send that then throws',
      (post) =>
        caught(post.save({ send: ({ model }) => model.markSaved(stored) ?? Promise.reject(new Error('later')) })),
    ],
    ['a submission', (post) => post.beginSave().succeed(stored)],
    ['markSaved', (post) => post.markSaved(stored)],
  ])('is found with no url, through %s', async (_, save) => {
    const post = new (Model.define({ title: field.string() }, { name: 'post' }))(stored)
    post.title = 'New'
    expect(await save(post)).not.toBe(true)
    expect([post.changes, errorList(post)]).toEqual([{ title: ['Hello', 'New'] }, ['title was not saved']])
  })
})

describe('a reload', () => {
  const edit = (post) => {
    post.title = 'New'
    post.comments.remove(post.comments.at(2))
    return post.comments.build({ body: 'D' })
  }
  const saved = { ...stored, title: 'New', comments: [...comments('A', 'B'), { id: 4, body: 'D' }] }

  test('clears an answer that was only stale', async () => {
    const { post, lines } = on([stored, saved])
    const row = edit(post)
    expect([await post.save(), row.id, post.isDirty, post.toJSON().comments]).toEqual([true, 4, false, saved.comments])
    expect([errorList(post), methods(lines)]).toEqual([[], ['PATCH', 'GET']])
  })

  test('that fails is made again before a row is sent that may be stored', async () => {
    const { post, requests } = on([stored, withStatus(503), saved])
    const row = edit(post)
    expect([await post.save(), await post.save(), row.id, requests.flatMap(newRows).length]).toEqual([
      false,
      true,
      4,
      1,
    ])
  })

  test('takes a value in the form in which it was stored', async () => {
    const { post } = on([stored, { ...stored, title: 'Rewritten' }])
    post.title = 'New'
    expect([await post.save(), post.title, post.conflicts]).toEqual([true, 'Rewritten', []])
  })

  test('finds the record dirty, so that its draft is kept', async () => {
    const seen = []
    const { post } = on([stored, () => seen.push(post.isDirty) && json(stored)])
    post.title = 'New'
    await post.save()
    expect(seen).toEqual([true])
  })

  test('is not made after an answer that has it all', async () => {
    const { post, lines } = on([saved])
    edit(post)
    expect([await post.save(), methods(lines)]).toEqual([true, ['PATCH']])
  })

  test.each([
    ['that fails leaves the last word to the answer', [stored, withStatus(500)]],
    ['that leaves it all out leaves it the last word too', [stored, { id: 1 }]],
    ['after a 204 is judged as the answer would be', [withStatus(204), stored]],
  ])('%s', async (_, answers) => {
    const { post } = on(answers)
    edit(post)
    expect([await post.save(), post.title, post.comments.map(({ body }) => body).sort()]).toEqual([
      false,
      'New',
      [...'ABCD'],
    ])
    expect(errorList(post).map((error) => error.split(/[ []/)[0])).toEqual(['title', 'comments', 'comments'])
  })

  test('is waited for by the next save, which then sends the edit again', async () => {
    const { post } = on([stored], { changedOnly: true })
    post.title = 'New'
    const titles = []
    const send = async ({ payload }) => titles.push(payload.post.title) && stored
    expect(await Promise.all([post.save({ send }), post.save({ send })])).toEqual([false, false])
    expect(titles).toEqual(['New', 'New'])
  })
})

test('a row that nobody has typed in is dropped in silence', async () => {
  const Row = Model.define({ kind: field.string({ default: 'phone' }), text: field.string() })
  const { server, lines } = answering({ id: 1, rows: [] })
  const list = new (Model.define({ rows: hasMany(() => Row) }, { name: 'list', url: '/lists', server }))({
    id: 1,
    rows: [],
  })
  list.rows.build()
  expect([await list.save(), errorList(list), lines()]).toEqual([true, [], ['PATCH /lists/1']])
})

describe("unapplied: 'accept'", () => {
  test("takes the server's values", async () => {
    const { post, lines } = on([stored], { unapplied: 'accept' })
    post.set({ title: 'New', author: 8 })
    expect([await post.save(), post.title, post.author.id, post.isDirty]).toEqual([true, 'Hello', 7, false])
    expect([errorList(post), methods(lines)]).toEqual([[], ['PATCH']])
  })

  test('is checked for its spelling', () => {
    expect(() => rails({ unapplied: true })).toThrow("'report' or 'accept'")
  })
})

describe('on the gem', () => {
  const answerTo = (call) => {
    const [{ _key }] = call.body.post.comments_attributes
    return postData({ _keys: [{ _key, rejected: true }] })
  }

  test('its answer is final', async () => {
    const { post, calls } = onGem()
    post.title = 'New'
    post.comments.build({ body: 'D' })
    const saving = post.save()
    await reply(calls, answerTo(calls[0]))
    expect([await saving, requests(calls)]).toEqual([false, ['PATCH']])
    expect(errorList(post)).toEqual(['title was not saved', 'comments[3].base was not saved'])
  })

  test('so is its word on a lost save', async () => {
    const { post, calls } = onGem()
    post.title = 'New'
    const row = post.comments.build({ body: 'D' })
    await caught(Promise.all([post.save(), calls[0].fail(new TypeError('lost'))]))
    post.reload()
    await tick()
    await reply(calls, { outcome: 'arrived', record: answerTo(calls[0]) })
    await tick(calls.at(-1).answer(json(postData())))
    expect([post.title, row.isNew, post.isDirty]).toEqual(['New', true, true])
    expect(errorList(post)).toEqual(['title was not saved', 'comments[3].base was not saved'])
  })
})

describe('a record that is in two relations', () => {
  const Address = Model.define({ city: field.string(), street: field.string() })
  const Order = Model.define({ addresses: hasMany(() => Address), main: hasOne(() => Address) }, { name: 'order' })
  const address = (city) => ({ id: 5, city, street: 'Main' })
  const orderWith = (listed, main = listed) => ({ id: 1, addresses: [address(listed)], main: address(main) })
  function edited(answers, url = '/orders') {
    const { server, ...seen } = answering(...answers)
    const order = new (Order.define({}, { server, url }))(orderWith('Oslo'))
    order.addresses.at(0).city = 'Bergen'
    return { order, ...seen }
  }

  test.each([
    ['a stale copy', orderWith('Bergen', 'Oslo')],
    ['no content', withStatus(204)],
  ])('is reloaded after an answer with %s', async (_, answer) => {
    const { order } = edited([answer, orderWith('Bergen')])
    expect([await order.save(), order.main.city, order.isDirty]).toEqual([true, 'Bergen', false])
  })

  test('is not, if the answer has both as saved', async () => {
    const { order, lines } = edited([orderWith('Bergen')])
    expect([await order.save(), lines()]).toEqual([true, ['PATCH /orders/1']])
  })

  test('does not send the old value back while it cannot be reloaded', () => {
    const { order } = edited([], null)
    order.markSaved(orderWith('Bergen', 'Oslo'))
    expect(order.toJSON({ nested: true }).main_attributes).toEqual({ id: 5, street: 'Main' })
  })

  test('is not saved again while the reload fails', async () => {
    const { order, lines } = edited([orderWith('Bergen', 'Oslo'), withStatus(503)])
    expect([await order.save(), (await caught(order.save())).status]).toEqual([true, 503])
    expect(methods(lines)).toEqual(['PATCH', 'GET', 'GET'])
  })

  test('does not send back old links or inline values either', () => {
    const Part = Model.define({ text: field.string() })
    const Place = Model.define({
      geo: hasOne(() => Part, { inline: true }),
      tags: hasMany(() => Part, { ids: 'tag_ids' }),
    })
    const Trip = Model.define({ stops: hasMany(() => Place), start: hasOne(() => Place) })
    const place = { id: 5, geo: { text: 'A' }, tags: [] }
    const trip = new Trip({ id: 1, stops: [place], start: place })
    trip.stops.at(0).set({ geo: { text: 'B' }, tags: [1] })
    trip.markSaved()
    expect(trip.toJSON({ nested: true }).start_attributes).toEqual({ id: 5 })
  })

  test('leaves both when it is removed from one', async () => {
    const { order } = edited([
      { ...orderWith('Oslo'), addresses: [] },
      { id: 1, addresses: [], main: null },
    ])
    order.addresses.remove(order.addresses.at(0))
    expect([await order.save(), order.main, order.isDirty]).toEqual([true, null, false])
  })
})
