import { groupBy, isEqual } from '../../schema/json.js'
import { isKindOf } from '../../schema/schema.js'
import type { List, Node } from '../../tree/node.js'
import { isSame } from '../../tree/values.js'
import { readShape } from '../../wire/read-shape.js'
import { eachSent, type SentRow } from '../../wire/sent-rows.js'
import { outboxOf } from '../outbox/outbox.js'

/**
 * An order has the same address in `addresses` and as `main`, and one of the two is edited. Rails loads each by itself,
 * so its answer has the other as it was, and the next save would write that back. Such a copy is owed a reload, and
 * until then its old values are not sent. They are not copied over, since one class may stand for two tables.
 */
export function markStaleCopies(top: SentRow): void {
  const written: SentRow[] = []
  eachSent(top, (row) => {
    if (row.id !== undefined && (row.isChanged || row.hasLinks)) written.push(row)
  })
  const byId = groupBy(written, ({ id }) => String(id))
  const visit = (copy: Node): void => {
    for (const row of byId.get(String(copy.id)) ?? []) {
      const isStale = isCopy(copy, row.node) && markOldMembers(copy, row)
      if (isStale) outboxOf(copy).owe(copy.isWithin(top.node) ? top.node : copy.root, 'copies', true)
    }
    for (const list of copy.lists) for (const row of list.saved) if (row.storedIn === list) visit(row)
  }
  if (written.length) visit(top.node.root)
}

/** One list cannot hold a record twice. A new has-one may have the id of the one that it was written over. */
function isCopy(copy: Node, row: Node): boolean {
  return copy.storedIn !== row.storedIn && (isKindOf(copy.schema, row.schema) || isKindOf(row.schema, copy.schema))
}

/** Returns whether the copy is out of date. */
function markOldMembers(copy: Node, { node, changes = {}, lists = [], isRemoved }: SentRow): boolean {
  const fields = Object.keys(changes).filter((name) => {
    const shown = copy.baseline[name]
    return shown !== undefined && !isSame(node.field(name).type, shown, node.baseline[name])
  })
  const relations = lists.flatMap(({ list, isDirty }) => {
    const other = copy.lists.find(({ relation }) => relation === list.relation)
    return isDirty && other?.isKnown && !isEqual(columnOf(list), columnOf(other)) ? list.relation.name : []
  })
  const old = [...fields, ...relations]
  if (old.length) copy.unshown = [...new Set([...(copy.unshown ?? []), ...old])]
  return isRemoved || old.length > 0
}

/** What a relation writes with its record. Owned rows are records of their own, and so have copies of their own. */
function columnOf({ relation, saved }: List): unknown {
  if (relation.options.inline) return saved.map((row) => readShape(row, 'baseline'))
  return relation.links ? saved.map(({ id }) => String(id)).sort() : undefined
}
