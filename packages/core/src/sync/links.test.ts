import { describe, expect, test } from 'vitest'
import { Person, payload } from '../blog.test.fixture.js'
import { belongsTo, field, hasMany, Model, permitList, restoreDraft, serializeDraft } from '../index.js'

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
