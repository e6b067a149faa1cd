import { field, hasMany, Model } from 'nestform'
import { expectSame } from '../expect.js'
import type { ONE_BY_ONE } from './names.js'
import type { Scenario } from './trial.js'

// Work that comes a piece at a time, and must not go through all the rows for each piece.

class Step extends Model.define({ text: field.string(), position: field.integer(), price: field.decimal() }) {}
class Recipe extends Model.define({ steps: hasMany(() => Step, { position: 'position' }) }) {}
class Pantry extends Model.define({ steps: hasMany(() => Step, { uniqueBy: 'text' }) }, { name: 'pantry' }) {}
class Day extends Model.define({ steps: hasMany(() => Step, { position: 'position', foreignKey: 'day_id' }) }) {}
class Week extends Model.define({ days: hasMany(() => Day) }, { name: 'week' }) {}

function stepsOf(rows: number): { id: number; text: string; position: number }[] {
  return Array.from({ length: rows }, (_, index) => ({ id: index + 1, text: `Stir ${index}`, position: index + 1 }))
}

function recipeOf(rows: number): Recipe {
  return new Recipe({ id: 1, steps: stepsOf(rows) })
}

function removing(isValidated: boolean): Scenario {
  return (rows) => () => {
    const recipe = recipeOf(rows + 1)
    const { steps } = recipe
    if (isValidated) void recipe.validate()
    return {
      run() {
        for (const step of steps.toArray().slice(0, -1)) steps.remove(step)
      },
      check() {
        expectSame('the number of removed rows', steps.removed.length, rows)
        expectSame('the position of the last', steps.at(0)?.position, 1)
      },
    }
  }
}

function inserting(isOneTransaction: boolean): Scenario {
  return (rows) => () => {
    const recipe = recipeOf(1)
    const insertAll = (): void => {
      for (let count = 0; count < rows; count++) recipe.steps.insert(0, { text: 'Chop' })
    }
    return {
      run: () => (isOneTransaction ? recipe.transaction(insertAll) : insertAll()),
      check() {
        const misplaced = recipe.steps.filter((step, index) => step.position !== index + 1)
        expectSame('the number of rows in their place', recipe.steps.length - misplaced.length, rows + 1)
      },
    }
  }
}

const addUnique: Scenario = (rows) => () => {
  const { steps } = new Pantry({ id: 1, steps: stepsOf(rows) })
  steps.clear()
  return {
    run() {
      for (const { text } of stepsOf(rows)) steps.add({ text })
    },
    check: () => expectSame('the number of rows that are back', steps.filter((step) => !step.isNew).length, rows),
  }
}

const saveRetyped: Scenario = (rows) => () => {
  const data = { id: 1, steps: stepsOf(rows) }
  const pantry = new Pantry(data)
  pantry.steps.clear()
  const built = data.steps.map(({ text }) => pantry.steps.build({ text }))
  return {
    run: () => pantry.beginSave().succeed(),
    check: () => expectSame('the number of old ids', built.filter((step, at) => step.id === at + 1).length, rows),
  }
}

const saveMoved: Scenario = (rows) => () => {
  const weekWith = (...lists: object[][]): object => ({
    id: 1,
    days: lists.map((steps, at) => ({ id: at + 1, steps })),
  })
  const week = new Week(weekWith(stepsOf(rows), []))
  const [from, to] = week.days.toArray() as [Day, Day]
  to.steps.replace(from.steps.toArray())
  const answer = weekWith([], stepsOf(rows))
  return {
    run: () => week.beginSave().succeed(answer),
    check() {
      expectSame('the number of moved rows', to.steps.length, rows)
      expectSame('isDirty after the save', week.isDirty, false)
    },
  }
}

const unindexedErrors: Scenario = (rows) => {
  const body = Object.fromEntries(Array.from({ length: rows }, (_, index) => [`steps.key_${index}`, ['is bad']]))
  return () => {
    const recipe = recipeOf(rows)
    return {
      run: () => recipe.setErrors(body),
      check: () => expectSame('the number of errors on the list', recipe.errors.get('steps').length, rows),
    }
  }
}

const longDecimal: Scenario = (rows) => {
  const text = `1.${'0'.repeat(10 * rows)}1`
  return () => {
    const step = new Step()
    return {
      run: () => step.set('price', text),
      check: () => expectSame('whether it is read or refused', step.price === text, !step.errors.all.length),
    }
  }
}

export const GROWTH_SCENARIOS: Record<(typeof ONE_BY_ONE)[number], Scenario> = {
  'remove-each': removing(false),
  'remove-validated': removing(true),
  'insert-each': inserting(false),
  'insert-in-transaction': inserting(true),
  'add-unique': addUnique,
  'save-retyped': saveRetyped,
  'save-moved': saveMoved,
  'unindexed-errors': unindexedErrors,
  'long-decimal': longDecimal,
}
