import { type ErrorIndex, prettyApi, rails, type Server } from 'nestform'
import { describe, expect, it } from 'vitest'
import type { RailsVersion } from '../../test/support/ruby.mjs'
import { type RailsVariation, startRails } from '../servers/rails.ts'
import { blog, row } from './blog.ts'
import { expectInStep, expectSpamErrors, expectStored, UNTOUCHED } from './outline.ts'
import { type Answered, RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { ALL_VERSIONS, startBlog } from './versions.ts'
import { watchWarnings } from './warnings.ts'

const servers = {
  '6.1': serve(() => startBlog('6.1')),
  '7.1': serve(() => startBlog('7.1')),
  '7.2': serve(() => startBlog('7.2')),
  '8.1': serve(() => startBlog('8.1')),
  pretty: serve(() => startRails({ version: '7.2', prettyApi: true })),
}
const takeWarnings = watchWarnings()

const preload = true
const indexErrors = 'nested_attributes_order'

/** Saved comments A to D, of which B is removed and D made invalid, and an invalid new row N. */
function rowsToSend(post: Answered, order: string): object[] {
  const [A, B, C, D] = post.comments.map(({ id, body }: Answered) => ({ id, body }))
  const rows: Record<string, object> = {
    A,
    b: { ...B, _destroy: true },
    C,
    D: { ...D, body: 'spam D' },
    N: { body: 'spam N' },
  }
  return [...order].map((letter) => rows[letter] as object)
}

function indexedErrors([d, n]: number[]): object {
  return {
    [`comments[${d}].body`]: ['looks like spam: spam D'],
    [`comments[${n}].body`]: ['looks like spam: spam N'],
  }
}

/** The same edits through nestform, with a move so that no row's place on screen is its index. */
async function editedPost(api: RawApi, server: Server) {
  const post = new (blog(server).Post)(await api.createPost())
  const saved = row(post.comments, 'D')
  post.comments.remove(row(post.comments, 'B'))
  saved.body = 'spam D'
  const added = post.comments.insert(0, { body: 'spam N' })
  return { post, saved, added }
}

interface SetUp {
  name: string
  version: RailsVersion
  variation: RailsVariation
  /** The indexes of D and N, by the rows sent. */
  indexes: Record<'AbCDN' | 'bDN' | 'NDACb', number[]>
  whole: ErrorIndex
  changedOnly: ErrorIndex
}

const OLDER = ['7.1', '6.1'] as const
const NEWER = ['8.1', '7.2'] as const

const olderSetUps = (version: RailsVersion): SetUp[] => [
  {
    name: `Rails ${version}`,
    version,
    variation: {},
    indexes: { AbCDN: [1, 2], bDN: [1, 2], NDACb: [1, 0] },
    whole: 'changed',
    changedOnly: 'changed',
  },
  {
    name: `Rails ${version}, preloaded`,
    version,
    variation: { preload },
    indexes: { AbCDN: [1, 2], bDN: [1, 2], NDACb: [1, 2] },
    whole: 'changed',
    changedOnly: 'changed',
  },
]

const newerSetUps = (version: RailsVersion): SetUp[] => [
  {
    name: `Rails ${version}`,
    version,
    variation: {},
    indexes: { AbCDN: [3, 4], bDN: [1, 2], NDACb: [1, 0] },
    whole: 'payload',
    changedOnly: 'payload',
  },
  {
    name: `Rails ${version}, preloaded`,
    version,
    variation: { preload },
    indexes: { AbCDN: [3, 4], bDN: [3, 4], NDACb: [3, 4] },
    whole: 'payload',
    changedOnly: 'association',
  },
  {
    name: `Rails ${version}, :nested_attributes_order`,
    version,
    variation: { indexErrors },
    indexes: { AbCDN: [3, 4], bDN: [1, 2], NDACb: [1, 0] },
    whole: 'payload',
    changedOnly: 'payload',
  },
  {
    name: `Rails ${version}, :nested_attributes_order, preloaded`,
    version,
    variation: { indexErrors, preload },
    indexes: { AbCDN: [3, 4], bDN: [1, 2], NDACb: [1, 0] },
    whole: 'payload',
    changedOnly: 'payload',
  },
]

const SET_UPS = [...OLDER.flatMap(olderSetUps), ...NEWER.flatMap(newerSetUps)]

describe.each(SET_UPS)('$name', ({ version, variation, indexes, whole, changedOnly }) => {
  const connect = () => new RawApi(servers[version](variation))

  it.each(Object.entries(indexes))('numbers D and N, sent as %s, %j', async (order, expected) => {
    const api = connect()
    const post = await api.createPost()
    const answer = await api.update(post, { comments_attributes: rowsToSend(post, order) })
    expect(answer).toEqual({ status: 422, body: indexedErrors(expected) })
    await expectStored(api, post, { comments: UNTOUCHED })
  })

  it('counts every row of a new parent', async () => {
    const post = { title: 'Loaf', comments_attributes: [{ body: 'A' }, { body: 'spam D' }, { body: 'spam N' }] }
    expect(await connect().request('POST', '/posts', { post })).toEqual({ status: 422, body: indexedErrors([1, 2]) })
  })

  it.each([
    { errorIndex: whole, changedOnly: false },
    { errorIndex: changedOnly, changedOnly: true },
  ])('has each error put on its row with %j', async (options) => {
    const api = connect()
    const { post, saved, added } = await editedPost(api, rails({ baseUrl: api.url, ...options }))
    const reply = row(row(post.comments, 'A').replies, 'a2')
    reply.body = 'spam a2'
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [saved, 'body'], [added, 'body'], [reply, 'body'])
    await expectStored(api, post, { comments: UNTOUCHED })

    saved.body = 'D2'
    added.body = 'N'
    reply.body = 'a3'
    expect(await post.save()).toBe(true)
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['N', 'A(a1 a3)', 'C', 'D2'] })
  })

  it('has an error put on its row when the rows before it are untouched', async () => {
    const api = connect()
    const post = new (blog(rails({ baseUrl: api.url, errorIndex: whole })).Post)(await api.createPost())
    const saved = row(post.comments, 'D')
    post.comments.remove(row(post.comments, 'B'))
    saved.body = 'spam D'
    const added = post.comments.build({ body: 'spam N' })
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [saved, 'body'], [added, 'body'])
    await expectStored(api, post, { comments: UNTOUCHED })
  })

  it('has an error put on its row in the save after a reorder', async () => {
    const api = connect()
    const post = new (blog(rails({ baseUrl: api.url, errorIndex: whole })).Post)(await api.createPost())
    post.comments.move(3, 0)
    expect(await post.save()).toBe(true)
    const moved = row(post.comments, 'D')
    moved.body = 'spam D'
    row(post.comments, 'B').body = 'B2'
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [moved, 'body'])
    await expectStored(api, post, { comments: ['D', 'A(a1 a2)', 'B', 'C'] })
  })
})

