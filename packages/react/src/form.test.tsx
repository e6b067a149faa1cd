// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { describe, expect, test, vi } from 'vitest'
import { Field, useAutosave } from './index.js'
import {
  bodies,
  comments,
  connectedPost,
  errorOf,
  json,
  Post,
  PostForm,
  postData,
  renderStrictly,
  tick,
} from './post-form.test.fixture.js'

const title = () => screen.getByLabelText('title')
const rows = () => screen.getAllByLabelText('body')
const save = () => userEvent.click(screen.getByText('Save'))
const answer = (call, response) => act(async () => [call.answer(response), await tick()])

function showConnected(props = {}) {
  const { post, calls } = connectedPost()
  const seen = {}
  renderStrictly(<PostForm source={post} seen={seen} {...props} />)
  return { post, calls, seen }
}

test.each([
  [undefined, [false, true, true, false, true]],
  ['change', [true, true, true, false, true]],
  ['submit', [false, false, true, false, true]],
])('validateOn: %s decides when an error first appears', async (validateOn, expected) => {
  showConnected({ validateOn })
  const [input] = rows()
  const steps = [
    () => userEvent.clear(input),
    () => userEvent.tab(),
    save,
    () => userEvent.type(input, 'x'),
    () => userEvent.clear(input),
  ]
  const shown = []
  for (const step of steps) shown.push([await step(), !!errorOf(input)][1])
  expect(shown).toEqual(expected)
})

describe('submitting', () => {
  test('saves, reports its progress, and calls onSaved', async () => {
    const onSaved = vi.fn()
    const children = (form) => <output>{`${form.isDirty} ${form.isSubmitting}`}</output>
    const { post, calls } = showConnected({ onSaved, children })
    await userEvent.type(title(), '!{Enter}')
    expect(screen.getByRole('status').textContent).toBe('true true')
    await answer(calls[0], json(postData({ title: 'Hello!' })))
    expect([screen.getByRole('status').textContent, onSaved.mock.calls]).toEqual(['false false', [[post]]])
  })

  test('happens once for a double click', async () => {
    const { calls } = showConnected()
    await userEvent.dblClick(screen.getByText('Save'))
    await answer(calls[0], json(postData()))
    expect(calls).toHaveLength(1)
  })

  test('happens again for what was typed during the first', async () => {
    const { calls } = showConnected()
    await save()
    await userEvent.type(title(), '!{Enter}')
    await answer(calls[0], json(postData()))
    expect(calls.map(({ body }) => body.post.title)).toEqual(['Hello', 'Hello!'])
  })

  test('focuses the first invalid input in document order, for server errors too', async () => {
    const { post, calls } = showConnected()
    act(() => post.set({ comments: comments('A2', 'B', 'C2').reverse() }))
    await save()
    await answer(calls[0], json({ 'comments[0].body': ['first'], 'comments[2].body': ['<b>last</b>'] }, 422))
    await waitFor(() => expect(document.activeElement).toBe(rows()[0]))
    expect(rows().map(errorOf)).toEqual(['<b>last</b>', undefined, 'first'])
  })

  test('leaves the focus with someone who has gone on typing', async () => {
    const { calls } = showConnected()
    await save()
    await userEvent.type(rows()[1], 'x')
    await answer(calls[0], json({ title: ['is taken'] }, 422))
    await tick()
    expect([document.activeElement, errorOf(title())]).toEqual([rows()[1], 'is taken'])
  })

  test('offers the errors that no input shows, for a summary', async () => {
    const children = (form) => <output>{form.otherErrors.map(({ path }) => path).join()}</output>
    const { calls, seen } = showConnected({ children })
    await save()
    await answer(calls[0], json({ title: ['a'], author: ['b'], base: ['c'] }, 422))
    expect([screen.getByRole('status').textContent, seen.form.errors.length]).toEqual(['author,base', 3])
  })

  test.each([
    ['only reads its row', ({ value }) => value?.id, ['author']],
    ['shows its error', ({ error }) => error, []],
  ])('counts a relation that %s accordingly', (_, render, paths) => {
    const children = ({ model, otherErrors }) => (
      <Field of={model} name="author" other={otherErrors}>
        {render}
      </Field>
    )
    const { post, seen } = showConnected({ children })
    act(() => post.setErrors({ author: ['is gone'] }))
    expect(seen.form.otherErrors.map(({ path }) => path)).toEqual(paths)
  })

  test('puts a failed request in submitError, until a reset', async () => {
    const { calls } = showConnected({ children: (form) => <output>{form.submitError?.kind}</output> })
    await userEvent.type(title(), '!{Enter}')
    await answer(calls[0], json({}, 500))
    expect([screen.getByRole('status').textContent, title().value]).toEqual(['http', 'Hello!'])
    await userEvent.click(screen.getByText('Reset'))
    expect([screen.getByRole('status').textContent, title().value]).toEqual(['', 'Hello'])
  })

  test('is reset to what the server has, after a save that may have arrived', async () => {
    const { calls, seen } = showConnected()
    await userEvent.type(title(), '!{Enter}')
    await answer(calls[0], json({}, 500))
    await userEvent.click(screen.getByText('Reset'))
    await answer(calls[1], json({}, 503))
    expect([seen.form.submitError.status, seen.form.isDirty]).toEqual([503, true])
    await userEvent.click(screen.getByText('Reset'))
    await answer(calls[2], json(postData({ title: 'Hello!' })))
    expect([title().value, seen.form.submitError, seen.form.isDirty]).toEqual(['Hello!', undefined, false])
  })

  test('leads to an edit that the server has not stored, and does not call onSaved', async () => {
    const onSaved = vi.fn()
    const { calls } = showConnected({ onSaved })
    await userEvent.type(title(), '!')
    await save()
    for (const index of [0, 1]) await answer(calls[index], json(postData()))
    expect([title().value, errorOf(title())]).toEqual(['Hello!', 'was not saved'])
    await waitFor(() => expect(document.activeElement).toBe(title()))
    expect([onSaved.mock.calls, vi.mocked(console.warn).mock.calls.length]).toEqual([[], 1])
    vi.mocked(console.warn).mockClear()
  })

  test('goes through the latest onSubmit, which may return a Response', async () => {
    const post = new Post(postData())
    const { rerender } = renderStrictly(<PostForm source={post} onSubmit={() => json({}, 500)} />)
    rerender(<PostForm source={post} onSubmit={({ payload }) => json({ title: [`${payload.post.title}?`] }, 422)} />)
    await save()
    await waitFor(() => expect(errorOf(title())).toBe('Hello?'))
  })
})

