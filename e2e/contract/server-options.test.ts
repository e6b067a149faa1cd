import { createRequire } from 'node:module'
import { field, Model, rails, type Server, type ServerOptions } from 'nestform'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { startRails } from '../servers/rails.ts'
import { blog, row } from './blog.ts'
import { expectInStep, expectSpamErrors, expectStored } from './outline.ts'
import { RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { watchWarnings } from './warnings.ts'

// jsdom ships no types.
const { JSDOM } = createRequire(import.meta.url)('jsdom')

const warnings = watchWarnings()
afterEach(() => vi.unstubAllGlobals())

describe('Rails', () => {
  const url = serve(() => startRails({ version: '7.2' }))

  /** A post with a new title, and the requests that it makes. */
  async function open(options: ServerOptions = {}) {
    const requests: RequestInit[] = []
    const record = (url: string, init: RequestInit) => {
      requests.push(init)
      return fetch(url, init)
    }
    const api = new RawApi(url())
    const post = new (blog(rails({ baseUrl: url(), fetch: record, ...options })).Post)(await api.createPost())
    post.title = 'New'
    return { api, post, requests }
  }

  describe('with CSRF protection', () => {
    /** Shows Rails' page as if it came from `origin`. Node has no cookie jar, so the session goes in a header. */
    async function visit(origin: string) {
      const page = await fetch(`${url()}/csrf`)
      const { window } = new JSDOM(await page.text(), { url: origin })
      vi.stubGlobal('document', window.document)
      vi.stubGlobal('location', window.location)
      const token: string = window.document.querySelector('meta[name=csrf-token]').content
      return { token, Cookie: page.headers.get('Set-Cookie')?.split(';')[0] ?? '' }
    }

    it("accepts the page's token", async () => {
      const { Cookie } = await visit(url())
      const { api, post } = await open({ baseUrl: url({ csrf: true }), headers: { Cookie } })
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { title: 'New' })
    })

    it("is not sent another origin's token, and its 422 is not taken for errors", async () => {
      const { Cookie } = await visit('http://localhost')
      const { api, post } = await open({ baseUrl: url({ csrf: true }), headers: { Cookie } })
      await expect(post.save()).rejects.toMatchObject({ kind: 'http', status: 422 })
      expect(post.errors.all).toEqual([])
      expect(post.title).toBe('New')
      await expectStored(api, post, { title: 'Loaf' })
    })

    it('accepts a token from another origin that is given in headers', async () => {
      const { Cookie, token } = await visit('http://localhost')
      const { api, post } = await open({ baseUrl: url({ csrf: true }), headers: { Cookie, 'X-CSRF-Token': token } })
      expect(await post.save()).toBe(true)
      await expectInStep(api, post, { title: 'New' })
    })
  })

  it('gets credentials and fresh headers with each request, through the given fetch', async () => {
    let count = 0
    const { post, requests } = await open({ credentials: 'include', headers: () => ({ 'X-Count': `${++count}` }) })
    await post.save()
    await post.reload()
    await post.destroy()
    expect(requests.map((init) => [init.method, init.credentials, new Headers(init.headers).get('X-Count')])).toEqual([
      ['PATCH', 'include', '1'],
      ['GET', 'include', '2'],
      ['DELETE', 'include', '3'],
    ])
  })

  it('can be sent the same request again by the given fetch', async () => {
    const { api, post } = await open({
      async fetch(target, init) {
        const refused = await fetch(target.replace(url(), url({ csrf: true })), init)
        return refused.ok ? refused : fetch(target, init)
      },
    })
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { title: 'New' })
  })

  it('is shared through a base class, and understands names only in snake case', async () => {
    const api = new RawApi(url())
    const storedDate = async (wireNames: ServerOptions['wireNames']) => {
      class ApplicationRecord extends Model.define({}, { server: rails({ baseUrl: url(), wireNames }) }) {}
      class Post extends ApplicationRecord.define(
        { title: field.string(), publishedOn: field.date() },
        { name: 'post', url: '/posts' },
      ) {}
      const post = new Post({ title: 'Loaf', publishedOn: '2025-03-09' })
      return [await post.save(), (await api.stored(post)).published_on]
    }
    expect(await storedDate(undefined)).toEqual([true, '2025-03-09'])
    expect(await storedDate('declared')).toEqual([false, null])
    expect(warnings()).toEqual([expect.stringContaining('Post.publishedOn')])
  })

  it.each([
    { reload: false, methods: ['PATCH', 'GET'] },
    { reload: true, methods: ['PATCH'] },
  ])('is sent $methods for a reorder when preloaded, with reload: $reload', async ({ reload, methods }) => {
    const { api, post, requests } = await open({ baseUrl: url({ preload: true, reload }) })
    post.comments.move(3, 0)
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { comments: ['D', 'A(a1 a2)', 'B', 'C'] })
    expect(requests.map((init) => init.method)).toEqual(methods)
  })

  it('omits a cover that another person removed, so a reload cannot see it go', async () => {
    const { api, post } = await open()
    await api.update(post, { cover_attributes: { id: post.cover?.id, _destroy: true } })
    await expectStored(api, post, { cover: null })
    await post.reload()
    expect(post.cover?.caption).toBe('Crust')
  })
})

describe('a fourth dialect', () => {
  const source = `PostsController.prepend(Module.new do
    def post_params
      permitted = params.permit(:title, comments: %i[id body position _destroy])
      permitted.transform_keys { |key| key == "comments" ? "comments_attributes" : key }
    end

    def render_saved(status) = render(json: { data: post_json(@post) }, status: status)

    def render_errors = render(json: @post.errors, status: 400)
  end)`
  const url = serve(() => startRails({ version: '7.2', source }))

  it('saves without a root key or a suffix, and reads wrapped records and a 400', async () => {
    const server: Server = {
      ...rails({ baseUrl: url(), invalidStatuses: [400] }),
      rootKey: false,
      nestedSuffix: '',
      unwrap: (body) => body.data,
    }
    const post = new (blog(server).Post)({ title: 'Loaf', comments: [{ body: 'A' }, { body: 'B' }] })
    expect(await post.save()).toBe(true)
    post.comments.remove(row(post.comments, 'A'))
    const added = post.comments.build({ body: 'spam' })
    expect(await post.save()).toBe(false)
    expectSpamErrors(post, [added, 'body'])
    added.body = 'N'
    expect(await post.save()).toBe(true)
    await expectInStep(new RawApi(url()), post, { title: 'Loaf', comments: ['B', 'N'] })
  })
})
