import { observable, runInAction } from 'mobx'
import { describe, expect, test } from 'vitest'
import { errorList, payload } from '../blog.test.fixture.js'
import { belongsTo, field, hasMany, hasOne, Model, restoreDraft, serializeDraft } from '../index.js'
import { answering } from '../wire/stock.test.fixture.js'

class Option extends Model.define({ label: field.string({ required: true }) }) {}
class Question extends Model.define(
  {
    kind: field.enum(['text', 'choice', 'scale']),
    steps: field.integer({ when: (question) => question.kind === 'scale' }),
    hint: field.string({ required: (question) => question.kind === 'scale' }),
    options: hasMany(() => Option, { min: 1, when: (question) => question.kind === 'choice' }),
  },
  { name: 'question', url: '/questions' },
) {}

describe('when', () => {
  test('a hidden blank row and hidden unreadable text block nothing, and are not sent', async () => {
    const question = new Question({ kind: 'choice' })
    question.options.build()
    question.set({ steps: 'ten', kind: 'text' })
    expect([await question.validate(), payload(question)]).toEqual([true, { kind: 'text' }])
  })

  test('the errors come and go with the condition, and what was typed is still there', async () => {
    const question = new Question({ kind: 'scale', hint: 'H', options: [{}] })
    question.set('steps', 'ten')
    await question.validate()
    const errorsFor = (kind) => [question.set('kind', kind), errorList(question)][1]
    expect(['choice', 'text', 'scale'].map(errorsFor)).toEqual([
      ["options[0].label can't be blank"],
      [],
      ['steps is not a number'],
    ])
    expect(question.beforeTypeCast('steps')).toBe('ten')
  })

  test('a hidden edit alters nothing on the server, keeps no saved form dirty, and is an edit again when shown', async () => {
    const stored = { id: 1, kind: 'text', steps: 5, options: [{ id: 2, label: 'A' }] }
    const { server, requests } = answering(stored)
    const question = new (Question.define({}, { server }))({ ...stored, kind: 'choice' })
    question.options.clear()
    question.set({ steps: 7, kind: 'text' })
    await question.save()
    expect([requests[0].body.question, question.isDirty]).toEqual([{ id: 1, kind: 'text', steps: 5 }, false])
    question.kind = 'choice'
    expect(payload(question).options_attributes).toEqual([{ id: 2, label: 'A', _destroy: true }])
  })

  test('hidden first values outlive the create, as edits', async () => {
    const { server } = answering({ id: 1, kind: 'text', steps: null, options: [] })
    const question = new (Question.define({}, { server }))({ kind: 'text', steps: 7, options: [{ label: 'A' }] })
    await question.save()
    expect([question.isDirty, question.steps]).toEqual([false, 7])
    question.kind = 'choice'
    expect([question.options.isDirty, payload(question).options_attributes]).toEqual([true, [{ label: 'A' }]])
  })

  test('a hidden null does not erase what the server fills in, and a hidden autobuilt row stays', async () => {
    const { server } = answering({ id: 1, kind: 'text', steps: 5 })
    const other = hasOne(() => Option, { autobuild: true, when: () => false })
    const question = new (Question.define({ other }, { server }))({ kind: 'text', steps: null })
    await question.save()
    expect([question.steps, question.changes]).toEqual([5, {}])
    question.undo()
    expect(question.other).toBeInstanceOf(Option)
  })

  test('hidden first values outlive a lost save and a draft', () => {
    const Survey = Model.define({ questions: hasMany(() => Question) })
    const survey = new Survey({ id: 1, questions: [] })
    survey.questions.build({ kind: 'text', steps: 7 })
    survey.beginSave().cancel()
    const reopened = new Survey({ id: 1, questions: [{ id: 2, kind: 'text', steps: null }] })
    restoreDraft(reopened, JSON.stringify(serializeDraft(survey)))
    expect(reopened.questions.map(({ id, steps }) => [id, steps])).toEqual([[2, 7]])
  })

  test('a foreign key that is set by itself is sent, though it hides its relation', () => {
    const firm = belongsTo(() => Option, { when: (order) => !order.firmId })
    const order = new (Model.define({ firmId: field.integer(), firm }))({ id: 1 })
    order.firmId = 7
    expect(payload(order)).toEqual({ id: 1, firm_id: 7 })
  })

  test('a hidden link is not sent through its declared foreign key', () => {
    const order = new (Model.define({ firmId: field.integer(), firm: belongsTo(() => Option, { when: () => false }) }))(
      { id: 1 },
    )
    order.set('firm', 7)
    expect([payload(order), order.isDirty]).toEqual([{ id: 1 }, false])
  })

  test('a row with only hidden values is blank', () => {
    const Guest = Model.define({ diet: field.string({ when: () => false }) })
    const party = new (Model.define({ guests: hasMany(() => Guest, { rejectIf: 'allBlank' }) }))({ id: 1, guests: [] })
    party.guests.build().diet = 'vegan'
    expect(payload(party).guests_attributes).toEqual([])
  })

  test('a save does not decide the conflict of a hidden field', async () => {
    const { server } = answering({ id: 1, kind: 'text', steps: 9 })
    const question = new (Question.define({}, { server }))({ id: 1, kind: 'scale', steps: 5 })
    question.set({ steps: 7, kind: 'text' })
    await question.reload()
    await question.save()
    expect(question.conflicts.map(({ field }) => field)).toEqual(['steps'])
  })

  test('a draft keeps hidden edits', () => {
    const question = new Question({ id: 1, kind: 'scale' })
    question.set({ steps: 7, kind: 'text' })
    const reopened = new Question({ id: 1, kind: 'scale' })
    restoreDraft(reopened, serializeDraft(question))
    expect([reopened.kind, reopened.steps]).toEqual(['text', 7])
  })
})

