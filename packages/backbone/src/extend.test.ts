import { Model } from 'nestform'
import { describe, expect, it, vi } from 'vitest'
import { Comment, Comments, Person, Post, postData } from './blog.test.fixture.js'
import * as layer from './index.js'
import { type Attributes, Collection, NestedAttributesModel } from './index.js'

it('exports three classes and a function, whose models are models of the core', () => {
  expect(Object.keys(layer).sort()).toEqual(['Collection', 'NestedAttributesModel', 'UndoableModel', 'connectBackbone'])
  expect(new Post()).toBeInstanceOf(Model)
})

describe('extend', () => {
  it('adds methods and statics, which a further subclass inherits', () => {
    const Note = NestedAttributesModel.extend(
      {
        shout(): string {
          return this.get('text').toUpperCase()
        },
      },
      { kind: 'note' },
    )
    const Memo = Note.extend({})
    expect(new Memo({ text: 'hi' }).shout()).toBe('HI')
    expect(new Memo()).toBeInstanceOf(Note)
    expect(Memo.kind).toBe('note')
    expect(Memo.__super__).toBe(Note.prototype)
  })

  it('calls initialize once, with the arguments, after attributes and rows are set', () => {
    const seen = vi.fn()
    const Page = Post.extend({
      initialize(attributes: Attributes, options: Attributes) {
        seen(attributes, options, this.get('comments').length)
      },
    })
    new Page(postData(), { mode: 'edit' })
    expect(seen.mock.calls).toEqual([[postData(), { mode: 'edit' }, 2]])
  })

  it('initializes each row once, whether it came from the constructor, set or the server', () => {
    const bodies: string[] = []
    const Row = NestedAttributesModel.extend({ initialize: ({ body }: Attributes) => bodies.push(body) })
    const List = NestedAttributesModel.extend({ relations: [{ key: 'rows', relatedModel: () => Row }] })
    const list = new List({ id: 1, rows: [{ id: 1, body: 'a' }] })
    list.get('rows').add({ body: 'b' })
    list.merge({ rows: [{ id: 1 }, { id: 3, body: 'c' }] })
    expect(bodies).toEqual(['a', 'b', 'c'])
  })

  it('reaches the parent through its prototype', () => {
    const Page = Post.extend({
      set(...args: unknown[]) {
        this.writes = (this.writes ?? 0) + 1
        return Post.prototype.set.apply(this, args as never)
      },
      toJSON(...args: unknown[]) {
        return { page: Post.prototype.toJSON.apply(this, args as never) }
      },
    })
    const page = new Page()
    page.set('title', 'Hi')
    expect(page.toJSON({ nested: true })).toEqual({ page: { title: 'Hi', comments_attributes: [] } })
    expect(page).toHaveProperty('writes', 1)
  })

  it('fills in defaults, from an object or a function, for what the data leaves out', () => {
    const Fixed = NestedAttributesModel.extend({ defaults: { state: 'draft', rank: 1 } })
    const Computed = Post.extend({ defaults: () => ({ comments: [{ body: 'Welcome' }] }) })
    expect(new Fixed({ rank: null }).attributes).toEqual({ state: 'draft', rank: null })
    expect(new Computed().get('comments').pluck('body')).toEqual(['Welcome'])
  })

  it('gives defaults to a row from the server without making it dirty', () => {
    const Row = NestedAttributesModel.extend({ defaults: { state: 'draft' } })
    const List = NestedAttributesModel.extend({ relations: [{ key: 'rows', relatedModel: () => Row }] })
    const list = new List({ id: 1, rows: [] })
    list.merge({ rows: [{ id: 2 }] })
    expect(list.toJSON()).toEqual({ id: 1, rows: [{ id: 2, state: 'draft' }] })
    expect(list.isDirty).toBe(false)
  })

  it('reads ids from idAttribute, for rows too', () => {
    const Row = NestedAttributesModel.extend({ idAttribute: '_id' })
    const List = Row.extend({ relations: [{ key: 'rows', relatedModel: () => Row }] })
    const list = new List({ _id: 'a', rows: [{ _id: 'b', size: 1 }] })
    const row = list.get('rows').get('b')
    list.set({ rows: [{ _id: 'b', size: 2 }] })
    expect([list.id, list.get('_id'), row.get('size')]).toEqual(['a', 'a', 2])
    expect(list.toJSON({ nested: true })).toEqual({ _id: 'a', rows_attributes: [{ _id: 'b', size: 2 }] })
  })

  it('builds a URL from urlRoot, url or the collection, and encodes the id', () => {
    expect(new Post().url()).toBe('/posts')
    expect(new Post({ id: 'a/b' }).url()).toBe('/posts/a%2Fb')
    expect(new (Post.extend({ urlRoot: () => '/pages/' }))({ id: 2 }).url()).toBe('/pages/2')
    expect(new Comments([{ id: 5 }]).at(0)?.url()).toBe('/comments/5')
    expect(() => new Person().url()).toThrow('url or a urlRoot')
    expect(() => new Post({ id: '..' }).url()).toThrow('cannot be an id')
  })

  it('parses the data of a constructor only when asked to', () => {
    const Wrapped = NestedAttributesModel.extend({ parse: ({ record }: Attributes) => record })
    expect(new Wrapped({ record: { id: 3 } }, { parse: true }).id).toBe(3)
    expect(new Wrapped({ record: { id: 3 } }).id).toBeUndefined()
  })

  it('asks validate before a set that wants it', () => {
    const Strict = Post.extend({ validate: ({ title }: Attributes) => (title ? undefined : 'needs a title') })
    const post = new Strict({ title: 'Hi' })
    const invalid = vi.fn()
    post.on('invalid', invalid)
    expect(post.set({ title: '' }, { validate: true })).toBe(false)
    expect([post.get('title'), post.validationError]).toEqual(['Hi', 'needs a title'])
    expect(invalid.mock.calls).toEqual([[post, 'needs a title', expect.anything()]])
    expect(post.set({ title: '' })).toBe(post)
    expect(post.isValid).toBe(false)
  })

  it("takes a constructor, which calls its parent's", () => {
    const Page = Post.extend({
      constructor(...args: unknown[]) {
        this.before = 1
        Post.apply(this, args)
        this.after = this.get('title')
      },
    })
    const page = new (Page.extend({}))(postData())
    expect([page.before, page.after]).toEqual([1, 'Hello'])
    expect(page.get('comments').at(0).parentModel).toBe(page)
  })

  it('can be followed by class syntax', () => {
    class Page extends Post {
      get heading(): string {
        return this.get('title')
      }
    }
    const page = new Page(postData())
    expect([page.heading, page.get('comments').length]).toEqual(['Hello', 2])
  })
})

