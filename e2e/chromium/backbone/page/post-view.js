import { CollectionView, View } from 'backbone.marionette'
import _ from 'underscore'

const CommentView = View.extend({
  tagName: 'li',
  template: _.template('<input aria-label="Comment" value="<%- body %>"> <button>Remove</button>'),
  ui: { input: 'input' },
  events: { 'input input': 'write', 'click button': 'removeComment' },
  modelEvents: { 'change:body': 'showBody' },
  write() {
    this.model.set('body', this.ui.input.val())
  },
  showBody(_model, body) {
    if (this.ui.input.val() !== body) this.ui.input.val(body)
  },
  removeComment() {
    this.model.collection.remove(this.model)
  },
})

export const PostView = CollectionView.extend({
  template: _.template('<ul></ul> <button name="add">Add</button> <button name="save">Save</button> <output></output>'),
  childView: CommentView,
  childViewContainer: 'ul',
  events: { 'click [name=add]': 'addComment', 'click [name=save]': 'save' },
  addComment() {
    this.model.addComment()
  },
  save() {
    const status = this.$('output').text('Saving')
    this.model
      .save(null, { nested: true })
      .done(() => status.text('Saved'))
      .fail((xhr) => status.text(`Failed with ${xhr.status}`))
  },
})
