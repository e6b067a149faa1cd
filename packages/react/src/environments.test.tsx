// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react'
import * as mobx from 'mobx'
import { observer } from 'mobx-react-lite'
import { version } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { useAutosave, useDraft, useHistory, useLeaveGuard, useWatch } from './index.js'
import { errorOf, Input, observersOf, Post, PostForm, postData, renderStrictly } from './post-form.test.fixture.js'

function EveryHook({ post }) {
  useHistory(post)
  useDraft(post)
  useAutosave(post)
  useLeaveGuard(post)
  return String(useWatch(() => post.isValid))
}

const everything = (props) => (
  <PostForm {...props}>{({ model, isDirty, errors }) => <EveryHook post={model} {...{ isDirty, errors }} />}</PostForm>
)

test('these tests run on the peers that they claim to', () => {
  // MobX 7 renamed the annotations.
  const majors = [Number.parseInt(version, 10), 'ref' in mobx.observable ? 6 : 7]
  expect(majors).toEqual(process.env.PEERS === 'oldest' ? [18, 6] : [19, 7])
})

test('a server render subscribes to nothing, and shares nothing with the next', () => {
  const [first, second] = [{}, {}]
  const data = postData()
  const html = renderToString(everything({ source: Post, data, seen: first }))
  first.form.model.comments.build({ body: 'Private' })
  expect(renderToString(everything({ source: Post, data, seen: second }))).toBe(html)
  expect([observersOf(first.form.model), observersOf(second.form.model)]).toEqual([0, 0])
})

test('hydration matches the server, and then restores a draft', async () => {
  const draft = { nestform: 1, record: { id: 1, base: {}, edits: { title: { value: 'Draft' } } } }
  localStorage.setItem('nestform:post:1', JSON.stringify(draft))
  const page = everything({ source: Post, data: postData(), onSubmit() {} })
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page)
  const input = screen.getByLabelText('title')
  expect(input.value).toBe('Hello')
  await act(async () => render(page, { container, hydrate: true }))
  expect([screen.getByLabelText('title') === input, input.value]).toEqual([true, 'Draft'])
  localStorage.clear()
})

test('unmounting leaves no observer and no timer', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  // jsdom starts a timer of its own for each storage event.
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {})
  const post = new Post(postData({ id: 2 }))
  const { unmount } = renderStrictly(everything({ source: post }))
  fireEvent.change(screen.getAllByLabelText('body')[0], { target: { value: '' } })
  await act(async () => fireEvent.submit(document.querySelector('form')))
  expect([observersOf(post) > 0, vi.getTimerCount() > 0]).toEqual([true, true])
  await act(async () => unmount())
  expect([observersOf(post), vi.getTimerCount()]).toEqual([0, 0])
})

test('a row that was unmounted comes back with its text and its error', () => {
  const row = new Post(postData()).comments.at(0)
  const { unmount } = renderStrictly(<Input of={row} name="rating" />)
  fireEvent.change(screen.getByRole('textbox'), { target: { value: '1x' } })
  fireEvent.blur(screen.getByRole('textbox'))
  unmount()
  renderStrictly(<Input of={row} name="rating" />)
  expect([screen.getByRole('textbox').value, errorOf(screen.getByRole('textbox'))]).toEqual(['1x', 'is not a number'])
})

test('an observer component reads models directly', () => {
  const post = new Post(postData())
  const Summary = observer(() => [post.comments.map((row) => row.body), post.isDirty, post.errors.base].join(' '))
  renderStrictly(<Summary />)
  act(() => post.comments.at(1).set('body', 'X'))
  act(() => post.setErrors(['No']))
  expect(document.body.textContent).toBe('A,X,C true No')
})
