import { describe, expect, test, vi } from 'vitest'
import { caught, errorList } from '../blog.test.fixture.js'
import { field, hasMany, hasOne, Model } from '../index.js'
import { answering, collectWarnings, withStatus } from '../wire/stock.test.fixture.js'

const warnings = collectWarnings()
const Row = Model.define({ body: field.string(), position: field.integer() })
const Settings = Model.define({ color: field.string() })
const Post = Model.define(
  {
    title: field.string(),
    status: field.string(),
    prefs: field.json(),
    settings: hasOne(() => Settings, { inline: true }),
    lineItems: hasMany(() => Row, { position: 'position' }),
    tags: hasMany(() => Row, { ids: 'tag_ids' }),
  },
  { name: 'post', url: '/posts' },
)
const rows = [
  { id: 2, body: 'A', position: 1 },
  { id: 3, body: 'B', position: 2 },
]
const data = { id: 1, title: 'T', prefs: { size: 1 }, settings: { color: 'red' }, line_items: rows, tag_ids: [] }

function edited(...answers) {
  const { server, ...rest } = answering(...answers)
  const Remote = Post.define({}, { server })
  const post = new Remote(data)
  post.title = 'New'
  post.lineItems.at(1).body = 'C'
  return { post, Remote, ...rest }
}
const saved = { ...data, title: 'New', line_items: [rows[0], { ...rows[1], body: 'C' }] }

describe('a 200', () => {
  test.each([
    [{ success: false, error_message: 'No' }, [' No']],
    [{ success: false, errorMessage: 'No' }, [' No']],
    [{ success: false }, [' is invalid']],
    [{ ok: false, message: 'No' }, [' No']],
    [{ status: 'error', message: 'No' }, [' No']],
    [{ status: 422, message: 'No' }, [' No']],
    [{ status: 'unprocessable_entity', message: 'No' }, [' No']],
    [{ status: 'error' }, [' is invalid']],
    [{ error: 'No' }, [' No']],
    [{ id: 1, error: 'No' }, [' No']],
    [{ success: 'false', message: 'No' }, [' No']],
    [{ payload: { success: false, error_message: 'No' } }, [' No']],
    [{ data: { errors: { title: ['is bad'] } } }, ['title is bad']],
    [{ errors: ['No'] }, [' No']],
    [{ error_messages: ['No'] }, [' No']],
    [{ title: ['is bad'] }, ['title is bad']],
    [{ success: false, id: 1, errors: { title: ['is bad'] } }, ['title is bad']],
    [{ success: false, post: saved, errors: { title: ['is bad'] } }, ['title is bad']],
    [{ post: { errors: { title: ['is bad'] } } }, ['title is bad']],
    [{ ...saved, errors: { title: ['is bad'] } }, ['title is bad']],
    [{ ...saved, errors: ['Title is bad'] }, [' Title is bad']],
    [{ post: { ...saved, errors: { title: ['is bad'] } } }, ['title is bad']],
  ])('is a refusal when it says so: %#', async (body, errors) => {
    const { post } = edited(body)
    expect([await post.save(), post.isDirty, post.title]).toEqual([false, true, 'New'])
    expect(errorList(post).map((error) => error.replace(/^(base|message) /, ' '))).toEqual(errors)
  })

  test.each(['Published on', 'published_on'])('is a refusal when a full message starts with %s', async (name) => {
    const { server } = answering({ ...saved, errors: [`${name} is bad`] })
    const post = new (Post.define({ publishedOn: field.date() }, { server }))({ id: 1 })
    post.title = 'New'
    expect([await post.save(), post.isDirty]).toEqual([false, true])
  })

  test.each([
    { success: true },
    { errors: {} },
    { error: null, errors: [] },
    { ...saved, errors: {} },
    { ...saved, errors: ['Line 3 of the import was skipped'] },
    { ...saved, success: false, error_message: 'The card was declined' },
    { ...saved, status: 'failed', message: 'The job failed' },
  ])('is a success when it does not: %#', async (body) => {
    const { post } = edited(body)
    expect([await post.save(), post.isDirty]).toEqual([true, false])
  })

  test.each([{ status: 'ok' }, { status: 200, message: 'Saved' }, { success: true, message: 'Saved' }])(
    'of %j fills no field of the same name',
    async (body) => {
      const { server } = answering(body)
      const Note = Post.define({ message: field.string() }, { server })
      const note = new Note({ id: 1, status: 'draft', message: 'Hi' })
      note.title = 'New'
      expect([await note.save(), note.isDirty, note.title, note.status, note.message]).toEqual([
        true,
        false,
        'New',
        'draft',
        'Hi',
      ])
    },
  )

  test('that refuses a destroy leaves the record', async () => {
    const { post } = edited({ success: false, error: 'In use' })
    expect([await post.destroy(), post.errors.base, post.id]).toEqual([false, ['In use'], 1])
  })
})

