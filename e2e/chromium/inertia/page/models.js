import { belongsTo, field, hasMany, hasOne, Model, nestformRails } from 'nestform'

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

class Author extends Model.define({}) {}

export class DescribedPost extends Model.define(
  {
    title: field.string({ required: true }),
    body: field.string(),
    published: field.boolean(),
    publishAt: field.datetime(),
    author: belongsTo(() => Author, { only: [] }),
  },
  { name: 'post', url: '/described/posts', server: nestformRails() },
) {}

const ordered = { title: field.string(), position: field.integer() }
class Question extends Model.define(ordered) {}
class Section extends Model.define({
  ...ordered,
  questions: hasMany(() => Question, { position: 'position', foreignKey: 'section_id' }),
}) {}

export class Survey extends Model.define(
  { sections: hasMany(() => Section, { position: 'position' }) },
  { name: 'survey', url: '/surveys' },
) {}
