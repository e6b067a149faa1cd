// @vitest-environment jsdom
import { act, fireEvent, screen, waitFor } from '@testing-library/react'
import { belongsTo, field, hasMany, hasOne, Model } from 'nestform'
import { expect, test, vi } from 'vitest'
import { Input, Inputs, KitProvider } from '../index.js'
import { button, checkPages, findItems, Item, input, Line, labelled, press, show, type } from '../page.test.fixture.js'

checkPages()

const labels = () => [...document.querySelectorAll('.nf-label, .nf-group > legend')].map((each) => each.textContent)
const options = (select) => [...select.options].map(({ text }) => text)

test.each([
  ['a string', field.string(), 'text', 'Hi', 'Hi'],
  ['an email', field.string({ as: 'email' }), 'email', 'a@b.c', 'a@b.c'],
  ['a text', field.string({ as: 'textarea' }), 'textarea', 'a\nb', 'a\nb'],
  ['rich text', field.richText(), 'textarea', '<p>a</p>', '<p>a</p>'],
  ['a German decimal', field.decimal({ locale: 'de' }), 'text', '1.234,5', '1234.5'],
  ['a date', field.date(), 'date', '2026-03-04', '2026-03-04'],
  ['a time', field.time(), 'time', '09:30', '09:30'],
  [
    'a moment',
    field.datetime({ timeZone: 'Asia/Tokyo' }),
    'datetime-local',
    '2026-03-04T09:00',
    new Date('2026-03-04'),
  ],
  ['an enum', field.enum([1, 2]), 'select-one', '2', 2],
  ['a boolean as a select', field.boolean({ as: 'select' }), 'select-one', 'false', false],
  ['JSON', field.json(), 'textarea', '{ "a": [1] }', { a: [1] }],
  ['a list of JSON', field.array(field.json()), 'textarea', '[{ "a": 1 }]', [{ a: 1 }]],
])('takes %s, and goes on showing what was typed', (_, declared, inputType, text, value) => {
  const model = new (Model.define({ someValue: declared }))()
  show(<Inputs of={model} />)
  type(input('Some value'), text)
  expect([input('Some value').type, input('Some value').value, model.someValue]).toEqual([inputType, text, value])
})

test.each([
  [{ a: 1 }, '{\n  "a": 1\n}'],
  [null, ''],
])('makes an error of broken JSON, and gives way to an undo to %j', (settings, text) => {
  const model = new (Model.define({ settings: field.json() }))({ id: 1, settings })
  show(<Inputs of={model} />)
  type(input('Settings'), '{ "a": ')
  fireEvent.blur(input('Settings'))
  expect([model.isValid, input('Settings').value]).toEqual([false, '{ "a": '])
  screen.getByText('is not valid JSON')
  act(() => model.undo())
  expect(input('Settings').value).toBe(text)
})

test('gives each item of an array an input, and drops one that is emptied without moving the others', () => {
  const model = new (Model.define({ scores: field.array(field.integer()) }))({ id: 1, scores: [1, 2] })
  show(<Inputs of={model} />)
  type(input('Scores 3'), '3')
  type(input('Scores 1'), '')
  const texts = () => screen.getAllByRole('textbox').map(({ value }) => value)
  expect([model.scores, texts()]).toEqual([
    [2, 3],
    ['', '2', '3', ''],
  ])
  fireEvent.blur(input('Scores 1'))
  expect(texts()).toEqual(['2', '3', ''])
})

test('offers choices as a select, radio buttons or checkboxes, and can go back to none', async () => {
  const choices = [
    ['Red', 'r'],
    ['Green', 'g'],
  ]
  const model = new (Model.define({
    must: field.string({ choices, required: true }),
    may: field.string({ choices, as: 'radios' }),
    tags: hasMany(() => Item, {
      ids: 'tag_ids',
      choices: [
        ['Old', 7],
        ['New', 8],
      ],
    }),
  }))({ id: 1, must: null, may: 'r', tags: [{ id: 7 }, { id: 9, name: 'Retired' }] })
  const { user } = show(<Inputs of={model} />)
  expect(options(input('Must'))).toEqual(['', 'Red', 'Green'])
  await user.selectOptions(input('Must'), 'Green')
  expect(options(input('Must'))).toEqual(['Red', 'Green'])
  await user.click(input('None'))
  await user.click(input('New'))
  await user.click(input('Old'))
  expect(model.toJSON({ nested: true })).toEqual({ id: 1, must: 'g', may: null, tag_ids: [9, 8] })
  expect(input('Retired').checked).toBe(true)
})

