/** @jest-environment jsdom */
const { fireEvent, render, screen } = require('@testing-library/react')
const { Field, useNestedForm } = require('nestform/react')
const { createElement: h } = require('react')
const { Comment } = require('../src/comment.cjs')

function CommentForm({ send }) {
  const { model, formProps } = useNestedForm(Comment, { onSubmit: send })
  return h(
    'form',
    formProps,
    h(Field, { of: model, name: 'body' }, (body) => h('p', null, h('input', body.inputProps), body.error)),
    h('button', { type: 'submit' }, 'Save'),
  )
}

test('validates and saves a form', async () => {
  const send = jest.fn()
  render(h(CommentForm, { send }))
  fireEvent.click(screen.getByText('Save'))
  await screen.findByText("can't be blank")

  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'First' } })
  fireEvent.blur(screen.getByRole('textbox'))
  send.mockResolvedValue({ id: 1, body: 'First, as stored' })
  fireEvent.click(screen.getByText('Save'))
  await screen.findByDisplayValue('First, as stored')
  expect(send.mock.calls.map(([{ payload }]) => payload)).toEqual([{ body: 'First' }])
})
