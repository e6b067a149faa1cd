import { createHistory, discardEdits, editValue, hasUnsavedWork, onChange } from 'nestform'
import { expectSame } from '../../expect.js'
import { each } from '../loop.js'
import { asking, expectAll, giving, ONLY_LOADED, type Scenarios, setAll, type Trial, trial } from '../scenario.js'
import { BOARDS, type Board, type Card } from '../shapes.js'
import type { Tree } from '../tree.js'

/** A trial after which every row must have the title `Edited`. */
function editing({ rows }: Tree, run: () => unknown): Trial {
  return trial(run, () => expectAll('edited rows', rows, (row) => row.title === 'Edited'))
}

/** A trial that must take back an edit to every row. */
function undoing(tree: Tree, run: () => unknown): Trial {
  const titles = tree.rows.map((row) => row.title)
  setAll(tree, { title: 'Edited' })
  return trial(run, () => expectAll('old titles', tree.rows, (row, index) => row.title === titles[index]))
}

/** A trial after which `undo()` must keep the edit that each row has now. */
function checkpointing(tree: Tree, run: () => unknown, undo: (row: Card) => void): Trial {
  setAll(tree, { title: 'Edited' })
  return trial(run, () => {
    const row = tree.rows.at(-1) as Card
    row.title = 'Later'
    undo(row)
    expectSame('the title at the checkpoint', row.title, 'Edited')
  })
}

function copying({ rows, lanes }: Tree, copy: () => Board): Trial {
  return trial(copy, (board) => {
    const titles = new Set(lanes.flatMap((lane) => lane.cards.map((row) => row.title)))
    const copies = board.lanes.toArray().flatMap(({ cards }) => cards.filter((row) => titles.has(row.title)))
    expectSame('the number of copied rows', copies.length, rows.length)
  })
}

