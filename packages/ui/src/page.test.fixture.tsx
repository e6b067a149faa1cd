import { act, cleanup, configure, fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { belongsTo, field, hasMany, Model, rails } from 'nestform'
import { StrictMode } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'

/** Each test starts on an empty page, and React must have had nothing to complain of. */
export function checkPages() {
  beforeEach(() => {
    configure({ asyncUtilTimeout: 20_000 })
    vi.spyOn(console, 'error').mockClear()
  })
  afterEach(() => {
    cleanup()
    vi.useRealTimers()
    const complaints = console.error.mock.calls.filter(([text]) => !/not wrapped in act/.test(text))
    vi.restoreAllMocks()
    localStorage.clear()
    expect(complaints).toEqual([])
  })
}

export function show(element) {
  return { ...render(element, { wrapper: StrictMode }), user: userEvent.setup({ delay: null }) }
}

export const input = (label) => screen.getByLabelText(label, { selector: 'input, select, textarea' })
export const values = (label) => screen.queryAllByLabelText(label).map(({ value }) => value)
export const button = (name) => screen.getByText(name, { selector: 'button' })
export const labelled = (name) => screen.getByLabelText(name, { selector: 'button' })
export const status = () => screen.getByRole('status').textContent
export const type = (element, value) => fireEvent.change(element, { target: { value } })
export const press = (element) => act(async () => void fireEvent.click(element))

/** A server whose requests wait until the test answers them. */
export function manualServer(dialect = rails) {
  const requests = []
  const fetch = (url, { method, body, signal }) =>
    new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason))
      requests.push({
        line: `${method} ${url}`,
        body: typeof body === 'string' ? JSON.parse(body) : body,
        answer: (json, status = 200) => act(async () => resolve(new Response(JSON.stringify(json), { status }))),
        drop: () => act(async () => reject(new TypeError('Failed to fetch'))),
      })
    })
  return { requests, server: dialect({ fetch }) }
}

export const ITEMS = ['Soap', 'Soap dish', 'Salt', 'Towel'].map((label, index) => ({ value: index + 1, label }))
export const findItems = vi.fn(async (query) =>
  ITEMS.filter(({ value, label }) => `${label} sku-${value}`.toLowerCase().includes(query.toLowerCase())),
)

export class Item extends Model.define({ name: field.string() }) {}

export class Line extends Model.define({
  item: belongsTo(() => Item, { only: [], choices: findItems }),
  quantity: field.integer({ validate: (quantity) => quantity < 1 && 'must be greater than 0' }),
  note: field.string(),
  position: field.integer(),
}) {}

export function orderClass({ server, lines = {}, ...options } = {}) {
  return Model.define(
    { title: field.string({ required: true }), lines: hasMany(() => Line, { position: 'position', ...lines }) },
    { name: 'order', url: '/orders', server, ...options },
  )
}

export function orderData(notes = ['a', 'b', 'c'], changes = {}) {
  const lines = notes.map((note, index) => ({ id: index + 1, note, item: null, quantity: 1, position: index + 1 }))
  return { id: 1, title: 'First', lines, ...changes }
}
