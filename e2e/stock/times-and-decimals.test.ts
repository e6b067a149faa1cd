import { field, Model } from 'nestform'
import { expect, it } from 'vitest'
import { connect } from './connect.ts'

const { stock, server } = connect(() => ({ invoice: Invoice }))

// The app is in New York, and Alba renders it.
class Invoice extends Model.define(
  {
    total: field.decimal({ scale: 2 }),
    dueAt: field.datetime({ timeZone: 'Asia/Tokyo' }),
    remindAt: field.time(),
  },
  { name: 'invoice', url: '/invoices', server },
) {}

it.each([
  { typed: '09:30', shown: '09:30', stored: '14:30:00' },
  { typed: '23:30:15', shown: '23:30:15', stored: '04:30:15' },
  { typed: '2pm', shown: '14:00', stored: '19:00:00' },
])('reads the time $typed back as $shown', async ({ typed, shown, stored }) => {
  const invoice = new Invoice()
  invoice.set('remindAt', typed)
  expect(await invoice.save()).toBe(true)
  expect(await stock.column('invoices', 'remind_at')).toEqual([stored])
  expect((await Invoice.find(1)).remindAt).toBe(shown)
})

it("takes a datetime in the field's zone, which is neither the app's nor this machine's", async () => {
  const invoice = new Invoice()
  invoice.set('dueAt', '2026-03-04T09:30')
  expect(await invoice.save()).toBe(true)
  expect(await stock.column('invoices', 'due_at')).toEqual(['2026-03-04 00:30:00'])
  expect((await Invoice.find(1)).dueAt).toEqual(new Date('2026-03-04T00:30:00Z'))
})

it('refuses a decimal that the column would round', async () => {
  const invoice = new Invoice()
  invoice.set('total', '1.005')
  expect(await invoice.save()).toBe(false)
  expect(invoice.errors.get('total')).toHaveLength(1)
  invoice.set('total', '1.05')
  expect(await invoice.save()).toBe(true)
  expect(await stock.column('invoices', 'total')).toEqual(['1.05'])
})
