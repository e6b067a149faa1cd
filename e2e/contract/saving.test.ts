import { describe, expect, it } from 'vitest'
import { activeRecordBackends, connect, mongoidBackend, open, wholeAndChangedOnly } from './backends.ts'
import { row } from './blog.ts'
import { expectInStep, expectSpamErrors, expectStored, UNTOUCHED } from './outline.ts'
import { watchWarnings } from './warnings.ts'

watchWarnings()

const backends = wholeAndChangedOnly([...activeRecordBackends(), mongoidBackend()])

describe.each(backends)('$name, changedOnly: $changedOnly', (backend) => {
  it('creates a tree, and does not double it in a second save', async () => {
    const { api, Post } = connect(backend)
    const post = new Post({ title: 'Loaf', published: true, publishedOn: '2025-03-09', cover: { caption: 'Crust' } })
    post.comments.build({ body: 'Same' }).replies.build({ body: 'r1' })
    post.comments.build({ body: 'Same' })
    expect(await post.save()).toBe(true)
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { title: 'Loaf', cover: 'Crust', comments: ['Same(r1)', 'Same'] })
    expect(await api.stored(post)).toMatchObject({ published: true, published_on: '2025-03-09' })
  })

  it('puts the errors of a new tree on their rows', async () => {
    const post = new (connect(backend).Post)({ title: 'Loaf', cover: { caption: 'spam cover' } })
    post.comments.build({ body: 'A' })
    const { replies } = post.comments.build({ body: 'B' })
    replies.build({ body: 'b1' })
    const reply = replies.build({ body: 'spam b2' })
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [post.cover, 'caption'], [reply, 'body'])
  })

  it('finds a record, and keeps an edit when it reloads', async () => {
    const { api, Post, suffix } = connect(backend)
    const stored = await api.createPost()
    const post = await Post.find(stored.id ?? stored._id)
    await expectInStep(api, post, { comments: UNTOUCHED })

    row(post.comments, 'B').body = 'Mine'
    const kept = post.comments.map(({ id }) => ({ id }))
    await api.update(post, { title: 'Theirs', [`comments${suffix}`]: [...kept, { body: 'E', position: 5 }] })
    await post.reload()
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { title: 'Theirs', comments: ['A(a1 a2)', 'Mine', 'C', 'D', 'E'] })
  })

  it('destroys a record, which is then not found', async () => {
    const { api, post, Post } = await open(backend)
    const id = post.id as string
    expect(await post.destroy()).toBe(true)
    expect((await api.request('GET', `/posts/${id}`)).status).toBe(404)
    await expect(Post.find(id)).rejects.toMatchObject({ kind: 'notFound', status: 404 })
  })

  it('adds, edits, moves and removes rows at two depths, once their errors are corrected', async () => {
    const { api, post } = await open(backend)
    const { replies } = row(post.comments, 'A')
    replies.remove(row(replies, 'a1'))
    const reply = replies.build({ body: 'spam a3' })
    post.comments.remove(row(post.comments, 'B'))
    post.comments.move(2, 0)
    const comment = row(post.comments, 'D')
    comment.body = 'spam D'
    post.comments.insert(1, { body: 'N' })
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [reply, 'body'], [comment, 'body'])
    await expectStored(api, post, { comments: UNTOUCHED })

    reply.body = 'a3'
    comment.body = 'D2'
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['D2', 'N', 'A(a2 a3)', 'C'] })
  })

  it('removes every row', async () => {
    const { api, post } = await open(backend)
    post.comments.clear()
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: [] })
  })

  it('leaves alone what it never loaded', async () => {
    const { api, Post } = connect(backend)
    const stored = await api.createPost({ body: 'Text' })
    const post = new Post({ id: stored.id ?? stored._id })
    post.title = 'New'
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { title: 'New', cover: 'Crust', comments: UNTOUCHED })
    expect((await api.stored(post)).body).toBe('Text')
  })

  describe('a has-one', () => {
    it('is edited in place', async () => {
      const { api, post } = await open(backend)
      const id = post.cover?.id
      post.cover?.set('caption', 'Crumb')
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { cover: 'Crumb' })
      expect(post.cover?.id).toBe(id)
    })

    it('is removed, and another added later', async () => {
      const { api, post, Cover } = await open(backend)
      post.cover = null
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { cover: null })
      post.cover = new Cover({ caption: 'Crumb' })
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { cover: 'Crumb' })
    })

    it('is replaced, once the error on the new one is corrected', async () => {
      const { api, post, Cover } = await open(backend)
      const cover = new Cover({ caption: 'spam' })
      post.cover = cover
      expect(await post.save()).toBe(false)
      expectSpamErrors(post, [cover, 'caption'])
      await expectStored(api, post, { cover: 'Crust' })

      cover.caption = 'Crumb'
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { cover: 'Crumb' })
      expect(post.cover).toBe(cover)
    })

    it('passes nothing on to the one that replaces it', async () => {
      const { api, post, Cover } = await open(backend)
      post.cover = new Cover({ caption: null })
      expect(await post.save()).toBe(true)
      expect((await api.stored(post)).cover.caption ?? null).toBeNull()
      await expectInStep(api, post, {})
    })
  })
})

describe.each(backends)('$name, changedOnly: $changedOnly', (backend) => {
  it('gets the errors of a new record that is entirely empty', async () => {
    const post = new (connect(backend).Post)()
    expect(await post.save()).toBe(false)
    expect(post.errors.get('title')).toEqual(["can't be blank"])
    expect(post.isNew).toBe(true)
  })
})
