import { autorun } from 'mobx'
import { expect, test } from 'vitest'
import { payload } from '../blog.test.fixture.js'
import { field, hasMany, Model, onChange } from '../index.js'

class Step extends Model.define({ text: field.string(), position: field.integer({ required: true }) }) {}
class Recipe extends Model.define({ steps: hasMany(() => Step, { position: 'position' }) }) {}

function open() {
  const recipe = new Recipe({ id: 1, steps: [10, 20, 30].map((position, index) => ({ id: index + 1, position })) })
  return { recipe, steps: recipe.steps, positions: () => recipe.steps.map((step) => step.position) }
}

test('a list operation is one change, however many rows it shifts', () => {
  const { recipe, steps, positions } = open()
  const heard = []
  onChange(recipe, (changes) => heard.push(...changes.map(({ type }) => type)))
  steps.insert(0, {})
  expect([heard, positions(), recipe.isValid]).toEqual([['add'], [1, 2, 3, 4], true])
})

test('a row that has shifted shows it in every way that it can be read', () => {
  const { steps } = open()
  const last = steps.at(2)
  steps.move(2, 0)
  const copies = [last.clone(), last.duplicate(), last.toJSON(), payload(last)]
  expect([last.get('position'), last.beforeTypeCast('position'), ...copies.map((each) => each.position)]).toEqual(
    Array(6).fill(1),
  )
  expect([last.isDirty, last.isChanged('position'), last.changes]).toEqual([true, true, { position: [30, 1] }])
  steps.move(0, 2)
  expect([last.position, last.isDirty, last.changes]).toEqual([30, false, {}])
})

test('the position is observable, and the other fields do not follow the list', () => {
  const { recipe, steps } = open()
  const last = steps.at(2)
  const seen = { position: [], isDirty: [], text: [] }
  const stops = Object.keys(seen).map((name) => autorun(() => seen[name].push(last[name])))
  steps.remove(steps.at(0))
  recipe.undo()
  for (const stop of stops) stop()
  expect(seen).toEqual({ position: [30, 2, 30], isDirty: [false, true, false], text: [null] })
})

test('nested attributes order the rows by the positions that they give, and by the places of the rest', () => {
  const { recipe, steps, positions } = open()
  steps.swap(0, 2)
  recipe.set({ steps_attributes: [{ id: 2, position: 20 }] })
  expect([steps.map((step) => step.id), positions()]).toEqual([
    [3, 1, 2],
    [1, 2, 3],
  ])
})

test('a duplicate keeps the order that is on screen', () => {
  const { recipe, steps } = open()
  steps.at(2).text = 'last'
  steps.move(2, 0)
  expect(payload(recipe.duplicate()).steps_attributes).toEqual([
    { text: 'last', position: 1 },
    { position: 2 },
    { position: 3 },
  ])
})

test('a position that the app assigns counts until rows shift again', () => {
  const { recipe, steps, positions } = open()
  steps.build().position = 40
  steps.build().position = 50
  expect(positions()).toEqual([1, 2, 3, 40, 50])
  steps.swap(0, 1)
  expect(positions()).toEqual([1, 2, 3, 4, 5])
  for (const [index, step] of [...steps].entries()) step.position = (index + 1) * 10
  expect(payload(recipe).steps_attributes.map(({ position }) => position)).toEqual([20, 10, 30, 40, 50])
})

test('an assigned position is rolled back with its transaction', () => {
  const { recipe, steps, positions } = open()
  steps.swap(0, 1)
  const assignAndFail = () => {
    steps.at(0).position = 7
    throw new Error('No.')
  }
  expect(() => recipe.transaction(assignAndFail)).toThrow('No.')
  expect(positions()).toEqual([1, 2, 3])
})

test("a server's error on a position goes when the order changes", () => {
  const { recipe, steps } = open()
  steps.at(0).text = 'Stir'
  recipe.setErrors({ 'steps[0].position': ['is taken'] })
  steps.move(0, 2)
  expect(recipe.errors.all).toEqual([])
})

test('a position that is assigned during a save stays an edit', () => {
  const { recipe, steps } = open()
  steps.at(2).position = 31
  const submission = recipe.beginSave()
  steps.at(2).position = 32
  submission.succeed()
  expect(steps.at(2).changes).toEqual({ position: [31, 32] })
})