test('tells apart the records of a polymorphic link that share an id', async () => {
  const [Team, User] = ['Team', 'User'].map((typeName) => Model.define({ name: field.string() }, { typeName }))
  const choices = [
    { value: 1, label: 'Red team', type: 'Team' },
    { value: 1, label: 'Ann', type: 'User' },
  ]
  const task = new (Model.define({ owner: belongsTo(() => [Team, User], { only: [], choices }) }))()
  const { user } = show(<Inputs of={task} />)
  await user.selectOptions(input('Owner'), 'Ann')
  expect(task.toJSON({ nested: true })).toEqual({ owner_id: 1, owner_type: 'User' })
  expect(input('Owner').selectedOptions[0].text).toBe('Ann')
})

test('a polymorphic link that is unticked and ticked again is no change', async () => {
  const [Team, User] = ['Team', 'User'].map((typeName) => Model.define({}, { typeName }))
  const choices = [
    { value: 1, label: 'Red team', type: 'Team' },
    { value: 2, label: 'Ann', type: 'User' },
  ]
  const owners = hasMany(() => [Team, User], { ids: 'owner_ids', choices, as: 'checkboxes' })
  const task = new (Model.define({ owners }))({
    id: 1,
    owners: choices.map(({ value, type }) => ({ id: value, type })),
  })
  const { user } = show(<Inputs of={task} />)
  await user.click(input('Red team'))
  expect(task.isDirty).toBe(true)
  await user.click(input('Red team'))
  expect(task.isDirty).toBe(false)
})

test('lists every page of a searched link that is drawn as a select, and asks again after a failure', async () => {
  const choices = vi.fn(async (_, { page }) => ({ choices: [[`Page ${page}`, page]], hasMore: page < 2 }))
  choices.mockRejectedValueOnce(new Error('offline'))
  const model = new (Model.define({ item: belongsTo(() => Item, { choices, as: 'select' }) }))()
  show(<Inputs of={model} />)
  await press(await screen.findByText('Try again'))
  await waitFor(() => expect(options(input('Item'))).toEqual(['', 'Page 1', 'Page 2']))
})

test("follows the gem's order, labels, hints and permissions, as text and never as markup", () => {
  const Product = Model.define({
    cost: field.decimal(),
    price: field.decimal(),
    state: field.enum(['new', 'used']),
    wear: field.string({ when: (product) => product.state === 'used' }),
    isSold: field.boolean(),
  })
  const form = {
    state: { label: '<b>State</b>', hint: '<i>Pick</i>' },
    wear: { label: 'Wear' },
    price: { label: 'Price', locked: true },
    is_sold: { label: 'Sold', locked: true },
  }
  const product = new Product({ id: 1, state: 'new', _form: { locale: 'en', messages: {}, forms: [form] } })
  show(<Inputs of={product} />)
  expect(labels()).toEqual(['<b>State</b>', 'Price', 'Sold'])
  expect([input('Price').readOnly, input('Sold').disabled]).toEqual([true, true])
  expect(document.getElementById(input('<b>State</b>').getAttribute('aria-describedby')).textContent).toBe(
    '<i>Pick</i>',
  )
  type(input('<b>State</b>'), 'used')
  expect(labels()).toEqual(['<b>State</b>', 'Wear', 'Price', 'Sold'])
})

