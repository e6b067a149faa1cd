// @vitest-environment jsdom
import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { belongsTo, field, Model, nestformRails } from 'nestform'
import { expect, test } from 'vitest'
import { load } from './load.ts'

async function fetch(url) {
  const { _query, _page } = Object.fromEntries(new URL(url, 'http://jobs.test').searchParams)
  return Response.json({ choices: [{ value: Number(_page), label: `${_query} ${_page}` }], hasMore: _page === '1' })
}

const Job = Model.define(
  {
    title: field.string(),
    status: field.enum(['draft']),
    budget: field.decimal(),
    client: belongsTo(() => Model.define({})),
  },
  { url: '/jobs', server: nestformRails({ fetch }) },
)
const members = {
  title: { label: 'Titel', locked: true },
  status: { label: 'Stand', choices: [{ value: 'draft', label: 'Entwurf' }] },
  client: { label: 'Kunde', choices: [], search: 'client', titles: { 9: 'Acme' } },
}
const data = () => ({ id: 1, title: 'Shed', client: { id: 9 }, _form: { messages: {}, forms: [members] } })

test("the manual's input draws what the description says", async () => {
  const { Input } = await load('described-input.tsx')
  const job = new Job(data())
  const { container } = render(['title', 'status', 'budget'].map((name) => <Input key={name} of={job} name={name} />))
  await userEvent.selectOptions(screen.getByLabelText('Stand'), 'Entwurf')
  expect([job.status, screen.getByLabelText('Titel').readOnly, container.children.length]).toEqual(['draft', true, 2])
})

test("the manual's picker searches, shows more, and names what is picked", async () => {
  const { Picker } = await load('picker.tsx')
  const job = new Job(data())
  render(<Picker of={job} name="client" />)
  expect(screen.getByRole('group').textContent).toMatch('Kunde: Acme')
  await userEvent.type(screen.getByLabelText('Search'), 'so')
  await screen.findByText('so 1')
  await userEvent.click(screen.getByText('More'))
  await userEvent.click(await screen.findByText('so 2'))
  expect(screen.getByRole('group').textContent).toMatch('Kunde: so 2')
  expect(job.toJSON({ nested: true })).toEqual({ id: 1, client_id: '2' })
})
