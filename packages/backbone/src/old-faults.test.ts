import { expect, it } from 'vitest'
import { holdRequests, loadPost, Post, postData } from './blog.test.fixture.js'

it.each(['model', 'attributes'])('keeps a removed row that is added back as its %s', (form) => {
  const { post, comments, first } = loadPost()
  comments.remove(first)
  comments.add(form === 'model' ? first : { id: 5 }, { at: 0 })
  expect(comments.at(0)).toBe(first)
  expect([first.get('_destroy'), comments.deletedModels.length]).toEqual([undefined, 0])
  expect(post.toJSON({ nested: true })).toEqual(new Post(postData()).toJSON({ nested: true }))
})

it('keeps text typed while a save is in flight', async () => {
  const { request } = holdRequests()
  const { post, reply } = loadPost()
  const saving = post.save({ title: 'Sent' }, { nested: true })
  post.set('title', 'Sent, and more')
  reply.set('body', 'Typed')
  ;(await request(0)).answer({ ...postData(), title: 'Sent', slug: 'sent' })
  await saving
  expect([post.get('title'), reply.get('body'), post.get('slug')]).toEqual(['Sent, and more', 'Typed', 'sent'])
  expect(post.isDirty).toBe(true)
})

it('gives new rows their ids on the same objects, in whatever order the response has', async () => {
  const { request } = holdRequests()
  const post = new Post({ comments: [{ body: 'a', replies: [{ body: 'deep' }] }, { body: 'b' }] })
  const [a, b] = post.get('comments').models
  const deep = a.get('replies').at(0)
  const announced: number[] = []
  deep.on('change:id', (_: unknown, id: number) => announced.push(id))
  const saving = post.save(null, { nested: true })
  ;(await request(0)).answer({
    id: 1,
    comments: [
      { id: 8, body: 'b', replies: [] },
      { id: 7, body: 'a', replies: [{ id: 70, body: 'deep' }] },
    ],
  })
  await saving
  expect([post.id, a.id, b.id, deep.id, announced]).toEqual([1, 7, 8, 70, [70]])
  expect(post.get('comments').length).toBe(2)
  expect(post.get('comments').get(7)).toBe(a)
})

it('leaks no global variable on removal', () => {
  const { comments, first } = loadPost()
  const before = Reflect.ownKeys(globalThis)
  comments.remove(first)
  expect(Reflect.ownKeys(globalThis)).toEqual(before)
})
