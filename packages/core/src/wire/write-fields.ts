import { isFileType, uploadOf } from '../schema/files.js'
import { isFile, listOf } from '../schema/json.js'
import { warnOnce } from '../schema/problems.js'
import { survivesParameters } from '../schema/round-trip.js'
import type { Field } from '../schema/schema.js'
import { serialize } from '../schema/value-type.js'
import { isShown } from '../tree/conditions.js'
import { filesIn } from '../tree/stored-files.js'
import { castProblem, Inexact, isSame, newValues, plainValue, Raw, wireValue } from '../tree/values.js'
import type { SentRow } from './sent-rows.js'
import { hasRowRule, type RowWriting, shouldSend } from './should-send.js'
import { valuePlan, type WritePlan } from './write-plan.js'
import { type Writing, withhold } from './writing.js'

export function writeId({ node, json }: SentRow, { idKey, hasOtherIdKey, relation, isInline }: WritePlan): void {
  const { schema, id, values } = node
  const isComposite = Array.isArray(id) && !!relation && !isInline
  if (isComposite && process.env.NODE_ENV !== 'production' && !Array.isArray(schema.options.idAttribute)) {
    warnOnce(
      schema,
      'My rows are doubled',
      `${schema.label} has a composite id, which a permit list's :id drops, so that Rails creates the row again. Give the class its columns as idAttribute, and permit id: [].`,
    )
  }
  // A row that is known by another column, such as a slug, may have an id as well.
  json[idKey] = (hasOtherIdKey && plainValue(values.id)) || id
}

export function writeFields(plan: WritePlan, sent: SentRow, row: RowWriting, at: Writing): void {
  const { node, values } = row
  const { baseline } = node
  const { json } = sent
  const rowHasRule = hasRowRule(row)
  let place = 0
  for (const name in values) {
    const { field, key, hasRule } = valuePlan(plan, name, place++)
    if (!field) continue
    const stored = values[name]
    const isUntouched = values === baseline || stored === baseline[name]
    // Nearly all values of a large form are of this kind, and for them `writeField` comes down to the round trip.
    const isPlainCase = isUntouched && !rowHasRule && !hasRule && !(stored instanceof Raw)
    if (!isPlainCase) writeField(field, key, sent, row, at)
    else if (!row.changedOnly && stored !== undefined) {
      const value = serialize(field.type, stored)
      if (value !== undefined && survivesParameters(field.type, value)) json[key] = value
    }
  }
}

function writeField(field: Field, key: string, sent: SentRow, row: RowWriting, at: Writing): void {
  const { node } = sent
  const { name, type } = field
  const isEditLeftOut = row.isRouteOnly || !isShown(node, field)
  if (isEditLeftOut && row.isUnstored && !row.isInline) {
    withhold(sent, field)
    return
  }
  const base = node.baseline[name]
  const stored = isEditLeftOut ? base : row.values[name]
  if (castProblem(stored)) {
    if (!row.isRemoved) at.found.uncast ??= `${node.label}.${name}`
    return
  }
  const isChanged = !isSame(type, base, stored)
  if (isChanged) {
    sent.changes ??= newValues()
    sent.changes[name] = stored
    sent.before ??= newValues()
    sent.before[name] = base
    if (!field.options.virtual) sent.isChanged = true
  }
  if (!shouldSend(field, base, isChanged, row)) return
  // An equal value goes back in the server's own spelling. An attribute that was unset goes as null.
  const source = isChanged ? (stored ?? null) : base
  let json = source instanceof Inexact && row.isInline ? source.json : wireValue(type, source)
  if (isFileType(type) && !row.isInline) {
    const uploads = filesIn(source).map(uploadOf)
    const wouldLoseFile = isChanged && !row.isUnstored && uploads.includes(undefined)
    if (wouldLoseFile) at.found.uncast ??= `${node.label}.${name}`
    json = wouldLoseFile ? undefined : type.item ? uploads.filter(Boolean) : json && uploads[0]
  }
  if (json === undefined) return
  if (typeof json === 'object' && listOf(json).some(isFile)) at.found.hasFile = true
  sent.json[key] = json
}
