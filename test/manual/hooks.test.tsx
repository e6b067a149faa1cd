// @vitest-environment jsdom
import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { beforeEach, expect, test, vi } from 'vitest'
import { load, patience } from './load.ts'

let bodies

beforeEach(() => {
  bodies = []
  vi.stubGlobal('fetch', async (_, { body }) => {
    bodies.push(JSON.parse(body))
    return Response.json({ id: 1, ...bodies.at(-1).post })
  })
})

async function open(file, name) {
  const [{ Post }, { [name]: Page }] = await Promise.all([load('models.ts'), load(file)])
  render(<Page post={new Post({ id: 1, title: 'Hello', status: 'draft' })} />)
  await userEvent.type(screen.getByLabelText('Title'), '!')
}

test("the guide's form saves, and shows each error in its place", async () => {
  const { Editor } = await load('editor.tsx')
  const fetch = vi.fn(async () =>
    Response.json({ 'comments[1].body': ['is rude'], author: ['is gone'] }, { status: 422 }),
  )
  vi.stubGlobal('fetch', fetch)

  render(<Editor data={{ id: 1, title: 'Hello', comments: [{ id: 5, body: 'First' }] }} />)
  await userEvent.click(screen.getByText('Remove'))
  await userEvent.click(screen.getByText('Add a comment'))
  await userEvent.type(screen.getByLabelText('Comment'), 'Bah{Enter}')

  expect(await screen.findByRole('textbox', { description: 'is rude' })).toHaveProperty('value', 'Bah')
  expect(screen.getByRole('alert').textContent).toBe('Author is gone')
  const [[url, { method, body }]] = fetch.mock.calls
  expect([method, url, JSON.parse(body).post.comments_attributes]).toEqual([
    'PATCH',
    '/posts/1',
    [{ id: 5, body: 'First', _destroy: true }, { body: 'Bah' }],
  ])
})

test("the manual's buttons preview, go on and publish", async () => {
  vi.stubGlobal('alert', vi.fn())
  await open('publisher.tsx', 'Publisher')
  for (const text of ['Preview', 'Save and go on', 'Publish']) await userEvent.click(screen.getByText(text))
  await expect.poll(() => bodies.length).toBe(2)
  expect(alert.mock.calls).toEqual([['Hello!']])
  expect(bodies).toEqual([
    { post: { id: 1, title: 'Hello!', status: 'draft' }, commit: 'next' },
    { post: { id: 1, title: 'Hello!', status: 'published' } },
  ])
})

test("the manual's form action saves", async () => {
  await open('with-action.tsx', 'WithAction')
  await userEvent.click(screen.getByText('Save'))
  await screen.findByText('Saved', {}, patience)
  expect([bodies.map(({ post }) => post.title), screen.getByLabelText('Title').value]).toEqual([['Hello!'], 'Hello!'])
})

test('a link that is set with a name shows it, and sends only the id', async () => {
  const [{ Post }, { AssignToMe }] = await Promise.all([load('models.ts'), load('assign-author.tsx')])
  const post = new Post({ id: 1, author: { id: 8, name: 'Ben' } })
  render(<AssignToMe post={post} me={{ id: 9, name: 'Ann' }} />)
  await userEvent.dblClick(screen.getByText('Assign to me'))
  expect([screen.getByText(/^By/).textContent, post.toJSON({ nested: true })]).toEqual([
    'By AnnAssign to me',
    { id: 1, author_id: 9 },
  ])
})

test.each([
  ['its record', { owner_type: 'Person', owner: { id: 1 } }],
  ['only its keys', { owner_type: 'Person', owner_id: 1 }],
])('a select tells apart two owners that have one id, in a task with %s', async (_, data) => {
  const { Task, OwnerSelect } = await load('owner-select.tsx')
  const task = new Task({ id: 4, ...data })
  const owners = [
    { id: 1, type: 'Team', name: 'Blue' },
    { id: 1, type: 'Person', name: 'Ann' },
  ]
  render(<OwnerSelect task={task} owners={owners} />)
  const select = screen.getByLabelText('Owner')
  const state = () => [select.selectedOptions[0].text, task.toJSON({ nested: true })]

  expect(state()).toEqual(['Ann', { id: 4 }])
  await userEvent.selectOptions(select, 'Blue')
  expect(state()).toEqual(['Blue', { id: 4, owner_id: 1, owner_type: 'Team' }])
  await userEvent.selectOptions(select, '')
  expect(state()).toEqual(['', { id: 4, owner_id: null, owner_type: null }])
})

test('a page saves the model that its loader gives', async () => {
  const { loader, Page } = await load('loading.tsx')
  vi.spyOn(globalThis, 'fetch').mockResolvedValueOnce(Response.json({ id: 1, title: 'Hello' }))
  render(<Page post={await loader('1')} />)
  await userEvent.type(screen.getByLabelText('Title'), '!{Enter}')
  await expect.poll(() => bodies, patience).toEqual([{ post: { id: 1, title: 'Hello!' } }])
})
