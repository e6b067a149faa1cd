// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { Form } from 'nestform/ui'
import { expect, test, vi } from 'vitest'
import { load, patience } from './load.ts'

test("the manual's table keeps its own column up to date, also after a paste", async () => {
  const { Invoice, LineTable, GrandTotal } = await load('line-table.tsx')
  const invoice = new Invoice()
  render(<LineTable invoice={invoice} />)
  const { container } = render(<GrandTotal invoice={invoice} />)
  await userEvent.click(screen.getByText('Add line'))
  await userEvent.paste('Soap\t2\t1.5\nSalt\t3\t4\n')
  await screen.findByText('Rows pasted: 2.', {}, patience)
  await userEvent.type(screen.getAllByLabelText('Quantity')[1], '0')
  expect([...document.querySelectorAll('tbody tr')].map(({ cells }) => cells[4].textContent)).toEqual(['3', '120'])
  expect(container.textContent).toBe('123')
})

test("the manual's survey is created on a server that has no page for a new one", async () => {
  const saved = { id: 1, title: null, questions: [{ id: 2, title: 'Why?', kind: 'rating', position: 1 }] }
  const fetch = vi.fn(async (_, { method }) =>
    method === 'GET' ? Response.json({}, { status: 404 }) : Response.json(saved),
  )
  vi.stubGlobal('fetch', fetch)
  const { SurveyPage } = await load('survey-page.tsx')
  render(<SurveyPage />)
  await userEvent.click(await screen.findByText('Add question', {}, patience))
  await userEvent.keyboard('Why?')
  await userEvent.click(screen.getByLabelText('Rating'))
  await userEvent.click(screen.getByText('Publish'))
  await screen.findByText('Saved', {}, patience)
  expect(JSON.parse(fetch.mock.lastCall[1].body).survey.questions_attributes).toEqual([
    { title: 'Why?', kind: 'rating', position: 1 },
  ])
})

test("the guide's slider has its label, and writes a number", async () => {
  const [{ Comment }, { Rating }] = await Promise.all([load('models.ts'), load('slider.tsx')])
  const comment = new Comment({ rating: 2 })
  render(<Rating comment={comment} />)
  fireEvent.change(screen.getByRole('slider', { name: 'Rating' }), { target: { value: '4' } })
  expect(comment.rating).toBe(4)
})

test("the guide's Publish button assigns the status, and Enter does not", async () => {
  const statuses = []
  vi.stubGlobal('fetch', async (_, { body }) => {
    const { post } = body ? JSON.parse(body) : { post: { id: 1, title: 'Hello', status: 'draft' } }
    if (body) statuses.push(post.status)
    return Response.json(post)
  })
  const { PostPage } = await load('publish-page.tsx')
  render(<PostPage id="1" />)
  await userEvent.type(await screen.findByLabelText('Title', {}, patience), '!{Enter}')
  await screen.findByText('Saved', {}, patience)
  await userEvent.click(screen.getByText('Publish'))
  await expect.poll(() => statuses, patience).toEqual(['draft', 'published'])
})

test('without the gem, a new post starts with a row, and a category is searched', async () => {
  const stored = { id: 1, category: { id: 3, name: 'Sport' }, comments: [{ id: 5, body: 'Hi', position: 1 }] }
  const fetch = vi.fn(async (url) => Response.json(url.startsWith('/categories') ? [stored.category] : stored))
  vi.stubGlobal('fetch', fetch)
  const { PostPage } = await load('stock-rows.tsx')
  render(<PostPage />)
  await userEvent.type(screen.getByRole('combobox'), 'spo')
  await userEvent.click(await screen.findByText('Sport', {}, patience))
  await userEvent.type(screen.getByLabelText('Body'), 'Hi')
  await userEvent.click(screen.getByText('Save'))
  await screen.findByText('Saved', {}, patience)
  expect(JSON.parse(fetch.mock.lastCall[1].body).post).toEqual({
    category_id: 3,
    comments_attributes: [{ body: 'Hi', position: 1 }],
  })

  cleanup()
  render(<PostPage id="1" />)
  expect((await screen.findByRole('combobox', {}, patience)).value).toBe('Sport')
})

test.each([
  ['a writer', false, [true, false]],
  ['an editor', true, [false, true]],
])('without the gem, %s gets the inputs of their role', async (_, isEditor, expected) => {
  vi.stubGlobal('fetch', async () => Response.json({ id: 1, status: 'draft' }))
  const { PostPage } = await load('roles.tsx')
  render(<PostPage id="1" isEditor={isEditor} />)
  const status = await screen.findByLabelText('Status', {}, patience)
  expect([status.disabled, !!screen.queryByLabelText('Published on')]).toEqual(expected)
})

test("a failure to load is in the class's own words", async () => {
  vi.stubGlobal('fetch', async () => Response.json({}, { status: 404 }))
  const { GermanPost } = await load('german.ts')
  const { container } = render(<Form of={GermanPost} recordId="1" />)
  expect(container.textContent).toBe('Lädt…')
  expect((await screen.findByRole('alert', {}, patience)).textContent).toBe('Nicht gefunden. Noch einmal')
})

test("the stock server's page saves what has changed", async () => {
  const stored = { id: 1, title: 'Hello', author: null, cover: null, comments: [{ id: 5, body: 'First', position: 1 }] }
  const fetch = vi.fn(async (_, { body }) => Response.json({ ...stored, ...(body && JSON.parse(body).post) }))
  vi.stubGlobal('fetch', fetch)
  const { PostPage } = await load('stock-page.tsx')
  render(<PostPage id="1" />)
  await userEvent.type(await screen.findByLabelText('Title', {}, patience), '!{Enter}')
  await screen.findByText('Saved', {}, patience)
  expect(JSON.parse(fetch.mock.lastCall[1].body)).toEqual({ post: { id: 1, title: 'Hello!' } })
})
