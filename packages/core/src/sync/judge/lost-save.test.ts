import { describe, expect, test } from 'vitest'
import { eachSent } from '../../wire/sent-rows.js'
import { withAllValues } from '../outbox/attempt.js'
import { A, add, B, idsOf, line, sentAndGot, set } from './cases.test.fixture.js'
import { findDoubles } from './doubles.js'
import { judgeLost } from './lost-save.js'
import { provesSave } from './proof.js'
import { SOURCES } from './sources.js'

function judge(edit, got, source = 'reload', isOnly = true) {
  const { sent, theirs } = sentAndGot(edit, got)
  return judgeLost(withAllValues(sent), theirs, { source: SOURCES[source] }, isOnly)
}

function arrivedIn({ arrived }) {
  const found = []
  eachSent(arrived, ({ node, isNew, isRemoved, changes = {} }) => {
    if (isRemoved) found.push(`removal ${node.id}`)
    else if (!isNew) found.push(...Object.keys(changes))
  })
  return found
}

const both = set({ title: 'New', isPaid: true })
const withPin = set({ title: 'New', pin: '1234' })
const removeB = (order) => order.lines.remove(order.lines.at(1))

describe('a later record', () => {
  test.each([
    ['has both values', both, { title: 'new ', is_paid: true }, 'whole', ['title', 'isPaid']],
    ['has one of them', both, { title: 'New' }, 'none', ['title']],
    ['has neither', both, {}, 'none', []],
    ['has a third value', set({ title: 'New' }), { title: 'Theirs' }, 'none', []],
    ['leaves out the only change', set({ pin: '1234' }), {}, 'none', []],
    ['lacks the removed row', removeB, { lines: [A] }, 'whole', ['removal 2']],
    ['has the removed row', removeB, {}, 'none', []],
  ])('%s', (_, edit, got, proof, arrived) => {
    const verdict = judge(edit, got)
    expect([verdict.proof, arrivedIn(verdict)]).toEqual([proof, arrived])
  })

  test.each([
    ['in a reload', 'reload', true, 'whole', ['title', 'pin']],
    ['in a reload, after two lost saves', 'reload', false, 'partial', ['title']],
    ['in data that may be partial', 'app', true, 'partial', ['title']],
  ])('has one value and never shows the other, %s', (_, source, isOnly, proof, arrived) => {
    const verdict = judge(withPin, { title: 'New' }, source, isOnly)
    expect([verdict.proof, arrivedIn(verdict)]).toEqual([proof, arrived])
  })

  test('leaves a value unclear that it has in another form', () => {
    expect(judge(both, { title: 'Theirs', is_paid: true }).unclear.map(([, name]) => name)).toEqual(['title'])
  })
})

describe('a new row of a lost save', () => {
  test.each([
    ['is there', [line(3, 'Ruby')], ['Ruby 3'], []],
    ["is there, tidied, beside a colleague's", [line(4, 'Go'), line(3, 'ruby ')], ['Ruby 3'], []],
    ['is not there', [], [], []],
    ["may be a row that is rewritten, or a colleague's", [line(3, 'ruby-lang')], [], ['Ruby']],
  ])('%s', (_, rows, ids, doubles) => {
    const { sent, theirs } = sentAndGot(add({ text: 'Ruby' }), { lines: [A, B, ...rows] })
    const verdict = judgeLost(withAllValues(sent), theirs, { source: SOURCES.reload })
    const { list } = sent.lists.find((each) => each.list.relation.name === 'lines')
    const found = [1, 2, ...verdict.ids.values()]
    const left = theirs.list(list.relation).saved.filter(({ id }) => !found.includes(id))
    const doubled = findDoubles(sent, verdict, new Map(left.length ? [[list, left]] : []), false)
    expect([idsOf(verdict), doubled.map((row) => row.model.text)]).toEqual([ids, doubles])
  })
})

describe('the record after a redirect', () => {
  test.each([
    ['has the change', set({ title: 'New' }), { title: 'New' }, true, true],
    ['has it rewritten', set({ title: '555-0199' }), { title: '+15550199' }, false, true],
    ['has a new row rewritten', add({ text: 'C' }), { lines: [A, B, line(3, '***')] }, false, true],
    ['has one change rewritten, and lacks another', both, { title: 'Theirs' }, false, true],
    ['is as it was', both, {}, false, false],
    ['cannot show the only change', set({ pin: '1234' }), {}, false, false],
  ])('%s', (_, edit, got, afterAny, after303) => {
    const { attempt, theirs } = sentAndGot(edit, got)
    expect([provesSave(attempt, theirs), provesSave(attempt, theirs, true)]).toEqual([afterAny, after303])
  })
})

test('judging changes nothing', () => {
  const { order, attempt, theirs } = sentAndGot(add({ text: 'C' }), { title: 'Theirs', lines: [A, B, line(3, 'C')] })
  const before = order.toJSON({ nested: true })
  expect(provesSave(attempt, theirs)).toBe(true)
  expect([order.toJSON({ nested: true }), order.isDirty]).toEqual([before, true])
})
