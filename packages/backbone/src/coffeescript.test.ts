import CoffeeScript from 'coffeescript'
import { expect, it } from 'vitest'
import * as layer from './index.js'

const source = `
class Comment extends NestedAttributesModel
  idAttribute: 'key'
  constructor: ->
    super
    @madeWith = @get 'body'
  shout: => @get('body').toUpperCase()

class Comments extends Collection
  model: Comment
  constructor: (rows, options) ->
    super rows, options
    @isReady = true
  count: => @length

Record = UndoableModel.extend { urlRoot: '/posts' }, { kind: 'record' }

class Post extends Record
  relations: [{ key: 'comments', collectionType: -> Comments }]
  initialize: ->
    super
    @on 'nested:change', @noteChange
  noteChange: => @heard = true
  toJSON: -> post: super

class Page extends Post
  relations: [{ key: 'cover', type: 'one', relatedModel: -> Comment }]

return { Comment, Comments, Post, Page }
`
const compiled = CoffeeScript.compile(source, { bare: true })
const load = () => new Function(...Object.keys(layer), compiled)(...Object.values(layer))
const data = () => ({ id: 1, comments: [{ key: 5, body: 'a' }] })

it('runs constructors, bound methods and super on the one object that is the model', () => {
  const { Post, Comment } = load()
  const post = new Post(data())
  const comment = post.get('comments').get(5)
  const { shout } = comment
  comment.set('body', 'b')
  expect([shout(), comment.madeWith, post.heard]).toEqual(['B', 'a', true])
  expect(comment).toBeInstanceOf(Comment)
  expect(comment.parentModel).toBe(post)
  post.undo()
  expect(shout()).toBe('A')
})

it('makes the rows of a response through their own constructor', () => {
  const post = new (load().Post)(data())
  post.merge({ comments: [{ key: 6, body: 'b' }] })
  const [comment] = post.get('comments')
  expect([comment.id, comment.madeWith, comment.shout.call(null)]).toEqual([6, 'b', 'B'])
})

it('extends a collection', () => {
  const { Post, Comments } = load()
  for (const list of [new Comments(data().comments), new Post(data()).get('comments')]) {
    expect([list.isReady, list.count.call(null), list.deletedModels.length]).toEqual([true, 1, 0])
  }
})

it('inherits relations and statics, and can be extended again in each way', () => {
  for (const extend of [(Page) => Page, (Page) => Page.extend({}), (Page) => class extends Page {}]) {
    const Class = extend(load().Page)
    const page = new Class({ ...data(), cover: { body: 'c' } })
    page.get('comments').remove(5)
    expect([Class.kind, page.heard, page.toJSON({ nested: true }).post]).toEqual([
      'record',
      true,
      { id: 1, comments_attributes: [{ key: 5, body: 'a', _destroy: true }], cover_attributes: { body: 'c' } },
    ])
  }
})
