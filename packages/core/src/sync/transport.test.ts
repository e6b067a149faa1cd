import { expect, test, vi } from 'vitest'
import { bodies, Comment, caught, comments, Post, postData, tick } from '../blog.test.fixture.js'
import { hasMany, Model, SaveError } from '../index.js'

class Unrouted extends Model.define({ comments: hasMany(() => Comment) }, { name: 'post', dynamic: true }) {}

const through = (send, read = vi.fn()) => ({ '~transport': { send, read } })
const succeed = (json, only?) => async (open) => {
  open(only).succeed(json)
  return true
}
const lose = async (open) => {
  open()
  throw new SaveError('network', 'lost.')
}

test('a save through a transport is not validated, and takes effect as it is answered', async () => {
  const post = new Post({ comments: [{ body: '' }] })
  const saving = post.save(through(succeed({ id: 1, comments: [{ id: 5, body: '' }] })))
  expect([post.id, post.isDirty, await saving]).toEqual([1, false, true])
})

test('a transport settles a lost save, though the class has no url', async () => {
  const post = new Unrouted(postData())
  post.comments.build({ body: 'D' })
  expect(await caught(post.save(through(lose)))).toMatchObject({ mayBeSaved: true })
  const read = vi.fn(async () => postData({ comments: comments('A', 'B', 'C', 'D') }))
  await post.save(through(succeed(undefined), read))
  expect([read.mock.calls, post.comments.at(3).id]).toEqual([[[post]], 4])
})

test('an error that is no SaveError leaves no doubt', async () => {
  const post = new Post(postData())
  post.title = 'Hi'
  await expect(post.save(through(async (open) => Promise.reject(open() && new Error('no url'))))).rejects.toThrow()
  post.undo()
  expect(post.isDirty).toBe(false)
})

test('a partial save confirms only its values, and leaves conflicts and lost saves open', async () => {
  const post = new Post(postData())
  post.title = 'Lost'
  await caught(post.save(through(lose)))
  post.comments.at(0).body = 'Mine'
  post.merge(postData({ comments: comments('Theirs', 'B', 'C') }), { force: true })
  post.title = 'Typed since'
  await post.save(through(succeed(undefined, { title: 'Sent' })))
  expect([post.changes, post.conflicts.length]).toEqual([{ title: ['Sent', 'Typed since'] }, 1])
  post.undo()
  expect(post.isDirty).toBe(true)
})

test('a reload through a transport waits its turn, and may merge at once as a reload does', async () => {
  const post = new Post(postData())
  post.title = 'Lost'
  const submission = post.beginSave()
  const send = vi.fn(async () => {
    post.merge(postData({ comments: comments('A') }), { '~now': 'whole' })
    expect(bodies(post.comments)).toEqual(['A'])
    return true
  })
  const reloading = post.reload(through(send))
  await tick()
  expect(send).not.toHaveBeenCalled()
  submission.cancel()
  await reloading
  post.undo()
  expect(post.isDirty).toBe(false)
})

test.each([true, false])('a destroy whose transport resolves %s does so too', async (isDestroyed) => {
  const post = new Post(postData())
  expect(await post.comments.at(0).destroy(through(async () => isDestroyed))).toBe(isDestroyed)
  expect([post.comments.length, post.isDirty]).toEqual([isDestroyed ? 2 : 3, false])
})

test('a constructor can make its model of an object that exists', () => {
  const self = Object.create(Post.prototype)
  const post = new Post(Object.assign(() => postData(), { '~self': self }))
  expect(post).toBe(self)
  expect(post.comments.at(0).parentModel).toBe(self)
})
