import { expectRows, expectSame } from '../../expect.js'
import { type CommentData, FIELDS } from '../../post-data.js'
import type { Driver } from '../contenders/contender.js'

/** What the screen and the store should hold, kept in plain objects beside the form. */
export interface Expected {
  rows: (CommentData & { error?: string })[]
  isDirty: boolean
  hasNames: boolean
}

/** Compares every value and every error, in the DOM and in the store. */
export function check(host: Element, driver: Driver, { rows, isDirty, hasNames }: Expected): void {
  const inputs = host.querySelectorAll<HTMLInputElement>('.row > .cell > input')
  expectSame('the number of inputs', inputs.length, rows.length * FIELDS.length)
  rows.forEach((row, index) => {
    FIELDS.forEach((name, column) => {
      const input = inputs[index * FIELDS.length + column] as HTMLInputElement
      const error = name === 'body' ? row.error : undefined
      const place = `input ${name} of row ${index}`
      expectSame(`the value of ${place}`, input.value, row[name])
      expectSame(`the error beside ${place}`, input.nextElementSibling?.textContent, error ?? '')
      expectSame(`aria-invalid on ${place}`, input.hasAttribute('aria-invalid'), !!error)
      expectSame(`whether ${place} has a name`, !!input.name, hasNames)
      expectSame(`whether ${place} has an id`, !!input.id, hasNames)
    })
    expectSame(`the stored error of row ${index}`, driver.errorAt(index), row.error)
  })
  expectRows('stored rows', driver.rows(), rows)
  expectSame('the indicator', host.querySelector('.status')?.textContent, isDirty ? 'dirty' : 'clean')
}
