import { describe, expect, test, vi } from 'vitest'
import {
  bodies,
  comments,
  connectedPost,
  errorList,
  json,
  Post,
  payload,
  postData,
  tick,
} from '../blog.test.fixture.js'

const withComments = (...texts) => postData({ comments: comments(...texts) })
const changedRows = (post) => payload(post, { changedOnly: true }).comments_attributes

describe('while a save is in flight', () => {
  test('text that is typed stays, and stays dirty', () => {
    const post = new Post(postData())
    post.title = 'Sent'
    const submission = post.beginSave()
    post.title = 'Sent and more'
    submission.succeed(postData({ title: 'SENT' }))
    expect([post.changes, post.previousChanges]).toEqual([
      { title: ['SENT', 'Sent and more'] },
      { title: ['Hello', 'Sent'] },
    ])
    expect(post.conflicts).toEqual([])
  })

  test('a row that is added is not taken for the one that was sent', () => {
    const post = new Post(postData())
    const sent = post.comments.build({ body: 'D' })
    const submission = post.beginSave()
    const later = post.comments.insert(0, { body: 'D' })
    sent.body = 'D2'
    submission.succeed(withComments('A', 'B', 'C', 'D'))
    expect([later.isNew, changedRows(post)]).toEqual([true, [{ id: 4, body: 'D2' }, { body: 'D' }]])
  })

  test('a row that is removed during its creation becomes a pending removal', () => {
    const post = new Post(postData())
    const row = post.comments.build({ body: 'D' })
    const submission = post.beginSave()
    post.comments.remove(row)
    submission.succeed(withComments('A', 'B', 'C', 'D'))
    expect([post.comments.removed, changedRows(post)]).toEqual([[row], [{ id: 4, _destroy: true }]])
  })

  test('a row that is restored during its deletion becomes a new row, with its own rows', () => {
    const post = new Post({ id: 1, comments: [{ id: 1, body: 'A', replies: [{ id: 7, body: 'R' }] }] })
    const row = post.comments.at(0)
    post.comments.remove(row)
    const submission = post.beginSave()
    post.comments.restore(row)
    submission.succeed({ id: 1, comments: [] })
    expect(changedRows(post)).toEqual([{ body: 'A', replies_attributes: [{ body: 'R' }] }])
  })

  test('an undo stays, as an edit of what was saved', () => {
    const post = new Post(postData())
    post.title = 'Sent'
    const submission = post.beginSave()
    post.undo()
    submission.succeed(postData({ title: 'Sent' }))
    expect(post.changes).toEqual({ title: ['Sent', 'Hello'] })
  })

  test('errors find their rows, however the rows have moved', () => {
    const post = new Post(postData({ comments: [] }))
    const [moved, removed, corrected] = [...'XYZ'].map((body) => post.comments.build({ body }))
    const submission = post.beginSave()
    post.comments.replace([corrected, moved])
    corrected.body = 'Fine'
    submission.fail({ 'comments[0].body': ['x'], 'comments[1].body': ['y'], 'comments[2].body': ['z'] })
    expect([moved, removed, corrected].map((row) => row.errors.get('body'))).toEqual([['x'], [], []])
    expect(post.errors.get('comments')).toEqual(['y'])
  })

  test('a second save waits, and then sends the ids that the first one got', async () => {
    const { post, calls } = connectedPost()
    const row = post.comments.build({ body: 'D' })
    const saves = [post.save(), post.save()]
    await tick()
    expect([calls.length, post.isSaving, row.isSaving]).toEqual([1, true, true])
    calls[0].answer(json(withComments('A', 'B', 'C', 'D')))
    await tick()
    calls[1].answer(json(withComments('A', 'B', 'C', 'D')))
    expect([await Promise.all(saves), post.isSaving]).toEqual([[true, true], false])
    expect(calls[1].body.post.comments_attributes).toEqual(comments('A', 'B', 'C', 'D'))
  })

  test('a refetch that already holds the new row does not double it', () => {
    const post = new Post(postData())
    post.comments.build({ body: 'D' })
    const submission = post.beginSave()
    post.merge(withComments('A', 'B', 'C', 'D'))
    submission.succeed(withComments('A', 'B', 'C', 'D'))
    expect([bodies(post.comments), post.isDirty]).toEqual([['A', 'B', 'C', 'D'], false])
  })

  test('a refetch is merged once the save has failed', () => {
    const post = new Post(postData())
    const submission = post.beginSave()
    post.merge(postData({ title: 'Theirs' }))
    submission.cancel()
    expect(post.title).toBe('Theirs')
    expect(() => submission.succeed(postData())).toThrow('already ended')
  })
})