describe.each(ALL_VERSIONS)('Rails %s', (version) => {
  const connect = (variation?: RailsVariation) => new RawApi(servers[version](variation))

  it('names a has-one and a belongs-to without an index', async () => {
    const api = connect()
    const values = { cover_attributes: { caption: 'spam' }, author_attributes: { name: '' } }
    const { body } = await api.request('POST', '/posts', { post: { title: 'Loaf', ...values } })
    expect(body).toEqual({ 'cover.caption': ['looks like spam: spam'], 'author.name': ["can't be blank"] })
  })

  it('does not count a new row that reject_if drops', async () => {
    const api = connect({ rejectBlank: true })
    const { body } = await api.update(await api.createPost(), { comments_attributes: [{ body: '' }, { body: 'spam' }] })
    expect(Object.keys(body)).toEqual(['comments[0].body'])
  })

  it('answers a reorder in the old order when preloaded, unless the controller reloads', async () => {
    const answeredOrder = async (api: RawApi) => {
      const post = await api.createPost()
      const { body } = await api.update(post, { comments_attributes: [{ id: post.comments[3].id, position: 0 }] })
      await expectStored(api, post, { comments: ['D', 'A(a1 a2)', 'B', 'C'] })
      return body.comments.map((comment: Answered) => comment.body).join('')
    }
    expect(await answeredOrder(connect({ preload }))).toBe('ABCD')
    expect(await answeredOrder(connect({ preload, reload: true }))).toBe('DABC')
  })

  describe('without index_errors', () => {
    it('gives the messages of all rows under one key', async () => {
      const api = connect({ indexErrors: false })
      const post = await api.createPost()
      const { body } = await api.update(post, { comments_attributes: rowsToSend(post, 'AbCDN') })
      expect(body).toEqual({ 'comments.body': ['looks like spam: spam D', 'looks like spam: spam N'] })
    })

    it('has the error put on the only row that changed', async () => {
      const api = connect({ indexErrors: false })
      const post = new (blog(rails({ baseUrl: api.url })).Post)(await api.createPost())
      const comment = row(post.comments, 'C')
      comment.body = 'spam C'
      expect(await post.save()).toBe(false)
      expectSpamErrors(post, [comment, 'body'])
      await expectStored(api, post, { comments: UNTOUCHED })
    })

    it('has the errors put on the list when several rows changed', async () => {
      const api = connect({ indexErrors: false })
      const { post } = await editedPost(api, rails({ baseUrl: api.url }))
      expect(await post.save()).toBe(false)
      expect(post.errors.get('comments')).toEqual(['looks like spam: spam D', 'looks like spam: spam N'])
      expect(post.errors.all).toHaveLength(2)
      await expectStored(api, post, { comments: UNTOUCHED })
    })
  })
})

