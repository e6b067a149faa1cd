import { when } from 'mobx'
import type { Model } from 'nestform'
import { useEffect, useMemo, useReducer, useRef } from 'react'
import { sameContent } from './same-content.js'

/** A class for the form to make its model from, or a model that the app already has. */
export type ModelSource<Row extends Model> = Row | (new (data?: never) => Row)

interface Opened<Row extends Model> {
  source: ModelSource<Row>
  data: unknown
  model: Row
  /** Whether `data` is newer data for the model, and has yet to be merged. */
  isPending: boolean
  /** Whether data with an id has come while the model is being created. Only the response tells whose it is. */
  isWaiting?: boolean
}

/** The form's model. New data for the same record is merged into it, and data for another starts a new one. */
export function useModel<Row extends Model>(source: ModelSource<Row>, data: unknown): Row {
  const committed = useRef<Opened<Row>>(undefined)
  const [decisions, decideAgain] = useReducer((count: number) => count + 1, 0)
  // biome-ignore lint/correctness/useExhaustiveDependencies: the same data is looked at again after a save.
  const opened = useMemo(() => open(source, data, committed.current), [source, data, decisions])
  useEffect(() => (opened.isWaiting ? when(() => !opened.model.isSaving, decideAgain) : undefined), [opened])
  useEffect(() => {
    committed.current = opened
    if (!opened.isPending) return
    opened.isPending = false
    opened.model.merge(opened.data)
  }, [opened])
  return opened.model
}

/** On the models of `nestform/backbone`, `isNew` is a method. */
function isNew(model: Model): boolean {
  return model.id === undefined
}

function open<Row extends Model>(source: ModelSource<Row>, data: unknown, last: Opened<Row> | undefined): Opened<Row> {
  const previous = last?.source === source ? last : undefined
  // Data that is gone for a moment, as during a refetch, must not take the typing with it.
  if (previous && (data == null || sameContent(previous.data, data))) return previous
  if (typeof source !== 'function') {
    if (!source?.cid) throw new Error('nestform: useNestedForm needs a model class or a model.')
    return { source, data, model: source, isPending: data != null }
  }
  const model = new source(data as never)
  if (!previous) return { source, data, model, isPending: false }
  // Data without an id holds first values. They stay the same record's, also once it has been saved.
  if (isNew(model) && isNew(new source(previous.data as never))) return { ...previous, data, isPending: false }
  if (!isNew(model) && isNew(previous.model) && previous.model.isSaving) return { ...previous, isWaiting: true }
  const isSameRecord = !isNew(model) && String(model.id) === String(previous.model.id)
  return { source, data, model: isSameRecord ? previous.model : model, isPending: isSameRecord }
}
