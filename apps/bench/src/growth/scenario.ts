import { expectSame } from '../expect.js'
import { each } from './loop.js'
import type { Card, Shape } from './shapes.js'
import type { State, Tree } from './tree.js'

/** The timed call, and the check of its result, which is not timed. */
export interface Trial {
  run(): unknown
  check(result: unknown): void | Promise<void>
}

/** Work that should take time in proportion to the rows: a step for each row, or one call on the whole tree. */
export interface Scenario {
  /** The public operations that it times, as `publicOperations` names them. */
  covers: string[]
  /** The trees that it runs on, with a line of the table for each. One long list by default. */
  shapes?: Shape[]
  /** The states in which it makes no sense, each with the reason. */
  except?: Partial<Record<State, string>>
  prepare(tree: Tree): Trial | Promise<Trial>
}

export type Scenarios = Record<string, Scenario>

const NEW_TREE = 'it makes a tree of its own'

/** The `except` of a scenario that uses only the server's data. */
export const ONLY_LOADED = {
  validated: NEW_TREE,
  saved: NEW_TREE,
  removed: NEW_TREE,
  moves: NEW_TREE,
  watched: NEW_TREE,
}

export function trial<Result>(
  run: () => Result | Promise<Result>,
  check: (result: Result) => void | Promise<void>,
): Trial {
  return { run, check }
}

/** A trial whose call must give this value. */
export function giving(expected: unknown, run: () => unknown): Trial {
  return trial(run, (result) => expectSame('the result', result, expected))
}

/** A trial that asks something of each row, and knows the right answer. */
export function asking(
  { rows }: Tree,
  ask: (row: Card, index: number) => unknown,
  expected: (row: Card, index: number) => unknown,
): Trial {
  return trial(
    () => each(rows, ask),
    (answers) => expectAll('right answers', rows, (row, index) => answers[index] === expected(row, index)),
  )
}

/** An empty list fails too, since a scenario that did nothing would otherwise pass. */
export function expectAll<Item>(
  what: string,
  items: readonly Item[],
  test: (item: Item, index: number) => unknown,
): void {
  expectSame(`the number of ${what}`, items.filter(test).length, items.length || 'at least 1')
}

export function expectOrder(actual: readonly Card[], expected: readonly Card[]): void {
  expectSame('the number of rows', actual.length, expected.length)
  expectAll('rows in their place', actual, (row, index) => row === expected[index])
}

/** Sets the same values on every row, in one step. */
export function setAll({ board, rows }: Tree, values: { title?: string; owner?: string | null }): void {
  board.transaction(() => {
    for (const row of rows) row.set(values)
  })
}

/** `save()` sends nothing while rows have errors. The rules of a validated tree go on following its changes. */
export function correctErrors(tree: Tree): void {
  if (tree.state === 'validated' && tree.shape !== 'links') setAll(tree, { owner: 'Ann' })
}

/** A server's errors, with one for each row of the payload. */
export function errorForEachRow({ board }: Tree): Record<string, string[]> {
  const lanes = board.toJSON({ nested: true }).lanes_attributes as { cards_attributes?: object[] }[]
  const keys = lanes.flatMap(({ cards_attributes = [] }, lane) =>
    cards_attributes.map((_, card) => `lanes[${lane}].cards[${card}].title`),
  )
  return Object.fromEntries(keys.map((key) => [key, ['is taken']]))
}

export function expectServerErrors({ rows }: Tree): void {
  expectAll('rows with the error', rows, (row) => row.errors.get('title')[0] === 'is taken')
}
