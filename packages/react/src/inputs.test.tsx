// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { belongsTo, field, hasMany, Model } from 'nestform'
import { describe, expect, test } from 'vitest'
import { Field } from './index.js'
import { errorOf, Input, Person, Post, PostForm, postData, renderStrictly, Tag } from './post-form.test.fixture.js'

class Entry extends Model.define(
  {
    text: field.string(),
    price: field.decimal(),
    preis: field.decimal({ locale: 'de' }),
    done: field.boolean({ required: true }),
    size: field.enum(['s', 'm']),
    count: field.integer(),
    counts: field.array(field.integer()),
    day: field.date(),
    at: field.datetime(),
    scan: field.file(),
    scans: field.array(field.file()),
    owner: belongsTo(() => Person),
    tags: hasMany(() => Tag, { ids: 'tag_ids' }),
  },
  { name: 'entry' },
) {}

function show(name, props = {}, data = {}) {
  const entry = new Entry({ id: 1, [name]: null, ...data })
  renderStrictly(<Input of={entry} name={name} {...props} />)
  return { entry, input: screen.getByLabelText(name) }
}

const options = (...values) => values.map((value) => <option key={value}>{value}</option>)

describe('inputProps', () => {
  test.each(['input', 'textarea'])('fits an %s, and erasing leaves it clean', async (as) => {
    const { entry, input } = show('text', { as })
    await userEvent.type(input, 'Hi ')
    expect([entry.text, input.value]).toEqual(['Hi ', 'Hi '])
    await userEvent.clear(input)
    expect(entry.isDirty).toBe(false)
  })

  test('keeps the typed text beside the value, and the error for when the input is left', async () => {
    const { entry, input } = show('price')
    const seen = []
    for (const key of '-1.050') {
      await userEvent.type(input, key)
      seen.push([input.value, entry.price, errorOf(input)].join('|'))
    }
    expect(seen).toEqual(['-||', '-1|-1|', '-1.|-1|', '-1.0|-1.0|', '-1.05|-1.05|', '-1.050|-1.050|'])
    await userEvent.type(input, 'x{Tab}')
    expect([input.value, errorOf(input)]).toEqual(['-1.050x', 'is not a number'])
  })

  test('shows and reads a number by its locale', async () => {
    const { entry, input } = show('preis', {}, { preis: 1.5 })
    expect(input.value).toBe('1,5')
    await userEvent.type(input, '25')
    expect(entry.preis).toBe('1.525')
    await userEvent.clear(input)
    await userEvent.type(input, '1.250')
    expect([input.value, entry.preis]).toEqual(['1.250', '1250'])
  })

  test.each([
    ['count', 'number', '12', 12],
    ['day', 'date', '2026-03-04', '2026-03-04'],
    ['at', 'datetime-local', '2026-03-04T10:30', new Date(2026, 2, 4, 10, 30)],
  ])('fits %s in a %s input, both ways', (name, type, text, value) => {
    const { entry, input } = show(name, { type })
    fireEvent.change(input, { target: { value: text } })
    expect(entry[name]).toEqual(value)
    act(() => entry.undo())
    expect(input.value).toBe('')
    act(() => entry.set(name, value))
    expect(input.value).toBe(text)
  })

  test('fits a checkbox, which may stay unticked', async () => {
    const { entry, input } = show('done', { type: 'checkbox' })
    await userEvent.click(input)
    expect([entry.done, input.checked, input.required]).toEqual([true, true, false])
    await userEvent.click(input)
    expect([entry.done, input.checked]).toEqual([false, false])
  })

  test('fits a select, of values or of records', async () => {
    const size = show('size', { as: 'select', children: options('', 's', 'm') })
    const owner = show('owner', { as: 'select', children: options('', '7', '8') }, { owner: { id: 7 } })
    expect([owner.input.value, owner.input.name]).toEqual(['7', 'entry[owner_id]'])
    await userEvent.selectOptions(size.input, 'm')
    await userEvent.selectOptions(owner.input, '8')
    expect([size.entry.size, owner.entry.toJSON({ nested: true })]).toEqual(['m', { id: 1, owner_id: '8' }])
  })

  test('fits a multi-select, of values or of records', async () => {
    const counts = show('counts', { as: 'select', children: options('1', '2', '3') }, { counts: [2] })
    const tags = show('tags', { as: 'select', children: options('1', '2') }, { tags: [{ id: 1 }] })
    await userEvent.selectOptions(counts.input, '3')
    await userEvent.selectOptions(tags.input, '2')
    expect([counts.entry.counts, counts.input.name]).toEqual([[2, 3], 'entry[counts][]'])
    expect(tags.entry.toJSON({ nested: true }).tag_ids).toEqual([1, '2'])
  })

  test('fits a file input, which an undo empties and a closed picker leaves as it was saved', async () => {
    const { entry, input } = show('scan', { type: 'file' }, { scan: '/old.png' })
    const file = new File([''], 'a.png')
    await userEvent.upload(input, file)
    expect(entry.scan).toBe(file)
    act(() => entry.undo())
    expect(input.files).toHaveLength(0)
    fireEvent.change(input)
    expect(entry.scan).toBe('/old.png')
  })

  test('fits a file input for several', async () => {
    const { entry, input } = show('scans', { type: 'file' })
    await userEvent.upload(input, [new File([''], 'a.png'), new File([''], 'b.png')])
    expect(entry.scans.map((file) => file.name)).toEqual(['a.png', 'b.png'])
  })
})

