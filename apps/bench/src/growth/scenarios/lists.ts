import { expectSame } from '../../expect.js'
import { each } from '../loop.js'
import { asking, expectAll, expectOrder, giving, type Scenarios, type Trial, trial } from '../scenario.js'
import type { Card, Lane } from '../shapes.js'
import { newValues, rowsOnScreen, type Tree } from '../tree.js'

const UNKNOWN_ID = 5_000_000

/** A trial after which the list must hold these rows, each with its position if it has one. */
function arranging<Result>(tree: Tree, run: () => Result, expected: (result: Result) => Card[]): Trial {
  return trial(run, (result) => {
    const rows = rowsOnScreen(tree)
    expectOrder(rows, expected(result))
    if (tree.shape === 'positioned') expectAll('right positions', rows, (row, index) => row.position === index + 1)
  })
}

function removing(tree: Tree, order: Card[]): Trial {
  const leaving = order.slice(0, -1)
  return arranging(
    tree,
    () => each(leaving, (row) => tree.list.remove(row)),
    () => order.slice(-1),
  )
}

function insertingInFront(tree: Tree, within: (insertAll: () => Card[]) => Card[]): Trial {
  return arranging(
    tree,
    () => within(() => each(tree.rows, (_, index) => tree.list.insert(0, newValues(tree, index)))),
    (added) => [...added.toReversed(), ...tree.rows],
  )
}

/** Takes the first row to the end, one place at a time. */
function sinking(tree: Tree, step: (index: number) => void): Trial {
  const rest = tree.rows.slice(1)
  return arranging(
    tree,
    () => each(rest, (_, index) => step(index)),
    () => [...rest, ...tree.rows.slice(0, 1)],
  )
}

function bringingBack(tree: Tree, order: Card[], bring: (row: Card) => unknown): Trial {
  tree.list.clear()
  return trial(
    () => each(order, bring),
    () => {
      const back = new Set(tree.list)
      expectAll('rows that are back', tree.rows, (row) => back.has(row))
    },
  )
}

function reparenting(tree: Tree, given: (row: Card) => Card | { id: number }): Trial {
  const { rows, lanes, spare, shape } = tree
  const target = (index: number): Lane['cards'] => (shape === 'small-lists' && lanes[index + 1]?.cards) || spare
  return trial(
    () => each(rows, (row, index) => target(index).add(given(row))),
    () => expectAll('moved rows', rows, (row, index) => (row.parentModel as Lane).cards === target(index)),
  )
}

