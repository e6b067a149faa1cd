// @vitest-environment jsdom
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { examplesIn } from './examples.ts'

test('the form in the README saves, and shows each error in its place', async () => {
  const [{ file, code }] = examplesIn(readFileSync(join(import.meta.dirname, '../README.md'), 'utf8'))
  const folder = join(import.meta.dirname, '.cache/readme')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, file), code)
  const { PostForm } = await import(join(folder, file))
  const fetch = vi.fn(async () =>
    Response.json({ 'comments[1].body': ['is rude'], author: ['is gone'] }, { status: 422 }),
  )
  vi.stubGlobal('fetch', fetch)

  render(<PostForm data={{ id: 1, title: 'Hello', comments: [{ id: 5, body: 'First' }] }} />)
  await userEvent.click(screen.getByText('Remove'))
  await userEvent.click(screen.getByText('Add a comment'))
  await userEvent.type(screen.getByLabelText('Comment'), 'Bah{Enter}')

  expect(await screen.findByRole('textbox', { description: 'is rude' })).toHaveProperty('value', 'Bah')
  expect(screen.getByRole('alert').textContent).toBe('author is gone')
  const [[url, { method, body }]] = fetch.mock.calls
  expect([method, url, JSON.parse(body).post.comments_attributes]).toEqual([
    'PATCH',
    '/posts/1',
    [{ id: 5, body: 'First', _destroy: true }, { body: 'Bah' }],
  ])
})
