import type { Json, Model } from 'nestform'
import { isObject, modelLike, type RecordProp } from './record-prop.js'
import type { Page } from './visit.js'

/**
 * The saved record's JSON, if the page proves that the save has happened. Inertia calls any page without errors a
 * success, the login page too. `sent` is a clone of the model from when it was sent.
 */
export function savedRecord(page: Page, sent: Model, prop: RecordProp): Json | undefined {
  return flashedRecord(page, sent, prop) ?? shownRecord(page, sent, prop)
}

/** The controller has said so: `flash.inertia[:saved]` is the id, JSON that has the id, or `true` if there is none. */
function flashedRecord(page: Page, sent: Model, prop: RecordProp): Json | undefined {
  const saved = page.flash?.saved
  if (saved == null || saved === false) return undefined
  if (saved === true) return prop.find(page, sent.id) ?? shownRecord(page, sent, prop) ?? {}
  const id = isObject(saved) ? prop.idOf(saved) : saved
  const isAnotherRecord = !sent.isNew && String(id) !== String(sent.id)
  if (isAnotherRecord) return undefined
  return prop.find(page, id) ?? (isObject(saved) ? saved : { id })
}

/** Merely having the record proves nothing: a refusal may redirect to it, or to another of its class. */
function shownRecord(page: Page, sent: Model, prop: RecordProp): Json | undefined {
  const record = sent.isNew ? prop.subjectOf(page) : prop.find(page, sent.id)
  if (!record) return undefined
  const isShown = sent.isNew ? showsTypedValues(record, sent) : showsChanges(record, sent)
  return isShown ? record : undefined
}

/**
 * Asks the outbox, on a clone: a save of unknown outcome is followed by a reload that gives this record. The changes
 * that the record shows are then no longer edits.
 */
function showsChanges(record: Json, sent: Model): boolean {
  const trial = sent.clone()
  try {
    trial.beginSave().cancel()
  } catch {
    // A move that takes several requests cannot be tried as one, so only the flash can prove it.
    return false
  }
  trial.merge(record, { '~now': 'whole' })
  return !trial.isDirty
}

/** Whether the record has some of what was typed, and contradicts none of it. It may leave values out: a password. */
function showsTypedValues(record: Json, sent: Model): boolean {
  const theirs = modelLike(sent, record)
  const pairs = Object.keys(sent.changes).map((name) => [gist(sent.get(name)), gist(theirs.get(name))])
  const comparable = pairs.filter(([typed, shown]) => typed && shown)
  return comparable.length > 0 && comparable.every(([typed, shown]) => typed === shown) && !lacksAValue(theirs, sent)
}

/** Whether the record has a blank where something was sent. Its JSON tells that from a value that it leaves out. */
function lacksAValue(theirs: Model, sent: Model): boolean {
  const shown = theirs.toJSON()
  const written = Object.entries(sent.toJSON({ nested: true }))
  return written.some(([key, value]) => gist(value) && (shown[key] === null || shown[key] === ''))
}

/** A scalar as text, without the spaces, case and trailing zeros that servers tidy. Nothing for any other value. */
function gist(value: unknown): string {
  if (value === undefined || typeof value === 'object') return ''
  const text = String(value).toLowerCase().replace(/\s/g, '')
  return /^-?\d+\.\d+$/.test(text) ? String(Number(text)) : text
}
