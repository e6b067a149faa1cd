// @vitest-environment jsdom
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { afterEach, expect, test, vi } from 'vitest'
import { examplesIn } from './examples.ts'

const examples = examplesIn(readFileSync(join(import.meta.dirname, '../docs/ui.md'), 'utf8'), 'ui')
const patience = { timeout: 20_000 }

function load(name) {
  const folder = join(import.meta.dirname, '.cache/ui-manual')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), examples.find(({ file }) => file === name).code)
  return import(join(folder, name))
}

afterEach(() => {
  cleanup()
  vi.unstubAllGlobals()
})

test("the manual's table keeps its own column up to date, also after a paste", async () => {
  const { Invoice, LineTable } = await load('line-table.tsx')
  render(<LineTable invoice={new Invoice()} />)
  await userEvent.click(screen.getByText('Add line'))
  await userEvent.paste('Soap\t2\t1.5\nSalt\t3\t4\n')
  await screen.findByText('Rows pasted: 2.', {}, patience)
  await userEvent.type(screen.getAllByLabelText('Quantity')[1], '0')
  expect([...document.querySelectorAll('tbody tr')].map(({ cells }) => cells[4].textContent)).toEqual(['3', '120'])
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
