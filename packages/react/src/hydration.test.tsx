// @vitest-environment jsdom
import { act } from '@testing-library/react'
import { field, Model } from 'nestform'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test } from 'vitest'
import { Field, useNestedForm } from './index.js'
import { Input } from './post-form.test.fixture.js'

class Profile extends Model.define(
  {
    email: field.string(),
    bio: field.string(),
    age: field.integer(),
    volume: field.integer(),
    isPublic: field.boolean(),
    plan: field.enum(['free', 'paid']),
    size: field.enum(['s', 'm']),
    days: field.array(field.string()),
  },
  { name: 'profile' },
) {}

const data = { id: 1, email: ' a@example.test ', bio: 'Old', age: 3, is_public: true, size: 's', days: ['mon'] }
const options = (...values) => values.map((value) => <option key={value}>{value}</option>)
const group = (profile, name, type, values) => (
  <Field of={profile} name={name}>
    {({ optionProps }) => values.map((value) => <input key={value} type={type} {...optionProps(value)} />)}
  </Field>
)

function Form({ profile, names }) {
  const { formProps } = useNestedForm(profile, { names })
  return (
    <form {...formProps}>
      <Input of={profile} name="email" type="email" />
      <Input of={profile} name="bio" as="textarea" />
      <Input of={profile} name="age" type="number" id="own-id" />
      <Input of={profile} name="volume" type="range" />
      <Input of={profile} name="isPublic" type="checkbox" />
      <Input of={profile} name="plan" as="select">
        {options('free', 'paid')}
      </Input>
      <Input of={profile} name="plan" as="select" size={4}>
        {options('free', 'paid')}
      </Input>
      {group(profile, 'size', 'radio', ['s', 'm'])}
      {group(profile, 'days', 'checkbox', ['mon', 'tue'])}
    </form>
  )
}

let root
afterEach(() => {
  act(() => root.unmount())
  document.body.replaceChildren()
})

async function hydrate(page, meanwhile) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page(() => new Profile(data)))
  await null
  meanwhile((selector) => container.querySelector(selector))
  const profiles = []
  const element = page(() => profiles[profiles.push(new Profile(data)) - 1])
  await act(async () => {
    root = hydrateRoot(container, element)
  })
  return profiles
}

test.each([true, false])('what was put in before hydration is in the model (names: %s)', async (names) => {
  const [profile] = await hydrate(
    (make) => <Form profile={make()} names={names} />,
    (find) => {
      find('[type=email]').value = 'b@example.test'
      find('textarea').value = 'New'
      find('[type=number]').value = '40'
      find('[type=checkbox]').checked = false
      find('select').value = 'paid'
      find('[value=m]').checked = true
      find('[value=mon]').checked = false
      find('[value=tue]').checked = true
    },
  )
  const values = Object.entries(profile.changes).map(([name, [, value]]) => [name, value])
  expect(Object.fromEntries(values)).toEqual({
    email: 'b@example.test',
    bio: 'New',
    age: 40,
    isPublic: false,
    plan: 'paid',
    size: 'm',
    days: ['tue'],
  })
  expect(document.querySelector('textarea').value).toBe('New')
})

test('what the browser shows for an untouched value is no edit', async () => {
  const [profile] = await hydrate(
    (make) => <Form profile={make()} />,
    () => {},
  )
  expect(profile.changes).toEqual({})
})

test('of two forms with the same names, only the one typed in changes', async () => {
  const profiles = await hydrate(
    (make) => [1, 2].map((key) => <Form key={key} profile={make()} />),
    (find) => {
      find('textarea').value = 'New'
      find('[value=m]').checked = true
    },
  )
  expect(profiles.map(({ bio, size }) => `${bio} ${size}`)).toEqual(['New m', 'Old s'])
})

test.each([
  ['an id and a name of its own', (email) => ({ ...email.inputProps, id: 'mail', name: 'mail' })],
  ['only focusRef', (email) => ({ ref: email.focusRef, value: email.text, onChange: () => {} })],
])('what was put into an input with %s is in the model', async (_, propsOf) => {
  const [profile] = await hydrate(
    (make) => (
      <Field of={make()} name="email">
        {(email) => <input {...propsOf(email)} />}
      </Field>
    ),
    (find) => {
      find('input').value = 'b@example.test'
    },
  )
  expect(profile.email).toBe('b@example.test')
})

test('focusRef on a wrapper finds the input of a text, and takes no search box for a value', async () => {
  const wrapped = (profile, name) => (
    <Field of={profile} name={name}>
      {({ focusRef, text }) => (
        <div ref={focusRef}>
          <input className={name} value={text} onChange={() => {}} />
        </div>
      )}
    </Field>
  )
  const [profile] = await hydrate(
    (make) => {
      const made = make()
      return [wrapped(made, 'bio'), wrapped(made, 'plan')].map((each) => <div key={each.props.name}>{each}</div>)
    },
    (find) => {
      find('.bio').value = 'New'
      find('.plan').value = 'pa'
    },
  )
  expect(profile.changes).toEqual({ bio: ['Old', 'New'] })
})
