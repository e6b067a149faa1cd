// @vitest-environment jsdom
import { act, fireEvent, renderHook, screen } from '@testing-library/react'
import { field, hasMany, Model } from 'nestform'
import { StrictMode } from 'react'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { useAutosave, useDraft, useNestedForm } from './index.js'
import { json, Post, PostForm, postData, renderStrictly, waitingServer } from './post-form.test.fixture.js'

const wait = (ms = 0) => act(() => vi.advanceTimersByTimeAsync(ms))
const requests = (calls) => calls.map(({ method, url, body }) => [method, url, body?.post.title].join(' ').trim())

let calls
let Remote
let pages = 0
let key
const drafts = () => Object.keys(localStorage).map((name) => name.replace(key, ''))
const answer = async (data) => wait(calls.at(-1).answer(json(data)) ?? 0)

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  localStorage.clear()
  const waiting = waitingServer()
  calls = waiting.calls
  Remote = Post.define({}, { server: waiting.server })
  key = `page${++pages}`
})

async function open(initialProps = {}) {
  const useAll = ({ data, ...options }) => {
    const form = useNestedForm(Remote, { data })
    return { form, post: form.model, draft: useDraft(form.model, { key }), autosave: useAutosave(form.model, options) }
  }
  const page = renderHook(useAll, { wrapper: StrictMode, initialProps })
  await wait()
  const type = (title) => act(() => page.result.current.post.set('title', title))
  const show = (props) => wait(page.rerender(props) ?? 0)
  return { now: () => page.result.current, rerender: page.rerender, type, show, leave: () => wait(page.unmount() ?? 0) }
}

describe('a form that is left within the delay', () => {
  test('saves once, and leaves no draft', async () => {
    const { type, leave } = await open()
    type('Once')
    await leave()
    await answer({ id: 7, title: 'Once' })
    await open()
    await wait(5000)
    expect([requests(calls), drafts()]).toEqual([['POST /posts Once'], []])
  })

  test.each([
    ['is created', () => answer({ id: 7, title: 'Once' }), null],
    ['is refused', () => wait(calls[0].answer(json({}, 401)) ?? 0), 'Once'],
  ])('fills the next New form only if its record %s', async (_, end, title) => {
    const first = await open()
    first.type('Once')
    await first.leave()
    const { now } = await open()
    expect(now().post.title).toBe(null)
    await end()
    await wait(5000)
    expect([now().post.title, calls.length]).toEqual([title, 1])
  })

  test('hands its work to a form that opens the record while the save runs', async () => {
    const first = await open({ data: postData() })
    act(() => void first.now().post.comments.build({ body: 'D' }))
    await first.leave()
    const { now } = await open({ data: postData() })
    await wait(5000)
    expect([now().post.comments.length, calls.length]).toEqual([4, 1])
    const stored = postData({ comments: [...postData().comments, { id: 4, body: 'D' }] })
    for (const _ of ['the save', 'the reload']) await answer(stored)
    await wait(5000)
    expect([now().post.toJSON(), now().post.isDirty, calls.length, drafts()]).toEqual([stored, false, 2, []])
  })

  test.each([
    ['a failure', async () => [await wait(1000), await wait(calls.pop().answer(json({}, 401)) ?? 0)]],
    [
      'a pause',
      async ({ show }) => [await show({ data: postData(), enabled: false }), await show({ data: postData() })],
    ],
  ])('still saves after %s', async (_, before) => {
    const page = await open({ data: postData() })
    page.type('Typed')
    await before(page)
    await page.leave()
    expect(requests(calls)).toEqual(['PATCH /posts/1 Typed'])
  })

  test('has its draft cleared by a save that the app makes later', async () => {
    const { now, type, leave } = await open({ data: postData(), enabled: false })
    type('Typed')
    await leave()
    expect(drafts()).toEqual([':1'])
    now().post.save()
    await answer(postData({ title: 'Typed' }))
    expect(drafts()).toEqual([])
  })
})

