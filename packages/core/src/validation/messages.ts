import { CastError } from '../schema/value-type.js'
import type { Node } from '../tree/node.js'

/** The text for `code` from the nearest class that replaces it, or else `fallback`. */
export function messageFor(start: Node, code: string, fallback: string, count = 0): string {
  for (let node: Node | undefined = start; node; node = node.parent) {
    const { messages } = node.schema.options
    const message = messages && Object.hasOwn(messages, code) ? messages[code] : undefined
    if (message) return typeof message === 'string' ? message : message(count)
  }
  return fallback
}

export function blankMessage(node: Node): string {
  return messageFor(node, 'blank', "can't be blank")
}

export function castMessage(node: Node, problem: Error): string {
  if (!(problem instanceof CastError)) return problem.message
  const { code, broaderCode, message, count } = problem
  return messageFor(node, code, broaderCode ? messageFor(node, broaderCode, message) : message, count)
}
