import { field, hasMany, Model } from 'nestform'
import { expect, it } from 'vitest'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ account: Account }))

class Question extends Model.define({ text: field.string(), weight: field.integer({ readonly: true }) }) {}
class Account extends Model.define(
  { grid: hasMany(() => Question, { inline: true }) },
  { name: 'account', url: '/accounts', server },
) {}

it('stores a list of objects in a JSON column, with the ids and read-only keys as they were', async () => {
  await stock.sql(`INSERT INTO accounts (password_digest, grid, created_at, updated_at)
    VALUES ('digest', '[{"id": "q1", "text": "Why?", "weight": "5"}]', now(), now())`)
  const account = await Account.find(1)
  account.grid.build({ text: 'How?' })
  expect(await account.save()).toBe(true)
  const [grid] = await stock.column('accounts', 'grid')
  expect(JSON.parse(grid)).toEqual([{ id: 'q1', text: 'Why?', weight: '5' }, { text: 'How?' }])
})
