import { onTestFinished, vi } from 'vitest'
import { type Attributes, Collection, type Events, NestedAttributesModel, UndoableModel } from './index.js'

export const Person = NestedAttributesModel.extend({})
export const Reply = NestedAttributesModel.extend({})
export const Comment = NestedAttributesModel.extend({
  relations: [
    { key: 'replies', relatedModel: () => Reply },
    { key: 'author', type: 'one', relatedModel: () => Person },
  ],
})
export const Comments = Collection.extend({ model: Comment, url: '/comments' })

const postProps = {
  urlRoot: '/posts',
  relations: [
    { key: 'author', type: 'one', relatedModel: () => Person },
    { key: 'comments', collectionType: () => Comments },
  ],
}
export const Post = NestedAttributesModel.extend(postProps)
export const UndoablePost = UndoableModel.extend(postProps)

export function postData(): Attributes {
  return {
    id: 1,
    title: 'Hello',
    author: { id: 9, name: 'Ann' },
    comments: [
      { id: 5, body: 'First', replies: [{ id: 50, body: 'Thanks' }] },
      { id: 6, body: 'Second', replies: [] },
    ],
  }
}

/** A saved post, with each of its parts under a name. */
export function loadPost<Root extends NestedAttributesModel = InstanceType<typeof Post>>(
  Class: new (data: Attributes) => Root = Post as never,
) {
  const post = new Class(postData())
  const comments = post.get<Collection>('comments')
  const [first, second] = comments.models as [NestedAttributesModel, NestedAttributesModel]
  const replies = first.get<Collection>('replies')
  const reply = replies.at(0) as NestedAttributesModel
  return { post, comments, first, second, replies, reply, author: post.get<NestedAttributesModel>('author') }
}

/** The names of the events that fire from now on. */
export function eventsOf(target: Pick<Events, 'on'>): string[] {
  const names: string[] = []
  target.on('all', (name: string) => names.push(name))
  return names
}

export interface Request {
  url: string
  method: string | undefined
  headers: Headers
  body: Attributes | undefined
  answer(json?: unknown, status?: number): void
  drop(): void
}

/** Replaces `fetch` for one test. Each request waits until the test answers it. */
export function holdRequests(): { requests: Request[]; request(index: number): Promise<Request> } {
  const requests: Request[] = []
  const hold = (url: string, { method, headers, body }: RequestInit): Promise<Response> =>
    new Promise((resolve, reject) => {
      requests.push({
        url,
        method,
        headers: new Headers(headers),
        body: body ? JSON.parse(body as string) : undefined,
        answer: (json, status = json === undefined ? 204 : 200) =>
          resolve(new Response(typeof json === 'object' ? JSON.stringify(json) : (json as string), { status })),
        drop: () => reject(new TypeError('fetch failed')),
      })
    })
  vi.stubGlobal('fetch', hold)
  onTestFinished(() => void vi.unstubAllGlobals())
  return { requests, request: (index) => vi.waitUntil(() => requests[index] as Request, { interval: 1 }) }
}
