import { describe, expect, it } from 'vitest'
import { AWKWARD_VALUES, insertExhibit } from './awkward-values.ts'
import { formData, serveStock } from './serve-stock.ts'

// What the generated app does to values, with nestform out of the picture.
const stock = serveStock()

const update = (name: string, values: object) => stock.request('PATCH', `/${name}s/1`, { [name]: values })

describe('column types', () => {
  it('all have awkward values', async () => {
    await insertExhibit(stock, () => null)
    const [{ id, created_at, updated_at, ...columns }] = await stock.rows('exhibits')
    expect(Object.keys(columns).toSorted()).toEqual(Object.keys(AWKWARD_VALUES).toSorted())
  })

  it.each([0, 1, 2, 3, 4, 5, 6])('keep awkward value %i while it is not sent', async (index) => {
    await insertExhibit(stock, (values) => values[index % values.length])
    const { samples } = (await stock.request('GET', '/exhibits/1')).body
    const [[exhibit], [first, second]] = [await stock.rows('exhibits'), await stock.rows('samples')]
    const samples_attributes = [{ id: samples[0].id, integer_value: 5 }, { id: samples[1].id }]
    expect((await update('exhibit', { integer_value: 5, samples_attributes })).status).toBe(200)
    const edit = { integer_value: '5', updated_at: expect.any(String) }
    expect(await stock.rows('exhibits')).toEqual([{ ...exhibit, ...edit }])
    expect(await stock.rows('samples')).toEqual([{ ...first, ...edit }, second])
  })

  it.each([
    ['bigint_value', '9007199254740993', 9007199254740992, '9007199254740992'],
    ['float_value', 'NaN', null, null],
    ['date_value', 'infinity', null, null],
    ['datetime_value', '2026-03-08 07:00:00.123456', '2026-03-08T03:00:00.123-04:00', '2026-03-08 07:00:00.123'],
    ['time_value', '14:30:15.123456', '2000-01-01T09:30:15.123-05:00', '14:30:15.123'],
    ['integer_list', '{8,NULL,6}', [8, null, 6], '{8,6}'],
    ['jsonb_value', '{"week": [8, null, 6]}', { week: [8, null, 6] }, '{"week": [8, 6]}'],
    ['int4range_value', '[1,10)', '1...10', '[0,)'],
    ['interval_value', '00:00:01.5', 1, '00:00:01'],
    ['timestamp_value', '2026-07-01 12:00:00.0004', '2026-07-01T08:00:00.000-04:00', '2026-07-01 12:00:00'],
  ])('%s of %s is read as %j, and becomes %s when that is sent back', async (column, value, read, stored) => {
    await insertExhibit(stock, (values) => (values === AWKWARD_VALUES[column] ? value : null))
    expect((await stock.request('GET', '/exhibits/1')).body[column]).toEqual(read)
    expect((await update('exhibit', { [column]: read })).status).toBe(200)
    expect(await stock.column('exhibits', column)).toEqual([stored])
  })

  it('lose an interval that is sent back in form data', async () => {
    await insertExhibit(stock, (values) => (values === AWKWARD_VALUES.interval_value ? '01:00:00' : null))
    expect((await stock.request('GET', '/exhibits/1')).body.interval_value).toBe(3600)
    await stock.request('PATCH', '/exhibits/1', formData(['exhibit[interval_value]', '3600']))
    expect(await stock.column('exhibits', 'interval_value')).toEqual([null])
  })

  it('turn a line feed into CRLF, and the values of a JSON column into text, in form data', async () => {
    await stock.create('exhibit', formData(['exhibit[text_value]', 'one\ntwo'], ['exhibit[jsonb_value][count]', '1']))
    expect(await stock.rows('exhibits')).toMatchObject([{ text_value: 'one\r\ntwo', jsonb_value: '{"count": "1"}' }])
  })

  it("read a time of day in the app's zone", async () => {
    const { invoice } = await stock.create('invoice', { remind_at: '09:30' })
    expect(invoice.remindAt).toBe('2000-01-01T09:30:00.000-05:00')
    expect(await stock.column('invoices', 'remind_at')).toEqual(['14:30:00'])
  })

  it('round a decimal to its scale, in silence', async () => {
    await stock.create('invoice', { total: '1.005' })
    expect(await stock.column('invoices', 'total')).toEqual(['1.01'])
  })
})

