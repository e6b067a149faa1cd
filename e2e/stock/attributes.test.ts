import { FieldBinding, field, hasOne, Model, serializeDraft } from 'nestform'
import { describe, expect, it } from 'vitest'
import { textFile } from '../contract/serve-stock.ts'
import { connect } from './connect.ts'

const source = `ExhibitsController.after_action(only: :update) do
  @exhibit.update_column(:string_value, "#{params[:commit]} as #{request.media_type}")
end`
const { stock, server } = connect(() => ({ account: Account, exhibit: Exhibit }), source)

class Settings extends Model.define({ color: field.string() }) {}
class Account extends Model.define(
  {
    email: field.string(),
    password: field.string({ writeOnly: true }),
    topUp: field.integer({ writeOnly: true }),
    handle: field.string({ createOnly: true }),
    settings: hasOne(() => Settings, { inline: true }),
    grid: field.json(),
  },
  { name: 'account', url: '/accounts', server },
) {}
class Exhibit extends Model.define(
  { jsonbValue: field.json(), scan: field.file() },
  { name: 'exhibit', url: '/exhibits', server },
) {}

/** An account that is in the database already, whatever the strong parameters let through. */
async function load() {
  await stock.sql(`INSERT INTO accounts (password_digest, handle, settings, grid, created_at, updated_at)
    VALUES ('digest', 'ann', '{"color": "red", "beta": true}', '{"week": [8, 6]}', now(), now())`)
  return Account.find(1)
}
const stored = async (column) => JSON.parse((await stock.column('accounts', column))[0])

describe('writeOnly', () => {
  it('is sent once, and emptied by the save', async () => {
    const account = await load()
    account.set({ password: 'rye', topUp: 10 })
    expect(await account.save()).toBe(true)
    const [{ password_digest }] = await stock.rows('accounts')
    expect(password_digest).not.toBe('digest')
    expect([account.password, account.topUp, account.isDirty]).toEqual([null, null, false])

    account.email = 'ann@example.com'
    expect(await account.save()).toBe(true)
    expect(await stock.rows('accounts')).toMatchObject([{ password_digest, credit: '10' }])
  })

  it('outlasts a refusal, and stays out of drafts', async () => {
    const account = new Account()
    account.set({ password: 'rye-and-oat', settings: { color: 'green' } })
    expect(await account.save()).toBe(false)
    expect(account.password).toBe('rye-and-oat')
    expect(JSON.stringify(serializeDraft(account))).not.toContain('rye-and-oat')
  })
})

it('sends a createOnly field for a new record, and never again', async () => {
  const account = new Account({ handle: 'ann', password: 'rye' })
  expect(await account.save()).toBe(true)
  account.email = 'ann@example.com'
  expect(await account.save()).toBe(true)
  expect(await stock.rows('accounts')).toMatchObject([{ handle: 'ann', email: 'ann@example.com' }])
  expect(() => account.set('handle', 'bea')).toThrow(/handle/)
})

describe('a store', () => {
  it('keeps the keys that the class does not declare', async () => {
    const account = await load()
    account.settings.color = 'blue'
    expect(await account.save()).toBe(true)
    expect(await stored('settings')).toEqual({ color: 'blue', beta: true })
  })

  it('has the error of a key put on its field', async () => {
    const account = await load()
    account.settings.color = 'green'
    expect(await account.save()).toBe(false)
    expect(account.settings.errors.get('color')).toEqual(['is not included in the list'])
    expect(account.errors.all).toHaveLength(1)
  })
})

describe('a JSON column', () => {
  it.each([[{ a: { b: [1, { c: null }] } }], [{}], [[1, 'a']], [[]], ['text'], [null]])('stores %j', async (grid) => {
    const account = await load()
    account.grid = grid
    expect(await account.save()).toBe(true)
    expect(await stored('grid')).toEqual(grid)
  })
})

it.each([
  ['application/json', {}],
  ['multipart/form-data', { scan: textFile('scan') }],
])("stores JSON that was typed as an object, and has a button's value in params, as %s", async (type, values) => {
  await stock.create('exhibit', { jsonb_value: { theme: 'light' } })
  const exhibit = await Exhibit.find(1)
  exhibit.set(values)
  new FieldBinding(exhibit, 'jsonbValue').set('{ "theme": "dark", "days": ["mon"] }')
  expect(await exhibit.save({ params: { commit: 'Save & go' } })).toBe(true)
  const [{ jsonb_value, string_value }] = await stock.rows('exhibits')
  expect([JSON.parse(jsonb_value), string_value]).toEqual([{ theme: 'dark', days: ['mon'] }, `Save & go as ${type}`])
})
