import { field, hasMany, Model } from 'nestform'
import { expect, it } from 'vitest'
import { AWKWARD_VALUES, insertExhibit } from '../contract/awkward-values.ts'
import { textFile } from '../contract/serve-stock.ts'
import { randomFrom } from '../sequences/random-edits.ts'
import { connect } from './connect.ts'

const FIRST_SEED = Number(process.env.SEED ?? 1)
const ROUNDS = Number(process.env.ROUNDS ?? 25)

const { stock, server } = connect(() => ({ exhibit: defineExhibit(true) }))

function fieldFor(column, changedOnly) {
  const [, type, shape] = /^(.*)_(value|list)$/.exec(column)
  if (shape === 'list') return field.array(fieldFor(`${type}_value`, changedOnly))
  // Nothing in its JSON tells it from a number, so the docs ask for readonly or changedOnly.
  if (type === 'interval') return field.integer({ readonly: !changedOnly })

  if (['integer', 'bigint', 'oid'].includes(type)) return field.integer()
  if (['decimal', 'money'].includes(type)) return field.decimal()
  if (['datetime', 'timestamp', 'timestamptz'].includes(type)) return field.datetime()
  if (['json', 'jsonb', 'hstore', 'point'].includes(type)) return field.json()
  if (['float', 'boolean', 'date', 'time'].includes(type)) return field[type]()
  if (type === 'enum') return field.enum(['calm', 'cross'])
  return field.string()
}

function defineExhibit(changedOnly) {
  const columns = () =>
    Object.fromEntries(Object.keys(AWKWARD_VALUES).map((name) => [name, fieldFor(name, changedOnly)]))
  class Sample extends Model.define(columns()) {}
  return class Exhibit extends Model.define(
    { ...columns(), scan: field.file(), samples: hasMany(() => Sample) },
    { name: 'exhibit', url: '/exhibits', server },
  ) {}
}

/** A column, a value for it, and the text that the database must then hold. */
const EDITS = [
  ['string_value', 'edited', 'edited'],
  ['integer_value', 42, '42'],
  ['bigint_value', 42, '42'],
  ['float_value', 2.5, '2.5'],
  ['decimal_value', '42.25', '42.25'],
  ['date_value', '2027-01-02', '2027-01-02'],
  ['datetime_value', new Date('2027-01-02T03:04:05Z'), '2027-01-02 03:04:05'],
  ['time_value', '10:15', '15:15:00'],
  ['enum_value', 'calm', 'calm'],
  ['jsonb_value', { note: 'edited' }, '{"note": "edited"}'],
  ['string_list', ['x', 'y'], '{x,y}'],
]

const storedRows = async (id) => [
  ...(await stock.rows('exhibits', `id = ${id}`)),
  ...(await stock.rows('samples', `exhibit_id = ${id}`)),
]

it('stores null in an array column', async () => {
  const exhibit = await defineExhibit(false).find(await insertExhibit(stock, (values) => values[0]))
  exhibit.set('integer_list', null)
  expect(await exhibit.save()).toBe(true)
  expect(await stock.column('exhibits', 'integer_list')).toEqual([null])
})

it("stores a range that is typed in PostgreSQL's notation", async () => {
  const exhibit = await defineExhibit(false).find(await insertExhibit(stock, () => null))
  exhibit.set('int4range_value', '[2,5)')
  expect(await exhibit.save()).toBe(true)
  expect(await stock.column('exhibits', 'int4range_value')).toEqual(['[2,5)'])
})

it.each([
  { encoding: 'JSON', changedOnly: false },
  { encoding: 'JSON', changedOnly: true },
  { encoding: 'multipart', changedOnly: false },
  { encoding: 'multipart', changedOnly: true },
])('alters only the edited column in $encoding, with changedOnly: $changedOnly', async ({ encoding, changedOnly }) => {
  const Exhibit = defineExhibit(changedOnly)
  for (let seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
    const random = randomFrom(seed)
    // One past the end is NULL.
    const id = await insertExhibit(stock, (values) => values[random(values.length + 1)])
    const expected = await storedRows(id)
    const exhibit = await Exhibit.find(id)

    const place = random(expected.length)
    const [column, value, text] = EDITS[random(EDITS.length)]
    const records = [exhibit, ...exhibit.samples]
    records[place].set(column, value)
    Object.assign(expected[place], { [column]: text, updated_at: expect.any(String) })
    if (encoding === 'multipart') {
      exhibit.scan = textFile('scan')
      expected[0].updated_at = expect.any(String)
    }

    expect(await exhibit.save({ changedOnly }), `SEED=${seed}`).toBe(true)
    expect(await storedRows(id), `SEED=${seed}`).toEqual(expected)
    expect(exhibit.isDirty, `SEED=${seed}`).toBe(false)
  }
})
