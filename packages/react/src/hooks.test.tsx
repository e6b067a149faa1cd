// @vitest-environment jsdom
import { act, renderHook } from '@testing-library/react'
import { serializeDraft } from 'nestform'
import { StrictMode } from 'react'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { useAutosave, useDraft, useHistory, useLeaveGuard } from './index.js'
import { bodies, connectedPost, json, Post, postData } from './post-form.test.fixture.js'

const mount = (hook) => renderHook(hook, { wrapper: StrictMode })
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))
const edit = (post, values) => act(() => post.set(values))

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  localStorage.clear()
})

test('useHistory shares one history between the components that use it', () => {
  const post = new Post(postData())
  const [toolbar, keys] = [mount(() => useHistory(post)), mount(() => useHistory(post))]
  edit(post, { title: 'New' })
  expect(toolbar.result.current).toMatchObject({ canUndo: true, canRedo: false })
  act(() => keys.result.current.undo())
  keys.unmount()
  expect(post.title).toBe('Hello')
  act(() => toolbar.result.current.redo())
  expect(post.title).toBe('New')
})

describe('useDraft', () => {
  async function open(data = postData(), options = {}) {
    const post = new Post(data)
    const hook = mount(() => useDraft(post, options))
    await wait(0)
    return { post, ...hook }
  }

  test('brings unsaved work back, for its own record only, until it is discarded', async () => {
    const first = await open()
    edit(first.post, { title: 'Draft', comments_attributes: [{ body: 'D' }] })
    await wait(300)
    expect((await open(postData({ id: 2 }))).post.isDirty).toBe(false)
    const { post, result } = await open()
    expect([post.title, bodies(post.comments), result.current.isRestored]).toEqual(['Draft', [...'ABCD'], true])
    act(() => result.current.discard())
    expect([post.isDirty, localStorage.length, result.current.isRestored]).toEqual([false, 0, false])
  })

  test('is one history step, whichever hook comes first', async () => {
    const first = await open()
    edit(first.post, { title: 'Draft' })
    await wait(300)
    const [early, late] = [new Post(postData()), new Post(postData())]
    const { result } = mount(() => [useHistory(early), useDraft(early), useDraft(late), useHistory(late)])
    await wait(0)
    expect([result.current[0].canUndo, result.current[3].canUndo]).toEqual([true, true])
  })

  test('writes at once when the page is left', async () => {
    const { post } = await open()
    edit(post, { title: 'Draft' })
    await act(async () => dispatchEvent(new Event('pagehide')))
    expect(localStorage.getItem('nestform:post:1')).toContain('Draft')
  })

  test('is cleared by a save, unless that leaves something unsaved', async () => {
    const { post } = await open({})
    edit(post, { title: 'Sent' })
    await wait(300)
    const submission = await act(async () => post.beginSave())
    edit(post, { title: 'Sent and more' })
    await act(async () => submission.succeed({ id: 7, title: 'Sent' }))
    expect({ ...localStorage }).toEqual({ 'nestform:post:7': expect.stringContaining('and more') })
    await act(async () => post.markSaved())
    await wait(300)
    expect(localStorage.length).toBe(0)
  })

  test.each(['getItem', 'setItem'])('reports a storage whose %s throws, and the form goes on', async (method) => {
    const refuse = () => {
      throw new Error('refused')
    }
    const storage = { getItem: () => null, setItem: vi.fn(), removeItem() {}, [method]: vi.fn(refuse) }
    const { post, result } = await open(postData(), { storage })
    const onOpening = result.current.error
    edit(post, { title: 'Draft' })
    await wait(300)
    expect([post.title, (onOpening ?? result.current.error).message]).toEqual(['Draft', 'refused'])
    expect(storage.setItem).toHaveBeenCalledWith('nestform:post:1', expect.stringContaining('Draft'))
  })

  test('takes an async storage, whose draft does not overwrite newer typing', async () => {
    const earlier = new Post(postData())
    earlier.set({ title: 'Draft', comments_attributes: [{ body: 'D' }] })
    const getItem = () => new Promise((resolve) => setTimeout(resolve, 500, JSON.stringify(serializeDraft(earlier))))
    const storage = { getItem, setItem: vi.fn(), removeItem: vi.fn() }
    const { post } = await open(postData(), { storage })
    edit(post, { title: 'Typed' })
    await wait(499)
    expect(storage.setItem).not.toHaveBeenCalled()
    await wait(301)
    expect([post.title, post.comments.length]).toEqual(['Typed', 4])
    expect(storage.setItem).toHaveBeenLastCalledWith('nestform:post:1', expect.stringContaining('Typed'))
  })

  test('sets a draft that it cannot read aside', async () => {
    localStorage.setItem('nestform:post:1', '{"nestform":99}')
    const { result } = await open()
    expect(result.current.error.message).toContain('newer nestform')
    expect({ ...localStorage }).toEqual({ 'nestform:post:1:refused': '{"nestform":99}' })
  })
})

