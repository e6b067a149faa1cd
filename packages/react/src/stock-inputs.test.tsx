// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { field, hasMany, Model, restoreDraft, serializeDraft } from 'nestform'
import { describe, expect, test } from 'vitest'
import { Field } from './index.js'
import { Input, payload, renderStrictly } from './post-form.test.fixture.js'

class Guest extends Model.define({ name: field.string(), isChild: field.boolean() }) {}
class Signup extends Model.define(
  {
    terms: field.boolean({ validate: (terms) => !terms && 'must be accepted' }),
    photos: field.attachments(),
    guests: hasMany(() => Guest, { rejectIf: 'allBlank' }),
  },
  { name: 'signup' },
) {}

describe('an unticked checkbox', () => {
  test('in a new record is false, in validation and in the payload, and is no edit', async () => {
    const signup = new Signup()
    renderStrictly(<Input of={signup} name="terms" type="checkbox" />)
    expect([signup.terms, signup.isDirty]).toEqual([false, false])
    for (const changedOnly of [false, true]) expect(payload(signup, { changedOnly }).terms).toBe(false)
    await act(() => signup.validate())
    expect(signup.errors.get('terms')).toEqual(['must be accepted'])
  })

  test.each([
    ['inputProps', (terms) => terms.inputProps],
    ['focusRef', (terms) => ({ ref: terms.focusRef })],
  ])('is false once it appears, by %s', (_, propsOf) => {
    const signup = new Signup()
    const page = (isOpen) => (
      <Field of={signup} name="terms">
        {(terms) => isOpen && <input type="checkbox" {...propsOf(terms)} />}
      </Field>
    )
    const { rerender } = render(page(false))
    expect(signup.terms).toBeNull()
    rerender(page(true))
    expect(signup.terms).toBe(false)
  })

  test('is false again after an undo', async () => {
    const signup = new Signup()
    signup.saveState()
    renderStrictly(<Input of={signup} name="terms" type="checkbox" />)
    await userEvent.click(screen.getByLabelText('terms'))
    act(() => signup.undo())
    expect([signup.terms, signup.isDirty]).toEqual([false, false])
  })

  test('leaves a saved null alone', () => {
    const signup = new Signup({ id: 1, terms: null })
    renderStrictly(<Input of={signup} name="terms" type="checkbox" />)
    expect([signup.terms, signup.isDirty]).toEqual([null, false])
  })

  test('does not make a blank row worth saving', () => {
    const signup = new Signup({ id: 1, guests: [] })
    const guest = signup.guests.build()
    renderStrictly(<Input of={guest} name="isChild" type="checkbox" />)
    expect(payload(signup).guests_attributes).toEqual([])
    act(() => guest.set('name', 'Ann'))
    expect(payload(signup).guests_attributes).toEqual([{ name: 'Ann', is_child: false }])
  })

  test('is not what radio buttons are', () => {
    const signup = new Signup()
    renderStrictly(
      <Field of={signup} name="terms">
        {(terms) => <input type="radio" {...terms.optionProps(false)} />}
      </Field>,
    )
    expect(signup.terms).toBeNull()
  })

  test('can be shown for a read-only record', () => {
    const signup = new Signup()
    signup.markReadonly()
    renderStrictly(<Input of={signup} name="terms" type="checkbox" />)
    expect(screen.getByLabelText('terms').checked).toBe(false)
  })
})

describe('a required checkbox', () => {
  const Consent = Model.define({ name: field.string(), terms: field.boolean({ required: true }) })
  const show = (consent) => renderStrictly(<Input of={consent} name="terms" type="checkbox" />)

  test('is blank until it is touched', async () => {
    const consent = new Consent()
    show(consent)
    await act(() => consent.validate())
    expect([consent.terms, consent.errors.get('terms')]).toEqual([false, ["can't be blank"]])
    for (const terms of [true, false]) {
      await userEvent.click(screen.getByLabelText('terms'))
      expect([consent.terms, consent.isValid]).toEqual([terms, true])
    }
  })

  test('takes a false that the program gives', () => {
    const [given, assigned] = [new Consent({ terms: false }), new Consent()]
    for (const consent of [given, assigned]) show(consent)
    act(() => assigned.set('terms', false))
    expect([given.isValid, assigned.isValid, assigned.isDirty]).toEqual([true, true, false])
  })

  test('is blank once its condition holds', () => {
    const consent = new (Consent.define({ terms: field.boolean({ required: ({ name }) => !!name }) }))()
    show(consent)
    expect([consent.terms, consent.isValid]).toEqual([false, true])
    act(() => consent.set('name', 'Ann'))
    expect(consent.isValid).toBe(false)
  })

  test('is still blank when a draft is restored', () => {
    const [left, reopened] = [new Consent(), new Consent()]
    show(left)
    act(() => left.set('name', 'Ann'))
    restoreDraft(reopened, JSON.stringify(serializeDraft(left)))
    show(reopened)
    expect([reopened.name, reopened.isValid]).toEqual(['Ann', false])
  })
})

describe('a file input for attachments', () => {
  const [b, c] = ['b', 'c'].map((name) => new File([name], name))

  function show() {
    const signup = new Signup({ id: 1, photos: [{ signed_id: 'a--1', name: 'a' }] })
    renderStrictly(<Input of={signup} name="photos" type="file" />)
    return { names: () => signup.photos.map(({ name }) => name), signup, input: screen.getByLabelText('photos') }
  }

  test('adds each pick to the files that are there, and nothing when the picker is closed', () => {
    const { names, input } = show()
    for (const files of [[b], [c], []]) fireEvent.change(input, { target: { files } })
    expect([input.multiple, names()]).toEqual([true, ['a', 'b', 'c']])
  })

  test('takes a file again that was picked and then removed', async () => {
    const { names, signup, input } = show()
    await userEvent.upload(input, b)
    act(() => signup.set('photos', signup.photos.slice(0, 1)))
    await userEvent.upload(input, b)
    expect(names()).toEqual(['a', 'b'])
  })
})
