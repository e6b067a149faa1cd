export const FIELDS = ['author', 'email', 'city', 'subject', 'body'] as const

export type FieldName = (typeof FIELDS)[number]
export type Values = Record<FieldName, string>
export type CommentData = Values & { id: number }
export type PostData = { id: number; title: string; comments: CommentData[] }

/** No two rows share a value, so a row in the wrong place is noticed and no string is stored once for many. */
export function valuesFor(serial: number): Values {
  return {
    author: `Author ${serial}`,
    email: `a${serial}@example.com`,
    city: `City ${serial}`,
    subject: `Subject ${serial}`,
    body: `The text of comment ${serial}`,
  }
}

export function postData(rows: number): PostData {
  const comments = Array.from({ length: rows }, (_, index) => ({ id: index + 1, ...valuesFor(index + 1) }))
  return { id: 1, title: 'Hello', comments }
}
