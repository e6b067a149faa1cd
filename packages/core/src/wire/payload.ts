import { checkAccessors } from '../schema/check-options.js'
import { isFileType, uploadOf } from '../schema/files.js'
import { isFile, type Json, listOf } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import { fail, warnOnce } from '../schema/problems.js'
import { type Field, type Relation, undeclared } from '../schema/schema.js'
import { keyIn } from '../schema/spelling.js'
import { isShown } from '../tree/conditions.js'
import { hasNoId, idKeyOf } from '../tree/ids.js'
import { holdsMovedRows, isMovedOutOf } from '../tree/moves.js'
import { byId, type List, type Node, Topic } from '../tree/node.js'
import { currentValues } from '../tree/positions.js'
import { isRejected } from '../tree/rejection.js'
import { without } from '../tree/row-order.js'
import { castProblem, Inexact, isSame, newValues, plainValue, wireValue } from '../tree/values.js'
import { foreignKey, isListed } from './members.js'
import { orderBeforeMoves, type Placement, placementOf } from './moved-rows.js'
import { serverOf, wireName } from './rails.js'
import { readShape } from './read-shape.js'
import { payloadOrder, type SentList, type SentRow } from './sent-rows.js'
import { type RowWriting, shouldSend, survivesInline } from './should-send.js'

export interface PayloadOptions {
  changedOnly?: boolean | undefined
  /** Leaves out unchanged values that form data would alter. */
  multipart?: boolean
  /** Leaves out the values of untouched rows, for a payload that is only there to count rows by. */
  outline?: boolean
}

interface Writing extends PayloadOptions {
  server: Server
  /** The model that is being written. */
  top: Node
  /** The shared records that have been written away from their place. */
  shared: Set<Node>
  /** The rows that have an id and that the server has not listed: the client made it, or gave it to another class. */
  unstored: Set<Node>
  found: Found
}

/** What writing a payload comes across. */
interface Found {
  hasFile: boolean
  /** The first field whose input could not be cast. */
  uncast?: string
  /** Whether any part of it leaves unchanged values out. */
  changedOnly?: boolean | undefined
  /** The first row whose move or removal must wait for another request. */
  postponed?: Node
}

export interface Payload extends Found {
  server: Server
  root: SentRow
}

/** Writes the subtree in the server's write shape. It changes nothing. */
export function writePayload(node: Node, options: PayloadOptions): Payload {
  node.observe(Topic.Tree)
  const server = serverOf(node)
  const changedOnly = options.changedOnly ?? server.changedOnly
  const found: Found = { hasFile: false, changedOnly }
  const at: Writing = { ...options, server, changedOnly, top: node, shared: new Set(), unstored: new Set(), found }
  const root = writeRow(node, undefined, 'kept', at)
  server['~protocol']?.writeKeys(root)
  return { root, server, ...found }
}

/** Only `save()` can make the requests that are left. */
export function expectWhole(payload: Payload): Payload {
  const { postponed } = payload
  if (!postponed) return payload
  return fail(
    `${postponed.label} has a move to a new parent or out of a removed one, which takes two requests. Use save().`,
  )
}

function writeRow(node: Node, list: List | undefined, placement: Placement, at: Writing): SentRow {
  const [isRemoved, isPassage] = [placement === 'removed', placement === 'emptying' || placement === 'passage']
  const { schema, isNew } = node
  const { server } = at
  const relation = list?.relation
  if (process.env.NODE_ENV !== 'production') checkAccessors(schema, node.instance)
  const isInline = !!relation?.options.inline
  const isUnstored = isNew || (!isRemoved && !!list && at.unstored.has(node))
  const json: Json = {}
  const sent: SentRow = { node, json, isNew, isRemoved, isChanged: isRemoved || isUnstored, isSent: true }
  if (!isNew) writeId(sent, !!relation && !isInline, server)
  // A saved row may be of a subclass that we do not declare, and Rails would change its class to ours.
  if (schema.typeNames.length && !relation?.links && (isUnstored || isInline))
    json[server.typeKey] = schema.typeNames[0]

  const values = currentValues(node)
  const row = {
    node,
    values,
    isUnstored,
    isInline,
    isRemoved,
    isPassage,
    changedOnly: !!at.changedOnly,
    multipart: !!at.multipart,
  }
  for (const name in at.outline && !node.base && values === node.values ? undefined : values) {
    const field = writtenField(node, name, relation)
    if (field) writeField(field, sent, row, at)
  }

  if (isRemoved) json[(relation as Relation).destroyKey] = true
  else {
    for (const each of node.lists) {
      if (each.isInverse || !isListed(each.relation, relation)) continue
      if (isPassage || !isShown(node, each.relation)) writeMovesOnly(each, sent, at, isInline)
      else writeList(each, sent, at, isInline)
    }
  }
  if (placement === 'moving') {
    json[relation?.options.foreignKey as string] = node.parent?.id
    sent.isChanged = sent.isMoved = true
  } else if (placement === 'emptying' || placement === 'waiting') {
    sent.isPostponed = true
    at.found.postponed ??= node
  }
  // Form data cannot say `{}`, and a row that the server never saw would shift its error indexes.
  if (at.multipart && relation && !isInline && !Object.keys(json).length) json[relation.destroyKey] = false
  return sent
}

