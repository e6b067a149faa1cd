import { afterEach, expect, test, vi } from 'vitest'
import { field, hasMany, Model, refine } from './index.js'

class Step extends Model.define({ title: field.string({ wireName: 'name' }), position: field.integer() }) {}
class Plan extends Model.define(
  { budget: field.decimal({ scale: 2, required: true }), steps: hasMany(() => Step, { position: 'position', max: 3 }) },
  { name: 'plan', typeName: 'Plan' },
) {}

const data = () => ({ id: 1, steps: [1, 2].map((id) => ({ id, name: `Step ${id}`, position: id })) })
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {})

afterEach(() => vi.restoreAllMocks())

test('changes some options, keeps the rest, and leaves the parent as it was', async () => {
  const Own = refine(Plan, { budget: { scale: 0 }, steps: { min: 3 } })
  const [own, plan] = [new Own({ steps: [] }), new Plan({ steps: [] })]
  await Promise.all([own.validate(), plan.validate()])
  expect([own, plan].map(({ errors }) => errors.all.map(({ field }) => field))).toEqual([
    ['budget', 'steps'],
    ['budget'],
  ])
  own.set('budget', '1.5')
  expect(own.errors.get('budget')).toEqual(['must be a whole number'])
  expect([own instanceof Plan, own.toJSON({ root: true }).plan.type]).toEqual([true, 'Plan'])
})

test("swaps the rows' class, and their order is still saved", () => {
  const warn = warnings()
  class Own extends refine(Plan, { steps: { of: () => Loud } }) {}
  class Loud extends Step {
    get shout() {
      return this.title.toUpperCase()
    }
  }
  const plan = new Own(data())
  plan.steps.move(1, 0)
  expect(plan.steps.map((step) => step.shout)).toEqual(['STEP 2', 'STEP 1'])
  expect(plan.toJSON({ nested: true }).steps_attributes.map(({ position }) => position)).toEqual([2, 1])
  expect(warn).not.toHaveBeenCalled()
})

test('keeps an accessor that the app has written', () => {
  class Trimmed extends Step {
    get title() {
      return this.get('title').trim()
    }
  }
  expect(new (refine(Trimmed, { title: { required: true } }))({ title: ' a ' }).title).toBe('a')
})

test('a row still moves between a refined list and the same list of its rows', () => {
  class Folder extends Model.define({
    get folders() {
      return hasMany(() => Folder, { foreignKey: 'parent_id' })
    },
  }) {}
  const root = new (refine(Folder, { folders: { max: 9 } }))({
    id: 1,
    folders: [2, 3].map((id) => ({ id, folders: [] })),
  })
  root.folders.at(0).folders.add(root.folders.at(1))
  expect(root.toJSON({ nested: true }).folders_attributes[1]).toMatchObject({ id: 3, parent_id: 2 })
})

test('a list that is declared again without its position warns, unless that is meant', () => {
  const warn = warnings()
  for (const options of [{ position: undefined }, { position: 'position' }])
    new (Plan.define({ steps: hasMany(() => Step, options) }))(data())
  expect(warn).not.toHaveBeenCalled()
  ;new (Plan.define({ steps: hasMany(() => Step) }))(data())
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringMatching(/steps is declared again without its position.*refine/),
  )
})

test('says what is wrong', () => {
  const make = (changes) => () => new (refine(Plan, changes))()
  expect(make({ title: {} })).toThrow('Plan.title is not declared, so it cannot be refined')
  expect(make({ budget: field.string() })).toThrow('needs plain options for Plan.budget')
  expect(make({ budget: { of: () => Step } })).toThrow('only a relation has an of')
  expect(make({ budget: { requierd: true } })).toThrow('Plan.budget has no option requierd')
  expect(make({ steps: { of: Step } })).toThrow('needs a function that returns a model class')
  expect(() => refine({}, {})).toThrow('refine needs a model class')
})