describe('new rows adopt their ids', () => {
  function idsAfter(sent, answer) {
    const post = new Post({ id: 1, comments: [] })
    const rows = sent.map((values) => post.comments.build(values))
    post.markSaved({ id: 1, comments: answer })
    expect([post.comments.length, post.isDirty]).toEqual([answer.length, false])
    return rows.map((row) => row.id)
  }
  const texts = (...each) => each.map((body) => ({ body }))

  test('in whatever order they come, and whoever else added rows', () => {
    expect(idsAfter(texts('X', 'Y'), comments('Theirs', 'Y', 'X').reverse())).toEqual([3, 2])
  })

  test('when the server has tidied their text', () => {
    expect(idsAfter(texts(' one ', 'TWO'), comments('Two', 'Theirs', 'One'))).toEqual([3, 1])
  })

  test('by another value, when the server has rewritten their text', () => {
    const sent = [5, 6].map((rating) => ({ body: `*${rating}*`, rating }))
    const answer = [6, 9, 5].map((rating, index) => ({ id: index + 1, body: `<b>${rating}</b>`, rating }))
    expect(idsAfter(sent, answer)).toEqual([3, 1])
  })

  test('by their words, when the server has stripped their markup', () => {
    expect(idsAfter(texts('Hi <b>you</b>'), comments('Theirs', 'Hi you'))).toEqual([2])
  })

  test('in the order of insertion, when they are alike', () => {
    expect(idsAfter(texts('X', 'X'), comments('X', 'X').reverse())).toEqual([1, 2])
  })

  test('by their own rows, when only those differ', () => {
    const sent = ['R', 'S'].map((body) => ({ body: 'X', replies: [{ body }] }))
    const answer = ['S', 'R'].map((body, index) => ({ id: index + 1, body: 'X', replies: [{ id: index + 7, body }] }))
    expect(idsAfter(sent, answer)).toEqual([2, 1])
  })
})

describe('a response that contradicts the payload warns in development', () => {
  test.each([
    ['a removed row that is still there', (post) => post.comments.clear(), /allow_destroy/, ['A', 'B', 'C']],
    ['a new row that is not', (post) => post.comments.build({ body: 'D' }), /reject_if/, ['A', 'B', 'C', 'D']],
  ])('%s', (_, edit, warning, shown) => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const post = new Post(postData())
    edit(post)
    post.markSaved(postData())
    expect([warned.mock.calls[0][0], bodies(post.comments)]).toEqual([expect.stringMatching(warning), shown])
    warned.mockRestore()
  })
})

test('saving a child on its own leaves its parent consistent', async () => {
  const { post, calls } = connectedPost()
  const row = post.comments.build({ body: 'D' })
  const saving = row.save()
  calls[0].answer(json({ id: 4, body: 'D' }))
  expect([await saving, calls[0].body, post.isDirty]).toEqual([true, { comment: { body: 'D' } }, false])
  post.undo()
  expect(payload(post).comments_attributes).toEqual(comments('A', 'B', 'C', 'D'))
})

test('lock_version is sent and adopted, outside dirty state and undo', () => {
  const post = new Post(postData({ lock_version: 1 }))
  post.title = 'New'
  post.saveState()
  post.markSaved(postData({ title: 'New', lock_version: 2 }))
  post.undo()
  expect([payload(post).lock_version, post.isDirty]).toEqual([2, false])
})

