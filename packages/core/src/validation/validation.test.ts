import { autorun } from 'mobx'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { errorList, Post, postData, tick } from '../blog.test.fixture.js'
import { belongsTo, field, hasMany, hasOne, Model } from '../index.js'

class Line extends Model.define({ sku: field.string({ required: true }), count: field.integer() }) {}
const orderWith = (options, data, classOptions) =>
  new (Model.define({ lines: hasMany(() => Line, options) }, classOptions))(data)

/** A rule whose answers the test gives. */
function slowRule() {
  const asked = []
  return { asked, rule: (value) => new Promise((answer, fail) => asked.push({ value, answer, fail })) }
}

describe('required', () => {
  test.each([null, '', '  \u00a0'])('refuses %j', async (body) => {
    const post = new Post(postData())
    post.comments.at(1).body = body
    expect(await post.validate()).toBe(false)
    expect(errorList(post)).toEqual(["comments[1].body can't be blank"])
  })

  test('takes false and 0, and refuses an empty list', async () => {
    const required = { required: true }
    const shape = { a: field.boolean(required), b: field.integer(required), c: field.array(field.string(), required) }
    const model = new (Model.define(shape))({ a: false, b: 0, c: [] })
    await model.validate()
    expect(errorList(model)).toEqual(["c can't be blank"])
  })

  test('does not block a save over a field that the response left out', async () => {
    expect(await new Post({ id: 1, comments: [{ id: 5 }] }).validate()).toBe(true)
  })

  test("nor does a list's rule, until the list is loaded or has a row", async () => {
    const options = { validate: (lines) => lines.length < 2 && 'needs two' }
    const [unloaded, added, loaded] = [0, 1, 2].map(() => orderWith(options, { id: 1 }))
    added.lines.build({ sku: 'A' })
    await loaded.validate()
    loaded.merge({ id: 1, lines: [] })
    await Promise.all([unloaded.validate(), added.validate()])
    expect([unloaded, added, loaded].map(errorList)).toEqual([[], ['lines needs two'], ['lines needs two']])
  })

  test('is met on a belongsTo by its declared foreign key', async () => {
    const Entry = Model.define({ line: belongsTo(() => Line, { required: true }), lineId: field.integer() })
    const entry = new Entry()
    await entry.validate()
    expect(entry.errors.get('lineId')).toEqual(["can't be blank"])
    entry.lineId = 4
    expect(entry.errors.all).toEqual([])
  })
})

describe('showing errors', () => {
  test('isValid knows before validate() does, and shows nothing', () => {
    const post = new Post(postData())
    const seen = []
    const stop = autorun(() => seen.push(post.isValid))
    const row = post.comments.build()
    row.body = 'D'
    row.rating = 'x'
    post.comments.remove(row)
    stop()
    expect(seen).toEqual([true, false, true, false, true])
    post.comments.build()
    expect([post.isValid, post.errors.all]).toEqual([false, []])
  })

  test('errors follow each change once they are shown, and travel with their row', async () => {
    const post = new Post(postData())
    const row = post.comments.build()
    await post.validate()
    post.comments.move(3, 0)
    expect(post.errors.all).toEqual([
      { model: row, field: 'body', path: 'comments[0].body', message: "can't be blank", source: 'client' },
    ])
    row.body = 'D'
    expect(errorList(post)).toEqual([])
    row.body = ''
    expect(row.errors.get('body')).toEqual(["can't be blank"])
  })

  test('validating one field leaves the others quiet', async () => {
    const post = new Post(postData())
    const [first, second] = [post.comments.build(), post.comments.build()]
    expect(await first.validate('body')).toBe(false)
    expect([first.errors.get('body').length, second.errors.get('body').length]).toEqual([1, 0])
  })

  test('undo clears them', async () => {
    const post = new Post(postData())
    post.comments.at(0).body = ''
    await post.validate()
    post.setErrors({ title: ['is taken'] })
    post.undo()
    expect(errorList(post)).toEqual([])
  })
})

