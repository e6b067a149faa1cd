import { belongsTo, field, hasMany, hasOne, Model } from '../../index.js'
import { nodeOf } from '../../tree/node.js'
import { writePayload } from '../../wire/payload.js'
import { readServerData } from '../../wire/server-data.js'
import { attemptOf } from '../outbox/attempt.js'

class Named extends Model.define({ name: field.string() }) {}
class Note extends Model.define({ text: field.string() }) {}
class Line extends Model.define({
  text: field.string(),
  unit: field.string({ default: 'piece' }),
  isGift: field.boolean(),
  position: field.integer(),
  item: belongsTo(() => Named),
  notes: hasMany(() => Note),
}) {}
export class Order extends Model.define({
  title: field.string(),
  isPaid: field.boolean(),
  pin: field.string({ writeOnly: true }),
  scan: field.file(),
  buyer: belongsTo(() => Named),
  tags: hasMany(() => Named, { ids: 'tag_ids' }),
  lines: hasMany(() => Line, { position: 'position' }),
  memo: hasOne(() => Note),
  stops: hasMany(() => Named, { inline: true }),
}) {}

export const line = (id, text, more = {}) => ({ id, text, position: id, ...more })
export const [A, B] = [line(1, 'A'), line(2, 'B')]
export const stops = (...names) => names.map((name) => ({ name }))
export const STORED = {
  id: 1,
  title: 'Old',
  is_paid: null,
  scan: null,
  buyer: { id: 7 },
  tags: [{ id: 1 }],
  lines: [A, B],
  memo: { id: 5, text: 'Memo' },
  stops: stops('Oslo', 'Bergen'),
}

/** Sends the stored order with an edit, and gets it back with some keys replaced. */
export function sentAndGot(edit, got, data = STORED) {
  const order = new Order(data)
  edit(order)
  const node = nodeOf(order)
  const attempt = attemptOf(writePayload(node, {}).root)
  return { order, attempt, sent: attempt.sent, theirs: readServerData(node, { ...STORED, ...got }) }
}

export const set = (values) => (order) => order.set(values)
export const add =
  (...rows) =>
  (order) =>
    rows.map((row) => order.lines.build(row))
export const idsOf = ({ ids }) => [...ids].flatMap(([row, id]) => (id ? `${row.model.get('text')} ${id}` : [])).sort()
