import { expectSame } from '../../expect.js'
import { each } from '../loop.js'
import { asking, expectAll, giving, type Scenarios, setAll, type Trial, trial } from '../scenario.js'
import type { BoardData } from '../server.js'
import { rowsOnScreen, type Tree } from '../tree.js'

/** Data that lacks the rows of the last save would otherwise be taken for older than that save. */
const CURRENT = { force: true }

/** The board after a colleague has given every row another title. */
function theirBoard({ server }: Tree): BoardData {
  server.retitle('Theirs')
  return server.board()
}

function takingTheirs({ rows }: Tree, run: () => unknown): Trial {
  return trial(run, () => expectAll('merged rows', rows, (row) => row.title === 'Theirs'))
}

function mergeConflicts(tree: Tree): void {
  setAll(tree, { title: 'Mine' })
  tree.board.merge(theirBoard(tree))
}

function resolving(tree: Tree, side: 'mine' | 'theirs'): Trial {
  const { conflicts } = tree.board
  expectSame('the number of conflicts', conflicts.length >= tree.rows.length / 2, true)
  return trial(
    () => each(conflicts, (conflict) => conflict.resolve(side)),
    () => expectSame('the number of conflicts', tree.board.conflicts.length, 0),
  )
}

function withoutRows({ server }: Tree): BoardData {
  const board = server.board()
  return { ...board, lanes: board.lanes.map(({ id }) => ({ id, cards: [] })) }
}

export const MERGING_SCENARIOS: Scenarios = {
  merge: {
    covers: ['Model#merge'],
    shapes: ['list', 'positioned', 'small-lists', 'links'],
    prepare(tree) {
      const data = theirBoard(tree)
      return takingTheirs(tree, () => tree.board.merge(data))
    },
  },
  'merge-each': {
    covers: ['Model#merge'],
    prepare: (tree) => takingTheirs(tree, () => each(tree.rows, (row) => row.merge({ id: row.id, title: 'Theirs' }))),
  },
  'merge-deleted': {
    covers: ['Model#merge'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      const data = withoutRows(tree)
      return trial(
        () => tree.board.merge(data, CURRENT),
        // A row that was moved here counts as edited, so it stays as a conflict.
        () => expectSame('whether most rows are gone', rowsOnScreen(tree).length < tree.rows.length / 2, true),
      )
    },
  },
  'merge-moved': {
    covers: ['Model#merge'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      const cards = tree.server.board().lanes.flatMap((lane) => lane.cards)
      const data = withoutRows(tree)
      Object.assign(data.lanes.at(-1) ?? {}, { cards })
      return trial(
        () => tree.board.merge(data, CURRENT),
        () => expectSame('whether most rows have moved', tree.spare.length > tree.rows.length / 2, true),
      )
    },
  },
  'merge-conflicts': {
    covers: ['Model#merge', 'Model#conflicts'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      setAll(tree, { title: 'Mine' })
      const data = theirBoard(tree)
      return giving(tree.rows.length, () => {
        tree.board.merge(data)
        return tree.board.conflicts.length
      })
    },
  },
  'conflicts-each': {
    covers: ['Model#conflicts'],
    prepare(tree) {
      mergeConflicts(tree)
      return asking(
        tree,
        (row) => row.conflicts.length,
        () => 1,
      )
    },
  },
  'resolve-mine': {
    covers: ['Conflict#resolve'],
    prepare(tree) {
      mergeConflicts(tree)
      return resolving(tree, 'mine')
    },
  },
  'resolve-theirs': {
    covers: ['Conflict#resolve'],
    prepare(tree) {
      mergeConflicts(tree)
      return resolving(tree, 'theirs')
    },
  },
  'resolve-deleted': {
    covers: ['Conflict#resolve'],
    prepare(tree) {
      setAll(tree, { title: 'Mine' })
      tree.board.merge(withoutRows(tree), CURRENT)
      return resolving(tree, 'theirs')
    },
  },
  reload: {
    covers: ['Model#reload'],
    prepare(tree) {
      tree.server.retitle('Theirs')
      return takingTheirs(tree, () => tree.board.reload())
    },
  },
}
