import { field, hasMany, hasOne, Model, nestformRails } from 'nestform'

class Comment extends Model.define({ body: field.string({ required: true }) }) {}
class Cover extends Model.define({ image: field.file() }) {}

export class Post extends Model.define(
  { title: field.string(), comments: hasMany(() => Comment) },
  { name: 'post', url: '/posts' },
) {}

export class IllustratedPost extends Post.define({
  tagIds: field.array(field.integer()),
  cover: hasOne(() => Cover, { autobuild: true }),
}) {}

export class GemPost extends Post.define({}, { server: nestformRails() }) {}
