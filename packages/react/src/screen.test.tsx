// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react'
import { belongsTo, FieldBinding, field, hasMany, Model, restoreDraft, serializeDraft } from 'nestform'
import { useState } from 'react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Field, useField, useNestedForm } from './index.js'
import { errorOf, Input, payload, renderStrictly } from './post-form.test.fixture.js'

class Tag extends Model.define({ name: field.string() }) {}
class Note extends Model.define({ isDone: field.boolean() }) {}
class Post extends Model.define(
  {
    title: field.string(),
    status: field.enum(['draft', 'published']),
    rank: field.integer(),
    pinned: field.boolean(),
    days: field.array(field.string()),
    settings: field.json(),
    steps: field.array(field.json()),
    day: field.date(),
    startsAt: field.datetime({ timeZone: 'UTC' }),
    topic: belongsTo(() => Tag),
    tags: hasMany(() => Tag, { ids: 'tag_ids' }),
    notes: hasMany(() => Note),
  },
  { name: 'post' },
) {}

const control = (label) => screen.getByLabelText(label)
const enter = (label, value) => fireEvent.change(control(label), { target: { value } })
const options = (...values) => values.map((value) => <option key={value}>{value}</option>)
const Select = ({ of, name, values, ...props }) => (
  <Input of={of} name={name} as="select" {...props}>
    {options(...values)}
  </Input>
)

function Options({ of, name, values, type = 'radio', prefix = '' }) {
  const { optionProps } = useField(of, name)
  return values.map((value) => <input key={value} type={type} aria-label={prefix + value} {...optionProps(value)} />)
}

describe('a select that has no option for its value', () => {
  test('shows none when another component mounts it later, or changes its options in place', async () => {
    const post = new Post({ id: 1, status: null, title: 'a' })
    const setters = []
    function Later({ children }) {
      const [isLater, setLater] = useState(false)
      setters.push(setLater)
      return children(isLater)
    }
    const select = (props) => (
      <select aria-label="status" {...props}>
        {options('draft')}
      </select>
    )
    render(
      <>
        <Field of={post} name="status">
          {({ inputProps }) => <Later>{(isLater) => isLater && select(inputProps)}</Later>}
        </Field>
        <Input of={post} name="title" as="select">
          <Later>{(isLater) => <option value={isLater ? 'b' : 'a'}>An option</option>}</Later>
        </Input>
      </>,
    )
    await act(async () => {
      for (const set of setters) set(true)
    })
    expect([control('status').value, control('title').value]).toEqual(['', ''])
  })

  test.each([
    ['status', ['draft', 'published']],
    ['title', ['a', 'b']],
    ['rank', ['1', '2']],
    ['topic', ['1', '2']],
    ['pinned', ['true', 'false']],
  ])('shows none for %s, so that picking the first is a change', (name, values) => {
    const post = new Post()
    renderStrictly(<Select of={post} name={name} values={values} />)
    expect([control(name).selectedIndex, post.isDirty]).toEqual([-1, false])
    enter(name, values[0])
    expect([control(name).value, new FieldBinding(post, name).read().text]).toEqual([values[0], values[0]])
    act(() => post.undo())
    expect(control(name).selectedIndex).toBe(-1)
  })

  test.each([
    ['status', -1],
    ['topic', -1],
    ['title', 0],
  ])('is reached in a shadow root only for an enum or a link: %s', (name, selectedIndex) => {
    const host = document.body.appendChild(document.createElement('div'))
    onTestFinished(() => host.remove())
    const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
    render(<Select of={new Post()} name={name} values={['a']} />, { container })
    expect(container.querySelector('select').selectedIndex).toBe(selectedIndex)
  })

  test('is not looked for when an input is edited', () => {
    render(<Input of={new Post()} name="title" />)
    const search = vi.spyOn(document, 'getElementsByTagName')
    onTestFinished(() => search.mockRestore())
    enter('title', 'a')
    expect(control('title').value).toBe('a')
    expect(search).not.toHaveBeenCalled()
  })

  test('keeps a value that is no longer offered, also with an id of its own or with no names', () => {
    function Form({ names, id }) {
      const { model } = useNestedForm(Post, { data: { id: 1, title: 'old' }, names })
      const { inputProps } = useField(model, 'title')
      return (
        <select {...inputProps} id={id}>
          {options('a')}
        </select>
      )
    }
    render([<Form key="a" id="own" />, <Form key="b" names={false} />])
    expect(screen.getAllByRole('combobox').map(({ selectedIndex }) => selectedIndex)).toEqual([-1, -1])
  })

  test.each([
    [null, ''],
    ['b', 'b'],
  ])('shows %s when a child component brings the options later', async (title, shown) => {
    let load
    function Later() {
      const [values, setValues] = useState([])
      load = setValues
      return options(...values)
    }
    render(
      <Input of={new Post({ id: 1, title })} name="title" as="select">
        <Later />
      </Input>,
    )
    await act(async () => load(['a', 'b']))
    expect(control('title').value).toBe(shown)
  })

  test('shows none when a component around it renders without the field', async () => {
    function Kit(props) {
      const [isFocused, setFocused] = useState(false)
      return <select {...props} data-focused={isFocused} onFocus={() => setFocused(true)} />
    }
    render(<Select of={new Post()} name="title" values={['a']} as={Kit} />)
    await act(async () => control('title').focus())
    expect([control('title').dataset.focused, control('title').selectedIndex]).toEqual(['true', -1])
  })

  test('goes by the value that the app has given it', () => {
    render(<Select of={new Post()} name="title" values={['none', 'a']} value="none" />)
    expect(control('title').value).toBe('none')
  })
})

