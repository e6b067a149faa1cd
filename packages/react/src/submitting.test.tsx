// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react'
import { field, hasMany, Model, rails } from 'nestform'
import * as React from 'react'
import * as ReactDOM from 'react-dom'
import { describe, expect, test, vi } from 'vitest'
import { useNestedForm } from './index.js'
import { errorOf, Input, renderStrictly } from './post-form.test.fixture.js'

/** A form whose requests wait until the test answers them. `propsOf` gives the `<form>` more props. */
function open({ buttons, propsOf = () => {}, validate, ...options } = {}) {
  const requests = []
  const fetch = (_, { body }) =>
    new Promise((resolve) => {
      const { post, ...params } = JSON.parse(body)
      const answer = (json = { id: 1, ...post }, status = 200) =>
        act(async () => resolve(new Response(JSON.stringify(json), { status })))
      requests.push({ post, params, answer })
    })
  class Note extends Model.define({ state: field.string() }) {}
  class Post extends Model.define(
    {
      title: field.string({ required: true, validate }),
      status: field.enum(['draft', 'published']),
      pinned: field.boolean(),
      notes: hasMany(() => Note),
    },
    { name: 'post', url: '/posts', server: rails({ fetch }) },
  ) {}
  const post = new Post({ id: 1, title: 'Hello', status: 'draft', pinned: false, notes: [{ id: 2, state: 'open' }] })
  const seen = { post, requests }
  function Form() {
    seen.form = useNestedForm(post, options)
    return (
      <form {...seen.form.formProps} {...propsOf(seen.form)}>
        <Input of={post} name="title" />
        <Input of={post} name="pinned" type="checkbox" />
        <button type="submit">Save</button>
        <button type="reset">Reset</button>
        {buttons?.(post)}
      </form>
    )
  }
  renderStrictly(<Form />)
  return seen
}

const title = () => screen.getByLabelText('title')
const type = (value) => fireEvent.change(title(), { target: { value } })
const press = (text) => act(async () => void fireEvent.click(screen.getByText(text)))
const submitButton = (text, props) => (
  <button key={text} type="submit" {...props}>
    {text}
  </button>
)

describe("a submit button's name and value", () => {
  const buttons = () => [
    submitButton('Publish', { name: 'post[status]', value: 'published' }),
    submitButton('Next', { name: 'commit', value: 'next' }),
    submitButton('Notify', { name: 'post[notify][]', value: 'all' }),
  ]

  test('are assigned to the member of that name, and saved', async () => {
    const { post, requests } = open({ buttons })
    await press('Publish')
    expect(requests.map(({ post, params }) => [post.status, params])).toEqual([['published', {}]])
    await requests[0].answer()
    await press('Save')
    expect([post.status, requests[1].post.status]).toEqual(['published', 'published'])
  })

  test('stay when Save is pressed while they are on their way', async () => {
    const { requests } = open({ buttons })
    await press('Publish')
    type('More')
    await press('Save')
    await requests[0].answer()
    expect(requests.map(({ post }) => post.status)).toEqual(['published', 'published'])
  })

  test('are not taken back once the person has chosen the same by hand', async () => {
    const { post, requests } = open({ buttons })
    type('')
    await press('Publish')
    await press('Reset')
    act(() => post.set('status', 'published'))
    await press('Save')
    expect(requests.map(({ post }) => post.status)).toEqual(['published'])
  })

  test('are refused if they lie in a row and are none of its fields', async () => {
    const name = 'post[notes_attributes][0][_destroy]'
    const seen = open({ buttons: () => submitButton('Remove', { name, value: '1' }) })
    await press('Remove')
    expect([seen.requests, seen.form.submitError.message]).toEqual([[], expect.stringContaining('names no field')])
  })

  test("may be a row's", async () => {
    const Close = ({ note }) => (
      <Input of={note} name="state" as="button" type="submit" value="closed">
        Close
      </Input>
    )
    const { requests } = open({ buttons: (post) => <Close note={post.notes.at(0)} /> })
    await press('Close')
    expect(requests[0].post.notes_attributes).toEqual([{ id: 2, state: 'closed' }])
  })

  test('are taken back when the save fails and another button is pressed', async () => {
    const { requests } = open({ buttons })
    await press('Publish')
    await requests[0].answer({ title: ['is too short to publish'] }, 422)
    await press('Save')
    expect(requests[1].post.status).toBe('draft')
  })

  test('go as a parameter under any other name, for that submit alone', async () => {
    const { requests, form } = open({ buttons })
    for (const [index, text] of ['Next', 'Notify'].entries()) {
      await press(text)
      await requests[index].answer()
    }
    await act(async () => void form.submit())
    expect(requests.map(({ post, params }) => [post.title, post.notify, params])).toEqual([
      ['Hello', undefined, { commit: 'next' }],
      ['Hello', ['all'], {}],
      ['Hello', undefined, {}],
    ])
  })

  test("are in the payload of the app's own onSubmit", async () => {
    const bodies = []
    const onSubmit = ({ payload, toFormData }) => {
      bodies.push(payload.commit, toFormData().get('commit'))
      return { id: 1 }
    }
    open({ buttons, onSubmit })
    await press('Next')
    expect(bodies).toEqual(['next', 'next'])
  })

  test('make a second press a submit of its own, unless it is the same button', async () => {
    const { requests } = open({ buttons })
    for (const text of ['Save', 'Save', 'Next', 'Next']) await press(text)
    await requests[0].answer()
    await requests[1].answer()
    expect(requests.map(({ params }) => params)).toEqual([{}, { commit: 'next' }])
  })
})

