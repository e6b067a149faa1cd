import { survivesParameters } from '../schema/round-trip.js'
import { isKindOf } from '../schema/schema.js'
import { snakeCase } from '../schema/spelling.js'
import { isShown } from '../tree/conditions.js'
import { isStandIn, keyAmong } from '../tree/foreign-keys.js'
import type { List, Node } from '../tree/node.js'
import { namedSchema, typeKeyIn, untyped } from '../tree/row-types.js'
import { isInexact, plainValue } from '../tree/values.js'
import { foreignKey } from './members.js'
import { wireName } from './rails.js'
import type { SentRow } from './sent-rows.js'
import { isUnshown, type RowWriting } from './should-send.js'
import type { Writing } from './writing.js'

/**
 * Writes a link as the server has it, for a `reject_if` to read. An edit of the link is then written over that.
 * Whatever is not certain is left out, since an untouched value must never change in the database.
 */
export function writeStoredLink(
  list: List,
  { json }: SentRow,
  row: RowWriting,
  via: List | undefined,
  at: Writing,
): void {
  const { node, relation } = list
  if (!relation.links || node.isNew || !isWanted(list, row, via) || isUnshown(list)) return
  const field = node.field(relation.pairedWith ?? '')
  const { readonly, virtual, createOnly, writeOnly } = field.options
  if (readonly || virtual || createOnly || writeOnly || node.isChanged(field.name)) return
  if (isInexact(node.baseline[field.name])) return
  const linked = list.saved.find((each) => !isStandIn(list, each))
  const value = relation.many ? storedIds(list) : storedKey(list, linked)
  // In form data a null arrives as ''.
  if (value === undefined || (value === null && at.multipart) || !survivesParameters(field.type, value)) return
  if (!relation.many && relation.targets.length > 1 && value !== null) {
    const type = storedType(list, linked)
    // A key is no link without its type, and the gem refuses it.
    if (!type) return
    json[`${wireName(relation, at.server)}_type`] = type
  }
  json[relation.pairedWith ? wireName(field, at.server) : foreignKey(relation, at.server)] ??= value
}

function isWanted({ node, relation }: List, row: RowWriting, via: List | undefined): boolean {
  if (via && leadsToParent(relation.idsKey, via)) return false
  // The server has no link to keep, so one that is hidden stays behind.
  if (row.isUnstored) return !row.isRouteOnly && isShown(node, relation)
  if (relation.options.alwaysSend) return true
  // Rails asks no `reject_if` about the root or a removed row. `writeIds` sends the id lists of a whole row.
  if (!via || row.isRemoved || row.changedOnly || relation.many) return false
  // The gem would take a colleague's choice for a conflict, and shows `reject_if` the stored link by itself.
  return !node.detectsConflicts
}

/** The row's place says who its parent is, also where no `inverse` is declared. An old key would undo a move. */
function leadsToParent(key: string | undefined, { node: { schema }, relation }: List): boolean {
  return (
    !relation.links && key === (relation.options.foreignKey ?? `${schema.options.name ?? snakeCase(schema.label)}_id`)
  )
}

function storedIds({ node: { baseline }, relation, saved }: List): unknown {
  return plainValue(baseline[relation.pairedWith ?? '']) ?? (baseline[relation.name] && saved.map(({ id }) => id))
}

function storedKey({ node: { baseline }, relation }: List, linked: Node | undefined): unknown {
  const key = keyAmong(baseline, relation)
  // A link that reads as null may point at a record that the server hides, so only the key itself can say null.
  if (!linked) return baseline[relation.name] && key !== null ? undefined : key
  // A record that is known by another column, such as a slug, may have an id as well.
  const isOwnColumn = relation.idsKey?.endsWith(`_${linked.schema.options.idAttribute}`)
  const id = (!isOwnColumn && plainValue(linked.values.id)) || linked.id
  // Where the key and the record disagree, either may be the older.
  return typeof id !== 'object' && (key === undefined || String(key) === String(id)) ? id : undefined
}

/** The column's own text comes first: it may be an alias, or the name of a base class. */
function storedType(list: List, linked: Node | undefined): unknown {
  const { baseline } = list.node
  const column = plainValue(baseline[typeKeyIn(baseline, list.relation)])
  const named = namedSchema(list, {}, baseline)
  const isOutdated = linked && named && !isKindOf(linked.schema, named)
  if (column && !isOutdated) return column
  const names = linked && !untyped.has(linked) ? linked.schema.typeNames : []
  return names.length === 1 && names[0]
}
