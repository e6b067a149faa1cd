import { isFileType, uploadOf } from '../schema/files.js'
import { type Json, listOf } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import type { List, Node } from '../tree/node.js'
import { positionField } from '../tree/positions.js'
import { Inexact, wireValue } from '../tree/values.js'
import { foreignKey } from '../wire/members.js'
import { serverOf, wireName } from '../wire/rails.js'
import { eachSent, type SentRow, sentRowOf } from '../wire/sent-rows.js'
import { writeId } from '../wire/write-fields.js'
import { writePlan, writtenField } from '../wire/write-plan.js'

export function detectsConflicts({ node, lists = [] }: SentRow): boolean {
  return node.detectsConflicts || lists.some(({ rows }) => rows.some(detectsConflicts))
}

/** Under `detectConflicts`, gives each saved row a `_was`: the baseline of what it sends, or all of it if it is removed. */
export function writeStartingValues(top: SentRow, isMultipart: boolean): void {
  const server = serverOf(top.node)
  eachSent(top, (row) => {
    if (!row.isSent || row.isNew || !row.node.detectsConflicts) return
    const was = row.isRemoved ? wholeBaseline(row.node, server) : baselineOfSent(row, server)
    // Form data would turn every value into a string.
    if (Object.keys(was).length) row.json._was = isMultipart ? JSON.stringify(was) : was
  })
}

function baselineOfSent({ node, json, lists = [] }: SentRow, server: Server): Json {
  const was = Object.fromEntries(fieldsOf(node, server).filter(([key]) => key in json))
  for (const { list, rows } of lists) {
    const { links, many } = list.relation
    const hasNewRow = !many && rows.some(({ isNew }) => isNew)
    if (hasNewRow || (links && foreignKey(list.relation, server) in json))
      Object.assign(was, listBaseline(list, server))
  }
  return was
}

function wholeBaseline(node: Node, server: Server): Json {
  const row = sentRowOf(node)
  writeId(row, writePlan(node.schema, node.owner?.relation, server))
  return Object.assign(row.json, ownBaseline(node), ...node.lists.map((list) => listBaseline(list, server)))
}

/** The baseline of a row's fields, but for its position: a row that has only shifted has not changed. */
export function ownBaseline(node: Node): Json {
  const server = serverOf(node)
  const position = positionField(node)
  return Object.fromEntries(fieldsOf(node, server).filter(([key]) => !position || key !== wireName(position, server)))
}

function fieldsOf(node: Node, server: Server): [string, unknown][] {
  return Object.entries(node.baseline).flatMap(([name, stored]): [string, unknown][] => {
    const field = writtenField(node.schema, name, node.owner?.relation)
    if (!field || field === node.schema.lock || field.options.virtual || field.options.writeOnly) return []
    const value = wireValue(field.type, stored)
    if (value === undefined) return []
    const key = wireName(field, server)
    if (!isFileType(field.type)) return [[key, stored instanceof Inexact ? stored.json : value]]
    // A file that we have sent has no signed id until the server shows it.
    const signedIds = listOf(value).map(uploadOf)
    return signedIds.every((id) => typeof id === 'string') ? [[key, signedIds]] : []
  })
}

function listBaseline(list: List, server: Server): Json {
  const { node, relation } = list
  const rows = list.saved.filter((row) => !row.isNew)
  if (list.isInverse || relation.options.inline || !(node.baseline[relation.name] || rows.length)) return {}
  const name = wireName(relation, server)
  if (!relation.links) return { [name + server.nestedSuffix]: rows.map((row) => wholeBaseline(row, server)) }
  const ids = rows.map(({ id }) => id)
  const type = relation.targets.length > 1 && !relation.many && { [`${name}_type`]: rows[0]?.schema.typeNames[0] }
  return { [foreignKey(relation, server)]: relation.many ? ids : (ids[0] ?? null), ...type }
}