describe('an envelope', () => {
  test.each([
    { payload: data },
    { payload: { post: data } },
    { featured_post: data },
    { status: 'ok', data, meta: { page: 1 } },
  ])('is opened: %#', async (body) => {
    const { Remote } = edited(body)
    expect(await Remote.find(1)).toMatchObject({ id: 1, title: 'T' })
    const post = new Remote({ title: 'T' })
    expect([await post.save(), post.id]).toEqual([true, 1])
  })

  test.each([
    [{}],
    [{ meta: {} }],
    [{ id: '1', type: 'posts', attributes: { title: 'T' } }],
    [[data]],
    [{ data: { id: '1', type: 'posts', attributes: { title: 'T' } }, included: [] }],
  ])('that cannot be opened is no blank record: %#', async (body) => {
    expect(await caught(edited(body).Remote.find(1))).toMatchObject({ kind: 'badResponse' })
  })
})

describe('a create that is confirmed but unreadable', () => {
  test.each([
    withStatus(201, { id: 7, line_items: 'none' }),
    withStatus(201, { data: { id: 7, type: 'posts', attributes: {} } }),
    withStatus(201, undefined, { Location: '/posts/7' }),
    () => new Response('<p>Created</p>', { status: 201, headers: { Location: '/posts/7' } }),
  ])('keeps its id, and is not created again: %#', async (answer) => {
    const { Remote, lines } = edited(answer, { id: 7, title: 'T' })
    const post = new Remote({ title: 'T' })
    await caught(post.save())
    expect(post.id).toBe(7)
    await post.save()
    expect(lines().filter((line) => line.startsWith('POST'))).toHaveLength(1)
  })
})

describe('a redirect', () => {
  const found = withStatus(302, undefined, { Location: '/posts/1' })
  const followed = (body) => () => Object.defineProperty(Response.json(body), 'redirected', { value: true })

  test('is not followed, and is a success when the record shows the save', async () => {
    const line_items = [...saved.line_items, { id: 4, body: 'N', position: 3 }]
    const { post, requests, lines } = edited(found, { ...saved, line_items })
    const row = post.lineItems.build({ body: 'N' })
    expect([await post.save(), row.id, post.isDirty]).toEqual([true, 4, false])
    expect([requests[0].redirect, lines()]).toEqual(['manual', ['PATCH /posts/1', 'GET /posts/1']])
  })

  test('is a failure when the record does not', async () => {
    const { post } = edited(found, data)
    expect(await caught(post.save())).toMatchObject({ kind: 'badResponse' })
    expect([post.title, post.isDirty]).toEqual(['New', true])
  })

  test('after a destroy is a success only if the record is gone', async () => {
    expect(await edited(found, withStatus(404, {})).post.destroy()).toBe(true)
    expect(await caught(edited(found, data).post.destroy())).toMatchObject({ kind: 'badResponse' })
  })

  test('is followed when the server says so', async () => {
    const { server, requests } = answering(saved)
    await new (Post.define({}, { server: { ...server, redirect: 'follow' } }))(data).save()
    expect(requests[0].redirect).toBe('follow')
  })

  test('after a create gives the record, whatever its key is called', async () => {
    const { server } = answering(followed({ uuid: 'u1', title: 'T' }))
    const post = new (Post.define({}, { server, idAttribute: 'uuid' }))({ title: 'T' })
    expect([await post.save(), post.id]).toEqual([true, 'u1'])
  })

  test("after a create does not give another record's id", async () => {
    const post = new (edited(followed({ id: 5, email: 'ann@example.com' })).Remote)({ title: 'T' })
    expect(await caught(post.save())).toMatchObject({ kind: 'badResponse', mayBeSaved: true })
    expect(post.id).toBeUndefined()
  })
})

