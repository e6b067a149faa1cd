import type { Model } from 'nestform'
import { expect } from 'vitest'
import { type Answered, idOf, type RawApi } from './raw-api.ts'

/** A post in few words. A comment with replies reads `A(a1 a2)`. */
export interface Outline {
  title: string
  author: string | null
  cover: string | null
  tags: string[]
  comments: string[]
}

/** The comments of a post that `createPost` has just made. */
export const UNTOUCHED = ['A(a1 a2)', 'B', 'C', 'D']

export function outline(post: Answered, name = (_record: Answered, text: string) => text): Outline {
  const describe = (comment: Answered): string => {
    const replies = (comment.replies ?? []).map((reply: Answered) => name(reply, reply.body))
    return name(comment, comment.body) + (replies.length ? `(${replies.join(' ')})` : '')
  }
  return {
    title: post.title,
    author: post.author ? name(post.author, post.author.name) : null,
    cover: post.cover ? name(post.cover, post.cover.caption) : null,
    tags: (post.tags ?? []).map((tag: Answered) => name(tag, tag.name)),
    comments: (post.comments ?? []).map(describe),
  }
}

/** Mongoid keeps rows in the order they were added, so only their positions say how they are shown. */
function inPositionOrder(post: Answered): Answered {
  const sorted = (rows: Answered[] = []) => rows.toSorted((a, b) => a.position - b.position)
  return { ...post, comments: sorted(post.comments).map((each) => ({ ...each, replies: sorted(each.replies) })) }
}

export async function expectStored(api: RawApi, post: Answered, expected: Partial<Outline>): Promise<void> {
  expect(outline(await api.stored(post))).toMatchObject(expected)
}

/** The database holds `expected`, the screen shows the same records under the same ids, and nothing is left to save. */
export async function expectInStep(api: RawApi, post: Model, expected: Partial<Outline>): Promise<void> {
  const stored = inPositionOrder(await api.stored(post))
  const withId = (record: Answered, text: string) => `${text}#${idOf(record)}`
  expect(outline(stored)).toMatchObject(expected)
  expect(outline(post.toJSON(), withId)).toEqual(outline(stored, withId))
  expect(post.isDirty).toBe(false)
}

/** These fields, and no others, show the server's complaint about their own value. */
export function expectSpamErrors(post: Model, ...places: [model: Model | null, field: string][]): void {
  for (const [model, field] of places) {
    expect(model?.errors.get(field)).toEqual([`looks like spam: ${model?.get(field)}`])
  }
  expect(post.errors.all).toHaveLength(places.length)
}
