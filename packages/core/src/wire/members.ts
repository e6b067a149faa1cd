import { isFileType } from '../schema/files.js'
import type { Json } from '../schema/json.js'
import type { Server } from '../schema/options.js'
import { fail } from '../schema/problems.js'
import type { Field, Member, Relation } from '../schema/schema.js'
import type { Node } from '../tree/node.js'
import { wireName } from './rails.js'

export function withRootKey(node: Node, json: Json): Json {
  const name =
    node.schema.options.name ?? fail(`${node.label} needs a root key. Give it one: Model.define(shape, { name }).`)
  return { [name]: json }
}

export function isFileField({ type }: Field): boolean {
  return isFileType(type)
}

/** Whether the `only` option of a row's relation lets a member through. */
export function isListed(member: Member, relation: Relation | undefined): boolean {
  const only = relation?.options.only
  return !only || only.includes(member.name) || only.includes(member.wire) || member.name === relation.options.position
}

export function foreignKey(relation: Relation, server: Server): string {
  const isDeclared = server.wireNames === 'declared' && !relation.many && !relation.options.foreignKey
  return isDeclared ? `${wireName(relation, server)}Id` : (relation.idsKey as string)
}
