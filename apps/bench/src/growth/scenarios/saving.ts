import { autosaveOf, type Json, loadForm } from 'nestform'
import { expectSame } from '../../expect.js'
import { each, eachInTurn } from '../loop.js'
import {
  asking,
  correctErrors,
  errorForEachRow,
  expectAll,
  expectOrder,
  expectServerErrors,
  giving,
  ONLY_LOADED,
  type Scenario,
  type Scenarios,
  setAll,
  type Trial,
  trial,
} from '../scenario.js'
import { Board, type Card, Note } from '../shapes.js'
import { isExchanged, newValues, type Tree } from '../tree.js'

/** A trial of `save()`, which must succeed and leave nothing unsaved. */
function saving({ board }: Tree, check: () => void, save = (): unknown => board.save()): Trial {
  return trial(save, (result) => {
    expectSame('whether the save was refused', result === false, false)
    expectSame('isDirty after the save', board.isDirty, false)
    check()
  })
}

function savingEdits(tree: Tree, save?: () => unknown): Trial {
  setAll(tree, { title: 'Edited', owner: 'Ann' })
  return saving(tree, () => expectAll('saved rows', tree.rows, (row) => row.previousChanges.title), save)
}

/** The rows that their list has in the baseline. One that waits to be moved cannot be saved or destroyed alone. */
function unmovedRows({ rows, state }: Tree): Card[] {
  return state === 'moves' ? rows.filter((_, index) => !isExchanged(index)) : rows
}

function fetching(covers: string, fetchBoard: () => Promise<Board>): Scenario {
  return {
    covers: [covers],
    except: ONLY_LOADED,
    prepare: ({ rows }) => giving(rows.length, async () => (await fetchBoard()).lanes.at(0)?.cards.length),
  }
}

