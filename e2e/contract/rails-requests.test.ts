import { describe, expect, it } from 'vitest'
import type { RailsVariation } from '../servers/rails.ts'
import { image } from './blog.ts'
import { expectStored, outline, UNTOUCHED } from './outline.ts'
import { RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { startBlog, VERSIONS } from './versions.ts'

// What Rails does with a request, with nestform out of the picture. The payload rules rest on these.
describe.each(VERSIONS)('Rails %s', (version) => {
  const url = serve(() => startBlog(version))

  async function start(values: object = {}, variation?: RailsVariation) {
    const api = new RawApi(url(variation))
    return { api, post: await api.createPost(values) }
  }

  describe('rows', () => {
    it.each([false, true])('answers 404 to an id that the parent lacks, with _destroy: %s', async (_destroy) => {
      const { api, post } = await start()
      const foreign = (await api.createPost()).comments[0].id
      const deleted = post.comments[3].id
      await api.request('DELETE', `/comments/${deleted}`)
      for (const id of ['c1', foreign, deleted]) {
        const { status } = await api.update(post, { title: 'New', comments_attributes: [{ id, body: 'X', _destroy }] })
        expect(status).toBe(404)
      }
      await expectStored(api, post, { title: 'Loaf', comments: ['A(a1 a2)', 'B', 'C'] })
    })

    it('deletes nothing for an empty list', async () => {
      const { api, post } = await start()
      expect((await api.update(post, { title: 'New', comments_attributes: [] })).status).toBe(200)
      await expectStored(api, post, { title: 'New', comments: UNTOUCHED })
    })

    it('deletes a row that is sent twice, once with _destroy', async () => {
      const { api, post } = await start()
      const { id } = post.comments[1]
      await api.update(post, {
        comments_attributes: [
          { id, _destroy: true },
          { id, body: 'B2' },
        ],
      })
      await expectStored(api, post, { comments: ['A(a1 a2)', 'C', 'D'] })
    })

    it('ignores the order in which saved rows are sent', async () => {
      const { api, post } = await start()
      expect((await api.update(post, { comments_attributes: post.comments.toReversed() })).status).toBe(200)
      await expectStored(api, post, { comments: UNTOUCHED })
    })

    // Strong parameters drop the null before Active Record can raise on it.
    it.each(['cover_attributes', 'comments_attributes'])('changes nothing for %s: null', async (key) => {
      const { api, post } = await start()
      expect((await api.update(post, { title: 'Loaf', [key]: null })).status).toBe(200)
      await expectStored(api, post, { cover: 'Crust', comments: UNTOUCHED })
    })

    it('stores 1 for the integer "1,234"', async () => {
      const { api, post } = await start()
      await api.update(post, { comments_attributes: [{ id: post.comments[0].id, rating: '1,234' }] })
      expect((await api.stored(post)).comments[0].rating).toBe(1)
    })

    it('does not take a blank row with a position for all_blank', async () => {
      const { api, post } = await start({}, { rejectBlank: true })
      expect((await api.update(post, { comments_attributes: [{ body: '' }] })).status).toBe(200)
      expect((await api.update(post, { comments_attributes: [{ body: '', position: 5 }] })).status).toBe(422)
      await expectStored(api, post, { comments: UNTOUCHED })
    })
  })

  describe('a belongs-to', () => {
    it("answers 404 to another author's id, unless the foreign key comes too", async () => {
      const { api, post } = await start({ author_attributes: { name: 'Mine' } })
      const { id } = (await api.createPost({ author_attributes: { name: 'Other' } })).author
      const author_attributes = { id, name: 'Renamed' }
      expect((await api.update(post, { author_attributes })).status).toBe(404)
      expect((await api.update(post, { author_id: id, author_attributes })).status).toBe(200)
      await expectStored(api, post, { author: 'Renamed' })
    })
  })

  describe('a has-one', () => {
    it('is replaced by one without an id', async () => {
      const { api, post } = await start()
      await api.update(post, { cover_attributes: { caption: 'Crumb' } })
      const { cover } = await api.stored(post)
      expect(cover.caption).toBe('Crumb')
      expect(cover.id).not.toBe(post.cover.id)
    })

    it('stays when an invalid one is sent in its place', async () => {
      const { api, post } = await start()
      expect((await api.update(post, { cover_attributes: { caption: 'spam' } })).status).toBe(422)
      await expectStored(api, post, { cover: 'Crust' })
    })

    it.each([
      { reload: false, answered: 'Crust' },
      { reload: true, answered: null },
    ])('is answered as $answered once destroyed, with reload: $reload', async ({ reload, answered }) => {
      const { api, post } = await start({}, { reload })
      const { body } = await api.update(post, { cover_attributes: { id: post.cover.id, _destroy: true } })
      expect(outline(body).cover).toBe(answered)
      await expectStored(api, post, { cover: null })
    })

    it('is left out by as_json when it is nil, as a belongs-to is', async () => {
      const { post } = await start({ cover_attributes: undefined })
      expect(post).not.toHaveProperty('cover')
      expect(post).not.toHaveProperty('author')
    })
  })

  describe('lock_version', () => {
    it('answers 409 to a stale parent', async () => {
      const { api, post } = await start()
      await api.update(post, { title: 'Theirs' })
      expect((await api.update(post, { title: 'Mine', lock_version: post.lock_version })).status).toBe(409)
      await expectStored(api, post, { title: 'Theirs' })
    })

    it('answers 409 to a stale row', async () => {
      const { api, post } = await start()
      const { id, lock_version } = post.comments[1]
      await api.update(post, { comments_attributes: [{ id, body: 'Theirs' }] })
      expect((await api.update(post, { comments_attributes: [{ id, body: 'Mine', lock_version }] })).status).toBe(409)
      await expectStored(api, post, { comments: ['A(a1 a2)', 'Theirs', 'C', 'D'] })
    })

    it("leaves the parent's as it is when only a row changes", async () => {
      const { api, post } = await start()
      await api.update(post, { comments_attributes: [{ id: post.comments[1].id, body: 'B2' }] })
      const stored = await api.stored(post)
      expect(stored.lock_version).toBe(post.lock_version)
      expect(stored.comments[1].lock_version).toBe(post.comments[1].lock_version + 1)
    })
  })

  describe('form data', () => {
    it("mixes one row's values into its neighbour under []", async () => {
      const { api, post } = await start()
      await api.updateByForm(post, [
        ['post[comments_attributes][][body]', 'Meant as a new row'],
        ['post[comments_attributes][][id]', post.comments[1].id],
        ['post[comments_attributes][][rating]', '3'],
      ])
      await expectStored(api, post, { comments: ['A(a1 a2)', 'Meant as a new row', 'C', 'D'] })
    })

    it('drops rows whose keys are not integers', async () => {
      const { api, post } = await start()
      const { status } = await api.updateByForm(post, [
        ['post[title]', 'Loaf'],
        ['post[comments_attributes][c1][body]', 'N'],
      ])
      expect(status).toBe(200)
      await expectStored(api, post, { comments: UNTOUCHED })
    })

    it('takes a blank file for a removal, except on 6.1, which fails on it', async () => {
      const { api, post } = await start()
      const sendImage = (value: string | Blob) =>
        api.updateByForm(post, [
          ['post[cover_attributes][id]', post.cover.id],
          ['post[cover_attributes][image]', value],
        ])
      await sendImage(image())
      const { status } = await sendImage('')
      const isAttached = !!(await api.stored(post)).cover.image_url
      expect({ status, isAttached }).toEqual(
        version === '6.1' ? { status: 500, isAttached: true } : { status: 200, isAttached: false },
      )
    })

    it.each([
      { kind: 'files', most: 127, value: image() },
      { kind: 'parts', most: 4094, value: 'x' },
    ])('takes a title and $most more $kind, and no more', async ({ most, value }) => {
      const { api, post } = await start()
      const send = (count: number) =>
        api.updateByForm(post, [
          ['post[title]', `With ${count}`],
          ...Array.from({ length: count }, (): [string, string | Blob] => ['extra[]', value]),
        ])
      expect((await send(most)).status).toBe(200)
      expect((await send(most + 1)).status).toBeGreaterThanOrEqual(400)
      await expectStored(api, post, { title: `With ${most}` })
    })
  })

  it('answers 400 to an empty record', async () => {
    expect((await new RawApi(url()).request('POST', '/posts', { post: {} })).status).toBe(400)
  })

  it('answers a missing CSRF token with a 422 that holds no errors', async () => {
    const { api, post } = await start()
    expect(await new RawApi(url({ csrf: true })).update(post, { title: 'New' })).toEqual({
      status: 422,
      body: { status: 422, error: expect.stringMatching(/^Unprocessable/) },
    })
    await expectStored(api, post, { title: 'Loaf' })
  })
})
