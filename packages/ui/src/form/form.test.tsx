// @vitest-environment jsdom
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { field, Model, nestformRails } from 'nestform'
import { useNestedForm } from 'nestform/react'
import { useState } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { Conflicts, ErrorSummary, Form, Input, Inputs, Submit, useForm } from '../index.js'
import {
  button,
  checkPages,
  findItems,
  input,
  labelled,
  manualServer,
  orderClass,
  orderData,
  press,
  show,
  status,
  type,
  values,
} from '../page.test.fixture.js'

checkPages()

function showOrder(props = {}, data = orderData(), options = {}) {
  const { requests, server } = manualServer(options.dialect)
  const order = new (orderClass({ server }))(data)
  return { order, requests, ...show(<Form of={order} {...props} />) }
}
const alert = () => screen.getByRole('alert').textContent
const save = () => press(button('Save'))

test('loads its record once, offers Retry after a failure, and says Saved only after a save', async () => {
  const { requests, server } = manualServer()
  const onSaved = vi.fn()
  show(<Form of={orderClass({ server })} recordId={1} onSaved={onSaved} />)
  expect([status(), requests.map(({ line }) => line)]).toEqual(['Loading…', ['GET /orders/1?_describe=1']])
  await requests[0].drop()
  expect(alert()).toContain('The server could not be reached.')
  await press(button('Try again'))
  await requests[1].answer(orderData())
  expect([values('Note'), status()]).toEqual([['a', 'b', 'c'], ''])
  type(input('Title'), 'Second')
  expect(status()).toBe('Unsaved changes')
  await save()
  expect(status()).toBe('Saving…')
  await requests[2].answer(orderData(undefined, { title: 'Second' }))
  expect([status(), onSaved.mock.calls.length]).toEqual(['Saved', 1])
})

test('keeps the record that it has created when it is given its id, and goes on to others', async () => {
  const { requests, server } = manualServer()
  const Order = orderClass({ server })
  const { rerender } = show(<Form of={Order} />)
  await requests[0].answer({ title: 'New' })
  await save()
  type(input('Title'), 'Typed meanwhile')
  await requests[1].answer({ id: 5, title: 'New', lines: [] })
  rerender(<Form of={Order} recordId="5" />)
  expect([input('Title').value, requests.length]).toEqual(['Typed meanwhile', 2])
  rerender(<Form of={Order} recordId="a-slug" />)
  await requests[2].answer({ id: 5, title: 'New', lines: [] })
  expect(input('Title').value).toBe('Typed meanwhile')

  rerender(<Form of={Order} recordId={6} />)
  rerender(<Form of={Order} />)
  await requests[4].answer({ title: 'Blank' })
  await requests[3].answer({ id: 6, title: 'Late' })
  expect(input('Title').value).toBe('Blank')
})

test('loads again for another URL, and by itself when its data is missing', async () => {
  const { requests, server } = manualServer()
  const props = { of: orderClass({ server }), recordId: 1, data: undefined }
  const { rerender } = show(<Form {...props} url="/a/orders" />)
  await requests[0].answer(orderData(['a']))
  rerender(<Form {...props} url="/b/orders" />)
  await requests[1].answer(orderData(['b']))
  expect([requests[1].line, values('Note')]).toEqual(['GET /b/orders/1?_describe=1', ['b']])
})

/** Types an item's title, and presses Save before its search has ended. */
async function saveDuringSearch(props) {
  const { requests, user } = showOrder(props, orderData(['a']))
  const found = []
  type(input('Title'), 'Edited')
  findItems.mockImplementationOnce(async () => [])
  await user.click(input('Item'))
  findItems.mockImplementationOnce(() => new Promise((resolve) => found.push(resolve)))
  type(input('Item'), 'Salt')
  await user.click(button('Save'))
  return { requests, endSearch: () => act(async () => found[0]([['Salt', 3]])) }
}

test('waits for the search of a title that was typed just before Save', async () => {
  const { requests, endSearch } = await saveDuringSearch()
  expect(requests).toEqual([])
  await endSearch()
  expect(requests[0].body.order.lines_attributes[0].item_id).toBe(3)
})

