// @vitest-environment jsdom
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { examplesIn } from './examples.ts'

const folder = join(import.meta.dirname, '.cache/react-manual')
const load = (name) => import(join(folder, name))
let bodies

beforeAll(() => {
  mkdirSync(folder, { recursive: true })
  for (const page of ['models', 'react']) {
    const text = readFileSync(join(import.meta.dirname, `../docs/${page}.md`), 'utf8')
    for (const { file, code } of examplesIn(text, page)) writeFileSync(join(folder, file), code)
  }
})
beforeEach(() => {
  bodies = []
  vi.stubGlobal('fetch', async (_, { body }) => {
    bodies.push(JSON.parse(body))
    return Response.json({ id: 1, ...bodies.at(-1).post })
  })
})
afterEach(() => {
  cleanup()
  vi.unstubAllGlobals()
})

async function open(file, name) {
  const [{ Post }, { [name]: Page }] = await Promise.all([load('models.ts'), load(file)])
  render(<Page post={new Post({ id: 1, title: 'Hello', status: 'draft' })} />)
  await userEvent.type(screen.getByLabelText('Title'), '!')
}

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
  await screen.findByText('Saved', {}, { timeout: 20_000 })
  expect([bodies.map(({ post }) => post.title), screen.getByLabelText('Title').value]).toEqual([['Hello!'], 'Hello!'])
})
