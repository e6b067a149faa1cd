import { when } from 'mobx'
import { FieldBinding, fullMessage, rewordErrors, serverValidationOf } from 'nestform'
import { expectSame } from '../../expect.js'
import { each, eachInTurn } from '../loop.js'
import {
  asking,
  errorForEachRow,
  expectAll,
  expectServerErrors,
  giving,
  type Scenarios,
  setAll,
  trial,
} from '../scenario.js'
import type { Card } from '../shapes.js'
import type { Tree } from '../tree.js'

const BLANK = "can't be blank"

async function failValidation(tree: Tree): Promise<void> {
  setAll(tree, { owner: null })
  expectSame('the result of validate()', await tree.board.validate(), false)
}

function expectBlankErrors({ rows }: Tree): void {
  expectAll('rows with an error', rows, (row) => row.errors.get('owner')[0] === BLANK)
}

export const VALIDATION_SCENARIOS: Scenarios = {
  validate: {
    covers: ['Model#validate'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      setAll(tree, { owner: null })
      return trial(
        () => tree.board.validate(),
        () => expectBlankErrors(tree),
      )
    },
  },
  'validate-each': {
    covers: ['Model#validate'],
    prepare(tree) {
      setAll(tree, { owner: null })
      return trial(
        () => eachInTurn(tree.rows, (row) => row.validate()),
        () => expectBlankErrors(tree),
      )
    },
  },
  'is-valid': {
    covers: ['Model#isValid'],
    shapes: ['list', 'small-lists'],
    prepare: ({ board, state }) => giving(state !== 'validated', () => board.isValid),
  },
  'is-valid-each': {
    covers: ['Model#isValid'],
    prepare: (tree) =>
      asking(
        tree,
        (row) => row.isValid,
        () => tree.state !== 'validated',
      ),
  },
  'errors-each': {
    covers: ['Model#errors', 'Errors#get', 'Errors#base', 'Errors#all'],
    async prepare(tree) {
      await failValidation(tree)
      const count = ({ errors }: Card): number => errors.get('owner').length + errors.base.length + errors.all.length
      return asking(tree, count, () => 2)
    },
  },
  'errors-all': {
    covers: ['Errors#all'],
    shapes: ['list', 'small-lists'],
    async prepare(tree) {
      await failValidation(tree)
      return giving(tree.rows.length, () => tree.board.errors.all.length)
    },
  },
  'full-message': {
    covers: ['fullMessage'],
    async prepare(tree) {
      await failValidation(tree)
      const { all } = tree.board.errors
      return trial(
        () => each(all, (error) => fullMessage(error, tree.board)),
        (messages) => expectAll('sentences', messages, (message) => message.endsWith(`Owner ${BLANK}`)),
      )
    },
  },
  'reword-errors': {
    covers: ['rewordErrors'],
    async prepare(tree) {
      await failValidation(tree)
      return trial(
        () => rewordErrors(tree.board),
        () => expectBlankErrors(tree),
      )
    },
  },
  'correct-each': {
    covers: ['Model#set'],
    shapes: ['list', 'small-lists'],
    async prepare(tree) {
      await failValidation(tree)
      return trial(
        () => each(tree.rows, (row) => row.set('owner', 'Bob')),
        () => expectSame('the number of errors', tree.board.errors.all.length, 0),
      )
    },
  },
  'correct-server-errors': {
    covers: ['Model#set'],
    prepare(tree) {
      tree.board.setErrors(errorForEachRow(tree))
      return trial(
        () => each(tree.rows, (row) => row.set('title', 'Edited')),
        () => expectAll('corrected rows', tree.rows, (row) => !row.errors.get('title').length),
      )
    },
  },
  'set-errors': {
    covers: ['Model#setErrors'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      const body = errorForEachRow(tree)
      return trial(
        () => tree.board.setErrors(body),
        () => expectServerErrors(tree),
      )
    },
  },
  'server-validation': {
    covers: ['serverValidationOf', 'ServerValidation#start'],
    shapes: ['gem'],
    prepare(tree) {
      const { board, rows, server } = tree
      const paths = server
        .board()
        .lanes.flatMap((lane) => lane.cards.map(({ id }) => ['lanes', { id: lane.id }, 'cards', { id }, 'title']))
      server.refusal = { errors: paths.map((path) => ({ path, message: 'is taken' })) }
      setAll(tree, { title: 'Edited' })
      const validation = serverValidationOf(board)
      const leaveEachField = async (): Promise<void> => {
        const stop = validation.start()
        try {
          each(rows, (row) => new FieldBinding(row, 'title').touch())
          await when(() => validation.isValidating)
          await when(() => !validation.isValidating)
        } finally {
          stop()
        }
      }
      return trial(leaveEachField, () => expectServerErrors(tree))
    },
  },
  'unindexed-errors': {
    covers: ['Model#setErrors'],
    prepare({ board, rows }) {
      const body = Object.fromEntries(rows.map((_, index) => [`lanes[0].cards.key_${index}`, ['is bad']]))
      return trial(
        () => board.setErrors(body),
        () =>
          expectSame(
            'the number of errors',
            board.errors.all.filter(({ source }) => source === 'server').length,
            rows.length,
          ),
      )
    },
  },
}