test.each([
  ['Discard', () => press(button('Discard'))],
  ["the form's reset", () => act(async () => document.forms[0].reset())],
])('sends nothing when %s comes while Save waits for a search', async (_, reset) => {
  const { requests, endSearch } = await saveDuringSearch({ history: true })
  await reset()
  await endSearch()
  expect([requests, input('Item').value]).toEqual([[], ''])
})

test("sends a button's name, and leaves one with an action of its own alone, also beside a conflict", async () => {
  const children = (
    <>
      <input type="submit" aria-label="Next" name="commit" value="next" />
      <input type="submit" aria-label="Preview" formAction="/preview" />
    </>
  )
  const { order, requests } = showOrder({ children })
  await press(input('Next'))
  expect(requests[0].body.commit).toBe('next')
  await requests[0].answer(orderData())
  act(() => order.set('title', 'Mine'))
  act(() => order.merge(orderData(undefined, { title: 'Theirs' })))
  const isLeft = []
  document.addEventListener('submit', (event) => event.preventDefault(isLeft.push(!event.defaultPrevented)), {
    once: true,
  })
  await press(input('Preview'))
  expect([isLeft, requests.length]).toEqual([[true], 1])
})

test("does not let a child's submit go past a conflict", async () => {
  const Next = () => <input type="button" aria-label="Next" onClick={useForm().submit} />
  const { order, requests } = showOrder({ children: <Next /> })
  act(() => order.set('title', 'Mine'))
  act(() => order.merge(orderData(undefined, { title: 'Theirs' })))
  await press(input('Next'))
  expect([requests, status()]).toEqual([[], 'Conflict'])
})

test('does not say Saved when a refused autosave is discarded', async () => {
  const { requests } = showOrder({ autosave: { delay: 0 }, history: true })
  type(input('Title'), 'Taken')
  await waitFor(() => expect(requests.length).toBe(1))
  await requests[0].answer({ title: ['is taken'] }, 422)
  await press(button('Discard'))
  expect(status()).toBe('')
})

test('undoes in the form that had the focus last, once the page has it', async () => {
  const [first, second] = [showOrder({ history: true }), showOrder({ history: true })]
  for (const title of screen.getAllByLabelText('Title')) await first.user.type(title, '!')
  act(() => document.activeElement.blur())
  await first.user.keyboard('{Control>}z{/Control}')
  expect([first.order.title, second.order.title]).toEqual(['First!', 'First'])
})

test("starts each next record as the server's blank one, and follows the id of the one that is on screen", async () => {
  const { requests, server } = manualServer()
  const Another = () => {
    const { startNew } = useForm()
    return <input type="button" aria-label="Another" onClick={() => startNew()} />
  }
  const props = {
    of: orderClass({ server }),
    children: (order) => (
      <>
        <Input of={order} name="title" />
        <Another />
      </>
    ),
  }
  const { rerender } = show(<Form {...props} />)
  await requests[0].answer({ title: 'Default' })
  for (const id of [3, 4]) {
    await press(input('Another'))
    expect(input('Title').value).toBe('Default')
    type(input('Title'), `Order ${id}`)
    await save()
    await requests.at(-1).answer({ id, title: `Order ${id}`, lines: [] })
  }
  const title = input('Title')
  rerender(<Form {...props} recordId="order-4" />)
  expect(title.isConnected).toBe(true)
  await requests[3].answer({ id: 4, title: 'Order 4', lines: [] })
  expect([title.isConnected, status()]).toEqual([true, 'Saved'])
  rerender(<Form {...props} recordId={3} />)
  expect([status(), requests[4].line]).toEqual(['Loading…', 'GET /orders/3?_describe=1'])
})

test('has no Save for a read-only record, or while Submit is hidden', () => {
  const { order, rerender } = showOrder({ children: <Submit hidden /> })
  expect(screen.queryByText('Save')).toBe(null)
  rerender(<Form of={order} />)
  button('Save')
  act(() => order.markReadonly())
  expect(screen.queryAllByRole('button')).toEqual([])
})

