import fc from 'fast-check'
import _ from 'underscore'
import { describe, expect, it } from 'vitest'
import { answer, answering, lists, OurModel, plain, record, search, some, TheirModel } from './oracle.test.fixture.js'

// The same calls go to real Backbone and to this layer. What is left out here is on the page's list of differences.

const flag = fc.boolean()
const rank = fc.constantFrom(1, 2, 3, 9)
function rankOfThis() {
  return this.get('rank')
}
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args)

describe('a model', () => {
  /** Stands for a function, which could not be cloned. */
  const TEST = 'a test'
  const key = fc.constantFrom('a', 'b', 'rank')
  const value = fc.constantFrom(0, 1, 9, '', '1', '<b>', null, true, false, [1], [1, 2], { x: 1 })
  const values = fc.dictionary(key, value, { noNullPrototype: true })
  const options = some({ silent: flag, validate: flag, by: fc.constant('me') })
  // A response is not validated.
  const response = fc.oneof(
    values.filter((each) => each.rank !== 9),
    fc.constant('failure'),
  )
  const calls = fc.oneof(
    call('set', values, options),
    call('set', key, value, options),
    call('unset', key, options),
    call('save', values, some({ wait: flag, patch: flag, silent: flag }), response),
    call('fetch', some({ silent: flag }), response),
    call('changedAttributes', values),
    call(
      'matches',
      values.filter((each) => !_.some(each, _.isObject)),
    ),
    call('escape', key),
    call('has', key),
    call('pick', key, key),
    call('omit', key),
    fc.tuple(fc.constantFrom('pick', 'omit', 'matches'), fc.constant(TEST)),
    call('set', fc.constant(7), value),
  )

  /** `previous` gives null for an attribute that a response has added. */
  const known = (attributes) =>
    Object.entries(attributes)
      .filter(([, each]) => each !== null)
      .sort()

  /** The response to a patch does not overwrite the edits that it left unsent. */
  const responseTo = (response, attributes, options) =>
    options?.patch && response !== 'failure' ? _.pick(response, Object.keys(attributes)) : response

  async function run(Class, first, firstOptions, steps) {
    const model = new Class({ id: 1, ...first }, { ...firstOptions })
    const log = record(model, (_name, { by, added }) => ({ by, added }))
    model.on('change', () => log.push(['during', plain(model.changedAttributes()), known(model.previousAttributes())]))
    log.push([model.attributes, model.validationError, model.hasChanged(), model.previous('a') ?? null].map(plain))
    for (const [name, ...given] of model.isNew() ? [] : structuredClone(steps)) {
      const isRequest = name === 'save' || name === 'fetch'
      if (isRequest) answering(model, responseTo(...given.splice(-1), ...given), log)
      const result = model[name](...given.map((each) => (each === TEST ? (some) => some === 1 || some?.a : each)))
      const start = log.length
      await answer()
      // The attributes of a response have an order of their own.
      const [changes, others] = _.partition(log.splice(start), ([event]) => event.startsWith('change:'))
      log.push(...changes.sort(), ...others)
      log.push([name, isRequest ? result === false : plain(result), plain(model.toJSON()), model.validationError])
      log.push([plain(model.changed), model.hasChanged('a'), model.previous('a') ?? null])
    }
    return log
  }

  it('has the state and the events of a Backbone.Model', async () => {
    const property = fc.asyncProperty(values, options, fc.array(calls, { maxLength: 12 }), async (...args) => {
      expect(await run(OurModel, ...args)).toEqual(await run(TheirModel, ...args))
    })
    await fc.assert(property, search)
  })
})