export const SAVING_SCENARIOS: Scenarios = {
  find: fetching('Model.find', () => Board.find(1)),
  'load-form': fetching('loadForm', () => loadForm(Board, 1)),
  'to-json': {
    covers: ['Model#toJSON', 'Collection#toJSON'],
    prepare: ({ lane, list, rows }) =>
      giving(2 * rows.length, () => (lane.toJSON().cards as Json[]).length + list.toJSON().length),
  },
  payload: {
    covers: ['Model#toJSON'],
    shapes: ['list', 'positioned', 'small-lists'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      return trial(
        () => tree.board.toJSON({ nested: true, changedOnly: true }),
        (payload) =>
          expectSame('the number of edits', JSON.stringify(payload).match(/Edited/g)?.length, tree.rows.length),
      )
    },
  },
  'payload-each': {
    covers: ['Model#toJSON'],
    prepare(tree) {
      const rows = unmovedRows(tree)
      return asking(
        { ...tree, rows },
        (row) => row.toJSON({ nested: true }).title,
        (row) => row.title,
      )
    },
  },
  'form-data': {
    covers: ['Model#toFormData'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      return trial(
        () => tree.board.toFormData(),
        (data) => {
          let edits = 0
          data.forEach((value) => {
            if (value === 'Edited') edits++
          })
          expectSame('the number of edits', edits, tree.rows.length)
        },
      )
    },
  },
  save: {
    covers: ['Model#save'],
    shapes: ['list', 'small-lists', 'gem'],
    prepare: (tree) => savingEdits(tree),
  },
  'save-by-send': {
    covers: ['Model#save'],
    prepare: (tree) =>
      savingEdits(tree, () => tree.board.save({ send: ({ payload }) => tree.server.update(payload.board as Json) })),
  },
  'save-new': {
    covers: ['Model#save'],
    shapes: ['list', 'positioned', 'small-lists', 'gem'],
    prepare(tree) {
      const { board, lanes, list, rows } = tree
      correctErrors(tree)
      const added = board.transaction(() =>
        rows.map((_, index) => (lanes[index]?.cards ?? list).build(newValues(tree, index))),
      )
      return saving(tree, () => expectAll('rows with an id', added, (row) => !row.isNew))
    },
  },
  'save-new-alike': {
    covers: ['Model#save'],
    prepare(tree) {
      correctErrors(tree)
      const added = tree.board.transaction(() => tree.rows.map(() => tree.list.build(newValues(tree, 0))))
      return saving(tree, () => expectAll('rows with an id', added, (row) => !row.isNew))
    },
  },
  'save-removed': {
    covers: ['Model#save'],
    shapes: ['list', 'links'],
    prepare(tree) {
      tree.list.clear()
      return saving(tree, () => expectSame('the number of stored rows', tree.server.board().lanes[0]?.cards.length, 0))
    },
  },
  'save-reversed': {
    covers: ['Model#save'],
    shapes: ['positioned'],
    prepare(tree) {
      correctErrors(tree)
      tree.list.replace(tree.rows.toReversed())
      return saving(tree, () => expectOrder(tree.list.toArray(), tree.rows.toReversed()))
    },
  },
  'save-new-links': {
    covers: ['Model#save'],
    shapes: ['links'],
    prepare(tree) {
      tree.list.replace([...tree.rows, ...tree.rows.map((_, index) => 5_000_000 + index)])
      const stored = (): number | undefined => tree.server.board().lanes[0]?.cards.length
      return saving(tree, () => expectSame('the number of stored links', stored(), 2 * tree.rows.length))
    },
  },
  'save-moved': {
    covers: ['Model#save'],
    shapes: ['list', 'positioned', 'small-lists'],
    prepare(tree) {
      correctErrors(tree)
      tree.spare.replace(tree.rows)
      return saving(tree, () => expectOrder(tree.spare.toArray(), tree.rows))
    },
  },
  // Each new row is given the key of a removed one, and so becomes that record.
  'save-retyped': {
    covers: ['Model#save'],
    shapes: ['unique'],
    prepare(tree) {
      const { board, list } = tree
      const rows = unmovedRows(tree)
      const ids = rows.map(({ id }) => id)
      list.clear()
      const built = board.transaction(() => rows.map(({ title }) => list.build({ title, owner: 'Bob' })))
      return saving(tree, () => expectAll('old ids', built, (row, index) => row.id === ids[index]))
    },
  },
  'save-other-subclass': {
    covers: ['Model#save'],
    shapes: ['subclasses'],
    prepare(tree) {
      const ids = new Set(unmovedRows(tree).map(({ id }) => id))
      tree.list.replace(tree.rows.map((row) => (ids.has(row.id) ? { id: row.id, type: 'Note', owner: 'Bob' } : row)))
      return saving(tree, () =>
        expectSame('the number of notes', tree.list.filter((row) => row instanceof Note).length, ids.size),
      )
    },
  },
  'save-refused': {
    covers: ['Model#save'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      setAll(tree, { title: 'Edited', owner: 'Ann' })
      tree.server.refusal = { errors: errorForEachRow(tree) }
      return trial(
        () => tree.board.save(),
        () => expectServerErrors(tree),
      )
    },
  },
  'save-each': {
    covers: ['Model#save'],
    prepare(tree) {
      setAll(tree, { title: 'Edited', owner: 'Ann' })
      const rows = unmovedRows(tree)
      return trial(
        () => eachInTurn(rows, (row) => row.save()),
        () => expectAll('saved rows', rows, (row) => !row.isDirty),
      )
    },
  },
  'destroy-each': {
    covers: ['Model#destroy'],
    prepare(tree) {
      const rows = unmovedRows(tree)
      return trial(
        () => eachInTurn(rows, (row) => row.destroy()),
        () => expectSame('the number of rows', tree.list.length, tree.rows.length - rows.length),
      )
    },
  },
  submission: {
    covers: ['Model#beginSave', 'Submission#payload', 'Submission#succeed'],
    prepare: (tree) =>
      savingEdits(tree, () => {
        const submission = tree.board.beginSave()
        submission.succeed(tree.server.update(submission.payload.board as Json))
      }),
  },
  'submission-failed': {
    covers: ['Submission#fail', 'Submission#withdraw', 'Submission#hasFiles', 'Submission#toFormData'],
    prepare(tree) {
      const body = errorForEachRow(tree)
      return trial(
        () => {
          const first = tree.board.beginSave()
          if (!first.hasFiles) first.toFormData()
          first.withdraw()
          tree.board.beginSave().fail(body)
        },
        () => expectServerErrors(tree),
      )
    },
  },
  // The server stores the new rows, its answer is lost, and a merge has to recognise them.
  'submission-lost': {
    covers: ['Submission#cancel', 'Model#merge'],
    prepare(tree) {
      const { board, list, rows, server } = tree
      const added = board.transaction(() => rows.map((_, index) => list.build(newValues(tree, index))))
      const submission = board.beginSave()
      const stored = server.update(submission.payload.board as Json)
      return trial(
        () => {
          submission.cancel()
          board.merge(stored)
        },
        () => expectAll('rows with an id', added, (row) => !row.isNew),
      )
    },
  },
  'mark-saved': {
    covers: ['Model#markSaved'],
    prepare(tree) {
      setAll(tree, { title: 'Edited', owner: 'Ann' })
      const stored = tree.server.update(tree.board.toJSON({ nested: true }))
      return savingEdits(tree, () => tree.board.markSaved(stored))
    },
  },
  autosave: {
    covers: ['autosaveOf', 'Autosave#start'],
    prepare(tree) {
      const { board, rows } = tree
      correctErrors(tree)
      const editAndSave = (): Promise<unknown> =>
        new Promise((onSuccess, onError) => {
          const stop = autosaveOf(board).start(() => ({ delay: 60_000, onSuccess, onError }))
          try {
            each(rows, (row) => row.set('title', 'Edited'))
          } finally {
            stop()
          }
        })
      return saving(tree, () => expectAll('saved rows', rows, (row) => row.previousChanges.title), editAndSave)
    },
  },
}
