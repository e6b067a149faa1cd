import { expect, test } from 'vitest'
import {
  bodies,
  Comment,
  caught,
  comments,
  connectedPost,
  errorList,
  json,
  newRows,
  Post,
  postData,
  postOn,
  tick,
  waitingServer,
} from '../blog.test.fixture.js'

const withD = postData({ comments: comments('A', 'B', 'C', 'D') })

function ownBodySave(post) {
  const own = {}
  own.saving = caught(
    post.save({
      send: ({ model }) => {
        own.body = model.toJSON({ nested: true })
        return new Promise((resolve) => {
          own.answer = resolve
        })
      },
    }),
  )
  return own
}

test('a save that waits for destroy() does not create the record again', async () => {
  const { post, calls } = connectedPost()
  post.title = 'Typed'
  const destroying = post.destroy()
  const saving = caught(post.save())
  calls[0].answer(new Response(null, { status: 204 }))
  await destroying
  expect([(await saving).kind, calls.map(({ method }) => method)]).toEqual(['notFound', ['DELETE']])
})

test("typing survives a row's destroy() during a send that wrote its own body", async () => {
  const { post, calls } = connectedPost()
  post.title = 'Sent'
  const own = ownBodySave(post)
  await tick()
  post.title = 'Sent, and more'
  caught(post.comments.at(2).destroy())
  calls[0]?.answer(new Response(null, { status: 204 }))
  await tick()
  own.answer(json(postData({ title: 'Sent', comments: comments('A', 'B') })))
  await own.saving
  expect(post.title).toBe('Sent, and more')
})

test('a refetch during a refused save does not drop its errors', async () => {
  const { post, calls } = connectedPost(postData({ views: 1 }))
  post.title = 'Hi'
  const saving = post.save()
  post.merge(postData({ views: 2 }))
  calls[0].answer(json({ base: ['Your plan is full'] }, 422))
  expect(await saving).toBe(false)
  expect(errorList(post).join()).toContain('Your plan is full')
})

test('a reload that began during a custom send does not take the save back', async () => {
  const { post, calls } = connectedPost()
  post.title = 'New'
  post.comments.build({ body: 'D' })
  let answer
  const saving = post.save({ send: ({ payload }) => new Promise((resolve) => (answer = payload && resolve)) })
  const reloading = post.reload()
  const early = calls[0]
  answer(json({ ...withD, title: 'New' }))
  await saving
  await tick()
  early?.answer(json(postData()))
  await tick()
  for (const call of calls) call.answer(json({ ...withD, title: 'New' }))
  await reloading
  expect([post.title, bodies(post.comments)]).toEqual(['New', ['A', 'B', 'C', 'D']])
})

test('a row that joins a list during its own save is not sent by the parent too', async () => {
  const { server, calls } = waitingServer()
  const post = postOn(server, { id: 1, comments: [] })
  const row = new (Comment.define({}, { server }))({ body: 'D' })
  caught(row.save())
  post.comments.add(row)
  caught(post.save())
  await tick()
  await tick(calls[0].answer(json({ id: 4, body: 'D' })))
  expect([calls.map(({ method }) => method), row.id, newRows(calls[1])]).toEqual([['POST', 'PATCH'], 4, []])
})

test('a waiting save obeys its signal', async () => {
  const { post } = connectedPost()
  post.reload()
  const controller = new AbortController()
  let result
  caught(post.save({ signal: controller.signal })).then((error) => (result = error))
  controller.abort()
  await tick()
  expect([result?.kind, post.isSaving]).toEqual(['aborted', false])
})

test("a dialog's send may add its row to the parent and save the parent", async () => {
  const { post, calls } = connectedPost()
  const saving = new Comment({ body: 'D' }).save({
    async send({ model }) {
      await tick()
      post.comments.add(model)
      return post.save()
    },
  })
  await tick()
  await tick()
  calls[0]?.answer(json(withD))
  expect([await saving, calls.length]).toEqual([true, 1])
})

test("a dialog's send may add its row to the parent and then call markSaved", async () => {
  const post = new Post(postData())
  const row = new Comment({ body: 'D' })
  const result = await row.save({
    async send({ model, payload }) {
      await tick()
      post.comments.add(model)
      model.markSaved({ id: 4, ...payload.comment })
    },
  })
  expect([result, row.id, post.isDirty]).toEqual([true, 4, false])
})

test("a dialog's send may add its row to the parent and reload the parent", async () => {
  const { post, calls } = connectedPost()
  const saving = new Comment({ body: 'D' }).save({
    async send({ model, payload }) {
      await tick()
      post.comments.add(model)
      await post.reload()
      return { id: 4, ...payload.comment }
    },
  })
  await tick()
  await tick()
  calls[0]?.answer(json(withD))
  expect([await saving, bodies(post.comments)]).toEqual([true, ['A', 'B', 'C', 'D']])
})

test('a save during a destroy() that began in a send does not send a PATCH', async () => {
  const { post, calls } = connectedPost()
  let finish
  const first = caught(post.save({ send: () => new Promise((done) => (finish = done)) }))
  caught(post.destroy())
  finish()
  await first
  caught(post.save())
  await tick()
  expect(calls.map(({ method }) => method)).toEqual(['DELETE'])
})
