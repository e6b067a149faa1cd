import { describe, expect, it } from 'vitest'
import { activeRecordBackends, connect, open, wholeAndChangedOnly } from './backends.ts'
import { IMAGE_BYTES, image, row } from './blog.ts'
import { expectInStep, expectSpamErrors, expectStored, UNTOUCHED } from './outline.ts'
import type { Answered } from './raw-api.ts'
import { watchWarnings } from './warnings.ts'

watchWarnings()

describe.each(wholeAndChangedOnly(activeRecordBackends()))('$name, changedOnly: $changedOnly', (backend) => {
  describe('a belongs-to', () => {
    async function openWithAuthors() {
      const { api, Post, suffix, ...classes } = connect(backend)
      const postBy = (name: string) => api.createPost({ [`author${suffix}`]: { name } })
      const [mine, other] = [await postBy('Ann'), await postBy('Ben')]
      const authors = async (): Promise<Answered[]> => (await api.request('GET', '/authors')).body
      return { ...classes, api, authors, post: new Post(mine), ann: mine.author, ben: other.author }
    }

    it('is edited', async () => {
      const { api, post, ann } = await openWithAuthors()
      post.author?.set('name', 'Anna')
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { author: 'Anna' })
      expect(post.author?.id).toBe(ann.id)
    })

    it('is picked, and an old copy of it is not written back', async () => {
      const { api, post, Author, authors, ann, ben } = await openWithAuthors()
      post.author = new Author({ ...ben, name: 'An old name' })
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { author: 'Ben' })
      expect(await authors()).toEqual(expect.arrayContaining([ann, ben]))
    })

    it('is picked and edited in one save', async () => {
      const { api, post, Author, authors, ann, ben } = await openWithAuthors()
      post.author = new Author(ben)
      post.author.name = 'Benjamin'
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { author: 'Benjamin' })
      expect(await authors()).toEqual(expect.arrayContaining([ann, { ...ben, name: 'Benjamin' }]))
    })

    it('is cleared without being destroyed', async () => {
      const { api, post, authors, ann } = await openWithAuthors()
      post.author = null
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { author: null })
      expect(await authors()).toContainEqual(ann)
    })

    it('is created, once its error is corrected', async () => {
      const { api, post, Author, authors, ann } = await openWithAuthors()
      post.author = new Author({ name: 'spam' })
      expect(await post.save()).toBe(false)
      expectSpamErrors(post, [post.author, 'name'])
      post.author.name = 'Cleo'
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { author: 'Cleo' })
      expect(await authors()).toContainEqual(ann)
    })
  })

  it('links and unlinks tags by id, and destroys none', async () => {
    const { api, post } = await open(backend, { tag_ids: [1, 2] })
    const { body: tags } = await api.request('GET', '/tags')
    post.tags.remove(post.tags.get(1))
    post.tags.add(tags[2])
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { tags: ['Travel', 'Gardening'] })
    post.tags.clear()
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { tags: [] })
    expect((await api.request('GET', '/tags')).body).toEqual(tags)
  })

  describe('a file in a nested row', () => {
    it('is uploaded with a new tree', async () => {
      const { api, Post } = connect(backend)
      const post = new Post({ title: 'Loaf', cover: { caption: 'Crust', image: image() } })
      post.comments.build({ body: 'A' }).replies.build({ body: 'a1' })
      post.comments.build({ body: 'B' })
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { cover: 'Crust', comments: ['A(a1)', 'B'] })
      expect(await api.storedImage(post)).toEqual(IMAGE_BYTES)
    })

    it('is uploaded with other edits, once their errors are corrected', async () => {
      const { api, post } = await open(backend, { tag_ids: [1], published: true })
      post.cover?.set('image', image())
      post.published = false
      post.tags.clear()
      post.comments.remove(row(post.comments, 'B'))
      const saved = row(post.comments, 'D')
      saved.body = 'spam D'
      const added = post.comments.build({ body: 'spam N' })
      expect(await post.save()).toBe(false)
      expectSpamErrors(post, [saved, 'body'], [added, 'body'])
      expect((await api.stored(post)).cover.image_url).toBeNull()

      saved.body = 'D2'
      added.body = 'N'
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { tags: [], comments: ['A(a1 a2)', 'C', 'D2', 'N'] })
      expect(await api.stored(post)).toMatchObject({ published: false, body: null })
      expect(await api.storedImage(post)).toEqual(IMAGE_BYTES)
    })

    it('is uploaded in the save that removes every row', async () => {
      const { api, post } = await open(backend)
      post.cover?.set('image', image())
      post.comments.clear()
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { comments: [] })
    })

    it('leaves the line breaks of untouched text as they are', async () => {
      const { api, post } = await open(backend, { body: 'One\nTwo' })
      post.cover?.set('image', image())
      post.title = 'New'
      expect(await post.save()).toBe(true)
      expect(await api.stored(post)).toMatchObject({ title: 'New', body: 'One\nTwo' })
    })

    it('stays through later saves, until it is set to null', async () => {
      const { api, post } = await open(backend)
      post.cover?.set('image', image())
      await post.save()
      const { image_url } = (await api.stored(post)).cover
      post.cover?.set('caption', 'Crumb')
      expect(await post.save()).toBe(true)
      expect((await api.stored(post)).cover).toMatchObject({ caption: 'Crumb', image_url })
      post.cover?.set('image', null)
      expect(await post.save()).toBe(true)
      expect((await api.stored(post)).cover.image_url).toBeNull()
    })
  })

  describe('a 204', () => {
    it('does not lead to doubled rows', async () => {
      const { api, post } = await open(backend, {}, { noContent: true })
      post.comments.remove(row(post.comments, 'B'))
      const added = post.comments.build({ body: 'N' })
      added.replies.build({ body: 'n1' })
      expect(await post.save()).toBe(true)
      added.body = 'N2'
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { comments: ['A(a1 a2)', 'C', 'D', 'N2(n1)'] })
    })

    it('does not leave a stale lock_version', async () => {
      const { api, post } = await open(backend, {}, { noContent: true })
      for (const title of ['Second', 'Third']) {
        post.title = title
        expect(await post.save()).toBe(true)
      }
      await expectInStep(api, post, { title: 'Third' })
    })

    it('to a create is an error, and the record is not created again', async () => {
      const { api, Post } = connect(backend, { noContent: true })
      const post = new Post({ title: crypto.randomUUID() })
      await expect(post.save()).rejects.toMatchObject({ kind: 'badResponse' })
      await expect(post.save()).rejects.toMatchObject({ kind: 'badResponse' })
      const { body: posts } = await api.request('GET', '/posts')
      expect(posts.filter(({ title }: Answered) => title === post.title)).toHaveLength(1)
    })
  })

  describe('a stale lock_version', () => {
    it.each([
      ['mine', 'Mine'],
      ['theirs', 'Theirs'],
    ] as const)('is a conflict that a reload shows and %s resolves', async (side, title) => {
      const { api, post } = await open(backend)
      await api.update(post, { title: 'Theirs', body: 'Their text' })
      post.title = 'Mine'
      post.comments.build({ body: 'N' })
      await expect(post.save()).rejects.toMatchObject({ kind: 'conflict', status: 409 })
      await expectStored(api, post, { title: 'Theirs', comments: UNTOUCHED })

      await post.reload()
      expect(post.conflicts).toMatchObject([{ field: 'title', base: 'Loaf', mine: 'Mine', theirs: 'Theirs' }])
      post.conflicts[0]?.resolve(side)
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { title, comments: [...UNTOUCHED, 'N'] })
      expect((await api.stored(post)).body).toBe('Their text')
    })

    it('on a row is a conflict on that row', async () => {
      const { api, post } = await open(backend)
      const comment = row(post.comments, 'B')
      await api.request('PATCH', `/comments/${comment.id}`, { comment: { body: 'Theirs' } })
      comment.body = 'Mine'
      await expect(post.save()).rejects.toMatchObject({ kind: 'conflict' })
      await post.reload()
      expect(post.conflicts).toHaveLength(1)
      expect(post.conflicts[0]?.model).toBe(comment)
      post.conflicts[0]?.resolve('mine')
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { comments: ['A(a1 a2)', 'Mine', 'C', 'D'] })
    })
  })

  it('creates a row again that was edited here and deleted there', async () => {
    const { api, post } = await open(backend)
    const comment = row(post.comments, 'D')
    await api.request('DELETE', `/comments/${comment.id}`)
    comment.body = 'Mine'
    await expect(post.save()).rejects.toMatchObject({ kind: 'notFound' })
    await post.reload()
    expect(post.conflicts).toMatchObject([{ field: null, theirs: null }])
    post.conflicts[0]?.resolve('mine')
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['A(a1 a2)', 'B', 'C', 'Mine'] })
  })

  describe('a row on its own', () => {
    it("is saved without its parent's edits, which a later save sends", async () => {
      const { api, post } = await open(backend)
      post.title = 'New'
      const comment = row(post.comments, 'A')
      comment.body = 'A2'
      comment.replies.remove(row(comment.replies, 'a1'))
      const reply = comment.replies.build({ body: 'spam' })
      expect(await comment.save()).toBe(false)
      expectSpamErrors(post, [reply, 'body'])
      reply.body = 'a3'
      expect(await comment.save()).toBe(true)
      await expectStored(api, post, { title: 'Loaf', comments: ['A2(a2 a3)', 'B', 'C', 'D'] })

      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { title: 'New', comments: ['A2(a2 a3)', 'B', 'C', 'D'] })
    })

    it('is destroyed, and its parent does not send it again', async () => {
      const { api, post } = await open(backend)
      expect(await row(post.comments, 'B').destroy()).toBe(true)
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { comments: ['A(a1 a2)', 'C', 'D'] })
    })
  })
})
