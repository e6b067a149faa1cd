/** @jest-environment jsdom */
const { fireEvent, render, screen, waitFor } = require('@testing-library/react')
const { Form } = require('nestform/ui')
const { createElement: h } = require('react')
const { order } = require('../src/order.cjs')

// jsdom has none, and combobox-nav calls it.
Element.prototype.scrollIntoView = () => {}

test('picks a link by keyboard and moves a row', async () => {
  const errors = jest.spyOn(console, 'error')
  const model = new order.Order(order.data)
  const { container } = render(h(Form, { of: model }))
  await waitFor(() => expect(container.querySelector('[data-drop-target-for-element]')).not.toBeNull())

  const customer = screen.getByRole('combobox')
  fireEvent.click(customer)
  const option = await screen.findByText('Grace')
  // combobox-nav passes over an option with no size, and in jsdom nothing has one.
  Object.defineProperty(option, 'offsetWidth', { value: 100 })
  fireEvent.keyDown(customer, { key: 'ArrowDown' })
  fireEvent.keyDown(customer, { key: 'Enter' })
  await screen.findByDisplayValue('Grace')

  fireEvent.keyDown(screen.getByLabelText('Move line 1'), { key: 'ArrowDown' })
  expect(model.lines.map(({ item }) => item)).toEqual(['Tea', 'Soap'])
  expect(errors).not.toHaveBeenCalled()
})
