// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { Field, Rows, useHistory, useNestedForm, useRows, useWatch } from './index.js'
import { comments, Post, postData, renderStrictly } from './post-form.test.fixture.js'

/** A form of 100 rows, with history and validation on, that logs each component as it renders. */
async function largeForm() {
  const post = new Post(postData({ comments: comments(...Array(100).fill('Text')) }))
  const log = []
  const logged = (name, element) => [log.push(name), element][1]
  const Status = () => logged('status', `${useWatch(() => post.isDirty && post.isValid)} ${useHistory(post).canUndo}`)
  const input = (row, name) => (
    <Field of={row} name={name}>
      {(field) => logged(`${name} ${row.id}`, <input {...field.inputProps} />)}
    </Field>
  )
  function Form() {
    const { formProps } = useNestedForm(post, { validateOn: 'change' })
    return logged(
      'form',
      <form {...formProps}>
        <Status />
        <Rows of={post.comments}>
          {(row) =>
            logged(
              `row ${row.id}`,
              <p>
                {input(row, 'body')}
                {input(row, 'rating')}
              </p>,
            )
          }
        </Rows>
      </form>,
    )
  }
  render(<Form />)
  await act(() => post.validate())
  act(() => post.set('title', 'Dirty'))
  const rendersOf = (edit) => {
    log.length = 0
    act(() => void edit())
    return [...log]
  }
  return { post, rendersOf }
}

test('one keystroke renders one field', async () => {
  const { rendersOf } = await largeForm()
  const input = document.querySelectorAll('input')[20]
  for (const value of ['Text1', 'Text12'])
    expect(rendersOf(() => fireEvent.change(input, { target: { value } }))).toEqual(['body 11'])
})

test('removing the first of 100 rows, or moving one, renders none of the others', async () => {
  const { post, rendersOf } = await largeForm()
  expect(rendersOf(() => post.comments.remove(post.comments.at(0)))).toEqual([])
  expect(rendersOf(() => post.comments.swap(0, 98))).toEqual([])
  expect(document.querySelectorAll('p')).toHaveLength(99)
})

test('adding a row renders that row, and an error renders its field', async () => {
  const { post, rendersOf } = await largeForm()
  expect(rendersOf(() => post.comments.add({ id: 0, body: 'New' }))).toEqual(['row 0', 'body 0', 'rating 0'])
  act(() => post.comments.at(4).set('body', 'Bad'))
  expect(rendersOf(() => post.setErrors({ 'comments[4].body': ['is bad'] }))).toEqual(['status', 'body 5'])
})

test('a form renders again only for the state that it reads', () => {
  const post = new Post(postData())
  let renders = 0
  function Form() {
    renders++
    return String(useNestedForm(post).isDirty)
  }
  render(<Form />)
  for (const title of ['a', 'ab', 'abc']) act(() => post.set('title', title))
  act(() => post.setErrors({ title: ['is bad'] }))
  expect([renders, document.body.textContent]).toEqual([2, 'true'])
})

test('a row that shows its index follows its place', () => {
  const post = new Post(postData())
  renderStrictly(<Rows of={post.comments}>{(row, index) => `${index}${row.body}`}</Rows>)
  act(() => post.comments.move(2, 0))
  expect(document.body.textContent).toBe('0C1A2B')
})

test('useRows and useWatch give a new value when the content changes, and only then', () => {
  const post = new Post(postData())
  const [lists, summaries] = [new Set(), new Set()]
  function Summary() {
    lists.add(useRows(post.comments))
    summaries.add(useWatch(() => ({ rated: post.comments.filter((row) => row.rating).map((row) => row.body) })))
    return null
  }
  const { rerender } = render(<Summary />)
  act(() => post.comments.at(0).set('body', 'A2'))
  act(() => post.comments.at(0).set('rating', 1))
  act(() => post.comments.build())
  rerender(<Summary />)
  expect([[...lists].map((list) => list.length), [...summaries]]).toEqual([
    [3, 4],
    [{ rated: [] }, { rated: ['A2'] }],
  ])
})

test('useWatch follows the props that its selector reads, and does not loop on a fresh object', () => {
  const post = new Post(postData())
  const Body = ({ id }) => useWatch(() => new Map([[id, post.comments.get(id).body]])).get(id)
  const { rerender } = renderStrictly(<Body id={1} />)
  rerender(<Body id={2} />)
  act(() => post.comments.get(2).set('body', 'B2'))
  expect(screen.getByText('B2')).toBeTruthy()
})

test('useField reads a has-one', () => {
  const post = new Post(postData())
  renderStrictly(
    <Field of={post} name="cover">
      {({ value }) => value?.caption ?? 'none'}
    </Field>,
  )
  expect(document.body.textContent).toBe('none')
  act(() => post.set('cover', { caption: 'New' }))
  expect(document.body.textContent).toBe('New')
})
