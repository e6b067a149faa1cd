import { afterEach, expect, test, vi } from 'vitest'
import { caught, json } from '../blog.test.fixture.js'
import {
  belongsTo,
  descriptionOf,
  hasMany,
  Model,
  restoreDraft,
  SaveError,
  searchChoices,
  serializeDraft,
} from '../index.js'
import { description, Item, orderData, served } from './shop.test.fixture.js'

const ROPE = { choices: [{ value: 7, label: 'Seil' }], hasMore: true }

afterEach(() => vi.useRealTimers())

test('asks the action that shows the record, and the picked record keeps its title', async () => {
  const { Served, calls } = served(() => ROPE)
  const line = new Served(orderData()).lines.at(1)
  expect(await searchChoices(line, 'item', ' 50% & co ', { page: 2 })).toEqual(ROPE)
  expect(calls[0].url).toBe('/orders/1?_choices=lines.item&_query=50%25+%26+co&_page=2&_describe=1')
  line.item = 7
  expect(descriptionOf(line, 'item').choices).toEqual(ROPE.choices)
})

test("a new record asks the action for new ones, and a page's form asks that page, also after a save", async () => {
  const answer = ({ method }) => (method === 'GET' ? ROPE : orderData({ _keys: [] }))
  const { Served, calls } = served(answer, { baseUrl: 'https://shop.test/api' })
  await searchChoices(new Served({ lines: [{}], _form: description() }).lines.at(0), 'item')
  expect(calls[0].url).toMatch('https://shop.test/api/orders/new?_choices=')

  const order = new Served(orderData({ _form: description({ url: '/de/orders/1/edit?_of=OrderForm-1' }) }))
  await order.save()
  await searchChoices(order.lines.at(0).clone(), 'item')
  expect(calls[2].url).toMatch('https://shop.test/de/orders/1/edit?_of=OrderForm-1&_choices=')
})

test('rows share a request for a while, and two forms never do', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const { Served, calls } = served(() => ROPE)
  const order = new Served(orderData({ lines: Array.from({ length: 40 }, (_, index) => ({ id: index + 1 })) }))
  await Promise.all(order.lines.map((line) => searchChoices(line, 'item', 'se')))
  await searchChoices(order.lines.build(), 'item', 'se')
  expect(calls).toHaveLength(1)
  await searchChoices(new Served(orderData()).lines.at(0), 'item', 'se')
  vi.advanceTimersByTime(10_000)
  await searchChoices(order.lines.at(0), 'item', 'se')
  expect(calls).toHaveLength(3)
})

test('a failure rejects, and is not remembered', async () => {
  const answers = [json({}, 500), orderData(), ROPE]
  const line = new (served(() => answers.shift()).Served)(orderData()).lines.at(0)
  expect(await caught(searchChoices(line, 'item'))).toBeInstanceOf(SaveError)
  await expect(searchChoices(line, 'item')).rejects.toThrow('gave no choices. Its action must use render_form')
  expect(await searchChoices(line, 'item')).toEqual(ROPE)
})

test('listed choices, a hidden member and a query that is too long need no request', async () => {
  const { Served, calls } = served(() => ROPE)
  const order = new Served(orderData())
  const found = async (...args) => (await searchChoices(...args)).choices.map(({ label }) => label)
  expect(await found(order, 'site', 'LICH nord')).toEqual(['Nördlich'])
  expect(await found(order, 'site', 'geschlossen')).toEqual([])
  expect(await found(order.lines.at(0), 'cost', '')).toEqual([])
  expect(await found(order.lines.at(0), 'item', 'x'.repeat(10_000))).toEqual([])
  expect(calls).toEqual([])
})

test("without the gem, a link's own function is asked, once for all rows", async () => {
  const choices = vi.fn(async (query, { page }) => (page > 1 ? [[query, 2]] : ROPE))
  const Row = Model.define({ item: belongsTo(() => Item, { choices }) })
  const { rows } = new (Model.define({ rows: hasMany(() => Row) }))({ rows: [{}, {}] })
  expect(await Promise.all(rows.map((row) => searchChoices(row, 'item', 'se')))).toEqual([ROPE, ROPE])
  expect(choices).toHaveBeenCalledTimes(1)
  const second = await searchChoices(rows.at(0), 'item', 'se', { page: 2 })
  expect(second).toEqual({ choices: [{ value: 2, label: 'se' }], hasMore: false })
})

test('a draft keeps the title of what was picked, also through a second draft', async () => {
  const { Served } = served(() => ROPE)
  const order = new Served(orderData())
  await searchChoices(order.lines.at(1), 'item', 'se')
  order.lines.at(1).item = 7
  order.lines.add(order.lines.at(1).duplicate())
  order.lines.at(1).item = null
  order.lines.at(0).item = 7
  const reopen = (from) => {
    const next = new Served(orderData())
    restoreDraft(next, JSON.stringify(serializeDraft(from)))
    return next
  }
  const labels = (of) => of.lines.map((line) => descriptionOf(line, 'item').choices[0]?.label)
  expect(labels(reopen(reopen(order)))).toEqual(['Seil', undefined, 'Seil'])
  order.lines.at(0).item = null
  expect(labels(reopen(order))).toEqual([undefined, undefined, 'Seil'])
})

test('a draft tells apart the titles of two classes that share an id', async () => {
  const [Person, Team] = ['Person', 'Team'].map((typeName) => Item.define({}, { typeName }))
  const found = ['Person', 'Team'].map((type) => ({ value: 1, type, label: `The ${type}` }))
  const Task = Model.define({ owner: belongsTo(() => [Person, Team], { choices: async () => found }) })
  const Plan = Model.define({ tasks: hasMany(() => Task) })
  const [plan, next] = [new Plan(), new Plan()]
  await searchChoices(plan.tasks.build(), 'owner')
  plan.tasks.at(0).owner = { id: 1, type: 'Team' }
  plan.tasks.build({ owner: { id: 1, type: 'Person' } })
  restoreDraft(next, serializeDraft(plan))
  expect(next.tasks.map((task) => descriptionOf(task, 'owner').choices[0].label)).toEqual(['The Team', 'The Person'])
})

test("warns when a link's function gives Rails' records in place of choices", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const Row = Model.define({ item: belongsTo(() => Item, { choices: async () => [{ id: 7, name: 'Seil' }] }) })
  await expect(searchChoices(new Row(), 'item')).rejects.toThrow('has no value')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('.item must give a list of { value, label }')]])
  warn.mockRestore()
})

test('says what is wrong with its arguments', async () => {
  const order = new (served(() => ROPE).Served)(orderData())
  await expect(searchChoices(order, 'site', { target: {} })).rejects.toThrow('needs text to search for')
  await expect(searchChoices(order, 'site', '', { page: 0 })).rejects.toThrow('Pages count from 1')
  await expect(searchChoices(order, 'nothing')).rejects.toThrow('has no field nothing')
})
