import { inspect } from 'nestform'
import { expectSame } from '../../expect.js'
import { errorForEachRow, type Scenarios, setAll, type Trial, trial } from '../scenario.js'
import type { Tree } from '../tree.js'

/** A trial whose answer must have an entry for each row. A state may add entries of its own. */
function listing({ rows }: Tree, list: () => readonly unknown[]): Trial {
  return trial(list, ({ length }) => expectSame('whether each row is listed', length >= rows.length, true))
}

export const INSPECTING_SCENARIOS: Scenarios = {
  'inspect-edits': {
    covers: ['inspect', 'Inspection#edits'],
    shapes: ['list', 'positioned', 'small-lists'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      return listing(tree, () => inspect(tree.board).edits())
    },
  },
  'inspect-obstacles': {
    covers: ['Inspection#obstacles'],
    prepare(tree) {
      setAll(tree, { owner: null })
      return listing(tree, () => inspect(tree.board).obstacles())
    },
  },
  'inspect-request': {
    covers: ['Inspection#request'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      return trial(
        () => inspect(tree.board).request(),
        ({ body }) =>
          expectSame('the number of edits', JSON.stringify(body).match(/Edited/g)?.length, tree.rows.length),
      )
    },
  },
  'inspect-server-errors': {
    covers: ['Inspection#serverErrors'],
    prepare(tree) {
      tree.board.setErrors(errorForEachRow(tree))
      return listing(tree, () => inspect(tree.board).serverErrors())
    },
  },
  'inspect-waits': {
    covers: ['Inspection#waits'],
    prepare(tree) {
      setAll(tree, { title: 'Edited' })
      tree.board.beginSave().cancel()
      return trial(
        () => inspect(tree.board).waits(),
        (waits) => expectSame('whether the lost save is listed', waits.length > 0, true),
      )
    },
  },
}