test('keeps the focus in a list whose row an undo takes away', async () => {
  const { user } = showOrder({ history: true })
  await user.click(button('Add line'))
  await user.keyboard('{Control>}z{/Control}')
  expect(document.activeElement.className).toBe('nf-repeater')
})

test('saves on Enter, and leaves the focus in the input', async () => {
  const { requests, user } = showOrder()
  await user.type(input('Title'), '!{Enter}')
  expect([requests[0].body.order.title, document.activeElement]).toEqual(['First!', input('Title')])
})

test('takes a class with no URL, and says nothing of a send that has refused', async () => {
  const onSubmit = vi.fn(() => false)
  show(<Form of={Model.define({ email: field.string() })} onSubmit={onSubmit} />)
  await press(await screen.findByText('Save'))
  expect([onSubmit.mock.calls.length, status()]).toEqual([1, ''])
})

test('lists errors as sentences after a submit, and each leads to its input', async () => {
  const { order, requests } = showOrder()
  type(screen.getAllByLabelText('Quantity')[1], '0')
  fireEvent.blur(screen.getAllByLabelText('Quantity')[1])
  expect([status(), screen.queryByRole('alert')]).toEqual(['1 to correct', null])
  type(input('Title'), '')
  await save()
  expect(screen.getAllByRole('listitem').map(({ textContent }) => textContent.trim())).toEqual([
    "Title can't be blank",
    'Line 2: Quantity must be greater than 0',
  ])
  await waitFor(() => expect(document.activeElement).toBe(input('Title')))
  await press(button(/^Line 2/))
  expect([document.activeElement, requests]).toEqual([screen.getAllByLabelText('Quantity')[1], []])
  act(() => order.undo())
  expect(screen.queryByRole('alert')).toBe(null)
})

test('always lists an error that no input shows, also among very many', async () => {
  const { order } = showOrder({}, orderData([...'abcdefghijklmnopqrstuvwxyz']))
  act(() => order.lines.at(25).setErrors({ base: ['Sold out'] }))
  expect(alert()).toContain('Line 26: Sold out')
  act(() => order.lines.map((line) => line.set('quantity', 0)))
  await save()
  act(() => order.lines.at(25).setErrors({ position: ['is taken'] }))
  expect(alert()).toMatch(/Line 26: Position is taken.*And \d+ more$/)
})

test('offers to take back an edit whose member has since been locked', async () => {
  const _form = (locked) => ({ messages: {}, forms: [{ title: { label: 'Title', locked } }] })
  const { order, requests } = showOrder({}, { id: 1, title: 'First', _form: _form(false) })
  type(input('Title'), 'Mine')
  act(() => order.merge({ id: 1, title: 'First', _form: _form(true) }))
  await save()
  await requests[0].answer({ title: ['cannot be changed'] }, 422)
  await press(button('Take back my change'))
  expect([order.isDirty, screen.queryByRole('alert'), document.activeElement]).toEqual([false, null, button('Save')])
})

test('reloads after a 409, shows both values by label and row, and saves only when each is chosen', async () => {
  const { order, requests } = showOrder()
  type(input('Title'), 'Mine')
  type(screen.getAllByLabelText('Note')[1], '')
  type(screen.getAllByLabelText('Note')[2], 'kept')
  await save()
  await requests[0].answer({}, 409)
  expect(requests[1].line).toBe('GET /orders/1')
  await requests[1].answer(orderData(['a', 'theirs'], { title: 'Theirs' }))
  const shown = [...document.querySelectorAll('.nf-conflicts fieldset')].map(({ textContent }) => textContent)
  expect(shown.sort()).toEqual([
    'Line 2: Note was also changed by someone elseKeep mine (empty)Use theirs theirs',
    'Line 3 was deleted by someone elseKeep mine 1Use theirs (removed)',
    'Title was also changed by someone elseKeep mine MineUse theirs Theirs',
  ])
  await save()
  expect([status(), requests.length, document.activeElement.className]).toEqual([
    'Conflict',
    2,
    'nf-notice nf-conflicts',
  ])
  while (order.conflicts.length) await press(screen.getAllByText('Use theirs')[0])
  expect([order.title, values('Note'), document.activeElement]).toEqual(['Theirs', ['a', 'theirs'], button('Save')])
  expect(screen.queryByRole('alert')).toBe(null)
})

