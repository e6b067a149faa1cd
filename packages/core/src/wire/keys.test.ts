import { describe, expect, test } from 'vitest'
import { caught, payload, withEdits } from '../blog.test.fixture.js'
import { belongsTo, field, hasMany, hasOne, Model, permitList, rails, restoreDraft, serializeDraft } from '../index.js'
import { answering, collectWarnings, withStatus } from './stock.test.fixture.js'

const warnings = collectWarnings()
const define = (shape, options = {}) =>
  Model.define({ title: field.string(), ...shape }, { name: 'post', url: '/posts', ...options })
const Row = Model.define({ body: field.string() })

describe('a primary key that is not id', () => {
  const Note = Row.define({}, { idAttribute: 'note_key' })
  const shape = { notes: hasMany(() => Note), note: hasOne(() => Note) }

  test.each(['note_key', 'noteKey'])('is read from %s, and sent and permitted as id', (key) => {
    const Post = define(shape)
    const post = new Post({ id: 1, notes: [{ [key]: 'a' }], note: { [key]: 'b' } })
    post.notes.clear()
    expect(payload(post)).toEqual({
      id: 1,
      notes_attributes: [{ id: 'a', _destroy: true }],
      note_attributes: { id: 'b' },
    })
    expect(permitList(Post)).toContain('notes_attributes: [:id, :body')
  })

  test('is taken by a new row from the response', async () => {
    const { server } = answering({ id: 1, notes: [{ note_key: 'a', body: 'A' }] })
    const post = new (define(shape, { server }))({ id: 1, notes: [] })
    const note = post.notes.build({ body: 'A' })
    await post.save()
    expect([note.id, post.notes.length, post.isDirty]).toEqual(['a', 1, false])
  })

  test('is found in nested attributes under id', () => {
    const post = new (define(shape))({ id: 1, notes: [{ note_key: 'a', body: 'A' }] })
    post.set({ notes_attributes: [{ id: 'a', body: 'B' }] })
    expect(post.notes.map((note) => note.body)).toEqual(['B'])
  })
})

describe('a composite key', () => {
  const Chapter = Row.define({ code: field.string() }, { idAttribute: ['post_id', 'code'] })
  const Post = define({ chapters: hasMany(() => Chapter) })

  test.each([{ id: [1, 'x'] }, { post_id: 1, code: 'x' }, { postId: 1, code: 'x' }])('is read from %j', (key) => {
    const post = new Post({ id: 1, chapters: [key] })
    post.chapters.get([1, 'x']).body = 'A'
    expect(payload(post).chapters_attributes).toMatchObject([{ id: [1, 'x'], body: 'A' }])
    expect(post.toFormData().getAll('post[chapters_attributes][0][id][]')).toEqual(['1', 'x'])
  })

  test('pairs rows in a merge and in a draft', () => {
    const data = { id: 1, chapters: [{ id: [1, 'x'], code: 'x', body: 'A' }] }
    const [post, reopened] = [new Post(data), new Post(data)]
    post.chapters.at(0).body = 'B'
    post.merge({ ...data, title: 'New' })
    restoreDraft(reopened, JSON.stringify(serializeDraft(post)))
    for (const each of [post, reopened])
      expect(each.chapters.map(({ id, body }) => [id, body])).toEqual([[[1, 'x'], 'B']])
  })

  test('is permitted as a list, and draws a warning when the class does not declare it', () => {
    expect(permitList(Post)).toContain('id: []')
    payload(new (define({ rows: hasMany(() => Row) }))({ id: 1, rows: [{ id: [1, 2] }] }))
    expect(warnings).toEqual([expect.stringContaining('has a composite id')])
  })
})

