import type { CommentRecord, CoverRecord, PostRecord, Tables } from './records.ts'

/** What Rails' `as_json` gives, which leaves a missing author or cover out. */
export function postJson(tables: Tables, { tag_ids: tagIds, cover, comments, ...columns }: PostRecord): object {
  return {
    ...columns,
    author: tables.authors.find(({ id }) => id === columns.author_id),
    cover: cover ? coverJson(cover) : undefined,
    tags: tables.tags.filter(({ id }) => tagIds.includes(id)),
    comments: byPosition(comments).map(commentJson),
  }
}

export function commentJson(comment: CommentRecord): object {
  return { ...comment, replies: byPosition(comment.replies) }
}

function coverJson({ image, ...columns }: CoverRecord): object {
  const url = image && `/rails/active_storage/blobs/proxy/${image.key}/${encodeURIComponent(image.filename)}`
  return { ...columns, image_url: url }
}

/** SQLite's `ORDER BY position, id`, in which null comes first. */
export function byPosition<Row extends { id: number; position: number | null }>(rows: Row[]): Row[] {
  const rank = (row: Row): number => row.position ?? Number.MIN_SAFE_INTEGER
  return rows.toSorted((a, b) => rank(a) - rank(b) || a.id - b.id)
}
