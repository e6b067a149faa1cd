// @vitest-environment jsdom
import { act, cleanup, renderHook } from '@testing-library/react'
import { belongsTo, descriptionOf, field, Model } from 'nestform'
import { StrictMode } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { useChoices, useDescription, useNestedForm } from './index.js'

const Item = Model.define({ name: field.string() })
const _form = (label) => ({ locale: 'de', timeZone: 'Asia/Tokyo', messages: {}, forms: [{ note: { label } }] })
const Note = Model.define({ note: field.string() }, { name: 'note', url: '/notes' })

afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

function picker(query, options?) {
  const asked = []
  const choices = (text, { page }) => new Promise((resolve, reject) => asked.push({ text, page, resolve, reject }))
  const line = new (Model.define({ item: belongsTo(() => Item, { choices }), unit: field.enum(['kg', 'piece']) }))()
  const hook = renderHook((props) => useChoices(line, props.name ?? 'item', props.query, options), {
    initialProps: { query },
    wrapper: StrictMode,
  })
  const answer = (index, labels, hasMore = false) => act(async () => asked[index].resolve({ choices: labels, hasMore }))
  return { ...hook, asked, answer, labels: () => hook.result.current.choices.map(({ label }) => label) }
}

test('ignores an answer that comes after a later one, and shows the last choices while it waits', async () => {
  const { rerender, answer, labels, result, asked } = picker('s')
  await answer(0, ['Salt', 'Soap'])
  rerender({ query: 'sa' })
  rerender({ query: 'so' })
  expect([labels(), result.current.isLoading]).toEqual([['Salt', 'Soap'], true])
  await answer(2, ['Soap'])
  await answer(1, ['Salt'])
  expect([labels(), result.current.isLoading, asked.length]).toEqual([['Soap'], false, 3])
})

test('adds pages, and asks again for one that has failed', async () => {
  const { answer, labels, result, asked } = picker('')
  await answer(0, ['A', 'B'], true)
  act(() => result.current.loadMore())
  await act(async () => asked[1].reject(new Error('offline')))
  expect([labels(), result.current.error.message]).toEqual([['A', 'B'], 'offline'])
  act(() => result.current.loadMore())
  expect(result.current).toMatchObject({ isLoading: true, error: undefined })
  await answer(2, ['B', 'C'])
  act(() => result.current.loadMore())
  expect([labels(), asked.map(({ page }) => page)]).toEqual([
    ['A', 'B', 'C'],
    [1, 2, 2],
  ])
})

test('asks nothing while the query is null, and waits for the delay', () => {
  vi.useFakeTimers()
  const { rerender, asked } = picker(null, { delay: 200 })
  for (const query of ['s', 'so']) {
    rerender({ query })
    act(() => void vi.advanceTimersByTime(150))
  }
  expect(asked).toEqual([])
  act(() => void vi.advanceTimersByTime(50))
  expect(asked.map(({ text }) => text)).toEqual(['so'])
})

test('has listed choices at once, and filters them', async () => {
  const { rerender, labels, result } = picker(null)
  rerender({ name: 'unit', query: '' })
  expect([labels(), result.current.isLoading]).toEqual([['Kg', 'Piece'], false])
  await act(async () => rerender({ name: 'unit', query: 'pie' }))
  expect(labels()).toEqual(['Piece'])
})

test('useDescription renders again for a new description, and not for a keystroke', () => {
  const note = new Note({ id: 1, _form: _form('Notiz') })
  const seen = []
  renderHook(() => seen.push(useDescription(note, 'note').label))
  act(() => note.set('note', 'a'))
  act(() => note.merge({ id: 1, _form: _form('Note') }))
  expect(seen).toEqual(['Notiz', 'Note'])
})

function form(data) {
  const hook = renderHook((props) => useNestedForm(Note, props), { initialProps: { data }, wrapper: StrictMode })
  return { ...hook, label: () => descriptionOf(hook.result.current.model, 'note').label }
}

test("a new record's form takes another description, and keeps what is typed", () => {
  const { result, rerender, label } = form({ id: null, _form: _form('Notiz') })
  act(() => result.current.model.set('note', 'Typed'))
  rerender({ data: { id: null, _form: _form('Nota') } })
  expect([label(), result.current.model.note]).toEqual(['Nota', 'Typed'])
})

test('after a create, first values that differ only in their description keep the record', () => {
  const { result, rerender } = form({ id: null, _form: _form('Notiz') })
  act(() => result.current.model.markSaved({ id: 7 }))
  rerender({ data: { id: null, _form: _form('Nota') } })
  expect(result.current.model.id).toBe(7)
})

test.each([undefined, { note: 'Next' }])('the record after startNew(%o) is described too', (firstValues) => {
  const { result, label } = form({ id: 1, _form: _form('Notiz') })
  act(() => result.current.startNew(firstValues))
  expect([result.current.model.isNew, label()]).toEqual([true, 'Notiz'])
})
