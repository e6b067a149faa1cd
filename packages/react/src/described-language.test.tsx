// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react'
import { field, Model } from 'nestform'
import { expect, test } from 'vitest'
import { useDescription, useNestedForm } from './index.js'
import { errorOf, Input, renderStrictly } from './post-form.test.fixture.js'

class Offer extends Model.define({ price: field.decimal({ required: true }) }, { name: 'offer' }) {}

const described = (locale, label, blank) => ({
  locale,
  label: 'Offer',
  messages: { blank },
  forms: [{ price: { label } }],
})
const ENGLISH = described('en', 'Cost', 'is missing')
const GERMAN = described('de', 'Preis', 'fehlt')

function OfferForm({ data, seen = {} }) {
  const { model: offer } = useNestedForm(Offer, { data })
  seen.offer = offer
  return <Input of={offer} name="price" label={useDescription(offer, 'price').label} />
}

function enter(value) {
  fireEvent.change(screen.getByRole('textbox'), { target: { value } })
  fireEvent.blur(screen.getByRole('textbox'))
}

test.each([1, undefined])('a typed number keeps its value in another language (id: %s)', (id) => {
  const seen = {}
  const { rerender } = renderStrictly(<OfferForm data={{ id, price: '2', _form: ENGLISH }} seen={seen} />)
  enter('1.125')
  rerender(<OfferForm data={{ id, price: '2', _form: GERMAN }} seen={seen} />)
  expect([screen.getByLabelText('Preis').value, seen.offer.price]).toEqual(['1,125', '1.125'])
})

test("an error of the client's that is on screen changes its language with the label", () => {
  const { rerender } = renderStrictly(<OfferForm data={{ id: 1, price: '2', _form: ENGLISH }} />)
  enter('')
  expect(errorOf(screen.getByLabelText('Cost'))).toBe('is missing')
  rerender(<OfferForm data={{ id: 1, price: '2', _form: GERMAN }} />)
  expect(errorOf(screen.getByLabelText('Preis'))).toBe('fehlt')
})

test('a New page that has created its record keeps it, and changes its language', async () => {
  const seen = {}
  const { rerender } = renderStrictly(<OfferForm data={{ _form: ENGLISH }} seen={seen} />)
  enter('2')
  await act(() => seen.offer.save({ send: () => ({ id: 1, price: '2', _form: ENGLISH }) }))
  rerender(<OfferForm data={{ _form: GERMAN }} seen={seen} />)
  expect([seen.offer.id, document.querySelector('label').textContent]).toEqual([1, 'Preis'])
})