test('required follows its condition', async () => {
  const question = new Question({ kind: 'text' })
  expect(await question.validate()).toBe(true)
  question.kind = 'scale'
  expect(errorList(question)).toEqual(["hint can't be blank"])
})

test('validate takes a step: its relations include their rows, and nothing else is checked', async () => {
  const required = field.string({ required: true })
  const Booking = Model.define({ name: required, card: required, guests: hasMany(() => Option) })
  const booking = new Booking({ name: 'N', guests: [{}] })
  expect([await booking.validate(['name']), await booking.validate(['name', 'guests'])]).toEqual([true, false])
  expect(errorList(booking)).toEqual(["guests[0].label can't be blank"])
})

test('a step includes a row that is added while a slow rule runs', async () => {
  const Booking = Model.define({
    name: field.string({ validate: async () => false }),
    guests: hasMany(() => Option),
  })
  const booking = new Booking({ name: 'N' })
  const verdict = booking.validate(['name', 'guests'])
  booking.guests.build()
  expect([await verdict, errorList(booking)]).toEqual([false, ["guests[0].label can't be blank"]])
})

describe('a rule runs again when what it read changes:', () => {
  test('another row', async () => {
    const isTaken = (name, row) => row.parentModel.rows.some((other) => other !== row && other.name === name)
    const Row = Model.define({ name: field.string({ validate: (name, row) => isTaken(name, row) && 'is taken' }) })
    const list = new (Model.define({ rows: hasMany(() => Row) }))({ rows: [{ name: 'A' }, { name: 'A' }] })
    await list.validate()
    expect(errorList(list)).toHaveLength(2)
    list.rows.at(1).name = 'B'
    expect(errorList(list)).toEqual([])
    list.rows.build({ name: 'B' })
    expect(errorList(list)).toContain('rows[1].name is taken')
  })

  test("a store of the app's", async () => {
    const limit = observable.box(1)
    const order = new (Model.define({ count: field.integer({ validate: (n) => n > limit.get() && 'is too many' }) }))()
    order.count = 2
    expect(await order.validate()).toBe(false)
    runInAction(() => limit.set(2))
    expect(errorList(order)).toEqual([])
  })
})

