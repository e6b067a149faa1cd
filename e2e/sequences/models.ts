import { belongsTo, field, hasMany, hasOne, Model } from 'nestform'

class Author extends Model.define({ name: field.string() }) {}
class Tag extends Model.define({ name: field.string() }) {}
class Cover extends Model.define({ caption: field.string(), image: field.file() }) {}
class Reply extends Model.define({ body: field.string(), position: field.integer() }) {}

/** On Mongoid the author is embedded, and there are no tags. */
export function definePost(server, { isDocument = false, hasMoves = false, detectConflicts = false } = {}) {
  class Comment extends Model.define(
    {
      body: field.string(),
      rating: field.integer(),
      position: field.integer(),
      replies: hasMany(() => Reply, { position: 'position', ...(hasMoves && { foreignKey: 'comment_id' }) }),
    },
    { name: 'comment', url: '/comments' },
  ) {}
  const shape = {
    title: field.string(),
    cover: hasOne(() => Cover),
    comments: hasMany(() => Comment, { position: 'position' }),
    ...(isDocument
      ? { author: hasOne(() => Author) }
      : { author: belongsTo(() => Author), tags: hasMany(() => Tag, { ids: 'tag_ids' }) }),
  }
  return class Post extends Model.define(shape, { name: 'post', url: '/posts', server, detectConflicts }) {}
}
