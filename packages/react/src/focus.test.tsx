// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { field, hasMany, Model } from 'nestform'
import { useState } from 'react'
import { createPortal } from 'react-dom'
import { describe, expect, test, vi } from 'vitest'
import { Field, Rows, useNestedForm } from './index.js'
import { errorOf, Input, json, renderStrictly, tick, waitingServer } from './post-form.test.fixture.js'

const required = () => field.string({ required: true })
class Guest extends Model.define({ guestName: required() }) {}
class Booking extends Model.define(
  { name: required(), guests: hasMany(() => Guest), card: required() },
  { name: 'booking', url: '/bookings' },
) {}

const input = (label) => screen.getByLabelText(label)
const press = (text) => userEvent.click(screen.getByText(text))
const expectFocus = (find) => waitFor(() => expect(document.activeElement).toBe(find()))
const afterPatience = () => act(() => new Promise((resolve) => setTimeout(resolve, 300)))

function show(data, render, options = {}) {
  const { server, calls } = waitingServer()
  const booking = new (Booking.define({}, { server }))({ id: 1, name: 'N', card: 'C', guests: [], ...data })
  const seen = {}
  function Form() {
    const [step, setStep] = useState(0)
    const form = useNestedForm(booking, typeof options === 'function' ? options(setStep, seen) : options)
    seen.form = form
    return (
      <form {...form.formProps}>
        {render({ booking, form, step, setStep })}
        <button type="submit">Save</button>
      </form>
    )
  }
  renderStrictly(<Form />)
  return { booking, calls, seen }
}

describe('a wizard', () => {
  const STEPS = [['name', 'guests'], ['card']]
  const stepOf = ({ path }) => STEPS.findIndex((names) => names.some((name) => path.startsWith(name)))
  const wizard = ({ booking, form, step, setStep }) => (
    <>
      {step === 0 && <Input of={booking} name="name" />}
      {step === 0 && <Rows of={booking.guests}>{(guest) => <Input of={guest} name="guestName" />}</Rows>}
      {step === 1 && <Input of={booking} name="card" />}
      <button type="button" onClick={async () => (await form.validate(STEPS[step])) && setStep(step + 1)}>
        Next
      </button>
    </>
  )

  test('checks one step, rows included, and focuses its first error', async () => {
    const onInvalid = vi.fn()
    show({ card: null, guests: [{}] }, wizard, { onInvalid })
    await press('Next')
    await expectFocus(() => input('guestName'))
    expect(onInvalid.mock.calls.map(([errors]) => errors.map(({ path }) => path))).toEqual([['guests[0].guestName']])
    await userEvent.keyboard('G')
    await press('Next')
    expect(errorOf(input('card'))).toBeUndefined()
  })

  test('passes a step while a later one has errors', async () => {
    const { booking } = show({ card: null }, wizard)
    await act(() => booking.validate())
    await press('Next')
    expect(errorOf(input('card'))).toBe("can't be blank")
  })

  test('comes back to the step of a server error', async () => {
    const { calls } = show({ guests: [{ guestName: 'G' }] }, wizard, (setStep) => ({
      onInvalid: (errors) => setStep(Math.min(...errors.map(stepOf))),
    }))
    await press('Next')
    await press('Save')
    const errors = { card: ['is declined'], 'guests[0].guest_name': ['is barred'] }
    await act(async () => [calls[0].answer(json(errors, 422)), await tick()])
    await expectFocus(() => input('guestName'))
    expect(errorOf(input('guestName'))).toBe('is barred')
  })
})

