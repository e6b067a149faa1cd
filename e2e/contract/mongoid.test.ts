import { field, hasMany, Model, mongoid } from 'nestform'
import { describe, expect, it } from 'vitest'
import { type MongoidVariation, startMongoid } from '../servers/mongoid.ts'
import { blog, row } from './blog.ts'
import { describeReferences } from './mongoid-references.ts'
import { expectInStep, expectSpamErrors, expectStored, UNTOUCHED } from './outline.ts'
import { RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { watchWarnings } from './warnings.ts'

const url = serve(() => startMongoid({ replicaSet: true }))
const warnings = watchWarnings()

async function start(variation: MongoidVariation = {}, values: object = {}) {
  const api = new RawApi(url(variation))
  return { api, stored: await api.createPost(values), ...blog(mongoid({ baseUrl: api.url })) }
}

describe('the Mongoid gem', () => {
  it.each(['_id', 'id'])('finds a row by %s', async (key) => {
    const { api, stored } = await start()
    await api.update(stored, { comments_attributes: [{ [key]: stored.comments[1]._id, body: 'B2' }] })
    await expectStored(api, stored, { comments: ['A(a1 a2)', 'B2', 'C', 'D'] })
  })

  it('answers 404 to an unknown id', async () => {
    const { api, stored } = await start()
    const { status } = await api.update(stored, { comments_attributes: [{ _id: 'f'.repeat(24), body: 'X' }] })
    expect(status).toBe(404)
    await expectStored(api, stored, { comments: UNTOUCHED })
  })

  it('updates a has-one in place for one without an id', async () => {
    const { api, stored } = await start()
    await api.update(stored, { cover_attributes: { caption: 'Crumb' } })
    expect((await api.stored(stored)).cover).toEqual({ _id: stored.cover._id, caption: 'Crumb' })
  })

  it("reports a child's errors only as an invalid list", async () => {
    const { api, stored } = await start({ plainErrors: true })
    const answer = await api.update(stored, { comments_attributes: [{ body: 'spam' }] })
    expect(answer).toEqual({ status: 422, body: { comments: ['is invalid'] } })
  })

  it('counts the whole association under the error recipe, whatever is sent', async () => {
    const { api, stored } = await start()
    const [, b, , d] = stored.comments
    const rows = [{ body: 'spam N' }, { _id: d._id, body: 'spam D' }, { _id: b._id, _destroy: true }]
    expect((await api.update(stored, { comments_attributes: rows })).body).toEqual({
      'comments[3].body': ['looks like spam: spam D'],
      'comments[4].body': ['looks like spam: spam N'],
    })
  })

  it('leaves out a list that never had a row, and shows one that has lost its last', async () => {
    expect((await start({}, { comments_attributes: [] })).stored).not.toHaveProperty('comments')
    const { api, stored, Post } = await start({}, { comments_attributes: [{ body: 'A' }] })
    const post = new Post(stored)
    await api.update(stored, { comments_attributes: [{ _id: stored.comments[0]._id, _destroy: true }] })
    await post.reload()
    await expectInStep(api, post, { comments: [] })
  })

  it('fails a save that removes rows at two depths, and changes nothing, unless it has the recipe', async () => {
    const { api, stored } = await start({ plainRemovals: true })
    const [a, b] = stored.comments
    const comments_attributes = [
      { _id: a._id, replies_attributes: [{ _id: a.replies[0]._id, _destroy: true }] },
      { _id: b._id, _destroy: true },
    ]
    expect((await api.update(stored, { comments_attributes })).status).toBe(500)
    await expectStored(api, stored, { comments: UNTOUCHED })
    await new RawApi(url()).update(stored, { comments_attributes })
    await expectStored(api, stored, { comments: ['A(a2)', 'C', 'D'] })
  })
})

describe('mongoid()', () => {
  it('reads and adopts ids written as $oid', async () => {
    const { api, stored, Post } = await start({ oid: true })
    expect(stored._id).toEqual({ $oid: expect.stringMatching(/^[0-9a-f]{24}$/) })
    const post = await Post.find(stored._id.$oid)
    post.comments.remove(row(post.comments, 'B'))
    const added = post.comments.build({ body: 'N' })
    expect(await post.save()).toBe(true)
    added.body = 'N2'
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['A(a1 a2)', 'C', 'D', 'N2'] })
  })

  it('reads and creates subclasses by _type', async () => {
    class Comment extends Model.define({ body: field.string() }, { typeName: 'Comment' }) {}
    class Review extends Comment.define({ verdict: field.string() }, { typeName: 'Review' }) {}
    class Post extends Model.define(
      { title: field.string(), comments: hasMany(() => [Comment, Review]) },
      { name: 'post', url: '/posts', server: mongoid({ baseUrl: url() }) },
    ) {}
    const rows = [{ body: 'A' }, { _type: 'Review', body: 'B', verdict: 'Fair' }]
    const { api, stored } = await start({}, { comments_attributes: rows })
    const post = await Post.find(stored._id)
    expect(post.comments.map((each) => each.constructor)).toEqual([Comment, Review])

    const review = post.comments.at(1) as Review
    review.verdict = 'Good'
    post.comments.add(new Review({ body: 'N', verdict: 'Poor' }))
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['A', 'B', 'N'] })
    expect((await api.stored(post)).comments).toMatchObject([
      { _type: 'Comment' },
      { _type: 'Review', verdict: 'Good' },
      { _type: 'Review', verdict: 'Poor' },
    ])
  })

  it('shows plain errors on the list and on the has-one', async () => {
    const { api, stored, Post } = await start({ plainErrors: true })
    const post = new Post(stored)
    row(post.comments, 'B').body = 'spam'
    post.cover?.set('caption', 'spam')
    expect(await post.save()).toBe(false)
    expect(post.errors.get('comments')).toEqual(['is invalid'])
    expect(post.errors.get('cover')).toEqual(['is invalid'])
    await expectStored(api, post, { cover: 'Crust', comments: UNTOUCHED })
  })

  it('puts an error on its row after a reorder, which leaves the stored order as it was', async () => {
    const { api, stored, Post } = await start()
    const post = new Post(stored)
    post.comments.move(3, 0)
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['D', 'A(a1 a2)', 'B', 'C'] })
    await expectStored(api, post, { comments: UNTOUCHED })
    const moved = row(post.comments, 'D')
    moved.body = 'spam'
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [moved, 'body'])
  })

  it('keeps the id of a has-one that is replaced', async () => {
    const { api, stored, Post, Cover } = await start()
    const post = new Post(stored)
    post.cover = new Cover({ caption: 'Crumb' })
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { cover: 'Crumb' })
    expect(post.cover.id).toBe(stored.cover._id)
  })
})

describeReferences(url, warnings)
