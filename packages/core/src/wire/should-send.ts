import { isFileType, uploadOf } from '../schema/files.js'
import { survivesParameters } from '../schema/round-trip.js'
import type { Field, Schema } from '../schema/schema.js'
import { prefilled } from '../tree/load.js'
import type { List, Node } from '../tree/node.js'
import { sameRows } from '../tree/row-order.js'
import { filesIn } from '../tree/stored-files.js'
import { isForbiddenWhenNew } from '../tree/surroundings.js'
import { isInexact, type Values, wireValue } from '../tree/values.js'

/** How one row is being written. */
export interface RowWriting {
  node: Node
  values: Values
  /** Whether the server has none of the row's values: it is new, or has an id that the client made. */
  isUnstored: boolean
  isInline: boolean
  isRemoved: boolean
  /** Whether it goes only as the way to other rows, and so without its edits. */
  isRouteOnly: boolean
  changedOnly: boolean
  multipart: boolean
}

/** Whether `shouldSend` has a rule for the untouched values of such a row, other than `changedOnly`. */
export function hasRowRule({ node, isUnstored, isInline, isRemoved, multipart }: RowWriting): boolean {
  return isUnstored || isInline || isRemoved || multipart || !!node.unshown || prefilled.has(node)
}

/** The same for such a field. */
export function hasFieldRule(field: Field, { lock }: Schema): boolean {
  const { virtual, createOnly, writeOnly, alwaysSend } = field.options
  return field === lock || isFileType(field.type) || !!(virtual || createOnly || writeOnly || alwaysSend)
}

/** Whether a field goes with its row. An untouched value must never change in the database. */
export function shouldSend(field: Field, base: unknown, isChanged: boolean, row: RowWriting): boolean {
  const { node } = row
  const { virtual, createOnly, writeOnly, alwaysSend } = field.options
  if (virtual) return false
  if (field === node.schema.lock) return !node.isNew
  // It replaces its whole column.
  if (row.isInline) return true
  if (createOnly && !row.isUnstored) return false
  if (isFileType(field.type)) return !row.isRemoved && (isChanged || (row.isUnstored && hasUpload(node, field)))
  if (row.isRemoved && (row.changedOnly || writeOnly)) return !!alwaysSend && !writeOnly
  if (isChanged) return true

  // The server gave this first value, and may work out another as it saves, such as the time.
  if (prefilled.has(node) && isForbiddenWhenNew(node, field)) return false

  const json = wireValue(field.type, base)
  // In form data a null arrives as ''.
  if (row.isUnstored) return json !== null || !(row.multipart || writeOnly)
  if (writeOnly) return false
  if (alwaysSend) return !row.multipart || typeof json !== 'object'
  return !row.changedOnly && survives(node, field, base) && (!row.multipart || survivesFormData(json))
}

/** Whether the value that the server has confirmed can go back as JSON, with no change to its column. */
export function survives(node: Node, { name, type }: Field, base = node.baseline[name]): boolean {
  return !node.unshown?.includes(name) && !isInexact(base) && survivesParameters(type, wireValue(type, base))
}

/** Form data has only strings: a structure loses its types, and each line break becomes CRLF. */
function survivesFormData(json: unknown): boolean {
  return typeof json === 'string' ? !/[\r\n]/.test(json.replaceAll('\r\n', '')) : typeof json !== 'object'
}

/** Whether we have a relation only as it was before a save of another copy of its record. */
export function isUnshown({ node, relation }: List): boolean {
  return !!node.unshown?.includes(relation.name)
}

/** Whether an untouched inline value can go back with no harm to its column. */
export function survivesInline(list: List): boolean {
  // A column that holds null or {} reads as an empty list too.
  if ((list.relation.many && !list.rows.length) || isUnshown(list)) return false
  // The rows go in the order of their positions, which may not be the column's.
  if (list.saved.length && !sameRows(list.saved, list.rows)) return false
  return list.rows.every((row) => {
    const isHarmless = (name: string): boolean => {
      const member = row.schema.members.get(name)
      // A permit list may not name it, and Rails would replace the column with the rest.
      if (!member) return row.baseline[name] === undefined
      return !!member.kind || survives(row, member)
    }
    // Its id and its type would go too, and perhaps not as the column has them.
    if (!row.isNew || row.schema.typeNames.length) return false
    return Object.keys(row.baseline).every(isHarmless) && row.lists.every(survivesInline)
  })
}

function hasUpload(node: Node, { name }: Field): boolean {
  return filesIn(node.values[name]).some((file) => uploadOf(file) !== undefined)
}
