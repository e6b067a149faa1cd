// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { field, hasMany, Model } from 'nestform'
import { Field, Rows, useNestedForm } from 'nestform/react'
import { Profiler, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { Devtools } from './index.js'
import { toned } from './styles.js'

// Each item asks for its tone once as it renders.
vi.mock('./styles.js', { spy: true })

class Comment extends Model.define({ body: field.string({ required: true }) }) {}
class Post extends Model.define(
  {
    title: field.string(),
    password: field.string({ writeOnly: true }),
    codes: field.array(field.string({ sensitive: true })),
    comments: hasMany(() => Comment),
  },
  { name: 'post', url: '/posts' },
) {}

const TABS = ['Edits', 'Problems', 'Payload', 'Error keys', 'Outbox']
const postWith = (count, title = 'Hello') =>
  new Post({ id: 1, title, comments: Array.from({ length: count }, (_, index) => ({ id: index + 1, body: 'Text' })) })
const press = (text) => fireEvent.click(screen.getByText(text))
const shown = () => document.querySelector('aside').textContent
const items = () => [...document.querySelectorAll('aside li')].map((item) => item.textContent)

afterEach(cleanup)

test('answers each of the five questions as the model changes', () => {
  const post = postWith(2)
  render(<Devtools of={post} />, { wrapper: StrictMode })
  expect(shown()).toBe('nestform clean')
  press('nestform')
  act(() => post.comments.at(1).set('body', ''))
  expect(items()).toEqual(['changedpost.comments[1].bodyid 2"Text" → ""'])

  press('Problems')
  expect(shown()).toContain('A save is stopped by 1 problem.')
  expect(items()).toEqual([expect.stringContaining("post.comments[1].bodyid 2can't be blank")])
  act(() => post.comments.at(1).set('body', 'Spam'))
  expect(shown()).toContain('Nothing stops a save.')

  press('Payload')
  expect(shown()).toContain('PATCH /posts/1')
  expect(JSON.parse(document.querySelector('pre').textContent)).toEqual(post.toJSON({ nested: true, root: true }))

  press('Outbox')
  let submission
  act(() => {
    submission = post.beginSave()
  })
  expect(items()).toEqual([expect.stringContaining('A save waits for its answer.')])

  press('Error keys')
  act(() => {
    post.comments.swap(0, 1)
    submission.fail({ 'comments[1].body': ['is spam'] })
  })
  expect(items()).toEqual([expect.stringContaining('comments[1].body → post.comments[0].bodyid 2 · Spamis spam')])
})

test('follows another record, and renders on a server', () => {
  const [first, second] = [postWith(0), postWith(0)]
  second.title = 'Second'
  const { rerender } = render(<Devtools of={first} defaultOpen />)
  rerender(<Devtools of={second} defaultOpen />)
  expect(shown()).toContain('"Hello" → "Second"')
  expect(renderToString(<Devtools of={second} defaultOpen />)).toContain('Second')
})

test('shows where two long texts differ', () => {
  const post = postWith(0, 'word '.repeat(100))
  post.title += 'more'
  render(<Devtools of={post} defaultOpen />)
  expect(items()[0]).toMatch(/….* word " → ….* word more"$/)
})

test('puts no secret into the page, and does not submit the form that it is in', () => {
  const post = postWith(0)
  post.set({ password: 'my SECRET', codes: ['SECRET code'] })
  post.merge({ id: 1, codes: ['their SECRET'] })
  post.setErrors({ password: ['my SECRET is too common'] })
  const onSubmit = vi.fn()
  render(
    <form onSubmit={onSubmit}>
      <Devtools of={post} defaultOpen />
    </form>,
  )
  for (const tab of TABS) {
    press(tab)
    expect(document.body.innerHTML).not.toContain('SECRET')
    expect(shown().includes('(hidden)')).toBe(tab !== 'Outbox')
  }
  expect(onSubmit).not.toHaveBeenCalled()
})

test('lists 1,000 edits a page at a time, and folds the unchanged rows of a payload', () => {
  const post = postWith(1000)
  render(<Devtools of={post} defaultOpen />)
  act(() => post.comments.clear())
  expect(items()).toHaveLength(50)
  press('Show more (950 left)')
  expect(items()).toHaveLength(100)

  press('Payload')
  act(() => post.undo())
  expect(shown()).toContain('(1000 unchanged rows)')
  press('Show unchanged rows')
  expect(shown()).toContain('"id": 70,')
})

test('among 1,000 rows, a keystroke renders its input, the open view and one item of it', async () => {
  const post = postWith(1000)
  for (const row of post.comments) row.body = 'Edited'
  const renders = []
  const logged = (name, element) => [renders.push(name), element][1]
  function Form() {
    return logged(
      'form',
      <form {...useNestedForm(post).formProps}>
        <div>
          <Rows of={post.comments}>
            {(row) => (
              <Field of={row} name="body">
                {(body) => logged('input', <input {...body.inputProps} />)}
              </Field>
            )}
          </Rows>
        </div>
        <Profiler id="panel" onRender={() => renders.push('panel')}>
          <Devtools of={post} />
        </Profiler>
      </form>,
    )
  }
  render(<Form />)
  const type = (value) => {
    renders.length = 0
    toned.mockClear()
    fireEvent.change(document.querySelectorAll('input')[5], { target: { value } })
    return [...renders, ...toned.mock.calls.map(() => 'item')]
  }

  expect(type('Closed')).toEqual(['input'])
  press('nestform')
  const byTab = TABS.map((tab) => {
    press(tab)
    return type(tab)
  })
  expect(byTab).toEqual([['input', 'panel', 'item'], ['input'], ['input', 'panel'], ['input'], ['input']])
})
