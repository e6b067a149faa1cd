import type { Server } from '../schema/options.js'
import type { Member } from '../schema/schema.js'
import type { Node } from '../tree/node.js'
import { foreignKey } from './members.js'
import { serverOf, wireName } from './rails.js'

/** The name that Rails would give a member's input: `post[comments_attributes][3][body]`. */
export function inputNameOf(node: Node, member: Member): string {
  const server = serverOf(node)
  const key = member.kind && member.links ? foreignKey(member, server) : wireName(member, server)
  const isList = member.kind ? member.many : member.type.kind === 'array'
  return under(inputPrefix(node, server), key) + (isList ? '[]' : '')
}

/** The field or link in the subtree whose input has this name. */
export function memberWithInputName(node: Node, name: string): { node: Node; member: Member } | undefined {
  if (!name.startsWith(inputPrefix(node, serverOf(node)))) return undefined
  const member = [...node.schema.members.values()].find(
    (each) => (!each.kind || each.links) && inputNameOf(node, each) === name,
  )
  if (member) return { node, member }
  return node.lists.flatMap((list) => list.ownRows.flatMap((row) => memberWithInputName(row, name) ?? []))[0]
}

function inputPrefix({ owner, schema, serial }: Node, server: Server): string {
  if (!owner) return (server.rootKey && schema.options.name) || ''
  const { node, relation } = owner
  const key = wireName(relation, server) + (relation.options.inline ? '' : server.nestedSuffix)
  return under(inputPrefix(node, server), key) + (relation.many ? `[${serial}]` : '')
}

function under(prefix: string, key: string): string {
  return prefix ? `${prefix}[${key}]` : key
}
