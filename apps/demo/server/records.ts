/** What the data file holds. The columns are those of apps/rails-api/db/schema.rb. */
export interface Tables {
  /** An id is never given out twice, so a stale client cannot edit a stranger's row. */
  lastIds: Record<
    'authors' | 'posts' | 'covers' | 'comments' | 'replies' | 'surveys' | 'sections' | 'questions' | 'options',
    number
  >
  authors: AuthorRecord[]
  tags: { id: number; name: string }[]
  posts: PostRecord[]
  surveys: SurveyRecord[]
}

export type AuthorRecord = { id: number; name: string | null; email: string | null }

export type PostRecord = {
  id: number
  title: string | null
  body: string | null
  published: boolean | null
  published_on: string | null
  lock_version: number
  author_id: number | null
  tag_ids: number[]
  cover: CoverRecord | null
  comments: CommentRecord[]
}

export type CoverRecord = { id: number; caption: string | null; post_id: number; image: Upload | null }

/** A file is kept inside the data file, so nothing that a request says ever becomes a path. */
export type Upload = { key: string; filename: string; type: string; base64: string }

export type CommentRecord = {
  id: number
  body: string | null
  rating: number | null
  position: number | null
  lock_version: number
  post_id: number
  replies: ReplyRecord[]
}

export type ReplyRecord = { id: number; body: string | null; position: number | null; comment_id: number }

/** A survey is stored as it is rendered, with its rows in order. */
export type SurveyRecord = {
  id: number
  title: string | null
  introduction: string | null
  published: boolean | null
  closes_on: string | null
  lock_version: number
  sections: { id: number; title: string | null; position: number | null; questions: QuestionRecord[] }[]
}

export type QuestionRecord = {
  id: number
  title: string | null
  kind: 'text' | 'choice' | 'rating' | null
  stars: number | null
  position: number | null
  section_id: number
  options: { id: number; label: string | null }[]
}