describe('a 422', () => {
  test.each([
    { status: 422, error: 'Unprocessable Entity' },
    { status: 422, error: 'Unprocessable Content', exception: '#<InvalidAuthenticityToken>', traces: {} },
  ])("in Rails' shape for an exception is no validation error: %#", async (body) => {
    expect(await caught(edited(withStatus(422, body)).post.save())).toMatchObject({ kind: 'http', status: 422 })
  })

  test.each([
    [{ error: 'Title is bad', status: 422 }, [['', 'Title is bad']]],
    [{ error: ['Title is bad'], status: 422 }, [['', 'Title is bad']]],
    [{ error: { message: 'Title is bad', code: 'invalid_record', status: 422 } }, [['', 'Title is bad']]],
    [{ error: { title: ['is bad'] }, status: 422 }, [['title', 'is bad']]],
    [
      { status: 422, error: 'Unprocessable Entity', code: 'validation_errors', error_details: { title: ['is bad'] } },
      [['title', 'is bad']],
    ],
    [{ status: 422, error: 'Invalid', errorDetails: { 'lineItems[1].body': ['is bad'] } }, [['body', 'is bad']]],
    [{ message: 'Both are bad', attributes: ['title', 'line_items[1].body'] }, [['', 'Both are bad']]],
    [{ message: 'Title is bad', attributes: ['title'] }, [['title', 'Title is bad']]],
    [
      { error: 'Validation failed', details: { title: [{ error: 'ERR_BLANK', description: 'is bad' }] } },
      [['title', 'is bad']],
    ],
    [{ status: 422, error: 'Unprocessable Entity', error_details: 'Title is bad' }, [['', 'Title is bad']]],
    [{ error: 'invalid_record', error_description: 'Title is bad' }, [['', 'Title is bad']]],
    [{ settings_color: ['is bad'] }, [['color', 'is bad']]],
    [{ size_prefs: ['is bad'] }, [['prefs', 'is bad']]],
    [{ color: ['is bad'] }, [['color', 'is bad']]],
    [{ size: ['is bad'] }, [['prefs', 'is bad']]],
  ])('shows its messages, and no junk: %j', async (body, expected) => {
    const { post } = edited(withStatus(422, body))
    expect(await post.save()).toBe(false)
    expect(post.errors.all.map(({ field, message }) => [field ?? '', message])).toEqual(expected)
  })
})

describe('in development, a warning names', () => {
  test.each([
    ['an edit that came back unapplied', { ...saved, title: 'T' }, () => {}, /old value of .*title.*permitted/],
    ["a row's", { ...saved, line_items: rows }, () => {}, /old value of .*lineItems.*body.*reject_if/],
    ['an order', saved, (post) => post.lineItems.move(1, 0), /another order.*acts_as_list/],
    ['a link', saved, (post) => post.tags.add(7), /tag_ids is permitted/],
  ])('%s', async (_, answer, edit, message) => {
    const { post } = edited(answer)
    edit(post)
    await post.save()
    expect(warnings).toEqual([expect.stringMatching(message)])
  })

  test('nothing when the server has only tidied a value', async () => {
    const { post } = edited({ ...saved, title: 'T' })
    post.title = 'T '
    await post.save()
    expect(warnings).toEqual([])
  })

  test('a value that cannot be read, and a near miss, once each', () => {
    const Address = Model.define({ notes: field.string(), addressLine1: field.string() })
    for (const id of [1, 2]) new Address({ id, notes: { body: 'Hi' }, address_line_1: 'A' })
    expect(warnings).toEqual([expect.stringMatching(/notes cannot read/), expect.stringMatching(/has address_line_1/)])
  })
})

test.each([{ title: ['is bad'] }, { id: 1, title: 'New', errors: { title: ['is bad'] } }])(
  'errors under a root key in camel case find their field: %#',
  async (blogPost) => {
    const { Remote } = edited(withStatus(422, { blogPost }))
    const post = new (Remote.define({}, { name: 'blog_post' }))(data)
    await post.save()
    expect(errorList(post)).toEqual(['title is bad'])
  },
)

describe("axios' 422", () => {
  const response = { status: 422, data: { title: ['is bad'] } }

  test('is a refusal, with or without headers', async () => {
    const { post } = edited()
    const isSaved = await post.save({ send: ({ payload }) => payload && response })
    expect([isSaved, post.isDirty, errorList(post)]).toEqual([false, true, ['title is bad']])
  })

  test('shows its errors when it is thrown, and is thrown on', async () => {
    const { post } = edited()
    const error = Object.assign(new Error('422'), { response })
    expect(await caught(post.save({ send: ({ payload }) => payload && Promise.reject(error) }))).toBe(error)
    expect(errorList(post)).toEqual(['title is bad'])
  })
})

