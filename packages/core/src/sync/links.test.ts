import { describe, expect, test } from 'vitest'
import { Person, payload } from '../blog.test.fixture.js'
import {
  belongsTo,
  createHistory,
  FieldBinding,
  field,
  hasMany,
  Model,
  onChange,
  permitList,
  rails,
  restoreDraft,
  serializeDraft,
} from '../index.js'

class Note extends Model.define({ body: field.string(), author: belongsTo(() => Person) }) {}
class Book extends Model.define({ author: belongsTo(() => Person), notes: hasMany(() => Note) }) {}
class Video extends Model.define({ title: field.string() }, { typeName: 'Video' }) {}
class Photo extends Model.define({ title: field.string() }, { typeName: 'Photo' }) {}
class Like extends Model.define({ body: field.string(), on: belongsTo(() => [Video, Photo]) }) {}

const ann = { id: 9, name: 'Ann' }

describe('an edit to a shared record is sent', () => {
  const sentAnna = { author_id: 9, author_attributes: { id: 9, name: 'Anna' } }

  test.each([
    ['its first row is removed', (book, first) => book.notes.remove(first)],
    ['its first link is cleared', (_, first) => first.set('author', null)],
  ])('when %s', (_, edit) => {
    const book = new Book({ id: 1, notes: [{ id: 1, author: ann }, { id: 2 }] })
    const [first, second] = book.notes
    second.author = first.author
    second.author.name = 'Anna'
    edit(book, first)
    expect(payload(book).notes_attributes[1]).toEqual({ id: 2, ...sentAnna })
  })

  test('by a second form that points at it', () => {
    const author = new Person(ann)
    const [first, second] = [new Note({ id: 1 }), new Note({ id: 2 })]
    first.author = second.author = author
    author.name = 'Anna'
    expect([payload(first), payload(second)]).toMatchObject([sentAnna, sentAnna])
  })
})

test('only: [] makes a belongsTo a mere link', () => {
  const Letter = Model.define({ body: field.string(), author: belongsTo(() => Person, { only: [] }) })
  const letter = new Letter({ id: 1, author_id: 9, author: ann })
  expect([payload(letter), permitList(Letter)]).toEqual([{ id: 1 }, ':body, :author_id, :lock_version'])
  letter.set('author', 4)
  expect([payload(letter), letter.get('author_id')]).toEqual([{ id: 1, author_id: 4 }, 4])
  expect(() => letter.set('author', { name: 'New' })).toThrow('links to saved records')
})

describe('a foreign key', () => {
  test('that is not declared follows a saved link', () => {
    const book = new Book({ id: 1, author_id: 9, author: ann })
    book.set('author', { id: 4 })
    book.markSaved()
    expect(payload(book).author_id).toBe(4)
  })

  test('that is declared shares one conflict with its relation', () => {
    const note = new (Note.define({ authorId: field.integer() }))({ id: 1, author_id: 9, author: ann })
    note.set('author', { id: 4 })
    note.merge({ id: 1, author_id: 5, author: { id: 5 } })
    expect(note.conflicts.map(({ field }) => field)).toEqual(['author'])
    note.conflicts[0].resolve('theirs')
    expect([payload(note).author_id, note.isDirty]).toEqual([5, false])
  })

  test('that someone else changed is a conflict with an edit to the old record', () => {
    const note = new Note({ id: 1, author: ann })
    note.author.name = 'Anna'
    note.merge({ id: 1, author_id: 10 })
    expect(note.conflicts).toMatchObject([{ field: 'author', mine: { name: 'Anna' }, theirs: { id: 10 } }])
  })

  test('is kept by a duplicate that has nothing else of the record', () => {
    expect(payload(new Note({ id: 1, author_id: 9 }).duplicate())).toEqual({ author_id: 9 })
  })
})

