import { describe, expect, test } from 'vitest'
import { judgeAnswer } from './answer.js'
import { A, add, B, idsOf, line, STORED, sentAndGot, set, stops } from './cases.test.fixture.js'
import { SOURCES } from './sources.js'

function judge(edit, got, { source = 'answer', data = STORED } = {}) {
  const { sent, theirs } = sentAndGot(edit, got, data)
  return judgeAnswer(sent, theirs, { source: SOURCES[source] })
}

const missing = (...given) =>
  judge(...given).missing.map(({ kind, name, list }) => `${kind} ${name ?? list?.relation.name ?? ''}`.trim())

const blob = (id) => `/rails/active_storage/blobs/redirect/${id}/a.png`
const upload = set({ scan: new File(['x'], 'a.png') })

describe('a value', () => {
  test.each([
    ['as sent', set({ title: 'New' }), { title: 'New' }, []],
    ['rewritten', set({ title: '555-0199' }), { title: '+15550199' }, []],
    ['emptied by the server', set({ title: 'New' }), { title: null }, []],
    ['left out', set({ title: 'New' }), { title: undefined }, []],
    ['as it was, which is the sent one tidied', set({ title: ' OLD' }), {}, []],
    ['null for an unticked box', set({ isPaid: false }), {}, []],
    ['null for a write-only field', set({ pin: '1234' }), { pin: null }, []],
    ['as it was', set({ title: 'New' }), {}, ['value title']],
    ['as it was, though it was cleared', set({ title: null }), {}, ['value title']],
    ['null for a ticked box', set({ isPaid: true }), {}, ['value isPaid']],
    ['as it was, in a row', (order) => order.lines.at(1).set('text', 'C'), {}, ['value text']],
    ['as it was, in a has-one', (order) => order.memo.set('text', 'C'), {}, ['value text']],
    [
      'empty, where none had been loaded',
      (order) => order.lines.at(0).set('unit', 'kg'),
      { lines: [{ ...A, unit: null }, B] },
      ['value unit'],
    ],
  ])('comes back %s', (_, edit, got, expected) => {
    expect(missing(edit, got)).toEqual(expected)
  })

  test.each([
    ['none', null, null, ['value scan']],
    ['the old one', blob('old--1'), blob('old--1'), ['value scan']],
    ['a new one', blob('old--1'), blob('new--2'), []],
    ["an uploader's URL, which does not change", '/uploads/1/a.png', '/uploads/1/a.png', []],
  ])('that is a file comes back as %s', (_, before, after, expected) => {
    expect(missing(upload, { scan: after }, { data: { ...STORED, scan: before } })).toEqual(expected)
  })

  test('of a new record comes back empty', () => {
    expect(missing(() => {}, { title: null }, { data: { title: 'First' } })).toEqual(['value title'])
  })
})

describe('new rows', () => {
  const [C, D] = [{ text: 'C' }, { text: 'D' }]

  test.each([
    ['in another order', add(C, D), [line(9, 'D', { position: 4 }), line(8, 'C', { position: 3 })], ['C 8', 'D 9']],
    ['rewritten', add(C), [line(3, '***')], ['C 3']],
    ["beside a colleague's", add(C), [line(4, 'Theirs'), line(3, 'c ')], ['C 3']],
    ["rewritten beside a colleague's, and so are left open", add(C), [line(8, '***'), line(9, 'Theirs')], []],
  ])('come back %s', (_, edit, rows, ids) => {
    const verdict = judge(edit, { lines: [A, B, ...rows] })
    expect([idsOf(verdict), verdict.missing, verdict.dropped]).toEqual([ids, [], []])
  })

  test.each([
    ['a value', C, ['row']],
    ['a link', { item: 3 }, ['row']],
    ['a row of its own', { notes: [C] }, ['row']],
    ['another value than the default', { unit: 'kg' }, ['row']],
    ['only its default and its position', {}, []],
    ['only blanks', { text: ' ', isGift: false, notes: [{}] }, []],
  ])('do not come back, and one has %s', (_, row, expected) => {
    expect([missing(add(row), {}), judge(add(row), {}).dropped.length]).toEqual([expected, 1])
  })

  test('come back without a value', () => {
    const got = { lines: [A, B, line(3, 'C', { is_gift: null, unit: null })] }
    expect(missing(add({ text: 'C', isGift: true }), got)).toEqual(['value isGift'])
  })

  test('come back with the default in place of a value', () => {
    const got = { lines: [A, B, line(3, 'C', { unit: 'piece' })] }
    expect(missing(add({ text: 'C', unit: 'kg' }), got)).toEqual(['value unit'])
  })

  test('do not come back under the id that the client has made', () => {
    expect(missing((order) => order.lines.add({ id: 'a1', text: 'C' }), {})).toEqual(['row'])
  })

  test.each([
    ['untouched', () => {}, []],
    ['typed in', (order) => order.lines.at(2).set('text', 'C'), ['row']],
  ])('that the server has built for the form do not come back, %s', (_, edit, expected) => {
    const data = { ...STORED, lines: [A, B, { id: null, unit: 'kg', item: { id: 3 } }] }
    expect(missing(edit, {}, { data })).toEqual(expected)
  })

  test('come back without their own rows', () => {
    expect(missing(add({ text: 'C', notes: [D] }), { lines: [A, B, line(3, 'C', { notes: [] })] })).toEqual(['row'])
  })

  test('are not judged by an answer that leaves their list out', () => {
    expect(judge(add(C), { lines: undefined })).toMatchObject({ missing: [], dropped: [] })
  })

  test('are what the gem says, whatever their values', () => {
    const { order, sent, theirs } = sentAndGot(add(C, D, { text: 'E' }), { lines: [A, B, line(3, 'D')] })
    const [c, d, e] = sent.lists.find(({ list }) => list.relation.name === 'lines').rows.slice(2)
    const reports = new Map([
      [c.node, { id: 3 }],
      [d.node, 'rejected'],
      [e.node, 'replaced'],
    ])
    const verdict = judgeAnswer(sent, theirs, { source: SOURCES.answer }, reports)
    expect([idsOf(verdict), verdict.missing, verdict.replaced]).toEqual([
      ['C 3'],
      [{ kind: 'row', node: d.node }],
      [e.node],
    ])
    expect(order.lines.at(2).id).toBeUndefined()
  })
})

