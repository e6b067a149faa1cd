import type { Model } from '../model.js'
import { type Node, nodeOf, Topic } from '../tree/node.js'
import { messageFor } from '../validation/messages.js'
import { describedRecord } from './state.js'

/**
 * The message with this code, from a class's `messages` or the gem's description, or else `fallback`. Each `%{name}`
 * is filled in from `values`, whose `count` also chooses among plural forms. It is observable.
 * @example translate(order, 'lines_left', '%{count} left', { count: 2 })
 */
export function translate(model: Model, code: string, fallback: string, values: Record<string, unknown> = {}): string {
  return fillIn(translated(nodeOf(model), code, fallback, values.count as number | undefined), values)
}

export function translated(node: Node, code: string, fallback: string, count?: number): string {
  describedRecord(node).observe(Topic.Description)
  return messageFor(node, code, fallback, count)
}

export function fillIn(text: string, values: Record<string, unknown>): string {
  return text.replace(/%\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))
}