describe.each([false, true])('with changedOnly: %s', (changedOnly) => {
  test('a row with an id that the client made is sent whole, once', async () => {
    const row = { id: 'u1', body: 'A' }
    const { server, requests } = answering({ id: 1, rows: [row], cover: { id: 'u2', body: 'B' } })
    const Post = define({ rows: hasMany(() => Row), cover: hasOne(() => Row) }, { server })
    const post = new Post({ id: 1, rows: [], cover: null })
    const added = post.rows.add(row)
    post.cover = new Row({ id: 'u2', body: 'B' })
    await post.save({ changedOnly })
    expect(requests[0].body.post).toEqual({ id: 1, rows_attributes: [row], cover_attributes: { id: 'u2', body: 'B' } })
    expect([post.rows.toArray(), post.isDirty]).toEqual([[added], false])
  })

  test('a new record sends the rows whose ids the client made', () => {
    const post = new (define({ rows: hasMany(() => Row) }))()
    post.rows.add({ id: 'u1', body: 'A' })
    expect(payload(post, { changedOnly }).rows_attributes).toEqual([{ id: 'u1', body: 'A' }])
  })

  test('a list that was not loaded sends one too', () => {
    const post = new (define({ rows: hasMany(() => Row) }))({ id: 1 })
    post.rows.add({ id: 'u1', body: 'A' })
    expect(payload(post, { changedOnly }).rows_attributes).toEqual([{ id: 'u1', body: 'A' }])
  })

  test('the rows below a row with a client-made id are sent whole too', () => {
    const Section = Row.define({ rows: hasMany(() => Row) })
    const post = new (define({ sections: hasMany(() => Section) }))({ id: 1, sections: [] })
    post.sections.add({ id: 'u1', body: 'A', rows: [{ id: 'u2', body: 'B' }] })
    expect(payload(post, { changedOnly }).sections_attributes).toEqual([
      { id: 'u1', body: 'A', rows_attributes: [{ id: 'u2', body: 'B' }] },
    ])
  })
})

describe('types', () => {
  const Text = Row.define({}, { typeName: 'Text' })
  const Photo = Model.define({ src: field.string() }, { typeName: 'Photo' })
  const shape = { blocks: hasMany(() => [Text, Photo]) }

  test('are sent for a new row, and never for a saved one', () => {
    const post = new (define({ blocks: hasMany(() => Text) }))({ id: 1, blocks: [{ id: 2, type: 'Quote' }] })
    post.blocks.build()
    expect(payload(post).blocks_attributes).toEqual([{ id: 2 }, { type: 'Text' }])
  })

  test('that a response leaves out double no row and change no class', async () => {
    const blocks = [
      { id: 2, body: null, src: 'a.png' },
      { id: 3, body: 'Hi', src: null },
    ]
    const { server } = answering({ id: 1, blocks })
    const post = new (define(shape, { server }))({ id: 1, blocks: [] })
    const rows = [post.blocks.add(new Photo({ src: 'a.png' })), post.blocks.add(new Text({ body: 'Hi' }))]
    expect(await post.save()).toBe(true)
    await post.reload()
    expect(post.blocks.map((row) => [rows.indexOf(row), row.id])).toEqual([
      [0, 2],
      [1, 3],
    ])
  })

  test.each([
    ['replace', (post) => post.blocks.replace([{ id: 2, type: 'Photo', src: 'a' }])],
    ['nested attributes', (post) => post.set({ blocks_attributes: [{ id: 2, type: 'Photo', src: 'a' }] })],
    ['remove and add', (post) => [post.blocks.clear(), post.blocks.add(new Photo({ id: 2, src: 'a' }))]],
  ])('that %s changes send the id once, with no flag', (_, retype) => {
    const post = new (define(shape))({ id: 1, blocks: [{ id: 2, type: 'Text', body: 'A' }] })
    retype(post)
    const submission = post.beginSave()
    expect(submission.payload.post.blocks_attributes).toEqual([{ id: 2, type: 'Photo', src: 'a' }])
    submission.succeed({ id: 1, blocks: [{ id: 2, type: 'Photo', src: 'a' }] })
    expect([post.blocks.map((row) => row instanceof Photo), post.isDirty]).toEqual([[true], false])
  })

  test('and ids are read in camel case', () => {
    const Post = define({
      mainBlock: belongsTo(() => [Text, Photo]),
      lineItems: hasMany(() => Row, { ids: 'line_item_ids' }),
    })
    const post = new Post({ id: 1, mainBlockType: 'Photo', mainBlock: { id: 2 }, lineItemIds: [3], lockVersion: 4 })
    expect(post.mainBlock).toBeInstanceOf(Photo)
    expect(payload(post)).toMatchObject({ line_item_ids: [3], lock_version: 4 })
  })
})

