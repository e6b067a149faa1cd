import { afterEach, expect, test, vi } from 'vitest'
import { payload } from '../blog.test.fixture.js'
import { createHistory, FieldBinding, field } from '../index.js'
import { modelOf, read, shown } from './read.test.fixture.js'

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['09:30', '09:30'],
  [' 9:30 ', '09:30'],
  ['9.30', '09:30'],
  ['09:30:15', '09:30:15'],
  ['09:30:00', '09:30'],
  ['09:00:00.000', '09:00'],
  ['2pm', '14:00'],
  ['2 p.m.', '14:00'],
  ['2:30 P. M.', '14:30'],
  ['2.30pm', '14:30'],
  ['12am', '00:00'],
  ['12:15pm', '12:15'],
  ['14:30 Uhr', '14:30'],
  ['9 uhr', '09:00'],
  ['14.30 uur', '14:30'],
  ['14:30h', '14:30'],
  ['kl. 14.30', '14:30'],
  ['๑๔:๓๐ น.', '14:30'],
  ['14h', '14:00'],
  ['14 h 30', '14:30'],
  ['０９：３０', '09:30'],
  ['2000-01-01T09:30:00.000-05:00', '09:30'],
  [new Date(2026, 2, 4, 9, 30, 15), '09:30:15'],
  ['', null],
  [' ', null],
])('a time reads %j as %j', (input, value) => {
  expect(read(field.time(), input)).toBe(value)
})

test.each([
  ...['9', '930', '9.5', '9:3', '24:00', '9:60', '9:30:60', '13pm', '2p', '9:30.15', 'about 9:30', '2026-03-04'],
  ...['9:00-17:00', '2pm UTC', '09:30:15.5', 9.3, Number.NaN],
])('%j is not a time', (input) => {
  expect(read(field.time(), input)).toBe('error: is not a time')
})

test.each([
  ['2000-01-01T09:30:00.000-05:00', '09:30'],
  ['2000-01-01T23:30:15.000Z', '23:30:15'],
  ['2000-01-01 09:30:00 UTC', '09:30'],
  ['09:30:15.250000', '09:30:15'],
  ['09:30:00+02', '09:30'],
  ['', ''],
])("the server's %j is shown as %j in any zone", (json, text) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  expect(shown(field.time(), json)).toBe(text)
})

test.each([
  ['午後2:30', 'ja', '14:30'],
  ['ÖÖ 12:30', 'tr', '00:30'],
  ['2:30 μ.μ.', 'el', '14:30'],
])('%j is read by the words for am and pm in %s', (input, locale, value) => {
  expect([read(field.time({ locale }), input), read(field.time(), input)]).toEqual([value, 'error: is not a time'])
})

test('another spelling of the same time is no change, and an edit is sent on the 24-hour clock', () => {
  const model = modelOf(field.time(), { id: 1, value: '2000-01-01T09:30:00.000-05:00' })
  model.value = '9:30:00 am'
  expect(model.isDirty).toBe(false)
  model.value = '2pm'
  expect(payload(model).value).toBe('14:00')
  model.value = ''
  expect(payload(model).value).toBe(null)
})

test('an input keeps the text of a time, and typing it is one step', () => {
  const model = modelOf(field.time())
  const history = createHistory(model)
  const binding = new FieldBinding(model, 'value')
  for (const text of ['2', '2p', '2pm']) binding.set(text)
  expect([binding.kind, binding.read().text, model.value]).toEqual(['text', '2pm', '14:00'])
  history.undo()
  expect([binding.read().text, model.isDirty]).toEqual(['', false])
})