test.each([
  ['tags', { tags: [{ id: 9 }, { id: 1 }] }, 'tag_ids'],
  ['days', { days: ['9', '1'] }, 'days'],
])('a multiple select for %s keeps what has no option, and is clean once a pick is taken back', (name, data, key) => {
  const post = new Post({ id: 1, ...data })
  renderStrictly(<Select of={post} name={name} values={['1', '2']} />)
  const pick = (...values) => {
    for (const option of control(name).options) option.selected = values.includes(option.value)
    fireEvent.change(control(name))
    return payload(post)[key]?.map(String).sort()
  }
  expect([pick('1', '2'), pick()]).toEqual([['1', '2', '9'], ['9']])
  pick('1')
  expect(post.isDirty).toBe(false)
})

describe('the radio buttons of two records', () => {
  const values = ['draft', 'published']
  const ticked = () => [...document.querySelectorAll(':checked')].map((radio) => radio.getAttribute('aria-label'))
  const names = () => new Set(screen.getAllByRole('radio').map(({ name }) => name))
  const posts = () => ['draft', 'published', 'draft'].map((status, id) => new Post({ id: id + 1, status }))
  const ByOptions = ({ of }) => <Options of={of} name="status" values={values} prefix={of.id} />
  function ByInputs({ of }) {
    const { inputProps } = useField(of, 'status')
    return values.map((value) => (
      <input key={value} type="radio" aria-label={of.id + value} {...inputProps} value={value} />
    ))
  }

  test.each([
    ['outside a form', 'div', ByOptions],
    ['in one form', 'form', ByOptions],
    ['with inputProps', 'div', ByInputs],
  ])('are a group each %s, also when one comes later', (_, Around, Card) => {
    const all = posts()
    const page = (count) => (
      <Around>
        {all.slice(0, count).map((post) => (
          <Card key={post.id} of={post} />
        ))}
      </Around>
    )
    const { rerender } = renderStrictly(page(1))
    expect([...names()]).toEqual(['post[status]'])
    rerender(page(2))
    expect(ticked()).toEqual(['1draft', '2published'])
    rerender(page(3))
    fireEvent.click(control('1published'))
    expect([ticked(), names().size]).toEqual([['1published', '2published', '3draft'], 3])
    expect(all.map(({ status }) => status)).toEqual(['published', 'published', 'draft'])
  })

  test("keep Rails' names in forms of their own", () => {
    renderStrictly(
      posts().map((post) => (
        <form key={post.id}>
          <ByOptions of={post} />
        </form>
      )),
    )
    expect([[...names()], ticked()]).toEqual([['post[status]'], ['1draft', '2published', '3draft']])
  })
})

describe('JSON in a textarea', () => {
  function edit(text, settings = { theme: 'light' }) {
    const post = new Post({ id: 1, settings })
    renderStrictly(<Input of={post} name="settings" as="textarea" />)
    enter('settings', text)
    fireEvent.blur(control('settings'))
    expect(control('settings').value).toBe(text)
    return post
  }

  test.each([
    ['{ "theme": "dark" }', { theme: 'dark' }],
    ['[1, 2.50, 6.02e23]', [1, 2.5, 6.02e23]],
    ['"12345678901234567890"', '12345678901234567890'],
    ['false', false],
    [' ', null],
  ])('is sent as JSON: %s', (text, value) => {
    expect(payload(edit(text)).settings).toEqual(value)
  })

  test.each([
    ['{"theme":', 'is not valid JSON'],
    ['dark', 'is not valid JSON'],
    ['['.repeat(300) + ']'.repeat(300), 'is not valid JSON'],
    ['{"id":12345678901234567890}', 'is too large'],
    ['1e999', 'is too large'],
  ])('is refused, and kept in a draft: %.30s', (text, message) => {
    const post = edit(text)
    const later = new Post({ id: 1, settings: { theme: 'light' } })
    restoreDraft(later, JSON.parse(JSON.stringify(serializeDraft(post))))
    expect([errorOf(control('settings')), later.errors.get('settings')]).toEqual([message, [message]])
    expect(later.beforeTypeCast('settings')).toBe(text)
  })

  test('is no change when only its spaces differ, and is one when a string loses its quotes', () => {
    expect(edit('{ "theme": "light" }\n').isDirty).toBe(false)
    const post = new Post({ id: 1, settings: '12' })
    new FieldBinding(post, 'settings').set('12')
    expect(post.settings).toBe(12)
  })

  test.each([
    ['assignment', (post, _, value) => post.set('settings', value)],
    ['setValue', (_, handle, value) => handle.setValue(value)],
  ])('leaves a string that comes by %s a string, and shows it as one', (_, assign) => {
    const post = new Post({ id: 1 })
    let handle
    render(
      <Field of={post} name="settings">
        {(each) => {
          handle = each
          return null
        }}
      </Field>,
    )
    for (const value of ['{"a":1}', 'dark']) {
      act(() => assign(post, handle, value))
      expect([post.settings, handle.text]).toEqual([value, JSON.stringify(value)])
    }
  })
})

