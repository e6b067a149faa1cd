import { expect, test } from 'vitest'
import { field, hasMany, hasOne, Model, permitList, prettyApi, rails } from '../index.js'

const Line = Model.define({ name: field.string() }, { idAttribute: 'uuid' })
const plain = { ...rails(), rootKey: false, nestedSuffix: '' }

test.each([
  ['Rails', 'id', rails()],
  ['Rails with no root key', 'id', { ...rails(), rootKey: false }],
  ['Rails in camel case', 'id', { ...rails(), nestedSuffix: 'Attributes' }],
  ['pretty-api', 'id', prettyApi()],
  ['another server', 'uuid', plain],
  ['another server that deletes what is left out', 'uuid', { ...plain, removedRows: 'omitted' }],
  ["rowKey: 'server'", 'id', { ...plain, rowKey: 'server' }],
  ["rowKey: 'class'", 'uuid', { ...rails(), rowKey: 'class' }],
])('%s gets the id of a row as %s', (_, key, server) => {
  const Order = Model.define({ lines: hasMany(() => Line), note: hasOne(() => Line) }, { server })
  const order = new Order({ id: 1, lines: [{ uuid: 'a', name: 'A' }], note: { uuid: 'b' } })
  order.note = null
  const json = order.toJSON({ nested: true })
  expect(json[`lines${server.nestedSuffix}`]).toEqual([{ [key]: 'a', name: 'A' }])
  expect(json[`note${server.nestedSuffix}`]).toEqual(
    server.removedRows === 'omitted' ? { [key]: null } : { [key]: 'b', _destroy: true },
  )
  expect(permitList(Order)).toContain(`[:${key}, :name`)
})
