// @vitest-environment jsdom
import { act, fireEvent } from '@testing-library/react'
import { useLayoutEffect, useRef } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { Rows, useNestedForm } from './index.js'
import { comments, Input, Post, PostForm, postData, renderStrictly } from './post-form.test.fixture.js'

test('in a large form, a keystroke writes no name or type, for which the browser would index every input', () => {
  const post = new Post(postData({ comments: comments(...Array(200).fill('Text')) }))
  renderStrictly(
    <form>
      <Rows of={post.comments}>{(row) => <Input of={row} name="body" type="text" />}</Rows>
      <input />
    </form>,
  )
  const input = document.querySelector('input')
  const writes = new MutationObserver(() => {})
  writes.observe(input, { attributeFilter: ['name', 'type'] })
  fireEvent.change(input, { target: { value: 'New' } })
  expect([writes.takeRecords(), post.comments.at(0).body]).toEqual([[], 'New'])
  expect([input.name, input.type]).toEqual(['post[comments_attributes][0][body]', 'text'])
})

test('a form with hundreds of direct children warns in development', () => {
  renderStrictly(<PostForm source={Post} data={postData({ comments: comments(...Array(200).fill('Text')) })} />)
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('Put its rows inside a <div>'))
  console.warn.mockClear()
})

describe('rows directly in a form', () => {
  function open(count) {
    const post = new Post(postData({ comments: comments(...Array.from({ length: count }, (_, index) => `${index}`)) }))
    function Row({ row }) {
      return (
        <>
          <p>{row.body}</p>
          <Rows of={row.replies}>{(reply) => <p>{reply.body}</p>}</Rows>
        </>
      )
    }
    const Form = () => (
      <form {...useNestedForm(post).formProps}>
        <p>first</p>
        <Rows of={post.comments}>{(row, _index) => <Row row={row} />}</Rows>
        <p>last</p>
      </form>
    )
    renderStrictly(<Form />)
    return { post, form: document.querySelector('form') }
  }

  test("are moved through the form's own methods", () => {
    const { post, form } = open(60)
    const patched = []
    vi.spyOn(Node.prototype, 'insertBefore').mockImplementation((child) => {
      patched.push(...['insertBefore', 'appendChild', 'removeChild'].filter((name) => Object.hasOwn(form, name)))
      return child
    })
    act(() => post.comments.swap(1, 58))
    expect([Node.prototype.insertBefore.mock.calls.length > 0, patched]).toEqual([true, []])
  })

  test('end up where they belong, at each depth', () => {
    const { post, form } = open(60)
    const replies = Array.from({ length: 60 }, (_, index) => ({ body: `reply ${index}` }))
    for (const edit of [
      () => post.comments.swap(1, 58),
      () => post.comments.at(3).replies.replace(replies),
      () => [
        post.comments.at(3).replies.move(59, 0),
        post.comments.move(3, 40),
        post.comments.insert(0, { body: 'New' }),
      ],
      () => post.comments.replace(post.comments.filter((_, index) => index % 3).reverse()),
      () => post.comments.clear(),
      () => post.undo(),
    ]) {
      act(() => void edit())
      const expected = post.comments.toArray().flatMap((row) => [row.body, ...row.replies.map((reply) => reply.body)])
      expect([...form.children].map((child) => child.textContent)).toEqual(['first', ...expected, 'last'])
    }
  })
})

function withWidget(unwrap) {
  const post = new Post(postData({ comments: comments(...Array(60).fill('Text')) }))
  function Widget() {
    const ref = useRef(null)
    useLayoutEffect(() => {
      const input = ref.current
      const wrapper = document.createElement('div')
      input.before(wrapper)
      wrapper.append(input)
      return () => unwrap(wrapper)
    }, [])
    return <input ref={ref} />
  }
  const Form = () => (
    <form {...useNestedForm(post).formProps}>
      <Rows of={post.comments}>{() => <Widget />}</Rows>
    </form>
  )
  renderStrictly(<Form />)
  act(() => void post.comments.remove(post.comments.at(0)))
  return document.querySelectorAll('input').length
}

test('a widget may unwrap its input when its row is removed', () => {
  const inputs = withWidget((wrapper) => {
    wrapper.parentNode.insertBefore(wrapper.firstChild, wrapper)
    wrapper.remove()
  })
  expect(inputs).toBe(59)
})

test('a widget may unwrap its input in a loop', () => {
  let longest = 0
  withWidget((wrapper) => {
    // The limit stands for a frozen tab.
    for (let turns = 1; wrapper.firstChild && turns <= 1000; turns++) {
      wrapper.parentNode.insertBefore(wrapper.firstChild, wrapper)
      longest = Math.max(longest, turns)
    }
    wrapper.parentNode.removeChild(wrapper)
  })
  expect(longest).toBe(1)
})
