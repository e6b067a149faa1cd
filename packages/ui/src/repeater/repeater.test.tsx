// @vitest-environment jsdom
import { act, fireEvent, screen, waitFor } from '@testing-library/react'
import { createHistory, field, hasMany, Model } from 'nestform'
import { expect, test, vi } from 'vitest'
import { Form, Input, Inputs, KitProvider, Repeater } from '../index.js'
import {
  button,
  checkPages,
  findItems,
  labelled,
  orderClass,
  orderData,
  press,
  show,
  type,
  values,
} from '../page.test.fixture.js'

checkPages()

function showLines(props = {}, lines = {}, data = orderData()) {
  const order = new (orderClass({ lines }))(data)
  return { order, ...show(<Repeater of={order} name="lines" {...props} />) }
}
const notes = () => values('Note').join('')
const key = (element, name) => act(async () => void fireEvent.keyDown(element, { key: name }))
const focusedRow = () =>
  [...document.querySelectorAll('.nf-row')].findLastIndex((row) => row.contains(document.activeElement))

test.each(['list', 'table'])('adds, duplicates, moves and removes in a %s, and the focus follows', async (layout) => {
  const { order, user } = showLines({ layout })
  await user.click(button('Add line'))
  expect([focusedRow(), document.activeElement.role]).toEqual([3, 'combobox'])
  await user.click(labelled('Duplicate line 1'))
  expect([notes(), focusedRow()]).toEqual(['aabc', 1])
  labelled('Move line 4').focus()
  await user.keyboard('{ArrowUp}{ArrowUp}{ArrowUp}{ArrowUp}')
  expect([notes(), document.activeElement]).toEqual(['caab', labelled('Move line 1')])
  screen.getByText('Moved to place 1 of 5 in Lines.')
  await user.click(labelled('Move line 1'))
  await user.click(button('Down'))
  expect([notes(), document.activeElement]).toEqual(['acab', button('Down')])
  await user.click(labelled('Remove line 4'))
  expect([notes(), focusedRow()]).toEqual(['aca', 3])
  const sent = order.toJSON({ nested: true }).lines_attributes
  expect(sent.map(({ id, position, _destroy }) => [id, _destroy ?? position])).toEqual([
    [1, 1],
    [2, true],
    [3, 2],
    [undefined, 3],
    [undefined, 4],
  ])
})

test('takes the second click of a double click for nothing, and keeps the focus when the last row goes', async () => {
  showLines({}, {}, orderData(['a', 'b']))
  await act(async () => void fireEvent.click(labelled('Remove line 1'), { detail: 1 }))
  await act(async () => void fireEvent.click(labelled('Remove line 1'), { detail: 2 }))
  expect(notes()).toBe('b')
  await press(labelled('Remove line 1'))
  expect(document.activeElement).toBe(screen.getByRole('group', { name: 'Lines' }))
})

test.each([
  ['c', 'a'],
  ['a', 'c'],
])('restores moved rows to where they were on screen: %s and then %s', async (...titles) => {
  const { order } = showLines({ only: ['note'] })
  act(() => order.lines.map((line) => line.set('quantity', null)))
  await key(labelled('Move line 3'), 'ArrowUp')
  await key(labelled('Move line 2'), 'ArrowUp')
  await press(labelled('Remove line 1'))
  await press(labelled('Remove line 1'))
  for (const title of titles) await press(labelled(`Restore ${title}`))
  expect([notes(), focusedRow()]).toEqual(['cab', 'cab'.indexOf(titles[1])])
})

test('follows min and max, and shows the error of the list and of a row', async () => {
  const { order } = showLines({}, { min: 2, max: 3 })
  expect([button('Add line').disabled, labelled('Duplicate line 1').disabled]).toEqual([true, true])
  await press(labelled('Remove line 1'))
  expect([button('Add line').disabled, labelled('Remove line 1').disabled]).toEqual([false, true])
  await press(button('Add line'))
  expect(button('Restore').disabled).toBe(true)
  act(() => order.setErrors({ lines: ['are too heavy'] }))
  screen.getByText('are too heavy')
  act(() => order.lines.at(1).setErrors({ base: ['Sold out'] }))
  expect(screen.getByText('Sold out').closest('.nf-row').firstChild.textContent).toBe('Line 2')
})

const actions = () => [...new Set(screen.queryAllByRole('button').map(({ dataset }) => dataset.action))]

test.each([
  ['has no position', {}, { position: undefined }, ['duplicate', 'remove', 'add']],
  ['may not destroy', {}, { allowDestroy: false }, ['move', 'duplicate', 'add']],
  ['is read-only', {}, { only: [] }, []],
  ['is told so', { without: ['add', 'move'] }, {}, ['remove']],
])('offers less where the list %s', (_, props, lines, offered) => {
  showLines(props, lines)
  expect(actions()).toEqual(offered)
})

test.each(['list', 'table'])('offers each type of row in a %s, and draws its own members', async (layout) => {
  const Text = Model.define({ body: field.string() }, { typeName: 'TextBlock' })
  const Quote = Model.define({ body: field.string(), source: field.string() }, { typeName: 'Quote' })
  const page = new (Model.define({ blocks: hasMany(() => [Text, Quote]) }))()
  show(<Repeater of={page} name="blocks" layout={layout} />)
  await press(button('Add quote'))
  await press(button('Add text block'))
  expect([values('Body').length, values('Source').length]).toEqual([2, 1])
  expect(page.toJSON({ nested: true }).blocks_attributes.map(({ type }) => type)).toEqual(['Quote', 'TextBlock'])
})