describe('a switch to another record', () => {
  test('saves the first with its own options', async () => {
    const sent = []
    const props = (id) => ({
      data: postData({ id }),
      send: ({ payload }) => (sent.push([id, payload.post.id]) ? payload.post : 0),
    })
    const { type, show } = await open(props(1))
    type('Typed')
    await show(props(2))
    expect(sent).toEqual([[1, 1]])
  })

  test('and back, with the data from before its save, shows what was saved', async () => {
    const { now, type, show } = await open({ data: postData() })
    type('Typed')
    await show({ data: postData({ id: 2 }) })
    await answer(postData({ title: 'Typed' }))
    await show({ data: postData() })
    expect([now().post.title, now().draft.isRestored, drafts()]).toEqual(['Typed', false, []])
  })
})

test('a destroyed record has no draft', async () => {
  const { now, type, leave } = await open({ data: postData(), enabled: false })
  type('Typed')
  await wait(300)
  now().post.destroy()
  await answer({})
  type('Typed on')
  await leave()
  expect(drafts()).toEqual([])
})

describe('a create of unknown outcome', () => {
  async function lost() {
    const page = await open()
    page.type('a')
    await wait(1000)
    await wait(calls[0].answer(json({}, 500)) ?? 0)
    return page
  }

  test('is repeated by the person, and never by autosave', async () => {
    const { now, type } = await lost()
    type('ab')
    await wait(5000)
    expect([calls.length, now().autosave.error.mayBeSaved]).toEqual([1, true])
    await act(async () => void now().form.submit())
    expect(requests(calls)).toEqual(['POST /posts a', 'POST /posts ab'])
  })

  test('is reported by the form that restores it, until it is discarded', async () => {
    await (await lost()).leave()
    const { now } = await open()
    expect([now().post.title, now().draft.mayBeSaved]).toEqual(['a', true])
    act(() => now().draft.discard())
    expect([now().post.isDirty, drafts(), calls.length]).toEqual([false, [], 1])
  })
})

test('autosave creates a record from a restored draft only once the person has touched it', async () => {
  const first = await open({ enabled: false })
  first.type('Abandoned')
  await first.leave()
  const { type } = await open()
  await wait(5000)
  expect(calls).toEqual([])
  type('Wanted')
  await wait(1000)
  expect(requests(calls)).toEqual(['POST /posts Wanted'])
})

describe('going on to a new record', () => {
  test.each([
    ['other data', ({ show }) => show({ data: {} }), null],
    ['startNew()', ({ now }) => act(() => now().form.startNew()), 'First value'],
    ['startNew(data)', ({ now }) => act(() => now().form.startNew({ title: 'Given' })), 'Given'],
  ])('through %s leaves the one just created alone', async (_, goOn, title) => {
    const page = await open({ data: { title: 'First value' } })
    page.type('One')
    await wait(1000)
    await answer({ id: 7, title: 'One' })
    await goOn(page)
    expect(page.now().post.title).toBe(title)
    page.type('Two')
    await wait(1000)
    expect(requests(calls)).toEqual(['POST /posts One', 'POST /posts Two'])
  })

  test('outlasts a refetch of the record that was left', async () => {
    const { now, show } = await open({ data: postData() })
    act(() => now().form.startNew())
    await show({ data: postData({ title: 'Newer' }) })
    expect([now().post.isNew, now().post.title]).toEqual([true, null])
  })

  test('takes other first values until something has been typed', async () => {
    const { now, type, show } = await open({ data: { title: 'For 1' } })
    await show({ data: { title: 'For 2' } })
    expect(now().post.title).toBe('For 2')
    type('Typed')
    await show({ data: { title: 'For 3' } })
    expect(now().post.title).toBe('Typed')
  })
})

test("a second form with the page's first props does not undo a save", async () => {
  const data = postData()
  const post = new Remote(data)
  post.title = 'Saved'
  post.markSaved(postData({ title: 'Saved' }))
  renderHook(() => useNestedForm(post, { data }))
  expect(post.title).toBe('Saved')
})

describe('the input under the caret', () => {
  async function tidied(stored) {
    const post = new Remote(postData())
    renderStrictly(<PostForm source={post} />)
    const input = screen.getByLabelText('title')
    act(() => input.focus())
    fireEvent.change(input, { target: { value: 'Hi ' } })
    await act(async () => void post.save())
    await answer(postData({ title: stored }))
    return { post, input }
  }

  test.each(['Hi', '<p>Hi</p>'])('keeps its text when the server answers with %s, until it is left', async (stored) => {
    const { post, input } = await tidied(stored)
    expect([input.value, post.title, post.isDirty]).toEqual(['Hi ', stored, false])
    act(() => input.blur())
    expect(input.value).toBe(stored)
  })

  test('can be typed back to what the server has', async () => {
    const { input } = await tidied('Hi')
    fireEvent.change(input, { target: { value: 'Hi' } })
    expect(input.value).toBe('Hi')
  })

  test("shows a colleague's change", async () => {
    const { post, input } = await tidied('Hi')
    act(() => post.merge(postData({ title: 'Theirs' })))
    expect(input.value).toBe('Theirs')
  })
})

