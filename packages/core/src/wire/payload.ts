import { checkAccessors } from '../schema/check-options.js'
import type { Json } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import { failVisibly } from '../schema/problems.js'
import type { Relation, Schema } from '../schema/schema.js'
import { isHidden, isShown } from '../tree/conditions.js'
import { type List, type Node, Topic } from '../tree/node.js'
import { currentValues } from '../tree/positions.js'
import { newValues } from '../tree/values.js'
import type { Placement } from './moved-rows.js'
import { serverOf } from './rails.js'
import type { SentList, SentRow } from './sent-rows.js'
import { writeStoredLink } from './untouched-links.js'
import { writeFields, writeId } from './write-fields.js'
import { writeInline } from './write-inline.js'
import { writeIds, writeLink, writeLoadedKey } from './write-links.js'
import { writeMovesOnly, writeOwned } from './write-owned.js'
import { type WritePlan, writePlan } from './write-plan.js'
import type { Found, PayloadOptions, Writing } from './writing.js'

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
  const at: Writing = {
    ...options,
    server,
    changedOnly,
    top: node,
    shared: new Set(),
    unstored: new Set(),
    found,
    plans: [],
    writeRow,
  }
  const root = writeRow(node, undefined, 'kept', at)
  server['~protocol']?.writeKeys(root)
  server['~protocol']?.writeStartingValues(root, !!options.multipart)
  return { root, server, ...found }
}

/** Only `save()` can make the requests that are left. */
export function expectWhole(payload: Payload): Payload {
  const { postponed } = payload
  if (!postponed) return payload
  return failVisibly(
    `${postponed.label} has a move to a new parent or out of a removed one, which takes two requests. Use save().`,
  )
}

function writeRow(node: Node, list: List | undefined, placement: Placement, at: Writing): SentRow {
  const isRemoved = placement === 'removed'
  const isMoved = placement === 'moving' || placement === 'waiting'
  const isRouteOnly = placement === 'emptying' || placement === 'routeOnly' || (isMoved && isHidden(node, ''))
  const { schema, isNew } = node
  const { server } = at
  const relation = list?.relation
  if (node.instance && process.env.NODE_ENV !== 'production') checkAccessors(schema, node.instance)
  const plan = planFor(schema, relation, at)
  const { isInline } = plan
  const isUnstored = isNew || (!isRemoved && !!list && at.unstored.has(node))
  const json: Json = {}
  const sent: SentRow = { node, id: node.id, json, isNew, isRemoved, isChanged: isRemoved || isUnstored, isSent: true }
  if (!isNew) writeId(sent, plan)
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
    isRouteOnly,
    changedOnly: !!at.changedOnly,
    multipart: !!at.multipart,
  }
  const isSkipped = at.outline && values === node.baseline
  if (!isSkipped) writeFields(plan, sent, row, at)

  for (const member of plan.relations) {
    const each = node.list(member)
    if (each.isInverse) continue
    if (!at.outline) writeStoredLink(each, sent, row, list, at)
    if (isRemoved) continue
    if (isRouteOnly || !isShown(node, each.relation)) writeMovesOnly(each, sent, at, isInline)
    else writeList(each, sent, at, isInline)
  }
  if (isRemoved) json[(relation as Relation).destroyKey] = true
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

function planFor(schema: Schema, relation: Relation | undefined, { plans, server }: Writing): WritePlan {
  for (const plan of plans) if (plan.schema === schema && plan.relation === relation) return plan
  const plan = writePlan(schema, relation, server)
  plans.push(plan)
  return plan
}

function writeList(list: List, parent: SentRow, above: Writing, isInsideInline: boolean): void {
  const { node, relation } = list
  const { changedOnly = above.changedOnly } = relation.options
  const at = changedOnly === above.changedOnly ? above : { ...above, changedOnly }
  at.found.changedOnly ||= changedOnly
  const isAssigned = node.isChanged(relation.name)
  if (!list.isKnown && !list.shownRows.length && !list.changed) {
    if (node.isNew) writeLoadedKey(list, parent, at)
    return
  }
  const { baselineRows, isDirty } = list
  const sent: SentList = {
    list,
    rows: [],
    screenRows: list.rows === baselineRows ? baselineRows : [...list.rows],
    baselineRows,
    isDirty,
  }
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