/** Rails finds a nested row by `id` alone, whatever its primary key is called. */
function writeId({ node, json }: SentRow, isNested: boolean, server: Server): void {
  const { schema, id, values } = node
  if (
    process.env.NODE_ENV !== 'production' &&
    isNested &&
    Array.isArray(id) &&
    !Array.isArray(schema.options.idAttribute)
  ) {
    warnOnce(
      schema,
      `${schema.label} has a composite id, which a permit list's :id drops, so that Rails creates the row again. Give the class its columns as idAttribute, and permit id: [].`,
    )
  }
  if (!isNested) json[idKeyOf(schema, server)] = id
  // A row that is known by another column, such as a slug, may have an id as well.
  else json[server.idAttribute] = (typeof schema.options.idAttribute === 'string' && plainValue(values.id)) || id
}

/** The field of a stored value, if it is one that a save deals with. */
function writtenField({ schema }: Node, name: string, relation: Relation | undefined): Field | undefined {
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

function writeField(field: Field, sent: SentRow, row: RowWriting, at: Writing): void {
  const { node } = sent
  const { name, type } = field
  const isLeftOut = row.isPassage || !isShown(node, field)
  if (isLeftOut && row.isUnstored && !row.isInline) return
  const stored = isLeftOut ? node.baseline[name] : row.values[name]
  if (castProblem(stored)) {
    if (!row.isRemoved) at.found.uncast ??= `${node.label}.${name}`
    return
  }
  const isChanged = stored !== node.baseline[name] && !isSame(type, node.baseline[name], stored)
  if (isChanged) {
    sent.changes ??= newValues()
    sent.changes[name] = stored
    if (!field.options.virtual) sent.isChanged = true
  }
  if (!shouldSend(field, isChanged, row)) return
  // An equal value goes back in the server's own spelling. An attribute that was unset goes as null.
  const source = isChanged ? (stored ?? null) : node.baseline[name]
  let json = source instanceof Inexact && row.isInline ? source.json : wireValue(type, source)
  if (isFileType(type) && !row.isInline && (json !== null || type.item)) {
    const uploads = listOf(json).map(uploadOf)
    if (isChanged && !row.isUnstored && uploads.includes(undefined)) {
      at.found.uncast ??= `${node.label}.${name}`
      return
    }
    json = type.item ? uploads.filter((upload) => upload !== undefined) : uploads[0]
  }
  if (json === undefined) return
  if (typeof json === 'object' && listOf(json).some(isFile)) at.found.hasFile = true
  sent.json[wireName(field, at.server)] = json
}

function writeList(list: List, parent: SentRow, above: Writing, isInsideInline: boolean): void {
  const { node, relation } = list
  const { changedOnly = above.changedOnly } = relation.options
  const at = changedOnly === above.changedOnly ? above : { ...above, changedOnly }
  at.found.changedOnly ||= changedOnly
  const isAssigned = node.isChanged(relation.name)
  if (!list.isKnown && !list.rows.length && !list.changed) {
    // A copy of a record that was loaded with only the foreign key must point where that one did.
    for (const key of node.isNew && relation.idsKey ? [relation.idsKey, `${relation.wire}_type`] : []) {
      const name = keyIn(node.values, key)
      const value = node.schema.members.has(name) ? null : plainValue(node.values[name])
      if (value !== null) parent.json[at.server.wireNames === 'declared' ? name : key] = value
    }
    return
  }
  const { order: base, isDirty } = list
  const sent: SentList = { list, rows: [], order: list.rows === base ? base : [...list.rows], base, isDirty }
  parent.lists ??= []
  parent.lists.push(sent)
  if (isAssigned) {
    parent.changes ??= newValues()
    parent.changes[relation.name] = true
  }
  const isChanged = list.changed || isAssigned || node.isNew
  if (relation.options.inline) writeInline(sent, parent, isChanged || list.isDirty || isInsideInline, at)
  else if (!relation.links) writeOwned(sent, parent, at)
  else if (relation.many) writeIds(sent, parent, isChanged, at)
  else writeLink(sent, parent, isChanged, at)
}

/** A list whose edits are not sent: it is hidden, or its record is removed. Rows that have left it must still go. */
function writeMovesOnly(list: List, parent: SentRow, at: Writing, isInsideInline: boolean): void {
  const { node, relation, order, saved } = list
  const key = wireName(relation, at.server)
  if (isInsideInline && list.isKnown) parent.json[key] = readShape(node, 'baseline')[key]
  if (relation.links || !saved.some((row) => isMovedOutOf(list, row) || holdsMovedRows(row))) return
  const rows = saved.map((row) =>
    writeRow(row, list, isMovedOutOf(list, row) ? placementOf(list, row, at.top) : 'passage', at),
  )
  parent.lists ??= []
  parent.lists.push({ list, rows, order, base: order, isDirty: true })
  const json = rows.map((row) => row.json)
  nest(parent, relation, relation.many ? json : json[0], rows, at)
}

/** For a list that the server would replace with what it is sent. */
function expectLoaded(list: List, isLoaded = list.isKnown): void {
  if (list.node.isNew || isLoaded) return
  fail(`${list.label} was not loaded, and sending part of it would drop the rest. Load it with merge() or reload().`)
}

function writeInline({ list, rows }: SentList, parent: SentRow, isChanged: boolean, at: Writing): void {
  const { relation } = list
  for (const row of list.rows) if (!isRejected(row)) rows.push(writeRow(row, list, 'kept', at))
  if (!list.isKnown && !rows.length && !list.saved.length) return
  if (relation.many) expectLoaded(list)
  parent.isChanged ||= isChanged
  if (!isChanged && (at.changedOnly || at.multipart || !survivesInline(list))) return
  if (process.env.NODE_ENV !== 'production' && relation.many) for (const row of rows) warnOfUndeclared(row.node)
  parent.json[wireName(relation, at.server)] = relation.many ? rows.map((row) => row.json) : (rows[0]?.json ?? null)
}

/** Strong parameters can take any keys in one object, but only named ones in a list of objects. */
function warnOfUndeclared({ schema, values, label }: Node): void {
  const name = Object.keys(values).find((key) => values[key] !== undefined && !schema.keys.has(key))
  if (name && !schema.dynamic)
    warnOnce(schema, `${label} has a key ${name} that permitList cannot know of, and Rails would drop it. Declare it.`)
}

function writeIds({ list }: SentList, parent: SentRow, isChanged: boolean, at: Writing): void {
  expectLoaded(list)
  if (isChanged || !at.changedOnly)
    parent.json[list.relation.idsKey as string] = list.rows.flatMap((row) => row.id ?? [])
  // Rails writes the links at once and does not count their owner as changed, but the owner must still be sent.
  if (isChanged) parent.hasLinks = true
}

function writeLink({ list, rows }: SentList, parent: SentRow, isChanged: boolean, at: Writing): void {
  const { node, relation } = list
  const { server } = at
  const { json } = parent
  const row = list.rows[0]
  const twin = relation.twin ? node.field(relation.twin) : undefined
  const key = twin ? wireName(twin, server) : foreignKey(relation, server)
  const twinId = twin && node.isChanged(twin.name) ? plainValue(node.values[twin.name]) : undefined
  // The foreign key was edited by itself, so the loaded record is no longer the linked one.
  if (twinId !== undefined && String(twinId) !== String(row?.id ?? null) && !(row?.isNew && twinId === null)) return
  const isOwn = row?.owner === list
  const isDropped = !row || (isOwn && isRejected(row))
  if (isChanged && (isDropped ? !node.isNew && (list.saved.length || !row) : !row.isNew)) {
    json[key] = row?.id ?? null
    if (relation.targets.length > 1) json[`${wireName(relation, server)}_type`] = row?.schema.typeNames[0] ?? null
    parent.isChanged = true
  }
  if (isDropped || relation.idsOnly || !(isOwn || isWrittenNowhereElse(row, at))) return
  const sent = writeRow(row, list, 'kept', at)
  rows.push(sent)
  // A record that was only picked is not written back: our copy of it may be old, or just an id.
  sent.isSent = needsSending(sent) || !(isChanged || at.changedOnly)
  if (!sent.isSent) return
  if (row.isNew) {
    delete json[key]
    if (relation.targets.length > 1) json[`${wireName(relation, server)}_type`] = row.schema.typeNames[0]
  }
  nest(parent, relation, sent.json, rows, at)
}

/** A shared record has its place under the first link to it, which may be in a removed row or in another form. */
function isWrittenNowhereElse(row: Node, at: Writing): boolean {
  if (!row.dirty || at.shared.has(row) || at.top.isWithin(row)) return false
  const hasPlace = row.owner && (!row.owner.relation.links || (row.isAttached && row.isWithin(at.top)))
  return !hasPlace && !!at.shared.add(row)
}

function needsSending(row: SentRow): boolean {
  return row.isChanged || !!row.hasLinks
}

function nest(parent: SentRow, relation: Relation, json: unknown, rows: SentRow[], { server }: Writing): void {
  parent.json[wireName(relation, server) + server.nestedSuffix] = json
  parent.isChanged ||= rows.some((row) => row.isChanged)
  parent.hasLinks ||= rows.some((row) => row.hasLinks)
}

/** The rows that the server has not listed. A record that it does not have has no stored rows, unless it is a form object. */
function unlistedRows({ node, rows, saved, changed, isKnown }: List, at: Writing): readonly Node[] {
  if (at.unstored.has(node) || (node.isNew && !node.unnamed && !hasNoId(node.schema))) return rows
  // A draft puts its edited rows into a list that was not loaded, and those are stored.
  return changed ? without(rows, saved).filter((row) => isKnown || !row.dirty) : []
}

function writeOwned(sent: SentList, parent: SentRow, at: Writing): void {
  const { list, rows } = sent
  const { relation } = list
  const { server, changedOnly } = at
  // pretty-api cannot find a row by the string ids of form data, so it never misses the rows below one.
  const omits = server.removedRows === 'omitted' && !(at.multipart && list.node !== at.top)
  const unlisted = unlistedRows(list, at).filter((row) => !row.isNew && !row.home)
  const staying: Node[] = []
  for (const row of unlisted) at.unstored.add(row)
  const taken = byId(unlisted)
  for (const row of payloadOrder(list, server)) {
    // Rails deletes a row whose id comes twice, once with the flag.
    const isSent = row.kept ? !isRejected(row) : !(taken.size && taken.has(String(row.id)))
    const placement = placementOf(list, row, at.top)
    if (isSent) rows.push(writeRow(row, list, placement, at))
    if (placement !== 'kept' && placement !== 'removed') staying.push(row)
  }
  if (list.changed && (relation.moveKey || staying.length)) sent.order = orderBeforeMoves(list, staying)
  const isChanged = rows.some(needsSending)
  for (const row of rows) {
    // Where leaving a row out destroys it, every row that stays must be named.
    row.isSent = omits ? !row.isRemoved && (isChanged || !changedOnly) : !changedOnly || needsSending(row)
  }
  if (changedOnly && !isChanged) return

  if (relation.many) {
    if (!rows.length && !list.isKnown) return
    // Assigning a list is not enough here: the rows that were never seen would be destroyed.
    if (omits) expectLoaded(list, !!list.node.baseline[relation.name])
    const json = rows.filter((row) => row.isSent).map((row) => row.json)
    nest(parent, relation, json, rows, at)
    return
  }
  const [removed, kept] = [rows.find((row) => row.isRemoved), rows.find((row) => !row.isRemoved)]
  if (staying.length && list.rows.length)
    fail(`${list.label} cannot be replaced while rows are moved out of it. Save the move first.`)
  if (removed && kept?.isNew && (server.newHasOne === 'updates' || relation.options.updateOnly))
    blankOut(removed, kept, at)
  // pretty-api ignores null, and destroys a has-one that comes without its id while creating none in its place.
  if (removed && omits)
    (kept ?? removed).json = {
      ...kept?.json,
      [server.idAttribute]: kept ? (kept.node.id ?? removed.node.id) : null,
    }
  if (kept || removed) nest(parent, relation, (kept ?? removed)?.json, rows, at)
}

/** The server will write the new has-one over the old, so what only the old one had must be cleared. */
function blankOut(old: SentRow, next: SentRow, at: Writing): void {
  const { node } = old
  for (const field of node.schema.fields) {
    const { virtual, readonly, createOnly } = field.options
    const isSent =
      !virtual && !readonly && !createOnly && field !== node.schema.lock && isListed(field, node.owner?.relation)
    if (isSent && plainValue(node.baseline[field.name]) !== null) next.json[wireName(field, at.server)] ??= null
  }
  for (const list of node.lists) {
    const { relation } = list
    if (relation.links || relation.options.inline || !list.saved.length) continue
    const key = wireName(relation, at.server) + at.server.nestedSuffix
    if (at.server.removedRows === 'omitted') {
      next.json[key] ??= relation.many ? [] : { id: null }
      continue
    }
    const flagged = list.saved.map((row) => writeRow(row, list, 'removed', { ...at, changedOnly: true }).json)
    // They go last, so that the indexes of the new rows hold.
    next.json[key] = relation.many ? [...listOf(next.json[key]), ...flagged] : (next.json[key] ?? flagged[0])
  }
}
