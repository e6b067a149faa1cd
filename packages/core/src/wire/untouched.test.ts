import { describe, expect, test } from 'vitest'
import { payload, withEdits } from '../blog.test.fixture.js'
import {
  belongsTo,
  defineType,
  field,
  hasMany,
  hasOne,
  Model,
  permitList,
  restoreDraft,
  serializeDraft,
} from '../index.js'
import { answering, collectWarnings, withStatus } from './stock.test.fixture.js'

const warnings = collectWarnings()
const define = (shape, options = {}) =>
  Model.define({ title: field.string(), ...shape }, { name: 'post', url: '/posts', ...options })

const MOMENT = '2026-03-08T03:00:00.123-04:00'
const RICH = '<div class="trix-content">\n  <p>Hi</p>\n</div>\n'
const BLOB = '/rails/active_storage/blobs/redirect/abc--123/a.txt'
const lowerCase = defineType({ cast: (input) => String(input).toLowerCase() })

describe('an untouched value', () => {
  describe.each([
    ['a bigint', field.integer(), 2 ** 53],
    ['a bigint read as a decimal', field.decimal(), 2 ** 53],
    ['a bigint read as text', field.string(), 2 ** 53],
    ['a long decimal given as a number', field.decimal(), 0.1234567890123456],
    ['a long decimal read as a float', field.float(), '0.12345678901234567890'],
    ['a fraction in an integer', field.integer(), 1.5],
    ['a float that may be NaN', field.float(), null],
    ['an unknown member of an enum', field.enum(['a']), 'b'],
    ['a boolean that is a word', field.boolean(), 'maybe'],
    ['a moment read as a day', field.date(), MOMENT],
    ['a Julian day', field.date(), '1500-01-01'],
    ['milliseconds', field.datetime(), MOMENT],
    ['milliseconds read as text', field.string(), MOMENT],
    ['milliseconds in a list', field.array(field.datetime()), [MOMENT]],
    ['a time with a fraction', field.time(), '2000-01-01T09:30:15.123Z'],
    ['a range of numbers', field.string(), '1...10'],
    ['a range from below zero', field.string(), '-5..5'],
    ['a range with no start', field.string(), '...10'],
    ['a range from infinity', field.string(), 'Infinity..'],
    ['a range with no end', field.string(), '2026-01-01...Infinity'],
    ['a range of moments', field.string(), '2026-01-01 00:00:00 -0500...2026-01-02 00:00:00 -0500'],
    ['a list with a null', field.array(field.integer()), [8, null, 6]],
    ['a list of lists', field.array(field.array(field.integer())), [[1], []]],
    ['JSON', field.json(), { week: [8, null] }],
    ['JSON that is text', field.json(), 'a'],
    ['rich text', field.richText(), RICH],
    ['rich text that is empty', field.richText(), null],
    ['rich text read as a string', field.string(), RICH],
    ["Action Text's record read as a string", field.string(), { id: 1, body: '<p>Hi</p>' }],
    ['a file', field.file(), BLOB],
    ["a file's URL read as a string", field.string(), BLOB],
    ['attachments', field.attachments(), [{ id: 1, url: BLOB }]],
    ['what a type of your own rewords', lowerCase(), 'Ann'],
  ])('that is %s', (_, value, json) => {
    const Row = Model.define({ value })
    const Post = define({ value, rows: hasMany(() => Row) })
    const load = () => new Post({ id: 1, title: 'A', value: json, rows: [{ id: 2, value: json }] })
    const expected = { id: 1, title: 'B', rows_attributes: [{ id: 2 }] }

    test('is left out, of a row and of form data too', () => {
      const post = load()
      post.title = 'B'
      expect(payload(post)).toEqual(expected)
      expect([...post.toFormData().keys()].filter((key) => key.includes('value'))).toEqual([])
    })

    test('stays out after a merge, a clone and a draft', () => {
      const merged = new Post({ id: 1, rows: [{ id: 2 }] })
      merged.merge({ id: 1, title: 'A', value: json, rows: [{ id: 2, value: json }] })
      merged.title = 'B'
      const restored = load()
      restoreDraft(restored, JSON.stringify(serializeDraft(merged)))
      expect([merged, merged.clone(), restored].map((post) => payload(post))).toEqual([expected, expected, expected])
    })

    test('stays out after an edit is undone', () => {
      const post = load()
      post.value = null
      post.undo()
      expect(payload(post)).not.toHaveProperty('value')
    })
  })

  test.each([
    [field.string(), ' one\ntwo... '],
    [field.string(), null],
    [field.integer(), 7],
    [field.float(), 0.1],
    [field.decimal(), '12345678901234567890.50'],
    [field.boolean(), false],
    [field.enum(['a']), 'a'],
    [field.date(), '2026-03-08'],
    [field.datetime(), '2026-03-08T03:00:00.000-04:00'],
    [field.datetime(), '2026-03-08T03:00:00.123456-04:00'],
    [field.array(field.string()), ['a', '']],
  ])('that is safe goes back as it came: %#', (value, json) => {
    expect(payload(new (define({ value }))({ id: 1, value: json })).value).toEqual(json)
  })

  test('is judged by its JSON in a class that declares nothing', () => {
    const data = { id: 1, title: 'A', big: 2 ** 53, bigs: [2 ** 53], at: MOMENT, grid: { a: [null] }, notes: RICH }
    expect(payload(new (Model.define({}))(data))).toEqual({ id: 1, title: 'A' })
  })

  test('goes when the field is alwaysSend', () => {
    expect(payload(new (define({ at: field.datetime({ alwaysSend: true }) }))({ id: 1, at: MOMENT })).at).toBe(MOMENT)
  })

  test('is left out of form data when it has a line feed', () => {
    expect([...new (define({}))({ id: 1, title: 'one\ntwo' }).toFormData().keys()]).toEqual(['post[id]'])
  })

  test('is not sent again when the server never shows it', async () => {
    const { server, requests } = answering({ id: 1, title: 'A' })
    const post = new (define({ topUp: field.integer() }, { server }))({ id: 1, title: 'A' })
    post.topUp = 10
    await post.save()
    await post.save()
    expect(requests.map(({ body }) => body.post.top_up)).toEqual([10, undefined])
  })
})

