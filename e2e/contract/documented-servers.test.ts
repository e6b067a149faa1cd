import { readFileSync } from 'node:fs'
import { belongsTo, field, hasMany, hasOne, Model, permitList, prettyApi, rails, type Server } from 'nestform'
import { describe, expect, it } from 'vitest'
import { startRails } from '../servers/rails.ts'
import { row } from './blog.ts'
import { documentedRuby } from './documented-ruby.ts'
import { expectInStep, expectStored } from './outline.ts'
import { RawApi } from './raw-api.ts'
import { serve } from './serve.ts'
import { watchWarnings } from './warnings.ts'

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')
// The blocks that name a file are run by stock-cures.test.ts.
const blocks = documentedRuby().flatMap(({ file, source }) => (file ? [] : [source]))
const [railsSource = '', prettySource, ...mongoidSources] = blocks

// The seeds and the check that a server is up need more of the blog than the page shows.
const REST_OF_BLOG = `
Post.has_many :taggings, dependent: :delete_all
Post.has_many :tags, through: :taggings
Comment.has_many :replies
Comment.accepts_nested_attributes_for :replies
PostsController.define_method(:index) { head :ok }
`

/** The classes that the page puts beside its controller. */
function documentedPost(server: Server) {
  class Author extends Model.define({ name: field.string() }) {}
  class Cover extends Model.define({ caption: field.string() }) {}
  class Comment extends Model.define({ body: field.string(), position: field.integer() }) {}
  return class Post extends Model.define(
    {
      title: field.string(),
      author: belongsTo(() => Author),
      cover: hasOne(() => Cover),
      comments: hasMany(() => Comment, { position: 'position' }),
    },
    { name: 'post', url: '/posts', server },
  ) {}
}

watchWarnings()

// The changes that the page gives for older versions.
const on72 = railsSource.replace(
  /params\.expect\(post: .*?^ {4}\]\)/ms,
  `params.require(:post).permit(${permitList(documentedPost(rails()))})`,
)
const before72 = on72.replace(':nested_attributes_order', 'true')

describe.each([
  { name: 'Rails 8.1', options: { version: '8.1', source: railsSource }, dialect: rails() },
  {
    name: 'Rails 8.1, changedOnly',
    options: { version: '8.1', source: railsSource },
    dialect: rails({ changedOnly: true }),
  },
  { name: 'Rails 7.2', options: { version: '7.2', source: on72 }, dialect: rails() },
  { name: 'Rails 7.1', options: { version: '7.1', source: before72 }, dialect: rails({ errorIndex: 'changed' }) },
  { name: 'Rails 6.1', options: { version: '6.1', source: before72 }, dialect: rails({ errorIndex: 'changed' }) },
  {
    name: 'pretty-api',
    options: { version: '7.2', prettyApi: true, source: on72 + prettySource },
    dialect: prettyApi(),
  },
] as const)("the page's controller on $name", ({ options, dialect }) => {
  const url = serve(() => startRails({ ...options, source: options.source + REST_OF_BLOG }))

  async function create() {
    const Post = documentedPost({ ...dialect, baseUrl: url() })
    const post = new Post({ title: 'Loaf', author: { name: 'Ann' }, cover: { caption: 'Crust' } })
    for (const body of 'ABC') post.comments.build({ body })
    expect(await post.save()).toBe(true)
    return { api: new RawApi(url()), Post, post }
  }

  it('creates, reports errors, updates and destroys', async () => {
    const { api, post } = await create()
    post.comments.remove(row(post.comments, 'A'))
    const added = post.comments.insert(0, { body: '' })
    expect(await post.save()).toBe(false)
    expect(added.errors.get('body')).toEqual(["can't be blank"])
    added.body = 'N'
    expect(await post.save()).toBe(true)
    await expectInStep(api, post, { author: 'Ann', cover: 'Crust', comments: ['N', 'B', 'C'] })
    const { id } = post
    expect(await post.destroy()).toBe(true)
    expect((await api.request('GET', `/posts/${id}`)).status).toBe(404)
  })

  it('answers so fully that a transport of your own needs no second request', async () => {
    const { api, post } = await create()
    post.cover = null
    post.comments.move(2, 0)
    const submission = post.beginSave()
    submission.succeed((await api.request('PATCH', `/posts/${post.id}`, submission.payload)).body)
    await expectInStep(api, post, { cover: null, comments: ['C', 'A', 'B'] })
  })

  it('lets a reload see that another person removed the cover and the author', async () => {
    const { api, Post, post } = await create()
    const theirs = await Post.find(post.id as number)
    theirs.set({ cover: null, author: null })
    await theirs.save()
    await expectStored(api, post, { cover: null, author: null })
    await post.reload()
    await expectInStep(api, post, {})
  })
})

describe('the page', () => {
  it('permits what permitList writes', () => {
    const list = permitList(documentedPost(rails()), { syntax: 'expect' })
    expect(railsSource.replace(/\s+/g, ' ')).toContain(`expect(post: [ ${list} ])`)
  })

  it('prints the recipes that the Mongoid server runs', () => {
    const recipes = ['nested_errors', 'nested_removals', 'nested_save'].map((name) => read(`../mongoid/${name}.rb`))
    expect(mongoidSources.slice(0, -1)).toEqual(recipes)
    expect(read('../mongoid/courses_controller.rb').replace(/^ {2}/gm, '')).toContain(mongoidSources.at(-1))
  })

  it('has no Ruby that is not run', () => {
    expect(blocks).toHaveLength(6)
  })
})
