import { type CompositeId, type Id, loadForm, type Model } from 'nestform'
import { useEffect, useRef, useState } from 'react'

type ModelClass = new () => Model
export type RecordId = Id | CompositeId | null | undefined

interface Loaded {
  Class: ModelClass
  url: string | undefined
  /** The id or slug that it was asked for by. */
  key: string | undefined
  model?: Model
  error?: unknown
}

/** Loads a record with its description. It has neither `model` nor `error` while it is loading. */
export function useRecord(
  Class: ModelClass,
  recordId: RecordId,
  url: string | undefined,
): Pick<Loaded, 'model' | 'error'> & { retry(): void } {
  const key = recordId == null ? undefined : String(recordId)
  const [loaded, setLoaded] = useState<Loaded>()
  const isFromHere = (each: Loaded | undefined): boolean => each?.Class === Class && each.url === url
  const shown = isFromHere(loaded) ? loaded : undefined
  // The address of a page often gains the id of the record that its form has just created.
  const isShown = String(shown?.model?.id) === key
  if (shown && isShown && shown.key !== key) setLoaded({ ...shown, key })
  const current = shown?.key === key || isShown ? shown : undefined
  // StrictMode runs an effect twice, and one request will do.
  const asked = useRef<Loaded>(undefined)

  useEffect(() => {
    if (current) asked.current = undefined
    if (current || (isFromHere(asked.current) && asked.current?.key === key)) return
    const question = { Class, url, key }
    asked.current = question
    const answer = (result: Partial<Loaded>): void => {
      if (asked.current === question) setLoaded({ ...question, ...result })
    }
    const previous = shown?.model
    loadForm(Class, recordId, { url }).then(
      // So may it gain the record's slug, and what was typed since the save must stay.
      (model) => answer({ model: previous && !model.isNew && previous.id === model.id ? previous : model }),
      (error) => answer({ error }),
    )
  })

  return { ...current, retry: () => setLoaded(undefined) }
}