test('moves a row to the next parent that has room, as one undo step', async () => {
  const Card = Model.define({ name: field.string(), position: field.integer() })
  const Lane = Model.define({ cards: hasMany(() => Card, { position: 'position', foreignKey: 'lane_id', max: 2 }) })
  const lane = (id, names) => ({ id, cards: [...names].map((name) => ({ id: name, name })) })
  const Board = Model.define({ lanes: hasMany(() => Lane) })
  const data = { id: 1, lanes: [lane(1, 'a'), lane(2, 'bc'), lane(3, '')] }
  const [board, other] = [new Board(data), new Board(data)]
  const history = createHistory(board)
  const { user } = show(
    <>
      <Inputs of={board} />
      <Inputs of={other} />
    </>,
  )
  const cards = () => board.lanes.map((each) => each.cards.map(({ name }) => name).join(''))
  screen.getAllByLabelText('Move card 1')[0].focus()
  await user.keyboard('{ArrowDown}')
  expect(cards()).toEqual(['', 'bc', 'a'])
  screen.getByText('Moved to place 1 of 1 in Lane 3.')
  await user.keyboard('{ArrowDown}')
  expect([cards(), other.isDirty, document.activeElement.dataset.action]).toEqual([['', 'bc', 'a'], false, 'move'])
  act(() => history.undo())
  expect(cards()).toEqual(['a', 'bc', ''])
})

test('refuses a list of links', () => {
  console.error.mockImplementation(() => {})
  expect(() => showLines({}, { ids: 'line_ids', position: undefined })).toThrow('Draw lines with an Input')
  console.error.mockClear()
})

const heads = () => screen.getAllByRole('columnheader').map(({ textContent }) => textContent.trim())

test('has a column for a member only while some row shows it', () => {
  const Row = Model.define({ kind: field.string(), size: field.string({ when: ({ kind }) => kind === 'shirt' }) })
  const model = new (Model.define({ rows: hasMany(() => Row, { as: 'table' }) }))({ rows: [{}, {}] })
  show(<Inputs of={model} />)
  expect(heads()).toEqual(['No.', 'Kind', 'Actions'])
  type(screen.getAllByLabelText('Kind')[1], 'shirt')
  expect([heads(), values('Size').length]).toEqual([['No.', 'Kind', 'Size', 'Actions'], 1])
})

test('lets children draw the cells, under heads of their own', () => {
  const children = (line, index) => (
    <>
      <Input of={line} name="note" />
      <td>#{index}</td>
    </>
  )
  const { order } = showLines({ layout: 'table', columns: ['note', { label: 'Place' }], children })
  act(() => order.lines.move(2, 0))
  expect(heads()).toEqual(['No.', 'Note', 'Place', 'Actions'])
  expect([notes(), document.querySelector('tbody tr').cells[2].textContent]).toEqual(['cab', '#0'])
})

test('Enter goes down a column and on to Add, and does not submit', async () => {
  const onSubmit = vi.fn()
  const order = new (orderClass())(orderData(['a', 'b']))
  const { user } = show(
    <Form of={order} onSubmit={onSubmit}>
      <Repeater of={order} name="lines" layout="table" />
    </Form>,
  )
  await user.type(screen.getAllByLabelText('Note')[0], '1{Enter}{End}2{Shift>}{Enter}{/Shift}3{Enter}{Enter}')
  expect([notes(), document.activeElement, onSubmit.mock.calls]).toEqual(['a13b2', button('Add line'), []])
})

test('a keystroke renders one input, and removing a row renders none', async () => {
  const rendered = []
  const Text = ({ inputProps }) => {
    rendered.push(inputProps.value)
    return <input {...inputProps} />
  }
  const kit = { controls: { text: Text } }
  const order = new (orderClass())(orderData())
  show(
    <KitProvider kit={kit}>
      <Form of={order} history>
        {() => (
          <Repeater of={order} name="lines">
            {(line) => (
              <Input of={line} name="note">
                {Text}
              </Input>
            )}
          </Repeater>
        )}
      </Form>
    </KitProvider>,
  )
  rendered.length = 0
  type(screen.getAllByLabelText('Note')[1], 'typed')
  await press(labelled('Remove line 1'))
  expect([...new Set(rendered)]).toEqual(['typed'])
})

test('1,000 pickers whose links have no titles make one request between them', async () => {
  findItems.mockClear()
  const lines = Array.from({ length: 1000 }, (_, id) => ({ id, item_id: 1 + (id % 4) }))
  showLines({ layout: 'table', only: ['item'], without: ['add', 'remove', 'move'] }, {}, { id: 1, lines })
  const pickers = document.querySelectorAll('input')
  await waitFor(() => expect(pickers[999].value).toBe('Towel'))
  expect([pickers.length, pickers[0].value, findItems.mock.calls.length]).toEqual([1000, 'Soap', 1])
})