export const LIST_SCENARIOS: Scenarios = {
  'get-by-id': {
    covers: ['Collection#get'],
    shapes: ['list', 'links'],
    prepare: (tree) =>
      asking(
        tree,
        (row) => tree.list.get(Number(row.id)),
        (row) => row,
      ),
  },
  at: {
    covers: ['Collection#at', 'Collection#length', 'Collection#isLoaded'],
    prepare(tree) {
      const { list } = tree
      return asking(
        tree,
        (_, index) => list.isLoaded && list.at(index - list.length),
        (row) => row,
      )
    },
  },
  'index-of': {
    covers: ['Collection#indexOf'],
    prepare: (tree) =>
      asking(
        tree,
        (row) => tree.list.indexOf(row),
        (_, index) => index,
      ),
  },
  'read-all': {
    covers: ['toArray', 'Symbol.iterator', 'map', 'filter', 'find', 'some', 'every'].map(
      (name) => `Collection#${name}`,
    ),
    prepare({ list, rows }) {
      const isLast = (row: Card): boolean => row === rows.at(-1)
      return trial(
        () => ({
          copies: [list.toArray(), [...list], list.map((row) => row), list.filter(Boolean)],
          isFound: !!list.find(isLast) && list.some(isLast) && list.every(Boolean),
        }),
        ({ copies, isFound }) => {
          for (const copy of copies) expectOrder(copy, rows)
          expectSame('whether the last row is found', isFound, true)
        },
      )
    },
  },
  'read-removed': {
    covers: ['Collection#removed'],
    prepare({ list, rows }) {
      list.clear()
      return giving(true, () => list.removed.length >= rows.length / 2)
    },
  },
  build: {
    covers: ['Collection#build'],
    shapes: ['list', 'positioned', 'unique'],
    prepare: (tree) =>
      arranging(
        tree,
        () => each(tree.rows, (_, index) => tree.list.build(newValues(tree, index))),
        (added) => [...tree.rows, ...added],
      ),
  },
  'build-in-each-list': {
    covers: ['Collection#build'],
    shapes: ['small-lists'],
    prepare: (tree) =>
      trial(
        () => each(tree.lanes, ({ cards }, index) => cards.build(newValues(tree, index))),
        (added) => expectAll('new rows', tree.lanes, ({ cards }, index) => cards.at(1) === added[index]),
      ),
  },
  'add-new-id': {
    covers: ['Collection#add'],
    shapes: ['list', 'small-lists', 'links'],
    prepare: ({ rows, lanes, list }) =>
      trial(
        () => each(rows, (_, index) => (lanes[index]?.cards ?? list).add({ id: UNKNOWN_ID + index, owner: 'Ann' })),
        (added) => expectAll('added rows', added, (row, index) => row.id === UNKNOWN_ID + index),
      ),
  },
  'add-removed-id': {
    covers: ['Collection#add'],
    shapes: ['list', 'links'],
    prepare: (tree) => bringingBack(tree, tree.rows, ({ id }) => tree.list.add({ id })),
  },
  'add-unique': {
    covers: ['Collection#add'],
    shapes: ['unique'],
    prepare: (tree) => bringingBack(tree, tree.rows, ({ title }) => tree.list.add({ title })),
  },
  'add-unique-new': {
    covers: ['Collection#add'],
    shapes: ['unique'],
    prepare(tree) {
      tree.list.clear()
      return arranging(
        tree,
        () => each(tree.rows, (_, index) => tree.list.add(newValues(tree, index))),
        (added) => added.filter((row) => row.isNew),
      )
    },
  },
  'insert-each': {
    covers: ['Collection#insert'],
    shapes: ['list', 'positioned'],
    prepare: (tree) => insertingInFront(tree, (insertAll) => insertAll()),
  },
  'insert-in-transaction': {
    covers: ['Collection#insert', 'Model#transaction'],
    shapes: ['positioned'],
    prepare: (tree) => insertingInFront(tree, (insertAll) => tree.board.transaction(insertAll)),
  },
  'remove-each': {
    covers: ['Collection#remove'],
    shapes: ['list', 'positioned', 'links'],
    prepare: (tree) => removing(tree, tree.rows),
  },
  'remove-from-end': {
    covers: ['Collection#remove'],
    shapes: ['list', 'positioned'],
    prepare: (tree) => removing(tree, tree.rows.toReversed()),
  },
  'remove-validated': {
    covers: ['Collection#remove'],
    shapes: ['positioned'],
    async prepare(tree) {
      await tree.board.validate()
      return removing(tree, tree.rows)
    },
  },
  'remove-each-parent': {
    covers: ['Collection#remove'],
    shapes: ['small-lists'],
    prepare({ board, lanes }) {
      const others = board.lanes.length - lanes.length
      return trial(
        () => each(lanes, (lane) => board.lanes.remove(lane)),
        () => expectSame('the number of lanes', board.lanes.length, others),
      )
    },
  },
  restore: {
    covers: ['Collection#restore'],
    shapes: ['list', 'positioned', 'links'],
    prepare: (tree) => bringingBack(tree, tree.rows, (row) => tree.list.restore(row)),
  },
  'restore-from-end': {
    covers: ['Collection#restore'],
    prepare: (tree) => bringingBack(tree, tree.rows.toReversed(), (row) => tree.list.restore(row)),
  },
  swap: {
    covers: ['Collection#swap'],
    shapes: ['list', 'positioned'],
    prepare: (tree) => sinking(tree, (index) => tree.list.swap(index, index + 1)),
  },
  move: {
    covers: ['Collection#move'],
    shapes: ['list', 'positioned'],
    prepare: (tree) => sinking(tree, (index) => tree.list.move(index, index + 1)),
  },
  'reparent-by-model': {
    covers: ['Collection#add'],
    shapes: ['list', 'positioned', 'small-lists'],
    prepare: (tree) => reparenting(tree, (row) => row),
  },
  'reparent-by-id': {
    covers: ['Collection#add'],
    shapes: ['list', 'small-lists'],
    prepare: (tree) => reparenting(tree, ({ id }) => ({ id: Number(id) })),
  },
  'reparent-all': {
    covers: ['Collection#replace'],
    shapes: ['list', 'small-lists'],
    prepare({ rows, spare }) {
      const ids = rows.map(({ id }) => ({ id }))
      return trial(
        () => spare.replace(ids),
        () => expectOrder(spare.toArray(), rows),
      )
    },
  },
  replace: {
    covers: ['Collection#replace'],
    shapes: ['list', 'positioned', 'links'],
    prepare(tree) {
      const reversed = tree.rows.toReversed()
      const ids = reversed.map(({ id }) => ({ id }))
      return arranging(
        tree,
        () => tree.list.replace(ids),
        () => reversed,
      )
    },
  },
  clear: {
    covers: ['Collection#clear'],
    shapes: ['list', 'small-lists', 'links'],
    prepare: (tree) =>
      trial(
        () => each(tree.lanes, ({ cards }) => cards.clear()),
        () => expectSame('the number of rows', rowsOnScreen(tree).length, 0),
      ),
  },
}