test('a redirected row that has no route to show it is looked for in its parent', async () => {
  const { server, lines } = answering(withStatus(302), withStatus(404, {}), saved)
  const Item = Row.define({}, { name: 'item', url: '/items' })
  const Order = Model.define({ lineItems: hasMany(() => Item) }, { name: 'order', url: '/orders', server })
  const item = new Order(data).lineItems.at(1)
  item.body = 'C'
  expect([await item.save(), item.isDirty]).toEqual([true, false])
  expect(lines()).toEqual(['PATCH /items/3', 'GET /items/3', 'GET /orders/1'])
})

test('in development, a warning names an inline value that comes back as it was', async () => {
  const { post } = edited(saved)
  post.settings.color = 'blue'
  await post.save()
  expect(warnings).toEqual([expect.stringContaining('the old value of post.settings.color')])
})

test('a value that the server never shows is not sent again after a lost save that has arrived', async () => {
  const { Remote, requests } = edited(() => Promise.reject(new TypeError('lost')), { ...data, title: 'New' })
  const post = new (Remote.define({ topUp: field.integer() }))(data)
  post.set({ title: 'New', topUp: 10 })
  await caught(post.save())
  expect(await post.save()).toBe(true)
  expect(requests.map(({ body }) => body?.post.top_up)).toEqual([10, undefined, undefined])
})

test("a record's first values do not undo its create", async () => {
  const { Remote } = edited({ id: 1, title: 'Typed' })
  const post = new Remote({ title: 'First' })
  post.title = 'Typed'
  await post.save()
  post.merge({ title: 'First' })
  expect(post.title).toBe('Typed')
})

test('an envelope with a status and data is not taken for the response of axios', async () => {
  const { post } = edited()
  const body = { status: 200, success: false, data: null, errors: { title: ['is bad'] } }
  expect([await post.save({ send: ({ payload }) => payload && body }), errorList(post)]).toEqual([
    false,
    ['title is bad'],
  ])
})

test('a payload that is read after its send has returned holds nothing up', async () => {
  const { post, lines } = edited(saved)
  const send = vi.fn(({ model }) => model.save())
  await post.save({ send })
  expect(send.mock.calls[0][0].payload.post.title).toBe('New')
  expect([await post.save(), lines().length]).toEqual([true, 2])
})

describe('after a lost answer, on a server that does not show the record,', () => {
  const lost = () => Promise.reject(new TypeError('lost'))

  test('edits that were taken back are sent', async () => {
    const { Remote, requests } = edited(lost, withStatus(404, {}), withStatus(204))
    const post = new (Remote.define({ links: hasMany(() => Settings, { inline: true }) }))({ ...data, links: [] })
    post.set({ title: 'Oops', tags: [4], links: [{ color: 'red' }] })
    post.lineItems.at(0).body = 'Oops'
    await caught(post.save({ changedOnly: true }))
    post.undo()
    expect([await post.save({ changedOnly: true }), post.isDirty]).toEqual([true, false])
    const sent = { id: 1, title: 'T', tag_ids: [], links: [], line_items_attributes: [{ id: 2, body: 'A' }] }
    expect(requests.at(-1).body.post).toEqual(sent)
  })

  test("a row's new rows are looked for in its parent", async () => {
    const shown = { id: 1, items: [{ id: 2, notes: [{ id: 3, body: 'N' }] }] }
    const { server, requests } = answering(lost, withStatus(404, {}), shown, shown.items[0])
    const Item = Model.define({ notes: hasMany(() => Row) }, { name: 'item', url: '/items' })
    const Order = Model.define({ items: hasMany(() => Item) }, { name: 'order', url: '/orders', server })
    const item = new Order({ id: 1, items: [{ id: 2, notes: [] }] }).items.at(0)
    item.notes.build({ body: 'N' })
    await caught(item.save())
    await item.save()
    expect(requests.at(-1).body.item.notes_attributes).toEqual([{ id: 3, body: 'N' }])
  })
})

test("a colleague's new row does not take the place of a moved one that they have deleted", () => {
  const List = Model.define({ rows: hasMany(() => Row) })
  const list = new List({ id: 1, rows: [{ id: 1 }, { id: 2 }, { id: 3 }] })
  list.rows.move(2, 0)
  list.merge({ id: 1, rows: [{ id: 1 }, { id: 2 }, { id: 4 }] })
  expect(list.rows.map(({ id }) => id)).toEqual([1, 2, 4])
})