describe('uniqueBy', () => {
  test('works over a link that was loaded only as its foreign key', () => {
    const Seat = Model.define({ person: belongsTo(() => Model.define({}), { only: [] }) })
    const Team = Model.define({ seats: hasMany(() => Seat, { uniqueBy: 'person' }) })
    const team = new Team({ id: 1, seats: [{ id: 2, person_id: 7 }] })
    team.seats.clear()
    expect(team.seats.add({ person: 7 }).id).toBe(2)
  })

  describe.each([
    ['added', (sizes, width) => sizes.add({ width })],
    ['typed', (sizes, width) => sizes.build().set('width', width)],
  ])('with a key that is %s', (_, add) => {
    const Size = Model.define({ width: field.decimal() })
    const Product = Model.define({ sizes: hasMany(() => Size, { uniqueBy: 'width' }) })
    const sentIds = (product) => product.beginSave().payload.sizes_attributes.map(({ id }) => id)
    const open = () => new Product({ id: 1, sizes: [2, 3].map((id) => ({ id, width: `${id}0.0` })) })

    test('takes another spelling of a number for the same', () => {
      const product = open()
      product.sizes.clear()
      for (const width of ['20', '30.00']) add(product.sizes, width)
      expect(sentIds(product)).toEqual([2, 3])
    })

    test.each([
      ['the server has', ['20', '30']],
      ['was last on screen', ['21', '31']],
    ])('finds an edited and removed row by the key that %s', (_, widths) => {
      const product = open()
      for (const size of product.sizes) size.width = `${size.id}1`
      product.sizes.clear()
      for (const width of widths) add(product.sizes, width)
      expect(sentIds(product)).toEqual([2, 3])
    })
  })

  test('a new row that is dragged onto the key of a removed one leaves its old list', () => {
    const Lane = Model.define({ labels: hasMany(() => Option, { uniqueBy: 'label', foreignKey: 'lane_id' }) })
    const lanes = [
      { id: 2, labels: [] },
      { id: 3, labels: [{ id: 7, label: 'ruby' }] },
    ]
    const board = new (Model.define({ lanes: hasMany(() => Lane) }))({ id: 1, lanes })
    const [from, to] = board.lanes
    to.labels.clear()
    const row = from.labels.build({ label: 'ruby' })
    expect([to.labels.add(row) === row, from.labels.length]).toEqual([true, 0])
    const sent = board.beginSave().payload.lanes_attributes
    expect(sent.map((lane) => lane.labels_attributes)).toEqual([[], [{ id: 7, label: 'ruby' }]])
  })

  test('makes a new row with the typed name of a removed one that record', async () => {
    const stored = { id: 1, labels: [{ id: 2, label: 'ruby' }] }
    const { server, requests } = answering(stored)
    const shape = { labels: hasMany(() => Option, { uniqueBy: 'label' }) }
    const post = new (Model.define(shape, { name: 'post', url: '/posts', server }))(stored)
    post.labels.clear()
    const row = post.labels.build()
    row.label = 'ruby'
    await post.save()
    expect(requests[0].body.post.labels_attributes).toEqual(stored.labels)
    expect([post.labels.at(0), row.id, post.isDirty]).toEqual([row, 2, false])
  })
})

test('a row that is moved into a hidden list goes without its edits', () => {
  const Card = Model.define({ title: field.string({ required: true }) })
  const cards = hasMany(() => Card, { foreignKey: 'lane_id', when: (lane) => lane.isOpen })
  const Lane = Model.define({ isOpen: field.boolean(), cards })
  const lanes = [
    { id: 2, is_open: true, cards: [{ id: 7, title: 'A' }] },
    { id: 3, is_open: false, cards: [] },
  ]
  const board = new (Model.define({ lanes: hasMany(() => Lane) }))({ id: 1, lanes })
  board.lanes.get(3).cards.add({ id: 7 }).title = ''
  expect(board.toJSON({ nested: true }).lanes_attributes[0].cards_attributes).toEqual([
    { id: 7, title: 'A', lane_id: 3 },
  ])
})
