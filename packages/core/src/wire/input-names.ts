import type { Server } from '../schema/options.js'
import type { Member } from '../schema/schema.js'
import type { List, Node } from '../tree/node.js'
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
  const candidates = node.lists.flatMap((list) => {
    const prefix = listPrefix(list, serverOf(node))
    if (!name.startsWith(prefix)) return []
    const serial = Number.parseInt(name.slice(prefix.length + 1), 10)
    return list.relation.many ? (withSerial(list, serial) ?? []) : list.ownRows
  })
  return candidates.flatMap((row) => memberWithInputName(row, name) ?? [])[0]
}

function withSerial(list: List, serial: number): Node | undefined {
  const hasSerial = (row: Node | undefined): boolean => row?.serial === serial && row.owner === list && row.kept
  // A loaded row's serial is its place in `saved`, until a save changes the list.
  return hasSerial(list.saved[serial]) ? list.saved[serial] : list.rows.find(hasSerial)
}

function inputPrefix({ owner, schema, serial }: Node, server: Server): string {
  if (!owner) return (server.rootKey && schema.options.name) || ''
  return listPrefix(owner, server) + (owner.relation.many ? `[${serial}]` : '')
}

function listPrefix({ node, relation }: List, server: Server): string {
  const key = wireName(relation, server) + (relation.options.inline ? '' : server.nestedSuffix)
  return under(inputPrefix(node, server), key)
}

function under(prefix: string, key: string): string {
  return prefix ? `${prefix}[${key}]` : key
}