describe('a link that was loaded only as its foreign key', () => {
  const data = { id: 1, body: 'Read', author_id: 9 }
  const stateOf = (note) => [note.author, note.get('author_id'), note.toJSON(), payload(note), note.isDirty]

  test('is as it was loaded after an undo, and after a failed transaction', () => {
    const note = new Note(data)
    note.set('author', 4)
    note.undo()
    expect(stateOf(note)).toEqual(stateOf(new Note(data)))
    expect(() => note.transaction(() => note.set({ author: 4, unknown: 1 }))).toThrow('has no field')
    expect(stateOf(note)).toEqual(stateOf(new Note(data)))
  })

  test('goes back to that key when a saved choice is undone', () => {
    const note = new Note(data)
    const history = createHistory(note)
    note.set('author', 4)
    note.markSaved({ ...data, author_id: 4 })
    history.undo()
    expect([payload(note).author_id, note.toJSON().author_id]).toEqual([9, 9])
  })

  test('holds the record that it is given, and reports no other', () => {
    const note = new Note(data)
    const reported = []
    onChange(note, (changes) => reported.push(...changes.map(({ type, row }) => [type, row.id])))
    note.set('author', 4)
    note.author = new Person(ann)
    expect([note.author.name, reported.join(' ')]).toEqual(['Ann', 'add,4 remove,4 add,9'])
  })

  test('stays when blank nested attributes are rejected', () => {
    const note = new (Model.define({
      body: field.string(),
      author: belongsTo(() => Person, { rejectIf: 'allBlank' }),
    }))({
      id: 1,
      author_id: 9,
    })
    note.set({ author_attributes: { name: '' } })
    expect([note.isDirty, payload(note)]).toEqual([false, { id: 1 }])
  })

  test.each([{}, { updateOnly: true }])(
    'takes a new record by nested attributes, and keeps it once saved: %o',
    (options) => {
      const note = new (Model.define({ body: field.string(), author: belongsTo(() => Person, options) }))({
        id: 1,
        author_id: 9,
      })
      note.set('author', 4)
      note.undo()
      note.set({ author_attributes: { name: 'Bo' } })
      const submission = note.beginSave()
      expect(submission.payload.author_attributes).toEqual({ name: 'Bo' })
      note.author.name = 'Bob'
      submission.succeed({ id: 1, author_id: 5 })
      expect(note.author.name).toBe('Bob')
    },
  )

  test('follows a declared key that is saved by itself', () => {
    const note = new (Note.define({ authorId: field.integer() }))(data)
    note.set('author', 4)
    note.undo()
    note.authorId = 5
    note.markSaved()
    expect(new FieldBinding(note, 'author').read().text).toBe('5')
    note.set('author', 6)
    note.merge({ ...data, body: 'Newer', author_id: 5 })
    expect([payload(note).author_id, note.conflicts]).toEqual([6, []])
  })

  test('is still cleared after an undo to a checkpoint, whatever a colleague has chosen since', () => {
    const note = new Note(data)
    note.author = null
    note.saveState()
    note.merge({ ...data, author_id: 7 })
    note.undo()
    expect([note.author, payload(note).author_id]).toEqual([null, null])
  })

  test("shows a colleague's key after it was cleared and saved", () => {
    const note = new Note(data)
    note.author = null
    note.markSaved({ ...data, author_id: null })
    note.merge({ ...data, author_id: 7 })
    expect([new FieldBinding(note, 'author').read().text, note.isDirty]).toEqual(['7', false])
  })

  test("keeps a declared key with its link, against a colleague's", () => {
    const note = new (Note.define({ authorId: field.integer() }))(data)
    note.set('author', 9)
    note.merge({ ...data, author_id: 7 })
    expect([note.authorId, note.author.id]).toEqual([9, 9])
    expect(note.conflicts).toMatchObject([{ field: 'authorId', base: 9, mine: 9, theirs: 7 }])
    note.conflicts[0].resolve('theirs')
    expect([payload(note).author_id, note.isDirty]).toEqual([7, false])
  })

  test('has no conflict with a choice in a draft of format 1, which does not say what it was', () => {
    const note = new Note(data)
    const author = { records: [{ id: 4, base: {} }], base: [], rows: [0] }
    restoreDraft(note, { nestform: 1, record: { id: 1, base: { body: 'Read' }, lists: { author } } })
    expect([payload(note).author_id, note.conflicts]).toEqual([4, []])
  })

  test('has no conflict with a choice that is made while the server gives it a default', () => {
    const note = new Note({ body: 'Read' })
    const submission = note.beginSave()
    note.set('author', 4)
    submission.succeed(data)
    expect([payload(note).author_id, note.conflicts]).toEqual([4, []])
  })
})

test('rows are told apart by the new records that they link to', () => {
  const book = new Book({ id: 1, notes: [] })
  const notes = ['Zoe', 'Abe'].map((name) => book.notes.build({ author: { name } }))
  const served = [
    { id: 'x', author: { id: 'p', name: 'Abe' } },
    { id: 'y', author: { id: 'q', name: 'Zoe' } },
  ]
  book.markSaved({ id: 1, notes: served })
  expect(notes.map(({ id }) => id)).toEqual(['y', 'x'])
})

