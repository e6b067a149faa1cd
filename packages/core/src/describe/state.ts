import type { DescribedMember } from '../schema/description.js'
import { fail } from '../schema/problems.js'
import { linkOf, type Member, memberOf } from '../schema/schema.js'
import { isShown } from '../tree/conditions.js'
import { type Node, Topic } from '../tree/node.js'
import { describedForm, describedMember, listAround, nearest } from '../tree/surroundings.js'
import { asDescribed } from './labels.js'

export function memberNamed(node: Node, name: string): Member {
  const { schema } = node
  const member = memberOf(schema, name) ?? linkOf(schema, name)
  return member ?? (schema.dynamic ? node.field(name) : fail(`${schema.label} has no field ${name}.`))
}

/** The record that has the description, or else the root. */
export function describedRecord(node: Node): Node {
  return nearest(node, (each) => (each.description || !listAround(each) ? each : undefined)) as Node
}

/** What the server says of this member in this very row. It is observable. */
export function stateOf(node: Node, member: Member): DescribedMember | undefined {
  node.observe(Topic.Status)
  describedRecord(node).observe(Topic.Description)
  // A class may have `siteId` alone, where the gem has the link.
  const described =
    describedMember(node, asDescribed(node, member)) ?? describedForm(node)?.[member.wire.replace(/_id$/, '')]
  const own = described?.rows?.[stateKeyOf(node)]
  return own ? { ...(described as DescribedMember), ...own } : described
}

/** A new row is known by its list: 'prices 7' is one among the prices of variant 7. */
function stateKeyOf(node: Node): string {
  const list = listAround(node)
  if (!node.isNew || node.description || !list) return String(node.id ?? '')
  list.node.observe(Topic.Status)
  return `${list.relation.wire} ${list.node.id ?? ''}`
}

/** Whether it, or a relation on the way to its record, is switched off by its `when` or kept from this person. */
export function isHidden(node: Node, member: Member): boolean {
  const state = stateOf(node, member)
  const isLeftOut = !state && !!describedForm(node) && !isVirtual(member)
  const list = listAround(node)
  return !!state?.hidden || isLeftOut || !isShown(node, member) || (!!list && isHidden(list.node, list.relation))
}

export function isReadonly(node: Node, member: Member): boolean {
  const { locked, readonly } = stateOf(node, member) ?? {}
  const isDeclaredSo = member.kind
    ? !member.links && member.options.only?.length === 0
    : member.options.readonly || (member.options.createOnly && !node.isNew)
  if (locked || readonly || isDeclaredSo || node.readonly) return true
  const list = listAround(node)
  if (!list) return false
  const { only } = list.relation.options
  const isSent = !only || only.some((name) => memberOf(node.schema, name) === member)
  // A virtual field is never sent, and may be edited all the same.
  return (!isSent && !isVirtual(member)) || isReadonly(list.node, list.relation)
}

function isVirtual(member: Member): boolean {
  return !member.kind && !!member.options.virtual
}
