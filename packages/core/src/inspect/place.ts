import { type Node, Topic } from '../tree/node.js'
import { placeIn } from '../tree/row-index.js'
import { plainValue } from '../tree/values.js'
import { HIDDEN, hasSecretId, isSecret } from './secrets.js'

/** Names one model of a tree. */
export interface Place {
  /** Where it is on screen now, such as `post.comments[1]`. A removed row is at `post.comments[removed]`. */
  path: string
  /** `null` for a new record. */
  id: string | null
  /** The start of its first text, by which a person knows it. */
  title: string
}

const TITLE_LENGTH = 32

export function placeOf(node: Node): Place {
  node.root.observe(Topic.Tree)
  const id = node.isNew ? null : hasSecretId(node) ? HIDDEN : String(node.id)
  return { path: pathOf(node), id, title: titleOf(node) }
}

export function pathOf(node: Node): string {
  const { owner, schema, kept } = node
  if (!owner) return schema.options.name ?? schema.label
  const path = `${pathOf(owner.node)}.${owner.relation.name}`
  if (!kept) return `${path}[removed]`
  return owner.relation.many ? `${path}[${placeIn(owner.rows, node)}]` : path
}

function titleOf({ schema, values }: Node): string {
  for (const field of schema.fields) {
    const value = plainValue(values[field.name])
    if (field.type.kind !== 'text' || isSecret(field) || typeof value !== 'string' || !value) continue
    return value.length > TITLE_LENGTH ? `${value.slice(0, TITLE_LENGTH)}…` : value
  }
  return ''
}

/** The model and the rows on screen below it, without those that `isEntered` refuses. */
export function rowsWithin(top: Node, isEntered: (row: Node) => boolean): Node[] {
  const found: Node[] = []
  const visit = (node: Node): void => {
    found.push(node)
    for (const list of node.lists) for (const row of list.ownRows) if (isEntered(row)) visit(row)
  }
  visit(top)
  return found
}
