import { keyIn } from '../schema/spelling.js'
import type { List, Node } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { plainValue } from '../tree/values.js'
import { foreignKey } from './members.js'
import { wireName } from './rails.js'
import type { SentList, SentRow } from './sent-rows.js'
import { isUnshown } from './should-send.js'
import { expectLoaded, needsSending, nest, type Writing } from './writing.js'

export function writeIds({ list }: SentList, parent: SentRow, isChanged: boolean, at: Writing): void {
  expectLoaded(list)
  if (isChanged || !(at.changedOnly || isUnshown(list)))
    parent.json[list.relation.idsKey as string] = list.rows.flatMap((row) => row.id ?? [])
  // Rails writes the links at once and does not count their owner as changed, but the owner must still be sent.
  if (isChanged) parent.hasLinks = true
}

export function writeLink({ list, rows }: SentList, parent: SentRow, isChanged: boolean, at: Writing): void {
  const { node, relation } = list
  const { server } = at
  const { json } = parent
  const row = list.rows[0]
  const keyField = relation.pairedWith ? node.field(relation.pairedWith) : undefined
  const key = keyField ? wireName(keyField, server) : foreignKey(relation, server)
  const hasKeyChanged = !!keyField && node.isChanged(keyField.name)
  // An undo may return a key to never having been loaded. That would go as null, so the link has the last word.
  const isKeyUnset = hasKeyChanged && node.values[keyField.name] === undefined
  const typedId = hasKeyChanged && !isKeyUnset ? plainValue(node.values[keyField.name]) : undefined
  // The foreign key was edited by itself, so the loaded record is no longer the linked one.
  if (typedId !== undefined && String(typedId) !== String(row?.id ?? null) && !(row?.isNew && typedId === null)) return
  const isOwn = row?.owner === list
  const isDropped = !row || (isOwn && isRejected(row))
  if ((isChanged || isKeyUnset) && (isDropped ? !node.isNew && (list.saved.length || !row) : !row.isNew)) {
    json[key] = row?.id ?? null
    if (relation.targets.length > 1) json[`${wireName(relation, server)}_type`] = row?.schema.typeNames[0] ?? null
    parent.isChanged = true
  }
  if (isDropped || relation.idsOnly || !(isOwn || isWrittenNowhereElse(row, at))) return
  const sent = at.writeRow(row, list, 'kept', at)
  rows.push(sent)
  // A record that was only picked is not written back: our copy of it may be old, or just an id.
  sent.isSent = needsSending(sent) || !(isChanged || at.changedOnly)
  if (!sent.isSent) return
  if (row.isNew) {
    // Mongoid writes a new record over the linked one, which others may share, unless the link is cleared first.
    if (server.newHasOne === 'updates' && !node.isNew && !relation.options.updateOnly) json[key] = null
    else delete json[key]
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

/** A copy of a record that was loaded with only the foreign key must point where that one did. */
export function writeLoadedKey({ node, relation }: List, parent: SentRow, { server }: Writing): void {
  for (const key of relation.idsKey ? [relation.idsKey, `${relation.wire}_type`] : []) {
    const name = keyIn(node.values, key)
    const value = node.schema.members.has(name) ? null : plainValue(node.values[name])
    if (value !== null) parent.json[server.wireNames === 'declared' ? name : key] = value
  }
}
