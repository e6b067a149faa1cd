import { field, hasMany, Model } from 'nestform'

export const SIZES = ['small', 'medium', 'large'] as const
export const CARRIERS = ['post', 'courier'] as const
export const TOPPINGS = ['seeds', 'oats', 'salt'] as const

class Line extends Model.define({ item: field.string({ required: true }) }) {}

export class Order extends Model.define(
  {
    // Declared first and shown last, so that the order of the document differs from that of the model.
    lines: hasMany(() => Line),
    customer: field.string({ required: true }),
    notes: field.string(),
    weight: field.float(),
    price: field.decimal(),
    quantity: field.integer(),
    gift: field.boolean(),
    size: field.enum(SIZES),
    wrapping: field.enum(['paper', 'cloth']),
    carrier: field.enum(CARRIERS),
    toppings: field.array(field.enum(TOPPINGS)),
    dueOn: field.date(),
    paidOn: field.date(),
    pickupAt: field.datetime(),
    receipt: field.file(),
    photos: field.array(field.file()),
  },
  { name: 'order', url: '/orders' },
) {}

export const data = {
  id: 1,
  customer: 'Ann Okafor',
  notes: 'Ring twice',
  weight: null,
  price: null,
  quantity: 2,
  gift: false,
  size: 'medium',
  wrapping: 'paper',
  carrier: 'post',
  toppings: ['oats'],
  due_on: '2026-03-04',
  paid_on: null,
  pickup_at: '2026-03-04T15:30:00.000Z',
  lines: [
    { id: 1, item: 'Rye' },
    { id: 2, item: 'Spelt' },
  ],
}
