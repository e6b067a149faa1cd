import { expect, test } from 'vitest'
import { field, Model } from '../index.js'
import { nodeOf } from './node.js'
import { isTidiedForm } from './tidied.js'

class Item extends Model.define({ code: field.string() }, { dynamic: true }) {}

test.each([
  ['undeclared', '2', 2, true],
  ['undeclared', '10', '10.0', true],
  ['undeclared', '2', 3, false],
  ['undeclared', '007', '7', false],
  ['undeclared', '', 0, false],
  ['code', '1.10', '1.1', false],
])('for the field %s, %j comes back as %j in another form: %s', (name, sent, stored, expected) => {
  expect(isTidiedForm(nodeOf(new Item()), name, sent, stored)).toBe(expected)
})
