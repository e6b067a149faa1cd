// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react'
import fc from 'fast-check'
import { createHistory, field, hasMany, Model } from 'nestform'
import { expect, test } from 'vitest'
import { Input, Repeater } from '../index.js'
import { checkPages, orderClass, orderData, show, values } from '../page.test.fixture.js'
import { readCells } from './read-cells.js'

checkPages()

const clipboard = (text, html = '') => ({ clipboardData: { getData: (kind) => (kind === 'text/html' ? html : text) } })

async function paste(label, row, text) {
  fireEvent.paste(screen.getAllByLabelText(label)[row], clipboard(text))
  return (await screen.findByRole('alert')).textContent
}

function showTable(options = {}, props = {}) {
  const order = new (orderClass(options))(orderData(['a', 'b']))
  show(<Repeater of={order} name="lines" layout="table" {...props} />)
  return order
}

test('fills rows and adds more, finds links by title or by their only match, and is one undo step', async () => {
  const order = showTable({ locale: 'de' })
  const history = createHistory(order)
  const text = 'Item\tQuantity\tNote\r\nsoap\t1.200\t"two\nlines"\r\nSKU-4\tviele\t\r\n'
  expect(await paste('Item', 1, text)).toBe('Rows pasted: 2.')
  expect(order.lines.map(({ item, quantity, note }) => [item?.id, quantity, note])).toEqual([
    [undefined, 1, 'a'],
    [1, 1200, 'two lines'],
    [4, null, null],
  ])
  expect([values('Item'), values('Quantity')[2]]).toEqual([['', 'Soap', 'Towel'], 'viele'])
  screen.getByText('is not a number')
  act(() => history.undo())
  expect([order.isDirty, history.canUndo]).toEqual([false, false])
})

test.each([
  ['100,000 rows', 'Quantity', '1\tx\n'.repeat(100_000), {}, 'The most rows that can be pasted here is 1,000.'],
  ['more rows than max', 'Quantity', '1\n2\n3', { max: 3 }, 'The most rows that can be pasted here is 2.'],
  ['too many columns', 'Quantity', '1\tx\ty', {}, 'The most columns that fit from here is 2.'],
  ['an unknown link', 'Item', 'Salt\t2\nSugar\t3', {}, '“Sugar” in line 2 is not one of the choices for Item.'],
  ['a text that fits two links', 'Item', 'Soa\t2', {}, '“Soa” in line 1 is not one of the choices for Item.'],
])('refuses %s, and changes nothing', async (_, label, text, lines, reason) => {
  const order = showTable({ lines })
  expect(await paste(label, 1, text)).toBe(`Nothing was pasted. ${reason}`)
  expect(order.isDirty).toBe(false)
})

test('reads choices, yes and no and dates as a person writes them, and says what it had to leave out', async () => {
  const Row = Model.define({
    unit: field.string({
      choices: [
        ['Kilo', 'kg'],
        ['Piece', 'pc'],
      ],
    }),
    isPaid: field.boolean(),
    code: field.string({ readonly: true }),
    dueOn: field.date(),
  })
  const options = { locale: 'de', messages: { value_yes: 'Ja' } }
  const model = new (Model.define({ rows: hasMany(() => Row) }, options))({ rows: [{}] })
  show(<Repeater of={model} name="rows" layout="table" />)
  expect(await paste('Unit', 0, ' kilo \tja\tX\t04.03.2026\npc\tFALSE\t\tbald')).toBe(
    'Rows pasted: 2. Cells left out, since they cannot be changed: 1.',
  )
  expect(model.rows.map(({ unit, isPaid, code }) => [unit, isPaid, code])).toEqual([
    ['kg', true, null],
    ['pc', false, null],
  ])
  expect(values('Due on')).toEqual(['2026-03-04', 'bald'])
})

test('leaves out a cell that the page has made read-only', async () => {
  const children = (line) => (
    <>
      <Input of={line} name="quantity" />
      <Input of={line} name="note" readOnly />
    </>
  )
  showTable({}, { columns: ['quantity', 'note'], children })
  expect(await paste('Quantity', 0, '5\tx')).toContain('Cells left out')
  expect([values('Quantity')[0], values('Note')[0]]).toEqual(['5', 'a'])
})

test('leaves one value, and paragraphs for a textarea, to the browser', () => {
  const Row = Model.define({ name: field.string(), story: field.string({ as: 'textarea' }) })
  const model = new (Model.define({ rows: hasMany(() => Row) }))({ rows: [{}] })
  show(<Repeater of={model} name="rows" layout="table" />)
  expect(fireEvent.paste(screen.getByLabelText('Name'), clipboard('one'))).toBe(true)
  expect(fireEvent.paste(screen.getByLabelText('Story'), clipboard('one\n\ntwo'))).toBe(true)
})

test.each([
  [
    'a\tb\r\nc\t\r\n\r\n',
    [
      ['a', 'b'],
      ['c', ''],
    ],
  ],
  ['a\rb', [['a'], ['b']]],
  ['a\n\nb', [['a'], [''], ['b']]],
  ['"Best" soap\t"Best"\t5" nail', [['"Best" soap', '"Best"', '5" nail']]],
  ['"open\tb\nc', [['"open', 'b'], ['c']]],
  ['\n', [['']]],
])('reads %j', (text, cells) => {
  expect(readCells(text, 10)).toEqual(cells)
})

test('reads back whatever a spreadsheet writes', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', ' ', '"', '\t', '\n', ',', 'ü') })
  const line = fc.array(cell, { maxLength: 4 }).map((cells) => [...cells, 'end'])
  const written = (text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
  const roundTrip = fc.property(fc.array(line, { minLength: 1 }), fc.constantFrom('\n', '\r\n'), (lines, end) => {
    expect(readCells(lines.map((cells) => cells.map(written).join('\t') + end).join(''), 100)).toEqual(lines)
  })
  fc.assert(roundTrip, { seed: 1, numRuns: 300 })
})