describe('useAutosave', () => {
  function open() {
    const { post, calls } = connectedPost()
    return { post, calls, titles: () => calls.map(({ body }) => body.post.title), ...mount(() => useAutosave(post)) }
  }

  test('saves after a pause, and never twice at once', async () => {
    const { post, calls, titles, result } = open()
    for (const title of ['a', 'ab']) {
      edit(post, { title })
      await wait(999)
    }
    await wait(1)
    edit(post, { title: 'abc' })
    await wait(5000)
    expect([titles(), result.current.isSaving]).toEqual([['ab'], true])
    calls[0].answer(json(postData({ title: 'ab' })))
    await wait(0)
    expect(titles()).toEqual(['ab', 'abc'])
  })

  test('does not create a record again that was destroyed after an edit', async () => {
    const { post, calls, unmount } = open()
    edit(post, { title: 'Typed' })
    post.destroy()
    calls[0].answer(json({}))
    await wait(5000)
    edit(post, { title: 'Typed on' })
    unmount()
    await wait(5000)
    expect([post.isNew, calls.map(({ method }) => method)]).toEqual([true, ['DELETE']])
  })

  test('goes on with a row that the person keeps after someone has deleted it', async () => {
    const { post, calls } = connectedPost()
    const row = post.comments.at(2)
    mount(() => useAutosave(row))
    edit(row, { body: 'Typed' })
    act(() => post.merge(postData({ comments: postData().comments.slice(0, 2) })))
    act(() => post.conflicts[0].resolve('mine'))
    await wait(5000)
    expect(calls.map(({ method }) => method)).toEqual(['POST'])
  })

  test('waits for a valid record, and shows no error meanwhile', async () => {
    const { post, calls } = open()
    act(() => post.comments.build())
    await wait(5000)
    expect([calls, post.errors.all]).toEqual([[], []])
  })

  test('waits for a conflict to be resolved', async () => {
    const { post, titles } = open()
    edit(post, { title: 'Mine' })
    act(() => post.merge(postData({ title: 'Theirs' })))
    await wait(5000)
    expect(titles()).toEqual([])
    act(() => post.conflicts[0].resolve('mine'))
    await wait(1000)
    expect(titles()).toEqual(['Mine'])
  })

  test('reports a failure, and does not try again by itself', async () => {
    const { post, calls, result } = open()
    edit(post, { title: 'a' })
    await wait(1000)
    calls[0].fail(new TypeError('offline'))
    await wait(60_000)
    expect([result.current.error.kind, calls.length]).toEqual(['network', 1])
  })

  test('saves what is waiting when it unmounts, and leaves no timer', async () => {
    const { post, titles, unmount } = open()
    edit(post, { title: 'a' })
    unmount()
    expect(vi.getTimerCount()).toBe(0)
    await wait(0)
    expect(titles()).toEqual(['a'])
  })
})

test('useLeaveGuard asks only while there are unsaved edits', () => {
  const post = new Post(postData())
  const { result, unmount } = mount(() => useLeaveGuard(post))
  vi.spyOn(window, 'confirm').mockReturnValue(false)
  const mayLeave = () => [dispatchEvent(new Event('beforeunload', { cancelable: true })), result.current()]
  expect(mayLeave()).toEqual([true, true])
  edit(post, { title: 'New' })
  expect(mayLeave()).toEqual([false, false])
  unmount()
  expect(mayLeave()[0]).toBe(true)
})

describe.each([true, false])('a visit that the person answers with %s', (answer) => {
  function visit() {
    const detail = { visit: { url: new URL('/other', location.href), method: 'get' } }
    return document.dispatchEvent(new CustomEvent('inertia:before', { cancelable: true, detail }))
  }

  function guarded() {
    const post = new Post(postData())
    return { post, mayLeave: mount(() => useLeaveGuard(post)).result.current }
  }

  test.each(['before', 'after'])("has one prompt, with the app's listener %s the guard's", async (order) => {
    const confirm = vi.spyOn(window, 'confirm').mockClear().mockReturnValue(answer)
    const { post, mayLeave } = guarded()
    const listener = (event) => mayLeave() || event.preventDefault()
    onTestFinished(() => document.removeEventListener('inertia:before', listener))
    if (order === 'after') edit(post, { title: 'New' })
    document.addEventListener('inertia:before', listener)
    edit(post, { title: 'New' })
    for (const prompts of [1, 2]) {
      expect([visit(), confirm.mock.calls.length]).toEqual([answer, prompts])
      await wait(0)
    }
  })

  test('has one prompt for two forms, and its answer serves nothing later', () => {
    const confirm = vi.spyOn(window, 'confirm').mockClear().mockReturnValue(answer)
    const forms = [guarded(), guarded()]
    for (const { post } of forms) edit(post, { title: 'New' })
    expect([visit(), confirm.mock.calls.length]).toEqual([answer, 1])
    confirm.mockReturnValue(!answer)
    expect(forms[0].mayLeave()).toBe(!answer)
  })
})