describe('save({ send })', () => {
  test("is told the record's URL, if its class has one", async () => {
    const urls = []
    const send = ({ url }) => void urls.push(url)
    await new Post(postData()).save({ send })
    await new (Post.define({}, { url: undefined }))(postData()).save({ send })
    expect(urls).toEqual(['/posts/1', undefined])
  })

  test.each([
    ['a Response', () => json(withComments('A', 'B', 'C', 'D'))],
    ['JSON', () => withComments('A', 'B', 'C', 'D')],
    ['markSaved', (model) => model.markSaved(withComments('A', 'B', 'C', 'D'))],
  ])('takes %s as a success, and keeps what was typed meanwhile', async (_, answer) => {
    const post = new Post(postData())
    const row = post.comments.build({ body: 'D' })
    const send = async ({ payload, model }) => {
      row.body = `${payload.post.comments_attributes[3].body}2`
      return answer(model)
    }
    expect([await post.save({ send }), changedRows(post)]).toEqual([true, [{ id: 4, body: 'D2' }]])
  })

  test('keeps what was typed meanwhile when it writes its own body', async () => {
    const post = new Post(postData())
    post.title = 'Sent'
    const saving = post.save({ send: async ({ model }) => json(model.toJSON()) })
    post.title = 'Sent and more'
    expect([await saving, post.changes]).toEqual([true, { title: ['Sent', 'Sent and more'] }])
  })

  test("of a row may reload the row's parent", async () => {
    const { post, calls } = connectedPost()
    const saving = post.comments.at(0).save({ send: () => tick().then(() => post.reload()) })
    await vi.waitFor(() => calls[0].answer(json(postData({ title: 'Theirs' }))))
    expect([await saving, post.title]).toEqual([true, 'Theirs'])
  })

  test('may edit before it reads the payload', async () => {
    const post = new Post(postData())
    const send = async (outgoing) => {
      await tick()
      post.title = 'Late'
      return postData({ title: outgoing.payload.post.title })
    }
    expect([await post.save({ send }), post.title, post.isDirty]).toEqual([true, 'Late', false])
  })

  test.each([
    ['save at once', ({ model }) => model.save()],
    ['save later', ({ model }) => tick().then(() => model.save())],
    ['write its own body and reload', ({ model }) => tick().then(() => model.reload())],
    ['reload', ({ payload, model }) => tick(payload).then(() => model.reload())],
  ])('may %s, and does not wait for itself', async (_, send) => {
    const { post, calls } = connectedPost()
    const row = post.comments.build({ body: 'D' })
    const saving = post.save({ send })
    await vi.waitFor(() => calls[0].answer(json(withComments('A', 'B', 'C', 'D'))))
    expect([await saving, row.id, post.comments.length, post.isDirty]).toEqual([true, 4, 4, false])
  })

  test.each([
    ['a 422', () => json({ title: ['is taken'] }, 422)],
    ['setErrors', (model) => model.setErrors({ title: ['is taken'] })],
  ])('takes %s as a refusal', async (_, answer) => {
    const post = new Post(postData())
    const send = ({ payload, model }) => payload && answer(model)
    expect([await post.save({ send }), errorList(post)]).toEqual([false, ['title is taken']])
  })
})

test("a refetch of the parent during a child's save is merged, around that child", () => {
  const post = new Post(postData())
  const submission = post.comments.build({ body: 'D' }).beginSave()
  post.merge(postData({ title: 'Theirs', comments: comments('A2', 'B', 'C') }))
  submission.succeed({ id: 4, body: 'D' })
  expect([post.title, bodies(post.comments), post.isDirty]).toEqual(['Theirs', ['A2', 'B', 'C', 'D'], false])
})

test('new rows that differ only in an optional field get their own ids', () => {
  const post = new Post(postData({ comments: [] }))
  const rows = [{ body: 'Fine' }, { body: 'Good', rating: 5 }, { body: 'Good' }].map((row) => post.comments.build(row))
  const submission = post.beginSave()
  post.comments.remove(rows[2])
  submission.succeed(
    postData({
      comments: [
        { id: 1, body: 'Fine', rating: null },
        { id: 2, body: 'Good', rating: 5 },
        { id: 3, body: 'Good', rating: null },
      ],
    }),
  )
  expect([rows.map((row) => row.id), rows[1].rating]).toEqual([[1, 2, 3], 5])
})