test('an autosave that the server refuses shows the error, and leaves the focus alone', async () => {
  const Autosave = ({ post }) => useAutosave(post, { delay: 0 }) && null
  const { post, calls } = showConnected({ children: ({ model }) => <Autosave post={model} /> })
  await userEvent.click(rows()[1])
  await act(async () => [post.set('title', 'New'), await tick(), await tick()])
  await answer(calls[0], json({ title: ['is taken'] }, 422))
  await tick()
  expect([document.activeElement, errorOf(title())]).toEqual([rows()[1], 'is taken'])
})

describe('data', () => {
  async function typedInto(data) {
    const seen = {}
    const { rerender } = renderStrictly(<PostForm source={Post} data={data} seen={seen} />)
    await userEvent.type(title(), '!')
    const give = (next) => rerender(<PostForm source={Post} data={next} seen={seen} />)
    return { post: seen.form.model, seen, give }
  }

  test('with equal content, or none for a moment, resets nothing', async () => {
    const { post, seen, give } = await typedInto(postData())
    for (const data of [postData(), undefined, postData()]) give(data)
    expect([seen.form.model === post, title().value]).toEqual([true, 'Hello!'])
  })

  test('that is older than the last save does not come back on a render', async () => {
    const { post, give } = await typedInto(postData())
    act(() => post.markSaved(postData({ title: 'Hello!' })))
    give(postData())
    expect(title().value).toBe('Hello!')
  })

  test('for the same record is merged', async () => {
    const { post, give } = await typedInto(postData())
    give(postData({ id: '1', comments: comments('A', 'B2') }))
    expect([title().value, bodies(post.comments), rows().length]).toEqual(['Hello!', ['A', 'B2'], 2])
  })

  test('for another record starts a new model', async () => {
    const { post, give } = await typedInto(postData())
    give(postData({ id: 2, title: 'Other' }))
    expect([title().value, post.title]).toEqual(['Other', 'Hello!'])
  })

  test.each([
    ['is that record', (submission) => submission.succeed({ id: 5, title: 'New!' }), true, 'New!?'],
    ['is another', (submission) => submission.succeed({ id: 6, title: 'New!' }), false, 'Five'],
    ['cannot be that record', (submission) => submission.fail({}), false, 'Five'],
  ])('that comes during a creation waits to see that it %s', async (_, end, isKept, shown) => {
    const { post, seen, give } = await typedInto({ title: 'New' })
    const submission = await act(async () => post.beginSave())
    await userEvent.type(title(), '?')
    give({ id: 5, title: isKept ? 'New!' : 'Five' })
    act(() => end(submission))
    expect([seen.form.model === post, title().value, post.title]).toEqual([isKept, shown, 'New!?'])
  })

  test('for the record that the form has just created keeps its model', async () => {
    const { post, seen, give } = await typedInto({ title: 'New' })
    act(() => post.markSaved({ id: 5, title: 'New!' }))
    await userEvent.type(title(), '?')
    give({ id: 5, title: 'New!' })
    expect([seen.form.model === post, title().value]).toEqual([true, 'New!?'])
  })
})
