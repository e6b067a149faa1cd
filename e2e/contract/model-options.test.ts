import { field, type HasManyOptions, hasMany, Model, rails, type ServerOptions } from 'nestform'
import { describe, expect, it } from 'vitest'
import { startRails } from '../servers/rails.ts'
import { blog, row } from './blog.ts'
import { expectInStep, expectSpamErrors, expectStored, UNTOUCHED } from './outline.ts'
import { RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { errorIndexOn, VERSIONS } from './versions.ts'
import { watchWarnings } from './warnings.ts'

// Declarations that many Rails apps have, and the blog does not.
const source = `
Post.accepts_nested_attributes_for :comments, allow_destroy: true, reject_if: ->(row) { row["body"].blank? }
Post.accepts_nested_attributes_for :author, allow_destroy: true
Comment.validate { errors.add(:base, "is closed") if body == "Closed" }
`
// Every version reads these double brackets, which params.expect needs.
const permit = `:title, :author_id, author_attributes: %i[id name _destroy], cover_attributes: %i[id caption],
  comments_attributes: [[:id, :body, :rating, :position, { replies_attributes: [%i[id body position]] }]]`

const takeWarnings = watchWarnings()

describe.each(VERSIONS)('Rails %s', (version) => {
  const errorIndex = errorIndexOn(version)
  const url = serve(() => startRails({ version, source, permit }))

  async function open(options: ServerOptions & Pick<HasManyOptions, 'rejectIf'> & { alwaysSend?: boolean } = {}) {
    const { rejectIf, alwaysSend, changedOnly } = options
    const server = rails({ baseUrl: url(), errorIndex, changedOnly })
    class Comment extends Model.define({
      body: field.string({ alwaysSend }),
      rating: field.integer(),
      position: field.integer(),
    }) {}
    class Post extends Model.define(
      { comments: hasMany(() => Comment, { position: 'position', rejectIf }) },
      { name: 'post', url: '/posts', server },
    ) {}
    const api = new RawApi(url())
    return { api, post: new Post(await api.createPost()) }
  }

  describe('reject_if', () => {
    it('drops a new row, which stays on screen as new, with an error', async () => {
      const { api, post } = await open()
      const dropped = post.comments.build({ rating: 3 })
      const added = post.comments.build({ body: 'N' })
      expect([await post.save(), dropped.errors.base]).toEqual([false, ['was not saved']])
      await expectStored(api, post, { comments: [...UNTOUCHED, 'N'] })
      expect(takeWarnings()).toEqual([expect.stringContaining('reject_if')])
      expect(post.comments.at(4)).toBe(dropped)
      expect(dropped.isNew).toBe(true)
      expect(added.id).toBe((await api.stored(post)).comments[4].id)
    })

    it('leaves the error indexes right when rejectIf agrees with it', async () => {
      const { api, post } = await open({ rejectIf: 'allBlank' })
      post.comments.build()
      const added = post.comments.build({ body: 'spam' })
      expect(await post.save()).toBe(false)
      expectSpamErrors(post, [added, 'body'])
      added.body = 'N'
      expect(await post.save()).toBe(true)
      await expectStored(api, post, { comments: [...UNTOUCHED, 'N'] })
    })

    it.each([
      { options: {}, rating: 5 },
      { options: { changedOnly: true }, rating: null },
      { options: { changedOnly: true, alwaysSend: true }, rating: 5 },
    ])('stores $rating for a rating of 5 with $options', async ({ options, rating }) => {
      const { api, post } = await open(options)
      row(post.comments, 'B').rating = 5
      expect(await post.save()).toBe(rating === 5)
      expect((await api.stored(post)).comments[1].rating).toBe(rating)
      expect(row(post.comments, 'B').rating).toBe(5)
      expect(takeWarnings()).toEqual(rating ? [] : [expect.stringMatching(/old value of .*rating.*reject_if/)])
    })
  })

  it("puts a row's base error on that row", async () => {
    const { api, post } = await open()
    const comment = row(post.comments, 'C')
    comment.body = 'Closed'
    expect(await post.save()).toBe(false)
    expect(comment.errors.base).toEqual(['is closed'])
    expect(post.errors.all).toHaveLength(1)
    await expectStored(api, post, { comments: UNTOUCHED })
  })

  it('deletes a shared belongs-to for _destroy, and not when nestform clears it', async () => {
    const api = new RawApi(url())
    const authors = async () => (await api.request('GET', '/authors')).body
    const flagged = await api.createPost({ author_attributes: { name: 'Flagged' } })
    await api.update(flagged, { author_attributes: { id: flagged.author.id, _destroy: true } })
    expect(await authors()).not.toContainEqual(flagged.author)

    const cleared = await api.createPost({ author_attributes: { name: 'Cleared' } })
    const post = new (blog(rails({ baseUrl: url() })).Post)(cleared)
    post.author = null
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { author: null })
    expect(await authors()).toContainEqual(cleared.author)
  })
})