test('takes only and except, and refuses a name that the class lacks', () => {
  const line = new Line()
  const { rerender } = show(<Inputs of={line} only={['note', 'quantity']} />)
  expect(labels()).toEqual(['Note', 'Quantity'])
  rerender(<Inputs of={line} except={['item', 'position']} />)
  expect(labels()).toEqual(['Quantity', 'Note'])
  console.error.mockImplementation(() => {})
  expect(() => rerender(<Inputs of={line} except={['noet']} />)).toThrow('has no field noet')
  console.error.mockClear()
})

test("keeps a string's line breaks", () => {
  const item = new Item({ id: 1, name: 'one\ntwo' })
  show(<Inputs of={item} />)
  const box = input('Name')
  type(box, `${box.value}!`)
  expect(item.name).toBe('one\ntwo!')
  type(box, 'one')
  expect(input('Name')).toBe(box)
})

test('counts characters near a limit, and cuts nothing', () => {
  const _form = { messages: {}, forms: [{ name: { label: 'Name', limits: { maxLength: 5 } } }] }
  const item = new Item({ _form })
  show(<Inputs of={item} />)
  type(input('Name'), 'abc')
  expect(document.querySelector('.nf-count')).toBe(null)
  type(input('Name'), 'abcde😀')
  expect([document.querySelector('.nf-count').textContent, input('Name').maxLength]).toEqual(['6 / 5', -1])
})

test('shows stored files, links only to addresses, and removes one', async () => {
  const Album = Model.define({ cover: field.file(), photos: field.attachments() })
  const photos = [
    { signed_id: 'a--1', url: '/files/a.pdf', filename: 'a.pdf' },
    { signed_id: 'b--2', url: 'javascript:alert(1)', filename: 'b.pdf' },
  ]
  const album = new Album({ id: 1, cover: '/files/my%20cover.png?v=1', photos })
  show(<Inputs of={album} />)
  expect(screen.getAllByRole('link').map(({ textContent }) => textContent)).toEqual(['my cover.png', 'a.pdf'])
  await press(labelled('Remove a.pdf'))
  expect(document.activeElement).toBe(input('Photos'))
  await press(labelled('Remove my cover.png'))
  expect(album.toJSON({ nested: true })).toEqual({ id: 1, cover: null, photos: ['b--2'] })
  await press(screen.getAllByText('Take back my change')[0])
  expect(album.isChanged('cover')).toBe(false)
})

test('draws a has-one as a group, which can be removed, restored with its edits, and added', async () => {
  const Shop = Model.define({ owner: hasOne(() => Item, { validate: ({ name }) => !name && 'needs a name' }) })
  const shop = new Shop({ id: 1, owner: { id: 4, name: 'Ann' } })
  show(<Inputs of={shop} />)
  type(input('Name'), 'Anne')
  await press(labelled('Remove owner'))
  expect([shop.owner, document.activeElement]).toEqual([null, screen.getByRole('group')])
  await press(labelled('Restore Owner'))
  expect(shop.toJSON({ nested: true }).owner_attributes).toEqual({ id: 4, name: 'Anne' })
  await press(labelled('Remove owner'))
  await press(button('Add owner'))
  expect([shop.owner.isNew, document.activeElement]).toEqual([true, input('Name')])
  await act(() => shop.validate())
  screen.getByText('needs a name')
  await press(labelled('Remove owner'))
  await press(labelled('Restore Owner'))
  expect(shop.owner.id).toBe(4)
})

test('does not draw the way back to a parent, a lock or a foreign key', () => {
  class Child extends Model.define({
    name: field.string(),
    lockVersion: field.integer(),
    itemId: field.integer(),
    item: belongsTo(() => Item, { only: [] }),
    get parent() {
      return belongsTo(() => Parent)
    },
  }) {}
  class Parent extends Model.define({ child: hasMany(() => Child, { inverse: 'parent' }) }) {}
  show(<Inputs of={new Parent({ child: [{}] })} />)
  expect(labels()).toEqual(['Name', 'Item'])
})

test('shows the link that it holds, also with nothing to offer or with only its id', () => {
  const Post = Model.define({ author: belongsTo(() => Item), editor: belongsTo(() => Item, { only: [] }) })
  show(<Inputs of={new Post({ id: 1, author_id: 9, editor: { id: 8, name: 'Ann' } })} />)
  expect([screen.getByRole('group').textContent, input('Editor').selectedOptions[0].text]).toEqual([
    'AuthorRemove9',
    'Ann',
  ])
})

