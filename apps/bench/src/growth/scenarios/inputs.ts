import {
  describeRecord,
  describeRows,
  describeValue,
  descriptionOf,
  FieldBinding,
  sampleRow,
  searchChoices,
  translate,
} from 'nestform'
import { expectSame } from '../../expect.js'
import { each, eachInTurn } from '../loop.js'
import { asking, expectAll, giving, type Scenarios, setAll, type Trial, trial } from '../scenario.js'
import type { Card } from '../shapes.js'
import { newValues, type Tree } from '../tree.js'

const members = (...names: string[]): string[] => names.map((name) => `FieldBinding#${name}`)

/** A trial that uses one input of each row. */
function using(
  { rows }: Tree,
  name: string,
  use: (binding: FieldBinding) => unknown,
  isRight: (binding: FieldBinding) => unknown,
): Trial {
  const bindings = rows.map((row) => new FieldBinding(row, name))
  return trial(
    () => each(bindings, use),
    () => expectAll('inputs in the right state', bindings, isRight),
  )
}

export const INPUT_SCENARIOS: Scenarios = {
  'binding-read': {
    covers: ['FieldBinding', ...members('read', 'name', 'locale', 'required', 'savedText', 'shows')],
    prepare(tree) {
      const read = (row: Card): unknown => {
        const binding = new FieldBinding(row, 'title')
        const isPlain = !binding.locale && !binding.required && binding.shows(binding.name)
        return isPlain && binding.savedText && binding.read().text
      }
      return asking(tree, read, (row) => row.title)
    },
  },
  'binding-set': {
    covers: members('set', 'setValue', 'touch'),
    prepare(tree) {
      const type = (binding: FieldBinding): void => {
        binding.set('Edit')
        binding.setValue('Edited')
        binding.touch()
      }
      return using(tree, 'title', type, (binding) => binding.read().isTouched && binding.read().text === 'Edited')
    },
  },
  'binding-validate': {
    covers: members('validate'),
    prepare(tree) {
      setAll(tree, { owner: null })
      return using(
        tree,
        'owner',
        (binding) => binding.validate(),
        (binding) => binding.read().errors.length,
      )
    },
  },
  'binding-checkbox': {
    covers: members('showAsCheckbox'),
    prepare(tree) {
      // It does nothing to a saved row.
      const rows = tree.board.transaction(() => tree.rows.map((_, index) => tree.list.build(newValues(tree, index))))
      return using(
        { ...tree, rows },
        'done',
        (binding) => binding.showAsCheckbox(),
        (binding) => binding.read().value === false,
      )
    },
  },
  'binding-input-name': {
    covers: members('inputName'),
    prepare: ({ rows }) =>
      trial(
        () => each(rows, (row) => new FieldBinding(row, 'title').inputName),
        (names) => expectSame('the number of different names', new Set(names).size, rows.length),
      ),
  },
  'binding-named': {
    covers: ['FieldBinding.named'],
    shapes: ['list', 'small-lists'],
    prepare(tree) {
      const names = tree.rows.map((row) => new FieldBinding(row, 'title').inputName)
      return asking(
        tree,
        (_, index) => FieldBinding.named(tree.board, names[index] as string)?.savedText,
        (row) => row.title,
      )
    },
  },
  'binding-of-links': {
    covers: members('set', 'read', 'savedText'),
    shapes: ['links'],
    prepare({ lane, rows }) {
      const binding = new FieldBinding(lane, 'cards')
      const ids = rows.map(({ id }) => String(id)).slice(1)
      return giving(ids.length, () => {
        binding.set(ids)
        return binding.savedText.length && binding.read().text.length
      })
    },
  },
  'describe-each': {
    covers: ['descriptionOf', 'describeRecord', 'describeValue', 'translate'],
    prepare(tree) {
      const describe = (row: Card): unknown =>
        descriptionOf(row, 'title').label &&
        describeRecord(row).label &&
        translate(row, 'hint', 'Hint') &&
        describeValue(row, 'title')
      return asking(tree, describe, (row) => row.title)
    },
  },
  'describe-rows': {
    covers: ['describeRows', 'sampleRow'],
    prepare(tree) {
      const { lane } = tree
      return asking(
        tree,
        () => sampleRow(lane, 'cards').isNew && describeRows(lane, 'cards').canRemoveSaved,
        () => true,
      )
    },
  },
  'describe-links': {
    covers: ['descriptionOf', 'describeValue'],
    shapes: ['links'],
    prepare: ({ lane, rows }) =>
      trial(
        () => descriptionOf(lane, 'cards').label && describeValue(lane, 'cards'),
        (text) => expectSame('the number of titles', text.split(', ').length, rows.length),
      ),
  },
  'search-choices': {
    covers: ['searchChoices'],
    prepare: ({ rows }) =>
      trial(
        () => eachInTurn(rows, (row) => searchChoices(row, 'color', 're')),
        (found) => expectAll('searches that found red', found, ({ choices }) => choices[0]?.value === 'red'),
      ),
  },
}