export const MODEL_SCENARIOS: Scenarios = {
  load: {
    covers: ['Model'],
    shapes: ['list', 'small-lists', 'links'],
    except: ONLY_LOADED,
    prepare(tree) {
      const data = tree.server.board()
      return giving(
        tree.rows.length,
        () => new BOARDS[tree.shape](data).lanes.toArray().flatMap(({ cards }) => cards.toArray()).length,
      )
    },
  },
  'read-field': {
    covers: ['Model#get', 'Model#beforeTypeCast'],
    prepare: (tree) =>
      asking(
        tree,
        (row) => row.get('title') && row.beforeTypeCast('title'),
        (row) => row.title,
      ),
  },
  'read-position': {
    covers: ['Model#get'],
    shapes: ['positioned'],
    prepare(tree) {
      tree.list.insert(0, {})
      return asking(
        tree,
        (row) => row.position,
        (_, index) => index + 2,
      )
    },
  },
  'read-status': {
    covers: ['id', 'cid', 'isNew', 'parentModel', 'isSaving', 'isReadonly'].map((name) => `Model#${name}`),
    prepare: (tree) =>
      asking(
        tree,
        (row) => row.id && row.cid && !row.isNew && !row.isSaving && !row.isReadonly && row.parentModel,
        () => tree.lane,
      ),
  },
  'read-changes': {
    covers: ['Model#isDirty', 'Model#isChanged', 'Model#changes', 'Model#previousChanges'],
    shapes: ['list', 'positioned'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      const ask = (row: Card): unknown =>
        row.isDirty && row.isChanged('title') && row.previousChanges && row.changes.title?.[1]
      return asking(tree, ask, () => 'Edited')
    },
  },
  set: {
    covers: ['Model#set'],
    shapes: ['list', 'positioned', 'small-lists'],
    prepare: (tree) => editing(tree, () => each(tree.rows, (row) => row.set('title', 'Edited'))),
  },
  'set-and-ask-dirty': {
    covers: ['Model#isDirty', 'Collection#isDirty', 'hasUnsavedWork'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      const { board } = tree
      const ask = (row: Card): boolean => {
        row.title = 'Edited'
        return board.isDirty && board.lanes.isDirty && tree.list.isDirty && hasUnsavedWork(board)
      }
      return asking(tree, ask, () => true)
    },
  },
  'set-nested': {
    covers: ['Model#set'],
    prepare(tree) {
      const cards_attributes = tree.rows.map(({ id }) => ({ id, title: 'Edited' }))
      return editing(tree, () => tree.lane.set({ cards_attributes }))
    },
  },
  'set-nested-each': {
    covers: ['Model#set'],
    prepare: (tree) =>
      editing(tree, () => each(tree.rows, ({ id }) => tree.lane.set({ cards_attributes: [{ id, title: 'Edited' }] }))),
  },
  'long-decimal': {
    covers: ['Model#set'],
    prepare({ rows }) {
      const [row, text] = [rows[0] as Card, `1.${'0'.repeat(10 * rows.length)}1`]
      return trial(
        () => row.set('price', text),
        () => expectSame('whether it is read or refused', row.price === text, !row.errors.get('price').length),
      )
    },
  },
  'edit-value': {
    covers: ['editValue'],
    prepare({ board, rows }) {
      board.transaction(() => each(rows, (row) => row.set('settings', { color: 'red' })))
      return trial(
        () => each(rows, (row) => editValue(row, 'settings', (settings) => Object.assign(settings, { color: 'blue' }))),
        () => expectAll('edited rows', rows, (row) => row.settings?.color === 'blue'),
      )
    },
  },
  'on-change': {
    covers: ['onChange'],
    prepare({ rows }) {
      let calls = 0
      return giving(rows.length, () => {
        const stops = each(rows, (row) => onChange(row, () => calls++))
        each(rows, (row) => row.set('title', 'Edited'))
        each(stops, (stop) => stop())
        return calls
      })
    },
  },
  'roll-back': {
    covers: ['Model#transaction'],
    prepare({ board, list, rows }) {
      const refusal = new Error('Refused')
      const removeAll = (): never => {
        each(rows, (row) => list.remove(row))
        throw refusal
      }
      return giving(rows.length, () => {
        try {
          return board.transaction(removeAll)
        } catch (error) {
          if (error !== refusal) throw error
          return list.length
        }
      })
    },
  },
  undo: {
    covers: ['Model#undo'],
    shapes: ['list', 'positioned', 'small-lists'],
    prepare: (tree) => undoing(tree, () => tree.board.undo()),
  },
  'undo-each': {
    covers: ['Model#undo'],
    shapes: ['list', 'positioned'],
    prepare: (tree) => undoing(tree, () => each(tree.rows, (row) => row.undo())),
  },
  'undo-each-parent': {
    covers: ['Model#undo'],
    shapes: ['small-lists'],
    prepare({ lanes, board }) {
      board.transaction(() => each(lanes, ({ cards }) => cards.build()))
      return trial(
        () => each(lanes, (lane) => lane.undo()),
        () => expectAll('lanes with no new row', lanes, ({ cards }) => !cards.some((row) => row.isNew)),
      )
    },
  },
  'reset-field': {
    covers: ['Model#resetField'],
    prepare: (tree) => undoing(tree, () => each(tree.rows, (row) => row.resetField('title'))),
  },
  'reset-relation': {
    covers: ['Model#resetField'],
    prepare: (tree) => undoing(tree, () => tree.board.resetField('lanes')),
  },
  'discard-edits': {
    covers: ['discardEdits'],
    prepare: (tree) => undoing(tree, () => discardEdits(tree.board)),
  },
  'save-state': {
    covers: ['Model#saveState'],
    prepare: (tree) =>
      checkpointing(
        tree,
        () => tree.board.saveState(),
        () => tree.board.undo(),
      ),
  },
  'save-state-each': {
    covers: ['Model#saveState'],
    prepare: (tree) =>
      checkpointing(
        tree,
        () => each(tree.rows, (row) => row.saveState()),
        (row) => row.undo(),
      ),
  },
  'history-of-edits': {
    covers: ['createHistory', 'History#undo', 'History#redo', 'History#canUndo', 'History#canRedo', 'History#dispose'],
    prepare(tree) {
      const { board, rows } = tree
      return editing(tree, () => {
        const history = createHistory(board, { limit: rows.length })
        each(rows, (row) => row.set('title', 'Edited'))
        each(rows, () => history.canUndo && history.undo())
        expectSame('canUndo after the last step', history.canUndo, false)
        each(rows, () => history.canRedo && history.redo())
        history.dispose()
      })
    },
  },
  'history-of-removals': {
    covers: ['History#undo'],
    prepare({ board, list, rows }) {
      const history = createHistory(board, { limit: rows.length })
      return giving(rows.length, () => {
        each(rows, (row) => list.remove(row))
        each(rows, () => history.undo())
        return list.length
      })
    },
  },
  'history-of-moves': {
    covers: ['History#undo'],
    prepare({ board, list, spare, rows }) {
      const history = createHistory(board)
      spare.replace(rows)
      return giving(rows.length, () => {
        history.undo()
        return list.length
      })
    },
  },
  clone: {
    covers: ['Model#clone'],
    shapes: ['list', 'small-lists'],
    prepare: (tree) => copying(tree, () => tree.board.clone()),
  },
  duplicate: {
    covers: ['Model#duplicate'],
    prepare: (tree) => copying(tree, () => tree.board.duplicate()),
  },
  'duplicate-each': {
    covers: ['Model#duplicate'],
    prepare: (tree) =>
      asking(
        tree,
        (row) => row.duplicate().title,
        (row) => row.title,
      ),
  },
  'mark-readonly': {
    covers: ['Model#markReadonly'],
    prepare: ({ rows }) =>
      trial(
        () => each(rows, (row) => row.markReadonly()),
        () => expectAll('read-only rows', rows, (row) => row.isReadonly),
      ),
  },
}
