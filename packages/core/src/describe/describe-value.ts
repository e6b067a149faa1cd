import type { FieldName } from '../field-types.js'
import type { Model } from '../model.js'
import { isFileType, type StoredFile } from '../schema/files.js'
import { groupBy, listOf } from '../schema/json.js'
import type { Choice } from '../schema/options.js'
import type { Field, Relation } from '../schema/schema.js'
import { format } from '../schema/value-type.js'
import { localeOf, timeZoneOf } from '../tree/casting.js'
import { findNode, type Node, nodeOf } from '../tree/node.js'
import { descriptionOf } from './description-of.js'
import { titleOfLink } from './held-links.js'
import { asDescribed } from './labels.js'
import { memberNamed, stateOf } from './state.js'
import { translated } from './translate.js'

type ByValue = Map<string, Choice[]>

/**
 * What a person can read of a member's value, or of another that it could have: a choice's label, a linked record's
 * title, a file's name, a time in the form's zone. It is empty for no value, and for a secret. It is observable.
 * @example describeValue(post, 'status', conflict.theirs) // 'Published'
 */
export function describeValue<Row extends Model>(
  model: Row,
  name: FieldName<Row>,
  value: unknown = model.get(name),
): string {
  const node = nodeOf(model)
  const member = asDescribed(node, memberNamed(node, name))
  const { choices } = descriptionOf(model, name)
  const isList = member.kind ? member.many : !!member.type.item
  const items = isList ? [...((value ?? []) as Iterable<unknown>)] : listOf(value === null ? null : [value])
  const byValue = groupBy(choices, ({ value }) => String(value))
  const texts = items.map((item) =>
    member.kind ? textOfRecord(node, member, item, byValue) : textOfField(node, member, item ?? null, byValue),
  )
  return texts.filter(Boolean).join(', ')
}

/** `record` is a model, or the value of a foreign key. */
function textOfRecord(node: Node, relation: Relation, record: unknown, choices: ByValue): string {
  const row = findNode(record)
  const id = String((row ? row.id : record) ?? '')
  const isOffered = ({ type }: Choice): boolean => !type || !row || row.schema.typeNames.includes(type)
  return choices.get(id)?.find(isOffered)?.label ?? titleOfLink(node, relation, stateOf(node, relation), id, row) ?? id
}

function textOfField(node: Node, field: Field, value: unknown, choices: ByValue): string {
  if (value === null || field.options.writeOnly) return ''
  const type = field.type.item ?? field.type
  const [locale, timeZone] = [localeOf(node, field), timeZoneOf(node, field)]
  if (isFileType(type)) return nameOfFile(value as StoredFile | string)
  const text = format(type, value, locale, timeZone)
  const choice = choices.get(text)?.[0]
  if (choice) return choice.label
  if (value === true) return translated(node, 'value_yes', 'Yes')
  if (value === false) return translated(node, 'value_no', 'No')
  if (type.kind !== 'date' && type.kind !== 'datetime') return text
  // The text is what a clock in the field's zone shows, which UTC leaves as it is.
  const moment = new Date(type.kind === 'date' ? text : `${text}Z`)
  const timeStyle = type.kind === 'date' ? undefined : moment.getUTCSeconds() ? 'medium' : 'short'
  return Number.isNaN(+moment)
    ? text
    : moment.toLocaleString(locale, { dateStyle: 'medium', timeStyle, timeZone: 'UTC' })
}

function nameOfFile(file: (Pick<StoredFile, 'name'> & Partial<StoredFile>) | string): string {
  if (typeof file !== 'string') return file.name ?? nameOfFile(file.url ?? '')
  const [, name = ''] = (!file.startsWith('data:') && /^(?:[^?#]*\/)?([^/?#]*\.\w+)(?:$|[?#])/.exec(file)) || []
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}