test('says to save again when a 409 has left nothing to choose', async () => {
  const { requests } = showOrder()
  type(input('Title'), 'Mine')
  await save()
  await requests[0].answer({}, 409)
  await requests[1].answer(orderData(['theirs']))
  expect([alert(), values('Note')]).toEqual([expect.stringContaining('merged with yours. Save again.'), ['theirs']])
})

test.each([
  ['its own request', {}],
  ["the app's own", { onSubmit: ({ signal }) => manualServer().server.fetch('/orders', { signal }) }],
])('stops %s when it hangs, and says that a create may be doubled', async (_, props) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const { order } = showOrder(props, { title: 'New' })
  await save()
  expect(screen.queryByText('Stop')).toBe(null)
  act(() => vi.advanceTimersByTime(2000))
  await press(button('Stop'))
  expect(alert()).toBe(
    'The request was stopped before the server answered. It may have been saved, and saving again may create it twice.',
  )
  expect([order.isSaving, status(), document.activeElement]).toEqual([
    false,
    expect.not.stringMatching(/^Sav/),
    button('Save'),
  ])
})

test('autosaves, can stop that too, and forgets its failure at the next success', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const { requests } = showOrder({ autosave: { delay: 10 } })
  const wait = (time) => act(() => vi.advanceTimersByTimeAsync(time))
  type(input('Title'), 'One')
  await wait(10)
  await wait(2000)
  await press(button('Stop'))
  expect([status(), alert()]).toEqual(['Unsaved changes', expect.stringContaining('may have been saved')])
  type(input('Title'), 'Two')
  await wait(10)
  while (status() === 'Saving…') {
    const { line, answer } = requests.at(-1)
    await answer(orderData(undefined, { title: line.startsWith('GET') ? 'One' : 'Two' }))
  }
  expect([status(), screen.queryByRole('alert'), input('Title').value]).toEqual(['Saved', null, 'Two'])
})

test('brings a draft back with a notice, which can discard it', async () => {
  const first = showOrder({ draft: { delay: 0 } })
  type(input('Title'), 'Unsaved')
  await waitFor(() => expect(localStorage.length).toBe(1))
  first.unmount()
  showOrder({ draft: true })
  await screen.findByText(/are back/)
  expect(input('Title').value).toBe('Unsaved')
  await press(button('Discard them'))
  expect([input('Title').value, screen.queryByRole('alert'), document.activeElement]).toEqual([
    'First',
    null,
    input('Title'),
  ])
})

test('asks before a picked file is left, and names it once a draft has lost it', async () => {
  const Letter = Model.define({ scan: field.file() }, { name: 'letter' })
  const showLetter = () => show(<Form of={new Letter({ id: 1, scan: null })} draft={{ delay: 0 }} />)
  const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))
  const first = showLetter()
  await first.user.upload(input('Scan'), new File(['x'], 'page.png'))
  await waitFor(() => expect(localStorage.getItem('nestform:letter:1')).toContain('page.png'))
  expect([asks(), screen.queryByRole('alert')]).toEqual([true, null])
  first.unmount()
  showLetter()
  const notice = await screen.findByRole('alert')
  expect([notice.textContent, asks()]).toEqual([
    'Scan: The draft could not keep “page.png”. Pick it again. Discard',
    false,
  ])
  await press(button('Discard'))
  expect([screen.queryByRole('alert'), localStorage.length]).toEqual([null, 0])
})

test("shows the server's error on a field that is left, with live", async () => {
  const { requests } = showOrder({ live: { delay: 0 } }, orderData(), { dialect: nestformRails })
  await act(() => import('./live.js'))
  type(input('Title'), 'Taken')
  fireEvent.blur(input('Title'))
  await waitFor(() => expect(requests.length).toBe(1))
  await requests[0].answer({ errors: { title: ['is taken'] } }, 422)
  await screen.findByText('is taken')
})