describe('a root key given to the constructor', () => {
  test.each(['blog_post', 'blogPost'])('is read as %s', (key) => {
    expect(new (define({}, { name: 'blog_post' }))({ [key]: { id: 1, title: 'A' } })).toMatchObject({
      id: 1,
      title: 'A',
    })
  })

  test('is a member when the class has one of that name', () => {
    expect(new (define({ post: belongsTo(() => Row) }))({ post: { id: 1 } })).toMatchObject({
      isNew: true,
      post: { id: 1 },
    })
  })
})

describe('URLs', () => {
  test('follow a slug as it was last saved', async () => {
    const { server, lines } = answering({ id: 9, slug: 'rye' }, { id: 9, slug: 'oat' }, withStatus(204))
    const Page = define({ slug: field.string() }, { server, recordUrl: (page) => `/pages/${page.slug}`, url: '/pages' })
    const page = await Page.find('rye')
    expect(page.id).toBe(9)
    page.slug = 'oat'
    await page.save()
    await page.destroy()
    expect(lines()).toEqual(['GET /pages/rye', 'PATCH /pages/rye', 'DELETE /pages/oat'])
  })

  test('have no id for a singular resource', async () => {
    const { server, lines } = answering({ id: 9, title: 'A' })
    const Profile = define({}, { server, url: '/profile', recordUrl: () => '/profile' })
    await new Profile({ title: 'A' }).save()
    await (await Profile.find()).save()
    expect(lines()).toEqual(['POST /profile', 'GET /profile', 'PATCH /profile'])
  })

  test.each([
    ['/v/1', '/v/1/1'],
    [(row) => `/shelves/${row.shelfId}`, '/shelves/1/1'],
    [(row) => `/posts/${row.id}`, '/posts/1'],
    ['/posts.json?a=1', '/posts/1.json?a=1'],
  ])('add an id that equals the last segment, unless the function has: %#', async (url, expected) => {
    const { server, lines } = answering({ id: 1 })
    await new (define({ shelfId: field.integer() }, { server, url }))({ id: 1, shelf_id: 1 }).save()
    expect(lines()).toEqual([`PATCH ${expected}`])
  })

  test('under a nested route are given to find', async () => {
    const { server, lines } = answering({ id: 2, post_id: 1 })
    const Comment = define({ postId: field.integer() }, { server, url: (row) => `/posts/${row.postId}/comments` })
    expect((await caught(Comment.find(2))).message).toContain('find(id, { url })')
    await (await Comment.find(2, { url: '/posts/1/comments' })).save()
    expect(lines()).toEqual(['GET /posts/1/comments/2', 'PATCH /posts/1/comments/2'])
  })

  test('join a composite id as Rails does', async () => {
    const { server, lines } = answering({ id: [1, 'x'], title: 'A' })
    await (await define({}, { server }).find([1, 'x'])).save()
    expect(lines()).toEqual(['GET /posts/1_x', 'PATCH /posts/1_x'])
  })
})

describe('a form object with no id', () => {
  test.each([
    ['its rows', (body) => ({ rows: [{ id: 1, body }] })],
    ['an id', (body) => ({ id: 5, rows: [{ id: 1, body }] })],
    ['no content', () => withStatus(204)],
  ])('sends every save to its url, when the answer has %s', async (_, answer) => {
    const { server, lines, requests } = answering(answer('B'), answer('C'))
    const Bulk = define({ rows: hasMany(() => Row) }, { server, url: '/bulk', idAttribute: false })
    const bulk = new Bulk({ rows: [{ id: 1, body: 'A' }] })
    for (const body of 'BC') {
      bulk.rows.at(0).body = body
      expect([await bulk.save(), bulk.isDirty, bulk.id]).toEqual([true, false, undefined])
    }
    expect(lines()).toEqual(['POST /bulk', 'POST /bulk'])
    expect(requests[1].body.post).toEqual({ rows_attributes: [{ id: 1, body: 'C' }] })
  })

  test('sends only the rows that changed under changedOnly', () => {
    const Bulk = define({ rows: hasMany(() => Row) }, { idAttribute: false })
    const bulk = new Bulk({ rows: [1, 2].map((id) => ({ id, body: 'A' })) })
    bulk.rows.at(1).body = 'B'
    expect(payload(bulk, { changedOnly: true })).toEqual({ rows_attributes: [{ id: 2, body: 'B' }] })
  })
})

