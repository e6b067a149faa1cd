import { rails } from 'nestform'
import { describe, expect, it } from 'vitest'
import { startRails } from '../servers/rails.ts'
import { blog, row } from './blog.ts'
import { expectInStep, expectStored, UNTOUCHED } from './outline.ts'
import { type Answered, RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { VERSIONS } from './versions.ts'

// Each habit is turned on by a word in the post's body, so that one server has them all.
const source = `
Post.accepts_nested_attributes_for :comments, allow_destroy: true, limit: :comment_limit
Post.define_method(:comment_limit) { 4 if body == "limited" }
Comment.validates :rating, presence: true, on: :publish

PostsController.prepend(Module.new do
  def update
    index_errors = @post.body != "publishing without index_errors"
    Post.reflect_on_association(:comments).options[:index_errors] = index_errors
    return super unless @post.body&.start_with?("assigning", "publishing")

    @post.assign_attributes(post_params)
    @post.save(context: (:publish if @post.body.start_with?("publishing"))) ? render_saved(:ok) : render_errors
  end

  private def post_json(post)
    super.tap { |json| json["comments"] = json["comments"].first(2) if post.try(:body) == "paginated" }
  end
end)
`
const permit = `:title, :body, cover_attributes: [:id, :caption],
  comments_attributes: [[:id, :body, :rating, :position, :post_id, :_destroy, replies_attributes: [[:id, :body, :position]]]]`

describe.each(VERSIONS)('Rails %s', (version) => {
  const url = serve(() => startRails({ version, source, permit }))

  async function start(body?: string) {
    const api = new RawApi(url())
    return { api, post: await api.createPost({ body }) }
  }

  it('counts removed rows towards limit:, and answers 500', async () => {
    const { api, post } = await start('limited')
    const [removed, ...kept] = post.comments.map(({ id }: Answered) => ({ id }))
    const comments_attributes = [{ ...removed, _destroy: true }, ...kept, { body: 'N' }]
    expect((await api.update(post, { comments_attributes })).status).toBe(500)
    await expectStored(api, post, { comments: UNTOUCHED })
  })

  it('deletes a has-one in spite of the 422, under assign_attributes and save', async () => {
    const { api, post } = await start('assigning')
    expect((await api.update(post, { cover_attributes: { caption: 'spam' } })).status).toBe(422)
    await expectStored(api, post, { cover: null })
  })

  it('moves a row that is sent with a new foreign key, with its id and its own rows', async () => {
    const { api, post } = await start()
    const other = await api.createPost({ comments_attributes: [] })
    const { id } = post.comments[0]
    await api.update(post, { comments_attributes: [{ id, post_id: other.id }] })
    await expectStored(api, post, { comments: ['B', 'C', 'D'] })
    expect((await api.stored(other)).comments).toMatchObject([{ id, replies: [{ body: 'a1' }, { body: 'a2' }] }])
  })

  describe('a validation context', () => {
    /** Edits B, while only the untouched C lacks the rating that publishing needs. */
    async function publish(body: string) {
      const api = new RawApi(url())
      const comments_attributes = [...'ABC'].map((body, index) => ({
        body,
        position: index + 1,
        rating: body === 'C' ? null : 3,
      }))
      const { Post } = blog(rails({ baseUrl: url() }))
      const post = new Post(await api.createPost({ body, comments_attributes }))
      row(post.comments, 'B').body = 'B2'
      return { api, post }
    }

    it('validates an untouched row, and does not say which without index_errors', async () => {
      const { api, post } = await publish('publishing without index_errors')
      expect(await api.update(post, post.toJSON({ nested: true }))).toEqual({
        status: 422,
        body: { 'comments.rating': ["can't be blank"] },
      })
    })

    it("has the error put on that row with index_errors and errorIndex: 'payload'", async () => {
      const { post } = await publish('publishing')
      expect(await post.save()).toBe(false)
      expect(row(post.comments, 'C').errors.get('rating')).toEqual(["can't be blank"])
      expect(post.errors.all).toHaveLength(1)
    })
  })

  describe('rows', () => {
    it('that are paginated get positions that collide with those of the next page', async () => {
      const { api, post } = await start('paginated')
      const comments_attributes = [{ body: 'N', position: post.comments.length + 1 }]
      const { body } = await api.update(post, { comments_attributes })
      expect(body.comments.map((comment: Answered) => comment.body)).toEqual(['A', 'B'])
      const whole = (await api.update(post, { body: null })).body
      expect(whole.comments.map(({ body, position }: Answered) => body + position)).toEqual([
        'A1',
        'B2',
        'C3',
        'N3',
        'D4',
      ])
    })

    it('that are all rendered take a new one at the end, which learns its id', async () => {
      const { api, post: json } = await start()
      const post = new (blog(rails({ baseUrl: url() })).Post)(json)
      post.comments.build({ body: 'N' })
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { comments: [...UNTOUCHED, 'N'] })
    })
  })
})
