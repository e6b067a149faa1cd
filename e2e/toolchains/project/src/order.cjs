// It has a searched link and an ordered list, for which `nestform/ui` loads more code. Jest requires it too.
const { belongsTo, field, hasMany, Model } = require('nestform')

const search = async () => [
  { value: 1, label: 'Ada' },
  { value: 2, label: 'Grace' },
]

class Customer extends Model.define({ name: field.string() }) {}
class Line extends Model.define({ item: field.string(), quantity: field.integer(), position: field.integer() }) {}
class Order extends Model.define(
  { customer: belongsTo(() => Customer, { choices: search }), lines: hasMany(() => Line, { position: 'position' }) },
  { name: 'order', url: '/orders' },
) {}

const lines = [
  { id: 1, item: 'Soap', quantity: 1, position: 1 },
  { id: 2, item: 'Tea', quantity: 2, position: 2 },
]

exports.order = { Order, data: { id: 1, lines } }