test('lets children draw the control, and a kit the controls, the wrapper and the buttons', () => {
  const Text = ({ inputProps }) => <input data-kit {...inputProps} />
  const Field = ({ description, labelProps, children }) => (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children.
    <label {...labelProps}>
      {description.label}!{children}
    </label>
  )
  const Button = ({ action, ...props }) => <button {...props} title={action} />
  const model = new (Model.define({ on: field.date(), stars: field.integer(), owner: hasOne(() => Item) }))()
  show(
    <KitProvider kit={{ controls: { text: Text }, Button }}>
      <KitProvider kit={{ Field }}>
        <Inputs of={model} except={['stars']} />
        <Input of={model} name="stars">
          {({ inputProps }) => <input {...inputProps} type="range" />}
        </Input>
      </KitProvider>
    </KitProvider>,
  )
  type(input('Stars!'), '4')
  expect([input('On!').matches('[data-kit][type=date]'), model.stars, button('Add owner').title]).toEqual([
    true,
    4,
    'add',
  ])
})

function showPicker(data = {}) {
  const line = new Line({ id: 1, item: null, ...data })
  findItems.mockClear()
  return { line, ...show(<Inputs of={line} only={['item', 'note']} />) }
}

test('a combobox asks nothing until it is opened, and keeps the link while its text is only a search', async () => {
  const { line, user } = showPicker({ item: { id: 3, name: 'Salt' } })
  expect([input('Item').value, findItems.mock.calls.length]).toEqual(['Salt', 0])
  await user.click(input('Item'))
  await user.click(await screen.findByRole('option', { name: 'Towel' }))
  expect([line.item.id, input('Item').value, document.activeElement]).toEqual([4, 'Towel', input('Item')])
  await user.keyboard('xyz')
  await screen.findByText('Nothing found')
  await user.keyboard('{Escape}')
  expect([line.item.id, input('Item').value, screen.queryByRole('listbox')]).toEqual([4, 'Towel', null])
})

test.each([
  ['soap{Enter}', 'Soap'],
  ['sku-2{Enter}', 'Soap dish'],
  ['SALT{Tab}', 'Salt'],
  ['tow{Tab}', 'Towel'],
  ['soa{Tab}', ''],
])('a combobox that is given %s at once has "%s"', async (keys, title) => {
  const { line, user } = showPicker()
  await user.type(input('Item'), keys)
  await act(async () => {})
  expect([input('Item').value, !!line.item]).toEqual([title, !!title])
})

test('a combobox that is emptied and left has no link', async () => {
  const { line, user } = showPicker({ item: { id: 3, name: 'Salt' } })
  await user.clear(input('Item'))
  expect(line.item.id).toBe(3)
  await user.tab()
  expect(line.item).toBe(null)
})

test('a combobox for several links adds and removes them', async () => {
  const post = new (Model.define({ tags: hasMany(() => Item, { ids: 'tag_ids', choices: findItems }) }))()
  const { user } = show(<Inputs of={post} />)
  for (const text of ['salt', 'towel', 'salt']) {
    await user.type(input('Tags'), `${text}{Enter}`)
    await waitFor(() => expect(input('Tags').value).toBe(''))
  }
  await user.click(labelled('Remove Salt'))
  expect([post.toJSON({ nested: true }), document.activeElement]).toEqual([{ tag_ids: [4] }, input('Tags')])
})

test('leaves a list of choices clean when a box is unticked and ticked again', async () => {
  const model = new (Model.define({ days: field.array(field.enum(['mon', 'tue']), { as: 'checkboxes' }) }))({
    id: 1,
    days: ['mon', 'tue'],
  })
  const { user } = show(<Inputs of={model} />)
  await user.click(input('Mon'))
  expect(model.days).toEqual(['tue'])
  await user.click(input('Mon'))
  expect([model.days, model.isDirty]).toEqual([['mon', 'tue'], false])
})
