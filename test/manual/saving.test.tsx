// @vitest-environment jsdom
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { beforeEach, expect, test, vi } from 'vitest'
import { load, patience } from './load.ts'

let stored
let saves

beforeEach(() => {
  localStorage.clear()
  stored = { id: 1, title: 'Hello', comments: [{ id: 5, body: 'First' }] }
  saves = []
  vi.stubGlobal('fetch', async (_, { body }) => {
    if (!body) return Response.json(stored)
    const { post } = JSON.parse(body)
    saves.push(post)
    if (post.title === 'Taken')
      return Response.json({ errors: [{ path: ['title'], message: 'is taken' }] }, { status: 422 })
    if (post.comments_attributes?.[0].body === 'Hm')
      return Response.json(
        { errors: [{ path: ['comments', { id: 5 }, 'body'], message: 'is short' }] },
        { status: 422 },
      )
    if (post.title === 'Lost') throw new TypeError('Failed to fetch')
    stored.title = post.title ?? stored.title
    stored.comments[0].body = post.comments_attributes?.[0].body ?? stored.comments[0].body
    return Response.json({ ...stored, _keys: [] }, { headers: { 'Nestform-Answer': 'own' } })
  })
})

async function open(file, props = {}) {
  const { PostPage } = await load(file)
  render(<PostPage id="1" {...props} />)
  await screen.findByText('Add comment', {}, patience)
}

const title = () => screen.getByLabelText('Title')
const outlastAutosave = () => new Promise((resolve) => setTimeout(resolve, 1500))
const press = (name) => userEvent.click(screen.getByRole('button', { name }))

test('the page is the whole form, and can be laid out', async () => {
  const leave = vi.fn()
  for (const file of ['post-page.tsx', 'laid-out.tsx']) {
    await open(file, { leave })
    await userEvent.type(screen.getByLabelText('Body'), '!')
    await press(/Save|Publish/)
    await screen.findByText('Saved', {}, patience)
    cleanup()
  }
  expect([stored.comments[0].body, leave.mock.calls.length]).toEqual(['First!!', 1])
})

test('a draft comes back for its own user only', async () => {
  await open('drafted.tsx', { userId: 7 })
  await userEvent.type(title(), '!')
  await expect.poll(() => Object.keys(localStorage), patience).toEqual(['post:7:1'])
  cleanup()
  await open('drafted.tsx', { userId: 8 })
  const theirs = title()
  const { PostPage } = await load('drafted.tsx')
  render(<PostPage id="1" userId={7} />)
  await screen.findByText('The changes that you had not saved are back.', {}, patience)
  expect([theirs.value, screen.getAllByLabelText('Title')[1].value]).toEqual(['Hello', 'Hello!'])
})

test('Undo takes back one step, and Discard all', async () => {
  await open('undoable.tsx')
  await userEvent.type(title(), ' again')
  await userEvent.type(screen.getByLabelText('Body'), ' too')
  await press('Add comment')
  await press('Undo')
  await press('Undo')
  expect([title().value, screen.getByLabelText('Body').value]).toEqual(['Hello again', 'First'])
  await press('Discard')
  expect(title().value).toBe('Hello')
})

test('autosave sends what a dialog applies, and not what it cancels', async () => {
  await open('dialog.tsx')
  await press('Edit')
  await userEvent.type(screen.getByLabelText('Body'), ' oops')
  await outlastAutosave()
  await press('Cancel')
  await press('Edit')
  await userEvent.type(screen.getByLabelText('Body'), '!')
  await press('Apply')
  await expect.poll(() => stored.comments[0].body, patience).toBe('First!')
  await press('Edit')
  await userEvent.type(screen.getByLabelText('Body'), '?{Enter}')
  await expect.poll(() => stored.comments[0].body, patience).toBe('First!?')
  expect(saves).toHaveLength(2)
})

test("Rails' error on what a dialog has applied shows on the row, and leads to its button", async () => {
  await open('dialog.tsx')
  await press('Edit')
  await userEvent.clear(screen.getByLabelText('Body'))
  await userEvent.keyboard('Hm{Enter}')
  await press('Save')
  await screen.findByText('is short', {}, patience)
  await expect.poll(() => document.activeElement.textContent, patience).toBe('Edit')
})

test('autosave begins once the person has created the record', async () => {
  stored = { id: null, title: null, comments: [] }
  const answer = fetch
  vi.stubGlobal('fetch', async (url, init) => {
    if (!init.body) return answer(url, init)
    saves.push([init.method, JSON.parse(init.body).post.title])
    return Response.json({ id: 1, title: saves.at(-1)[1], comments: [], _keys: [] })
  })
  await open('autosaving.tsx', { id: undefined })
  await userEvent.type(title(), 'Hi')
  await outlastAutosave()
  expect(saves).toEqual([])
  await press('Save')
  await screen.findByText('Saved', {}, patience)
  await userEvent.type(title(), '!')
  await expect.poll(() => saves.join(' '), patience).toBe('POST,Hi PATCH,Hi!')
})

test('a save in code gives a sentence for each outcome', async () => {
  const { retitle } = await load('retitle.ts')
  expect([await retitle(1, 'Hi'), await retitle(1, 'Taken'), await retitle(1, 'Lost')]).toEqual([
    ['Saved'],
    ['Title is taken'],
    ['The server could not be reached. Check your connection. Your changes may have been saved.'],
  ])
})

test("the app's own fetch renews the session, and repeats the request under its key", async () => {
  const { Post } = await load('forms.ts')
  const [answer, keys] = [fetch, []]
  vi.stubGlobal('fetch', async (url, init) => {
    if (url === '/session') return new Response('fresh')
    keys.push(init.headers.get('Idempotency-Key'))
    return init.headers.get('Authorization') === 'Bearer fresh'
      ? answer(url, init)
      : new Response(null, { status: 401 })
  })
  const post = new Post(stored)
  post.title = 'Hi'
  expect([await post.save(), stored.title]).toEqual([true, 'Hi'])
  expect(keys).toEqual([expect.any(String), keys[0]])
})

test("a send that returns axios' response leaves the record clean", async () => {
  const [{ saveWith }, { Post }] = await Promise.all([load('send.ts'), load('models.ts')])
  const post = new Post({ id: 1, title: 'Hello' })
  post.title = 'Hi'
  const patch = vi.fn(async (_, { post: data }) => ({ status: 200, headers: {}, data }))
  expect([await saveWith({ patch }, post), post.isDirty]).toEqual([true, false])
  expect(patch).toHaveBeenCalledWith('/posts/1', { post: { id: 1, title: 'Hi' } }, {})
})
