import { expect, test } from 'vitest'
import { field, hasMany, Model } from '../index.js'

const messages = { not_a_number: 'keine Zahl', too_large: 'zu groß', not_a_date: 'kein Datum' }

test.each([
  ['decimal', '19%', 'keine Zahl'],
  ['decimal', '(19)', 'keine Zahl'],
  ['float', 'x'.repeat(3000), 'keine Zahl'],
  ['integer', '9'.repeat(3000), 'zu groß'],
  ['date', 'Monday, March 4, 2026', 'kein Datum'],
  ['datetime', 'Mon 2026-03-04 10:00', 'kein Datum'],
  ['date', 'x'.repeat(300), 'kein Datum'],
])('a code with no translation takes that of the broader one: %s %#', (type, input, message) => {
  const row = new (Model.define({ value: field[type]() }, { messages }))()
  row.set('value', input)
  expect(row.errors.get('value')).toEqual([message])
})

test('a translation of the code itself comes first, wherever in the tree it is', () => {
  const Line = Model.define({ rate: field.decimal() }, { messages })
  const Order = Model.define({ lines: hasMany(() => Line) }, { messages: { percentage: 'ohne %' } })
  const line = new Order().lines.build()
  line.set('rate', '19%')
  expect(line.errors.get('rate')).toEqual(['ohne %'])
})
