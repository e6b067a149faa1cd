import type { Member, Schema } from '../schema/schema.js'
import { snakeCase } from '../schema/spelling.js'
import type { List, Node } from '../tree/node.js'
import { describedMember, descriptionAround } from '../tree/surroundings.js'

/** As Rails does it: `publishedOn` is "Published on", and `author_id` is "Author". */
export function humanise(name: string): string {
  const words = snakeCase(name)
    .replace(/(?<=.)_id$/, '')
    .replace(/[_.]+/g, ' ')
    .trim()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** A declared foreign key and its relation are one input, which the server knows as the relation. */
export function asDescribed({ schema }: Node, member: Member): Member {
  return (!member.kind && member.pairedWith && schema.members.get(member.pairedWith)) || member
}

export function labelOf(node: Node, member: Member): string {
  const described = asDescribed(node, member)
  return (
    member.options.label ?? described.options.label ?? describedMember(node, described)?.label ?? defaultLabelOf(member)
  )
}

const defaultLabels = /* @__PURE__ */ new WeakMap<Member, string>()

/** Each input of each row asks, and a member's name never changes. */
function defaultLabelOf(member: Member): string {
  if (!defaultLabels.has(member)) defaultLabels.set(member, humanise(member.name))
  return defaultLabels.get(member) as string
}

/** What a record is called that is no row: "Donation". */
export function recordLabelOf(node: Node): string {
  const { options, label } = node.schema
  return options.label ?? descriptionAround(node)?.label ?? humanise(options.name ?? label)
}

/** What one row of a list is called: "Line item". */
export function rowLabelOf(schema: Schema, { node, relation }: List): string {
  const described = describedMember(node, relation)?.rowLabels
  return (
    schema.options.label ??
    described?.[schema.typeNames[0] ?? ''] ??
    described?.[''] ??
    singularOf(labelOf(node, relation))
  )
}

/** For regular English. Any other word needs the `label` of the rows' class. */
function singularOf(plural: string): string {
  return plural
    .replace(/(?<=child)ren$/i, '')
    .replace(/([^aeiou])ies$/, '$1y')
    .replace(/(?<=ss|x|ch|sh)es$|(?<![su])s$/, '')
}