describe('a form that opens a record whose save is under way', () => {
  test('takes over what a draft may not hold', async () => {
    Remote = Remote.define({ secret: field.string({ sensitive: true }), scan: field.file() })
    const scan = new File(['x'], 'scan.png')
    const first = await open({ data: postData() })
    first.type('Sent')
    await wait(1000)
    act(() => first.now().post.set({ secret: 'hush', scan }))
    await first.leave()
    const { now } = await open({ data: postData() })
    expect([now().post.title, now().post.secret, now().post.scan]).toEqual(['Sent', 'hush', scan])
    expect(JSON.stringify({ ...localStorage })).not.toContain('hush')
  })

  test('does not wait for ever for one that hangs', async () => {
    const first = await open({ data: postData() })
    first.type('Sent')
    await first.leave()
    await open({ data: postData() })
    await wait(10_000)
    expect(requests(calls)).toEqual(['PATCH /posts/1 Sent', 'GET /posts/1'])
  })

  test('learns the ids of its rows with no url to ask', async () => {
    Remote = Remote.define({}, { url: '' })
    const sends = []
    const send = ({ payload }) => new Promise((resolve) => sends.push({ payload, resolve }))
    const first = await open({ data: postData(), send })
    act(() => void first.now().post.comments.build({ body: 'D' }))
    await first.leave()
    const { now } = await open({ data: postData(), send })
    sends[0].resolve(postData({ comments: [...postData().comments, { id: 4, body: 'D' }] }))
    await wait(5000)
    expect([now().post.comments.map(({ id }) => id), sends.length]).toEqual([[1, 2, 3, 4], 1])
  })
})

describe('a create that fails after startNew()', () => {
  test('is reported, and its draft opens with a later New form', async () => {
    const onError = vi.fn()
    const page = await open({ onError })
    page.type('One')
    await wait(300)
    await wait(act(() => page.now().form.startNew()) && 0)
    page.type('Two')
    await wait(300)
    await wait(calls[0].answer(json({}, 401)) ?? 0)
    expect(onError.mock.calls.map(([error, post]) => [error.status, post.title])).toEqual([[401, 'One']])
    await wait(1000)
    await answer({ id: 7, title: 'Two' })
    await page.leave()
    const { now } = await open()
    expect([now().post.title, drafts()]).toEqual(['One', [':new']])
  })
})

test('first values that differ on every render make one record', async () => {
  let renders = 0
  const { result } = renderHook(() => {
    const { model } = useNestedForm(Remote, { data: { title: `Token ${++renders}` } })
    useAutosave(model)
    return model
  })
  for (const title of ['a', 'ab']) {
    act(() => result.current.set('title', title))
    await wait(1000)
    await answer({ id: 7, title })
  }
  expect(requests(calls)).toEqual(['POST /posts a', 'PATCH /posts/7 ab'])
})

