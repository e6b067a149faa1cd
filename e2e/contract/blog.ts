import { belongsTo, field, hasMany, hasOne, Model, type Server } from 'nestform'

/** The classes of the test servers' blog. They have no rules, so that every error is the server's. */
export function blog(server: Server) {
  class Author extends Model.define({ name: field.string(), email: field.string() }) {}
  class Tag extends Model.define({ name: field.string() }) {}
  class Cover extends Model.define({ caption: field.string(), image: field.file() }) {}
  class Reply extends Model.define({ body: field.string(), position: field.integer() }) {}
  class Comment extends Model.define(
    {
      body: field.string(),
      rating: field.integer(),
      position: field.integer(),
      replies: hasMany(() => Reply, { position: 'position' }),
    },
    { name: 'comment', url: '/comments', server },
  ) {}
  class Post extends Model.define(
    {
      title: field.string(),
      body: field.string(),
      published: field.boolean(),
      publishedOn: field.date(),
      author: belongsTo(() => Author),
      cover: hasOne(() => Cover),
      tags: hasMany(() => Tag, { ids: 'tag_ids' }),
      comments: hasMany(() => Comment, { position: 'position' }),
    },
    { name: 'post', url: '/posts', server },
  ) {}
  return { Author, Comment, Cover, Post, Tag }
}

export type Post = InstanceType<ReturnType<typeof blog>['Post']>

/** The row that has this body now. */
export function row<Row extends { body: string | null }>(rows: Iterable<Row>, body: string): Row {
  const found = [...rows].find((each) => each.body === body)
  if (!found) throw new Error(`No row has the body ${body}.`)
  return found
}

/** Bytes that would not survive being read as text. */
export const IMAGE_BYTES = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x00, 0xff])

export function image(): File {
  return new File([IMAGE_BYTES], 'loaf.png', { type: 'image/png' })
}
