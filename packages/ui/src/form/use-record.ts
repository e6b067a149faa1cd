import { type CompositeId, type Id, type Json, loadForm, type Model } from 'nestform'
import { useCallback, useEffect, useRef, useState } from 'react'
import { fail } from '../problems.js'

type ModelClass = new (data?: Json) => Model
export type RecordId = Id | CompositeId | null | undefined

/** What a record is asked for by. */
interface Address {
  Class: ModelClass
  url: string | undefined
  /** Its id or slug. */
  key: string | undefined
}

interface Loaded extends Address {
  model?: Model | undefined
  /** A new record as the server gave it, which each next one is a copy of. */
  blank?: Model | undefined
  error?: unknown
}

/** It has neither `model` nor `error` while it is loading. */
interface RecordState extends Pick<Loaded, 'model' | 'error'> {
  retry(): void
  startNew(values?: object): void
}

/** Loads a record with its description, and goes on to another when `recordId` names another. */
export function useRecord(Class: ModelClass, recordId: RecordId, url: string | undefined): RecordState {
  const key = recordId == null ? undefined : String(recordId)
  const isFromHere = (each: Address | undefined): boolean => each?.Class === Class && each.url === url
  const [loaded, setLoaded] = useState<Loaded>()
  const [failed, setFailed] = useState<Loaded>()
  const last = isFromHere(loaded) ? loaded : undefined
  // The address of a page often gains the id of the record that its form has just created.
  const hasGainedId = !!last && last.key !== key && String(last.model?.id) === key
  if (hasGainedId) setLoaded({ ...last, key })
  const isLoaded = !!last && (last.key === key || hasGainedId)
  const error = !isLoaded && isFromHere(failed) && failed?.key === key ? failed?.error : undefined
  // Or it gains the slug, which only the server can tell. The person may be typing meanwhile.
  const mayBeSlug = !!last && last.key === undefined && last.model?.id !== undefined && !error

  // StrictMode runs an effect twice, and one request will do.
  const asked = useRef<Address>(undefined)
  useEffect(() => {
    if (isLoaded || error) asked.current = undefined
    if (isLoaded || error || (isFromHere(asked.current) && asked.current?.key === key)) return
    const address = { Class, url, key }
    asked.current = address
    setFailed(undefined)
    loadForm(Class, recordId, { url }).then(
      (model) => asked.current === address && setLoaded(arrived(address, model, last)),
      (reason) => asked.current === address && setFailed({ ...address, error: reason }),
    )
  })

  const startNew = useCallback((values?: object) => {
    if ((values as Json | undefined)?.id != null) fail('startNew takes first values. Leave the id out.')
    setLoaded((current) => current && { ...current, model: nextAfter(current, values) })
  }, [])
  return { model: isLoaded || mayBeSlug ? last?.model : undefined, error, retry: () => setFailed(undefined), startNew }
}

function arrived(address: Address, model: Model, last: Loaded | undefined): Loaded {
  if (model.id === undefined) return { ...address, model, blank: model.clone() }
  return { ...address, model: last?.model?.id === model.id ? last.model : model, blank: last?.blank }
}

function nextAfter({ Class, model, blank }: Loaded, values: object | undefined): Model {
  return blank && !values ? blank.clone() : new Class({ _form: (blank ?? model)?.get('_form'), ...values })
}