describe('params.expect', () => {
  it.each([{}, { id: null }, { id: 1 }])('answers 400 to %j, which has no permitted key', async (account) => {
    await stock.create('account', { password: 'rye' })
    expect((await update('account', account)).status).toBe(400)
  })

  it.each([{ name: null }, { tracks_attributes: [] }])('takes %j', async (playlist) => {
    expect((await stock.request('POST', '/playlists', { playlist })).status).toBe(201)
  })

  const KEPT = { kept: true }
  const VALUES = {
    object: { a: null, b: [[1], [{ c: 2 }]] },
    scalars: [1, 'a'],
    objects: [{ q: 1, other: 2 }],
    arrays: [[1], [2]],
    empty: [],
    text: 'a',
    null: null,
  }

  const FILTERS = [
    { filter: 'grid: {}', stored: { object: VALUES.object } },
    { filter: ':grid, grid: {}', stored: { object: VALUES.object, text: 'a', null: null } },
    { filter: 'grid: []', stored: { scalars: [1, 'a'], empty: [] } },
    { filter: ':grid, { grid: [] }, { grid: {} }', stored: { ...VALUES, objects: undefined, arrays: undefined } },
    { filter: 'grid: [:a]', stored: { object: { a: null } } },
    { filter: 'grid: [[:q]]', stored: { scalars: [], objects: [{ q: 1 }], arrays: [], empty: [] } },
    {
      filter: ':grid, { grid: [[:q]] }, { grid: [] }, { grid: {} }',
      stored: { ...VALUES, objects: [{ q: 1 }], arrays: [] },
    },
  ]

  describe('on a JSON column', () => {
    // The query picks the filter, so that one server has them all.
    const lists = FILTERS.map(({ filter }) => `[${filter}]`)
    const stock = serveStock(() => ({ permit: { account: `:email, *[${lists}][params[:filter].to_i]` } }))

    it.each(FILTERS)('stores some shapes with $filter, and drops the others in silence', async (each) => {
      const path = `/accounts/1?filter=${FILTERS.indexOf(each)}`
      const found = {}
      await stock.sql("INSERT INTO accounts (password_digest, created_at, updated_at) VALUES ('x', now(), now())")
      for (const [shape, grid] of Object.entries(VALUES)) {
        await stock.sql(`UPDATE accounts SET grid = '${JSON.stringify(KEPT)}'`)
        const { status, body } = await stock.request('PATCH', path, { account: { email: 'a', grid } })
        expect(status).toBe(200)
        if (!body.grid?.kept) found[shape] = body.grid
      }
      expect(found).toEqual(each.stored)
    })
  })
})

describe('attributes that are not plain columns', () => {
  it('never return a password or an attr_accessor, and apply them each time they are sent', async () => {
    const account = await stock.create('account', { password: 'rye', top_up: 10 })
    expect(Object.keys(account).filter((key) => /password|top_up/.test(key))).toEqual([])
    const before = await stock.column('accounts', 'password_digest')
    expect((await update('account', { password: 'rye', top_up: 10 })).body.credit).toBe(20)
    expect(await stock.column('accounts', 'password_digest')).not.toEqual(before)
  })

  it('ignore an empty password, and refuse a null one', async () => {
    await stock.create('account', { password: 'rye' })
    expect((await update('account', { password: '' })).status).toBe(200)
    expect(await update('account', { password: null })).toEqual({ status: 422, body: { password: ["can't be blank"] } })
  })

  it('take an attr_readonly on create, and raise on an update that repeats it', async () => {
    await stock.create('account', { password: 'rye', handle: 'ann' })
    expect((await update('account', { handle: 'ann' })).status).toBe(500)
    expect(await stock.column('accounts', 'handle')).toEqual(['ann'])
  })

  it('skip acceptance and confirmation for null, but not for what a Rails form sends', async () => {
    await stock.create('account', { password: 'rye', terms: null, password_confirmation: null })
    for (const terms of ['0', false]) {
      const { body } = await update('account', { password: 'oat', terms, password_confirmation: '' })
      expect(Object.keys(body).toSorted()).toEqual(['password_confirmation', 'terms'])
    }
  })

  it('name a store key in an error without its column, and replace the whole store', async () => {
    await stock.create('account', { password: 'rye', settings: { color: 'red', beta: true } })
    expect((await update('account', { settings: { color: 'green' } })).body).toEqual({
      color: ['is not included in the list'],
    })
    expect((await update('account', { settings: { color: 'blue' } })).body.settings).toEqual({ color: 'blue' })
  })
})
