// The classes of the form in e2e/servers/inertia/whole.rb.
import { belongsTo, hasMany, Model, nestformRails } from 'nestform'
import * as field from 'nestform/field'

class Author extends Model.define({}) {}
class Comment extends Model.define({ body: field.string({ required: true }), position: field.integer() }) {}

export class Post extends Model.define(
  {
    title: field.string({ required: true }),
    author: belongsTo(() => Author, { only: [] }),
    comments: hasMany(() => Comment, { position: 'position' }),
  },
  { name: 'post', url: '/whole/posts', server: nestformRails(), detectConflicts: true },
) {}
