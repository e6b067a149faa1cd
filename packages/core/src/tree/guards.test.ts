import { describe, expect, test } from 'vitest'
import { Post, payload, postData } from '../blog.test.fixture.js'
import { createHistory, editValue, FieldBinding, field, hasMany, hasOne, Model } from '../index.js'

class Line extends Model.define({ body: field.string(), position: field.integer() }) {}
const ownerOf = (relation, data) => new (Model.define({ lines: relation }))({ id: 1, lines: data })

test.each([
  ['comments', undefined],
  ['comments', {}],
  ['cover', undefined],
])('%s cannot be assigned %j, which would destroy its rows', (name, value) => {
  const post = new Post(postData({ cover: { id: 2 } }))
  expect(() => post.set(name, value)).toThrow(`Post.${name} cannot be`)
  expect(post.isDirty).toBe(false)
})

describe('allowDestroy: false', () => {
  test('holds against undoing an addition that has been saved', () => {
    const owner = ownerOf(
      hasMany(() => Line, { allowDestroy: false }),
      [],
    )
    const history = createHistory(owner)
    owner.lines.build({ body: 'A' })
    owner.markSaved({ id: 1, lines: [{ id: 2, body: 'A' }] })
    history.undo()
    expect(payload(owner).lines_attributes).toEqual([{ id: 2, body: 'A' }])
  })

  test('holds against a blank replacement that would be rejected', () => {
    const owner = ownerOf(
      hasOne(() => Line, { allowDestroy: false, rejectIf: 'allBlank' }),
      { id: 2 },
    )
    owner.set('lines', {})
    expect(payload(owner).lines_attributes).toEqual({})
  })
})

describe('a rejected row', () => {
  const relation = () => hasMany(() => Line, { rejectIf: 'allBlank', position: 'position' })

  test('keeps its position through a save', () => {
    const owner = ownerOf(relation(), [{ id: 2, position: 1 }])
    const row = owner.lines.build()
    owner.markSaved()
    expect(owner.isDirty).toBe(false)
    row.body = 'B'
    expect(payload(owner).lines_attributes[1]).toEqual({ body: 'B', position: 2 })
  })

  test('passes an error that arrives for it to its list', () => {
    const owner = ownerOf(relation(), [])
    const row = owner.lines.build({ body: 'B' })
    const submission = owner.beginSave()
    row.body = ''
    submission.fail({ 'lines[0].base': ['is bad'] })
    expect(owner.errors.get('lines')).toEqual(['is bad'])
  })
})

test('nested attributes that destroy a row and create its equal keep that row', () => {
  const owner = ownerOf(
    hasMany(() => Line, { uniqueBy: 'body' }),
    [{ id: 2, body: 'A' }],
  )
  owner.set({ lines_attributes: [{ id: 2, _destroy: true }, { body: 'A' }] })
  expect(payload(owner).lines_attributes).toEqual([{ id: 2, body: 'A' }])
})

test('editValue does not read the items that it leaves alone as typing', () => {
  const model = new (Model.define({ prices: field.array(field.decimal({ locale: 'de' })) }))({ prices: ['1.234'] })
  editValue(model, 'prices', (prices) => prices.push('2'))
  expect(model.prices).toEqual(['1.234', '2'])
})

test('an integer does not take 25.000 for 25, unless its locale says so', () => {
  const model = new (Model.define({ a: field.integer(), en: field.integer({ locale: 'en' }) }))()
  model.set({ a: '25.000', en: '25.000' })
  expect([model.a, model.errors.get('a'), model.en]).toEqual([null, ['is ambiguous: leave out the point'], 25])
})

test('a class field that hides a declared one fails in development', () => {
  class Page extends Model.define({ title: field.string() }) {
    title = 'Untitled'
  }
  expect(() => payload(new Page())).toThrow('Page.title is also a class field')
  expect(() => new FieldBinding(new Page(), 'title')).toThrow('use the default option')
})
