import { expect, test } from 'vitest'
import { Comment, payload } from '../blog.test.fixture.js'
import { defineType, field, hasMany, hasOne, Model, mongoid, rails } from '../index.js'

function use(shape) {
  class Order extends Model.define(shape) {}
  return new Order()
}

test.each([
  [() => use({ total: field.decimal }), 'Order.total is not a field or a relation. Declare it as field.string()'],
  [() => use({ total: 'string' }), 'Order.total is not a field or a relation'],
  [() => use({ lines: hasMany(Comment) }), 'Order.lines needs a function that returns a model class'],
  [() => use({ lines: hasMany(() => undefined) }), 'Order.lines needs a function that returns a model class'],
  [
    () => use({ lines: hasMany(() => Comment, { position: 'rank' }) }),
    'Order.lines has rank as its position, which Comment',
  ],
  [() => use({ lines: hasMany(() => Comment, { only: ['bdy'] }) }), 'Order.lines has bdy as its only'],
  [() => use({ lines: hasMany(() => Comment, { min: 2, max: 1 }) }), 'Order.lines has a min above its max'],
  [
    () => use({ lines: hasMany(() => Comment, { collection: Array }) }).lines,
    'Order.lines needs a subclass of Collection',
  ],
  [() => use({ item: hasOne(() => [Comment, class extends Comment {}]) }), 'Order.item cannot tell its classes apart'],
  [() => use({ paidOn: field.date(), paid_on: field.date() }), 'Order.paid_on and paidOn are both sent as paid_on'],
  [() => use({ total: field.decimal({ requird: true }) }), 'Order.total has no option requird'],
  [() => use({ total: field.decimal({ locale: 'de_DE' }) }), 'Order.total has de_DE as its locale'],
  [() => use({ lines: hasMany(() => Comment, { allow_destroy: true }) }), 'Order.lines has no option allow_destroy'],
  [
    () => Model.define({ errors: field.json() }, { name: 'order' }),
    "order cannot declare errors, which models use. Choose another name, with { wireName: 'errors' }",
  ],
  [() => Model.define({ constructor: field.string() }), 'cannot declare constructor'],
  [() => Model.define(undefined), 'needs a shape'],
  [() => Model.define({}, { server: rails }), 'needs server: rails(), called'],
  [() => rails({ errorIndex: 'screen' }), "errorIndex must be 'payload', 'changed' or 'association'"],
  [() => field.enum([]), 'field.enum needs its values'],
  [() => field.array(), 'field.array needs the type of its items'],
  [() => defineType({}), 'defineType needs a cast function'],
])('a wrong declaration names its place and the fix: %#', (declare, message) => {
  expect(declare).toThrow(message)
})

test('common column names stay free', () => {
  const names = ['key', 'name', 'type', 'url', 'parent', 'owner', 'path', 'status', 'position', 'base', 'length']
  const data = { id: 1, ...Object.fromEntries(names.map((name) => [name, name])) }
  expect(payload(new (Model.define(Object.fromEntries(names.map((name) => [name, field.string()]))))(data))).toEqual(
    data,
  )
})

test('a subclass adds to the shape and the options of its parent, and leaves the parent alone', () => {
  class Document extends Model.define({ title: field.string() }, { server: mongoid(), name: 'document' }) {}
  class Letter extends Document.define({ to: field.string() }) {}
  const data = { _id: 'a', title: 'Hi', to: 'Ann' }
  expect(payload(new Letter(data), { root: true })).toEqual({ document: data })
  expect(payload(new Document(data))).toEqual({ _id: 'a', title: 'Hi' })
  expect(new Letter(data)).toBeInstanceOf(Document)
})
