import { setImmediate } from 'node:timers/promises'
import { type DraftOptions, draftOf, restoreDraft, serializeDraft } from 'nestform'
import { expectSame } from '../../expect.js'
import { each } from '../loop.js'
import { expectAll, type Scenarios, setAll, type Trial, trial } from '../scenario.js'
import { BOARDS, type Board } from '../shapes.js'
import { newValues, type Tree } from '../tree.js'

function reopen({ shape, server }: Tree): Board {
  return new BOARDS[shape](server.board())
}

function expectSameScreen(reopened: Board, { board }: Tree): void {
  const screen = ({ lanes }: Board): string => lanes.map(({ cards }) => cards.map((row) => row.title).join()).join(';')
  expectSame('whether the draft brings the screen back', screen(reopened) === screen(board), true)
}

function serializing(tree: Tree): Trial {
  return trial(
    () => serializeDraft(tree.board),
    (draft) =>
      expectSame('whether the draft holds the rows', JSON.stringify(draft).length > 5 * tree.rows.length, true),
  )
}

/** The state is that of the tree which wrote the draft. The one that takes it has just been loaded. */
function restoring(tree: Tree): Trial {
  const draft = JSON.stringify(serializeDraft(tree.board))
  const reopened = reopen(tree)
  return trial(
    () => restoreDraft(reopened, draft),
    () => expectSameScreen(reopened, tree),
  )
}

function inMemory(items: Map<string, string>): () => DraftOptions {
  const storage = {
    getItem: (key: string) => items.get(key),
    setItem: (key: string, value: string) => items.set(key, value),
    removeItem: (key: string) => items.delete(key),
  }
  return () => ({ storage, delay: 60_000 })
}

export const DRAFT_SCENARIOS: Scenarios = {
  'serialize-draft': {
    covers: ['serializeDraft'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      return serializing(tree)
    },
  },
  'serialize-moved': {
    covers: ['serializeDraft'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      tree.spare.replace(tree.rows)
      return serializing(tree)
    },
  },
  'restore-draft': {
    covers: ['restoreDraft'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      return restoring(tree)
    },
  },
  'restore-new-rows': {
    covers: ['restoreDraft'],
    shapes: ['positioned'],
    prepare(tree) {
      tree.list.replace(tree.rows.flatMap((row, index) => [newValues(tree, index), row]))
      return restoring(tree)
    },
  },
  'restore-moved': {
    covers: ['restoreDraft'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      tree.spare.replace(tree.rows)
      return restoring(tree)
    },
  },
  'keep-draft': {
    covers: ['draftOf', 'DraftKeeper#start', 'DraftKeeper#leftOutFiles'],
    async prepare({ board, rows }) {
      const items = new Map<string, string>()
      const keeper = draftOf(board)
      const stop = keeper.start(inMemory(items))
      // It writes nothing until it has looked for a stored draft.
      await setImmediate()
      return trial(
        async () => {
          try {
            each(rows, (row) => row.set('title', 'Edited'))
          } finally {
            stop()
          }
          await setImmediate()
          return keeper.leftOutFiles
        },
        () =>
          expectSame('the number of stored edits', [...items.values()].join().match(/Edited/g)?.length, rows.length),
      )
    },
  },
  'discard-draft': {
    covers: ['DraftKeeper#discard'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      return trial(
        () => draftOf(tree.board).discard(),
        () => expectAll('old titles', tree.rows, (row) => row.title !== 'Edited'),
      )
    },
  },
}