describe.each([
  ['a foreign key', (id) => ({ author_id: id })],
  ['a camel-case foreign key', (id) => ({ authorId: id })],
  ['a record', (id) => ({ author: id && { id } })],
])('a link that was loaded only as its foreign key, merged with %s', (_, linkTo) => {
  function merged({ loaded, chosen, served }) {
    const note = new Note({ id: 1, ...('authorId' in linkTo(1) ? { authorId: loaded } : { author_id: loaded }) })
    note.set('author', chosen)
    note.merge({ id: 1, ...linkTo(served) })
    return note
  }

  test.each([
    { loaded: 1, chosen: 2, served: 2 },
    { loaded: null, chosen: '2', served: 2 },
    { loaded: 1, chosen: null, served: null },
    { loaded: 1, chosen: 1, served: 1 },
  ])('is clean once the server has the choice: %o', (ids) => {
    const note = merged(ids)
    expect([Number(note.author?.id ?? null), note.isDirty, note.conflicts]).toEqual([Number(ids.served), false, []])
  })

  test.each([
    { loaded: 1, chosen: 2, served: 1 },
    { loaded: 1, chosen: null, served: 1 },
    { loaded: null, chosen: 2, served: null },
  ])('keeps the choice, with no conflict, while the server has not changed: %o', (ids) => {
    const note = merged(ids)
    expect([payload(note).author_id, note.isDirty, note.conflicts]).toEqual([ids.chosen, true, []])
  })

  test.each([
    { loaded: 1, chosen: 2, served: 3 },
    { loaded: null, chosen: 2, served: 3 },
    { loaded: 1, chosen: null, served: 3 },
    { loaded: 1, chosen: 2, served: null },
  ])("conflicts with a colleague's choice: %o", (ids) => {
    const note = merged(ids)
    expect([payload(note).author_id, note.conflicts.map(({ field }) => field)]).toEqual([ids.chosen, ['author']])
    note.conflicts[0].resolve('theirs')
    expect([note.author?.id ?? null, note.isDirty]).toEqual([ids.served, false])
  })
})

describe.each([
  ['foreign keys', (id) => ({ author_id: id })],
  ['records', (id) => ({ author: { id } })],
])('after a lost answer, on a server that shows %s,', (_, linkTo) => {
  function open(data) {
    const stored = { id: 1, notes: [], ...data }
    let saves = 0
    async function fetch(_url, { body }) {
      const { author_id, notes_attributes: notes = [] } = body ? JSON.parse(body).book : {}
      if (author_id) Object.assign(stored, linkTo(author_id))
      for (const note of notes.filter(({ id }) => !id))
        stored.notes.push({ id: stored.notes.length + 1, body: note.body, ...linkTo(note.author_id) })
      if (body && !saves++) throw new TypeError('Failed to fetch')
      return Response.json(stored)
    }
    const book = new (Book.define({}, { name: 'book', url: '/books', server: rails({ fetch }) }))(
      structuredClone(stored),
    )
    return { book, stored }
  }

  test('a reload shows that a choice was saved', async () => {
    const { book } = open({ author_id: 1 })
    book.set('author', 2)
    await expect(book.save()).rejects.toMatchObject({ kind: 'network' })
    await book.reload()
    expect([book.author.id, book.isDirty, book.conflicts]).toEqual([2, false, []])
  })

  test('rows that hold only a link are recognised', async () => {
    const { book, stored } = open()
    const notes = [book.notes.build({ author: 7 }), book.notes.build()]
    notes[1].set('author', '8')
    await expect(book.save()).rejects.toMatchObject({ kind: 'network' })
    expect(await book.save()).toBe(true)
    expect([notes.map(({ id }) => id), book.notes.length, stored.notes.length]).toEqual([[1, 2], 2, 2])
  })

  test("a colleague's row that has our link and a value is not taken for ours", async () => {
    const { book, stored } = open()
    const note = book.notes.build({ author: 7 })
    book.beginSave().cancel()
    stored.notes.push({ id: 1, body: 'Theirs', ...linkTo(7) })
    await book.reload()
    expect([note.id, book.notes.length]).toEqual([undefined, 2])
  })

  test("a colleague's row with our values and another link is not taken for ours", async () => {
    const { book, stored } = open()
    const note = book.notes.build({ body: 'Read', author: 7 })
    stored.notes.push({ id: 1, body: 'Read', ...linkTo(8) })
    await expect(book.save()).rejects.toMatchObject({ kind: 'network' })
    await book.reload()
    expect([note.id, note.author.id, book.notes.length]).toEqual([2, 7, 2])
  })
})

describe('a polymorphic link that changes its type and keeps its id', () => {
  const data = { id: 1, on_type: 'Video', on: { id: 1 } }

  test('is let go by a merge', () => {
    const like = new Like(data)
    like.merge({ id: 1, on_type: 'Photo', on_id: 1 })
    expect(like.on).toBe(null)
  })

  test('is restored from a draft', () => {
    const [edited, reopened] = [new Like(data), new Like(data)]
    edited.on = new Photo({ id: 1 })
    restoreDraft(reopened, serializeDraft(edited))
    expect(reopened.on).toBeInstanceOf(Photo)
  })
})
