import { describeRecord, type Model, translate } from 'nestform'
import { useWatch } from 'nestform/react'
import { useCallback, useMemo } from 'react'

/** The English for each code, less its prefix `ui_`. The gem's locale files have the same. */
export const WORDS = {
  loading: 'Loading…',
  retry: 'Try again',

  save: 'Save',
  saving: 'Saving…',
  saved: 'Saved',
  unsaved: 'Unsaved changes',
  to_correct: '%{count} to correct',
  stop: 'Stop',
  undo: 'Undo',
  redo: 'Redo',
  discard: 'Discard',
  leave: 'Leave without saving your changes?',
  draft_restored: 'The changes that you had not saved are back.',
  draft_may_be_saved: 'They may have been saved already, and saving again may create this twice.',
  draft_file_missing: 'The draft could not keep “%{file}”. Pick it again.',
  discard_draft: 'Discard them',
  draft_failed: 'This browser cannot keep a draft of your changes.',

  errors: 'Please correct this:',
  more_errors: 'And %{count} more',
  take_back: 'Take back my change',

  conflict: 'Conflict',
  others_changed: 'Someone else has changed this in the meantime.',
  merged: 'Their changes are merged with yours. Save again.',
  choose_sides: 'Choose where you differ, then save again.',
  keep_mine: 'Keep mine',
  use_theirs: 'Use theirs',
  empty: '(empty)',
  gone: '(removed)',

  none: 'None',
  no_matches: 'Nothing found',
  matches: '%{count} found',
  first_matches: 'More than %{count} found',
  more: 'Show more',
  file: 'File',

  add: 'Add %{noun}',
  remove: 'Remove',
  remove_row: 'Remove %{noun}',
  removed: '%{name} was removed.',
  restore: 'Restore',
  restore_row: 'Restore %{name}',
  duplicate: 'Duplicate',
  duplicate_row: 'Duplicate %{noun}',
  move: 'Move',
  move_row: 'Move %{noun}',
  move_hint: 'Drag, or press the up and down arrows',
  move_up: 'Up',
  move_down: 'Down',
  moved: 'Moved to place %{number} of %{total} in %{name}.',
  row_number: 'No.',
  row_actions: 'Actions',

  pasted: 'Rows pasted: %{count}.',
  paste_skipped: 'Cells left out, since they cannot be changed: %{count}.',
  paste_too_long: 'Nothing was pasted. The most rows that can be pasted here is %{limit}.',
  paste_too_wide: 'Nothing was pasted. The most columns that fit from here is %{limit}.',
  paste_no_choice: 'Nothing was pasted. “%{text}” in line %{number} is not one of the choices for %{name}.',
} as const

export type Word = keyof typeof WORDS

/** A `name` is also given as `noun`, as English writes it inside a sentence. */
export type Say = (word: Word, values?: { name?: string; [key: string]: unknown }) => string

export function wordsOf(model: Model): Say {
  return (word, values) =>
    translate(model, `ui_${word}`, WORDS[word], values?.name ? { noun: asNoun(values.name), ...values } : values)
}

/** "Line item" is "line item", and "SKU" stays. */
function asNoun(name: string): string {
  return name.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())
}

export function useLocale(model: Model): string | undefined {
  return useWatch(useCallback(() => describeRecord(model).locale, [model]))
}

/** The component renders again when the language changes. */
export function useWords(model: Model): Say {
  const locale = useLocale(model)
  // biome-ignore lint/correctness/useExhaustiveDependencies: what was memoised with the old words must be made anew.
  return useMemo(() => wordsOf(model), [model, locale])
}

/** "Line item 2", as `fullMessage` has it. */
export function numbered(model: Model, name: string, index: number): string {
  return translate(model, 'numbered_row', '%{name} %{number}', { name, number: index + 1 })
}
