import { expect, it } from 'vitest'
import { eventsOf, holdRequests, loadPost, postData, UndoablePost } from './blog.test.fixture.js'
import { UndoableModel } from './index.js'

it('undoes every depth with the same rows, and unsets what was added', () => {
  const { post, comments, first, reply } = loadPost(UndoablePost)
  post.set({ title: 'Oops', extra: 1, author: { name: 'Ben' } })
  reply.set('body', 'Oops')
  comments.remove(first)
  comments.add({ body: 'New' })
  post.undo()
  expect(post.toJSON()).toStrictEqual(postData())
  expect(comments.at(0)).toBe(first)
  expect([first.get('_destroy'), comments.deletedModels.length]).toEqual([undefined, 0])
})

it('returns a new model to its first values', () => {
  const post = new UndoablePost({ title: 'Draft', comments: [{ body: 'a' }] })
  post.set({ title: 'Oops', comments: [] })
  post.undo()
  expect(post.toJSON()).toEqual({ title: 'Draft', comments: [{ body: 'a', replies: [] }] })
})

it('returns to the last saveState, as often as asked', () => {
  const { post } = loadPost(UndoablePost)
  post.set('title', 'Kept')
  post.saveState()
  for (const title of ['One', 'Two']) {
    post.set('title', title)
    post.undo()
    expect(post.get('title')).toBe('Kept')
  }
})

it('restores as removed the rows that were removed in the stored state', () => {
  const { post, comments, first } = loadPost(UndoablePost)
  comments.remove(first)
  post.saveState()
  const rebuilt = new UndoablePost(post.toJSON({ withDeleted: true }))
  for (const each of [post, rebuilt]) {
    each.get('comments').add({ id: 5 })
    each.undo()
    expect(each.get('comments').pluck('id')).toEqual([6])
    expect(each.get('comments').deletedModels.pluck('_destroy')).toEqual([true])
  }
})

it('can remove a row that an undo brought back from a reset', () => {
  const { post, comments, first } = loadPost(UndoablePost)
  comments.reset()
  post.undo()
  expect(comments.length).toBe(2)
  comments.remove(first)
  expect(comments.deletedModels.pluck('id')).toEqual([5])
})

it('does not turn a reset in the stored state into removals', () => {
  const { post, comments, first } = loadPost(UndoablePost)
  comments.reset()
  post.saveState()
  comments.add(first)
  post.undo()
  expect(post.toJSON({ nested: true }).comments_attributes).toEqual([])
})

it('restores removals that clear had called off, and a has-one that was flagged', () => {
  const { post, comments, first, author } = loadPost(UndoablePost)
  comments.remove(first)
  author.set('_destroy', true)
  post.saveState()
  const stored = post.toJSON({ nested: true })
  post.set('author', { name: 'Ben' })
  post.clear()
  post.undo()
  expect(post.toJSON({ nested: true })).toEqual(stored)
})

it('fires state:store on saveState and on sync', () => {
  const { post } = loadPost(UndoablePost)
  const events = eventsOf(post)
  post.saveState()
  post.trigger('sync')
  expect(events).toEqual(['state:store', 'state:store', 'sync'])
})

it('fires state:restore only on the model that was undone', () => {
  const Folder: typeof UndoableModel = UndoableModel.extend({
    relations: [{ key: 'folders', relatedModel: () => Folder }],
  })
  const root = new Folder({ folders: [{ folders: [{}] }] })
  const middle = root.get('folders').at(0)
  const heard = [root, middle, middle.get('folders').at(0)].map(eventsOf)
  middle.set('name', 'Oops')
  middle.undo()
  expect(heard.map((names) => names.filter((name) => name === 'state:restore').length)).toEqual([0, 1, 0])
})

it('stores the first state in initialize, or in undoable()', () => {
  const viaParent = UndoablePost.extend({
    initialize(...args: unknown[]) {
      this.set('title', 'Prepared')
      UndoableModel.prototype.initialize.apply(this, args)
    },
  })
  const viaUndoable = UndoablePost.extend({
    initialize() {
      this.set('title', 'Prepared')
      this.undoable()
    },
  })
  for (const Class of [viaParent, viaUndoable]) {
    const post = new Class(postData())
    expect(post.hasChangedSinceSync()).toBe(false)
    post.set('title', 'Oops')
    post.undo()
    expect(post.get('title')).toBe('Prepared')
  }
})

it('knows whether anything has changed since the last sync', () => {
  const { post, reply } = loadPost(UndoablePost)
  const answers = [
    () => reply.set('body', 'x'),
    () => post.saveState(),
    () => post.trigger('sync'),
    () => post.set('title', 'Oops'),
    () => post.undo(),
  ].map((step) => {
    step()
    return post.hasChangedSinceSync()
  })
  expect(answers).toEqual([true, false, false, true, false])
  expect(reply.get('body')).toBe('x')
})

it('returns to what was saved, and not to what was typed during the save', async () => {
  const { request } = holdRequests()
  const { post } = loadPost(UndoablePost)
  const saving = post.save({ title: 'Saved' }, { nested: true })
  post.set('title', 'Typed')
  ;(await request(0)).answer({ ...postData(), title: 'Saved' })
  await saving
  expect(post.hasChangedSinceSync()).toBe(true)
  post.undo()
  expect(post.get('title')).toBe('Saved')
})