describe('an inline value', () => {
  const Link = Model.define({ url: field.string(), rank: field.integer(), opens: field.time() })
  const Post = define({ home: hasOne(() => Link, { inline: true }), links: hasMany(() => Link, { inline: true }) })

  test.each([{ rank: '5' }, { opens: '09:30:00' }, { url: 7 }, { beta: true }, { id: 3 }])(
    'with %j is left out while untouched, and keeps it when another key is edited',
    (link) => {
      const post = new Post({ id: 1, home: link, links: [link] })
      expect(payload(post)).toEqual({ id: 1 })
      const key = 'url' in link ? 'rank' : 'url'
      for (const row of [post.home, post.links.at(0)]) row.set(key, '1')
      expect(payload(post)).toMatchObject({ home: link, links: [link] })
    },
  )

  test('has its id permitted, and any key of a single struct', () => {
    expect(permitList(Post, { syntax: 'expect' })).toBe(
      ':title, :home, :lock_version, home: {}, links: [[:id, :url, :rank, :opens]]',
    )
  })

  test('draws a warning for a key in a list that no permit list would name', () => {
    const post = new Post({ id: 1, links: [{ url: 'a', colour: 'red' }] })
    post.links.build({ url: 'b' })
    payload(post)
    expect(warnings).toEqual([expect.stringMatching(/key colour that permitList cannot know/)])
  })
})

