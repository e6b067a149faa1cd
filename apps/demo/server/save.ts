import { randomUUID } from 'node:crypto'
import type { Model } from 'nestform'
import { notFound } from './http-error.ts'
import { type Author, Comment, type Cover, Post } from './models.ts'
import type { Params } from './params.ts'
import type { CommentRecord, CoverRecord, PostRecord, Tables, Upload } from './records.ts'
import { update } from './update.ts'

/** Creates a post, or updates the stored one. */
export async function savePost(
  tables: Tables,
  stored: PostRecord | undefined,
  params: Params,
  locksTree = false,
): Promise<PostRecord> {
  // Links to shared records are plain columns here. Everything that the post owns goes through the model.
  const { author_id: sentAuthorId = stored?.author_id, tag_ids: sentTagIds = stored?.tag_ids, ...attributes } = params
  const linkedId = Number(sentAuthorId) || null
  const tagIds = findTagIds(tables, (sentTagIds ?? []) as unknown[])
  const author = tables.authors.find(({ id }) => id === linkedId) ?? null
  const cover = stored?.cover && { ...stored.cover, image: stored.cover.image?.key ?? null }
  const post = new Post(stored ? { ...stored, author_id: linkedId, author, cover } : { author })
  await update(post, attributes)

  const id = idOf(tables, 'posts', post)
  const authorId = post.author ? saveAuthor(tables, post.author) : linkedId
  const record: PostRecord = {
    id,
    title: post.title,
    body: post.body,
    published: post.published,
    published_on: post.publishedOn,
    lock_version: nextVersion(post, locksTree || authorId !== stored?.author_id),
    author_id: authorId,
    tag_ids: tagIds,
    cover: post.cover && (await coverRecord(tables, post.cover, id, stored?.cover?.image ?? null)),
    comments: post.comments.map((comment) => commentRecord(tables, comment, id)),
  }
  put(tables.posts, record)
  return record
}

export async function saveComment(tables: Tables, stored: CommentRecord, params: Params): Promise<CommentRecord> {
  const comment = new Comment(stored)
  await update(comment, params)
  return Object.assign(stored, commentRecord(tables, comment, stored.post_id))
}

function findTagIds(tables: Tables, ids: unknown[]): number[] {
  // A form sends one blank id for an empty list.
  return ids.filter(Boolean).map((id) => (tables.tags.find((tag) => tag.id === Number(id)) ?? notFound()).id)
}

function saveAuthor(tables: Tables, author: Author): number {
  const id = idOf(tables, 'authors', author)
  put(tables.authors, { id, name: author.name, email: author.email })
  return id
}

async function coverRecord(tables: Tables, cover: Cover, postId: number, stored: Upload | null): Promise<CoverRecord> {
  const { image: file, caption } = cover
  const image = file instanceof Blob ? await upload(file) : file ? stored : null
  return { id: idOf(tables, 'covers', cover), caption, post_id: postId, image }
}

async function upload(file: File): Promise<Upload> {
  const base64 = Buffer.from(await file.arrayBuffer()).toString('base64')
  return { key: randomUUID(), filename: file.name, type: file.type, base64 }
}

function commentRecord(tables: Tables, comment: Comment, postId: number): CommentRecord {
  const id = idOf(tables, 'comments', comment)
  const replies = comment.replies.map((reply) => ({
    id: idOf(tables, 'replies', reply),
    body: reply.body,
    position: reply.position,
    comment_id: id,
  }))
  const { body, rating, position } = comment
  return { id, body, rating, position, lock_version: nextVersion(comment), post_id: postId, replies }
}

export function idOf(tables: Tables, table: keyof Tables['lastIds'], model: Model): number {
  return model.isNew ? ++tables.lastIds[table] : Number(model.id)
}

/** As in Rails, only a change to a record's own columns counts as a new version of it, unless one is forced. */
export function nextVersion(model: Model, isForced = false): number {
  if (model.isNew) return 0
  const isChanged = isForced || Object.keys(model.changes).length > 0
  return Number(model.get('lock_version')) + Number(isChanged)
}

export function put<Row extends { id: number }>(table: Row[], row: Row): void {
  const index = table.findIndex(({ id }) => id === row.id)
  table[index < 0 ? table.length : index] = row
}
