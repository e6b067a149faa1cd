import { type Json, type Model, syncAdapterOf } from 'nestform'
import { isObject, type RecordProp } from './record-prop.js'
import type { Page } from './visit.js'

/**
 * The saved record's JSON, if the page proves that the save has happened. Inertia calls any page without errors a
 * success, the login page too.
 */
export function savedRecord(page: Page, model: Model, prop: RecordProp): Json | undefined {
  return flashedRecord(page, model, prop) ?? shownRecord(page, model, prop)
}

/** The controller has said so: `flash.inertia[:saved]` is the id, JSON that has the id, or `true` if there is none. */
function flashedRecord(page: Page, model: Model, prop: RecordProp): Json | undefined {
  const saved = page.flash?.saved
  if (saved == null || saved === false) return undefined
  if (saved === true) return prop.find(page, model.id) ?? shownRecord(page, model, prop) ?? {}
  const id = isObject(saved) ? prop.idOf(saved) : saved
  const isAnotherRecord = !model.isNew && String(id) !== String(model.id)
  if (isAnotherRecord) return undefined
  return prop.find(page, id) ?? (isObject(saved) ? saved : { id })
}

/** Merely having the record proves nothing: a refusal may redirect to it, or to another of its class. */
function shownRecord(page: Page, model: Model, prop: RecordProp): Json | undefined {
  const record = model.isNew ? prop.subjectOf(page) : prop.find(page, model.id)
  return record && syncAdapterOf(model).provesSave(record) ? record : undefined
}
