export const data = {
  id: 1,
  title: 'Hello',
  author: { id: 9, name: 'Ann' },
  comments: [
    { id: 5, body: 'First' },
    { id: 6, body: 'Second' },
  ] as { id?: number; body: string }[],
}

export type PostValues = typeof data

export const required = (value: string): string | undefined => (value ? undefined : "can't be blank")

/** The peers leave the request to the app. */
export async function save(post: unknown): Promise<void> {
  await fetch('/posts/1', { method: 'PATCH', body: JSON.stringify({ post }) })
}
