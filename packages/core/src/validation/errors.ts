import { linkOf, memberOf } from '../schema/schema.js'
import { isHidden } from '../tree/conditions.js'
import { type Node, Topic } from '../tree/node.js'
import { isRejected } from '../tree/rejection.js'
import { castProblem } from '../tree/values.js'
import { BASE } from './checks.js'
import { peekFeedback, type StoredError } from './feedback.js'
import { castMessage } from './messages.js'

/** One error in a subtree. */
export interface ErrorEntry<Row = unknown> {
  /** The model that it is on. */
  model: Row
  /** The field or relation that it is on, or `null` when it is the record's own. */
  field: string | null
  /** Where it is on screen now, such as `comments[1].body`, or the server's key when that could not be placed. */
  path: string
  message: string
  source: 'client' | 'server'
}

/** A model's errors. They are observable, and read anew each time. */
export interface Errors<Row = unknown, Name extends string = string> {
  /** The messages for a field or a relation. */
  get(name: Name): string[]
  /** The record's own messages, and those that could not be placed on a field. */
  readonly base: string[]
  /** Every error in the subtree. */
  readonly all: ErrorEntry<Row>[]
}

const NO_ERRORS: readonly StoredError[] = []

function castError(node: Node, name: string): StoredError[] {
  const problem = castProblem(node.values[name])
  return problem && !isHidden(node, name) ? [{ node, name, message: castMessage(node, problem), source: 'client' }] : []
}

/** Follows all that decides which errors a member shows. */
export function observeFeedback(node: Node, name: string): void {
  const pairedWith = node.schema.members.get(name)?.pairedWith
  node.observe(Topic.Feedback)
  for (const each of pairedWith ? [name, pairedWith] : [name]) {
    node.observe(each)
    node.observe(node.feedbackSubject(each))
  }
}

/** The errors on one member. A foreign key and its relation share an input, and so their errors. */
export function errorsOn(node: Node, name: string): StoredError[] {
  const pairedWith = node.schema.members.get(name)?.pairedWith
  observeFeedback(node, name)
  const stored = peekFeedback(node)?.errors.filter((error) => error.name === name || error.name === pairedWith)
  return stored ? castError(node, name).concat(stored) : castError(node, name)
}

export function ownErrors(node: Node): readonly StoredError[] {
  const stored = peekFeedback(node)?.errors ?? NO_ERRORS
  const uncast: StoredError[] = []
  for (const name in node.values) if (castProblem(node.values[name])) uncast.push(...castError(node, name))
  return uncast.length ? uncast.concat(stored) : stored
}

export function allErrors(root: Node): ErrorEntry[] {
  const entries: ErrorEntry[] = []
  const visit = (node: Node, prefix: string): void => {
    for (const { name, message, source, key } of ownErrors(node)) {
      entries.push({ model: node.model, field: name || null, path: key ?? prefix + (name || 'base'), message, source })
    }
    for (const list of node.lists) {
      const { name, many } = list.relation
      list.ownRows.forEach((row, index) => {
        if (!isRejected(row)) visit(row, many ? `${prefix}${name}[${index}].` : `${prefix}${name}.`)
      })
    }
  }
  root.observe(Topic.Errors)
  visit(root, '')
  return entries
}

export function errorsOf(node: Node): Errors {
  const messages = (name: string): string[] => errorsOn(node, name).map((error) => error.message)
  return {
    get(key) {
      const member = memberOf(node.schema, key) ?? linkOf(node.schema, key)
      return messages(member?.name ?? (key === 'base' ? BASE : key))
    },
    get base() {
      return messages(BASE)
    },
    get all() {
      return allErrors(node)
    },
  }
}
