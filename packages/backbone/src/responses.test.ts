import { describe, expect, it } from 'vitest'
import { Comments, holdRequests, loadPost, Post, postData, UndoablePost } from './blog.test.fixture.js'
import { type Attributes, NestedAttributesModel } from './index.js'

/** Fetches, runs `meanwhile`, and answers with `json`. */
async function fetchWith(target: { fetch(): Promise<boolean> }, json: unknown, meanwhile?: () => void): Promise<void> {
  const { request } = holdRequests()
  const fetching = target.fetch()
  meanwhile?.()
  ;(await request(0)).answer(json)
  await fetching
}

function newer(): Attributes {
  return { id: 1, title: 'New', author: { id: 10, name: 'Bo' }, comments: [{ id: 5, body: 'Theirs', replies: [] }] }
}

function bootstrapped(): InstanceType<typeof Post> {
  const post = new Post({ id: 1 })
  post.set(postData())
  return post
}

describe('the response to a fetch', () => {
  it('wins over data that came through set', async () => {
    const post = bootstrapped()
    const first = post.get('comments').get(5)
    await fetchWith(post, newer())
    expect([post.toJSON(), post.isDirty, post.conflicts]).toEqual([newer(), false, []])
    expect(post.get('comments').at(0)).toBe(first)
    expect(post.get('comments').deletedModels.length).toBe(0)
  })

  it('wins over earlier edits at every depth, with one event for each', async () => {
    const { post, first, second, reply, author } = loadPost()
    for (const model of [first, second, reply, author]) model.set('body', 'Mine')
    post.set('title', 'Mine')
    const titles: string[] = []
    post.on('change:title', (_: unknown, title: string) => titles.push(title))
    await fetchWith(post, newer())
    expect([post.toJSON(), post.isDirty, post.conflicts, titles]).toEqual([newer(), false, [], ['New']])
  })

  it('brings back all that was cleared', async () => {
    const { post } = loadPost()
    post.clear()
    await fetchWith(post, postData())
    expect([post.toJSON(), post.isDirty]).toEqual([postData(), false])
  })

  it('forgets the removal of a row that came through set and is gone', async () => {
    const post = bootstrapped()
    post.get('comments').remove(6)
    await fetchWith(post, newer())
    expect([post.get('comments').deletedModels.length, post.isDirty]).toEqual([0, false])
  })

  it('brings back the removed rows that it lists, at every depth, and without their edits', async () => {
    const { post, comments, first, replies, reply, author } = loadPost()
    first.set('body', 'Mine')
    replies.remove(reply)
    comments.remove(first)
    author.set('_destroy', true)
    await fetchWith(post, postData())
    expect([post.toJSON(), post.isDirty, comments.at(0)]).toEqual([postData(), false, first])
  })

  it('changes nothing if it is about another record', async () => {
    const { post, comments } = loadPost()
    comments.reset()
    await expect(fetchWith(post, { id: 2, comments: [] })).rejects.toMatchObject({ kind: 'badResponse' })
    post.undo()
    expect(comments.pluck('id')).toEqual([5, 6])
  })

  it('leaves new rows, and attributes that it does not name', async () => {
    const { post, comments } = loadPost(UndoablePost)
    post.set('tab', 'preview')
    comments.add({ body: 'Mine' })
    await fetchWith(post, newer())
    expect(comments.pluck('body').sort()).toEqual(['Mine', 'Theirs'])
    expect([post.get('tab'), post.hasChangedSinceSync()]).toEqual(['preview', true])
  })

  it('leaves what was edited meanwhile', async () => {
    const post = bootstrapped()
    const comments = post.get('comments')
    await fetchWith(post, newer(), () => {
      post.set('title', 'Typed')
      comments.get(6).set('body', 'Typed')
      comments.remove(5)
    })
    expect([post.get('title'), comments.deletedModels.pluck('id')]).toEqual(['Typed', [5]])
    expect(comments.toJSON()).toEqual([{ body: 'Typed', replies: [] }])
  })

  it('wins in a collection too', async () => {
    for (const list of [new Comments(postData().comments), bootstrapped().get('comments')]) {
      list.get(5).set('body', 'Mine')
      await fetchWith(list, newer().comments)
      expect(list.toJSON()).toEqual(newer().comments)
    }
  })

  it('shows no row that has its destroy flag', async () => {
    const { post } = loadPost()
    const comments = [
      { id: 5, _destroy: true },
      { id: 6, replies: [{ id: 60, _destroy: '1' }] },
    ]
    await fetchWith(post, { id: 1, author: { id: 9, _destroy: true }, comments })
    expect(post.toJSON()).toEqual({ id: 1, title: 'Hello', comments: [{ id: 6, body: 'Second', replies: [] }] })
    expect(post.isDirty).toBe(false)
  })
})

describe('what initialize and listeners set during a response', () => {
  const Kinded = NestedAttributesModel.extend({
    initialize() {
      if (!this.has('kind')) this.set('kind', 'plain')
    },
  })
  const Counted = UndoablePost.extend({ relations: [{ key: 'comments', relatedModel: () => Kinded }] })

  it.each(['fetch', 'save'] as const)('is part of the state that a %s stores', async (method) => {
    const { request } = holdRequests()
    const post = new Counted({ id: 1 })
    post.on('change:comments', () => post.set('count', post.get('comments').length))
    post.set('title', 'Before')
    const pending = method === 'fetch' ? post.fetch() : post.save()
    ;(await request(0)).answer({ id: 1, title: 'Before', comments: [{ id: 5 }] })
    await pending
    expect(post.hasChangedSinceSync()).toBe(false)
    post.set('count', 7)
    expect(post.hasChangedSinceSync()).toBe(true)
    post.undo()
    expect([post.get('count'), post.get('comments').pluck('kind')]).toEqual([1, ['plain']])
  })
})