describe('first values with a time', () => {
  beforeEach(() => {
    Remote = Remote.define({ at: field.json(), projectId: field.integer() })
  })

  async function createdWith(data) {
    const page = await open({ data })
    page.type('One')
    await wait(1000)
    await answer({ id: 7, title: 'One' })
    return page
  }

  test.each([
    ['a Date', (time) => new Date(time)],
    ['a timestamp', (time) => time],
    ['ISO text', (time) => new Date(time).toISOString()],
    ['a time of day', (time) => new Date(time).toISOString().slice(11, 16)],
    ['a part of JSON', (time) => ({ opened: [time] })],
  ])('keep the record that was created, when it moves on: %s', async (_, at) => {
    const { now, show } = await createdWith({ projectId: 1, at: at(1.8e12) })
    await show({ data: { projectId: 1, at: at(1.8e12 + 60_000) } })
    expect(now().post.id).toBe(7)
  })

  test.each([{ projectId: 2e9 + 1, at: '10:01' }, { at: '10:01' }, { projectId: 2e9, at: '10:01', title: 'Two' }])(
    'start a new record when more than the time has changed: %j',
    async (data) => {
      const { now, show } = await createdWith({ projectId: 2e9, at: '10:00' })
      await show({ data })
      expect([now().post.isNew, now().post.at]).toEqual([true, '10:01'])
    },
  )

  test('are followed by an untouched form, unless that time is the present', async () => {
    const { now, show } = await open({ data: { at: '10:00' } })
    await show({ data: { at: '11:00' } })
    const { post } = now()
    await show({ data: { at: new Date().toISOString() } })
    expect([post.at, now().post === post]).toEqual(['11:00', true])
  })

  test('that is new in each render do not hide another change', async () => {
    let ticks = 0
    const usePost = (projectId) => useNestedForm(Remote, { data: { projectId, at: Date.now() + ++ticks } }).model
    const { result, rerender } = renderHook(usePost, { initialProps: 1 })
    rerender(2)
    await wait()
    expect(result.current.projectId).toBe(2)
  })
})

test("a refetch of the page's record does not end the second new one", async () => {
  const { now, type, show } = await open({ data: postData(), enabled: false })
  for (const _ of ['one', 'two']) act(() => now().form.startNew())
  type('Typed')
  await show({ data: postData({ title: 'Newer' }), enabled: false })
  expect([now().post.isNew, now().post.title]).toEqual([true, 'Typed'])
})

test('autosave outlives a rule that throws', async () => {
  const validate = (post) => void (post.title === 'Bad' && JSON.parse('{'))
  Remote = Remote.define({}, { validate })
  const { now, type } = await open({ data: postData() })
  type('Bad')
  await wait(1000)
  expect(now().autosave.error).toBeInstanceOf(SyntaxError)
  type('Good')
  await wait(1000)
  expect(requests(calls)).toEqual(['PATCH /posts/1 Good'])
})

test('a draft that an async storage has failed to replace is still removed by the save', async () => {
  const stored = new Map()
  const storage = {
    getItem: async (name) => stored.get(name),
    setItem: async (name, text) => (stored.size ? Promise.reject(new Error('full')) : stored.set(name, text)),
    removeItem: async (name) => stored.delete(name),
  }
  const post = new Remote(postData())
  const { unmount } = renderHook(() => useDraft(post, { storage }))
  for (const title of ['a', 'ab']) {
    await wait(act(() => post.set('title', title)) && 300)
  }
  unmount()
  post.save()
  await answer(postData({ title: 'ab' }))
  expect([...stored]).toEqual([])
})

test('startNew() holds against the created record, which the page gives in the same step', async () => {
  const page = await open()
  page.type('One')
  await wait(1000)
  await answer({ id: 7, title: 'One' })
  await act(async () => {
    page.now().form.startNew()
    page.rerender({ data: { id: 7, title: 'One' } })
  })
  expect(page.now().post.isNew).toBe(true)
})

test('a refetch whose rows have no type is merged, and data that makes no sense still throws', () => {
  const [Photo, Video] = ['Photo', 'Video'].map((typeName) => Model.define({ alt: field.string() }, { typeName }))
  const Page = Model.define({ blocks: hasMany(() => [Photo, Video]) })
  const { result, rerender } = renderHook((data) => useNestedForm(Page, { data }).model, {
    initialProps: { id: 1, blocks: [{ id: 2, type: 'Video' }] },
  })
  rerender({ id: 1, blocks: [{ id: 2, alt: 'New' }] })
  expect(result.current.blocks.map((block) => [block instanceof Video, block.alt])).toEqual([[true, 'New']])
  expect(() => rerender({ id: 1, blocks: 5 })).toThrow('must be a list')
  // React 18 also logs it.
  console.error.mockClear()
})

test('first values that cannot be read are not merged into the record before', () => {
  const kinds = ['Photo', 'Video'].map((typeName) => Model.define({}, { typeName }))
  const Page = Remote.define({ blocks: hasMany(() => kinds) })
  const usePost = (data) => useNestedForm(Page, { data }).model
  const { result, rerender } = renderHook(usePost, { initialProps: postData() })
  const first = result.current
  expect(() => rerender({ title: 'Other', blocks: [{}] })).toThrow('needs a type')
  expect(first.title).toBe('Hello')
  console.error.mockClear()
})
