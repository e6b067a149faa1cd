import { when } from 'mobx'
import type { Json, Model } from 'nestform'
import { useCallback, useEffect, useMemo, useReducer, useRef, useState } from 'react'
import { differsOnlyIn, isNow, isTime } from './first-values.js'
import { fail } from './problems.js'
import { sameContent } from './same-content.js'

type ModelClass<Row> = new (data?: never) => Row

/** A class for the form to make its model from, or a model that the app already has. */
export type ModelSource<Row extends Model> = Row | ModelClass<Row>

interface Opened<Row extends Model> {
  source: ModelSource<Row>
  data: unknown
  /** The id in `data`. */
  dataId?: unknown
  model: Row
  /** Whether `data` is newer data for the model, and has yet to be merged. */
  isPending?: boolean
  /** Other data that has come, and that must be looked at again once the model is not saving. */
  undecided?: { data: unknown }
  /** The records that `startNew` has left. The page may go on giving their data. */
  left?: Model[]
  /** Whether `startNew` has made the model, and no render has shown it yet. */
  isStarting?: boolean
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
  // biome-ignore lint/correctness/useExhaustiveDependencies: undecided data is looked at again.
  const opened = useMemo(() => open(source, data, committed.current, saved), [source, data, decisions])
  const { model } = opened

  useEffect(() => (opened.undecided ? when(() => !opened.model.isSaving, decideAgain) : undefined), [opened])
  useEffect(() => {
    // Autosave may make its first save after the form has gone on to the next record.
    when(
      () => model.isSaving,
      () => saved.add(model),
    )
  }, [model, saved])
  useEffect(() => {
    committed.current = opened
    opened.isStarting = false
    if (opened.dataId === undefined && !opened.isPending) takeDescription(opened)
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

/** First values are not merged, but their description is. A created record has a better one, unless the language is new. */
function takeDescription({ model, data }: Opened<Model>): void {
  const _form = (data as Json | undefined)?._form as Json | undefined
  const hasBetter = !isNew(model) && _form?.locale === descriptionIn(model)?.locale
  if (_form?.forms && !hasBetter) model.merge({ _form })
}

function descriptionIn(model: Model): Json | undefined {
  return model.get('_form') as Json | undefined
}

function hasId(model: Model, id: unknown): boolean {
  return !isNew(model) && String(model.id) === String(id)
}

/** Other data is no reason to take away what has been typed. */
function isInUse(model: Model): boolean {
  return model.isDirty || model.errors.all.length > 0
}

function started<Row extends Model>(last: Opened<Row>, firstValues: unknown): Opened<Row> {
  const { source, data, dataId, model, left = [] } = last
  const Class = (typeof source === 'function' ? source : source.constructor) as ModelClass<Row>
  // The next record has the same labels, locale and zone.
  const _form = descriptionIn(model)
  const make = (values?: unknown): Row => new Class((_form?.forms ? { _form, ...(values as Json) } : values) as never)
  const made = make(firstValues ?? data)
  if (firstValues != null && !isNew(made)) fail('startNew takes first values. Leave the id out.')
  return { source, data, dataId, model: isNew(made) ? made : make(), left: [...left, model], isStarting: true }
}

function open<Row extends Model>(
  source: ModelSource<Row>,
  data: unknown,
  last: Opened<Row> | undefined,
  saved: Set<Model>,
): Opened<Row> {
  const previous = last?.source === source ? last : undefined
  // Data that is gone for a moment, as during a refetch, must not take the typing with it.
  if (previous && (data == null || sameContent(previous.data, data)))
    return previous.undecided ? { ...previous, undecided: undefined } : previous
  if (typeof source !== 'function') {
    if (!source?.cid) fail('useNestedForm needs a model class or a model.')
    return previous?.left ? previous : { source, data, model: source, isPending: data != null }
  }
  let model: Row
  try {
    model = new source(data as never)
  } catch (error) {
    // A refetch may make sense only beside the model, as rows with no type do. If it makes none, the merge throws.
    if (previous && hasId(previous.model, (data as { id?: unknown }).id)) return { ...previous, data, isPending: true }
    throw error
  }
  const given = { source, data, dataId: model.id, model }
  if (!previous) return given
  // Only the response tells whether the data is that of the record which is being created.
  if (isNew(previous.model) && previous.model.isSaving) return { ...previous, undecided: { data } }
  return isNew(model) ? openFirstValues(given, previous) : openRecord(given, previous, saved)
}

function openFirstValues<Row extends Model>(given: Opened<Row>, previous: Opened<Row>): Opened<Row> {
  const { model: shown, left, undecided } = previous
  const staying = { ...given, model: shown, left }
  if (isNew(shown) && isInUse(shown)) return staying
  if (previous.dataId !== undefined) return given
  // The clock asks for no new record. After a create no other time does either, since a wrong guess would double it.
  if (differsOnlyIn(isNew(shown) ? isNow : isTime, previous.data, given.data)) return staying
  // First values that differ on every render, as with `token: uuid()`, ask for nothing. One more render tells.
  if (!undecided) return { ...previous, undecided: { data: given.data } }
  return differsOnlyIn(isNow, undecided.data, given.data) ? given : staying
}

function openRecord<Row extends Model>(given: Opened<Row>, previous: Opened<Row>, saved: Set<Model>): Opened<Row> {
  const { model: shown, left } = previous
  const { dataId, model } = given
  const isRefetch = hasId(model, previous.dataId)
  // Otherwise the person has gone back to that record.
  const isEcho = isRefetch || previous.isStarting || isInUse(shown)
  if (isEcho && left?.some((each) => hasId(each, dataId))) return { ...given, model: shown, left }
  const known = [shown, ...saved].find(
    (each) => each instanceof (given.source as ModelClass<Row>) && hasId(each, dataId),
  )
  return known ? { ...given, model: known as Row, isPending: true, left: known === shown ? left : undefined } : given
}
