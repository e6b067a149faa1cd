import { field, hasMany, Model } from 'nestform'
import { expectSame } from '../expect.js'
import type { ONE_BY_ONE } from './names.js'
import type { Scenario } from './trial.js'

// Work that comes a piece at a time, and must not go through all the rows for each piece.

class Step extends Model.define({ text: field.string(), position: field.integer(), price: field.decimal() }) {}
class Recipe extends Model.define({ steps: hasMany(() => Step, { position: 'position' }) }) {}

function recipeOf(rows: number): Recipe {
  const steps = Array.from({ length: rows }, (_, index) => ({ id: index + 1, text: 'Stir', position: index + 1 }))
  return new Recipe({ id: 1, steps })
}

const removeEach: Scenario = (rows) => () => {
  const { steps } = recipeOf(rows + 1)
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
  'remove-each': removeEach,
  'insert-each': inserting(false),
  'insert-in-transaction': inserting(true),
  'unindexed-errors': unindexedErrors,
  'long-decimal': longDecimal,
}