describe('a list', () => {
  const swap = (order) => order.lines.move(1, 0)
  const removeB = (order) => order.lines.remove(order.lines.at(1))
  const at = (row, position) => ({ ...row, position })

  test.each([
    ['the order as sent, listed in the old one', swap, { lines: [at(A, 2), at(B, 1)] }, []],
    ['the order as sent, numbered anew', swap, { lines: [at(B, 10), at(A, 20)] }, []],
    ['no positions', swap, { lines: [at(A, undefined), at(B, undefined)] }, []],
    [
      "a colleague's order of the rows that we left",
      add({ text: 'C' }),
      { lines: [at(B, 1), at(A, 2), line(3, 'C')] },
      [],
    ],
    ['the old order', swap, {}, ['order lines']],
    ['no removed row', removeB, { lines: [A] }, []],
    ['a removed row', removeB, {}, ['removal lines']],
    ['the links as sent, and one more', (order) => order.tags.add(2), { tags: [{ id: 1 }, { id: 2 }, { id: 3 }] }, []],
    ['one of two new links', set({ tags: [1, 2, 3] }), { tags: [{ id: 1 }, { id: 3 }] }, ['links tags']],
    ['a link that was taken off', set({ tags: [] }), {}, ['links tags']],
  ])('comes back with %s', (_, edit, got, expected) => {
    expect(missing(edit, got)).toEqual(expected)
  })
})

describe('a belongs-to', () => {
  test.each([
    ['the record that was picked', 8, { buyer: { id: 8 } }, []],
    ['its key', 8, { buyer: undefined, buyer_id: 8 }, []],
    ['a third record', 8, { buyer: { id: 9 } }, []],
    ['the old record', 8, {}, ['links buyer']],
    ['the old key', 8, { buyer: undefined, buyer_id: 7 }, ['links buyer']],
    ['the old record, though it was cleared', null, {}, ['links buyer']],
    ['a new one that is written over the old', { name: 'Zoe' }, { buyer: { id: 7, name: 'Zoe' } }, []],
    ['the old record, in place of a new one', { name: 'Zoe' }, {}, ['links buyer']],
  ])('comes back as %s', (_, buyer, got, expected) => {
    expect(missing(set({ buyer }), got)).toEqual(expected)
  })
})

describe('a has-one', () => {
  const replace = (order) => order.set('memo', new order.memo.constructor({ text: 'New' }))

  test.each([
    ['removed, and is in the answer, as Rails renders it', set({ memo: null }), {}, 'answer', []],
    ['removed, and is in a reload', set({ memo: null }), {}, 'reload', ['removal memo']],
    ['replaced, and is written over the old one', replace, { memo: { id: 5, text: 'New' } }, 'answer', []],
    ['replaced, and the old one comes back', replace, {}, 'answer', ['row']],
  ])('is %s', (_, edit, got, source, expected) => {
    expect(missing(edit, got, { source })).toEqual(expected)
  })
})

describe('an inline list', () => {
  const rename = (order) => order.stops.at(1).set('name', 'Molde')

  test.each([
    ['an edit', rename, stops('Oslo', 'Molde'), []],
    ['an edit, sorted', rename, stops('Molde', 'Oslo'), []],
    [
      'a row that was removed and typed again',
      (order) => [order.stops.remove(order.stops.at(1)), order.stops.build({ name: 'Bergen' })],
      STORED.stops,
      [],
    ],
    ['no edit', rename, STORED.stops, ['value name']],
    ['the row, without the edited key', rename, [{ name: 'Oslo' }, {}], ['value name']],
    [
      'no edit and no new row',
      (order) => [rename(order), order.stops.build({ name: 'Bodø' })],
      STORED.stops,
      ['row', 'value name'],
    ],
    ['no new row', (order) => order.stops.build({ name: 'Molde' }), STORED.stops, ['row']],
    ['a removed row', (order) => order.stops.remove(order.stops.at(0)), STORED.stops, ['inline stops']],
    ['the old order', (order) => order.stops.move(1, 0), STORED.stops, ['order stops']],
  ])('comes back with %s', (_, edit, rows, expected) => {
    expect(missing(edit, { stops: rows })).toEqual(expected)
  })
})