test('undoes, redoes and discards by buttons and keys, but not from outside the form', async () => {
  const { user } = showOrder({ history: true })
  render(<input aria-label="Search" />)
  await user.click(labelled('Remove line 1'))
  await user.type(input('Search'), '{Control>}z{/Control}')
  expect(values('Note')).toEqual(['b', 'c'])
  await user.type(input('Title'), '{Control>}z{/Control}')
  expect(values('Note')).toEqual(['a', 'b', 'c'])
  await user.click(button('Redo'))
  expect([values('Note'), document.activeElement]).toEqual([['b', 'c'], button('Redo')])
  await user.click(button('Discard'))
  expect(values('Note')).toEqual(['a', 'b', 'c'])
})

test.each([
  [undefined, true],
  [false, false],
])('with guard %s, whether it asks before leaving is %s', (guard, asks) => {
  showOrder({ guard })
  const isStopped = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))
  expect(isStopped()).toBe(false)
  type(input('Title'), 'Unsaved')
  expect(isStopped()).toBe(asks)
})

test('supplies each part only while its children have none', async () => {
  function Steps({ order }) {
    const [isLast, setLast] = useState(false)
    const { validate } = useForm()
    return (
      <>
        <ErrorSummary onFollow={() => setLast(false)} />
        <Conflicts />
        {isLast ? <Submit>Finish</Submit> : <Input of={order} name="title" />}
        <button type="button" onClick={async () => setLast(await validate('title'))}>
          Next
        </button>
      </>
    )
  }
  const { order } = showOrder({ children: (model) => <Steps order={model} /> })
  const submits = () => [...document.querySelectorAll('[type=submit]')].map(({ textContent }) => textContent)
  expect(submits()).toEqual(['Save'])
  await press(button('Next'))
  expect(submits()).toEqual(['Finish'])
  act(() => order.setErrors({ title: ['is taken'] }))
  await press(button('Title is taken'))
  await waitFor(() => expect([submits(), document.activeElement]).toEqual([['Save'], input('Title')]))
})

test("takes a hook's form, and refuses options that belong to the hook", async () => {
  const onSubmit = vi.fn(() => orderData())
  const Order = orderClass()
  const Page = (props) => <Form of={useNestedForm(Order, { data: orderData(), onSubmit })} {...props} />
  const { rerender } = show(<Page />)
  await save()
  expect(status()).toBe('Saved')
  console.error.mockImplementation(() => {})
  expect(() => rerender(<Page onSaved={() => {}} />)).toThrow('Give options such as onSaved to that hook')
  expect(() => show(<Submit />)).toThrow('belongs inside a <Form>')
  expect(() => show(<Form of={undefined} />)).toThrow('needs a model class')
  console.error.mockClear()
})

test('speaks the language of its description, and follows a new one with the typing kept', () => {
  const line = { note: { label: 'Notiz' } }
  const forms = [
    { title: { label: 'Titel' }, lines: { label: 'Posten', form: 1, rowLabels: { '': 'Position' } } },
    line,
  ]
  const messages = { ui_save: 'Speichern', ui_add: '%{name} hinzufügen', ui_remove_row: '%{name} entfernen' }
  const { order } = showOrder()
  type(input('Title'), 'Mine')
  act(() => order.merge(orderData(undefined, { _form: { locale: 'de', messages, forms } })))
  expect([button('Speichern').form.lang, input('Titel').value]).toEqual(['de', 'Mine'])
  button('Position hinzufügen')
  labelled('Position 3 entfernen')
})

test('renders on a server with one Save button, and keeps what is typed before hydration', async () => {
  const Order = orderClass()
  const page = (
    <Form of={Order} data={orderData()} history draft>
      {(order) => (
        <>
          <Submit>Send</Submit>
          <Inputs of={order} />
        </>
      )}
    </Form>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page)
  const [picker] = screen.getAllByLabelText('Item')
  expect([container.querySelectorAll('[type=submit]').length, picker.readOnly]).toEqual([1, true])
  input('Title').value = 'Early'
  await act(async () => void render(page, { container, hydrate: true }))
  expect([input('Title').value, status(), picker.isConnected, picker.readOnly]).toEqual([
    'Early',
    'Unsaved changes',
    true,
    false,
  ])
})
