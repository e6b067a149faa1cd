import { uploadOf } from '../../schema/files.js'
import { isBlank, isPlain, listOf } from '../../schema/json.js'
import type { Field } from '../../schema/schema.js'
import type { Node } from '../../tree/node.js'
import { positionField } from '../../tree/positions.js'
import { isTidiedForm } from '../../tree/tidied.js'
import { isInexact, isSame, plainValue, store, type Values } from '../../tree/values.js'
import { isFileField } from '../../wire/members.js'
import { serverOf, wireName } from '../../wire/rails.js'
import type { SentRow } from '../../wire/sent-rows.js'
import { writtenField } from '../../wire/write-fields.js'

/** A value that the person has given a field, and that was in the request. */
export interface Entry {
  field: Field
  sent: unknown
  /** What it was to replace. It is `undefined` where the field had not been loaded, or its row is new. */
  before: unknown
}

/** The edits of a row and, unless it `isStored`, the values that it was made with. A default is nobody's entry. */
export function entriesOf({ node, json, changes, replaced }: SentRow, isStored: boolean): Entry[] {
  const values: Values = isStored ? { ...changes } : { ...node.baseline, ...changes }
  return Object.entries(values).flatMap(([name, sent]) => {
    const field = writtenField(node, name, node.owner?.relation)
    if (!field || field === node.schema.lock || name === positionField(node)?.name) return []
    if (!(wireName(field, serverOf(node)) in json)) return []
    if (replaced && name in replaced) return { field, sent, before: replaced[name] }
    // An attempt from a draft has no `replaced`, and is judged while the baseline still holds them.
    if (isStored) return replaced ? [] : { field, sent, before: node.baseline[name] }
    return isEmpty(sent) || isDefault(field, sent) ? [] : { field, sent, before: undefined }
  })
}

function isDefault(field: Field, stored: unknown): boolean {
  const initial = field.options.default
  if (initial === undefined) return false
  return typeof initial === 'function' || isSame(field.type, stored, store(field, initial, 'payload'))
}

/** Servers turn these into one another: an unticked box, no text, no items. */
export function isEmpty(stored: unknown): boolean {
  const value = plainValue(stored)
  return !isInexact(stored) && (isBlank(value) || value === false || (isPlain(value) && !Object.keys(value).length))
}

/**
 * What has become of an entry, given what the server has. It is `applied` also in another form, as when 555-0199 comes
 * back as +15550199. It is `missing` only if the field is as it was before, or is empty where it had no value.
 */
export function judgeEntry(
  node: Node,
  { field, sent, before }: Entry,
  stored: unknown,
  isStored: boolean,
): 'applied' | 'missing' | 'unknown' {
  if (stored === undefined || field.options.writeOnly) return 'unknown'
  const hadNoValue = !isStored || before === undefined
  if (!isSame(field.type, stored, before) && !(hadNoValue && isEmpty(stored))) return 'applied'
  if (isEmpty(sent) && isEmpty(stored)) return 'unknown'
  if (!isFileField(field)) return isTidiedForm(node, field.name, sent, stored) ? 'unknown' : 'missing'
  // An uploader may keep the URL when the file is replaced. A signed id names one file for good.
  const isNamed = listOf(plainValue(stored)).every((file) => uploadOf(file) !== undefined)
  return isNamed || isEmpty(sent) ? 'missing' : 'unknown'
}
