import type { RowLike } from '../../expect.js'
import type { PostData } from '../../post-data.js'

/** A post with its comments, in one library. */
export interface Store<Post = unknown> {
  /** A library starts from the parsed data. The text is for the baseline, whose load is the parsing. */
  load(data: PostData, text: string): Post
  /** The model of each row, or else its values. */
  rows(post: Post): readonly RowLike[]
  /** The write shape, with `comments_attributes`. */
  payload(post: Post): unknown
}
