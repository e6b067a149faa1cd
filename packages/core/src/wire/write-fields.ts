import { isFileType, uploadOf } from '../schema/files.js'
import { isFile, listOf } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import { warnOnce } from '../schema/problems.js'
import { type Field, type Relation, undeclared } from '../schema/schema.js'
import { isShown } from '../tree/conditions.js'
import { idKeyOf } from '../tree/ids.js'
import type { Node } from '../tree/node.js'
import { filesIn } from '../tree/stored-files.js'
import { castProblem, Inexact, isSame, newValues, plainValue, wireValue } from '../tree/values.js'
import { isListed } from './members.js'
import { rowKeyOf, wireName } from './rails.js'
import type { SentRow } from './sent-rows.js'
import { type RowWriting, shouldSend } from './should-send.js'
import { type Writing, withhold } from './writing.js'

export function writeId({ node, json }: SentRow, isNested: boolean, server: Server): void {
  const { schema, id, values } = node
  if (
    process.env.NODE_ENV !== 'production' &&
    isNested &&
    Array.isArray(id) &&
    !Array.isArray(schema.options.idAttribute)
  ) {
    warnOnce(
      schema,
      'My rows are doubled',
      `${schema.label} has a composite id, which a permit list's :id drops, so that Rails creates the row again. Give the class its columns as idAttribute, and permit id: [].`,
    )
  }
  const ownKey = idKeyOf(schema, server)
  const key = isNested ? rowKeyOf(schema, server) : ownKey
  // A row that is known by another column, such as a slug, may have an id as well.
  json[key] = (key !== ownKey && plainValue(values.id)) || id
}

/** The field of a stored value, if it is one that a save deals with. */
export function writtenField({ schema }: Node, name: string, relation: Relation | undefined): Field | undefined {
  if (name === schema.lock.name) return schema.lock
  const member = schema.members.get(name)
  // An inline struct replaces its whole column, so what we do not know of it must go back too.
  const isInline = relation?.options.inline
  const field = member ?? (schema.dynamic || isInline ? undeclared(name) : undefined)
  if (!field || field.kind) return undefined
  return field.options.virtual || ((isInline || !field.options.readonly) && isListed(field, relation))
    ? field
    : undefined
}

export function writeField(field: Field, sent: SentRow, row: RowWriting, at: Writing): void {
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
  sent.json[wireName(field, at.server)] = json
}