describe('the first error gets the focus', () => {
  test('in a portal, and not in another form', async () => {
    const stranger = document.body.appendChild(document.createElement('input'))
    stranger.setAttribute('aria-invalid', 'true')
    show({ name: null }, ({ booking }) => createPortal(<Input of={booking} name="name" />, document.body), {
      names: false,
    })
    await press('Save')
    await expectFocus(() => input('name'))
    stranger.remove()
  })

  test('inside a wrapper that was given the props', async () => {
    show({ name: null }, ({ booking }) => (
      <Field of={booking} name="name">
        {({ inputProps: { value, onChange, id: _id, ...rest } }) => (
          <span {...rest}>
            <input aria-label="inner" value={value} onChange={onChange} />
          </span>
        )}
      </Field>
    ))
    await press('Save')
    await expectFocus(() => input('inner'))
  })

  test.each(['name', 'card'])('through focusRef, by the order on the page (%s first)', async (first) => {
    const picker = (booking, name) => (
      <Field of={booking} name={name}>
        {({ focusRef }) => <button type="button" aria-label="picker" ref={focusRef} />}
      </Field>
    )
    show({ name: null, card: null }, ({ booking }) => (
      <>
        {picker(booking, first)}
        <Input of={booking} name={first === 'name' ? 'card' : 'name'} />
      </>
    ))
    await press('Save')
    await expectFocus(() => input('picker'))
  })

  test.each([
    ['behind a modal dialog', { 'aria-hidden': true }, {}],
    ['disabled', {}, { disabled: true }],
  ])('or the next one, when what focusRef was given is %s', async (_, wrapperProps, buttonProps) => {
    show({ name: null, card: null }, ({ booking }) => (
      <>
        <div {...wrapperProps}>
          <Field of={booking} name="name">
            {({ focusRef }) => <button type="button" ref={focusRef} {...buttonProps} />}
          </Field>
        </div>
        <Input of={booking} name="card" />
      </>
    ))
    await press('Save')
    await expectFocus(() => input('card'))
  })

  test('through an element that passes it on, also to where it is already', async () => {
    show({ name: null, card: null }, ({ booking }) => (
      <>
        <input aria-label="month" />
        <Field of={booking} name="name">
          {({ focusRef }) => <input ref={focusRef} aria-hidden tabIndex={-1} onFocus={() => input('month').focus()} />}
        </Field>
        <Input of={booking} name="card" />
      </>
    ))
    await userEvent.type(input('month'), '{Enter}')
    await afterPatience()
    expect([errorOf(input('card')), document.activeElement]).toEqual(["can't be blank", input('month')])
  })

  test('through a handle that is no element', async () => {
    const handle = { focus: vi.fn() }
    show({ name: null }, ({ booking }) => (
      <Field of={booking} name="name">
        {({ focusRef }) => <i ref={(element) => focusRef(element && handle)} />}
      </Field>
    ))
    await press('Save')
    await waitFor(() => expect(handle.focus).toHaveBeenCalled())
  })

  test('in a row that mounts only after onInvalid, and no other error takes it meanwhile', async () => {
    const guests = [{}, {}]
    const window = ({ booking, step }) => <Input key={step} of={booking.guests.at(1 - step)} name="guestName" />
    const { booking } = show({ guests }, window, (setStep) => ({ onInvalid: () => setTimeout(() => setStep(1), 20) }))
    const onFocus = vi.fn()
    input('guestName').addEventListener('focus', onFocus)
    await press('Save')
    await expectFocus(() => input('guestName'))
    await userEvent.keyboard('G')
    expect([booking.guests.map((guest) => guest.guestName), onFocus.mock.calls]).toEqual([['G', null], []])
  })

  test('or the next one, when the first has no input', async () => {
    show({ name: null, card: null }, ({ booking }) => <Input of={booking} name="card" />, { onInvalid() {} })
    await press('Save')
    await expectFocus(() => input('card'))
  })

  test('unless onInvalid focuses another field', async () => {
    const both = ({ booking }) => ['name', 'card'].map((name) => <Input key={name} of={booking} name={name} />)
    show({ name: null }, both, (_, seen) => ({ onInvalid: () => seen.form.focus(seen.form.model, 'card') }))
    await press('Save')
    await afterPatience()
    expect(document.activeElement).toBe(input('card'))
  })
})

describe('form.focus', () => {
  test('reaches a row that is about to mount', async () => {
    show({}, ({ booking, form }) => (
      <>
        <Rows of={booking.guests}>{(guest) => <Input of={guest} name="guestName" />}</Rows>
        <button type="button" onClick={() => form.focus(booking.guests.build(), 'guestName')}>
          Add
        </button>
      </>
    ))
    await press('Add')
    await press('Add')
    await expectFocus(() => screen.getAllByLabelText('guestName')[1])
  })

  test('is forgotten once the person does something else', async () => {
    const { booking, seen } = show({}, ({ booking, step, setStep }) => (
      <>
        {step === 1 && <Input of={booking} name="card" />}
        <button type="button" onClick={() => setStep(1)}>
          Open
        </button>
      </>
    ))
    seen.form.focus(booking, 'card')
    await press('Open')
    await afterPatience()
    expect(document.activeElement).toBe(screen.getByText('Open'))
  })

  test('refuses a name that the model lacks', () => {
    const { booking, seen } = show({}, () => null)
    expect(() => seen.form.focus(booking, 'crad')).toThrow('has no field crad')
  })
})

describe('focusRef', () => {
  const wrapped = ({ booking }) => (
    <Field of={booking} name="name">
      {({ focusRef }) => (
        <div ref={focusRef}>
          <input aria-label="name" />
        </div>
      )}
    </Field>
  )

  test('on a wrapper focuses the input inside it', async () => {
    show({ name: null }, wrapped)
    await press('Save')
    await expectFocus(() => input('name'))
  })

  test("works for an element of another window, which is no instance of this one's classes", async () => {
    const frame = document.body.appendChild(document.createElement('iframe'))
    const { body } = frame.contentDocument
    show({ name: null }, (props) => createPortal(wrapped(props), body))
    await press('Save')
    await waitFor(() => expect(frame.contentDocument.activeElement).toBe(body.querySelector('input')))
  })
})
