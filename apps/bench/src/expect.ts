import { FIELDS, type FieldName } from './post-data.js'

export type RowLike = { readonly [Name in FieldName]?: unknown }

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (actual === expected) return
  throw new Error(`Wrong result: ${what} is ${JSON.stringify(actual)}, and should be ${JSON.stringify(expected)}.`)
}

export function expectRows(what: string, actual: readonly RowLike[], expected: readonly RowLike[]): void {
  expectSame(`the number of ${what}`, actual.length, expected.length)
  expected.forEach((row, index) => {
    const wrong = FIELDS.find((name) => actual[index]?.[name] !== row[name])
    if (wrong) expectSame(`${what}[${index}].${wrong}`, actual[index]?.[wrong], row[wrong])
  })
}
