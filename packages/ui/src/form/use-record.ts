import { type CompositeId, type Id, loadForm, type Model } from 'nestform'
import { useEffect, useRef, useState } from 'react'

type ModelClass = new () => Model
export type RecordId = Id | CompositeId | null | undefined

interface Loaded {
  Class: ModelClass
  /** The id and the URL that it was asked for by. */
  key: string
  model?: Model
  error?: unknown
}

/** Loads a record with its description. It has neither `model` nor `error` while it is loading. */
export function useRecord(
  Class: ModelClass,
  recordId: RecordId,
  url: string | undefined,
): Pick<Loaded, 'model' | 'error'> & { retry(): void } {
  const key = JSON.stringify([recordId == null ? null : String(recordId), url])
  const [loaded, setLoaded] = useState<Loaded>()
  const shown = loaded?.Class === Class ? loaded : undefined
  // The address of a page often gains the id of the record that its form has just created.
  const isShown = recordId != null && String(shown?.model?.id) === String(recordId)
  if (shown && isShown && shown.key !== key) setLoaded({ ...shown, key })
  const current = shown?.key === key || isShown ? shown : undefined
  // StrictMode runs an effect twice, and one request will do.
  const asked = useRef<Loaded>(undefined)

  useEffect(() => {
    if (current) asked.current = undefined
    if (current || (asked.current?.Class === Class && asked.current.key === key)) return
    const question = { Class, key }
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
