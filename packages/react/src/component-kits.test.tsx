// @vitest-environment jsdom
import { act, renderHook } from '@testing-library/react'
import { belongsTo, Collection, field, hasMany, Model } from 'nestform'
import { describe, expect, test } from 'vitest'
import { useField, useRows, useWatch } from './index.js'
import { Post, postData } from './post-form.test.fixture.js'

describe.each([
  ['useField', (post, name) => useField(post, name).value],
  ['useWatch', (post, name) => useWatch(() => post[name])],
])('the collection that %s gives', (_, useCollection) => {
  test('is a new object after each change to its rows, and only then', () => {
    const post = new Post(postData({ comments: [] }))
    const { result } = renderHook(() => useCollection(post, 'comments'))
    const steps = [
      () => result.current.build({ body: 'A' }),
      () => result.current.build({ body: 'B' }),
      () => result.current.swap(0, 1),
      () => result.current.at(0).set('rating', 1),
      () =>
        post.markSaved(
          postData({
            comments: [
              { id: 8, body: 'B', rating: 1 },
              { id: 9, body: 'A' },
            ],
          }),
        ),
    ]
    const isRenewed = steps.map((step) => {
      const before = result.current
      act(() => void step())
      return result.current !== before
    })
    expect(isRenewed).toEqual([true, true, true, false, true])
  })

  test('is still a collection, of its own class', () => {
    class Counted extends Collection {
      #extra = 10
      count() {
        return this.length + this.#extra
      }
    }
    const owner = new (Model.define({ posts: hasMany(() => Post, { collection: Counted }) }))({ posts: [{ id: 1 }] })
    const { result } = renderHook(() => {
      const posts = useCollection(owner, 'posts')
      return { posts, rows: useRows(posts) }
    })
    const { posts, rows } = result.current
    expect(posts).toBeInstanceOf(Counted)
    expect([posts.count(), [...posts], rows]).toEqual([11, [...owner.posts], [...owner.posts]])
  })
})

describe('onChange takes a plain value', () => {
  class Goal extends Model.define({ target: field.json() }) {}
  class Plan extends Model.define({
    title: field.string(),
    done: field.boolean(),
    days: field.array(field.string()),
    rules: field.json(),
    goal: belongsTo(() => Goal),
  }) {}
  const goal = new Goal({ id: 1, target: { value: 3 } })

  test.each([
    ['title', 'Hello'],
    ['title', null],
    ['done', false],
    ['days', ['mon']],
    ['rules', { target: { os: 'any' } }],
    ['goal', goal],
  ])('%s: %j', (name, value) => {
    const plan = new Plan({ title: 'Old', done: true })
    const { result } = renderHook(() => useField(plan, name))
    act(() => result.current.inputProps.onChange(value))
    expect(plan[name]).toEqual(value)
  })

  test('or, for one option, whether it is ticked', () => {
    const plan = new Plan({ days: ['mon'] })
    const { result } = renderHook(() => useField(plan, 'days'))
    act(() => result.current.optionProps('tue').onChange(true))
    act(() => result.current.optionProps('mon').onChange(false))
    expect(plan.days).toEqual(['tue'])
  })
})

test('inputProps.required follows its condition', () => {
  const Order = Model.define({ isGift: field.boolean(), note: field.string({ required: (order) => order.isGift }) })
  const order = new Order()
  const { result } = renderHook(() => useField(order, 'note').inputProps.required)
  expect(result.current).toBeUndefined()
  act(() => order.set('isGift', true))
  expect(result.current).toBe(true)
})

test('useWatch gives a new value when a collection inside it changes', () => {
  const post = new Post(postData())
  const { result } = renderHook(() => useWatch(() => ({ lists: [post.comments] })))
  const before = result.current
  act(() => post.set('title', 'New'))
  expect(result.current).toBe(before)
  act(() => void post.comments.build())
  expect(result.current.lists[0] === before.lists[0]).toBe(false)
})
