import { describeRecord, descriptionOf, type Model, sampleRow } from 'nestform'
import { useWatch } from 'nestform/react'
import { useCallback, useMemo } from 'react'
import { chosenNames } from '../names.js'
import type { ListEditor } from './list-editor.js'

export interface ColumnOptions {
  only?: readonly string[]
  except?: readonly string[]
  columns?: readonly (string | { label: string })[]
}

export interface Column {
  /** The member that its cells hold, unless it is the app's own. */
  name?: string
  label: string
  hint?: string | undefined
  isRequired?: boolean
}

/** The same array for as long as it has the same content, since a prop is often written inline. */
function useSteady<Value>(value: Value): Value {
  const json = JSON.stringify(value)
  return useMemo(() => json && JSON.parse(json), [json])
}

/** A row of each type, so that a list with no rows knows its members too. */
function useSamples({ settings: { of, name, types } }: ListEditor): Model[] {
  return useMemo(() => types.map(({ Class }) => sampleRow(of, name, Class)), [of, name, types])
}

/** For each type, the members that are drawn. */
function namesByType(samples: Model[], { only, except }: ColumnOptions): (readonly string[])[] {
  const all = samples.map((sample) => describeRecord(sample).names)
  const chosen = chosenNames(samples[0] as Model, [...new Set(all.flat())], only, except)
  const isForeign = (name: string, own: readonly string[]): boolean => !own.includes(name) && all.flat().includes(name)
  return all.map((own) =>
    only ? chosen.filter((name) => !isForeign(name, own)) : own.filter((name) => chosen.includes(name)),
  )
}

/** Gives the members that are drawn for a row. They are worked out once for each type, and not for each row. */
export function useMemberNames(editor: ListEditor, { only, except }: ColumnOptions): (row: Model) => readonly string[] {
  const samples = useSamples(editor)
  const options = useSteady({ only, except })
  const names = useWatch(useCallback(() => namesByType(samples, options), [samples, options]))
  return useCallback((row) => names[editor.settings.types.indexOf(editor.typeOf(row))] ?? [], [names, editor])
}

export function useColumns(editor: ListEditor, { only, except, columns }: ColumnOptions): readonly Column[] {
  const samples = useSamples(editor)
  const options = useSteady({ only, except, columns })
  return useWatch(useCallback(() => columnsOf(editor, samples, options), [editor, samples, options]))
}

function columnsOf({ rows }: ListEditor, samples: Model[], options: ColumnOptions): Column[] {
  const names = namesByType(samples, options)
  const wanted = options.columns ?? options.only ?? [...new Set(names.flat())]
  return wanted.flatMap((name): Column | [] => {
    if (typeof name !== 'string') return name
    const sample = samples.find((_, index) => names[index]?.includes(name)) ?? (samples[0] as Model)
    const { label, hint, kind, isRequired, isHidden } = descriptionOf(sample, name)
    // A member that a new row hides has a column as soon as some row shows it.
    const shows = (row: Model): boolean => row instanceof sample.constructor && !descriptionOf(row, name).isHidden
    const isShown = !!options.columns || (kind !== 'hidden' && (!isHidden || rows.some(shows)))
    return isShown ? { name, label, hint, isRequired } : []
  })
}
