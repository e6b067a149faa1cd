import { belongsTo, hasMany, hasOne, Model } from 'nestform'
import * as field from 'nestform/field'
import { choicesAt, saving } from './api.ts'

export class Author extends Model.define({
  name: field.string({ required: true }),
  email: field.string({ as: 'email' }),
}) {}

export class Tag extends Model.define({ name: field.string() }) {}

export class Cover extends Model.define({
  image: field.file(),
  caption: field.string(),
  imageUrl: field.string({ readonly: true, as: 'hidden' }),
}) {}

export class Reply extends Model.define(
  { body: field.string({ label: 'Text', required: true }), position: field.integer() },
  { label: 'Reply' },
) {}

export class Comment extends Model.define(
  {
    body: field.string({ label: 'Text', as: 'text', required: true }),
    rating: field.integer({ validate: (stars) => (stars < 1 || stars > 5) && 'must be 1 to 5' }),
    position: field.integer(),
    replies: hasMany(() => Reply, { position: 'position' }),
  },
  { label: 'Comment' },
) {}

export class Post extends Model.define(
  {
    title: field.string({ required: true }),
    body: field.string({ label: 'Story', as: 'textarea' }),
    published: field.boolean(),
    publishedOn: field.date({ label: 'Date' }),
    author: belongsTo(() => Author, { choices: choicesAt('/authors') }),
    cover: hasOne(() => Cover),
    tags: hasMany(() => Tag, { ids: 'tag_ids', as: 'checkboxes', choices: choicesAt('/tags') }),
    comments: hasMany(() => Comment, { position: 'position' }),
  },
  { name: 'post', url: '/posts', ...saving },
) {}