test.each([
  ['day', 'date', '0026-03-04'],
  ['day', 'date', '0202-03-04'],
  ['startsAt', 'datetime-local', '0026-03-04T09:30'],
])('%s refuses the short year that a %s input gives as %s, and takes it from code', (name, type, text) => {
  const post = new Post({ id: 1 })
  renderStrictly(<Input of={post} name={name} type={type} />)
  enter(name, text)
  expect([control(name).value, post.errors.get(name)]).toEqual([text, ['needs a year of four digits']])
  act(() => post.set(name, text.replace('04', '05')))
  expect([post.isValid, control(name).value]).toEqual([true, text.replace('04', '05')])
})

describe('an edit that is taken back by hand', () => {
  test.each([
    ['days', { days: ['1', '2'] }],
    ['tags', { tags: [{ id: 1 }, { id: 2 }] }],
  ])('leaves the checkboxes of %s clean', (name, data) => {
    const post = new Post({ id: 1, ...data })
    renderStrictly(<Options of={post} name={name} values={['1', '2', '3']} type="checkbox" />)
    for (const value of ['1', '3', '1']) fireEvent.click(control(value))
    expect(post.isDirty).toBe(true)
    fireEvent.click(control('3'))
    expect(post.isDirty).toBe(false)
  })

  test("leaves a kit's list clean, which may still put it in another order", () => {
    const post = new Post({ id: 1, days: ['a', 'b'] })
    let onChange
    const Kit = () => {
      onChange = useField(post, 'days').inputProps.onChange
      return null
    }
    render(<Kit />)
    const pick = (...days) => [act(() => onChange(days)), post.days][1]
    expect([pick('b'), pick('b', 'a'), pick('b', 'a')].map(String)).toEqual(['b', 'a,b', 'b,a'])
    expect(pick('b', 'a', 'b')).toEqual(['b', 'a', 'b'])
  })

  test.each([
    ['textarea', undefined, 'a\r\nb\r\n'],
    ['input', 'text', 'a\nb'],
    ['input', 'email', ' a@example.com '],
  ])('leaves a %s (%s) clean that cannot hold %j', (as, type, title) => {
    const post = new Post({ id: 1, title })
    renderStrictly(<Input of={post} name="title" as={as} type={type} />)
    const shown = control('title').value
    enter('title', `${shown}x`)
    expect([shown === title, post.isDirty]).toEqual([false, true])
    enter('title', shown)
    expect([post.title, post.isDirty]).toEqual([title, false])
  })

  test('is not taken for one when a line break is deleted', () => {
    const post = new Post({ id: 1, title: 'a\r\nb' })
    renderStrictly(<Input of={post} name="title" as="textarea" />)
    enter('title', 'ab')
    expect(post.title).toBe('ab')
  })
})

describe('what the browser restores as a page loads', () => {
  function load(page, restore) {
    vi.spyOn(document, 'readyState', 'get').mockReturnValueOnce('loading').mockReturnValue('interactive')
    renderStrictly(page)
    fireEvent.load(window)
    restore()
    fireEvent(window, new Event('pageshow'))
  }

  test('becomes an edit', () => {
    const post = new Post({ id: 1, pinned: false, status: 'draft', title: 'a', days: ['x'] })
    const page = [
      <Input key="pinned" of={post} name="pinned" type="checkbox" />,
      <Select key="title" of={post} name="title" values={['a', 'b']} />,
      <Options key="status" of={post} name="status" values={['draft', 'published']} />,
      <Options key="days" of={post} name="days" values={['x', 'y']} type="checkbox" />,
    ]
    load(page, () => {
      for (const label of ['pinned', 'published', 'x', 'y']) control(label).checked = !control(label).checked
      control('title').value = 'b'
    })
    expect(post.toJSON()).toMatchObject({ pinned: true, status: 'published', title: 'b', days: ['y'] })
  })

  test('is taken off the screen in a row, and among several records, where it may be meant for another', () => {
    const posts = [1, 2].map((id) => new Post({ id, pinned: false, notes: [{ id, isDone: false }] }))
    const page = [
      ...posts.map((post) => <Input key={post.id} of={post} name="pinned" label={post.id} type="checkbox" />),
      <Input key="note" of={posts[0].notes.at(0)} name="isDone" type="checkbox" />,
    ]
    load(page, () => {
      for (const label of ['1', 'isDone']) control(label).checked = true
    })
    expect([document.querySelector(':checked'), posts.some((post) => post.isDirty)]).toEqual([null, false])
  })
})