describe('relations', () => {
  it('reads an absent has-one as undefined and an absent has-many as an empty collection', () => {
    for (const post of [new Post(), new Post({ id: 1, author: null, comments: null })]) {
      expect(post.get('author')).toBeUndefined()
      expect(post.get('comments')).toBeInstanceOf(Collection)
      expect(post.get('comments').length).toBe(0)
    }
  })

  it('takes the class of the rows from relatedModel, or else from the collection type', () => {
    const Thread = NestedAttributesModel.extend({
      relations: [
        { key: 'comments', type: 'many', collectionType: () => Comments },
        { key: 'people', collectionType: () => Comments, relatedModel: () => Person },
      ],
    })
    const thread = new Thread({ comments: [{}], people: [{}] })
    expect(thread.get('comments')).toBeInstanceOf(Comments)
    expect(thread.get('comments').at(0)).toBeInstanceOf(Comment)
    expect(thread.get('people').at(0)).toBeInstanceOf(Person)
  })

  it('lets a class refer to itself', () => {
    const Folder: typeof NestedAttributesModel = NestedAttributesModel.extend({
      relations: [{ key: 'folders', relatedModel: () => Folder }],
    })
    const data = { folders: [{ folders: [{ folders: [] }] }] }
    expect(new Folder(data).toJSON()).toEqual(data)
  })

  it('keeps a key that is also the name of a member', () => {
    const Log = NestedAttributesModel.extend({ relations: [{ key: 'changes', relatedModel: () => Person }] })
    const log = new Log({ id: 1, changes: [{ id: 2 }] })
    log.get('changes').remove(2)
    expect(log.toJSON({ nested: true })).toEqual({ id: 1, changes_attributes: [{ id: 2, _destroy: true }] })
  })

  it('keeps the name of a relation that is also one of the lesser methods', () => {
    const League = NestedAttributesModel.extend({ relations: [{ key: 'matches', relatedModel: () => Person }] })
    const league = new League({ id: 1, matches: [{ id: 2 }] })
    league.setErrors({ matches: ['are too few'] })
    expect(league.errors.all.map(({ path }) => path)).toEqual(['matches'])
  })

  it('adds the relations of a subclass to those of its parent', () => {
    const Page = Post.extend({ relations: [{ key: 'editors', relatedModel: () => Person }] })
    expect(new Page().toJSON({ nested: true })).toEqual({ comments_attributes: [], editors_attributes: [] })
  })

  it('names the mistake in a declaration', () => {
    const Wrong = NestedAttributesModel.extend({ relations: [{ key: 'rows', relatedModel: () => Date }] })
    const Late = NestedAttributesModel.extend({})
    Object.assign(Late.prototype, { relations: [{ key: 'rows' }] })
    expect(() => new Wrong()).toThrow('the model of rows must give a class that extends NestedAttributesModel')
    expect(() => new Late()).toThrow('Give it to extend()')
    expect(() => NestedAttributesModel.extend({ relations: [{} as never] })).toThrow('needs a key')
  })
})
