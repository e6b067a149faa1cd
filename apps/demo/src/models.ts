import { belongsTo, field, hasMany, hasOne, Model } from 'nestform'
import { dialect, serverOptions } from './api.ts'

export class Author extends Model.define({ name: field.string({ required: true }), email: field.string() }) {}

export class Tag extends Model.define({ name: field.string() }) {}

export class Cover extends Model.define({
  caption: field.string(),
  image: field.file(),
  imageUrl: field.string({ readonly: true }),
}) {}

export class Reply extends Model.define({ body: field.string({ required: true }), position: field.integer() }) {}

export class Comment extends Model.define({
  body: field.string({ required: true }),
  rating: field.integer({ validate: (stars) => (stars < 1 || stars > 5) && 'must be 1 to 5' }),
  position: field.integer(),
  replies: hasMany(() => Reply, { position: 'position' }),
}) {}

export class Post extends Model.define(
  {
    title: field.string({ required: true }),
    body: field.string(),
    published: field.boolean(),
    publishedOn: field.date(),
    author: belongsTo(() => Author),
    cover: hasOne(() => Cover),
    tags: hasMany(() => Tag, { ids: 'tag_ids' }),
    comments: hasMany(() => Comment, { position: 'position' }),
  },
  { name: 'post', url: '/posts', server: dialect(serverOptions) },
) {}