describe('a list of several classes', () => {
  const [Photo, Video] = ['Photo', 'Video'].map((typeName) => Row.define({}, { typeName }))
  const shape = { blocks: hasMany(() => [Photo, Video]) }

  test.each(['block_type', 'blockType'])("reads the server's typeKey as %s", (key) => {
    const Post = define(shape, { server: { ...rails(), typeKey: 'block_type' } })
    const block = new Post({ id: 1, blocks: [{ id: 2, [key]: 'Video' }] }).blocks.at(0)
    expect(block).toBeInstanceOf(Video)
  })

  test('is saved though the response has a type that is not declared', async () => {
    const { server } = answering({ id: 1, blocks: [{ id: 2, type: 'ShortVideo', body: 'A' }] })
    const post = new (define(shape, { server }))({ id: 1, blocks: [] })
    const block = post.blocks.add(new Video({ body: 'A' }))
    expect([await post.save(), block.id, post.blocks.length]).toEqual([true, 2, 1])
  })
})

describe('find', () => {
  test('keeps its url for a record that cannot make its own', async () => {
    const { server, lines } = answering({ id: 2 })
    const Post = define({ blogId: field.integer() }, { server, url: (post) => `/blogs/${post.blogId}/posts` })
    await (await Post.find(2, { url: '/blogs/1/posts' })).save()
    expect(lines()).toEqual(['GET /blogs/1/posts/2', 'PATCH /blogs/1/posts/2'])
  })

  test('gives a slug to a recordUrl that needs nothing else', async () => {
    const { server, lines } = answering({ id: 9, slug: 'rye' })
    const Page = define({ slug: field.string() }, { server, url: undefined, recordUrl: ({ slug }) => `/pages/${slug}` })
    expect([(await Page.find('null-safety')).id, lines()]).toEqual([9, ['GET /pages/null-safety']])
  })

  test('refuses a singular resource that shows no id', async () => {
    const Profile = define({}, { server: answering({ title: 'T' }).server, recordUrl: () => '/profile' })
    await expect(Profile.find()).rejects.toThrow('/profile shows no id')
  })
})

describe('a save that changes the slug', () => {
  const lost = () => Promise.reject(new TypeError('lost'))
  const [missing, moved] = [withStatus(404, {}), { id: 1, title: 'New', slug: 'new' }]
  function edit(values, ...answers) {
    const { server, lines } = answering(...answers)
    const Page = define({ slug: field.string() }, { server, recordUrl: ({ slug }) => `/posts/${slug}` })
    return { page: withEdits(new Page({ id: 1, title: 'Old', slug: 'old' }), values), lines }
  }

  test.each([
    [{ slug: 'new' }, 'GET /posts/new'],
    [{ title: 'New' }, 'GET /posts/1'],
  ])('is found after a lost response: %j', async (values, line) => {
    const { page, lines } = edit(values, lost, missing, moved)
    await caught(page.save())
    expect(await page.save()).toBe(true)
    expect(lines()).toEqual(['PATCH /posts/old', 'GET /posts/old', line, 'PATCH /posts/new'])
  })

  test('can be followed by a destroy', async () => {
    const { page, lines } = edit({ slug: 'new' }, lost, missing, moved, withStatus(204))
    await caught(page.save())
    expect([await page.destroy(), lines().at(-1)]).toEqual([true, 'DELETE /posts/new'])
  })

  test('is found after a redirect', async () => {
    const { page } = edit({ slug: 'new' }, withStatus(302), missing, moved)
    expect([await page.save(), page.isDirty]).toEqual([true, false])
  })
})
