import { permitList, prettyApi, rails } from 'nestform'
import { describe, expect, it } from 'vitest'
import { permitSyntax, startRails } from '../servers/rails.ts'
import { blog, IMAGE_BYTES, image, row } from './blog.ts'
import { expectInStep, expectStored, UNTOUCHED } from './outline.ts'
import { RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { VERSIONS } from './versions.ts'
import { watchWarnings } from './warnings.ts'

const takeWarnings = watchWarnings()

describe.each([
  ...VERSIONS.map((version) => ({ name: `Rails ${version}`, options: { version }, dialect: rails })),
  { name: 'pretty-api', options: { version: '7.2', prettyApi: true }, dialect: prettyApi },
] as const)('permitList as the strong parameters of $name', ({ options, dialect }) => {
  const syntax = permitSyntax(options.version)
  const permit = permitList(blog(dialect()).Post, { syntax })
  // Raising shows that nothing is filtered out. The header turns on the way out that the docs give.
  const source = `PostsController.prepend(Module.new do
    def params = request.headers["X-Except-Id"] ? super.merge(post: super.require(:post).except(:id)) : super
  end)`
  const url = serve(() => startRails({ ...options, permit, source }))

  async function open(headers: HeadersInit) {
    const api = new RawApi(url(), dialect().nestedSuffix)
    const { Post, ...classes } = blog(dialect({ baseUrl: url({ raiseUnpermitted: true }), headers }))
    return { ...classes, api, post: new Post(await api.createPost()) }
  }

  it("lets everything through but the root's id", async () => {
    const { api, post, Author } = await open({ 'X-Except-Id': 'yes' })
    post.set({ title: 'New', body: 'Text', published: true, publishedOn: '2025-03-09' })
    post.author = new Author({ name: 'Cleo', email: 'cleo@example.com' })
    post.tags.add({ id: 2, name: 'Travel' })
    post.comments.remove(row(post.comments, 'B'))
    post.comments.insert(0, { body: 'N', rating: 4, replies: [{ body: 'n1' }] })
    const { replies } = row(post.comments, 'A')
    replies.remove(row(replies, 'a1'))
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { author: 'Cleo', tags: ['Travel'], comments: ['N(n1)', 'A(a2)', 'C', 'D'] })
    expect(await api.stored(post)).toMatchObject({ title: 'New', published: true, published_on: '2025-03-09' })

    post.cover?.set('image', image())
    expect(await post.save()).toBe(true)
    expect(await api.storedImage(post)).toEqual(IMAGE_BYTES)

    post.set({ author: null, cover: null })
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { author: null, cover: null })
  })

  it("has the root's id refused by a server that raises on unpermitted parameters, except under expect", async () => {
    const { api, post } = await open({})
    post.title = 'New'
    const outcome = await post.save().catch((error) => error.kind)
    expect(outcome).toBe(syntax === 'expect' ? true : 'http')
    await expectStored(api, post, { title: syntax === 'expect' ? 'New' : 'Loaf' })
  })
})

describe('a permit list with gaps', () => {
  const permit = `:title, cover_attributes: %i[id caption],
    comments_attributes: [:id, :body, :position, { replies_attributes: %i[body position _destroy] }]`
  const url = serve(() => startRails({ version: '7.2', permit }))

  async function open() {
    const api = new RawApi(url())
    return { api, post: new (blog(rails({ baseUrl: url(), changedOnly: true })).Post)(await api.createPost()) }
  }

  it('keeps a row when :_destroy is missing, which comes back on screen with an error', async () => {
    const { api, post } = await open()
    post.comments.remove(row(post.comments, 'D'))
    expect(await post.save()).toBe(false)
    expect(takeWarnings()).toEqual([expect.stringMatching(/comments.*:_destroy/)])
    await expectInStep(api, post, { comments: UNTOUCHED })
  })

  it('keeps a has-one when :_destroy is missing, which comes back on screen with an error', async () => {
    const { api, post } = await open()
    post.cover = null
    expect(await post.save()).toBe(false)
    await expectInStep(api, post, { cover: 'Crust' })
    expect(takeWarnings()).toEqual([expect.stringMatching(/cover.*:_destroy/)])
  })

  it('copies a saved row when :id is missing, and the screen shows both', async () => {
    const { api, post } = await open()
    row(row(post.comments, 'A').replies, 'a2').body = 'a3'
    expect(await post.save()).toBe(false)
    const bodies = (await api.stored(post)).comments[0].replies.map(({ body }: { body: string }) => body)
    expect(bodies.toSorted()).toEqual(['a1', 'a2', 'a3'])
    expect(row(post.comments, 'A').replies).toHaveLength(3)
    expect(takeWarnings()).toEqual([expect.stringMatching(/old value of .*body.*:id/)])
  })
})
