import type { DescribedForm, DescribedMember, FormDescription } from '../schema/description.js'
import type { Member } from '../schema/schema.js'
import type { List, Node } from './node.js'

// What a row takes from the records above it: their language, and what the server has said of their form.

export function listAround(node: Node): List | undefined {
  return node.owner ?? node.copiedFrom
}

/** The first answer on the way from a node up to its root. */
export function nearest<T>(node: Node | undefined, read: (node: Node) => T | undefined): T | undefined {
  return node && (read(node) ?? nearest(listAround(node)?.node, read))
}

export function descriptionAround(node: Node): FormDescription | undefined {
  return nearest(node, (each) => each.description)
}

/** The server's is for this very person, so it goes before the class's. */
export function settingOf(node: Node, key: 'locale' | 'timeZone'): string | undefined {
  return descriptionAround(node)?.[key] ?? nearest(node, (each) => each.schema.options[key])
}

export function describedForm(node: Node): DescribedForm | undefined {
  if (node.description) return node.description.forms[0]
  const list = listAround(node)
  const relation = list && describedMember(list.node, list.relation)
  const index = relation?.types?.[node.schema.typeNames[0] as string] ?? relation?.form
  return relation && descriptionAround(node)?.forms[index as number]
}

export function describedMember(node: Node, { wire }: Member): DescribedMember | undefined {
  return describedForm(node)?.[wire]
}

/** Whether the server would refuse this member of a new row like this one, from this person. */
export function isForbiddenWhenNew(node: Node, member: Member): boolean {
  const described = describedMember(node, member)
  return !!(described?.hidden || described?.locked)
}