describe('groups', () => {
  function showGroup(name, type, values, propsOf, data) {
    const entry = new Entry({ id: 1, ...data })
    renderStrictly(
      <Field of={entry} name={name}>
        {(group) => values.map((value) => <input key={value} type={type} {...propsOf(group, value)} />)}
      </Field>,
    )
    const inputs = screen.getAllByRole(type)
    return { entry, inputs, ticks: () => inputs.map((input) => input.checked) }
  }
  const byOption = (group, value) => group.optionProps(value)
  const byInput = (group, value) => ({ ...group.inputProps, value })

  test.each([
    ['optionProps', 'size', ['s', 'm'], byOption],
    ['optionProps', 'count', [1, 2], byOption],
    ['optionProps', 'done', [true, false], byOption],
    ['inputProps', 'size', ['s', 'm'], byInput],
  ])('%s fits the radio buttons of %s', async (_, name, values, propsOf) => {
    const { entry, inputs, ticks } = showGroup(name, 'radio', values, propsOf, { [name]: values[0] })
    expect(ticks()).toEqual([true, false])
    await userEvent.click(inputs[1])
    expect([entry[name], ticks()]).toEqual([values[1], [false, true]])
    act(() => entry.undo())
    expect(ticks()).toEqual([true, false])
    await userEvent.click(inputs[1])
    expect(entry[name]).toBe(values[1])
  })

  test('optionProps fits the checkboxes of a list', async () => {
    const { entry, inputs, ticks } = showGroup('tags', 'checkbox', [1, 2], byOption, { tags: [{ id: 1 }] })
    for (const input of inputs) await userEvent.click(input)
    expect([entry.tags.map((tag) => tag.id), ticks()]).toEqual([[2], [false, true]])
  })
})

test('value and setValue serve an input that is no DOM element', () => {
  const entry = new Entry({ id: 1, count: 1 })
  let count
  renderStrictly(
    <Field of={entry} name="count">
      {(handle) => {
        count = handle
      }}
    </Field>,
  )
  act(() => count.setValue(2))
  act(() => count.inputProps.onBlur())
  expect(count).toMatchObject({ value: 2, text: '2', isDirty: true, isTouched: true, errors: [] })
  act(() => count.inputProps.onChange(3))
  expect(count.value).toBe(3)
})

describe('names', () => {
  const names = () => screen.getAllByRole('textbox').map((input) => input.name)

  test('follow Rails, and stay with their rows', () => {
    const post = new Post(postData())
    renderStrictly(<PostForm source={post} />)
    act(() => post.comments.remove(post.comments.at(0)))
    act(() => post.comments.insert(0, {}))
    expect(names()).toEqual(['post[title]', ...[3, 1, 2].map((row) => `post[comments_attributes][${row}][body]`)])
  })

  test('can be left off, with labels and errors still associated', async () => {
    renderStrictly(<PostForm source={Post} data={postData()} names={false} />)
    const [input] = screen.getAllByLabelText('body')
    await userEvent.click(screen.getAllByText('body')[0])
    await userEvent.keyboard('{Delete}{Backspace}{Tab}')
    expect(document.querySelector('input[name], input[id]')).toBe(null)
    expect([errorOf(input), input.required, input.ariaInvalid]).toEqual(["can't be blank", true, 'true'])
  })
})
