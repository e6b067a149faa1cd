import { prettyApi } from 'nestform'
import { describe, expect, it } from 'vitest'
import { startRails } from '../servers/rails.ts'
import { blog, image, row } from './blog.ts'
import { expectInStep, expectStored, UNTOUCHED } from './outline.ts'
import { type Answered, RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { watchWarnings } from './warnings.ts'

const url = serve(() => startRails({ version: '7.2', prettyApi: true }))
watchWarnings()

async function start() {
  const api = new RawApi(url(), '')
  return { api, stored: await api.createPost(), ...blog(prettyApi({ baseUrl: url() })) }
}

const idsOnly = (rows: Answered[]) => rows.map(({ id }) => ({ id }))

describe('the pretty-api gem', () => {
  it('destroys a saved row that is left out', async () => {
    const { api, stored } = await start()
    await api.update(stored, { comments: idsOnly(stored.comments.slice(0, 2)) })
    await expectStored(api, stored, { comments: ['A(a1 a2)', 'B'] })
  })

  it('destroys every row for an empty list, and none for a missing key', async () => {
    const { api, stored } = await start()
    await api.update(stored, { title: 'New' })
    await expectStored(api, stored, { title: 'New', cover: 'Crust', comments: UNTOUCHED })
    await api.update(stored, { comments: [] })
    await expectStored(api, stored, { comments: [] })
  })

  it('never sees null for a has-one, which strong parameters drop, and destroys it for { id: null }', async () => {
    const { api, stored } = await start()
    await api.update(stored, { title: 'New', cover: null })
    await expectStored(api, stored, { title: 'New', cover: 'Crust' })
    await api.update(stored, { cover: { id: null } })
    await expectStored(api, stored, { cover: null })
  })

  it('destroys a has-one for one without an id, and creates none', async () => {
    const { api, stored } = await start()
    expect((await api.update(stored, { cover: { caption: 'Crumb' } })).status).toBe(200)
    await expectStored(api, stored, { cover: null })
  })

  it.each([
    { type: Number, left: 'A' },
    { type: String, left: 'A(a1 a2)' },
  ])('leaves $left when the replies are left out under a $type.name id', async ({ type, left }) => {
    const { api, stored } = await start()
    await api.update(stored, { comments: [{ id: type(stored.comments[0].id), replies: [] }] })
    await expectStored(api, stored, { comments: [left] })
  })
})

describe('prettyApi()', () => {
  it('refuses to send a list that was not loaded', async () => {
    const { api, stored, Post } = await start()
    const post = new Post({ id: stored.id })
    post.comments.build({ body: 'N' })
    await expect(post.save()).rejects.toThrow(/was not loaded/)
    await expectStored(api, stored, { comments: UNTOUCHED })
  })

  it('keeps the id of a has-one that is replaced', async () => {
    const { api, stored, Post, Cover } = await start()
    const post = new Post(stored)
    post.cover = new Cover({ caption: 'Crumb' })
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { cover: 'Crumb' })
    expect(post.cover.id).toBe(stored.cover.id)
  })

  it('cannot spare a row that another person added since the load', async () => {
    const { api, stored, Post } = await start()
    const post = new Post(stored)
    await api.update(stored, { comments: [...idsOnly(stored.comments), { body: 'Theirs', position: 5 }] })
    await expectStored(api, stored, { comments: [...UNTOUCHED, 'Theirs'] })
    row(post.comments, 'B').body = 'B2'
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['A(a1 a2)', 'B2', 'C', 'D'] })
  })

  it('removes a reply in a save with a file, whose string ids the gem cannot match', async () => {
    const { api, stored, Post } = await start()
    const post = new Post(stored)
    const { replies } = row(post.comments, 'A')
    replies.remove(row(replies, 'a2'))
    post.cover?.set('image', image())
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['A(a1)', 'B', 'C', 'D'] })
  })
})