describe('rules', () => {
  test('a field takes several, which get its value and its model but never a missing value', async () => {
    const even = vi.fn((value) => value % 2 !== 0 && 'must be even')
    const belowMax = (value, model) => (value > model.max ? ['is too high', 'really'] : undefined)
    const model = new (Model.define({ max: field.integer(), n: field.integer({ validate: [even, belowMax] }) }))()
    expect(await model.validate()).toBe(true)
    expect(even).not.toHaveBeenCalled()
    model.set({ max: 2, n: 3 })
    expect(model.errors.get('n')).toEqual(['must be even', 'is too high', 'really'])
    model.max = 5
    expect(model.errors.get('n')).toEqual(['must be even'])
  })

  test('a record rule reports on the record or on its fields, and follows changes in its rows', async () => {
    const total = (order) => order.lines.map((line) => line.count).reduce((a, b) => a + b, 0)
    const validate = (order) => (total(order) > 9 ? { lines: 'hold too much', base: 'No' } : !total(order) && 'Empty')
    const order = orderWith({}, { lines: [{ sku: 'a', count: 0 }] }, { validate })
    await order.validate()
    expect(order.errors.base).toEqual(['Empty'])
    order.lines.at(0).count = 10
    expect(errorList(order)).toEqual(['lines hold too much', 'base No'])
  })

  test('a list has a size and a rule, which count neither removed nor rejected rows', async () => {
    const validate = (rows) => new Set(rows.map((row) => row.sku)).size < rows.length && 'repeat a SKU'
    const order = orderWith({ min: 1, max: 2, rejectIf: 'allBlank', validate }, { id: 1, lines: [{ id: 1, sku: 'a' }] })
    const saved = order.lines.at(0)
    order.lines.remove(saved)
    const blank = order.lines.build()
    await order.validate()
    expect(errorList(order)).toEqual(['lines needs at least 1 item'])
    blank.sku = 'a'
    order.lines.restore(saved)
    expect(errorList(order)).toEqual(['lines repeat a SKU'])
    blank.sku = 'b'
    order.lines.build({ sku: 'c' })
    expect(errorList(order)).toEqual(['lines can have at most 2 items'])
  })

  test('a has-one may be required', async () => {
    const model = new (Model.define({ line: hasOne(() => Line, { required: true }) }))()
    await model.validate()
    expect(errorList(model)).toEqual(["line can't be blank"])
  })

  test('a removed row is not validated until it is restored', async () => {
    const post = new Post(postData())
    const row = post.comments.at(0)
    row.set({ body: '', rating: 'x' })
    await post.validate()
    post.comments.remove(row)
    expect([await post.validate(), errorList(post)]).toEqual([true, []])
    post.comments.restore(row)
    expect(errorList(post)).toEqual(['comments[0].rating is not a number', "comments[0].body can't be blank"])
  })

  test('validate: false skips the rules of the rows, but not input that cannot be read', async () => {
    const order = orderWith({ validate: false }, { lines: [{}] })
    expect([order.isValid, await order.validate()]).toEqual([true, true])
    order.lines.at(0).count = 'x'
    expect([order.isValid, await order.validate()]).toEqual([false, false])
  })

  test('built-in messages can be replaced, for a whole tree', async () => {
    const messages = { blank: 'fehlt', not_a_number: 'ist keine Zahl', too_few: (count) => `mindestens ${count}` }
    const order = orderWith({ min: 2 }, { lines: [{ count: 'x' }] }, { messages })
    await order.validate()
    expect(errorList(order)).toEqual(['lines mindestens 2', 'lines[0].count ist keine Zahl', 'lines[0].sku fehlt'])
  })
})

describe('async rules', () => {
  function userWithSlowRule() {
    const { asked, rule } = slowRule()
    const User = Model.define({ login: field.string({ validate: rule }), bio: field.string() })
    return { asked, user: new User({ login: 'ann' }) }
  }

  test('a late answer for an old value is ignored', async () => {
    const { asked, user } = userWithSlowRule()
    const verdict = user.validate()
    user.login = 'anne'
    asked[1].answer(undefined)
    expect(await verdict).toBe(true)
    asked[0].answer('is taken')
    await tick()
    expect([asked.map(({ value }) => value), errorList(user)]).toEqual([['ann', 'anne'], []])
  })

  test('typing in another field does not ask again', async () => {
    const { asked, user } = userWithSlowRule()
    const verdict = user.validate()
    asked[0].answer('is taken')
    expect(await verdict).toBe(false)
    user.bio = 'Hi'
    expect([asked.length, errorList(user)]).toEqual([1, ['login is taken']])
  })

  test('a rule that rejects blocks the save, with a message', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { asked, user } = userWithSlowRule()
    const verdict = user.validate()
    asked[0].fail(new Error('offline'))
    expect([await verdict, errorList(user)]).toEqual([false, ['login could not be checked']])
    logged.mockRestore()
  })

  test('a row added while a list rule is awaited is validated too', async () => {
    const { asked, rule } = slowRule()
    const order = orderWith({ validate: rule }, { lines: [] })
    const verdict = order.validate()
    order.lines.build()
    asked[1].answer()
    expect([await verdict, errorList(order)]).toEqual([false, ["lines[0].sku can't be blank"]])
  })
})

const valibotLine = v.object({ count: v.pipe(v.number(), v.minValue(1, 'too low')) })

describe.each([
  ['Zod', z.object({ lines: z.array(z.object({ count: z.number().min(1, 'too low') })).min(2, 'too few') })],
  ['Valibot', v.object({ lines: v.pipe(v.array(valibotLine), v.minLength(2, 'too few')) })],
])('a %s schema', (_, schema) => {
  const lines = [0, 5, 0].map((count, index) => ({ id: index + 1, sku: 'a', count }))

  test('puts its issues on the right row, past removed and rejected ones', async () => {
    const order = orderWith({ rejectIf: 'allBlank' }, { id: 1, lines }, { schema })
    order.lines.remove(order.lines.at(0))
    order.lines.insert(0, {})
    await order.validate()
    expect(order.errors.all).toMatchObject([{ model: order.lines.get(3), field: 'count', message: 'too low' }])
    order.lines.remove(order.lines.get(3))
    expect(errorList(order)).toEqual(['lines too few'])
  })

  test('says nothing of input that could not be read, which has its own error', async () => {
    const order = orderWith({}, { lines: [1, 'x'].map((count) => ({ sku: 'a', count })) }, { schema })
    await order.validate()
    expect(errorList(order)).toEqual(['lines[1].count is not a number'])
  })
})

test('an async schema finds the row that it was shown, however the rows have moved', async () => {
  const count = z.number().refine(async (value) => value > 0, 'too low')
  const schema = z.object({ lines: z.array(z.object({ count })) })
  const order = orderWith({}, { lines: [0, 1].map((count) => ({ sku: 'a', count })) }, { schema })
  const verdict = order.validate()
  order.lines.swap(0, 1)
  expect([await verdict, errorList(order)]).toEqual([false, ['lines[1].count too low']])
})
