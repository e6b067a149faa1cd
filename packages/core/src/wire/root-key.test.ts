import { expect, test } from 'vitest'
import { field, Model } from '../index.js'

const Open = Model.define({}, { name: 'setting' })
const Declared = Model.define({ label: field.string() }, { name: 'setting' })
const Mixed = Declared.define({}, { dynamic: true })

test.each([
  [Open, { setting: { theme: 'dark' } }],
  [Open, { setting: {} }],
  [Mixed, { setting: { theme: 'dark' } }],
  [Declared, { label: 'A', setting: { theme: 'dark' } }],
])("a key with the class's name is an attribute when it holds no record: %#", (Setting, data) => {
  const setting = new Setting(data)
  for (const [name, value] of Object.entries(data)) expect(setting.get(name)).toEqual(value)
})

test.each([
  [Open, { id: 1, label: 'A' }],
  [Open, { id: null, label: 'A' }],
  [Mixed, { label: 'A' }],
  [Declared, { label: 'A' }],
])("a key with the class's name is the root key when it holds an id or a member: %#", (Setting, record) => {
  const setting = new Setting({ setting: record })
  expect([setting.id, setting.get('label')]).toEqual([record.id ?? undefined, 'A'])
})
