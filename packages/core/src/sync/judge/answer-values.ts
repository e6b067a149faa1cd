import { uploadOf } from '../../schema/files.js'
import { isBlank, isPlain, listOf } from '../../schema/json.js'
import type { Field } from '../../schema/schema.js'
import { store } from '../../tree/casting.js'
import { prefilled } from '../../tree/load.js'
import type { Node } from '../../tree/node.js'
import { positionField } from '../../tree/positions.js'
import { isTidiedForm } from '../../tree/tidied.js'
import { isInexact, isSame, plainValue, type Values } from '../../tree/values.js'
import { isFileField } from '../../wire/members.js'
import { serverOf, wireName } from '../../wire/rails.js'
import type { SentRow } from '../../wire/sent-rows.js'
import { writtenField } from '../../wire/write-plan.js'

/** A value that the person has given a field, and that was in the request. */
export interface Entry {
  field: Field
  sent: unknown
  /** What it was to replace. In a new row that is the default, and it is `undefined` where there was none. */
  before: unknown
}

/** The edits of a row and, if the app has just made it, the values that it was given. A default is nobody's entry. */
export function entriesOf({ node, json, changes, before }: SentRow, isStored: boolean): Entry[] {
  const hasOnlyEdits = isStored || prefilled.has(node)
  const values: Values = hasOnlyEdits ? { ...changes } : { ...node.baseline, ...changes }
  return Object.entries(values).flatMap(([name, sent]) => {
    const field = writtenField(node.schema, name, node.owner?.relation)
    if (!field || field === node.schema.lock || name === positionField(node)?.name) return []
    if (!(wireName(field, serverOf(node)) in json)) return []
    if (before && name in before) return { field, sent, before: before[name] }
    // An attempt from a draft has no `before`, and is judged while the baseline still holds those values.
    if (hasOnlyEdits) return before || sent === node.baseline[name] ? [] : { field, sent, before: node.baseline[name] }
    return firstEntry(field, sent) ?? []
  })
}

function firstEntry(field: Field, sent: unknown): Entry | undefined {
  const initial = field.options.default
  if (typeof initial === 'function') return undefined
  const before = initial === undefined ? undefined : store(field, initial, 'payload')
  const isUntouched = isEmpty(before) ? isEmpty(sent) : isSame(field.type, sent, before)
  return isUntouched ? undefined : { field, sent, before }
}

/** Servers turn these into one another: an unticked box, no text, no items. */
export function isEmpty(stored: unknown): boolean {
  const value = plainValue(stored)
  return !isInexact(stored) && (isBlank(value) || value === false || (isPlain(value) && !Object.keys(value).length))
}

/**
 * What has become of an entry, given what the server has. It is `applied` also in another form, as when 555-0199 comes
 * back as +15550199. It is `missing` only if the field is as it was before, or is empty where it had no value.
 * A stored value `canBeEmptied` by the server's own choice.
 */
export function judgeEntry(
  node: Node,
  { field, sent, before }: Entry,
  stored: unknown,
  canBeEmptied: boolean,
): 'applied' | 'missing' | 'unknown' {
  if (stored === undefined || field.options.writeOnly) return 'unknown'
  const hadNoValue = !canBeEmptied || before === undefined
  if (!isSame(field.type, stored, before) && !(hadNoValue && isEmpty(stored))) return 'applied'
  if (isEmpty(sent) && isEmpty(stored)) return 'unknown'
  if (!isFileField(field)) return isTidiedForm(node, field.name, sent, stored) ? 'unknown' : 'missing'
  // An uploader may keep the URL when the file is replaced. A signed id names one file for good.
  const isNamed = listOf(plainValue(stored)).every((file) => uploadOf(file) !== undefined)
  return isNamed || isEmpty(sent) ? 'missing' : 'unknown'
}