test.each([{ formAction: '/posts/preview' }, { formMethod: 'dialog' }])(
  'a button with %j is left to the browser',
  async (props) => {
    const { requests } = open({ buttons: () => submitButton('Other', props) })
    let isLeft
    const stop = (event) => {
      isLeft = !event.defaultPrevented
      event.preventDefault()
    }
    document.addEventListener('submit', stop, { once: true })
    await press('Other')
    expect([isLeft, requests]).toEqual([true, []])
  },
)

// React 18 has no form actions.
describe.runIf('useActionState' in React)("React's form actions", () => {
  const Status = () => <output>{String(ReactDOM.useFormStatus().pending)}</output>
  function useAction({ submit }) {
    const [isSaved, action] = React.useActionState(() => submit(), undefined)
    return { action, 'data-saved': isSaved }
  }
  const state = () => [screen.getByRole('status').textContent, document.forms[0].dataset.saved]

  test.each([
    ['formProps', useAction],
    ['formProps less onSubmit', (form) => ({ ...useAction(form), onSubmit: undefined })],
  ])('run with %s, and the reset that follows them keeps the edits and the errors', async (_, propsOf) => {
    const buttons = () => [
      <Status key="status" />,
      submitButton('Publish', { name: 'post[status]', value: 'published' }),
    ]
    const { post, requests } = open({ propsOf, buttons })
    type('Edited')
    fireEvent.click(screen.getByLabelText('pinned'))
    await press('Save')
    expect(state()).toEqual(['true', undefined])
    await requests[0].answer({ title: ['is taken'] }, 422)
    expect([...state(), title().value, errorOf(title())]).toEqual(['false', 'false', 'Edited', 'is taken'])
    expect(screen.getByLabelText('pinned').checked).toBe(true)

    await press('Publish')
    type('Typed meanwhile')
    await requests[1].answer()
    expect([...state(), post.status, title().value]).toEqual(['false', 'true', 'published', 'Typed meanwhile'])
    await act(async () => document.forms[0].reset())
    expect([title().value, requests.length]).toEqual(['Edited', 2])
  })

  test('send nothing for presses that were queued before a reset, and do for one after it', async () => {
    const buttons = () => submitButton('Publish', { name: 'post[status]', value: 'published' })
    const { post, requests } = open({ propsOf: useAction, buttons })
    type('First')
    for (const text of ['Save', 'Publish', 'Publish', 'Reset']) await press(text)
    await requests[0].answer()
    expect([requests.length, post.status]).toEqual([1, 'draft'])
    await press('Publish')
    await requests[1].answer()
    expect(post.status).toBe('published')
  })

  test("run a button's own, which saves nothing, and let the person reset meanwhile", async () => {
    let end
    const preview = vi.fn(() => new Promise((resolve) => (end = resolve)))
    const { requests } = open({ buttons: () => submitButton('Preview', { formAction: preview }) })
    type('Edited')
    await press('Preview')
    expect([preview.mock.calls[0][0].get('post[title]'), requests]).toEqual(['Edited', []])
    await press('Reset')
    expect(title().value).toBe('Hello')
    type('Again')
    await act(async () => end())
    expect(title().value).toBe('Again')
  })
})

describe('a reset calls off a submit that waits', () => {
  test('for a slow rule, and shows no error on the form that was reset', async () => {
    const answers = []
    const onSaved = vi.fn()
    const seen = open({ validate: () => new Promise((resolve) => answers.push(resolve)), onSaved })
    type('Edited')
    const [result] = await act(async () => [seen.form.submit()])
    await press('Reset')
    await act(async () => answers.map((answer) => answer('is taken')))
    expect([await result, seen.form.errors, seen.requests, seen.form.submitError]).toEqual([false, [], [], undefined])
    expect(onSaved).not.toHaveBeenCalled()
  })

  test('for the save before it, and not one that comes after the reset', async () => {
    const { requests } = open()
    for (const text of ['First', 'Second']) {
      type(text)
      await press('Save')
    }
    await press('Reset')
    type('Third')
    await press('Save')
    await requests[0].answer()
    await requests[1].answer()
    expect(requests.map(({ post }) => post.title)).toEqual(['First', 'Third'])
  })

  test("in the app's own onSubmit, before that has read the payload", async () => {
    let giveToken
    const send = vi.fn()
    async function onSubmit(outgoing) {
      await new Promise((resolve) => (giveToken = resolve))
      return send(outgoing.payload)
    }
    const seen = open({ onSubmit })
    type('Edited')
    await press('Save')
    await press('Reset')
    await act(async () => giveToken())
    const { isSubmitting, submitError, isDirty } = seen.form
    expect([send.mock.calls, isSubmitting, submitError, isDirty]).toEqual([[], false, undefined, false])
  })
})
