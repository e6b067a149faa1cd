import { when } from 'mobx'
import type { Model } from 'nestform'
import { useCallback, useEffect, useMemo, useReducer, useRef, useState } from 'react'
import { sameContent } from './same-content.js'

type ModelClass<Row> = new (data?: never) => Row

/** A class for the form to make its model from, or a model that the app already has. */
export type ModelSource<Row extends Model> = Row | ModelClass<Row>

interface Opened<Row extends Model> {
  source: ModelSource<Row>
  data: unknown
  model: Row
  /** Whether `data` is newer data for the model, and has yet to be merged. */
  isPending?: boolean
  /** Whether other data has come while the model is being created. Only the response tells what to make of it. */
  isWaiting?: boolean
  /** The record that `startNew` has left. The page may go on giving its data. */
  left?: Model
}

/** The form's model. New data for the same record is merged into it, and data for another starts a new one. */
export function useModel<Row extends Model>(
  source: ModelSource<Row>,
  data: unknown,
): [model: Row, startNew: (data?: unknown) => void] {
  const committed = useRef<Opened<Row>>(undefined)
  // A page that switches back to a record often has it only as it was before the form saved it.
  const [saved] = useState(() => new Set<Model>())
  const [decisions, decideAgain] = useReducer((count: number) => count + 1, 0)
  // biome-ignore lint/correctness/useExhaustiveDependencies: the same data is looked at again after a save.
  const opened = useMemo(() => open(source, data, committed.current, saved), [source, data, decisions])
  const { model } = opened

  useEffect(() => (opened.isWaiting ? when(() => !opened.model.isSaving, decideAgain) : undefined), [opened])
  useEffect(() => {
    // Autosave may make its first save after the form has gone on to the next record.
    when(
      () => model.isSaving,
      () => saved.add(model),
    )
  }, [model, saved])
  useEffect(() => {
    committed.current = opened
    if (!opened.isPending) return
    opened.isPending = false
    opened.model.merge(opened.data)
  }, [opened])

  const startNew = useCallback((firstValues?: unknown) => {
    if (!committed.current) return
    committed.current = started(committed.current, firstValues)
    decideAgain()
  }, [])
  return [model, startNew]
}

/** On the models of `nestform/backbone`, `isNew` is a method. */
function isNew(model: Model): boolean {
  return model.id === undefined
}

function isSameRecord(a: Model, b: Model | undefined): boolean {
  return !isNew(a) && String(a.id) === String(b?.id)
}

function started<Row extends Model>({ source, data, model: left }: Opened<Row>, firstValues: unknown): Opened<Row> {
  const Class = (typeof source === 'function' ? source : source.constructor) as ModelClass<Row>
  const made = new Class((firstValues ?? data) as never)
  if (firstValues != null && !isNew(made)) throw new Error('nestform: startNew takes first values. Leave the id out.')
  return { source, data, model: isNew(made) ? made : new Class(), left }
}

function open<Row extends Model>(
  source: ModelSource<Row>,
  data: unknown,
  last: Opened<Row> | undefined,
  saved: Set<Model>,
): Opened<Row> {
  const previous = last?.source === source ? last : undefined
  // Data that is gone for a moment, as during a refetch, must not take the typing with it.
  if (previous && (data == null || sameContent(previous.data, data))) return previous
  if (typeof source !== 'function') {
    if (!source?.cid) throw new Error('nestform: useNestedForm needs a model class or a model.')
    return previous?.left ? previous : { source, data, model: source, isPending: data != null }
  }
  const model = new source(data as never)
  if (!previous) return { source, data, model }
  const shown = previous.model
  if (isNew(shown) && shown.isSaving) return { ...previous, isWaiting: true }
  const isInUse = shown.isDirty || shown.errors.all.length > 0
  // Other first values are no reason to take away what has been typed.
  if (isNew(model) && isNew(shown) && isInUse) return { source, data, model: shown, left: previous.left }
  if (
    isSameRecord(model, previous.left) &&
    (isInUse || isSameRecord(new source(previous.data as never), previous.left))
  )
    return previous
  const known = [shown, ...saved].find((each) => each instanceof source && isSameRecord(model, each))
  return known ? { source, data, model: known as Row, isPending: true } : { source, data, model }
}
