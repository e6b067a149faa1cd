import type { Condition, OwnModel } from '../schema/options.js'
import { declares } from '../schema/reach.js'
import type { Member } from '../schema/schema.js'
import { holdsMovedRows } from './moves.js'
import { type List, type Node, Topic } from './node.js'

const isConditional = (member: Member): boolean => !!member.options.when

function holds(condition: Condition, node: Node): boolean {
  return !!condition(node.model as OwnModel)
}

/** Whether the member's `when` holds, if it has one. */
export function isShown(node: Node, member: Member | undefined): boolean {
  const own = member?.options.when
  if (own && !holds(own, node)) return false
  // A foreign key and its relation send one choice. A key that was set by itself is not the relation's edit.
  const pairedWith = member?.pairedWith ? node.schema.members.get(member.pairedWith) : undefined
  return (
    !pairedWith?.options.when ||
    (!!pairedWith.kind && !node.list(pairedWith).changed) ||
    holds(pairedWith.options.when, node)
  )
}

export function isRequired(node: Node, { options: { required } }: Member): boolean {
  return typeof required === 'function' ? holds(required, node) : !!required
}

/** Whether the member, or a relation on the way to its record, is switched off. */
export function isHidden(node: Node, name: string): boolean {
  const { owner, schema } = node
  return !isShown(node, schema.members.get(name)) || (!!owner && isHidden(owner.node, owner.relation.name))
}

/** Whether a condition can switch off anything in the tree. */
export function hasConditions({ root }: Node): boolean {
  return declares(root.schema, isConditional)
}

/** Whether the subtree has an edit that a save would send. A hidden one must not keep a saved form dirty. */
export function isDirty(node: Node): boolean {
  node.observe(Topic.Dirty)
  if (!node.dirty || !declares(node.schema, isConditional)) return node.dirty
  node.observe(Topic.Tree)
  const { members } = node.schema
  const hasOwnEdit = Object.keys(node.values).some((name) => node.isChanged(name) && isShown(node, members.get(name)))
  if (hasOwnEdit) return true
  const hasRowEdit = node.lists.some((list) => list.isDirty && isShown(node, list.relation) && hasEdit(list))
  return hasRowEdit || holdsMovedRows(node)
}

function hasEdit({ changed, dirtyRows }: List): boolean {
  if (changed) return true
  for (const row of dirtyRows ?? []) if (isDirty(row)) return true
  return false
}
