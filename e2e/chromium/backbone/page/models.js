import Backbone from 'backbone'
import $ from 'jquery'
import { Collection, connectBackbone, NestedAttributesModel, UndoableModel } from 'nestform/backbone'

Backbone.$ = $
connectBackbone(Backbone)

// The two customisations that old Rails apps have most often: a header, and a root key.
$.ajaxSetup({ headers: { 'X-App': 'blog' } })
const { sync } = Backbone
Backbone.sync = (method, model, options) => {
  if (method === 'create' || method === 'update') options.attrs = { [model.paramRoot]: model.toJSON(options) }
  return sync(method, model, options)
}

const Comment = NestedAttributesModel.extend({ defaults: { body: '' } })
const Comments = Collection.extend({ model: Comment, comparator: 'position' })

export const Post = UndoableModel.extend({
  urlRoot: '/posts',
  paramRoot: 'post',
  relations: [{ key: 'comments', collectionType: () => Comments }],
  addComment() {
    const comments = this.get('comments')
    comments.add({ position: Math.max(0, ...comments.pluck('position')) + 1 })
  },
})
