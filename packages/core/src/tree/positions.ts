import { type Field, memberOf, undeclared } from '../schema/schema.js'
import { store } from './casting.js'
import { type List, type Node, Topic } from './node.js'
import { placeIn } from './row-index.js'
import { AssignedPosition, isSame, newValues, plainValue, type Values } from './values.js'

// A row stores the position that the server has. While its list differs from the baseline, its position is its place,
// which is worked out when it is read. So no list operation writes to the rows that it shifts, and a list that is back
// in its loaded order has the server's own numbers again, gaps and all.

/** The field of `row` that its list keeps equal to its place. */
export function positionField(row: Node, list = row.owner): Field | undefined {
  const name = list?.relation.options.position
  return name ? ((memberOf(row.schema, name) as Field) ?? undeclared(name)) : undefined
}

export function positionIn(values: Values, row: Node, list: List): unknown {
  return plainValue(values[positionField(row, list)?.name as string])
}

export function positionAt({ relation }: List, field: Field, index: number): unknown {
  return store(field, index + (relation.options.positionFrom ?? 1), 'payload')
}

/** The node's values as they are on screen. It is observable as far as the position goes. */
export function currentValues(node: Node): Values {
  const field = positionField(node)
  if (!field) return node.values
  const list = node.owner as List
  node.observe(Topic.Status)
  list.node.observe(list.relation.name)
  if (!node.kept || !list.changed || node.values[field.name] instanceof AssignedPosition) return node.values
  const values = newValues(node.values)
  values[field.name] = positionAt(list, field, placeIn(list.rows, node))
  return values
}

/** One of `currentValues`. Only a position makes its reader follow the list. */
export function currentValue(node: Node, name: string): unknown {
  return (name === positionField(node)?.name ? currentValues(node) : node.values)[name]
}

/** Like `node.isChanged`, for which a row that has only shifted is untouched. */
export function differs(node: Node, name: string): boolean {
  const [base, value] = [node.baseline[name], currentValue(node, name)]
  return base !== value && !isSame(node.field(name).type, base, value)
}

export function hasShifted(node: Node): boolean {
  const field = positionField(node)
  return !!field && differs(node, field.name)
}
