import { expect, test } from 'vitest'
import { nodeOf } from '../../tree/node.js'
import { readServerData } from '../../wire/server-data.js'
import { A, B, line, Order, STORED } from './cases.test.fixture.js'
import { ageOf } from './old-data.js'

const retitled = { title: 'New' }
function saveTitle(order) {
  order.title = 'New'
  order.markSaved({ ...order.toJSON(), ...retitled })
}
const mergeTitle = (order) => order.merge({ ...STORED, ...retitled })
const mergeLocked = (order) => order.merge({ ...STORED, lock_version: 2 })

test.each([
  ['what we have', saveTitle, retitled, 'current'],
  ['something new', saveTitle, { ...retitled, lines: [A, B, line(3, 'C')] }, 'current'],
  ['the state before our save', saveTitle, {}, 'reverted'],
  ['that state and something new', saveTitle, { lines: [A, B, line(3, 'C')] }, 'doubtful'],
  ['the state before a merge, and we have never saved', mergeTitle, {}, 'current'],
  ['a row that a merge has shown to be deleted', (order) => order.merge({ ...STORED, lines: [A] }), {}, 'doubtful'],
  ['a lower lock_version', mergeLocked, { title: 'Other', lock_version: 1 }, 'old'],
])('data that shows %s', (_, before, data, age) => {
  const order = new Order(STORED)
  before(order)
  const node = nodeOf(order)
  expect(ageOf(node, readServerData(node, { ...STORED, ...data }), new Set())).toBe(age)
})
