import { groupBy } from '../../schema/json.js'
import { isKindOf } from '../../schema/schema.js'
import type { Node } from '../../tree/node.js'
import { isSame } from '../../tree/values.js'
import { eachSent, type SentRow } from '../../wire/sent-rows.js'
import { outboxOf } from '../outbox/outbox.js'

/**
 * An order has the same address in `addresses` and as `main`, and one of the two is edited. Rails loads each by itself,
 * so its answer has the other as it was, and the next save would write that back. Such a copy is owed a reload, and
 * until then its old values are not sent. They are not copied over, since one class may stand for two tables.
 */
export function markStaleCopies(top: SentRow): void {
  const written: SentRow[] = []
  eachSent(top, (row) => row.id !== undefined && (row.changes || row.isRemoved || row.hasLinks) && written.push(row))
  const byId = groupBy(written, ({ id }) => String(id))
  const visit = (copy: Node): void => {
    for (const row of byId.get(String(copy.id)) ?? []) if (isCopy(copy, row.node)) markIfStale(copy, row)
    for (const list of copy.lists) for (const row of list.saved) if (row.storedIn === list) visit(row)
  }
  if (written.length) visit(top.node.root)
}

function isCopy(copy: Node, row: Node): boolean {
  return copy !== row && (isKindOf(copy.schema, row.schema) || isKindOf(row.schema, copy.schema))
}

function markIfStale(copy: Node, { node, changes = {}, isRemoved }: SentRow): void {
  const stale = Object.keys(changes).filter((name) => {
    const shown = copy.baseline[name]
    return shown !== undefined && !isSame(node.field(name).type, shown, node.baseline[name])
  })
  if (stale.length) copy.unshown = [...new Set([...(copy.unshown ?? []), ...stale])]
  if (stale.length || isRemoved || hasOtherLinks(copy, node)) outboxOf(copy).owe(copy, 'values', true)
}

function hasOtherLinks(copy: Node, node: Node): boolean {
  const idsOf = (rows: readonly Node[]): string => `${rows.map(({ id }) => id).sort()}`
  return copy.lists.some(({ relation, saved, isKnown }) => {
    const own = node.lists[relation.index]
    return relation.links && isKnown && !!own?.isKnown && idsOf(own.saved) !== idsOf(saved)
  })
}
