import { type Json, SaveError } from 'nestform'
import { removedBelow } from './baseline.js'
import { isEqual, only, type TransportOptions } from './options.js'
import { show } from './read.js'
import { placeOf, treeOf } from './relations.js'
import { core, mergeCurrent, type Row } from './state.js'

// A redirect follows a success and a refusal alike, so only the server's records can say which it was.

/** The server answers the text of an input with a number. */
function isSameValue(a: unknown, b: unknown): boolean {
  return isEqual(a, b) || (typeof a !== 'object' && String(a) === String(b ?? ''))
}

/**
 * Notes what a save is sending: these values and, unless it is a patch, every change in the tree. Returns a function
 * that takes in the record as it is read afterwards, and says whether that shows it all.
 */
export function evidenceOf(model: Row, values: Json, isPatch: boolean): (record: Json) => boolean {
  const rows = isPatch ? [] : treeOf(model)
  const removed = isPatch ? new Set() : removedBelow(model)
  const edited = rows.filter((row) => row.isDirty)
  const sent = new Map<Row, Json>(edited.map((row) => [row, only(row.attributes, Object.keys(row.changes))]))
  sent.set(model, { ...sent.get(model), ...values })
  const hasConfirmed = (row: Row, name: string, value: unknown): boolean =>
    isSameValue(value ?? null, (row.changes[name] ?? [row.get(name)])[0] ?? null)

  return (record) => {
    mergeCurrent(model, record, 'whole')
    for (const row of sent.keys()) {
      for (const [name, change] of Object.entries(row.changes)) {
        if (change && isSameValue(change[1], change[0])) core.resetField.call(row, name)
      }
    }
    return (
      rows.every((row) => !row.isNew()) &&
      [...removedBelow(model)].every((row) => !removed.has(row)) &&
      [...sent].every(([row, edits]) => Object.entries(edits).every(([name, value]) => hasConfirmed(row, name, value)))
    )
  }
}

/** Whether the record is gone. A row is looked for in its parent, as it may have no page. */
export async function isGone(model: Row, options: TransportOptions): Promise<boolean> {
  const place = placeOf(model)
  if (!place) {
    const failure = await show(model, model, options).catch((error: unknown) => error)
    return failure instanceof SaveError && failure.kind === 'notFound'
  }
  const rows = (await show(place.parent, model, options)).record[place.relation.key] as Json | Json[] | null | undefined
  const isListed = [rows].flat().some((row) => String(row?.[model.idAttribute]) === String(model.id))
  return rows !== undefined && !isListed
}