describe('writeOnly', () => {
  const shape = { password: field.string({ writeOnly: true }) }

  test.each([{}, { id: 1 }])('is sent once, and then emptied, from %j', async (data) => {
    const { server, requests } = answering({ id: 1, title: 'A' })
    const post = new (define(shape, { server }))(data)
    post.password = 'rye'
    await post.save()
    expect([post.password, post.isDirty, post.previousChanges.password]).toEqual([null, false, undefined])
    await post.save()
    expect(requests.map(({ body }) => body.post.password)).toEqual(['rye', undefined])
  })

  test('is emptied in a new row, which gets its id', async () => {
    const { server } = answering({ id: 1, users: [{ id: 2, name: 'Ann' }] })
    const User = Model.define({ name: field.string(), ...shape })
    const post = new (define({ users: hasMany(() => User) }, { server }))({ id: 1, users: [] })
    const user = post.users.build({ name: 'Ann', password: 'rye' })
    await post.save()
    expect([user.id, user.password, post.isDirty]).toEqual([2, null, false])
  })

  test('outlasts a refusal, and stays out of a draft', async () => {
    const { server } = answering(withStatus(422, { title: ['is bad'] }))
    const post = new (define(shape, { server }))({ id: 1 })
    post.password = 'rye-and-oat'
    await post.save()
    expect(post.password).toBe('rye-and-oat')
    expect(JSON.stringify(serializeDraft(post))).not.toContain('rye-and-oat')
  })

  test('keeps what is typed while the save is in flight', () => {
    const post = new (define(shape))({ id: 1 })
    post.password = 'rye'
    const submission = post.beginSave()
    post.password = 'oat'
    submission.succeed({ id: 1 })
    expect(payload(post)).toEqual({ id: 1, password: 'oat' })
  })

  test('is not sent once it has been erased', () => {
    const post = new (define(shape))({ id: 1 })
    post.password = 'r'
    post.password = ''
    expect(payload(post)).toEqual({ id: 1 })
  })

  test('does not block the next save when it is required', async () => {
    const { server } = answering({ id: 1, title: 'A' })
    const post = new (define({ password: field.string({ writeOnly: true, required: true }) }, { server }))()
    expect(await post.save()).toBe(false)
    post.password = 'rye'
    expect([await post.save(), await post.save()]).toEqual([true, true])
  })
})

describe('createOnly', () => {
  const Post = define({ handle: field.string({ createOnly: true }) })

  test('is sent for a new record, and is read-only afterwards', () => {
    const post = new Post({ handle: 'ann' })
    const submission = post.beginSave()
    expect(submission.payload.post).toEqual({ handle: 'ann' })
    submission.succeed({ id: 1, title: 'A', handle: 'ann' })
    expect(payload(post)).toEqual({ id: 1, title: 'A' })
    expect(() => post.set('handle', 'bea')).toThrow('read-only once saved')
  })

  test('is sent for a duplicate', () => {
    expect(payload(new Post({ id: 1, handle: 'ann' }).duplicate())).toEqual({ handle: 'ann' })
  })
})

describe('a record with nothing to send', () => {
  const Row = Model.define({ body: field.string() })
  const bodyOf = (shape, data) =>
    new (Model.define(shape, { name: 'post' }))(data).beginSave({ changedOnly: true }).payload.post

  test.each([
    ['a list', { title: field.string(), rows: hasMany(() => Row) }, { title: 'A' }, { rows_attributes: [] }],
    ['a has-one', { title: field.string(), row: hasOne(() => Row) }, { row: { id: 2 } }, { row_attributes: { id: 2 } }],
    ['a safe value', { notes: field.richText(), size: field.integer() }, { notes: null, size: 2 }, { size: 2 }],
    ['a password', { password: field.string({ writeOnly: true }) }, {}, { password: '' }],
    ['nothing that is safe', { grid: field.json() }, { grid: [null] }, {}],
  ])('is saved with a permitted key that changes nothing, given %s', (_, shape, data, expected) => {
    expect(bodyOf(shape, { id: 1, ...data })).toEqual({ id: 1, ...expected })
  })

  test.each([
    [{ done: field.boolean(), title: field.string() }, { title: null }],
    [{ tags: field.array(field.string()) }, { tags: [] }],
    [{ scan: field.file() }, { scan: null }],
    [{ size: field.integer({ readonly: true }) }, { id: null }],
  ])('is created with a blank: %#', (shape, expected) => {
    expect(bodyOf(shape, {})).toEqual(expected)
  })
})