describe.each(OLDER)('Rails %s', (version) => {
  it('does not count a row whose value casts to the stored one', async () => {
    const api = new RawApi(servers[version]())
    const post = await api.createPost()
    const rows = [{ id: post.comments[0].id, position: '1' }, { body: 'spam' }]
    expect(Object.keys((await api.update(post, { comments_attributes: rows })).body)).toEqual(['comments[0].body'])
  })

  it('draws a warning that names errorIndex when that is left at its default', async () => {
    const api = new RawApi(servers[version]())
    const post = new (blog(rails({ baseUrl: api.url })).Post)(await api.createPost())
    row(post.comments, 'D').body = 'spam D'
    expect(await post.save()).toBe(false)
    expect(takeWarnings()).toEqual([expect.stringMatching(/errorIndex.*'changed'/)])
  })
})

describe.each(NEWER)('Rails %s', (version) => {
  it('counts a new row that reject_if drops under :nested_attributes_order', async () => {
    const api = new RawApi(servers[version]({ indexErrors, rejectBlank: true }))
    const { body } = await api.update(await api.createPost(), { comments_attributes: [{ body: '' }, { body: 'spam' }] })
    expect(Object.keys(body)).toEqual(['comments[1].body'])
  })

  describe('after another person has put a row in front', () => {
    async function failedSave(variation: RailsVariation) {
      const api = new RawApi(servers[version](variation))
      const post = new (blog(rails({ baseUrl: api.url })).Post)(await api.createPost())
      await api.update(post, { comments_attributes: [{ body: 'Theirs', position: 0 }] })
      const comment = row(post.comments, 'B')
      comment.body = 'spam B'
      expect(await post.save()).toBe(false)
      return { post, comment }
    }

    it('gives an index that is one row off when preloaded', async () => {
      const { post, comment } = await failedSave({ preload })
      expect(comment.errors.get('body')).toEqual([])
      expect(row(post.comments, 'C').errors.get('body')).toEqual(['looks like spam: spam B'])
      expect(takeWarnings()).toEqual([expect.stringContaining('errorIndex')])
    })

    it('gives the right index under :nested_attributes_order', async () => {
      const { post, comment } = await failedSave({ preload, indexErrors })
      expectSpamErrors(post, [comment, 'body'])
    })
  })
})

describe.each([{ preload: false }, { preload: true }])('pretty-api with %j', (variation) => {
  const connect = () => new RawApi(servers.pretty(variation), '')

  it('counts the whole association, with the row that is being destroyed', async () => {
    const api = connect()
    const post = await api.createPost()
    expect(await api.update(post, { comments: rowsToSend(post, 'ACDN') })).toEqual({
      status: 422,
      body: { comments: { 3: { body: ['looks like spam: spam D'] }, 4: { body: ['looks like spam: spam N'] } } },
    })
    await expectStored(api, post, { comments: UNTOUCHED })
  })

  it.each([false, true])('has each error put on its row with changedOnly: %s', async (changedOnly) => {
    const api = connect()
    const { post, saved, added } = await editedPost(api, prettyApi({ baseUrl: api.url, changedOnly }))
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [saved, 'body'], [added, 'body'])
    await expectStored(api, post, { comments: UNTOUCHED })
  })
})
