import { Node } from '../../tree/node.js'
import { positionField } from '../../tree/positions.js'
import type { Values } from '../../tree/values.js'
import { isListed } from '../../wire/members.js'
import { type SentRow, sentRowOf } from '../../wire/sent-rows.js'

// A row without an id is looked for by its values. The person may have typed on since, so it is a copy that is matched.

/** What the server holds for a row without an id, if it has arrived. The row must be `withAllValues`. */
export function copyAsSent({ node, changes, lists = [] }: SentRow): Node {
  const copy = new Node(node.schema)
  const via = node.owner?.relation
  for (const name in changes) {
    const member = node.schema.members.get(name)
    // What a deleted row has kept of its old self, such as its created_at, is not sent.
    if (member ? isListed(member, via) : node.schema.dynamic || via?.options.inline) copy.values[name] = changes[name]
  }
  for (const { list, rows, screenRows } of lists) {
    const copied = copy.list(list.relation)
    copied.saved = rows.filter((row) => row.isNew).map(copyAsSent)
    for (const row of copied.saved) row.owner = copied
    if (list.relation.links) copied.baselineRows = screenRows
  }
  return copy
}

/** A row with these values and its own links, wherever it is in its list. */
export function copyWith(node: Node, values: Values | undefined): Node {
  const copy = copyAsSent(sentRowOf(node, { changes: values }))
  delete copy.values[positionField(node)?.name ?? '']
  for (const { relation, rows } of node.lists) if (relation.links) copy.list(relation).baselineRows = rows
  return copy
}
