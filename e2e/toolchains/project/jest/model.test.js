const { createHistory, editValue, field, hasMany, Model } = require('nestform')
const { NestedAttributesModel } = require('nestform/backbone')
const { Comment } = require('../src/comment.cjs')

const Post = Model.define({ settings: field.json(), comments: hasMany(() => Comment) })

test('edits a model', () => {
  const post = new Post({ id: 1, settings: { width: 1 }, comments: [{ id: 5, body: 'First' }] })
  const history = createHistory(post)
  editValue(post, 'settings', (settings) => {
    settings.width = 2
  })
  post.comments.remove(post.comments.at(0))
  expect(post.toJSON({ nested: true })).toMatchObject({
    settings: { width: 2 },
    comments_attributes: [{ id: 5, _destroy: true }],
  })
  history.undo()
  expect(post.comments.length).toBe(1)
})

test('shares the core with the Backbone layer', () => {
  expect(new NestedAttributesModel({ title: 'Hello' })).toBeInstanceOf(Model)
})