describe.each(Object.keys(lists).slice(1))('%s', (kind) => {
  /** A row that is there, by its place, or a fresh one, with or without an id. */
  const item = fc.record({ place: fc.option(fc.nat(5)), isSaved: flag, asModel: flag, rank })
  const items = fc.array(item, { maxLength: 4 })
  const placing = { at: fc.integer({ min: -1, max: 4 }), sort: flag, silent: flag, validate: flag, merge: flag }
  const quiet = some({ silent: fc.constant(true) })
  const query = fc.constantFrom('rank', { rank: 2 }, (row) => row.get('rank') % 2)
  const readers = `map collect filter select reject find detect findIndex findLastIndex every some partition sortBy groupBy countBy
    indexBy max min`
  const calls = fc.oneof(
    call('add', items, some(placing)),
    call('add', item, some(placing)),
    call('set', items, some({ ...placing, at: fc.constant(undefined), add: flag, remove: flag })),
    call('remove', items, quiet),
    call('reset', items, quiet),
    call('fetch', items, some({ add: flag, remove: flag, merge: flag, silent: flag })),
    fc.tuple(fc.constantFrom('push', 'unshift', 'create'), item, quiet),
    fc.tuple(fc.constantFrom('pop', 'shift', 'sort'), quiet),
    fc.tuple(fc.constantFrom('edit', 'destroy', 'get', 'has', 'indexOf', 'includes', 'without'), item),
    fc.tuple(fc.constantFrom(...readers.split(/\s+/)), query),
    call('where', fc.record({ rank }, { noNullPrototype: true }), flag),
    call('invoke', fc.constantFrom('isNew', rankOfThis)),
    fc.tuple(fc.constantFrom('first', 'last', 'rest', 'initial', 'slice', 'at'), fc.nat(3)),
  )
  const comparators = [undefined, 'rank', (row) => -row.get('rank'), (a, b) => a.get('rank') - b.get('rank')]

  async function run(make, comparator, steps) {
    const list = make(
      [3, 1, 2].map((id) => ({ id, key: id, rank: id })),
      comparator,
    )
    const log = record(list, (name, { index, changes, previousModels }) => {
      if (name === 'add' || name === 'remove') return index
      return name === 'update' ? changes : name === 'reset' ? previousModels : undefined
    })
    let lastKey = 3
    const toRow = ({ place, isSaved, asModel, rank }) => {
      const row = place === null ? undefined : list.at(place)
      // After a refused merge, Backbone sorts or not by what the row's set before that had changed.
      if (row)
        return asModel || row.isNew() ? row : { id: row.id, key: row.get('key'), rank: comparator ? rank % 9 : rank }
      lastKey++
      const fresh = { ...(isSaved && { id: lastKey }), key: lastKey, rank }
      return asModel ? new list.model(fresh) : fresh
    }
    const toArgument = (given) => {
      if (!Array.isArray(given)) return given?.asModel === undefined ? given : toRow(given)
      return given.filter((each, index) => given.findIndex(({ place }) => place === each.place) === index).map(toRow)
    }
    for (const [name, first, options] of steps) {
      const start = log.length
      const result = await apply(list, name, toArgument(first), name === 'where' ? options : { ...options }, log)
      // Every item is checked before any row changes.
      const [refusals, others] = _.partition(log.splice(start), ([event]) => event === 'invalid')
      // A has-many's events fire when the whole set is done, and so not after those of every row.
      const isEarly = ([event]) => kind === 'a has-many' && event.startsWith('change')
      log.push(...refusals.sort(), ..._.partition(others, isEarly).flat())
      log.push([name, plain(result), list.toJSON(), list.map((row) => row.collection === list)])
    }
    return log
  }

  /** A response's `update` counts as merged only the rows that it changed, and its events have an order of their own. */
  function eventsOfResponse(events, hasChanged) {
    const comparable = events.flatMap((event) => {
      if (event[0] !== 'update') return event[0] === 'sort' ? [] : [event]
      const { added, removed, merged } = event.at(-1)
      const changes = [added, removed, merged.filter(hasChanged)]
      return changes.flat().length ? [['update', changes.map((rows) => rows.sort())]] : []
    })
    return comparable.sort((a, b) => String(a).localeCompare(String(b)))
  }

  async function apply(list, name, first, options, log) {
    const row = first && list.get(first)
    if (name === 'edit') return row?.set('rank', (row.get('rank') + 1) % 4)
    if (name === 'sort' && !list.comparator) return undefined
    if (name === 'destroy' || name === 'create') {
      answering(list.model.prototype, name === 'create' ? { id: `made ${log.length}` } : undefined, log)
      const isFresh = !row && !first.id
      const result = name === 'destroy' ? void row?.destroy() : isFresh && list.create(first, options)
      await answer()
      return result
    }
    if (name === 'fetch') {
      // New rows outlast the fetch of a has-many, which is always sorted afterwards.
      list.remove(list.filter((each) => each.isNew()))
      if (list.comparator) list.sort()
      const response = first.map((each) => each.toJSON?.() ?? each).filter(({ id }) => id)
      answering(list, response, log)
      const [start, before] = [log.length, new Map(list.map((each) => [plain(each), each.get('rank')]))]
      list.fetch(options)
      await answer()
      log.push(
        ...eventsOfResponse(log.splice(start), (name) =>
          list.some((each) => plain(each) === name && each.get('rank') !== before.get(name)),
        ),
      )
      return undefined
    }
    const result = list[name](
      first,
      ...(['add', 'set', 'remove', 'reset', 'push', 'unshift', 'where'].includes(name) ? [options] : []),
    )
    return name === 'set' && options.add === false ? undefined : result
  }

  it('has the state and the events of a Backbone.Collection', async () => {
    const steps = fc.array(calls, { maxLength: 12 })
    const property = fc.asyncProperty(fc.constantFrom(...comparators), steps, async (...args) => {
      expect(await run(lists[kind], ...args)).toEqual(await run(lists.Backbone, ...args))
    })
    await fc.assert(property, search)
  })
})
