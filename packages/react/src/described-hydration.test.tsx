// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react'
import { belongsTo, field, hasMany, Model, nestformRails } from 'nestform'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Rows, useChoices, useDescription, useNestedForm } from './index.js'
import { errorOf, Input, observersOf } from './post-form.test.fixture.js'

const fetch = vi.fn(async () => new Response('{ "choices": [{ "value": 8, "label": "Found" }] }'))

class Item extends Model.define({}) {}
class Line extends Model.define({ price: field.decimal(), item: belongsTo(() => Item, { only: [] }) }) {}
class Order extends Model.define(
  {
    note: field.string({ required: true }),
    dueAt: field.datetime(),
    state: field.string(),
    lines: hasMany(() => Line),
  },
  { name: 'order', url: '/orders', server: nestformRails({ fetch }) },
) {}

function orderFor({ locale, timeZone, blank, words: [note, dueAt, state, open, price, item, soap], isLocked }) {
  const order = {
    note: { label: note },
    due_at: { label: dueAt },
    state: { label: state, choices: [{ value: 'open', label: open }] },
    lines: { label: 'Lines', form: 1 },
  }
  const line = {
    price: { label: price, rows: { 5: { locked: isLocked } } },
    item: { label: item, choices: [], search: 'lines.item', titles: { 7: soap } },
  }
  return {
    id: 1,
    note: 'Soon',
    due_at: '2030-01-01T23:30:00.000Z',
    state: 'open',
    lines: [{ id: 5, price: '1.5', item: { id: 7 } }],
    _form: { locale, timeZone, label: 'Order', messages: { blank }, forms: [order, line], url: '/orders/1/edit' },
  }
}

const german = () =>
  orderFor({
    locale: 'de',
    timeZone: 'Asia/Tokyo',
    blank: 'fehlt',
    words: ['Notiz', 'Fällig', 'Stand', 'Offen', 'Preis', 'Ware', 'Seife'],
    isLocked: true,
  })
const english = () =>
  orderFor({
    locale: 'en',
    timeZone: 'America/Lima',
    blank: 'is missing',
    words: ['Remark', 'Due', 'Stage', 'Pending', 'Cost', 'Article', 'Soap'],
    isLocked: false,
  })

const GERMAN = ['Notiz=Soon', 'Fällig=2030-01-02T08:30', 'Preis=1,5 (locked)']

function Described({ of, name, type }) {
  const { label, isReadonly } = useDescription(of, name)
  return <Input {...{ of, name, label, type }} readOnly={isReadonly} />
}

function Picker({ of, name }) {
  const { label, choices: held } = useDescription(of, name)
  const { choices, isLoading } = useChoices(of, name)
  const labels = (list) => list.map((choice) => choice.label)
  return <output>{`${label}: ${labels(held)} of ${isLoading ? '…' : labels(choices)}`}</output>
}

function OrderForm({ data, seen = {} }) {
  const { model: order, formProps } = useNestedForm(Order, { data })
  seen.order = order
  return (
    <form {...formProps}>
      <Described of={order} name="note" />
      <Described of={order} name="dueAt" type="datetime-local" />
      <Picker of={order} name="state" />
      <Rows of={order.lines}>
        {(line) => (
          <>
            <Described of={line} name="price" />
            <Picker of={line} name="item" />
          </>
        )}
      </Rows>
    </form>
  )
}

function serve(props) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(<OrderForm {...props} />)
  return container
}

const inputsIn = (container) =>
  [...container.querySelectorAll('input')].map(
    ({ previousSibling: label, value, readOnly }) => `${label.textContent}=${value}${readOnly ? ' (locked)' : ''}`,
  )
const pickersIn = (container) => [...container.querySelectorAll('output')].map((output) => output.textContent)

beforeEach(() => {
  fetch.mockClear()
})
afterEach(() => document.body.replaceChildren())

test('a server render makes no request, and leaves no observer and no timer', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  const seen = {}
  const container = serve({ data: german(), seen })
  expect(pickersIn(container)).toEqual(['Stand: Offen of Offen', 'Ware: Seife of …'])
  expect([observersOf(seen.order), vi.getTimerCount()]).toEqual([0, 0])
  await vi.runAllTimersAsync()
  expect(fetch).not.toHaveBeenCalled()
})

test('each person gets their own words, permissions, zone and locale, whoever came before', () => {
  const [first, second, third] = [german(), english(), german()].map((data) => serve({ data }))
  expect(inputsIn(first)).toEqual(GERMAN)
  expect(inputsIn(second)).toEqual(['Remark=Soon', 'Due=2030-01-01T18:30', 'Cost=1.5'])
  expect(pickersIn(second)).toEqual(['Stage: Pending of Pending', 'Article: Soap of …'])
  expect(third.innerHTML).toBe(first.innerHTML)

  const { _form, ...undescribed } = german()
  expect(inputsIn(serve({ data: undescribed }))).toEqual(['Note=Soon', expect.stringMatching(/^Due at=/), 'Price=1.5'])
})

test("one person's search is not in the next person's render", async () => {
  const html = serve({ data: english() }).innerHTML
  const { container } = await act(async () => render(<OrderForm data={english()} />))
  await screen.findByText('Article: Soap of Found')
  expect(serve({ data: english() }).innerHTML).toBe(html)
  expect(container.innerHTML).not.toBe(html)
})

test.each([
  ["the gem's JSON", german],
  ["a model's own JSON", () => JSON.parse(JSON.stringify(new Order(german()).toJSON({ describe: true })))],
])('hydration from %s matches the server, and only then searches', async (_, dataOf) => {
  const container = serve({ data: dataOf() })
  const served = [...container.querySelectorAll('input')]
  expect(inputsIn(container)).toEqual(GERMAN)

  const [seen, onRecoverableError] = [{}, vi.fn()]
  await act(async () =>
    render(<OrderForm data={dataOf()} seen={seen} />, { container, hydrate: true, onRecoverableError }),
  )
  await screen.findByText('Ware: Seife of Found')
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(served.map((input) => input.isConnected)).toEqual([true, true, true])
  expect([inputsIn(container), seen.order.isDirty]).toEqual([GERMAN, false])
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    expect.stringMatching(/^\/orders\/1\/edit\?_choices=lines\.item&/),
  ])

  fireEvent.change(served[0], { target: { value: '' } })
  fireEvent.blur(served[0])
  expect(errorOf(served[0])).toBe('fehlt')
})
