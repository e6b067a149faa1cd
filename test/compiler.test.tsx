// @vitest-environment jsdom
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformFileSync } from '@babel/core'
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import compiler from 'babel-plugin-react-compiler'
import { belongsTo, field, hasMany, Model } from 'nestform'
import { StrictMode } from 'react'
import { afterEach, expect, test } from 'vitest'

afterEach(cleanup)

class Comment extends Model.define({ body: field.string({ required: true }) }) {}
class Author extends Model.define({}) {}
const search = async (query, { page }) => ({ choices: [[`${query} ${page}`, page]], hasMore: page < 2 })
class Post extends Model.define({
  title: field.string(),
  author: belongsTo(() => Author, { choices: search }),
  comments: hasMany(() => Comment),
}) {}

const sourceOf = (name) => join(import.meta.dirname, 'compiler', name)

function compiled(name, components) {
  const { code } = transformFileSync(sourceOf(name), { plugins: [compiler], parserOpts: { plugins: ['jsx'] } })
  // The compiler passes over what it cannot compile. Each component must have its cache.
  expect(code.match(/= _c\(/g)).toHaveLength(components)
  const folder = join(import.meta.dirname, '.cache/compiler')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), code)
  return join(folder, name)
}

const MODES = [
  ['on', () => compiled('form.jsx', 4)],
  ['off', () => sourceOf('form.jsx')],
]

test.each(MODES)('with React Compiler %s, nothing on screen goes stale', async (_, pathOf) => {
  const { Form } = await import(pathOf())
  render(<Form Post={Post} data={{ id: 1, title: 'Hi', comments: [{ id: 1, body: 'A' }] }} />, { wrapper: StrictMode })
  const status = () => screen.getByRole('status').textContent
  expect(status()).toBe('false 0 1 A false')

  await userEvent.type(screen.getByLabelText('title'), '!')
  await userEvent.click(screen.getByText('Add'))
  const added = screen.getAllByLabelText('body')[1]
  await userEvent.type(added, '{Tab}')
  expect([status(), added.title, screen.getByLabelText('title').value]).toEqual([
    'true 1 2 A+ true',
    "can't be blank",
    'Hi!',
  ])

  await userEvent.type(added, 'B')
  expect([status(), added.title]).toEqual(['true 0 2 A+B true', ''])
  await userEvent.click(screen.getByText('Reset'))
  expect([status(), screen.getByLabelText('title').value]).toEqual(['false 0 1 A true', 'Hi'])
})

test.each(MODES)('with React Compiler %s, no description and no choice goes stale', async (_, pathOf) => {
  const { Form } = await import(pathOf())
  const form = (label) => {
    const _form = { label: 'Post', messages: {}, forms: [{ author: { label } }] }
    return <Form Post={Post} data={{ id: 1, title: 'Hi', comments: [], _form }} />
  }
  const { rerender } = render(form('Writer'), { wrapper: StrictMode })
  await screen.findByText('Hi 1')
  await userEvent.type(screen.getByLabelText('title'), '!')
  await screen.findByText('Hi! 1')
  await userEvent.click(screen.getByText('More'))
  await userEvent.click(await screen.findByText('Hi! 2'))
  expect([screen.getByRole('group').ariaLabel, screen.getByText('More').disabled]).toEqual(['Writer: Hi! 2', true])
  rerender(form('Autorin'))
  expect(screen.getByRole('group').ariaLabel).toBe('Autorin: Hi! 2')
})

test('with React Compiler, nothing goes stale in the children of a Form and a Repeater', async () => {
  const { Page } = await import(compiled('ui.jsx', 2))
  const data = { id: 1, title: 'Hi', comments: [{ id: 1, body: 'A' }] }
  const send = async () => ({ id: 1, title: 'Stored', comments: [{ id: 2, body: 'B' }] })
  const page = (noun) => <Page Post={Post} data={data} send={send} noun={noun} />
  const { rerender } = render(page('Reply'), { wrapper: StrictMode })
  const heading = () => screen.getByRole('heading').textContent
  const press = (name) => userEvent.click(screen.getByRole('button', { name }))
  expect(heading()).toBe('false A')

  await press('Add comment')
  await press('Publish')
  expect(screen.getByRole('alert').textContent).toContain("Comment 2: Body can't be blank")
  await userEvent.type(screen.getByLabelText('Reply 2'), 'B')
  await press('Remove comment 1')
  expect([heading(), screen.getByLabelText('Reply 1').value]).toEqual(['true B', 'B'])
  await press('Undo')
  expect([heading(), screen.getByLabelText('Reply 1').value]).toEqual(['true A+B', 'A'])
  await press('Redo')

  rerender(page('Answer'))
  await press('Publish')
  await screen.findByDisplayValue('Stored')
  expect([heading(), screen.getByLabelText('Answer 1').value]).toEqual(['false B', 'B'])
})
