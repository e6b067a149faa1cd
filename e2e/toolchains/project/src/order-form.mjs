import { Form, Input, Repeater } from 'nestform/ui'
import { Fragment, createElement as h } from 'react'
import { order } from './order.cjs'

export function OrderForm() {
  return h(Form, { of: order.Order, data: order.data, draft: true }, (of) =>
    h(Fragment, null, h(Input, { of, name: 'customer' }), h(Repeater, { of, name: 'lines', layout: 'table' })),
  )
}
