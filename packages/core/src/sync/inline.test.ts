import { expect, test } from 'vitest'
import { payload } from '../blog.test.fixture.js'
import { field, hasMany, hasOne, Model } from '../index.js'

class Address extends Model.define({ city: field.string(), lat: field.float({ readonly: true }) }) {}
class Translation extends Model.define({ locale: field.string(), title: field.string(), body: field.string() }) {}

const pageWith = (options, data) =>
  new (Model.define({
    address: hasOne(() => Address, { inline: true }),
    texts: hasMany(() => Translation, { inline: true, ...options }),
  }))({ id: 1, ...data })
const [en, de, fr] = ['en', 'de', 'fr'].map((locale) => ({ locale, title: `In ${locale}`, body: 'Text' }))

test('an inline value goes back whole, with its read-only keys and the stored rows that rejectIf would drop', () => {
  const data = { address: { city: 'Oslo', lat: 59.9 }, texts: [{ ...de, title: '' }] }
  expect(payload(pageWith({ rejectIf: (row) => !row.title }, data))).toEqual({ id: 1, ...data })
})

test('a merge drops the keys that an inline value has lost', () => {
  const page = pageWith({}, { address: { city: 'Oslo', zip: '1' } })
  page.merge({ id: 1, address: { city: 'Rome' } })
  expect(payload(page).address).toEqual({ city: 'Rome' })
})

test.each([{}, { uniqueBy: 'locale' }])(
  'an edit to an inline row does not land on its successor, with %j',
  (options) => {
    const page = pageWith(options, { texts: [en, de] })
    page.texts.at(1).body = 'Mein Text'
    page.merge({ id: 1, texts: [en, fr] })
    expect([payload(page).texts, page.conflicts.length]).toEqual([[en, fr, { ...de, body: 'Mein Text' }], 1])
  },
)

test('inline rows are merged by their natural key', () => {
  const page = pageWith({ uniqueBy: 'locale' }, { texts: [en, de] })
  page.texts.at(1).body = 'Mein Text'
  page.merge({ id: 1, texts: [{ ...de, title: 'Neu' }, en] })
  expect([payload(page).texts, page.conflicts]).toEqual([[{ ...de, title: 'Neu', body: 'Mein Text' }, en], []])
})

test('a removed row that the server rewrote behind a 204 does not come back', () => {
  const Phone = Model.define({ number: field.string() })
  const card = new (Model.define({ phones: hasMany(() => Phone, { inline: true }) }))({ id: 1, phones: [] })
  const phone = card.phones.build({ number: '555-0100' })
  card.markSaved()
  card.phones.remove(phone)
  card.merge({ id: 1, phones: [{ number: '+15550100' }] }, { force: true })
  expect([payload(card).phones, card.conflicts]).toEqual([[], []])
})
