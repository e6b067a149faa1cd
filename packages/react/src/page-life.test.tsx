// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react'
import { observable, runInAction } from 'mobx'
import { observer } from 'mobx-react-lite'
import { field, hasMany, Model, rails } from 'nestform'
import * as React from 'react'
import { describe, expect, test, vi } from 'vitest'
import { Rows, useHistory, useLeaveGuard, useNestedForm } from './index.js'
import { errorOf, Input, observersOf, renderStrictly } from './post-form.test.fixture.js'

const answers = []
const server = rails({ fetch: () => new Promise((resolve, reject) => answers.push({ resolve, reject })) })
const answer = (json, status = 200) => act(async () => answers.pop().resolve(new Response(json, { status })))

class Note extends Model.define({ body: field.string() }, { name: 'note', url: '/notes', server }) {}
class Post extends Model.define(
  { title: field.string(), notes: hasMany(() => Note) },
  { name: 'post', url: '/posts', server },
) {}

const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } })
const browserAsks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

// React 18 has no <Activity>.
test.runIf('Activity' in React)('a hidden form keeps its history and its guard, until it unmounts', () => {
  const post = new Post({ id: 1, title: 'Hello' })
  let history
  function Form() {
    history = useHistory(post)
    useLeaveGuard(post)
    return <Input of={post} name="title" />
  }
  const page = (mode) => (
    <React.Activity mode={mode}>
      <Form />
    </React.Activity>
  )
  const { rerender, unmount } = renderStrictly(page('visible'))
  type('title', 'Edited')
  rerender(page('hidden'))
  expect(browserAsks()).toBe(true)
  act(() => post.notes.build())
  rerender(page('visible'))
  act(() => history.undo())
  expect([post.title, post.notes.length, history.canUndo]).toEqual(['Edited', 0, true])
  rerender(page('hidden'))
  unmount()
  expect([browserAsks(), observersOf(post)]).toEqual([false, 0])
})

describe('the leave guard', () => {
  function guard(model) {
    let mayLeave
    const Guard = () => {
      mayLeave = useLeaveGuard(model)
      return null
    }
    renderStrictly(<Guard />)
    vi.spyOn(window, 'confirm').mockReturnValue(false)
    return () => [browserAsks(), !mayLeave()]
  }
  const data = () => ({ id: 1, title: 'Hello', notes: [{ id: 2, body: 'Hi' }] })

  test.each([
    ['the record', (post) => post, (post) => post],
    ['a row', (post) => post.notes.at(0), (post) => post.notes.at(0)],
    ["a row's parent", (post) => post.notes.at(0), (post) => post],
  ])('lets go once %s is destroyed, and not while that may fail', async (_, guarded, destroyed) => {
    const post = new Post(data())
    const asks = guard(guarded(post))
    act(() => post.notes.at(0).set('body', 'Edited'))
    await act(async () => void destroyed(post).destroy())
    expect(asks()).toEqual([true, true])
    await answer(null, 204)
    expect(asks()).toEqual([false, false])
  })

  test('asks while an edit that was taken back is on its way, and after its answer is lost', async () => {
    const post = new Post(data())
    const asks = guard(post)
    await act(async () => {
      post.title = 'Edited'
      post.save().catch(() => {})
      post.title = 'Hello'
    })
    expect(asks()).toEqual([true, true])
    await act(async () => answers.pop().reject(new TypeError('Failed to fetch')))
    expect(asks()).toEqual([true, true])
  })

  test("asks in the record's language", () => {
    const post = new Post(data())
    post.title = 'Edited'
    const asks = guard(post)
    act(() => post.merge({ _form: { locale: 'de', forms: [{}], messages: { ui_leave: 'Verlassen?' } } }))
    asks()
    expect(confirm.mock.calls).toEqual([['Verlassen?']])
  })
})

describe('the messages on screen', () => {
  test('do not keep an observer rendering', () => {
    const line = new (Model.define({ count: field.integer() }))()
    let renders = 0
    const Form = observer(() => {
      useNestedForm(line)
      return <Input of={line} name="count" title={++renders < 50 ? line.errors.all.length : ''} />
    })
    const { rerender } = renderStrictly(<Form />)
    type('count', 'abc')
    fireEvent.blur(screen.getByLabelText('count'))
    rerender(<Form again />)
    expect(renders).toBeLessThan(20)
  })

  function open(language) {
    const rule = vi.fn(() => `odd in ${language.now}`)
    class Line extends Model.define({ name: field.string({ required: true }) }) {}
    class Order extends Model.define(
      { count: field.integer(), code: field.string({ validate: rule }), lines: hasMany(() => Line) },
      { messages: { blank: () => `blank in ${language.now}`, not_a_number: () => `text in ${language.now}` } },
    ) {}
    const order = new Order({ code: 'x', count: 'many', lines: [{}] })
    const drawLine = (line) => <Input of={line} name="name" />
    function Form() {
      const { errors } = useNestedForm(order)
      return (
        <>
          <Input of={order} name="count" />
          <Input of={order} name="code" />
          <Rows of={order.lines}>{drawLine}</Rows>
          <output>{errors.map(({ message }) => message).join()}</output>
        </>
      )
    }
    const { rerender } = renderStrictly(<Form />)
    const shown = () => [
      ['count', 'code', 'name'].map((label) => errorOf(screen.getByLabelText(label))).join(),
      screen.getByRole('status').textContent,
    ]
    return { order, rule, shown, renderAgain: () => rerender(<Form />) }
  }
  const inBoth = (language) => Array(2).fill(`text in ${language},odd in ${language},blank in ${language}`)

  test('follow a language that is observable', async () => {
    const language = observable({ now: 'en' })
    const { order, shown } = open(language)
    await act(() => order.validate())
    expect(shown()).toEqual(inBoth('en'))
    act(() => runInAction(() => Object.assign(language, { now: 'de' })) && undefined)
    expect(shown()).toEqual(inBoth('de'))
  })

  test('follow one that only makes the form render again, and are not asked for again by a keystroke', async () => {
    const language = { now: 'en' }
    const { order, rule, shown, renderAgain } = open(language)
    await act(() => order.validate())
    language.now = 'de'
    renderAgain()
    expect(shown()).toEqual(inBoth('de'))
    rule.mockClear()
    const [line] = order.lines
    type('name', 'Soap')
    const asked = rule.mock.calls.length
    act(() => line.set('name', 'Salt'))
    expect(rule.mock.calls.length).toBe(asked * 2)
    expect(asked).toBeLessThan(2)
  })
})
