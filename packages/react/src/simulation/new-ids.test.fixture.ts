import { isDeepStrictEqual } from 'node:util'
import { isTheirs, keyOf } from './person.test.fixture.js'

/**
 * Watches for the limit on new ids (docs/reference/limits.md): a 204 has created a comment, a colleague has deleted
 * it, and the first that the page sees of the list since has a new comment of theirs in its place.
 */
export class NewIds {
  /** The comments that the page knows to be created, and has not been shown. */
  unnamed = []
  /** The ids of the comments that it has been shown. */
  shown = new Set()
  /** The keys of the person's comments that may have been taken for others. */
  mistaken = new Set()
  /** The texts of the colleague's comments that they may have been taken for. */
  standIns = new Set()

  constructor(database) {
    this.database = database
  }

  /** A 204 stands for this post or comment, whose new rows have ids above `lastId`. */
  withhold(record, lastId) {
    this.unnamed.push(...(record.comments ?? [record]).filter(({ id }) => id > lastId))
  }

  /** The page is given a refetch, which it is free to drop. */
  offer({ comments }) {
    const stored = this.database.posts.flatMap((post) => post.comments)
    const deleted = this.unnamed.filter((row) => ![...comments, ...stored].some(({ id }) => id === row.id))
    const added = comments.filter((row) => isTheirs(row) && !this.shown.has(row.id))
    if (!deleted.length || !added.length) return
    // Rows that the server has rewritten are matched by their order too, so each may be taken for the next.
    for (const { body } of this.database.rewrites ? this.unnamed : deleted) this.mistaken.add(keyOf(body))
    for (const { body } of added) this.standIns.add(body)
  }

  /** Whether two pictures differ only by the mistaken comments, and by the order that their new places have made. */
  explains(shown, meant) {
    const rest = (post) => ({ ...post, comments: post.comments.filter((row) => !this.mistaken.has(keyOf(row))).sort() })
    return this.mistaken.size > 0 && isDeepStrictEqual(rest(shown), rest(meant))
  }

  /** The page is given the post as an answer, or is rendered with it. */
  show(post) {
    this.offer(post)
    this.unnamed = []
    for (const { id } of post.comments) this.shown.add(id)
  }
}
