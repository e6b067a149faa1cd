import { field, hasMany, Model } from 'nestform'
import { describe, expect, test } from 'vitest'
import { savedRecord } from './evidence.js'
import { RecordProp } from './record-prop.js'

class Line extends Model.define({ text: field.string() }) {}
class LineEntry extends Model.define(
  {
    title: field.string(),
    price: field.decimal(),
    password: field.string({ writeOnly: true }),
    lines: hasMany(() => Line),
  },
  { name: 'line_entry' },
) {}

function edited(data, values, Class = LineEntry) {
  const model = new Class(data)
  model.set(values)
  return model
}

const saved = (values = { title: 'New' }) => edited({ id: 1, title: 'Old', lines: [] }, values)
const created = (values = { title: 'New' }) => edited({}, values)
const judge = (sent, props, flash = {}, path = undefined) =>
  savedRecord({ component: 'page', url: '/', props, flash }, sent, new RecordProp(sent, path))

describe('without a flash', () => {
  const record = { id: 1, title: 'New' }

  test.each(['line_entry', 'lineEntry'])('finds the record in the prop %s', (name) => {
    expect(judge(saved(), { [name]: record })).toBe(record)
  })

  test.each(['line_entries', 'lineEntries'])('finds it in the list %s', (name) => {
    expect(judge(saved(), { [name]: [{ id: 2, title: 'New' }, record] })).toBe(record)
  })

  test('looks in another prop only when it is named', () => {
    const props = { result: { rows: [record] }, tags: [record] }
    expect(judge(saved(), props)).toBeUndefined()
    expect(judge(saved(), props, {}, 'result.rows')).toBe(record)
  })

  test('has no proof of a move that takes two requests', () => {
    class Lane extends Model.define({ lines: hasMany(() => Line, { foreignKey: 'lane_id' }) }) {}
    class Board extends Model.define({ lanes: hasMany(() => Lane) }, { name: 'board' }) {}
    const lane = { id: 2, lines: [{ id: 7 }] }
    const board = new Board({ id: 1, lanes: [lane] })
    board.lanes.build().lines.add(board.lanes.at(0).lines.at(0))
    expect(judge(board, { board: { id: 1, lanes: [lane, { id: 3, lines: [] }] } })).toBeUndefined()
  })

  test('needs every change, rows included', () => {
    const values = { title: 'New', lines: [{ text: 'One' }] }
    expect(judge(saved(values), { line_entry: { ...record, lines: [] } })).toBeUndefined()
    expect(judge(saved(values), { line_entry: { ...record, lines: [{ id: 4, text: 'One' }] } })).toBeDefined()
  })

  test('takes a password as saved only beside a change that is shown', () => {
    expect(judge(saved({ password: 'x' }), { line_entry: { id: 1, title: 'Old' } })).toBeUndefined()
    expect(judge(saved({ password: 'x', title: 'New' }), { line_entry: record })).toBe(record)
  })

  test('recognises a created record that the server has tidied', () => {
    const tidied = { id: 7, title: 'new', price: '1.5' }
    expect(judge(created({ title: ' New ', price: '1.50', password: 'x' }), { line_entry: tidied })).toBe(tidied)
  })

  test.each([null, ''])(
    'does not take a record for the created one if it has %o where something was typed',
    (title) => {
      expect(judge(created({ title: 'New', price: '2' }), { line_entry: { id: 7, title, price: '2' } })).toBeUndefined()
    },
  )

  test.each([
    ['has other values', { line_entry: { id: 7, title: 'Other' } }],
    ['shows nothing that was typed', { line_entry: { id: 7 } }],
    ['has no id', { line_entry: { id: null, title: 'New' } }],
    ['is in a list, where it may be an older one', { line_entries: [record] }],
  ])('does not take a record for the created one if it %s', (_, props) => {
    expect(judge(created(), props)).toBeUndefined()
  })
})

describe('the flash', () => {
  test('counts only for the record that it names', () => {
    expect(judge(saved(), {}, { saved: '1' })).toEqual({ id: '1' })
    expect(judge(saved(), {}, { saved: 2 })).toBeUndefined()
    expect(judge(saved(), {}, { saved: false, notice: 'Saved.' })).toBeUndefined()
  })

  test('holds beside a summary that is not the record', () => {
    expect(judge(created(), { line_entries: [{ id: 7, lines: 3 }] }, { saved: 7 })).toEqual({ id: 7 })
  })

  test('gives an id of another name as JSON', () => {
    const sent = edited({}, { title: 'New' }, LineEntry.define({}, { idAttribute: 'uuid' }))
    const record = { uuid: 'b', title: 'Rewritten' }
    expect(judge(sent, { line_entries: [{ uuid: 'a' }, record] }, { saved: { uuid: 'b' } })).toBe(record)
  })

  test('is true for a form with no id', () => {
    const sent = edited({}, { title: 'New' }, LineEntry.define({}, { idAttribute: false }))
    expect(judge(sent, {}, { saved: true })).toEqual({})
  })
})
