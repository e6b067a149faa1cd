import { collectionOf } from './collection.js'
import { fail } from './schema/problems.js'
import { linkOf, memberOf } from './schema/schema.js'
import { assignKey } from './tree/assign.js'
import { idKeyOf } from './tree/ids.js'
import { type Node, Topic } from './tree/node.js'
import { currentValue, positionField } from './tree/positions.js'
import { reading } from './tree/reading.js'
import { plainValue } from './tree/values.js'
import { batch } from './tree/write.js'

/** Reads a field, a relation or an undeclared attribute, and tells MobX. */
export function readMember(node: Node, key: string): unknown {
  const member = memberOf(node.schema, key)
  if (!member) {
    if (key === 'id' || key === idKeyOf(node.schema, node.server)) {
      node.observe(Topic.Status)
      if (node.values[key] === undefined) return node.id
    }
    if (key === '_form' && node.description) return node.description
    // The server's own copy of a foreign key would contradict a link that has changed.
    const link = linkOf(node.schema, key)
    if (link) node.observe(link.name)
    if (link && node.list(link).changed) return node.list(link).rows[0]?.id ?? null
    node.observe(key)
    const stored = currentValue(node, key)
    return stored === undefined ? undefined : plainValue(stored)
  }
  if (member.kind === 'hasMany') return collectionOf(node.list(member))
  node.observe(member.name)
  if (!member.kind) return plainValue(currentValue(node, member.name))
  const list = node.list(member)
  node.observe(Topic.Status)
  return (list.isInverse ? parentOf(node) : list.shownRows[0]?.model) ?? null
}

/** Assigning one member counts as typing, which a history may join with the assignment before it. */
export function writeMember(node: Node, key: string, value: unknown): void {
  batch(() => assignKey(node, key, value, reading(node, 'input')), 'typing')
}

/** The model whose list holds this row, on screen or among the removed. */
export function parentOf(node: Node): object | undefined {
  node.observe(Topic.Status)
  // The URL of a row that is being created by itself may be made from its parent, even once the row is removed.
  const isTied = node.kept || !node.isNew || node.root.outbox?.isCreatingAlone(node)
  return isTied ? node.parent?.model : undefined
}

/** The name that a key is stored under, which is observed from now on. */
export function observeName(node: Node, key: string): string {
  const { schema } = node
  const isKnown = schema.dynamic || key in node.values || key === positionField(node)?.name
  const name = memberOf(schema, key)?.name ?? (isKnown ? key : fail(`${schema.label} has no field ${key}.`))
  node.observe(name)
  return name
}