describe('a relation', () => {
  const Row = Model.define({ body: field.string(), position: field.integer() })
  const rows = [
    { id: 1, body: 'A', position: 0 },
    { id: 2, body: 'B', position: 1 },
  ]
  const load = (options) => new (define({ rows: hasMany(() => Row, options) }))({ id: 1, title: 'T', rows })

  test("with changedOnly overrides the server's, in both directions", () => {
    const [lean, whole] = [load({ changedOnly: true }), load({ changedOnly: false })]
    for (const post of [lean, whole]) post.rows.at(1).body = 'C'
    expect(payload(lean)).toEqual({ id: 1, title: 'T', rows_attributes: [{ id: 2, body: 'C' }] })
    expect(payload(whole, { changedOnly: true })).toEqual({
      id: 1,
      rows_attributes: [rows[0], { ...rows[1], body: 'C' }],
    })
  })

  test('with positionFrom counts from there', () => {
    const post = load({ position: 'position', positionFrom: 0 })
    expect(post.isDirty).toBe(false)
    post.rows.insert(0, { body: 'N' })
    expect(post.rows.map((row) => `${row.position}${row.body}`)).toEqual(['0N', '1A', '2B'])
    expect(() => load({ position: 'position', positionFrom: 0.5 })).toThrow('positionFrom')
  })
})

test('permitList takes every shape of a JSON column that Rails can, and says which it cannot', () => {
  expect(permitList(define({ grid: field.json() }))).toBe(':title, :grid, :lock_version, { grid: [] }, grid: {}')
  expect(warnings).toEqual([expect.stringContaining('no permit list lets a list of objects')])
})

test('permitList lets a list be null, and a list of files only be empty', () => {
  const Post = define({ tags: field.array(field.string()), photos: field.attachments() })
  expect(permitList(Post)).toBe(':title, :tags, :lock_version, tags: [], photos: []')
})

describe('an edit elsewhere leaves alone', () => {
  const Step = Model.define({ name: field.string(), position: field.integer() })
  const sentBeside = (member, value, more) =>
    payload(withEdits(new (define({ value: member }))({ id: 1, value, ...more }), { title: 'New' }))

  test.each([[null], [{}], [[{ position: 2 }, { position: 1 }]]])('an inline list that is stored as %j', (value) => {
    expect(
      sentBeside(
        hasMany(() => Step, { inline: true, position: 'position' }),
        value,
      ),
    ).not.toHaveProperty('value')
  })

  test('the day of a time', () => {
    expect(sentBeside(field.time(), '2026-05-01T09:30:00.000Z')).not.toHaveProperty('value')
    expect(sentBeside(field.time(), '2000-01-01T09:30:00.000Z').value).toBe('09:30')
  })

  test.each(['step_ids', 'stepIds'])('the links that are only in %s', (key) => {
    const sent = sentBeside(
      hasMany(() => Step, { ids: 'step_ids' }),
      [{ id: 2 }],
      { [key]: [1, 2, 3] },
    )
    expect(sent.step_ids).toEqual([2, 1, 3])
  })

  test('the type of an inline row', () => {
    const Text = Step.define({}, { typeName: 'Text' })
    const blocks = [
      { type: 'Quote', name: 'A' },
      { type: 'Text', name: 'B' },
    ]
    const post = new (define({ blocks: hasMany(() => Text, { inline: true }) }))({ id: 1, blocks })
    post.blocks.at(1).name = 'C'
    expect(payload(post).blocks).toEqual([blocks[0], { type: 'Text', name: 'C' }])
  })
})

test('an empty record that has only links sends one of their keys', () => {
  const Tag = Model.define({})
  const Tagging = Model.define({ tag: belongsTo(() => Tag, { only: [] }) }, { name: 'tagging' })
  expect(new Tagging().beginSave().payload).toEqual({ tagging: { tag_id: null } })
})
